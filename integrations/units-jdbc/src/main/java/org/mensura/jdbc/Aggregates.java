package org.mensura.jdbc;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.jpa.internal.column.Capacity;
import org.mensura.jpa.internal.column.ColumnForm;
import org.springframework.core.ResolvableType;
import org.springframework.dao.DataAccessException;
import org.springframework.data.jdbc.core.convert.JdbcConverter;
import org.springframework.data.relational.core.conversion.AbstractRelationalConverter;
import org.springframework.data.relational.core.dialect.Dialect;
import org.springframework.data.relational.core.mapping.AggregatePath;
import org.springframework.data.relational.core.mapping.RelationalMappingContext;
import org.springframework.data.relational.core.mapping.RelationalPersistentEntity;
import org.springframework.data.relational.core.mapping.RelationalPersistentProperty;
import org.springframework.data.relational.core.sql.IdentifierProcessing;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.ResultSetExtractor;

/** Finds the columns of Spring Data's entities that hold quantities. */
final class Aggregates {
    record Column(AggregatePath path, ColumnForm form) {}

    private final JdbcConverter converter;
    private final RelationalMappingContext context;
    private final KnownColumns known;
    private final Map<List<Object>, Optional<ColumnForm>> forms = new ConcurrentHashMap<>();
    private final Map<Class<?>, List<Column>> columns = new ConcurrentHashMap<>();
    private final Set<Class<?>> tables = ConcurrentHashMap.newKeySet();
    private volatile boolean started;

    Aggregates(JdbcConverter converter, KnownColumns known) {
        this.converter = converter;
        this.context = converter.getMappingContext();
        this.known = known;
    }

    /** A class for which the application has a converter of its own is left to that. */
    boolean maps(Class<?> type) {
        return ColumnForm.supports(type)
                && !(converter instanceof AbstractRelationalConverter own
                        && own.getConversions().hasCustomWriteTarget(type));
    }

    ColumnForm untied(Class<?> type) {
        return known.untied(type);
    }

    @Nullable
    ColumnForm formOf(RelationalPersistentProperty property) {
        Field field = property.getField();
        Class<?> raw = property.getType();
        if (field == null || !maps(raw)) {
            return null;
        }
        return forms.computeIfAbsent(List.of(field, raw), key -> {
                    // Only Spring Data knows what the type variable of an embedded Entered stands for.
                    ResolvableType type =
                            ResolvableType.forField(field, property.getOwner().getType());
                    return Optional.ofNullable(RowClass.property(
                                    field, type.toClass() == raw ? type : ResolvableType.forClass(raw)))
                            .map(RowClass.Property::form);
                })
                .orElse(null);
    }

    /** Returns the columns of one row: the entity's own, and those of what is embedded in it or joined to it. */
    List<Column> columnsOf(Class<?> type) {
        return columns.computeIfAbsent(type, key -> {
            RelationalPersistentEntity<?> entity = context.getPersistentEntity(type);
            List<Column> found = new ArrayList<>();
            if (entity != null) {
                collect(context.getAggregatePath(entity), found);
            }
            return found;
        });
    }

    private void collect(AggregatePath owner, List<Column> found) {
        for (RelationalPersistentProperty property : owner.getRequiredLeafEntity()) {
            ColumnForm form = formOf(property);
            Field field = property.getField();
            if (form != null) {
                found.add(new Column(owner.append(property), form));
            } else if (field != null && RowClass.storedIn(field) != null) {
                throw new UnitException(
                        ErrorKind.KIND,
                        "@StoredIn is on " + field.getDeclaringClass().getSimpleName() + "." + field.getName()
                                + ", which is not one column or has a converter");
            } else if (property.isEntity() && !property.isCollectionLike() && !property.isMap()) {
                collect(owner.append(property), found);
            }
        }
    }

    /** A class that is no part of an aggregate is a projection, which must repeat the annotations. */
    void requireAnnotated(Class<?> type) {
        // A repository may be used while the application is still starting.
        RelationalPersistentEntity<?> entity = started ? null : context.getPersistentEntity(type);
        if (entity != null && entity.hasIdProperty()) {
            addTable(entity);
        }
        known.requireAnnotated(type);
    }

    /** Notes the text columns, and makes each column that would round refuse what does not fit. */
    void checkTables(@Nullable DataSource database, @Nullable Dialect dialect) {
        for (RelationalPersistentEntity<?> entity : List.copyOf(context.getPersistentEntities())) {
            if (entity.hasIdProperty()) {
                addTable(entity);
            }
        }
        started = true;
        for (Class<?> table : tables) {
            for (Column column : columnsOf(table)) {
                if (column.form().sortsWrongly()) {
                    known.addText(
                            column.path().getTableInfo().qualifiedTableName().getReference(),
                            column.path().getColumnInfo().name().getReference(),
                            column.form());
                } else if (database != null && dialect != null && !column.form().isText()) {
                    limit(column, new JdbcTemplate(database), dialect.getIdentifierProcessing());
                }
            }
        }
    }

    private void addTable(RelationalPersistentEntity<?> entity) {
        if (tables.add(entity.getType())) {
            known.addTable(entity.getType());
            addChildren(entity);
        }
    }

    private void addChildren(RelationalPersistentEntity<?> entity) {
        for (RelationalPersistentProperty property : entity) {
            RelationalPersistentEntity<?> child = property.isEntity() ? context.getPersistentEntity(property) : null;
            if (child != null && property.isEmbedded()) {
                addChildren(child);
            } else if (child != null) {
                addTable(child);
            }
        }
    }

    private static void limit(Column column, JdbcTemplate database, IdentifierProcessing quoting) {
        System.Logger log = System.getLogger("org.mensura.jdbc");
        ColumnForm form = column.form();
        try {
            String table = column.path().getTableInfo().qualifiedTableName().toSql(quoting);
            String name = column.path().getColumnInfo().name().toSql(quoting);
            ResultSetExtractor<Capacity> capacity = none -> Capacity.of(none.getMetaData(), 1);
            Capacity found = database.query("select " + name + " from " + table + " where 1 = 0", capacity);
            if (found != null && !found.holds(form.capacity())) {
                form.limitTo(form.capacity().and(found));
                // An exact measure is expected to have a scale.
                log.log(
                        form.isExact() ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING,
                        "the column " + table + "." + name + " of " + form + " holds only " + found
                                + ", so a value that it would round is refused");
            }
        } catch (DataAccessException unreadable) {
            log.log(System.Logger.Level.WARNING, "the SQL type of " + form + " was not checked: " + unreadable);
        }
    }
}
