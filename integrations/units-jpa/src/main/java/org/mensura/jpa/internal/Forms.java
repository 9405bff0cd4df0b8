package org.mensura.jpa.internal;

import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.type.BasicPluralType;
import org.hibernate.type.descriptor.converter.spi.JpaAttributeConverter;
import org.jspecify.annotations.Nullable;
import org.mensura.core.Typed;
import org.mensura.jpa.QuantityConverter;
import org.mensura.jpa.QuantityTextConverter;
import org.mensura.jpa.internal.column.ColumnForm;

/** Finds the column form behind one of Hibernate's types. */
public final class Forms {
    private Forms() {}

    /** Returns null for a type that holds no quantity, or holds one through a converter that is not ours. */
    public static @Nullable ColumnForm of(@Nullable JdbcMapping mapping) {
        if (mapping == null) {
            return null;
        }
        if (mapping instanceof BasicPluralType<?, ?> array) {
            return of(array.getElementType());
        }
        if (mapping.getValueConverter() instanceof JpaAttributeConverter<?, ?> wrapper) {
            Class<?> type = mapping.getMappedJavaType().getJavaTypeClass();
            if (type == null || !ColumnForm.supports(type)) {
                return null;
            }
            Object converter = wrapper.getConverterBean().getBeanInstance();
            String name = "the column of " + converter.getClass().getSimpleName();
            if (converter instanceof QuantityConverter<?> number) {
                Typed<?> one = number.convertToEntityAttribute(1.0);
                return one == null ? null : ColumnForm.in(name, type, one.unit());
            }
            return converter instanceof QuantityTextConverter ? ColumnForm.in(name, type, null) : null;
        }
        return mapping.getMappedJavaType() instanceof QuantityJavaType type ? type.form() : null;
    }
}
