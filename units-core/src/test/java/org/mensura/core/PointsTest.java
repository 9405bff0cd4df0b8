package org.mensura.core;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.mensura.core.Refusals.assertRefused;
import static org.mensura.core.TestUnits.CELSIUS;
import static org.mensura.core.TestUnits.DBM;
import static org.mensura.core.TestUnits.DBW;
import static org.mensura.core.TestUnits.DECIBEL;
import static org.mensura.core.TestUnits.DELISLE;
import static org.mensura.core.TestUnits.DELTA_CELSIUS;
import static org.mensura.core.TestUnits.DELTA_FAHRENHEIT;
import static org.mensura.core.TestUnits.ELECTRONVOLT;
import static org.mensura.core.TestUnits.FAHRENHEIT;
import static org.mensura.core.TestUnits.FOOT;
import static org.mensura.core.TestUnits.GRAM;
import static org.mensura.core.TestUnits.HERTZ;
import static org.mensura.core.TestUnits.KELVIN;
import static org.mensura.core.TestUnits.KILOGRAM;
import static org.mensura.core.TestUnits.KILOMETRE_PER_LITRE;
import static org.mensura.core.TestUnits.LITRE;
import static org.mensura.core.TestUnits.LITRE_PER_100_KILOMETRES;
import static org.mensura.core.TestUnits.METRE;
import static org.mensura.core.TestUnits.NEPER;
import static org.mensura.core.TestUnits.PASCAL;
import static org.mensura.core.TestUnits.POUND;
import static org.mensura.core.TestUnits.POUND_FORCE;
import static org.mensura.core.TestUnits.PSIG;
import static org.mensura.core.TestUnits.REVOLUTION_PER_MINUTE;
import static org.mensura.core.TestUnits.SECOND;
import static org.mensura.core.TestUnits.VOLT;
import static org.mensura.core.TestUnits.WATT;
import static org.mensura.core.TestUnits.kilo;
import static org.mensura.core.TestUnits.nano;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mensura.api.ErrorKind;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.core.quantity.Altitude;
import org.mensura.core.quantity.Gain;
import org.mensura.core.quantity.GaugePressure;
import org.mensura.core.quantity.PowerLevel;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.TemperatureDifference;
import org.mensura.core.quantity.VoltageLevel;

class PointsTest {
    @Test
    void pointsAndDifferences() {
        Temperature room = Temperature.of(20, CELSIUS);
        assertEquals(
                "25 °C",
                room.plus(TemperatureDifference.of(9, DELTA_FAHRENHEIT)).toString());
        assertEquals("20 Δ°C", room.minus(Temperature.of(32, FAHRENHEIT)).toString());
        assertEquals("293.15 K", room.absolute().toString());
        assertEquals(101.325, GaugePressure.of(0, PSIG).in(kilo(PASCAL)));
        assertRefused(ErrorKind.POINT, () -> room.in(DELTA_CELSIUS));
        assertRefused(ErrorKind.POINT, () -> room.toQuantity().plus(room));
        assertRefused(ErrorKind.POINT, () -> room.as(TemperatureDifference.SPEC));
    }

    @Test
    void eachOfMoreTargetsThanAScaleRemembersHasItsOwnPlan() {
        PointScale<Temperature> from = Temperature.of(100, KELVIN).asOrigin("from", KELVIN);
        List<PointScale<Temperature>> targets = IntStream.range(0, 9)
                .mapToObj(origin -> Temperature.of(origin, KELVIN).asOrigin("to", KELVIN))
                .toList();
        for (int i = 0; i < 3 * targets.size(); i++) {
            int origin = i % targets.size();
            assertEquals(107 - origin, Temperature.of(7, from).in(targets.get(origin)));
            assertEquals(107, Temperature.of(7, from).in(KELVIN));
            assertRefused(ErrorKind.DIMENSION, () -> Quantity.of(7, from).in(PSIG));
        }
    }

    @Test
    void aScaleKeepsNoOtherScaleAlive() {
        PointScale<Temperature> kept = Temperature.of(1, KELVIN).asOrigin("kept", KELVIN);
        WeakReference<?> target = convertedTo(kept, 2);
        // The shared caches forget it.
        for (int round = 0; round < 200 && target.get() != null; round++) {
            for (int i = 0; i < 1000; i++) {
                convertedTo(CELSIUS, 3 + round * 1000 + i);
            }
            System.gc();
        }
        assertNull(target.get());
        assertEquals(1, Temperature.of(0, kept).in(KELVIN));
    }

    private static WeakReference<?> convertedTo(PointScale<Temperature> from, int origin) {
        PointScale<?> target = KELVIN.named("origin" + origin).buildOffset(Rational.of(origin));
        Quantity.of(0, from).in(target);
        return new WeakReference<>(target);
    }

    @Test
    void aDescendingScaleKeepsTheSignOfADifference() {
        assertEquals(
                100,
                Temperature.of(0, DELISLE).minus(Temperature.of(150, DELISLE)).in(KELVIN));
        assertEquals(
                135,
                Temperature.of(150, DELISLE)
                        .plus(TemperatureDifference.of(10, KELVIN))
                        .in(DELISLE));
    }

    @Test
    void usersDefineRelativeOrigins() {
        PointScale<Altitude> aboveRunway = Altitude.of(304.8, METRE).asOrigin("above runway", FOOT);
        assertEquals(1500, Altitude.of(500, aboveRunway).in(FOOT));
        assertEquals(
                100,
                Altitude.of(500, aboveRunway).minus(Altitude.of(1400, FOOT)).in(FOOT));
    }

    @Test
    void powersAndAmplitudesAreNeverConfused() {
        Gain gain = Gain.of(20, DECIBEL);
        assertEquals(100, PowerLevel.of(1, WATT).plus(gain).in(WATT), 1e-12);
        assertEquals(10, VoltageLevel.of(1, VOLT).plus(gain).in(VOLT), 1e-12);
        assertEquals("30 dB", PowerLevel.of(0, DBW).minus(PowerLevel.of(0, DBM)).toString());
        assertEquals(Math.E, Gain.of(1, NEPER).amplitudeRatio(), 1e-15);
    }

    @Test
    void equivalencesAreOptIn() {
        Quantity turning = Quantity.of(60, REVOLUTION_PER_MINUTE);
        assertThat(
                assertRefused(ErrorKind.DIMENSION, () -> turning.to(HERTZ))
                        .hint()
                        .orElseThrow(),
                containsString("cycles"));
        assertEquals(1, turning.to(HERTZ, Equivalence.CYCLES).value());
        assertEquals(
                2 * Math.PI, turning.to(SECOND.pow(-1), Equivalence.RADIANS).value());
        assertEquals(
                5,
                Quantity.of(20, KILOMETRE_PER_LITRE)
                        .to(LITRE_PER_100_KILOMETRES, Equivalence.RECIPROCAL)
                        .value());
        assertEquals(
                1239.841984,
                Quantity.of(1, ELECTRONVOLT)
                        .to(nano(METRE), Equivalence.SPECTRAL)
                        .value(),
                1e-6);
        assertEquals(
                1, Quantity.of(1, POUND).to(POUND_FORCE, Equivalence.GRAVITY).value());
        assertEquals(
                2000,
                Quantity.of(2, LITRE)
                        .to(GRAM, Equivalence.proportional("water", LITRE, KILOGRAM))
                        .value());
        assertRefused(ErrorKind.AMBIGUOUS, () -> turning.to(HERTZ, Equivalence.CYCLES.or(Equivalence.RADIANS)));
    }
}
