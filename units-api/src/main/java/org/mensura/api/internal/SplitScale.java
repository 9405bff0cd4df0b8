package org.mensura.api.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A unit's scale and its inverse, each as a 26-bit head and a tail that is never negative.
 *
 * <p>The product of two heads is exact, so a conversion factor comes out as {@code head + tail} to about 76 bits with
 * no cache. {@code fma(x, head, x * tail)} then rounds once.
 */
public final class SplitScale {
    public static final MathContext PRECISION = new MathContext(40);

    private static final long HEAD_MASK = -1L << 27;
    private static final int MAX_DECADES = 130;
    private static final double SMALLEST_ACCURATE = 0x1p-960;

    private final double head;
    private final double tail;

    private final double inverseHead;
    private final double inverseTail;
    private final @Nullable SplitScale guarded;

    /** Hides a scale behind NaNs, so that every conversion to it or from it fails the fast path's test of its result. */
    public SplitScale(SplitScale guarded) {
        this.guarded = guarded;
        head = tail = inverseHead = inverseTail = Double.NaN;
    }

    public SplitScale(BigDecimal scale) {
        guarded = null;
        boolean inRange = Math.abs(scale.precision() - scale.scale()) <= MAX_DECADES;
        BigDecimal size = inRange ? scale : BigDecimal.ONE;
        BigDecimal reciprocal = BigDecimal.ONE.divide(size, PRECISION);
        // NaN sends every conversion of a huge or tiny unit to exact arithmetic, with no test of its own.
        head = inRange ? headOf(size) : Double.NaN;
        tail = inRange ? size.subtract(new BigDecimal(head)).doubleValue() : Double.NaN;
        inverseHead = headOf(reciprocal);
        inverseTail = inRange ? reciprocal.subtract(new BigDecimal(inverseHead)).doubleValue() : Double.NaN;
    }

    private static double headOf(BigDecimal exact) {
        double nearest = exact.doubleValue();
        double below = new BigDecimal(nearest).compareTo(exact) > 0 ? Math.nextDown(nearest) : nearest;
        return Double.longBitsToDouble(Double.doubleToRawLongBits(below) & HEAD_MASK);
    }

    /** False for NaN, and for results so small that the tail's product underflowed. */
    public static boolean isAccurate(double result) {
        return Math.abs(result) >= SMALLEST_ACCURATE;
    }

    /** A stricter test that loads no constant, for the hottest path. It is false below 1e-162 or so. */
    public static boolean isSurelyAccurate(double result) {
        return result * result > 0;
    }

    public boolean isGuarded() {
        return guarded != null;
    }

    public SplitScale unguarded() {
        return guarded != null ? guarded : this;
    }

    public boolean isInRange() {
        return !Double.isNaN(head);
    }

    public double factorHead(SplitScale target) {
        return head * target.inverseHead;
    }

    public double factorTail(SplitScale target) {
        double lesser = tail * (target.inverseHead + target.inverseTail);
        return Fma.IS_NATIVE ? Fma.fused(head, target.inverseTail, lesser) : head * target.inverseTail + lesser;
    }

    public double convert(double value, SplitScale target) {
        return Fma.apply(value, factorHead(target), value * factorTail(target));
    }

    /** Gives what converting to a scale of 1 does, in fewer steps. */
    public double toReference(double value) {
        return Fma.apply(value, head, value * tail);
    }

    /** Converts a finite value, scaling it first if its products would leave the normal range. */
    public double convertAnySize(double value, SplitScale target) {
        double result = convert(value, target);
        if (isAccurate(result) || Math.abs(result) < Double.MIN_NORMAL / 2) {
            return result;
        }
        int exponent = Math.getExponent(value);
        return Math.scalb(convert(Math.scalb(value, -exponent), target), exponent);
    }
}
