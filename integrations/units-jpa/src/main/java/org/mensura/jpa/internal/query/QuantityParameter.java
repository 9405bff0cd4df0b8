package org.mensura.jpa.internal.query;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.metamodel.mapping.MappingType;
import org.hibernate.sql.exec.internal.JdbcParameterImpl;
import org.hibernate.sql.exec.spi.ExecutionContext;
import org.hibernate.sql.exec.spi.JdbcParameterBinding;
import org.hibernate.sql.exec.spi.JdbcParameterBindings;
import org.hibernate.type.descriptor.ValueBinder;
import org.hibernate.type.spi.TypeConfiguration;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.mensura.jpa.internal.Forms;
import org.mensura.jpa.internal.column.Capacity;
import org.mensura.jpa.internal.column.ColumnForm;

/**
 * One {@code ?} that takes a quantity. Hibernate binds every use of a named parameter with one type. This binds each
 * use in the unit of the column that it meets.
 */
final class QuantityParameter extends JdbcParameterImpl {
    private final JdbcMapping inferred;
    private final @Nullable Object literal;
    private JdbcMapping column;
    private @Nullable JdbcMapping wider;
    private boolean onlyTestedForNull;

    /**
     * Starts with the type that Hibernate inferred.
     *
     * @param literal the value, if the query holds it itself
     */
    QuantityParameter(JdbcMapping inferred, @Nullable Object literal) {
        super(inferred);
        this.inferred = inferred;
        this.literal = literal;
        column = inferred;
    }

    static boolean isQuantity(@Nullable Object value) {
        return value != null && ColumnForm.supports(value.getClass());
    }

    JdbcMapping inferred() {
        return inferred;
    }

    JdbcMapping column() {
        return column;
    }

    /** The value will be stored, so it must fit the column. */
    void writeTo(JdbcMapping target) {
        column = target;
        wider = null;
    }

    /** The value may lie between two that the column holds: 1.5 g compares with a column of whole grams. */
    void compareWith(JdbcMapping target, TypeConfiguration types) {
        ColumnForm form = Counted.of(target).form();
        boolean narrow = !form.capacity().equals(Capacity.ANY);
        wider = narrow || form.isEnteredReference() ? Counted.typeOf(form.widened(), types) : null;
        column = target;
    }

    void testForNull() {
        onlyTestedForNull = true;
    }

    boolean isOnlyTestedForNull() {
        return onlyTestedForNull;
    }

    @Override
    public JdbcMapping getJdbcMapping() {
        return wider == null ? column : wider;
    }

    @Override
    public JdbcMapping getSingleJdbcMapping() {
        return getJdbcMapping();
    }

    @Override
    public MappingType getMappedType() {
        return getJdbcMapping();
    }

    @Override
    public void bindParameterValue(
            PreparedStatement statement, int position, JdbcParameterBindings bindings, ExecutionContext context)
            throws SQLException {
        ColumnForm form = Forms.of(column);
        Object value = literal != null ? literal : quantityIn(bindings.getBinding(this), form);
        if (value != null && onlyTestedForNull) {
            statement.setObject(position, column.getJdbcType().isString() ? "" : 0);
        } else if (value == null || (form == null && literal == null)) {
            super.bindParameterValue(statement, position, bindings, context);
        } else {
            // The column's own SQL type is the one that its index serves.
            JdbcMapping type = wider == null || (form != null && fits(value, form)) ? column : wider;
            @SuppressWarnings("unchecked") // A type's binder takes that type's relational values.
            ValueBinder<Object> binder = type.getJdbcValueBinder();
            binder.bind(statement, type.convertToRelationalValue(value), position, context.getSession());
        }
    }

    /** Returns null where Hibernate's own binding is right: for null, a plain value, or one converted to this unit. */
    private static @Nullable Object quantityIn(@Nullable JdbcParameterBinding binding, @Nullable ColumnForm form) {
        Object value = binding == null ? null : binding.getBindValue();
        if (binding == null || value == null || isQuantity(value)) {
            return value;
        }
        JdbcMapping bound = binding.getBindType();
        if (form == null || bound == null || bound.getValueConverter() == null) {
            return null;
        }
        ColumnForm converted = Forms.of(bound);
        Object original = converted != null
                        && converted.countsLike(form)
                        && form.capacity().equals(Capacity.ANY)
                ? null
                : bound.convertToDomainValue(value);
        return isQuantity(original) ? original : null;
    }

    private static boolean fits(Object value, ColumnForm form) {
        try {
            return form.write(value) != null;
        } catch (UnitException between) {
            return false;
        }
    }
}
