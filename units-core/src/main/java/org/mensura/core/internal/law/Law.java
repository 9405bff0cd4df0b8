package org.mensura.core.internal.law;

import org.jspecify.annotations.Nullable;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.check.Compatibility;
import org.mensura.core.internal.check.Denomination;
import org.mensura.core.internal.check.ElectricalPowers;
import org.mensura.core.internal.reference.ReferenceUnits;

/** One operation between quantities, which remembers the result's unit for the operands' units that it has met. */
public final class Law<Q> {
    private enum Operation {
        PRODUCT,
        QUOTIENT,
        RECIPROCAL,
        SQRT
    }

    /** Takes the raw product of two numbers to the result's unit. */
    public static final class Step<Q> {
        private final Unit<?> left;
        private final Unit<?> right;
        private final Unit<Q> raw;
        private final Unit<Q> unit;
        private final boolean rescales;

        @SuppressWarnings("unchecked")
        private Step(Unit<?> left, Unit<?> right, Unit<?> raw, Unit<?> unit) {
            this.left = left;
            this.right = right;
            this.raw = (Unit<Q>) raw;
            this.unit = (Unit<Q>) unit;
            this.rescales = !raw.scale().equals(unit.scale());
        }

        /** Returns the unit of the two numbers' product, with nothing cancelled. */
        public Unit<Q> raw() {
            return raw;
        }

        public Unit<Q> unit() {
            return unit;
        }

        public double apply(double value) {
            return rescales ? raw.convert(value, unit) : value;
        }

        public double[] apply(double[] values) {
            for (int i = 0; i < values.length; i++) {
                values[i] = apply(values[i]);
            }
            return values;
        }
    }

    private static final int TYPED_SLOTS = 32;
    private static final int UNTYPED_SLOTS = 512;

    private final Operation operation;
    private final @Nullable Unit<?> reference;
    private final BoundedCache<Step<Q>> steps;

    // Most programs use a law with one pair of units. A step is immutable, so threads may race to set this.
    private @Nullable Step<Q> first;

    private Law(Operation operation, @Nullable Unit<?> reference, int slots) {
        this.operation = operation;
        this.reference = reference;
        this.steps = new BoundedCache<>(slots);
    }

    static Law<?> untyped(boolean divide) {
        return new Law<>(divide ? Operation.QUOTIENT : Operation.PRODUCT, null, UNTYPED_SLOTS);
    }

    public static <Q> Law<Q> product(Unit<?> reference) {
        return new Law<>(Operation.PRODUCT, reference, TYPED_SLOTS);
    }

    public static <Q> Law<Q> quotient(Unit<?> reference) {
        return new Law<>(Operation.QUOTIENT, reference, TYPED_SLOTS);
    }

    public static <Q> Law<Q> reciprocal(Unit<?> reference) {
        return new Law<>(Operation.RECIPROCAL, reference, TYPED_SLOTS);
    }

    public static <Q> Law<Q> sqrt(Unit<?> reference) {
        return new Law<>(Operation.SQRT, reference, TYPED_SLOTS);
    }

    /** Whether results that come in the reference unit come in this very object. */
    @SuppressWarnings("ReferenceEquality")
    boolean isFor(Unit<?> unit) {
        return reference == unit;
    }

    @SuppressWarnings("ReferenceEquality")
    public Step<Q> step(Unit<?> left, Unit<?> right) {
        Step<Q> step = first;
        return step != null && step.left == left && step.right == right ? step : lookUp(left, right);
    }

    private Step<Q> lookUp(Unit<?> left, Unit<?> right) {
        Step<Q> step = steps.get(left, right, 0);
        if (step != null) {
            return step;
        }
        step = workOut(left, right);
        steps.put(left, right, 0, step);
        if (first == null) {
            first = step;
        }
        return step;
    }

    private Step<Q> workOut(Unit<?> left, Unit<?> right) {
        Compatibility.requireAmount(left, operation == Operation.PRODUCT ? "multiply" : "divide");
        Compatibility.requireAmount(right, operation == Operation.PRODUCT ? "multiply by" : "divide by");
        Unit<?> lead = operation == Operation.RECIPROCAL || operation == Operation.SQRT ? Unit.ONE : left;
        Unit<?> trail =
                operation == Operation.PRODUCT ? right : operation == Operation.SQRT ? right.root(2) : right.pow(-1);
        Unit<?> raw = lead.times(trail);
        Unit<?> unit = Cancellation.unitOf(lead, trail);
        if (reference == null) {
            return new Step<>(left, right, raw, unit);
        }
        // A law through an angle counts the radian as one. Its scale is 1, so the raw product's stays right.
        Rational missingAngle =
                reference.dimension().dividedBy(raw.dimension()).exponents().get("angle");
        if (missingAngle != null) {
            unit = Cancellation.unitOf(ReferenceUnits.OF_ANGLE.pow(missingAngle), unit);
        }
        Unit<?> coherent = Denomination.like(reference, unit);
        if (!unit.dimension().equals(coherent.dimension())) {
            throw Denomination.currenciesDiffer("cannot combine " + left + " and " + right);
        }
        boolean usable = Compatibility.holds(unit, coherent)
                && !(left.scale().equals(ExactNumber.ONE)
                        && right.scale().equals(ExactNumber.ONE)
                        && !unit.isDifference());
        for (Rational exponent : unit.factors().values()) {
            usable &= exponent.isInteger();
        }
        return new Step<>(left, right, raw, usable ? ElectricalPowers.relabelled(unit, coherent) : coherent);
    }
}
