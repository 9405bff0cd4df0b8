package org.mensura.jdbc;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.mensura.jpa.Entered;
import org.mensura.jpa.StoredIn;
import org.mensura.jpa.internal.column.ColumnForm;
import org.mensura.jpa.internal.column.Members;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/**
 * The properties of a class or a record that hold quantities.
 *
 * @param declaresColumns whether it shows that it describes a table, so that a property with no annotation needs none
 */
record RowClass(List<Property> properties, boolean declaresColumns) {
    /** The form of an {@code Entered} is that of its reference column. */
    record Property(String name, ColumnForm form, boolean annotated) {
        boolean isNamed(String column) {
            return plain(name).equals(plain(column));
        }
    }

    private static final ClassValue<RowClass> KNOWN = new ClassValue<>() {
        @Override
        protected RowClass computeValue(Class<?> type) {
            List<Property> properties = new ArrayList<>();
            List<Annotation> annotations = new ArrayList<>();
            ReflectionUtils.doWithFields(type, field -> {
                annotations.addAll(List.of(field.getAnnotations()));
                Property property = Modifier.isStatic(field.getModifiers())
                        ? null
                        : property(field, ResolvableType.forField(field, type));
                if (property != null) {
                    properties.add(property);
                }
            });
            // An id alone does not show it: a projection may have one too.
            return new RowClass(
                    List.copyOf(properties),
                    hasOneNamed(List.of(type.getAnnotations()), "Entity|Table")
                            || (hasOneNamed(annotations, ".*Id")
                                    && properties.stream().anyMatch(Property::annotated)));
        }
    };

    // Spring Data and JPA each have such annotations, and neither need be present.
    private static boolean hasOneNamed(List<Annotation> annotations, String pattern) {
        return annotations.stream()
                .anyMatch(found -> found.annotationType().getSimpleName().matches(pattern));
    }

    static RowClass of(Class<?> type) {
        return KNOWN.get(type);
    }

    /** Returns null for a field that holds no quantity. */
    static @Nullable Property property(Field field, ResolvableType declared) {
        boolean entered = declared.toClass() == Entered.class;
        ResolvableType type = entered ? declared.getGeneric(0) : declared;
        if (!ColumnForm.supports(type.toClass())) {
            return null;
        }
        StoredIn storedIn = storedIn(field);
        String name = field.getDeclaringClass().getSimpleName() + "." + field.getName();
        try {
            ColumnForm form = ColumnForm.of(
                    name,
                    type.toClass(),
                    Arrays.stream(type.getGenerics())
                            .<Class<?>>map(ResolvableType::toClass)
                            .toList(),
                    storedIn == null ? null : storedIn.keyHolds().isEmpty() ? storedIn.value() : storedIn.keyHolds());
            return new Property(
                    field.getName(),
                    entered || field.getDeclaringClass() == Entered.class ? form.asEnteredReference() : form,
                    storedIn != null);
        } catch (UnitException refusal) {
            throw new UnitException(refusal.kind(), "cannot map " + name + ": " + refusal.getMessage());
        }
    }

    static @Nullable StoredIn storedIn(Field field) {
        return Members.of(field.getDeclaringClass(), field.getName()).annotation(StoredIn.class);
    }

    /** Returns the property that a column or a parameter stands for, as Spring matches their names. */
    @Nullable
    Property named(String column) {
        return properties.stream()
                .filter(property -> property.isNamed(column))
                .findFirst()
                .orElse(null);
    }

    static String plain(String name) {
        return name.replace("_", "").replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
