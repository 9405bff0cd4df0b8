package org.mensura.jpa.internal.query;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.query.spi.DomainQueryExecutionContext;
import org.hibernate.query.spi.QueryParameterBinding;
import org.hibernate.query.sqm.internal.DomainParameterXref;
import org.hibernate.query.sqm.tree.SqmDmlStatement;
import org.hibernate.query.sqm.tree.domain.SqmPath;
import org.hibernate.query.sqm.tree.insert.SqmInsertStatement;
import org.hibernate.sql.ast.spi.SqlAstCreationContext;
import org.hibernate.sql.ast.tree.MutationStatement;
import org.hibernate.sql.ast.tree.expression.ColumnReference;
import org.hibernate.sql.ast.tree.from.TableGroup;
import org.hibernate.sql.ast.tree.update.Assignable;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.jpa.internal.column.Capacity;

/**
 * Checks an update, a delete or an insert that spans several tables. Hibernate translates those with a class that
 * cannot be replaced, so this translates each once more, throws the SQL away, and refuses whatever needs a conversion.
 */
final class MultiTableCheck extends CheckingTranslator<MutationStatement> {
    static final String CANNOT_CONVERT = "nothing is converted in a statement that changes several tables";

    private final IdentityHashMap<Object, List<QuantityParameter>> usesByBinding = new IdentityHashMap<>();

    private MultiTableCheck(Input input) {
        super(input, false, false);
    }

    static void check(SqmDmlStatement<?> statement, DomainParameterXref parameters, DomainQueryExecutionContext run) {
        SqlAstCreationContext context = contextOf(run.getSession().getFactory());
        MultiTableCheck check = new MultiTableCheck(new Input(
                statement,
                run.getQueryOptions(),
                parameters,
                run.getQueryParameterBindings(),
                run.getSession().getLoadQueryInfluencers(),
                context));
        try {
            check.translate();
        } finally {
            parameters.clearExpansions();
        }
        check.usesByBinding.values().forEach(MultiTableCheck::requireOneForm);
    }

    // In Hibernate 6 the factory is the context, and in 7 it has one.
    private static SqlAstCreationContext contextOf(Object factory) {
        try {
            return (SqlAstCreationContext)
                    (factory instanceof SqlAstCreationContext
                            ? factory
                            : factory.getClass()
                                    .getMethod("getSqlTranslationEngine")
                                    .invoke(factory));
        } catch (ReflectiveOperationException unknown) {
            throw new IllegalStateException("units-jpa does not support this version of Hibernate", unknown);
        }
    }

    @Override
    void found(QuantityParameter use, @Nullable QueryParameterBinding<?> binding) {
        usesByBinding
                .computeIfAbsent(binding == null ? use : binding, key -> new ArrayList<>())
                .add(use);
    }

    /** Hibernate may bind any use of a parameter with the type that it inferred for any other. */
    private static void requireOneForm(List<QuantityParameter> uses) {
        for (QuantityParameter use : uses) {
            Counted needed = Counted.of(use.column());
            for (QuantityParameter other : uses) {
                Counted bound = Counted.of(other.inferred());
                if (use.isOnlyTestedForNull() || !needed.hasColumn()) {
                    continue;
                }
                if (!bound.hasColumn() && !other.isOnlyTestedForNull()) {
                    throw new UnitException(
                                    ErrorKind.KIND,
                                    "Hibernate has not tied a value to " + needed.form() + ", and " + CANNOT_CONVERT)
                            .withHint("save an entity instead");
                }
                if (bound.hasColumn() && !binds(bound, needed)) {
                    throw Alignment.refusal(ErrorKind.DIMENSION, bound, needed, CANNOT_CONVERT)
                            .withHint("give each attribute a parameter of its own, or save an entity instead");
                }
            }
        }
    }

    private static boolean binds(Counted bound, Counted needed) {
        JdbcMapping type = bound.type();
        return type == needed.type()
                || (bound.form().countsLike(needed.form())
                        && bound.form().isKindLike(needed.form())
                        && (needed.capacity().equals(Capacity.ANY)
                                || needed.capacity().equals(bound.capacity())));
    }

    // Hibernate refuses an insert whose own tables have joins, so the columns are looked up in a second set of them.
    @Override
    public AdditionalInsertValues visitInsertionTargetPaths(
            BiConsumer<Assignable, List<ColumnReference>> columns,
            SqmInsertStatement<?> statement,
            EntityPersister entity,
            TableGroup tables) {
        getFromClauseAccess()
                .registerTableGroup(
                        tables.getNavigablePath(),
                        entity.createRootTableGroup(
                                true, tables.getNavigablePath(), null, null, () -> restriction -> {}, this));
        for (SqmPath<?> path : statement.getInsertionTargetPaths()) {
            Assignable target = (Assignable) path.accept(this);
            columns.accept(target, target.getColumnReferences());
        }
        return new AdditionalInsertValues(null, null, null, null);
    }
}
