package org.mensura.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class RationalTest {
    @Property(seed = "1")
    void arithmeticMatchesBigIntegers(
            @ForAll long a, @ForAll @LongRange(min = 1) long b, @ForAll long c, @ForAll @LongRange(min = 1) long d) {
        Rational left = Rational.of(a, b);
        Rational right = Rational.of(c, d);
        assertIs(big(a, d).add(big(c, b)), big(b, d), left.plus(right));
        assertIs(big(a, d).subtract(big(c, b)), big(b, d), left.minus(right));
        assertIs(big(a, c), big(b, d), left.times(right));
        assertIs(big(a, c), big(b, d), Rational.parse(big(a, c) + "/" + big(b, d)));
        assertEquals(big(a, d).compareTo(big(c, b)), Integer.signum(left.compareTo(right)));
    }

    private static BigInteger big(long a, long b) {
        return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
    }

    private static void assertIs(BigInteger top, BigInteger bottom, Rational actual) {
        BigInteger common = top.gcd(bottom);
        assertEquals(
                List.of(top.divide(common), bottom.divide(common)), List.of(actual.numerator(), actual.denominator()));
    }

    @Property(seed = "2")
    void roundsToTheNearestDouble(@ForAll long digits, @ForAll @IntRange(min = -345, max = 310) int power) {
        String decimal = digits + "e" + power;
        assertEquals(
                Double.parseDouble(decimal),
                Rational.of(new BigDecimal(decimal)).toDouble());
    }

    @Test
    void refusesZeroDivisorsAndHugeNumbers() {
        assertEquals(
                ErrorKind.ARITHMETIC,
                assertThrows(UnitException.class, () -> Rational.ONE.dividedBy(Rational.ZERO))
                        .kind());
        assertEquals(10_000, Rational.of(10).pow(9999).toString().length());
        assertEquals(
                ErrorKind.LIMIT,
                assertThrows(UnitException.class, () -> Rational.of(10).pow(10_000))
                        .kind());
    }

    @Test
    void irrationalsStayExact() {
        ExactNumber root = ExactNumber.of(2).pow(Rational.of(1, 2));
        assertEquals(ExactNumber.of(2), root.times(root));
        assertEquals(ExactNumber.of(2, 3), ExactNumber.of(8, 27).pow(Rational.of(1, 3)));
        assertEquals(Math.sqrt(2), root.toDouble());
        assertEquals(Math.log(10), ExactNumber.LN_10.toDouble());
        assertEquals(
                "3.1415926535897932384626433832795028841971693993751",
                ExactNumber.PI.toBigDecimal(new MathContext(50)).toString());
    }
}
