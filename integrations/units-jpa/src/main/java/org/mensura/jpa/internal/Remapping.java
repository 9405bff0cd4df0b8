package org.mensura.jpa.internal;

import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.hibernate.MappingException;
import org.hibernate.boot.ResourceStreamLocator;
import org.hibernate.boot.spi.AdditionalMappingContributions;
import org.hibernate.boot.spi.AdditionalMappingContributor;
import org.hibernate.boot.spi.InFlightMetadataCollector;
import org.hibernate.boot.spi.MetadataBuildingContext;
import org.hibernate.mapping.BasicValue;
import org.hibernate.mapping.Column;
import org.hibernate.mapping.Component;
import org.hibernate.mapping.Property;
import org.hibernate.mapping.Value;
import org.hibernate.type.SqlTypes;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.descriptor.java.SerializableJavaType;
import org.hibernate.type.descriptor.jdbc.JdbcType;
import org.hibernate.type.spi.TypeConfiguration;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.DeclaredType;
import org.mensura.jpa.Entered;
import org.mensura.jpa.StoredIn;
import org.mensura.jpa.internal.Attributes.Attribute;
import org.mensura.jpa.internal.column.Capacity;
import org.mensura.jpa.internal.column.ColumnForm;

/**
 * Gives each attribute a type of its own, which knows the attribute's name and its column's unit. Hibernate shows an
 * attribute's generic type only once it has resolved it, so each is retyped afterwards.
 */
public final class Remapping implements AdditionalMappingContributor {
    private static final String STORED_IN = "mensura.storedIn";

    /** Hibernate is told of this class in a persistence unit that holds quantities. */
    private static final class Mark implements java.io.Serializable {
        private static final long serialVersionUID = 1L;
    }

    /** For the service loader. */
    public Remapping() {}

    public static boolean hasQuantities(TypeConfiguration types) {
        return types.getJavaTypeRegistry().findDescriptor((Type) Mark.class) != null;
    }

    /** Notes the unit of one column, of a collection's elements, or of the reference column of an {@code Entered}. */
    public static void markStoredIn(Property property, String unit) {
        Value value = property.getValue();
        Properties parameters = new Properties();
        parameters.setProperty(STORED_IN, unit);
        if (value instanceof org.hibernate.mapping.Collection collection) {
            // The elements may not be bound yet.
            collection.setTypeParameters(parameters);
            return;
        }
        if (value instanceof Component entered && Entered.class.getName().equals(entered.getComponentClassName())) {
            value = entered.getProperty("reference").getValue();
        }
        if (!(value instanceof BasicValue basic)) {
            throw new MappingException("@StoredIn is on " + property.getName() + ", which is not one column");
        }
        basic.setTypeParameters(parameters);
    }

    @Override
    public String getContributorName() {
        return "mensura";
    }

    @Override
    public void contribute(
            AdditionalMappingContributions unused,
            InFlightMetadataCollector metadata,
            ResourceStreamLocator resources,
            MetadataBuildingContext context) {
        if (!Settings.isEnabled(context.getBootstrapContext().getServiceRegistry())) {
            return;
        }
        List<Attribute> attributes = Attributes.of(metadata);
        ExistingColumns existing = new ExistingColumns(context.getBootstrapContext(), metadata);
        Keys keys = new Keys(attributes, existing);
        Retyping retyping = new Retyping(context);
        TypeConfiguration types = metadata.getTypeConfiguration();
        Map<Class<?>, ColumnForm> contested = new HashMap<>();
        IdentityHashMap<BasicValue, Boolean> seen = new IdentityHashMap<>();
        for (Attribute attribute : attributes) {
            JavaType<?> found = attribute.value().resolve().getDomainJavaType();
            ColumnForm form = seen.put(attribute.value(), true) == null ? formOf(attribute, keys) : null;
            if (form != null) {
                retyping.retype(attribute, form);
                limit(attribute, form);
                if (found instanceof QuantityJavaType shared && !shared.form().countsLike(form)) {
                    contested.putIfAbsent(form.raw(), form);
                }
            }
            ArrayColumns.retypeIfNarrow(attribute, existing, retyping);
            reportIgnored(attribute, existing);
            if (Forms.of(attribute.value().resolve().getJdbcMapping()) != null) {
                types.getJavaTypeRegistry().resolveDescriptor((Type) Mark.class);
            }
        }
        Retyping.followKeys(metadata.collectTableMappings());
        EnteredColumns.nameApart(attributes, existing, metadata.getDatabase());
        // What is mapped keeps the type that it has. Only a value that is tied to no column will find the new one.
        contested.forEach((type, form) ->
                types.getJavaTypeRegistry().addDescriptor(new QuantityJavaType(BuiltInTypes.defaultForm(type), form)));
    }

