package org.mensura.core.internal.law;

import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.check.Compatibility;
import org.mensura.core.internal.reference.ReferenceUnits;

/** Works out the plan of one sum. This is the only place that knows how points add. */
final class Sums {
    private final Unit<?> left;
    private final OperandRole leftRole;
    private final Unit<?> right;
    private final OperandRole rightRole;
    private final boolean subtract;
    private final int sign;

    Sums(Unit<?> left, OperandRole leftRole, Unit<?> right, OperandRole rightRole, boolean subtract) {
        this.left = left;
        this.leftRole = leftRole;
        this.right = right;
        this.rightRole = rightRole;
        this.subtract = subtract;
        this.sign = subtract ? -1 : 1;
    }

    SumPlan plan() {
        if (isLevel(left) && isGain(right)) {
            return plan(left, 1, ReferenceUnits.OF_GAIN, sign, left, OperandRole.POINT);
        }
        if (isGain(left) && isLevel(right) && !subtract) {
            return plan(ReferenceUnits.OF_GAIN, 1, right, 1, right, OperandRole.POINT);
        }
        Compatibility.require(left, right, subtract ? Compatibility.Action.SUBTRACT : Compatibility.Action.ADD);
        if (rightRole != OperandRole.POINT) {
            if (left instanceof PointScale<?> point) {
                PointScale<?> scale = evenScale(point);
                return plan(scale, 1, scale.base(), sign * scale.slope(), scale, OperandRole.POINT);
            }
            return plan(left, 1, left, sign, left, leftRole);
        }
        if (subtract) {
            return distance();
        }
        if (leftRole == OperandRole.POINT) {
            throw twoPoints();
        }
        if (right instanceof PointScale<?> point) {
            PointScale<?> scale = evenScale(point);
            return plan(scale.base(), scale.slope(), scale, 1, scale, OperandRole.POINT);
        }
        Unit<?> common = left.isDifference() ? right : left;
        return plan(common, 1, common, 1, common, OperandRole.POINT);
    }

    /** Plans what is left when a point is taken away. An amount before it counts from the absolute origin. */
    private SumPlan distance() {
        if (leftRole == OperandRole.DIFFERENCE) {
            throw new UnitException(
                    ErrorKind.POINT, "cannot subtract a point (" + right + ") from a difference (" + left + ")");
        }
        if (isLevel(left) && (isLevel(right) || !(right instanceof PointScale))) {
            return plan(left, 1, left, -1, ReferenceUnits.OF_GAIN, OperandRole.DIFFERENCE);
        }
        Unit<?> common = leftRole == OperandRole.POINT || !(right instanceof PointScale) ? left : right;
        if (!(common instanceof PointScale<?> point)) {
            return plan(common, 1, common, -1, common, OperandRole.DIFFERENCE);
        }
        PointScale<?> scale = evenScale(point);
        if (right instanceof PointScale<?> other) {
            evenScale(other);
        }
        return new SumPlan(
                new SumPlan.Term(left, scale, scale.slope()),
                new SumPlan.Term(right, scale, -scale.slope()),
                scale.base(),
                false,
                OperandRole.DIFFERENCE);
    }

    private UnitException twoPoints() {
        UnitException refusal =
                new UnitException(ErrorKind.POINT, "cannot add two points (" + left + " and " + right + ")");
        if (isLevel(right)) {
            return refusal.withHint("add a gain in dB, or convert both to a linear unit first");
        }
        return right instanceof PointScale<?> point
                ? refusal.withHint(
                        "write one as a difference, in " + evenScale(point).base())
                : refusal;
    }

    @SuppressWarnings("ReferenceEquality") // An operand's own unit is passed as that very object.
    private SumPlan plan(Unit<?> leftTo, int leftSign, Unit<?> rightTo, int rightSign, Unit<?> unit, OperandRole role) {
        return new SumPlan(
                new SumPlan.Term(left, leftTo, leftSign),
                new SumPlan.Term(right, rightTo, rightSign),
                unit == left || unit == right ? null : unit,
                unit != left,
                role);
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
