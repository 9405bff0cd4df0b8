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
 * @param origins what it was computed from in a way that no conversion can follow
 */
record Counted(
        @Nullable JdbcMapping column,
        boolean scaled,
        Capacity capacity,
        List<QuantityParameter> parameters,
        Origins origins) {
    Counted(@Nullable JdbcMapping column, boolean scaled, Capacity capacity, List<QuantityParameter> parameters) {
        this(column, scaled, capacity, parameters, Origins.NONE);
    }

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
        return new Counted(column, scaled, numbers, parameters, origins);
    }

    Counted from(Origins more) {
        return new Counted(column, scaled, capacity, parameters, origins.and(more));
    }

    /** Returns its origins together with its own column, which are the origins of any function of it. */
    Origins asOrigin() {
        return hasColumn() && !form().isText() ? Origins.of(form()).and(origins) : origins;
    }

    /** Returns the numeric columns on whose units its numbers depend. */
    List<ColumnForm> forms() {
        return asOrigin().columns();
    }

    /** Marks a result that would be wrong if a scale's offset were applied to it, as the sum of readings would. */
    Counted withoutOffset() {
        return hasColumn() && form().isPoint() ? from(asOrigin()) : this;
    }
}
