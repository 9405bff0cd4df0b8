package org.mensura.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mensura.imperial.Imperial.FAHRENHEIT;
import static org.mensura.si.SI.CELSIUS;
import static org.mensura.si.SI.CENTIMETRE;
import static org.mensura.si.SI.DBM;
import static org.mensura.si.SI.DECIBEL;
import static org.mensura.si.SI.KELVIN;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.MILLIMETRE;
import static org.mensura.si.SI.VOLT;
import static org.mensura.tests.Refusals.assertRefused;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mensura.api.ErrorKind;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.Converter;
import org.mensura.core.Correlated;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Range;
import org.mensura.core.Typed;
import org.mensura.core.TypedQuantity;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.TemperatureDifference;
import org.mensura.core.quantity.Time;
import org.mensura.core.quantity.Voltage;
import org.mensura.tests.Fixtures;

/** A bound is met by what was written. Exact decimals say where each bound is. */
@SuppressWarnings({"unchecked", "rawtypes"})
class BoundsTest {
    private static final BigDecimal A_LITTLE = new BigDecimal("1e-9");

    @Test
    void theExamples() {
        Length gap = Length.of(0.7, CENTIMETRE);
        assertTrue(gap.isBetween(Length.of(7, MILLIMETRE), Length.of(9, MILLIMETRE)));
        assertTrue(gap.isBetween(Length.of(7, MILLIMETRE), gap));
        assertTrue(gap.isLessThan(Length.of(7, MILLIMETRE)));
        assertTrue(Voltage.of(3.4, VOLT).isCloseTo(Voltage.of(3.3, VOLT), Voltage.of(0.1, VOLT)));
        assertTrue(Voltage.of(0.99, VOLT).isCloseTo(Voltage.of(1, VOLT), 0.01));
        assertTrue(Uncertain.of(3.4, 0.1).isConsistentWith(Uncertain.of(3.3, 0), 1));
        assertTrue(Correlated.of(3.4, 0.1).isConsistentWith(Correlated.of(3.3, 0), 1));
        assertTrue(Quantity.of(3.4, DBM).isCloseTo(Quantity.of(3.3, DBM), Quantity.of(0.1, DECIBEL)));
        assertFalse(Quantity.of(3.40001, DBM).isCloseTo(Quantity.of(3.3, DBM), Quantity.of(0.1, DECIBEL)));
    }

    /** Returns the double nearest to a decimal number of one unit, when that is written in another. */
    private static Quantity written(BigDecimal number, Unit<?> unit, Unit<?> other) {
        return Measure.of(Rational.of(number), unit).as(other).toQuantity();
    }

    @Test
    void everyTypeMeetsItsBoundsInEveryUnitAndNothingBeyondThem() throws Exception {
        Random random = new Random(1);
        for (Class<?> type : Fixtures.generated(Typed.class)) {
            QuantitySpec spec = Fixtures.specOf(type);
            List<Unit<?>> units = Chains.SEEDED.byType.get(type).stream()
                    .<Unit<?>>map(value -> ((Typed<?>) value).unit())
                    .filter(unit -> unit.dimension().equals(spec.dimension())
                            && unit.scale().isRational())
                    .filter(unit -> !(unit instanceof PointScale<?> scale) || scale.slope() == 1)
                    .toList();
            for (int i = 0; i < 12; i++) {
                Unit<?> unit = units.get(random.nextInt(units.size()));
                Unit<?> other = units.get(random.nextInt(units.size()));
                if (Math.abs(Math.log10(unit.scale().dividedBy(other.scale()).toDouble())) < 4
                        && converts(unit, other)) {
                    assertBounds(
                            spec,
                            unit,
                            other,
                            BigDecimal.valueOf(100 + random.nextInt(9900), 1),
                            BigDecimal.valueOf(1 + random.nextInt(99), 2));
                }
            }
        }
    }

    private static boolean converts(Unit<?> unit, Unit<?> other) {
        try {
            return Converter.between(unit, other) != null;
        } catch (UnitException otherKind) {
            return false;
        }
    }

