package org.mensura.core;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.core.internal.convert.Conversion;
import org.mensura.core.internal.convert.ExactConversion;
import org.mensura.core.internal.convert.ReferenceValue;
import org.mensura.core.internal.law.Rules;

/** The order, the equality and the hash code of measures, side by side so that they agree. */
final class MeasureOrder {
    private MeasureOrder() {}

    static int compare(Measure<?, ?> left, Measure<?, ?> right) {
        ReferenceValue first = exactly(left);
        ReferenceValue second = exactly(right);
        if (first != null
                && second != null
                && left.unit().dimension().equals(right.unit().dimension())) {
            return first.compare(second);
        }
        int order = left.toQuantity().compareTo(right.toQuantity());
        if (order != 0) {
            return order;
        }
        if (first == null && second != null && left.numbers() instanceof ExactRepresentation) {
            return pastLimits(left, second);
        }
        if (second == null && first != null && right.numbers() instanceof ExactRepresentation) {
            return -pastLimits(right, first);
        }
        // Exact readings outside their scale are all NaN as doubles, and a sorted set must still tell them apart.
        return first == null
                        && left.numbers() instanceof ExactRepresentation
                        && right.numbers() instanceof ExactRepresentation
                        && second == null
                ? left.toString().compareTo(right.toString())
                : Double.compare(uncertainty(left), uncertainty(right));
    }

    /** Orders a value past every limit and one within them, which are the same double: a zero or an infinity. */
    private static int pastLimits(Measure<?, ?> extreme, ReferenceValue other) {
        double nearest = Conversion.inReferenceUnit(extreme.toQuantity().value(), extreme.unit());
        int sign = other.rounded().signum();
        if (sign != 0) {
            return nearest == 0 ? -sign : sign;
        }
        return extreme.value() instanceof BigDecimal decimal && !(extreme.unit() instanceof PointScale)
                ? decimal.signum()
                : 1;
    }

    static boolean areEqual(Measure<?, ?> left, Measure<?, ?> right) {
        if (!left.numbers().equals(right.numbers())
                || !left.unit().dimension().equals(right.unit().dimension())) {
            return false;
        }
        if (left.value() instanceof Uncertain) {
            return compare(left, right) == 0;
        }
        ReferenceValue first = exactly(left);
        ReferenceValue second = exactly(right);
        if (first == null || second == null) {
            return left.value().equals(right.value()) && left.unit().equals(right.unit());
        }
        return first.compare(second) == 0;
    }

    static int hash(Measure<?, ?> measure) {
        if (measure.value() instanceof Uncertain) {
            return measure.toQuantity().hashCode();
        }
        ReferenceValue exact = exactly(measure);
        return (exact == null ? measure.value() : exact.rounded()).hashCode() * 31
                + measure.unit().dimension().hashCode();
    }

    /** Returns null for a number that is not exact, or that is outside its scale. */
    private static @Nullable ReferenceValue exactly(Measure<?, ?> measure) {
        if (!(measure.numbers() instanceof ExactRepresentation)) {
            return null;
        }
        return measure.value() instanceof BigDecimal decimal
                ? ReferenceValue.of(decimal, measure.unit())
                : ReferenceValue.of(requireNonNull(measure.toRational()), measure.unit());
    }

    /** Returns that of an {@link Uncertain}, in the reference unit. */
    private static double uncertainty(Measure<?, ?> measure) {
        if (!(measure.value() instanceof Uncertain number)) {
            return 0;
        }
        Unit<?> unit = measure.unit();
        return ExactConversion.isAffine(unit)
                ? Conversion.inReferenceUnit(number.uncertainty(), Rules.stepOf(unit))
                : number.map(reading -> Conversion.inReferenceUnit(reading, unit))
                        .uncertainty();
    }

    static <N, Q> boolean areConsistent(Measure<N, Q> left, Measure<N, Q> right, double coverage) {
        if (left.value() instanceof Uncertain own && right.in(left.unit()) instanceof Uncertain theirs) {
            return own.isConsistentWith(theirs, coverage);
        }
        if (left.value() instanceof Correlated own && right.in(left.unit()) instanceof Correlated theirs) {
            return own.isConsistentWith(theirs, coverage);
        }
        return left.compareTo(right) == 0;
    }
}
