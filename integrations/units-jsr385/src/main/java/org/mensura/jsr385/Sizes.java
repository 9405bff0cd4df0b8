package org.mensura.jsr385;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;

/** Recovers the exact number behind a rounded one, since their converters give 0.2777… for 5/18. */
final class Sizes {
    private static final int SHORT_DECIMAL = 15;

    private Sizes() {}

    static ExactNumber recover(BigDecimal rounded) {
        for (int power : new int[] {0, 1, -1}) {
            ExactNumber pi = ExactNumber.PI.pow(Rational.of(power));
            Rational simple = simpleFraction(
                    ExactNumber.of(Rational.of(rounded)).dividedBy(pi).toBigDecimal(new MathContext(60)),
                    rounded.stripTrailingZeros().precision());
            if (simple != null) {
                return ExactNumber.of(simple).times(pi);
            }
        }
        return ExactNumber.of(Rational.of(rounded));
    }

    static Rational fraction(BigDecimal rounded) {
        Rational simple = simpleFraction(rounded, rounded.stripTrailingZeros().precision());
        return simple == null ? Rational.of(rounded) : simple;
    }

    /** Returns a convergent that agrees in all the digits and is too short to do so by chance, or null. */
    private static @Nullable Rational simpleFraction(BigDecimal value, int digits) {
        Rational target = Rational.of(value);
        if (digits < SHORT_DECIMAL) {
            return target;
        }
        Rational tolerance = target.abs().times(Rational.of(10).pow(3 - Math.min(digits, 32) + (digits > 17 ? 0 : -2)));
        BigInteger[] rest = {target.numerator(), target.denominator()};
        BigInteger[] above = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] below = {BigInteger.ONE, BigInteger.ZERO};
        while (rest[1].signum() != 0) {
            BigInteger[] step = rest[0].divideAndRemainder(rest[1]);
            rest = new BigInteger[] {rest[1], step[1]};
            above = new BigInteger[] {above[1], step[0].multiply(above[1]).add(above[0])};
            below = new BigInteger[] {below[1], step[0].multiply(below[1]).add(below[0])};
            Rational convergent = Rational.of(above[1], below[1]);
            if (convergent.minus(target).abs().compareTo(tolerance) <= 0) {
                return above[1].bitLength() + below[1].bitLength() <= 2.4 * Math.min(digits, 32) ? convergent : null;
            }
        }
        return null;
    }
}
