package org.mensura.core.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.convert.WrittenValue;
import org.mensura.core.internal.platform.Limits;

/**
 * The one rounding step of every format. It rounds the decimal that a number stands for, with halves away from zero.
 * Carries and the choice of a unit come after it.
 *
 * @param digits the number of decimals or of significant digits, or the denominator
 */
public record Rounding(Mode mode, int digits) {
    public enum Mode {
        /** To the nearest double. */
        NONE,
        /** An exact number is written as a fraction. */
        EXACT,
        DECIMALS,
        SIGNIFICANT,
        DENOMINATOR
    }

    public static final Rounding NONE = new Rounding(Mode.NONE, 0);
    public static final Rounding WHOLE = new Rounding(Mode.DECIMALS, 0);

    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    private static final double CLEAR_OF_HALF = 1e-5;

    /** Checks a count that a user gave. */
    public static Rounding of(Mode mode, int count, int fewest) {
        if (count < fewest || count > Limits.SHOWN_DIGITS) {
            throw new IllegalArgumentException((mode == Mode.DENOMINATOR ? "the denominator" : "the number of digits")
                    + " must be from " + fewest + " to " + Limits.SHOWN_DIGITS + ", not " + count);
        }
        return new Rounding(mode, count);
    }

    public boolean rounds() {
        return mode != Mode.NONE && mode != Mode.EXACT;
    }

    public boolean isDecimal() {
        return mode == Mode.DECIMALS || mode == Mode.SIGNIFICANT;
    }

    public Rational round(Rational value) {
        if (mode == Mode.DENOMINATOR) {
            return WHOLE.round(value.times(Rational.of(digits))).dividedBy(Rational.of(digits));
        }
        return rounds() ? Rational.of(decimal(value)) : value;
    }

    /** Rounds to decimals or to significant digits. */
    public BigDecimal decimal(Rational value) {
        return mode == Mode.SIGNIFICANT
                ? value.toBigDecimal(new MathContext(digits, RoundingMode.HALF_UP))
                : new BigDecimal(value.numerator())
                        .divide(new BigDecimal(value.denominator()), digits, RoundingMode.HALF_UP);
    }

    public BigDecimal decimal(BigDecimal value) {
        return mode == Mode.SIGNIFICANT
                ? value.round(new MathContext(digits, RoundingMode.HALF_UP))
                : value.setScale(digits, RoundingMode.HALF_UP);
    }

    /**
     * Rounds a value in another unit.
     *
     * @param converted what converting the double gives, which is finite
     */
    public BigDecimal decimal(double value, Unit<?> from, Unit<?> to, double converted) {
        if (mode == Mode.DECIMALS) {
            return WrittenValue.rounded(value, from, to, converted, digits, RoundingMode.HALF_UP);
        }
        // Most values are too far from a half for the conversion's error to matter.
        double size = Math.abs(converted);
        int whole = 0;
        while (whole < digits && whole < POWERS_OF_TEN.length && size >= POWERS_OF_TEN[whole]) {
            whole++;
        }
        if (whole > 0 && digits < POWERS_OF_TEN.length && size < POWERS_OF_TEN[digits]) {
            double scaled = converted * POWERS_OF_TEN[digits - whole];
            double nearest = Math.rint(scaled);
            if (Math.abs(scaled - nearest) < 0.5 - CLEAR_OF_HALF && Math.abs(nearest) < POWERS_OF_TEN[digits]) {
                return BigDecimal.valueOf((long) nearest, digits - whole);
            }
        }
        return decimal(WrittenValue.in(value, from, to, converted, 0.5));
    }

    /** Returns how to round the last part of a mixed amount. Significant digits count in the whole, and stop at that part. */
    public Rounding ofLastPart(Rational total) {
        return mode == Mode.SIGNIFICANT
                ? new Rounding(Mode.DECIMALS, Math.max(0, decimal(total).scale()))
                : this;
    }
}
