package org.mensura.jpa.internal.query;

import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.query.spi.QueryOptions;
import org.hibernate.query.spi.QueryParameterBindings;
import org.hibernate.query.sqm.internal.DomainParameterXref;
import org.hibernate.query.sqm.sql.SqmTranslator;
import org.hibernate.query.sqm.sql.SqmTranslatorFactory;
import org.hibernate.query.sqm.sql.StandardSqmTranslatorFactory;
import org.hibernate.query.sqm.tree.SqmDmlStatement;
import org.hibernate.query.sqm.tree.select.SqmSelectStatement;
import org.hibernate.sql.ast.spi.SqlAstCreationContext;
import org.hibernate.sql.ast.tree.MutationStatement;
import org.hibernate.sql.ast.tree.select.SelectStatement;
import org.jspecify.annotations.Nullable;
import org.mensura.jpa.internal.Remapping;

/** Gives Hibernate a translator that checks units, in a persistence unit that has any. */
public final class CheckingTranslators implements SqmTranslatorFactory {
    /** For Hibernate. */
    public CheckingTranslators() {}

    /** Returns the factory that Hibernate would have chosen, unless the query is to be checked. */
    static @Nullable SqmTranslatorFactory unchecked(SqlAstCreationContext context) {
        SqmTranslatorFactory ofDialect =
                context.getSessionFactory().getJdbcServices().getDialect().getSqmTranslatorFactory();
        if (ofDialect != null) {
            return ofDialect;
        }
        return Remapping.hasQuantities(context.getMappingMetamodel().getTypeConfiguration())
                ? null
                : new StandardSqmTranslatorFactory();
    }

    @Override
    public SqmTranslator<SelectStatement> createSelectTranslator(
            SqmSelectStatement<?> statement,
            QueryOptions options,
            DomainParameterXref parameters,
            QueryParameterBindings bindings,
            LoadQueryInfluencers influencers,
            SqlAstCreationContext context,
            boolean deduplicates) {
        SqmTranslatorFactory other = unchecked(context);
        return other != null
                ? other.createSelectTranslator(
                        statement, options, parameters, bindings, influencers, context, deduplicates)
                : new CheckingTranslator<>(
                        new CheckingTranslator.Input(statement, options, parameters, bindings, influencers, context),
                        deduplicates,
                        true);
    }

    @Override
    public SqmTranslator<? extends MutationStatement> createMutationTranslator(
            SqmDmlStatement<?> statement,
            QueryOptions options,
            DomainParameterXref parameters,
            QueryParameterBindings bindings,
            LoadQueryInfluencers influencers,
            SqlAstCreationContext context) {
        SqmTranslatorFactory other = unchecked(context);
        return other != null
                ? other.createMutationTranslator(statement, options, parameters, bindings, influencers, context)
                : new CheckingTranslator<>(
                        new CheckingTranslator.Input(statement, options, parameters, bindings, influencers, context),
                        false,
                        true);
    }
}
