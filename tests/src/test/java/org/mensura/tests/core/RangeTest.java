package org.mensura.tests.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mensura.currency.Currencies.EUR;
import static org.mensura.currency.Currencies.USD;
import static org.mensura.imperial.Imperial.FAHRENHEIT;
import static org.mensura.nonstandard.NonStandard.PH;
import static org.mensura.si.SI.CELSIUS;
import static org.mensura.si.SI.DBM;
import static org.mensura.si.SI.DECIBEL;
import static org.mensura.si.SI.DELTA_CELSIUS;
import static org.mensura.si.SI.GRAM;
import static org.mensura.si.SI.GRAY;
import static org.mensura.si.SI.KELVIN;
import static org.mensura.si.SI.KILOGRAM;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.MILLIMETRE;
import static org.mensura.si.SI.MILLIVOLT;
import static org.mensura.si.SI.MOLE_PER_LITRE;
import static org.mensura.si.SI.SIEVERT;
import static org.mensura.si.SI.VOLT;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Refusals.assertRefused;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mensura.api.ErrorKind;
import org.mensura.core.Quantity;
import org.mensura.core.Range;
import org.mensura.core.quantity.Acidity;
import org.mensura.core.quantity.Gain;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.PowerLevel;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.TemperatureDifference;
import org.mensura.core.quantity.Voltage;
import org.mensura.core.quantity.Width;

/** What a range holds. Whole numbers of millimetres say what the answer is. */
class RangeTest {
    /** The whole numbers that a range holds, in half millimetres. */
    private record Model(Range<Length> range, int from, int to) {}

    private static Length length(int millimetres, int way) {
        return Length.parse(BigDecimal.valueOf(millimetres, way % 4)
                + List.of(" mm", " cm", " dm", " m").get(way % 4));
    }

    private static Model model(Random random) {
        int low = random.nextInt(12) * 7;
        int high = low + random.nextInt(4) * 7;
        Length end = length(low, random.nextInt(4));
        return switch (random.nextInt(6)) {
            case 0 -> new Model(Range.atLeast(end), 2 * low, 1000);
            case 1 -> new Model(Range.greaterThan(end), 2 * low + 1, 1000);
            case 2 -> new Model(Range.atMost(end), -1000, 2 * low);
            case 3 -> new Model(Range.lessThan(end), -1000, 2 * low - 1);
            default -> new Model(Range.of(end, length(high, random.nextInt(4))), 2 * low, 2 * high);
        };
    }

    @Property(tries = 2000, seed = "1")
    void agreesWithWholeNumbersInAnyUnits(@ForAll long seed) {
        Random random = new Random(seed);
        Model first = model(random);
        Model second = model(random);
        int value = random.nextInt(15) * 7;
        Length sample = length(value, random.nextInt(4));
        String both = first + " and " + second + " and " + sample;
        assertEquals(first.from <= 2 * value && 2 * value <= first.to, first.range.contains(sample), both);
        assertEquals(first.from <= second.from && second.to <= first.to, first.range.encloses(second.range), both);
        assertEquals(first.from <= second.to && second.from <= first.to, first.range.overlaps(second.range), both);
        if (first.range.isInclusive()) {
            assertEquals(
                    Math.max(first.from, Math.min(first.to, 2 * value)) / 2.0,
                    first.range.clamp(sample).in(MILLIMETRE),
                    1e-9);
        }
    }

