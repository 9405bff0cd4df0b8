package org.mensura.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Holds {@code map} to derivatives that were worked out by calculus. */
class SlopesTest {
    private static double logistic(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    private static void assertSlope(double slope, DoubleUnaryOperator function, double value, double uncertainty) {
        double expected = Math.abs(slope) * uncertainty;
        String at = value + " ± " + uncertainty;
        assertEquals(expected, Uncertain.of(value, uncertainty).map(function).uncertainty(), expected * 1e-3, at);
        Correlated input = Correlated.of(value, uncertainty);
        assertEquals(
                slope,
                input.map(function).covariance(input.times(1 / uncertainty)) / uncertainty,
                Math.abs(slope) * 1e-3,
                at);
    }

    @Test
    void aSmallChangeBesideALargeValue() {
        assertSlope(Math.cos(1), x -> 1e7 + Math.sin(x), 1, 0.1);
        assertSlope(Math.cos(1), x -> 1e10 + Math.sin(x), 1, 1e-9);
        assertSlope(Math.cos(1), x -> (1e7 + Math.sin(x)) - 1e7, 1, 0.1);
        assertSlope(Math.exp(-16) / Math.pow(1 + Math.exp(-16), 2), SlopesTest::logistic, 16, 0.1);
        assertSlope(1, x -> 1e20 + x, 1, 1);
        assertSlope(1, x -> Math.exp(x) - 1, 1e-20, 0.1);
    }

    @Test
    void aFunctionThatLosesDigitsInsideItself() {
        assertSlope(7700 / 9e16, v -> 1 / Math.sqrt(1 - v * v / 9e16) - 1, 7700, 10);
        assertSlope(7700 / 9e16, v -> 1 / Math.sqrt(1 - v * v / 9e16) - 1, 7700, 1e-4);
        assertSlope(2, x -> (float) (x * 2), 101_325, 1);
        assertEquals(
                1.57e-7,
                Uncertain.of(10, 0.1).map(x -> Math.hypot(6.371e6, x) - 6.371e6).uncertainty(),
                5e-9);
        assertEquals(1e-14, Uncertain.of(1e-6, 1e-8).map(x -> 1 - Math.cos(x)).uncertainty(), 3e-16);
        assertEquals(1e-13, Uncertain.of(1e-12, 1e-13).map(x -> Math.log(1 + x)).uncertainty(), 3e-15);
    }

    @Test
    void aPeakIsFoundWithAFewCallsCloseBy() {
        List<Double> arguments = new ArrayList<>();
        assertEquals(Uncertain.of(1, 0), Uncertain.of(0, 0.1).map(x -> arguments.add(Math.abs(x)) ? Math.cos(x) : 0));
        assertTrue(arguments.size() <= 10 && Collections.max(arguments) < 0.1, arguments::toString);
    }

    @Test
    void aSlopeBeyondTheRangeOfADouble() {
        assertEquals(1e-171, Uncertain.of(1e170, 1e169).map(x -> 1 / x).uncertainty(), 1e-177);
        assertEquals(1e-171, Uncertain.of(1e170, 1e169).pow(-1).uncertainty(), 1e-185);
        assertEquals(1e199, Uncertain.of(1e-200, 1e-201).pow(-1).uncertainty(), 1e185);
    }

    @Test
    void aFunctionThatBendsWithinTheUncertainty() {
        assertSlope(-1e12, x -> 1 / x, 1e-6, 1);
        assertSlope(1e300, Math::log, 1e-300, 1);
        assertSlope(Math.cos(1e9), Math::sin, 1e9, 0.01);
        assertSlope(2 * Math.PI, x -> Math.sin(2 * Math.PI * x), 0, 4);
        assertSlope(1 / Math.sqrt(1 - 0.999 * 0.999), Math::asin, 0.999, 0.1);
        assertSlope(1, x -> 1e7 + Math.log(requirePositive(x)), 1, 5);
    }

    private static double requirePositive(double x) {
        if (x <= 0) {
            throw new IllegalArgumentException();
        }
        return x;
    }

    @Test
    void aFlatPlaceHasNoUncertainty() {
        for (DoubleUnaryOperator flatAtOne : List.<DoubleUnaryOperator>of(
                x -> 5, x -> 0, Math::rint, x -> Math.max(x, 2), x -> Math.cos(x - 1), x -> Math.pow(x - 1, 3))) {
            assertEquals(0, Uncertain.of(1, 0.1).map(flatAtOne).uncertainty(), 1e-12);
        }
        Correlated input = Correlated.of(1, 0.1);
        assertEquals(0, input.minus(input).map(Math::sqrt).uncertainty());
    }

    @Property(seed = "26", tries = 2000)
    void anyScaleAndAnyOffset(@ForAll Random random) {
        double scale = Math.pow(10, random.nextInt(61) - 30);
        double offset = random.nextBoolean() ? 0 : Math.pow(10, random.nextInt(9));
        double x = 0.1 + random.nextDouble();
        double uncertainty = scale * Math.pow(10, -random.nextInt(14));
        assertSlope(Math.cos(x) / scale, t -> offset + Math.sin(t / scale), x * scale, uncertainty);
        assertSlope(Math.exp(x) / scale, t -> offset + Math.exp(t / scale), x * scale, uncertainty);
        assertSlope(1 / (x * scale), t -> offset + Math.log(t), x * scale, uncertainty);
    }
}