    private static void assertBounds(
            QuantitySpec spec, Unit<?> unit, Unit<?> other, BigDecimal nominal, BigDecimal margin) {
        Quantity centre = written(nominal, unit, other);
        Quantity tolerance =
                Quantity.of(margin.doubleValue(), unit instanceof PointScale<?> scale ? scale.base() : unit);
        Quantity low = written(nominal.subtract(margin), unit, other);
        Quantity high = written(nominal.add(margin), unit, other);
        for (BigDecimal beyond :
                List.of(BigDecimal.ZERO, margin.multiply(A_LITTLE).movePointRight(5))) {
            for (BigDecimal number : List.of(
                    nominal.add(margin).add(beyond), nominal.subtract(margin).subtract(beyond))) {
                Quantity value = Quantity.of(number.doubleValue(), unit);
                Typed typed = (Typed) value.as(spec);
                List<Boolean> answers = new ArrayList<>(List.of(
                        value.isBetween(low, high),
                        Range.of(low, high).contains(value),
                        Range.around(centre, tolerance).contains(value),
                        value.isCloseTo(centre, tolerance),
                        centre.isCloseTo(value, tolerance),
                        typed.isBetween((Typed) low.as(spec), (Typed) high.as(spec))));
                if (typed instanceof TypedQuantity amount) {
                    TypedQuantity middle = (TypedQuantity) centre.as(spec);
                    TypedQuantity half = (TypedQuantity) tolerance.as(spec);
                    answers.add(amount.isCloseTo(middle, half));
                    answers.add(amount.isBetween(middle.minus(half), middle.plus(half)));
                }
                assertEquals(
                        Set.of(beyond.signum() == 0),
                        Set.copyOf(answers),
                        value + " beside " + centre + " ± " + tolerance + answers);
            }
        }
    }

    @Test
    void pointsMeetAToleranceOnAnyScale() {
        for (int tenths = -400; tenths <= 1000; tenths++) {
            BigDecimal celsius = BigDecimal.valueOf(tenths, 1);
            Temperature reading =
                    Temperature.of(celsius.add(new BigDecimal("0.1")).doubleValue(), CELSIUS);
            for (Unit<?> scale : List.of(CELSIUS, FAHRENHEIT, KELVIN)) {
                Temperature target = Temperature.from(written(celsius, CELSIUS, scale));
                assertTrue(reading.isCloseTo(target, TemperatureDifference.of(0.1, KELVIN)));
                assertTrue(target.isCloseTo(reading, TemperatureDifference.of(0.1, KELVIN)));
                assertFalse(reading.isCloseTo(target, TemperatureDifference.of(0.099999999999, KELVIN)));
            }
        }
    }

    @Test
    void wholeNumbersInOneUnitAreExact() {
        Time deadline = Time.parse("1700000000000000 µs");
        Time late = Time.parse("1700000000000001 µs");
        assertFalse(late.isBetween(Time.ZERO, deadline));
        assertFalse(late.isCloseTo(deadline, Time.ZERO));
        assertFalse(late.toQuantity().isCloseTo(deadline, Time.ZERO));
        assertFalse(Length.parse("1e308 km").isCloseTo(Length.parse("1.5e308 km"), 0.01));
    }

    @Test
    void zeroAndWhatIsNotFiniteAreExact() {
        Length one = Length.of(1, METRE);
        Length endless = Length.of(Double.POSITIVE_INFINITY, METRE);
        assertFalse(Length.of(-Double.MIN_VALUE, METRE).isBetween(Length.ZERO, one));
        assertFalse(endless.isBetween(one, Length.of(Double.MAX_VALUE, METRE)));
        assertTrue(endless.isBetween(one, endless));
        assertFalse(endless.isCloseTo(one, one));
        assertFalse(Length.of(Double.NaN, METRE).isBetween(Length.ZERO, endless));
        assertFalse(Length.of(Double.NaN, METRE).isCloseTo(one, endless));
        assertRefused(ErrorKind.ARITHMETIC, () -> one.isBetween(Length.of(1.00000000000001, METRE), one));
    }
}
