package org.mensura.jpa.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.hibernate.MappingException;
import org.hibernate.SessionFactory;
import org.hibernate.SessionFactoryObserver;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.mapping.Column;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import org.mensura.jpa.internal.Attributes.Attribute;
import org.mensura.jpa.internal.ExistingColumns.Found;
import org.mensura.jpa.internal.column.Capacity;
import org.mensura.jpa.internal.column.ColumnForm;
import org.mensura.jpa.internal.query.QueryChecks;

/**
 * Stops start-up at a column of the wrong SQL type, before a schema update could alter it. Once the schema is final, it
 * finds the columns that would round, and makes their attributes refuse what does not fit.
 */
public final class SchemaCheck implements Integrator {
    /** For the service loader. */
    public SchemaCheck() {}

    @Override
    @SuppressWarnings("serial") // A session factory is serialized by its name, and its observers never are.
    public void integrate(Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor factory) {
        if (!Settings.isEnabled(bootstrap.getServiceRegistry())) {
            return;
        }
        List<Attribute> all = Attributes.of(metadata);
        List<Attribute> attributes =
                all.stream().filter(attribute -> attribute.form() != null).toList();
        SharedColumns.requireOneUnit(attributes, metadata);
        ExistingColumns existing = new ExistingColumns(bootstrap, metadata);
        for (Attribute attribute : attributes) {
            existing.describeAll(attribute).forEach(found -> requireType(attribute, found));
        }
        factory.addObserver(new SessionFactoryObserver() {
            @Override
            public void sessionFactoryCreated(SessionFactory created) {
                if (!attributes.isEmpty()) {
                    QueryChecks.warnIfReplaced(factory);
                }
                existing.schemaIsFinal();
                for (Attribute attribute : all) {
                    ColumnForm form = attribute.form() != null ? attribute.form() : ArrayColumns.formOf(attribute);
                    if (form != null) {
                        existing.describeAll(attribute).forEach(found -> limit(attribute, form, found));
                    }
                }
            }
        });
    }

    private static void requireType(Attribute attribute, Found found) {
        String fault = fault(attribute, found);
        if (fault == null) {
            return;
        }
        String message = "the column " + found.name() + " of " + attribute.name() + " is " + found.typeName() + fault;
        // Earlier releases started with such a key, or with such a column in the table of a subclass.
        if (attribute.place().key() || found.inherited()) {
            Settings.warn(message);
        } else {
            throw new MappingException(message + ". It has not been changed");
        }
    }

    private static @Nullable String fault(Attribute attribute, Found found) {
        ColumnForm form = requireNonNull(attribute.form());
        int code = found.code();
        if (found.isBinary()) {
            return ", as Hibernate makes it for Java-serialized quantities. Copy them to a new column with "
                    + "org.mensura.jpa.BlobMigration, and until then set mensura.jpa.enabled=false";
        }
        if (form.isText()) {
            return SqlTypes.isCharacterOrClobType(code)
                    ? null
                    : ", but holds text. For a number, give the attribute @StoredIn";
        }
        if (SqlTypes.isIntegral(code)) {
            return attribute.value().resolve().getJdbcType().isInteger()
                    ? null
                    : ", which would round. Give the attribute the @JdbcTypeCode of that type";
        }
        if (SqlTypes.isNumericOrDecimal(code)) {
            return form.isExact() && !found.capacity().holds(form.capacity())
                    ? " with " + found.capacity().decimals()
                            + " decimals, which would round. Give its precision and scale in @Column"
                    : null;
        }
        return SqlTypes.isFloatOrRealOrDouble(code) && !form.isExact()
                ? null
                : ", but holds " + (form.isExact() ? "an exact decimal" : "a number");
    }

    private static void limit(Attribute attribute, ColumnForm form, Found found) {
        if (form.isText() || found.capacity().holds(asked(attribute, form))) {
            return;
        }
        form.limitTo(form.capacity().and(found.capacity()));
        Settings.warn("the column " + found.name() + " of " + attribute.name() + " holds only " + found.capacity()
                + " in " + form.unit() + ", so a value that it would round is refused. Widen the column"
                + (found.capacity().decimals() > 0 && found.capacity().isDecimal() && !form.isExact()
                        ? ", or give its precision and scale in @Column to have values rounded"
                        : ""));
    }

    // A scale in @Column asks for doubles to be rounded to it.
    private static Capacity asked(Attribute attribute, ColumnForm form) {
        Column column = attribute.column();
        Integer scale = column == null ? null : column.getScale();
        return form.capacity().equals(Capacity.ANY) && scale != null && scale > 0
                ? Capacity.ofDecimals(scale)
                : form.capacity();
    }

    @Override
    public void disintegrate(SessionFactoryImplementor factory, SessionFactoryServiceRegistry services) {}
}
