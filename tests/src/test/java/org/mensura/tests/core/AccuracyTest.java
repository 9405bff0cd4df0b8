package org.mensura.tests.core;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mensura.imperial.Imperial.FAHRENHEIT;
import static org.mensura.imperial.Imperial.FOOT;
import static org.mensura.imperial.Imperial.INCH;
import static org.mensura.si.SI.CELSIUS;
import static org.mensura.si.SI.RADIAN;
import static org.mensura.tests.Fixtures.REGISTRY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.core.Converter;
import org.mensura.core.Quantity;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Temperature;
import org.mensura.tests.Fixtures;

class AccuracyTest {
    private static final MathContext FINE = new MathContext(120);
    private static final double[] SPECIAL = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0, 0.0};
    private static final List<Unit<?>> UNITS = Fixtures.everyUnit()
            .filter(unit -> !(unit instanceof PointScale<?> scale) || scale.shape() == PointScale.Shape.OFFSET)
            .toList();

    /** Returns every pair of named units that convert, and for each prefixed unit a few partners. */
    private static List<Converter> converters() {
        Random random = new Random(1);
        List<Converter> all = new ArrayList<>();
        for (List<Unit<?>> group : UNITS.stream()
                .collect(Collectors.groupingBy(unit -> unit.dimension().toString(), TreeMap::new, Collectors.toList()))
                .values()) {
            for (Unit<?> from : group) {
                for (Unit<?> to : group) {
                    boolean kinds = from.kind().isPresent()
                            && to.kind().isPresent()
                            && !from.kind().equals(to.kind());
                    boolean points = (from.isDifference() && to instanceof PointScale)
                            || (to.isDifference() && from instanceof PointScale);
                    if (!kinds
                            && !points
                            && ((from.prefix().isEmpty() && to.prefix().isEmpty())
                                    || random.nextInt(group.size()) == 0)) {
                        all.add(Converter.between(from, to));
                    }
                }
            }
        }
        return all;
    }

    private static final List<Converter> CONVERTERS = converters();

    private static BigDecimal step(Unit<?> unit) {
        return unit.scale()
                .toBigDecimal(FINE)
                .multiply(BigDecimal.valueOf(unit instanceof PointScale<?> scale ? scale.slope() : 1));
    }

    private static BigDecimal origin(Unit<?> unit) {
        return unit instanceof PointScale<?> scale ? scale.origin().toBigDecimal(FINE) : BigDecimal.ZERO;
    }

    private static void assertAccurate(double value, Converter converter, double actual) {
        BigDecimal exact = new BigDecimal(value)
                .multiply(step(converter.from()))
                .add(origin(converter.from()).subtract(origin(converter.to())))
                .divide(step(converter.to()), FINE);
        double nearest = exact.doubleValue();
        boolean cancelled = converter.to() instanceof PointScale || converter.from() instanceof PointScale
                ? Math.abs(nearest) < 1e-60 && Math.abs(value) > 1e-20
                : false;
        if (cancelled) {
            assertEquals(0, actual, 0, () -> value + " " + converter);
        } else if (Double.isFinite(nearest) && Math.abs(nearest) >= Double.MIN_NORMAL) {
            double ulps = new BigDecimal(actual)
                    .subtract(exact)
                    .abs()
                    .divide(new BigDecimal(Math.ulp(nearest)), MathContext.DECIMAL64)
                    .doubleValue();
            assertTrue(ulps <= 0.501, () -> value + " " + converter + " is " + ulps + " ulp out");
        }
    }

    @Test
    void everyPairIsWithinHalfAnUlp() {
        Random random = new Random(2);
        assertThat(CONVERTERS.size(), greaterThan(20_000));
        for (Converter converter : CONVERTERS) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(12) - 4);
            assertAccurate(value, converter, converter.convert(value));
        }
    }

    @Property(seed = "3", tries = 5000)
    void anyDoubleIsWithinHalfAnUlp(@ForAll Random random) {
        double value = Double.longBitsToDouble(random.nextLong());
        Converter converter = CONVERTERS.get(random.nextInt(CONVERTERS.size()));
        Assume.that(Double.isFinite(value));
        assertAccurate(value, converter, converter.convert(value));
        if (!(converter.from() instanceof PointScale) && !(converter.to() instanceof PointScale)) {
            assertAccurate(value, converter, ((Unit) converter.from()).convert(value, converter.to()));
        }
    }

    @Test
    void offsetsStayAccurateWhereTheyCancel() {
        for (Converter converter : CONVERTERS) {
            if (converter.from() instanceof PointScale || converter.to() instanceof PointScale) {
                double zero = converter.inverse().convert(0);
                for (double value : new double[] {zero, Math.nextUp(zero), Math.nextDown(zero), zero + 1e-9}) {
                    assertAccurate(value, converter, converter.convert(value));
                }
            }
        }
    }

    @Test
    void specialValuesPassThrough() {
        for (Converter converter : CONVERTERS) {
            boolean linear = !(converter.from() instanceof PointScale) && !(converter.to() instanceof PointScale);
            double[] array = SPECIAL.clone();
            converter.convert(array);
            for (int i = 0; i < (linear ? SPECIAL.length : 3); i++) {
                double expected = linear
                        ? SPECIAL[i]
                        : SPECIAL[i]
                                * step(converter.from()).signum()
                                * step(converter.to()).signum();
                assertEquals(expected, converter.convert(SPECIAL[i]), converter::toString);
                assertEquals(expected, array[i], converter::toString);
            }
        }
    }

    @Property(seed = "4")
    void arraysMatchSingleValues(@ForAll Random random) {
        Converter converter = CONVERTERS.get(random.nextInt(CONVERTERS.size()));
        double[] source = DoubleStream.concat(
                        Arrays.stream(SPECIAL), random.longs(40).mapToDouble(Double::longBitsToDouble))
                .toArray();
        double[] target = new double[source.length];
        float[] floats = new float[source.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) source[i];
        }
        converter.convert(source, target);
        converter.convert(floats);
        for (int i = 0; i < source.length; i++) {
            double single = converter.convert(source[i]);
            assertEquals(single, target[i], Math.abs(single) < 1e-299 ? Math.ulp(single) : 0, converter::toString);
            assertEquals((float) converter.convert((float) source[i]), floats[i]);
        }
    }

    @Test
    void rangesMayOverlapAndABadOneChangesNothing() {
        Converter converter = Converter.between(FOOT, INCH);
        double[] values = {1, 2, 3, 4};
        converter.convert(values, 0, values, 1, 3);
        assertArrayEquals(new double[] {1, 12, 24, 36}, values);
        assertThrows(IndexOutOfBoundsException.class, () -> converter.convert(values, 0, values, 0, 5));
        assertArrayEquals(new double[] {1, 12, 24, 36}, values);
    }

    @Test
    void roundFiguresAreExact() {
        assertEquals(1, Length.of(12, INCH).in(FOOT));
        assertEquals(0, Temperature.of(32, FAHRENHEIT).in(CELSIUS));
        assertEquals(Math.PI, Quantity.of(180, REGISTRY.unit("deg")).in(RADIAN));
    }
}
