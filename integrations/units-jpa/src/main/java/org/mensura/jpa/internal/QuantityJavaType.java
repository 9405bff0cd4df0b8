package org.mensura.jpa.internal;

import java.math.BigDecimal;
import java.sql.Types;
import java.util.Objects;
import java.util.regex.Pattern;
import org.hibernate.dialect.Dialect;
import org.hibernate.sql.ast.spi.SqlAppender;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.java.AbstractClassJavaType;
import org.hibernate.type.descriptor.jdbc.JdbcType;
import org.hibernate.type.descriptor.jdbc.JdbcTypeIndicators;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.jpa.internal.column.Capacity;
import org.mensura.jpa.internal.column.ColumnForm;

/** Shows a column form to Hibernate. */
@SuppressWarnings("serial") // A session factory is serialized by its name, and its types never are.
public final class QuantityJavaType extends AbstractClassJavaType<Object> {
    private static final long serialVersionUID = 1L;
    private static final int DECIMALS = 18;
    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+(?:[eE][-+]?\\d+)?");

    private final ColumnForm form;
    private final int scale;
    private final @Nullable ColumnForm contestedBy;

    public QuantityJavaType(ColumnForm form) {
        this(form, null);
    }

    /**
     * Makes the type of a class's values that are tied to no column.
     *
     * @param contestedBy an attribute of that class in another unit, because of which these values are refused
     */
    QuantityJavaType(ColumnForm form, @Nullable ColumnForm contestedBy) {
        super(form.raw());
        this.form = form;
        this.scale = form.capacity().isDecimal() ? form.capacity().decimals() : DECIMALS;
        this.contestedBy = contestedBy;
    }

    public ColumnForm form() {
        return form;
    }

    @Override
    public JdbcType getRecommendedJdbcType(JdbcTypeIndicators column) {
        // A precision with no scale is that of a float.
        boolean numeric = form.isExact() || column.getColumnScale() > 0;
        return column.getTypeConfiguration()
                .getJdbcTypeRegistry()
                .getDescriptor(form.isText() ? Types.VARCHAR : numeric ? Types.NUMERIC : Types.DOUBLE);
    }

    @Override
    public int getDefaultSqlPrecision(Dialect dialect, JdbcType jdbcType) {
        return jdbcType.isDecimal() ? dialect.getDefaultDecimalPrecision() : dialect.getDoublePrecision();
    }

    @Override
    public int getDefaultSqlScale(Dialect dialect, JdbcType jdbcType) {
        return jdbcType.isDecimal() ? scale : 0;
    }

    // Text keeps the unit, so there 1 km has changed when it becomes 1000 m.
    @Override
    public boolean areEqual(@Nullable Object one, @Nullable Object other) {
        return form.isText() ? String.valueOf(one).equals(String.valueOf(other)) : Objects.equals(one, other);
    }

    @Override
    public int extractHashCode(Object value) {
        return form.isText() ? value.toString().hashCode() : value.hashCode();
    }

    @Override
    public Object fromString(CharSequence text) {
        return form.fromText(text.toString());
    }

    // A member of a JSON embeddable holds what its column would.
    @Override
    public void appendEncodedString(SqlAppender json, Object value) {
        Object written = form.write(value);
        json.appendSql(
                written instanceof Number
                        ? form.narrowed(written, Capacity.ANY, value).toString()
                        : String.valueOf(written));
    }

    // Earlier releases wrote a numeric member as text, with its unit.
    @Override
    public Object fromEncodedString(CharSequence json, int start, int end) {
        String text = json.subSequence(start, end).toString();
        return !form.isText() && NUMBER.matcher(text).matches() ? form.read(new BigDecimal(text)) : form.fromText(text);
    }

    @Override
    public <X> @Nullable X unwrap(@Nullable Object value, Class<X> wanted, WrapperOptions options) {
        if (value == null || (wanted != Object.class && wanted.isInstance(value))) {
            return wanted.cast(value);
        }
        if (contestedBy != null) {
            throw new UnitException(
                            ErrorKind.AMBIGUOUS,
                            "the query does not say which unit " + value + " counts in, and " + contestedBy.name()
                                    + " is not stored in " + form.unit())
                    .withHint("pass it as a parameter beside its attribute, or pass a number");
        }
        Object written = form.write(value);
        if (written == null || wanted.isInstance(written)) {
            return wanted.cast(written);
        }
        if (form.isText()) {
            throw unknownUnwrap(wanted);
        }
        if (wanted == BigDecimal.class) {
            return wanted.cast(form.narrowed(written, Capacity.ANY, value));
        }
        if (wanted == Float.class && !form.isExact()) {
            return wanted.cast(form.narrowed(written, Capacity.SINGLE, value).floatValue());
        }
        return wanted.cast(whole(form.narrowed(written, Capacity.WHOLE, value), wanted, value));
    }

    private Object whole(BigDecimal whole, Class<?> wanted, Object value) {
        try {
            if (wanted == Long.class) {
                return whole.longValueExact();
            }
            if (wanted == Integer.class) {
                return whole.intValueExact();
            }
            if (wanted == Short.class) {
                return whole.shortValueExact();
            }
        } catch (ArithmeticException tooLarge) {
            throw form.doesNotFit(value, "the type " + wanted.getSimpleName());
        }
        throw unknownUnwrap(wanted);
    }

    @Override
    public <X> @Nullable Object wrap(@Nullable X stored, WrapperOptions options) {
        return stored == null || form.raw().isInstance(stored) ? stored : form.read(stored);
    }
}
