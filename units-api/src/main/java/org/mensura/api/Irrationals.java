package org.mensura.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Roots, π and ln 10 to any precision. */
final class Irrationals {
    private static final MathContext USUAL = new MathContext(90);
    private static final BigDecimal USUAL_PI = computePi(USUAL);

    private Irrationals() {}

    static BigDecimal pi(MathContext context) {
        return context.getPrecision() < USUAL.getPrecision() ? USUAL_PI.round(context) : computePi(context);
    }

    // Machin's formula.
    private static BigDecimal computePi(MathContext context) {
        return term(16, 5, -1, context).subtract(term(4, 239, -1, context), context);
    }

    // ln 10 = 3 ln 2 + ln(5/4) = 6 artanh(1/3) + 2 artanh(1/9).
    static BigDecimal ln10(MathContext context) {
        return term(6, 3, 1, context).add(term(2, 9, 1, context), context);
    }

    /** Returns weight · arctan(1/x) for sign -1, and weight · artanh(1/x) for sign 1. */
    private static BigDecimal term(int weight, int x, int sign, MathContext context) {
        int digits = context.getPrecision() + 8;
        BigInteger power =
                BigInteger.TEN.pow(digits).multiply(BigInteger.valueOf(weight)).divide(BigInteger.valueOf(x));
        BigInteger sum = BigInteger.ZERO;
        for (long n = 1; power.signum() != 0; n += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(n)));
            power = power.divide(BigInteger.valueOf((long) sign * x * x));
        }
        return new BigDecimal(sum, digits);
    }

    static BigDecimal pow(BigDecimal base, Rational exponent, MathContext context) {
        return root(
                base.pow(exponent.numerator().intValue(), context),
                exponent.denominator().intValue(),
                context);
    }

    /** Newton's method from a double's estimate; each step doubles the correct digits. */
    static BigDecimal root(BigDecimal value, int degree, MathContext context) {
        if (degree == 1) {
            return value;
        }
        int decade = value.precision() - value.scale();
        double log = (decade + StrictMath.log10(value.scaleByPowerOfTen(-decade).doubleValue())) / degree;
        BigDecimal x =
                new BigDecimal(StrictMath.pow(10, log - Math.floor(log))).scaleByPowerOfTen((int) Math.floor(log));
        for (int digits = 6; digits < context.getPrecision() * 2; digits *= 2) {
            MathContext step = new MathContext(Math.min(digits * 4, context.getPrecision()));
            x = x.multiply(BigDecimal.valueOf(degree - 1L))
                    .add(value.round(step).divide(x.pow(degree - 1, step), step))
                    .divide(BigDecimal.valueOf(degree), step);
        }
        return x;
    }

    /** Returns the root of the size, with the sign kept, or null if it is irrational. */
    static @Nullable Rational exactRoot(Rational value, int degree) {
        BigInteger top = exactRoot(value.numerator().abs(), degree);
        BigInteger bottom = top == null ? null : exactRoot(value.denominator(), degree);
        return top == null || bottom == null ? null : Rational.of(value.signum() < 0 ? top.negate() : top, bottom);
    }

    private static @Nullable BigInteger exactRoot(BigInteger value, int degree) {
        if (value.equals(BigInteger.ONE)) {
            return value;
        }
        if (value.bitLength() <= degree || value.getLowestSetBit() % degree != 0) {
            return null;
        }
        MathContext context = new MathContext(value.bitLength() / degree / 3 + 12);
        BigInteger nearest = root(new BigDecimal(value), degree, context)
                .setScale(0, RoundingMode.HALF_EVEN)
                .toBigInteger();
        return nearest.pow(degree).equals(value) ? nearest : null;
    }
}
