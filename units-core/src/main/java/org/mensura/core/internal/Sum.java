package org.mensura.core.internal;

import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;

/**
 * How to add or subtract two quantities, whatever holds their numbers: convert each to its unit here, apply its sign,
 * and add. This is the one place that knows the rules for points.
 */
public record Sum(Unit<?> leftUnit, int leftSign, Unit<?> rightUnit, int rightSign, Unit<?> result) {
    public static Sum of(Unit<?> left, Unit<?> right, boolean subtract) {
        int sign = subtract ? -1 : 1;
        if (isLevel(left) && isGain(right)) {
            return new Sum(left, 1, ReferenceUnits.OF_GAIN, sign, left);
        }
        if (isGain(left) && isLevel(right) && !subtract) {
            return new Sum(ReferenceUnits.OF_GAIN, 1, right, 1, right);
        }
        Compatibility.require(left, right, subtract ? "subtract %2$s from %1$s" : "add %s and %s");
        if (!(left instanceof PointScale) && !(right instanceof PointScale)) {
            return new Sum(left, 1, left, sign, left);
        }
        if (left instanceof PointScale && right instanceof PointScale<?> second && !subtract) {
            throw new UnitException(ErrorKind.POINT, "cannot add two points (" + left + " and " + right + ")")
                    .withHint(
                            isLevel(right)
                                    ? "add a gain in dB, or convert both to a linear unit first"
                                    : "write one as a difference, in "
                                            + evenScale(second).base());
        }
        if (isLevel(left) && isLevel(right)) {
            return new Sum(left, 1, left, -1, ReferenceUnits.OF_GAIN);
        }
        if (left instanceof PointScale<?> point) {
            PointScale<?> scale = evenScale(point);
            return right instanceof PointScale<?> other && evenScale(other).slope() != 0
                    ? new Sum(scale, scale.slope(), scale, -scale.slope(), scale.base())
                    : new Sum(scale, 1, scale.base(), sign * scale.slope(), scale);
        }
        PointScale<?> scale = evenScale((PointScale<?>) right);
        if (subtract && left.isDifference()) {
            throw new UnitException(
                    ErrorKind.POINT, "cannot subtract a point (" + right + ") from a difference (" + left + ")");
        }
        return subtract
                ? new Sum(scale, scale.slope(), scale, -scale.slope(), scale.base())
                : new Sum(scale.base(), scale.slope(), scale, 1, scale);
    }

    public double apply(double left, Unit<?> leftFrom, double right, Unit<?> rightFrom) {
        return leftSign * Conversion.convert(left, leftFrom, leftUnit)
                + rightSign * Conversion.convert(right, rightFrom, rightUnit);
    }

    private static boolean isLevel(Unit<?> unit) {
        return unit instanceof PointScale<?> scale && scale.shape() == PointScale.Shape.LEVEL;
    }

    private static boolean isGain(Unit<?> unit) {
        return !(unit instanceof PointScale) && unit.dimension().equals(Dimension.GAIN);
    }

    /** Returns the scale of equal steps behind this one: °F for the gas mark. */
    private static PointScale<?> evenScale(PointScale<?> scale) {
        if (scale.shape() == PointScale.Shape.OFFSET) {
            return scale;
        }
        if (scale.base() instanceof PointScale<?> base) {
            return evenScale(base);
        }
        throw new UnitException(ErrorKind.POINT, "cannot add to or subtract from a reading in " + scale + " like this")
                .withHint("convert it to a linear unit first");
    }
}
