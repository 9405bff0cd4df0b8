package org.mensura.validation.internal;

import jakarta.validation.UnexpectedTypeException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.QuantityHolder;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Converter;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.internal.convert.Conversion;
import org.mensura.core.internal.convert.Tolerance;

/**
 * A value or a bound, whatever its type of number.
 *
 * @param exact the number of a fraction, a decimal or a long, and null for a double
 */
record Amount(@Nullable Rational exact, Quantity nearest) {
    static Amount of(Object given) {
        Object value = QuantityHolder.unwrap(given);
        if (value instanceof Measure<?, ?> measure) {
            Object number = measure.value();
            return new Amount(
                    number instanceof Rational fraction
                            ? fraction
                            : number instanceof BigDecimal || number instanceof Long
                                    ? Rational.of(new BigDecimal(number.toString()))
                                    : null,
                    measure.toQuantity());
        }
        if (!(value instanceof AnyQuantity quantity)) {
            throw new UnexpectedTypeException("a " + value.getClass().getName() + " is no quantity, point or measure");
        }
        return new Amount(null, quantity.toQuantity());
    }

    Unit<?> unit() {
        return nearest.unit();
    }

    /** Whether this is NaN, or a reading that its scale does not have. */
    boolean isNaN() {
        return Double.isNaN(inReferenceUnit());
    }

    boolean isFinite() {
        return exact != null ? !isNaN() : Double.isFinite(nearest.value()) && Double.isFinite(inReferenceUnit());
    }

    private double inReferenceUnit() {
        return Conversion.inReferenceUnit(nearest.value(), unit());
    }

    int signum() {
        return exact != null ? exact.signum() : (int) Math.signum(nearest.value());
    }

    boolean isComparableTo(Amount other) {
        try {
            Converter.between(unit(), other.unit());
            return true;
        } catch (UnitException unlike) {
            return false;
        }
    }

    /** Returns -1 if a higher reading than this is less of the quantity, as with pH, and otherwise 1. */
    int direction() {
        return Tolerance.direction(nearest.value(), unit());
    }

    /** Returns the side of a bound that this is on, in the order of the quantity. A double within rounding is on it. */
    @SuppressWarnings("unchecked") // The caller has checked that the units convert.
    int compare(Amount bound) {
        return exact == null || bound.exact == null
                ? Tolerance.compare(nearest.value(), unit(), bound.nearest.value(), bound.unit())
                : Integer.signum(Measure.of(exact, (Unit<Object>) unit())
                        .compareTo(Measure.of(bound.exact, (Unit<Object>) bound.unit())));
    }
}
