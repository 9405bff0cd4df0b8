package org.mensura.tests.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mensura.imperial.Imperial.FAHRENHEIT;
import static org.mensura.imperial.Imperial.FOOT;
import static org.mensura.imperial.Imperial.INCH;
import static org.mensura.imperial.Imperial.SQUARE_INCH;
import static org.mensura.imperial.Imperial.YARD;
import static org.mensura.si.SI.CELSIUS;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.kilo;
import static org.mensura.tests.Refusals.assertRefused;

import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Unit;
import org.mensura.core.Measure;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Representation;
import org.mensura.core.TypedQuantity;
import org.mensura.core.quantity.Area;
import org.mensura.core.quantity.Length;
import org.mensura.parser.UnitParser;
import org.mensura.tests.Fixtures;

/** Extends the library from outside, through exported API alone. */
class ExtensionTest {
    private static final Unit<Apples> APPLE = (Unit<Apples>)
            Unit.define("apple", Dimension.base("apple"), ExactNumber.ONE).build();

    static final class Apples extends TypedQuantity<Apples> {
        static final QuantitySpec<Apples> SPEC = QuantitySpec.of("apples", APPLE, Apples::new);

        Apples(double value, Unit<Apples> unit) {
            super(value, unit);
        }

        @Override
        public QuantitySpec<Apples> spec() {
            return SPEC;
        }
    }

    static final class Wingspan extends Length {
        static final QuantitySpec<Wingspan> SPEC = Length.SPEC.child("wingspan", Wingspan::new);

        Wingspan(double value, Unit<Length> unit) {
            super(value, unit);
        }

        @Override
        public QuantitySpec<Wingspan> spec() {
            return SPEC;
        }
    }

    record Interval(double low, double high) {}

    static final class Intervals implements Representation<Interval> {
        @Override
        public Interval plus(Interval a, Interval b) {
            return new Interval(a.low + b.low, a.high + b.high);
        }

        @Override
        public Interval minus(Interval a, Interval b) {
            return new Interval(a.low - b.high, a.high - b.low);
        }

        @Override
        public Interval times(Interval a, Interval b) {
            return new Interval(a.low * b.low, a.high * b.high);
        }

        @Override
        public Interval dividedBy(Interval a, Interval b, MathContext context) {
            return new Interval(a.low / b.high, a.high / b.low);
        }

        @Override
        public Interval convert(Interval a, ExactNumber factor, ExactNumber offset, MathContext context) {
            return new Interval(
                    a.low * factor.toDouble() + offset.toDouble(), a.high * factor.toDouble() + offset.toDouble());
        }

        @Override
        public double toDouble(Interval a) {
            return (a.low + a.high) / 2;
        }
    }

    @Test
    void aNewUnitAndANewSpecification() {
        Unit<Length> klik = kilo(METRE).named("klik").build();
        assertEquals(2000, Length.of(2, klik).in(METRE));
        assertEquals(
                Wingspan.class, Fixtures.PARSER.parse("60 m", Wingspan.class).getClass());
    }

    @Test
    void aNewQuantityOnANewDimension() {
        Unit<Apples> carton = APPLE.times(48).named("carton").build();
        UnitParser parser = UnitParser.of(Fixtures.REGISTRY.with(APPLE).with(carton));
        assertEquals(
                100,
                parser.parse("2 cartons", Apples.class)
                        .plus(new Apples(4, APPLE))
                        .in(APPLE),
                1e-13);
        assertRefused(ErrorKind.DIMENSION, () -> parser.parse("2 kg", Apples.class));
    }

    @Test
    void aNewNumberType() {
        Intervals intervals = new Intervals();
        Measure<Interval, Length> gap = Measure.of(new Interval(1, 2), FOOT, intervals);
        assertEquals(
                new Interval(48, 96),
                gap.plus(Measure.of(new Interval(1, 2), YARD, intervals)).in(INCH));
        assertEquals(new Interval(144, 576), gap.pow(2).as(Area.SPEC).in(SQUARE_INCH));
        assertEquals(
                new Interval(32, 212),
                Measure.of(new Interval(0, 100), CELSIUS, intervals).in(FAHRENHEIT));
    }
}
