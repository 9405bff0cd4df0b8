package org.mensura.jpa.internal.column;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;
import org.mensura.core.Quantity;

/**
 * Which numbers a column holds without rounding, or which numbers an expression can give.
 *
 * @param decimals the most digits after the point
 * @param single whether each number is also a 32-bit float
 */
public record Capacity(int decimals, boolean single) {
    public static final Capacity ANY = new Capacity(Integer.MAX_VALUE, false);
    public static final Capacity SINGLE = new Capacity(Integer.MAX_VALUE, true);
    public static final Capacity WHOLE = ofDecimals(0);

    /** Fits in every column, as null does. */
    public static final Capacity NOTHING = new Capacity(Integer.MIN_VALUE, true);

    private static final int FLOAT_BITS = 24;
    private static final int ORACLE_FLOATING_SCALE = -127;

    public static Capacity ofDecimals(int decimals) {
        return new Capacity(decimals, false);
    }

    /** Returns the least capacity that holds a number. */
    public static Capacity of(BigDecimal number) {
        return new Capacity(number.stripTrailingZeros().scale(), SINGLE.fit(number, 0) != null);
    }

    /** Returns the capacity of a column as the driver describes it. */
    public static Capacity of(ResultSetMetaData found, int column) throws SQLException {
        String name = found.getColumnTypeName(column).toLowerCase(Locale.ROOT);
        int precision = found.getPrecision(column);
        int scale = found.getScale(column);
        return switch (found.getColumnType(column)) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> WHOLE;
            case Types.REAL -> SINGLE;
            case Types.FLOAT -> precision > 0 && precision <= FLOAT_BITS && !name.contains("double") ? SINGLE : ANY;
            case Types.NUMERIC, Types.DECIMAL ->
                precision <= 0 || scale == ORACLE_FLOATING_SCALE || name.equals("decfloat") ? ANY : ofDecimals(scale);
            default -> ANY;
        };
    }

    public boolean isDecimal() {
        return decimals != Integer.MAX_VALUE;
    }

    public boolean holds(Capacity other) {
        return other.decimals <= decimals && (!single || other.single);
    }

    /** Returns the capacity of what both hold. */
    public Capacity and(Capacity other) {
        return new Capacity(Math.min(decimals, other.decimals), single || other.single);
    }

    /** Returns the least capacity that holds both. */
    public Capacity or(Capacity other) {
        return new Capacity(Math.max(decimals, other.decimals), single && other.single);
    }

    /** Returns the number as the column holds it, or null if that is further from it than the tolerance. */
    @Nullable
    BigDecimal fit(BigDecimal number, double tolerance) {
        BigDecimal held = isDecimal() ? number.setScale(decimals, RoundingMode.HALF_EVEN) : number;
        if (single) {
            if (Float.isInfinite(held.floatValue())) {
                return null;
            }
            held = new BigDecimal(Float.toString(held.floatValue()));
        }
        return held.subtract(number).abs().compareTo(BigDecimal.valueOf(tolerance)) <= 0 ? held : null;
    }

    /** Returns the shortest decimal that reads back as a finite double. */
    public static BigDecimal shortest(double number) {
        return new BigDecimal(Quantity.of(number, Unit.ONE).toString());
    }

    @Override
    public String toString() {
        if (!isDecimal()) {
            return single ? "32-bit floats" : "doubles";
        }
        return decimals == 0 ? "whole numbers" : decimals + " decimals";
    }
}
