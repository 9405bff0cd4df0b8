package org.mensura.core.internal.law;

import org.jspecify.annotations.Nullable;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.convert.Conversion;
import org.mensura.core.internal.convert.WrittenValue;

/**
 * How to add or subtract two quantities, whatever holds their numbers: convert each term, give it its sign, and add.
 *
 * @param thirdUnit the result's unit if it is neither operand's, as Δ°C is for two readings in °C; otherwise null
 * @param inRightUnit whether the result is in the right operand's unit
 */
public record SumPlan(Term left, Term right, @Nullable Unit<?> thirdUnit, boolean inRightUnit, OperandRole role) {
    /** An operand's own unit, the unit to convert it to, and its sign. At most one sign of a plan is negative. */
    public static final class Term {
        private final Unit<?> from;
        private final Unit<?> to;
        private final int sign;
        // Only doubles need it. It is immutable, so threads may race to set it.
        private @Nullable Conversion conversion;

        Term(Unit<?> from, Unit<?> to, int sign) {
            this.from = from;
            this.to = to;
            this.sign = sign;
        }

        public Unit<?> to() {
            return to;
        }

        public int sign() {
            return sign;
        }

        @SuppressWarnings("ReferenceEquality") // Only a short cut.
        double apply(double value) {
            double converted = from == to ? value : conversion().applyAsDouble(value);
            return sign < 0 ? -converted : converted;
        }

        Rational asWritten(double value) {
            Rational converted = WrittenValue.in(value, from, to, conversion().applyAsDouble(value), 0.5);
            return sign < 0 ? converted.negated() : converted;
        }

        private Conversion conversion() {
            Conversion known = conversion;
            if (known == null) {
                known = Conversion.between(from, to);
                conversion = known;
            }
            return known;
        }
    }

    /** Returns the result's unit for these operands. Plans are shared, so each caller's own unit has to be passed back. */
    @SuppressWarnings("unchecked") // The caller knows the type.
    public <Q> Unit<Q> unit(Unit<?> leftUnit, Unit<?> rightUnit) {
        return (Unit<Q>) (thirdUnit != null ? thirdUnit : inRightUnit ? rightUnit : leftUnit);
    }

    public double apply(double leftValue, double rightValue) {
        return left.apply(leftValue) + right.apply(rightValue);
    }

    /** Adds the numbers that were written, so that 3.3 − 0.1 is 3.2. */
    public double applyAsWritten(double leftValue, double rightValue) {
        double sum = apply(leftValue, rightValue);
        return Double.isFinite(sum)
                ? left.asWritten(leftValue).plus(right.asWritten(rightValue)).toDouble()
                : sum;
    }
}
