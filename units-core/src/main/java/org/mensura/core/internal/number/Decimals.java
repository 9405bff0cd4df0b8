package org.mensura.core.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.mensura.api.Rational;
import org.mensura.api.Unit;

/** The shortest decimal that reads back as a double. JDK 17's own is sometimes a digit longer than later JDKs'. */
public final class Decimals {
    private static final BigInteger[] POWERS_OF_TEN = new BigInteger[345];
    private static final long[] SMALL_POWERS_OF_TEN = new long[19];

    static {
        for (int i = 0; i < SMALL_POWERS_OF_TEN.length; i++) {
            SMALL_POWERS_OF_TEN[i] = i == 0 ? 1 : SMALL_POWERS_OF_TEN[i - 1] * 10;
        }
    }

    private static final int LONGEST = 25;
    private static final String ZEROS = "00000000000000000000";

    private record Shortest(long digits, int scale) {}

    private Decimals() {}

    /** Returns the stored form of a quantity. */
    public static String toText(double value, Unit<?> unit) {
        String symbol = unit.symbol();
        StringBuilder text = append(new StringBuilder(LONGEST + 1 + symbol.length()), value);
        return (symbol.equals("1") ? text : text.append(' ').append(symbol)).toString();
    }

    public static String withUnit(String number, String unit) {
        return unit.equals("1") ? number : number + " " + unit;
    }

    public static String toText(double value) {
        return append(new StringBuilder(LONGEST), value).toString();
    }

    private static StringBuilder append(StringBuilder empty, double value) {
        if (!Double.isFinite(value)) {
            return empty.append(value);
        }
        if (value == 0) {
            return empty.append(1 / value < 0 ? "-0" : "0");
        }
        if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
            return empty.append((long) value);
        }
        Shortest decimal = find(value);
        return withPoint(empty.append(decimal.digits), decimal.scale);
    }

    public static String toText(BigDecimal value) {
        return value.signum() == 0
                ? value.toPlainString()
                : withPoint(new StringBuilder().append(value.unscaledValue()), value.scale())
                        .toString();
    }

    /** Takes a whole number, and moves its point to the left. Uses an exponent only below 1e-6 and from 1e21. */
    private static StringBuilder withPoint(StringBuilder number, int scale) {
        int first = number.charAt(0) == '-' ? 1 : 0;
        int count = number.length() - first;
        long exponent = (long) count - scale - 1;
        if (exponent < -6 || exponent >= 21) {
            return (count > 1 ? number.insert(first + 1, '.') : number)
                    .append('e')
                    .append(exponent);
        }
        if (scale <= 0) {
            return number.append(ZEROS, 0, -scale);
        }
        return scale < count
                ? number.insert(number.length() - scale, '.')
                : number.insert(first, "0.00000".substring(0, 2 + scale - count));
    }

    public static BigDecimal shortest(double value) {
        if (value == 0) {
            return BigDecimal.ZERO;
        }
        Shortest decimal = find(value);
        return BigDecimal.valueOf(decimal.digits, decimal.scale);
    }

    /** Scales the double's rounding interval exactly to 17 or 18 digits, then drops digits while it holds a number. */
    private static Shortest find(double value) {
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        long significand = (Double.doubleToRawLongBits(value) & ((1L << 52) - 1))
                | (Math.abs(value) < Double.MIN_NORMAL ? 0 : 1L << 52);
        int scale =
                16 - (int) Math.floor((exponent + 63 - Long.numberOfLeadingZeros(significand)) * 0.30102999566398120);
        boolean closed = (significand & 1) == 0;
        boolean narrowBelow = significand == 1L << 52 && exponent > Double.MIN_EXPONENT - 52;
        long below = twiceScaled(4 * significand - (narrowBelow ? 1 : 2), exponent - 2, scale);
        long above = twiceScaled(4 * significand + 2, exponent - 2, scale);
        long middle = twiceScaled(8 * significand, exponent - 2, scale);
        long lowest = (below >> 1) + ((below & 1) == 0 && closed ? 0 : 1);
        long highest = (above >> 1) - ((above & 1) == 0 && !closed ? 1 : 0);
        long step = 1;
        while ((lowest + 9) / 10 <= highest / 10) {
            lowest = (lowest + 9) / 10;
            highest /= 10;
            step *= 10;
            scale--;
        }
        long digits = middle / (4 * step);
        long rest = middle % (4 * step);
        digits += rest > 2 * step || (rest == 2 * step && (digits & 1) == 1) ? 1 : 0;
        digits = Math.min(highest, Math.max(lowest, digits));
        return new Shortest(value < 0 ? -digits : digits, scale);
    }

    /** Returns twice the floor of {@code n · 2^binary · 10^decimal}, plus one if the floor lost anything. */
    private static long twiceScaled(long n, int binary, int decimal) {
        if (decimal >= 0 && decimal <= 18 && binary < 0 && binary > -64) {
            long power = SMALL_POWERS_OF_TEN[decimal];
            long low = n * power;
            return ((Math.multiplyHigh(n, power) << (64 + binary)) | (low >>> -binary)) << 1
                    | (low << (64 + binary) == 0 ? 0 : 1);
        }
        BigInteger top = BigInteger.valueOf(n).shiftLeft(Math.max(binary, 0));
        if (decimal >= 0) {
            BigInteger product = top.multiply(powerOfTen(decimal));
            return product.shiftRight(Math.max(-binary, 0)).longValue() << 1
                    | (product.getLowestSetBit() < -binary ? 1 : 0);
        }
        BigInteger[] parts = top.divideAndRemainder(powerOfTen(-decimal).shiftLeft(Math.max(-binary, 0)));
        return parts[0].longValue() << 1 | parts[1].signum();
    }

    private static BigInteger powerOfTen(int exponent) {
        BigInteger power = POWERS_OF_TEN[exponent];
        if (power == null) {
            power = BigInteger.TEN.pow(exponent);
            POWERS_OF_TEN[exponent] = power;
        }
        return power;
    }

    /** Returns what is left after whole divisors, with the dividend's sign. */
    public static Rational remainder(Rational dividend, Rational divisor) {
        Rational times = dividend.dividedBy(divisor);
        return dividend.minus(
                divisor.times(Rational.of(times.numerator().divide(times.denominator()), BigInteger.ONE)));
    }
}
