package org.mensura.core.internal.convert;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.number.Decimals;
import org.mensura.core.internal.number.WorkingNumber;

/**
 * Converts the number that a double stands for, for a caller that is about to round it or to split it. The double nearest
 * 1.15 is a little under it, so converting that gives 114.99999999999999 cm, where 115 cm was meant.
 */
public final class WrittenValue {
    // A short decimal has this many places fewer than the double resolves, so that few doubles meet one by chance.
    private static final int SPARE_PLACES = 3;
    // Where the dividend resolves fewer parts of the divisor than this, a small remainder is no sign of rounding.
    private static final int RESOLVED_STEPS = 1000;

    private WrittenValue() {}

    /**
     * Returns a value in another unit. That is a short decimal if the double is what one would round to, as
     * 2.3333333333333335 h is for 140 min. Otherwise it is the decimal that the double prints as, converted exactly.
     *
     * @param converted what converting the double gives, which is finite
     * @param ulps how far from the double the number that it stands for may lie
     */
    public static Rational in(double value, Unit<?> from, Unit<?> to, double converted, double ulps) {
        BigDecimal printed = Decimals.shortest(converted);
        if (!Double.isFinite(value) || !ExactConversion.isAffine(from) || !ExactConversion.isAffine(to)) {
            return Rational.of(printed);
        }
        ExactNumber factor = ExactConversion.factor(from, to);
        ExactNumber offset = ExactConversion.offset(from, to);
        double reach = ulps * Math.ulp(value) * Math.abs(factor.toDouble());
        if (value != 0
                && reach > 0
                && Double.isFinite(reach)
                && !(factor.equals(ExactNumber.ONE) && offset.signum() == 0)) {
            int decimals = -(int) Math.floor(Math.log10(reach)) - SPARE_PLACES;
            Rational near = Rational.of(printed.setScale(decimals, RoundingMode.HALF_EVEN));
            if (near.equals(Rational.of(printed)) && printed.signum() != 0) {
                return near;
            }
            // The first test spares most values the exact one.
            if (Math.abs(near.toDouble() - converted) <= reach + Math.ulp(converted)
                    && Math.abs(exactly(new BigDecimal(value), factor, offset)
                                    .minus(near)
                                    .toDouble())
                            <= reach) {
                return near;
            }
        }
        return exactly(Decimals.shortest(value), factor, offset);
    }

    private static Rational exactly(BigDecimal value, ExactNumber factor, ExactNumber offset) {
        return WorkingNumber.of(Rational.of(value))
                .times(factor)
                .plus(WorkingNumber.of(offset))
                .toRational();
    }

    /** Returns a value in another unit, rounded to some decimals. Half an ulp is how far a written number can have moved. */
    public static BigDecimal rounded(
            double value, Unit<?> from, Unit<?> to, double converted, int decimals, RoundingMode mode) {
        if (!(from instanceof PointScale) && !(to instanceof PointScale) && isPlain(converted, decimals)) {
            return Decimals.shortest(converted).setScale(decimals, mode);
        }
        Rational exact = in(value, from, to, converted, 0.5);
        return new BigDecimal(exact.numerator()).divide(new BigDecimal(exact.denominator()), decimals, mode);
    }

    /**
     * Returns the remainder of a division, in the dividend's unit and with its sign. A zero divisor gives NaN,
     * as {@code %} does.
     *
     * @param size what converting the divisor to the dividend's unit gives
     */
    public static double remainder(double value, Unit<?> unit, double divisor, Unit<?> divisorUnit, double size) {
        if (!Double.isFinite(value) || !Double.isFinite(size) || size == 0) {
            return value % size;
        }
        double rest = Decimals.remainder(
                        Rational.of(Decimals.shortest(value)), in(divisor, divisorUnit, unit, size, 0.5))
                .toDouble();
        // A divisor such as 1/3 or π has no decimal, so its multiples miss by their rounding. Whole numbers have none.
        double rounding = value == Math.rint(value) && size == Math.rint(size) ? 0 : 2 * Math.ulp(value);
        boolean whole = Math.abs(value) > Math.abs(size) / 2
                && rounding < Math.abs(size) / RESOLVED_STEPS
                && (Math.abs(rest) <= rounding || Math.abs(size) - Math.abs(rest) <= rounding);
        return whole ? 0 : rest;
    }

    /** Whether a result is so far from every half of its last place that the conversion's error cannot move it past one. */
    private static boolean isPlain(double converted, int decimals) {
        double halves = 2 * converted * Math.pow(10, decimals);
        return Math.abs(converted) >= Double.MIN_NORMAL
                && Math.abs(halves - Math.rint(halves)) > Math.abs(halves) * 1e-14;
    }
}