    /** Returns null for an attribute that stays as Hibernate has mapped it. */
    private static @Nullable ColumnForm formOf(Attribute attribute, Keys keys) {
        BasicValue.Resolution<?> resolved = attribute.value().resolve();
        JavaType<?> found = resolved.getDomainJavaType();
        Class<?> raw = found.getJavaTypeClass();
        boolean free = raw != null && ColumnForm.supports(raw) && resolved.getValueConverter() == null;
        boolean key = attribute.place().key();
        String storedIn = !key ? storedIn(attribute) : free ? keys.unitOf(attribute) : null;
        if (storedIn != null && !free) {
            throw new MappingException(
                    "@StoredIn is on " + attribute.name() + ", which is no quantity or has a converter");
        }
        boolean blob = found instanceof SerializableJavaType;
        boolean number =
                found instanceof QuantityJavaType && resolved.getJdbcType().isNumber();
        if (!free || (storedIn == null && !blob && !number) || (key && blob && keys.staysSerialized(attribute))) {
            return null;
        }
        ColumnForm form = formIn(attribute, storedIn);
        if (form.isExact() && attribute.value().getColumn() instanceof Column column && isSized(column)) {
            form.limitTo(Capacity.ofDecimals(column.getScale()));
        }
        return attribute.isInEntered() ? form.asEnteredReference() : form;
    }

    private static boolean isSized(Column column) {
        return column.getPrecision() != null && column.getPrecision() > 0 && column.getScale() != null;
    }

    private static void limit(Attribute attribute, ColumnForm form) {
        JdbcType type = attribute.value().resolve().getJdbcType();
        if (type.isInteger()) {
            form.limitTo(Capacity.WHOLE);
        } else if (type.getJdbcTypeCode() == SqlTypes.REAL || type.getJdbcTypeCode() == SqlTypes.FLOAT) {
            form.limitTo(Capacity.SINGLE);
        }
    }

    static ColumnForm formIn(Attribute attribute, @Nullable String storedIn) {
        Class<?> raw = attribute.value().resolve().getDomainJavaType().getJavaTypeClass();
        // Hibernate resolves a superclass's type variables, but version 7 drops the arguments of a collection's
        // element.
        List<Class<?>> arguments = argumentsOf(attribute.value().getResolvedJavaType(), raw);
        try {
            return ColumnForm.of(
                    attribute.name(),
                    raw,
                    arguments.isEmpty() ? argumentsOf(attribute.declared(), raw) : arguments,
                    storedIn);
        } catch (UnitException | IllegalArgumentException refusal) {
            throw new MappingException("cannot map " + attribute.name() + ": " + refusal.getMessage(), refusal);
        }
    }

    private static List<Class<?>> argumentsOf(@Nullable Type generic, Class<?> raw) {
        DeclaredType type = DeclaredType.of(generic == null ? raw : generic);
        return type.raw() == raw
                ? type.arguments().stream().<Class<?>>map(DeclaredType::raw).toList()
                : List.of();
    }

    private static @Nullable String storedIn(Attribute attribute) {
        Properties parameters = attribute.parameters();
        return parameters == null ? null : parameters.getProperty(STORED_IN);
    }

    private static boolean countsIn(ColumnForm form, Attribute attribute, String unit) {
        try {
            return form.countsLike(formIn(attribute, unit));
        } catch (MappingException noUnitOfIt) {
            return false;
        }
    }

    /** Rows may have been written while Hibernate passed an annotation over, so it cannot count now. */
    private static void reportIgnored(Attribute attribute, ExistingColumns existing) {
        StoredIn annotation = attribute.annotation();
        if (annotation == null || attribute.place().key() || storedIn(attribute) != null) {
            return;
        }
        String message = "@StoredIn has no effect on " + attribute.name()
                + ", because Hibernate reads its annotations elsewhere: on the field, or on the getter. ";
        ColumnForm form = attribute.form();
        boolean differs = form != null && !countsIn(form, attribute, annotation.value());
        if (differs && existing.isAbsent(attribute)) {
            throw new MappingException(message + "Move it there");
        }
        Settings.warn(message + "Remove it, or convert the column's rows and then move it there");
    }
}