    @Test
    void itsEndsAndWidthAreTheNumbersThatWereWritten() {
        Range<Voltage> supply = Range.around(Voltage.of(3.3, VOLT), Voltage.of(100, MILLIVOLT));
        assertEquals("3.2 V .. 3.4 V", supply.toString());
        assertEquals("0.2 V", supply.width().toString());
        assertEquals("3.20 V .. 3.40 V", supply.format(end -> end.format(2)));
        Range<Temperature> room = Range.around(Temperature.of(68, FAHRENHEIT), TemperatureDifference.of(1, KELVIN));
        assertEquals("66.2 °F .. 69.8 °F", room.toString());
        assertEquals("3.6 Δ°F", room.width().toString());
        assertEquals(
                10,
                Range.of(Temperature.of(0, CELSIUS), Temperature.of(283.15, KELVIN))
                        .width()
                        .in(KELVIN));
        assertEquals(
                10,
                Range.of(Quantity.of(273.15, KELVIN), Quantity.of(10, CELSIUS))
                        .width()
                        .in(KELVIN));
        Quantity span = PARSER.parseRange("280-300 K", Temperature.class).width();
        assertEquals(20, span.in(KELVIN));
        assertRefused(ErrorKind.POINT, () -> span.to(CELSIUS));
        Range<Width> bore = Range.around(Width.of(10, MILLIMETRE), Length.of(0.1, MILLIMETRE));
        assertEquals(Width.class, bore.lower().orElseThrow().getClass());
        Range<Quantity> signal = Range.around(Quantity.of(-3, DBM), Gain.of(0.5, DECIBEL));
        assertEquals("-3.5 dBm .. -2.5 dBm", signal.toString());
        assertEquals("1 dB", signal.as(PowerLevel.class).width().toString());
    }

    @Test
    void aFallingScaleGoesByItsNumbers() {
        Range<Acidity> drinkable = Range.of(Acidity.of(6.5, PH), Acidity.of(8.5, PH));
        assertEquals(drinkable, Range.of(Acidity.of(8.5, PH), Acidity.of(6.5, PH)));
        assertEquals("6.5 pH .. 8.5 pH", drinkable.toString());
        assertTrue(drinkable.contains(Acidity.of(1e-7, MOLE_PER_LITRE)));
        assertEquals("6.5 pH", drinkable.clamp(Acidity.of(3, PH)).toString());
        Range<Acidity> acid = Range.lessThan(Acidity.of(7, PH));
        assertEquals(List.of(true, false), List.of(acid.contains(Acidity.of(3, PH)), acid.contains(Acidity.of(9, PH))));
        assertEquals("< 7 pH", acid.toString());
        assertTrue(acid.encloses(Range.atLeast(Acidity.of(1e-5, MOLE_PER_LITRE))));
        assertRefused(ErrorKind.POINT, drinkable::width);
    }

    @Test
    void refusesWhatHasNoAnswer() {
        Mass one = Mass.of(1, KILOGRAM);
        Mass nan = Mass.of(Double.NaN, GRAM);
        assertRefused(ErrorKind.ARITHMETIC, () -> Range.of(one, Mass.of(1, GRAM)));
        assertRefused(ErrorKind.ARITHMETIC, () -> Range.atMost(nan));
        assertRefused(ErrorKind.ARITHMETIC, () -> Range.of(one, one.dividedBy(0)));
        assertRefused(ErrorKind.ARITHMETIC, () -> Range.around(one, one.negated()));
        assertRefused(ErrorKind.ARITHMETIC, () -> Range.atMost(one).width());
        assertRefused(ErrorKind.ARITHMETIC, () -> Range.lessThan(one).clamp(one));
        assertRefused(ErrorKind.DIMENSION, () -> Range.of(Money.of(1, USD), Money.of(2, EUR)));
        assertRefused(
                ErrorKind.DIMENSION, () -> Range.atMost(Money.of(1, USD)).overlaps(Range.atMost(Money.of(2, EUR))));
        assertRefused(ErrorKind.DIMENSION, () -> Range.atMost(one.toQuantity()).contains(Quantity.of(1, METRE)));
        assertRefused(ErrorKind.KIND, () -> Range.of(Quantity.of(1, GRAY), Quantity.of(2, SIEVERT)));
        assertRefused(ErrorKind.POINT, () -> Range.of(Quantity.of(1, DELTA_CELSIUS), Quantity.of(2, CELSIUS)));
        assertRefused(ErrorKind.POINT, () -> Range.around(Quantity.of(20, CELSIUS), Quantity.of(2, CELSIUS)));
        assertFalse(Range.atLeast(one).contains(nan));
        assertSame(nan, Range.atLeast(one).clamp(nan));
    }
}
