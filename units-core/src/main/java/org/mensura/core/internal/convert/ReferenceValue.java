package org.mensura.core.internal.convert;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.number.WorkingNumber;

/**
 * An exact number of a unit, in the reference unit, as {@code digits × 10^decades}. The decades stand apart so that
 * 1e-20000 m and a million decibels still compare.
 */
public final class ReferenceValue {
    private static final MathContext HASHED = new MathContext(30);
    private static final int LARGEST_SCALE_SPELLED_OUT = 1000;
    private static final int MOST_DECADES = 1_000_000_000;

    private final WorkingNumber digits;
    private final int decades;

    private ReferenceValue(WorkingNumber digits, int decades) {
        this.digits = digits;
        this.decades = decades;
    }

    /** Returns null for a value that is outside its scale, or past every limit. */
    public static @Nullable ReferenceValue of(BigDecimal value, Unit<?> unit) {
        try {
            if (Math.abs((long) value.scale()) <= LARGEST_SCALE_SPELLED_OUT || unit instanceof PointScale) {
                return of(Rational.of(value), unit);
            }
            WorkingNumber digits = WorkingNumber.of(Rational.of(value.unscaledValue(), BigInteger.ONE));
            return Math.abs((long) value.scale()) > MOST_DECADES
                    ? null
                    : new ReferenceValue(digits.times(unit.scale()), -value.scale());
        } catch (UnitException pastLimits) {
            return null;
        }
    }

    /** Returns null for a value that is outside its scale, or past every limit. */
    public static @Nullable ReferenceValue of(Rational value, Unit<?> unit) {
        try {
            if (!(unit instanceof PointScale<?> level && level.shape() == PointScale.Shape.LEVEL)) {
                return new ReferenceValue(ExactConversion.convert(WorkingNumber.of(value), unit, Unit.ONE), 0);
            }
            Rational power = value.dividedBy(Rational.of(level.slope()));
            Rational part = Rational.of(power.numerator().mod(power.denominator()), power.denominator());
            WorkingNumber digits = WorkingNumber.of(ExactNumber.of(10)).pow(WorkingNumber.of(part));
            return Math.abs(power.toDouble()) > MOST_DECADES
                    ? null
                    : new ReferenceValue(
                            digits.times(unit.scale()),
                            power.minus(part).numerator().intValue());
        } catch (UnitException pastLimits) {
            return null;
        }
    }

    /** Returns the sign of this less the other. */
    public int compare(ReferenceValue other) {
        if (decades == other.decades && digits.isFraction() && other.digits.isFraction()) {
            return digits.toRational().compareTo(other.digits.toRational());
        }
        int order = rounded().compareTo(other.rounded());
        if (order != 0 || digits.signum() == 0) {
            return order;
        }
        try {
            return digits.times(ExactNumber.of(Rational.of(10).pow(decades - other.decades)))
                    .plus(other.digits.negated())
                    .signum();
        } catch (UnitException alikeInEveryKnownDigit) {
            return 0;
        }
    }

    /** Returns the leading digits. Values that compare as equal have the same. */
    public BigDecimal rounded() {
        return digits.value().toBigDecimal(HASHED).scaleByPowerOfTen(decades).stripTrailingZeros();
    }
}
