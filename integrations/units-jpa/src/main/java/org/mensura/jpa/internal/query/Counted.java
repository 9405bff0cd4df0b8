package org.mensura.jpa.internal.query;

import static java.util.Objects.requireNonNull;

import java.sql.Types;
import java.util.List;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.type.BasicPluralType;
import org.hibernate.type.internal.BasicTypeImpl;
import org.hibernate.type.spi.TypeConfiguration;
import org.jspecify.annotations.Nullable;
import org.mensura.jpa.internal.Forms;
import org.mensura.jpa.internal.QuantityJavaType;
import org.mensura.jpa.internal.column.Capacity;
import org.mensura.jpa.internal.column.ColumnForm;

/**
 * What the numbers of a SQL expression count. With no column, it is either a plain value or made of parameters that
 * will take the unit of whatever they meet.
 *
 * @param column the type of the column whose unit it has
 * @param scaled whether the query has multiplied it, perhaps to convert it, so that converting it could do so twice
 * @param capacity the numbers that it can give, leaving its parameters aside
 */
record Counted(@Nullable JdbcMapping column, boolean scaled, Capacity capacity, List<QuantityParameter> parameters) {
    static Counted plain(Capacity capacity) {
        return new Counted(null, false, capacity, List.of());
    }

    /** Returns the meaning of any value of a type. */
    static Counted of(@Nullable JdbcMapping type) {
        ColumnForm form = Forms.of(type);
        if (form == null) {
            return plain(type != null && type.getJdbcType().isInteger() ? Capacity.WHOLE : Capacity.ANY);
        }
        JdbcMapping column = type instanceof BasicPluralType<?, ?> array ? array.getElementType() : type;
        return new Counted(column, false, form.capacity(), List.of());
    }

    /** Returns a type for a form that no attribute has. */
    static JdbcMapping typeOf(ColumnForm form, TypeConfiguration types) {
        int code = form.isText() ? Types.VARCHAR : form.isExact() ? Types.NUMERIC : Types.DOUBLE;
        return new BasicTypeImpl<>(
                new QuantityJavaType(form), types.getJdbcTypeRegistry().getDescriptor(code));
    }

    boolean hasColumn() {
        return column != null;
    }

    ColumnForm form() {
        return requireNonNull(Forms.of(column));
    }

    JdbcMapping type() {
        return requireNonNull(column);
    }

    Counted giving(Capacity numbers) {
        return new Counted(column, scaled, numbers, parameters);
    }
}
