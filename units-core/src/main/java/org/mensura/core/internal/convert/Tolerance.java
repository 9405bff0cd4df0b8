package org.mensura.core.internal.convert;

import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;

/**
 * Decides whether a value meets a bound as it was written. The double nearest 0.7 is not 0.7, and a limit such as
 * 10 − 0.1 has been rounded three times. So each operand stands for every number within two ulps of it. Zero is exact,
 * and so are two whole numbers in one unit, such as timestamps.
 */
public final class Tolerance {
    private static final int ULPS = 2;
    private static final double SMALL_STEP = 1e-6;

    private Tolerance() {}

    /**
     * Returns −1, 0 or 1 as a value is below a bound, on it, or above it, in the order of the quantity. The caller has
     * checked that the units convert. NaN is above everything, as in {@link Double#compare}.
     */
    public static int compare(double value, Unit<?> unit, double bound, Unit<?> boundUnit) {
        double left = Conversion.inReferenceUnit(value, unit);
        double right = Conversion.inReferenceUnit(bound, boundUnit);
        return left == right || isOnBound(left - right, value, unit, bound, boundUnit)
                ? 0
                : Double.compare(left, right);
    }

    /** Returns −1 if a higher reading than this one is less of the quantity, as with pH, and otherwise 1. */
    public static int direction(double value, Unit<?> unit) {
        if (!(unit instanceof PointScale<?> scale)) {
            return 1;
        }
        if (scale.shape() != PointScale.Shape.FUNCTION) {
            return Integer.signum(scale.slope());
        }
        // The reading may be at either end of its scale, where a step outwards gives NaN.
        double reading = Double.isFinite(value) ? value : 1;
        double step = SMALL_STEP * Math.max(1, Math.abs(reading));
        double here = scale.toBase(reading);
        return scale.toBase(reading + step) < here || scale.toBase(reading - step) > here ? -1 : 1;
    }

    /** Whether one value is below another or on it. It is false if either is NaN. */
    public static boolean isAtMost(double value, Unit<?> unit, double bound, Unit<?> boundUnit) {
        double left = Conversion.inReferenceUnit(value, unit);
        double right = Conversion.inReferenceUnit(bound, boundUnit);
        return left <= right || isOnBound(left - right, value, unit, bound, boundUnit);
    }

    private static boolean isOnBound(double gap, double value, Unit<?> unit, double bound, Unit<?> boundUnit) {
        return Double.isFinite(gap)
                && !(areWhole(value, bound) && unit.equals(boundUnit))
                && Math.abs(gap) <= rounding(value, unit, null) + rounding(bound, boundUnit, null);
    }

    /** Whether two numbers differ by no more than a limit, where all three are in one unit. */
    public static boolean areClose(double left, double right, double limit) {
        return left == right
                || isWithin(left - right, limit, areWhole(left, right) ? 0 : rounding(left) + rounding(right));
    }

    private static boolean areWhole(double left, double right) {
        return left == Math.rint(left)
                && right == Math.rint(right)
                && Math.max(Math.abs(left), Math.abs(right)) <= 0x1p53;
    }

    /** Whether two finite numbers differ by no more than a fraction of the larger. */
    public static boolean areCloseByFraction(double left, double right, double fraction) {
        if (!(fraction >= 0)) {
            throw new UnitException(ErrorKind.ARITHMETIC, "a relative tolerance is zero or more, not " + fraction);
        }
        return Double.isFinite(left - right)
                && areClose(left, right, fraction * Math.max(Math.abs(left), Math.abs(right)));
    }

    /**
     * Whether two values, which may be readings on scales, differ by no more than a limit.
     *
     * @param common the unit or scale that they are subtracted on, in whose steps the limit counts
     */
    public static boolean areClose(
            double left, Unit<?> leftUnit, double right, Unit<?> rightUnit, Unit<?> common, double limit) {
        double first = Conversion.convert(left, leftUnit, common);
        double second = Conversion.convert(right, rightUnit, common);
        return areClose(first, second, limit)
                || (!(areWhole(left, right) && leftUnit.equals(rightUnit) && leftUnit.equals(common))
                        && isWithin(
                                first - second,
                                limit,
                                rounding(left, leftUnit, common) + rounding(right, rightUnit, common)));
    }

    private static boolean isWithin(double gap, double limit, double rounding) {
        return Math.abs(gap) <= limit || (Double.isFinite(gap) && Math.abs(gap) - limit <= rounding + rounding(limit));
    }

    private static double rounding(double value) {
        return Math.abs(value) >= Double.MIN_NORMAL && Double.isFinite(value) ? ULPS * Math.ulp(value) : 0;
    }

    /** Returns how far a value's rounding reaches in another unit, or with null in the reference unit. */
    private static double rounding(double value, Unit<?> unit, @Nullable Unit<?> target) {
        double converted = in(value, unit, target);
        double reach = rounding(converted);
        if (unit instanceof PointScale || target instanceof PointScale) {
            // A scale can stretch the rounding, as from 273.16 K to 0.01 °C. Beyond its end it gives NaN.
            for (int side = -1; side <= 1; side += 2) {
                double moved = Math.abs(in(value + side * rounding(value), unit, target) - converted);
                reach = Double.isFinite(moved) ? Math.max(reach, moved) : reach;
            }
        }
        return reach;
    }

    private static double in(double value, Unit<?> unit, @Nullable Unit<?> target) {
        return target == null ? Conversion.inReferenceUnit(value, unit) : Conversion.convert(value, unit, target);
    }
}
