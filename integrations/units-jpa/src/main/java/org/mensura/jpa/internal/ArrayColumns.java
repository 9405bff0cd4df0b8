package org.mensura.jpa.internal;

import java.lang.reflect.ParameterizedType;
import java.util.List;
import org.hibernate.mapping.Column;
import org.hibernate.type.BasicArrayType;
import org.hibernate.type.BasicCollectionType;
import org.hibernate.type.BasicPluralType;
import org.hibernate.type.BasicType;
import org.hibernate.type.descriptor.java.ArrayJavaType;
import org.hibernate.type.descriptor.java.spi.BasicCollectionJavaType;
import org.hibernate.type.descriptor.jdbc.ArrayJdbcType;
import org.hibernate.type.internal.BasicTypeImpl;
import org.jspecify.annotations.Nullable;
import org.mensura.jpa.internal.Attributes.Attribute;
import org.mensura.jpa.internal.column.Capacity;
import org.mensura.jpa.internal.column.ColumnForm;

/**
 * Gives an array whose column may round a form of its own, which can then refuse what does not fit. Other arrays go on
 * sharing the type of their class, because Hibernate's array functions ask for operands of one type.
 */
final class ArrayColumns {
    private ArrayColumns() {}

    static void retypeIfNarrow(Attribute attribute, ExistingColumns existing, Retyping retyping) {
        Column column = attribute.column();
        if (column == null
                || !(attribute.value().resolve().getJdbcMapping() instanceof BasicPluralType<?, ?> array)
                || !(array.getJdbcType() instanceof ArrayJdbcType)
                || array.getValueConverter() != null
                || !(array.getElementType().getJavaTypeDescriptor() instanceof QuantityJavaType shared)) {
            return;
        }
        boolean narrow = existing.describeAll(attribute).stream()
                .anyMatch(found -> !found.capacity().equals(Capacity.ANY));
        if (narrow || (existing.isAbsent(attribute) && mayRound(column))) {
            ColumnForm form = ColumnForm.of(attribute.name(), shared.form().raw(), List.of(), null);
            retyping.replaceType(attribute, arrayOf(new ElementType(form, array), array));
        }
    }

    // Of a column that Hibernate has yet to create, only its declaration is known.
    private static boolean mayRound(Column column) {
        String declared = column.getSqlType();
        return declared != null && !declared.matches("(?i)(double|float8|float\\(53\\)).*");
    }

    /** Returns the form of an array's elements, or null if it has none of its own. */
    static @Nullable ColumnForm formOf(Attribute attribute) {
        return attribute.value().resolve().getJdbcMapping() instanceof BasicPluralType<?, ?> array
                        && array.getElementType() instanceof ElementType element
                ? Forms.of(element)
                : null;
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // The classes of the collection and its elements are known only now.
    private static BasicType<?> arrayOf(ElementType element, BasicPluralType<?, ?> old) {
        if (old.getJavaTypeDescriptor() instanceof BasicCollectionJavaType collection) {
            return new BasicCollectionType(
                    element,
                    old.getJdbcType(),
                    new BasicCollectionJavaType(
                            (ParameterizedType) collection.getJavaType(),
                            element.getJavaTypeDescriptor(),
                            collection.getSemantics()));
        }
        return new BasicArrayType<>(element, old.getJdbcType(), new ArrayJavaType<>(element.getJavaTypeDescriptor()));
    }

    private static final class ElementType extends BasicTypeImpl<Object> {
        private static final long serialVersionUID = 1L;

        ElementType(ColumnForm form, BasicPluralType<?, ?> array) {
            super(new QuantityJavaType(form), array.getElementType().getJdbcType());
        }
    }
}
