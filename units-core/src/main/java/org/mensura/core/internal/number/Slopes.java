package org.mensura.core.internal.number;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the slope of a function that is known only by its values. Too long a step sees the function bend, and too short
 * a one sees only rounding. So each estimate comes with its own error, and the search keeps the best.
 */
public final class Slopes {
    private record Estimate(double slope, double bend, double noise) {
        double error() {
            return bend + noise;
        }

        double relativeError() {
            return error() == 0 && slope == 0 ? Double.POSITIVE_INFINITY : error() / Math.abs(slope);
        }
    }

    // No power of two, or results that a function has rounded could agree by chance.
    private static final double RATIO = Math.sqrt(5);
    private static final double FIRST_STEP = 1e-3;
    private static final double SETTLED = 1e-9;
    private static final double USABLE = 1e-3;
    private static final int MOST_SHORTENINGS = 30;
    private static final int MOST_ROUNDINGS = 16;
    private static final int ULPS_IN_SHORTEST_STEP = 64;

    private final DoubleUnaryOperator function;
    private final double value;
    private @Nullable Estimate surest;
    private @Nullable Estimate closest;

    private Slopes(DoubleUnaryOperator function, double value) {
        this.function = function;
        this.value = value;
    }

    /** The uncertainty only says at what scale to start looking. Where no slope can be found the result is NaN. */
    public static double of(DoubleUnaryOperator function, double value, double uncertainty) {
        double size = value == 0 ? 1 : Math.abs(value);
        return Double.isFinite(value)
                ? new Slopes(function, value).search(Double.isFinite(uncertainty) ? uncertainty : size, size)
                : Double.NaN;
    }

    private double search(double uncertainty, double size) {
        double shortest = ULPS_IN_SHORTEST_STEP * Math.ulp(value);
        double longest = Math.max(uncertainty / RATIO, shortest);
        consider(Math.max(Math.min(uncertainty, size) * FIRST_STEP, shortest));
        shorten(longest, shortest);
        // Many a function has a pole at zero, or ends there.
        if (longest > size) {
            shorten(size / RATIO, shortest);
        }
        // Longer steps than the uncertainty help only while the function is straight to within its rounding.
        for (double step = longest; !isWithin(SETTLED); step *= RATIO * RATIO) {
            Estimate estimate = estimate(step);
            if (estimate == null || estimate.bend > MOST_ROUNDINGS * estimate.noise) {
                break;
            }
            keep(estimate);
        }
        // A slope of zero has no relative error to go by.
        Estimate best = isWithin(USABLE) ? surest : closest;
        return best == null ? Double.NaN : best.slope;
    }

    private void shorten(double longest, double shortest) {
        double step = longest;
        for (int i = 0; i < MOST_SHORTENINGS && step >= shortest && !isWithin(SETTLED); i++, step /= RATIO) {
            consider(step);
        }
    }

    private boolean isWithin(double relativeError) {
        return surest != null && surest.relativeError() <= relativeError;
    }

    private void consider(double step) {
        Estimate estimate = estimate(step);
        if (estimate != null) {
            keep(estimate);
        }
    }

    private void keep(Estimate estimate) {
        surest = surest == null || estimate.relativeError() < surest.relativeError() ? estimate : surest;
        closest = closest == null || estimate.error() < closest.error() ? estimate : closest;
    }

    /** Extrapolates three central differences to a step of zero, as Richardson did. Null if a value is not finite. */
    private @Nullable Estimate estimate(double longStep) {
        double[] slopes = new double[3];
        double noise = 0;
        double step = longStep;
        for (int i = 0; i < slopes.length; i++, step /= RATIO) {
            double above = at(value + step);
            double below = at(value - step);
            double width = (value + step) - (value - step);
            slopes[i] = (above - below) / width;
            // The function rounds its result, and most likely its argument on the way.
            double rounding =
                    Math.ulp(Math.max(Math.abs(above), Math.abs(below))) + Math.abs(slopes[i]) * Math.ulp(value);
            noise = Math.max(noise, 2 * rounding / width);
            if (!Double.isFinite(slopes[i]) || !Double.isFinite(width)) {
                return null;
            }
        }
        double coarse = slopes[1] + (slopes[1] - slopes[0]) / (RATIO * RATIO - 1);
        double fine = slopes[2] + (slopes[2] - slopes[1]) / (RATIO * RATIO - 1);
        return new Estimate(fine, Math.abs(fine - coarse), noise);
    }

    private double at(double argument) {
        try {
            return function.applyAsDouble(argument);
        } catch (RuntimeException outsideItsDomain) {
            // The caller has applied it to the value itself, and has met any failure there.
            return Double.NaN;
        }
    }
}
