package org.mensura.core;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.lessThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.mensura.core.Refusals.assertRefused;
import static org.mensura.core.TestUnits.CELSIUS;
import static org.mensura.core.TestUnits.DBM;
import static org.mensura.core.TestUnits.DBW;
import static org.mensura.core.TestUnits.DELTA_CELSIUS;
import static org.mensura.core.TestUnits.HOUR;
import static org.mensura.core.TestUnits.KELVIN;
import static org.mensura.core.TestUnits.KILOGRAM;
import static org.mensura.core.TestUnits.KILOGRAM_FORCE;
import static org.mensura.core.TestUnits.KILOMETRE;
import static org.mensura.core.TestUnits.METRE;
import static org.mensura.core.TestUnits.MINUTE;
import static org.mensura.core.TestUnits.NEWTON_METRE;
import static org.mensura.core.TestUnits.PASCAL;
import static org.mensura.core.TestUnits.PSIG;
import static org.mensura.core.TestUnits.REVOLUTION_PER_MINUTE;
import static org.mensura.core.TestUnits.SECOND;
import static org.mensura.core.TestUnits.WATT;
import static org.mensura.core.TestUnits.milli;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mensura.api.ErrorKind;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.quantity.AngularVelocity;
import org.mensura.core.quantity.GaugePressure;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Power;
import org.mensura.core.quantity.PowerLevel;
import org.mensura.core.quantity.Ratio;
import org.mensura.core.quantity.SoundPressureLevel;
import org.mensura.core.quantity.Time;
import org.mensura.core.quantity.Torque;
import org.mensura.core.quantity.Weight;

/** Places where one number type or one path could part from the others. */
class EdgesTest {
    @Test
    void anExactSumIsOnTheScaleOfItsPoint() {
        assertEquals(
                "25 °C",
                Measure.of(Rational.of(20), CELSIUS)
                        .movedBy(Measure.of(Rational.of(5), KELVIN))
                        .toString());
    }

    @Test
    void aRateTimesAUnitOfTimeIsStillADifference() {
        Quantity rise = Quantity.of(2, DELTA_CELSIUS.dividedBy(MINUTE).times(HOUR));
        assertEquals(120, rise.in(KELVIN));
        assertRefused(ErrorKind.POINT, () -> rise.in(CELSIUS));
    }

    @Test
    void scalesOfOneNameUseTheirOwnFunctions() {
        PointScale<?> doubled = METRE.named("mark").buildFunction(x -> 2 * x, x -> x / 2);
        PointScale<?> tripled = METRE.named("mark").buildFunction(x -> 3 * x, x -> x / 3);
        assertEquals(
                List.of(10.0, 15.0),
                List.of(
                        Quantity.of(5, doubled).in(METRE),
                        Quantity.of(5, tripled).in(METRE)));
        assertEquals(doubled.named("copy").build(), doubled.named("copy").build());
    }

    @ParameterizedTest
    @CsvSource({"1e-12, 1", "0, 1", "1e-300, 1", "1e-12, 1e-15", "30, 1"})
    void anUncertaintySurvivesALevelNearZero(double level, double spread) {
        Uncertain power =
                Measure.of(Uncertain.of(level, spread), DBM).as(milli(WATT)).value();
        assertEquals(1, power.uncertainty() / (spread * Math.pow(10, level / 10) * Math.log(10) / 10), 1e-7);
    }

    @Test
    void oneLevelIsEqualInEveryScale() {
        for (int n = -100; n <= 100; n++) {
            assertEquals(PowerLevel.of(n, DBM), PowerLevel.of(n - 30, DBW));
            assertEquals(Measure.of(n, DBM), Measure.of(n - 30, DBW));
            assertEquals(Measure.of(n, DBM).hashCode(), Measure.of(n - 30, DBW).hashCode());
            assertEquals(1, PowerLevel.of(n, DBM).in(WATT) / Math.pow(10, (n - 30) / 10.0), 1e-14);
        }
        assertEquals(
                List.of(0.0, Double.POSITIVE_INFINITY),
                List.of(
                        PowerLevel.of(-1e6, DBM).in(WATT),
                        PowerLevel.of(1e6, DBM).in(WATT)));
    }

    @Test
    void aColumnCountsTheRadianAsOneOnlyByALaw() {
        QuantityColumn<Torque> torques = QuantityColumn.of(Torque.SPEC, NEWTON_METRE, 30);
        QuantityColumn<AngularVelocity> speeds = QuantityColumn.of(AngularVelocity.SPEC, REVOLUTION_PER_MINUTE, 60);
        assertEquals(60 * Math.PI, torques.times(speeds, Power.SPEC).get(0).in(WATT), 1e-12);
        assertRefused(ErrorKind.DIMENSION, () -> speeds.times(QuantityColumn.of(Time.SPEC, SECOND, 1), Ratio.SPEC));
    }

    @Test
    void aPointIsNoLevelAndALevelNoPoint() {
        assertRefused(
                ErrorKind.KIND,
                () -> GaugePressure.scale(PASCAL.named("dB re 1 Pa").buildAmplitudeLevel()));
        assertRefused(ErrorKind.KIND, () -> SoundPressureLevel.scale(PSIG));
    }

    @Test
    void measuresOfAnySizeCompare() {
        Measure<BigDecimal, Length> tiny = Measure.of(new BigDecimal("1e-20000"), METRE);
        Measure<BigDecimal, Length> same = Measure.of(new BigDecimal("1e-20003"), KILOMETRE);
        assertEquals(List.of(tiny, tiny.hashCode()), List.of(same, same.hashCode()));
        assertNotEquals(tiny, Measure.of(new BigDecimal("2e-20000"), METRE));
        assertThat(tiny.compareTo(Measure.of(BigDecimal.ONE, METRE)), lessThan(0));
        assertEquals(Set.of(Measure.of(1_000_000, DBM)), Set.of(Measure.of(999_970, DBW)));
        for (BigDecimal far :
                List.of(new BigDecimal("1e2000000000"), new BigDecimal("1e-20000"), new BigDecimal("1e30"))) {
            for (Unit<?> unit : List.of(METRE, CELSIUS, DBM)) {
                assertEquals(1, new HashSet<>(List.of(Measure.of(far, unit), Measure.of(far, unit))).size());
            }
        }
    }

    @Test
    void aNegatedDecimalKeepsItsScale() {
        assertEquals(
                "-1.50 m", Measure.of(new BigDecimal("1.50"), METRE).negated().toString());
    }

    @Test
    void aKilogramWeighsOneKilogramForce() {
        Weight weight = Mass.of(1, KILOGRAM).weight(1);
        assertEquals(List.of(1.0, "9.80665 N"), List.of(weight.in(KILOGRAM_FORCE), weight.toString()));
    }

    @Test
    void aSpecificationRefusesAFactoryOfAnotherType() {
        assertRefused(ErrorKind.DIMENSION, () -> QuantitySpec.of("x", SECOND, Length::of));
    }
}
