package org.mensura.core.internal.number;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the slope of a function that is known only by its values. Too long a step sees the function bend, and too short
 * a one sees only rounding. So each estimate comes with its own error, and the search keeps the best.
 */
public final class Slopes {
    /**
     * Each part is a change in the function for one uncertainty.
     *
     * @param bend how far two extrapolations disagree
     * @param noise what the rounding of the function's result could account for
     * @param curve how far the two sides differ, as they do at a peak
     */
    private record Estimate(double change, double bend, double noise, double curve) {
        double error() {
            return bend + noise;
        }

        double relativeError() {
            return change == 0 ? Double.POSITIVE_INFINITY : error() / Math.abs(change);
        }

        boolean isStraight() {
            return bend <= MOST_ROUNDINGS * noise && curve <= Math.max(MOST_ROUNDINGS * noise, NEAR * Math.abs(change));
        }
    }

    // No power of two, or results that a function has rounded could agree by chance.
    private static final double RATIO = Math.sqrt(5);
    private static final double FIRST_STEP = 1e-3;
    private static final double NEAR = 0.1;
    private static final double SETTLED = 1e-9;
    private static final double USABLE = 0.25;
    private static final int MOST_STEPS = 60;
    private static final int MOST_ROUNDINGS = 16;
    private static final int ULPS_IN_SHORTEST_STEP = 64;

    private final DoubleUnaryOperator function;
    private final double value;
    private final double uncertainty;
    private final double result;
    private @Nullable Estimate surest;
    private @Nullable Estimate closest;

    private Slopes(DoubleUnaryOperator function, double value, double uncertainty) {
        this.function = function;
        this.value = value;
        this.uncertainty = uncertainty;
        this.result = function.applyAsDouble(value);
    }

    /** The uncertainty only says at what scale to start looking. Where no slope can be found the result is NaN. */
    public static double of(DoubleUnaryOperator function, double value, double uncertainty) {
        double scale = Double.isFinite(uncertainty) ? uncertainty : Math.max(Math.abs(value), 1);
        return times(function, value, scale) / scale;
    }

    /** Returns the slope times a positive uncertainty, which can be within the range of a double where the slope is not. */
    public static double times(DoubleUnaryOperator function, double value, double uncertainty) {
        if (!Double.isFinite(value)) {
            return Double.NaN;
        }
        return Double.isFinite(uncertainty)
                ? new Slopes(function, value, uncertainty).search()
                : of(function, value, uncertainty) * uncertainty;
    }

    private double search() {
        double size = value == 0 ? 1 : Math.abs(value);
        double shortest = ULPS_IN_SHORTEST_STEP * Math.ulp(value);
        double first = Math.max(Math.min(uncertainty, size) * FIRST_STEP, shortest);
        Estimate start = kept(estimate(first));
        // At a peak or a trough the function is seen to move, and to move alike on both sides.
        if (start != null && Math.abs(start.change) <= start.noise && start.curve > MOST_ROUNDINGS * start.noise) {
            return start.change;
        }
        double longest = Math.max(uncertainty / RATIO, shortest);
        shorten(longest, shortest);
        // Many a function has a pole at zero, or ends there.
        if (longest > size) {
            shorten(size / RATIO, shortest);
        }
        lengthen(longest, NEAR * Math.abs(value));
        // A slope of zero has no relative error to go by.
        Estimate best = isWithin(USABLE) ? surest : closest;
        return best == null ? Double.NaN : best.change;
    }

    private void shorten(double longest, double shortest) {
        double step = longest;
        for (int i = 0; i < MOST_STEPS && step >= shortest && !isWithin(SETTLED); i++, step /= RATIO) {
            Estimate estimate = kept(estimate(step));
            // From here on, rounding only grows.
            if (estimate != null && estimate.bend <= estimate.noise) {
                return;
            }
        }
    }

    /** A function may lose digits inside itself, which looks like a bend. So near the value, a bend ends nothing. */
    private void lengthen(double shortest, double near) {
        double step = shortest * RATIO * RATIO;
        for (int i = 0; i < MOST_STEPS && !isWithin(SETTLED); i++, step *= RATIO * RATIO) {
            Estimate estimate = estimate(step);
            if (estimate == null || (step > near && (result == 0 || !estimate.isStraight()))) {
                return;
            }
            kept(estimate);
        }
    }

    private boolean isWithin(double relativeError) {
        return surest != null && surest.relativeError() <= relativeError;
    }

    private @Nullable Estimate kept(@Nullable Estimate estimate) {
        if (estimate != null) {
            surest = surest == null || estimate.relativeError() < surest.relativeError() ? estimate : surest;
            closest = closest == null || estimate.error() < closest.error() ? estimate : closest;
        }
        return estimate;
    }

    /** Extrapolates three central differences to a step of zero, as Richardson did. Null if a value is not finite. */
    private @Nullable Estimate estimate(double longStep) {
        double[] changes = new double[3];
        double noise = 0;
        double curve = 0;
        double step = longStep;
        for (int i = 0; i < changes.length; i++, step /= RATIO) {
            double width = (value + step) - (value - step);
            double above = Double.isFinite(width) ? at(value + step) : Double.NaN;
            double below = Double.isFinite(width) ? at(value - step) : Double.NaN;
            double widths = uncertainty / width;
            changes[i] = (above - below) * widths;
            if (!Double.isFinite(changes[i])) {
                return null;
            }
            // The function rounds its result, and most likely its argument on the way.
            double rounding = Math.ulp(Math.max(Math.abs(above), Math.abs(below)))
                    + Math.abs(above - below) * (Math.ulp(value) / width);
            noise = Math.max(noise, 2 * rounding * widths);
            curve = Math.max(curve, Math.abs((above - result) + (below - result)) * widths);
        }
        double coarse = changes[1] + (changes[1] - changes[0]) / (RATIO * RATIO - 1);
        double fine = changes[2] + (changes[2] - changes[1]) / (RATIO * RATIO - 1);
        return new Estimate(fine, Math.abs(fine - coarse), noise, curve);
    }

    private double at(double argument) {
        try {
            return function.applyAsDouble(argument);
        } catch (RuntimeException outsideItsDomain) {
            return Double.NaN;
        }
    }
}
