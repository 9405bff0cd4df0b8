package org.mensura.core.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.UnitException;

/** A number that is exact for as long as arithmetic allows, and after that good to 60 digits or a function's 15. */
public record Real(ExactNumber value, boolean exact) {
    public static final Real ZERO = of(ExactNumber.ZERO);
    public static final Real ONE = of(ExactNumber.ONE);

    private static final MathContext WORKING = new MathContext(60);
    private static final int NOISE_DIGITS = 55;

    public static Real of(ExactNumber value) {
        return new Real(value, true);
    }

    public static Real of(Rational value) {
        return of(ExactNumber.of(value));
    }

    public static Real exactly(double value) {
        return of(Rational.of(new BigDecimal(value)));
    }

    /** Takes the result of a function on doubles. */
    public static Real approximately(double value) {
        if (!Double.isFinite(value)) {
            throw new UnitException(ErrorKind.ARITHMETIC, "the result is undefined or too large");
        }
        return new Real(ExactNumber.of(Rational.of(Decimals.shortest(value))), false);
    }

    public int signum() {
        return value.signum();
    }

    public Real negated() {
        return new Real(value.negated(), exact);
    }

    public Real times(Real other) {
        return new Real(value.times(other.value), exact && other.exact);
    }

    public Real times(ExactNumber other) {
        return new Real(value.times(other), exact);
    }

    public Real dividedBy(Real other) {
        return new Real(value.dividedBy(other.value), exact && other.exact);
    }

    public Real plus(Real other) {
        boolean bothExact = exact && other.exact;
        if (signum() == 0 || other.signum() == 0) {
            return new Real(signum() == 0 ? other.value : value, bothExact);
        }
        if (value.isRational() && other.value.isRational()) {
            return new Real(ExactNumber.of(value.toRational().plus(other.value.toRational())), bothExact);
        }
        ExactNumber ratio = value.bitLength() + other.value.bitLength() < 1000 ? ratioOrNull(other.value) : null;
        if (ratio != null && ratio.isRational()) {
            return new Real(value.times(ExactNumber.of(ratio.toRational().plus(Rational.ONE))), bothExact);
        }
        BigDecimal left = toDecimal();
        BigDecimal sum = left.add(other.toDecimal(), WORKING);
        boolean noise = sum.abs().compareTo(left.abs().scaleByPowerOfTen(-NOISE_DIGITS)) < 0;
        return new Real(noise ? ExactNumber.ZERO : ExactNumber.of(Rational.of(sum)), false);
    }

    private @Nullable ExactNumber ratioOrNull(ExactNumber other) {
        try {
            return other.dividedBy(value);
        } catch (UnitException rootsTooUnlike) {
            return null;
        }
    }

    public Real pow(Real exponent) {
        if (exponent.value.isRational()) {
            Rational power = exponent.value.toRational();
            if (power.isInteger()
                    || (power.denominator().bitLength() <= 6
                            && (long) power.bitLength() + value.bitLength() < 2000
                            && Math.abs(power.toDouble()) < 100)
                    || power.equals(Rational.of(1, 2))) {
                return new Real(value.pow(power), exact && exponent.exact);
            }
        }
        double result = StrictMath.pow(toDouble(), exponent.toDouble());
        if (result == 0 && signum() != 0) {
            throw outOfRange();
        }
        return approximately(result);
    }

    /** Exact for a power of ten, and free of the double's range. */
    public Real log10() {
        if (signum() <= 0) {
            throw new UnitException(ErrorKind.ARITHMETIC, "only a positive value has a logarithm");
        }
        BigDecimal decimal = toDecimal().stripTrailingZeros();
        int decade = decimal.precision() - decimal.scale() - 1;
        if (decimal.unscaledValue().equals(BigInteger.ONE)) {
            return new Real(ExactNumber.of(decade), exact);
        }
        if (decade == 0 || decade == -1) {
            return approximately(
                    StrictMath.log1p(decimal.subtract(BigDecimal.ONE).doubleValue()) / StrictMath.log(10));
        }
        return approximately(
                Math.abs(decade) < 300
                        ? StrictMath.log10(decimal.doubleValue())
                        : decade
                                + StrictMath.log10(
                                        decimal.scaleByPowerOfTen(-decade).doubleValue()));
    }

    public BigDecimal toDecimal() {
        return value.toBigDecimal(WORKING);
    }

    /** Returns the value itself, or 60 digits of an irrational one. */
    public Rational toRational() {
        return value.isRational() ? value.toRational() : Rational.of(toDecimal());
    }

    /** Returns the nearest double, and refuses to turn a number into zero or infinity. */
    public double toDouble() {
        double nearest = value.toDouble();
        if (Double.isInfinite(nearest) || (nearest == 0 && signum() != 0)) {
            throw outOfRange();
        }
        return nearest;
    }

    private static UnitException outOfRange() {
        return new UnitException(ErrorKind.ARITHMETIC, "the value is outside the range of a double");
    }
}
