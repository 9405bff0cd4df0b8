package org.mensura.core;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mensura.core.Refusals.assertRefused;
import static org.mensura.core.TestUnits.CELSIUS;
import static org.mensura.core.TestUnits.CENTIMETRE;
import static org.mensura.core.TestUnits.DEGREE;
import static org.mensura.core.TestUnits.FAHRENHEIT;
import static org.mensura.core.TestUnits.FOOT;
import static org.mensura.core.TestUnits.INCH;
import static org.mensura.core.TestUnits.JOULE;
import static org.mensura.core.TestUnits.KELVIN;
import static org.mensura.core.TestUnits.KILOGRAM;
import static org.mensura.core.TestUnits.KILOMETRE;
import static org.mensura.core.TestUnits.KILOMETRE_PER_HOUR;
import static org.mensura.core.TestUnits.METRE;
import static org.mensura.core.TestUnits.METRE_PER_SECOND;
import static org.mensura.core.TestUnits.NEWTON;
import static org.mensura.core.TestUnits.NEWTON_METRE;
import static org.mensura.core.TestUnits.PASCAL;
import static org.mensura.core.TestUnits.RADIAN;
import static org.mensura.core.TestUnits.SQUARE_FOOT;
import static org.mensura.core.TestUnits.US_DOLLAR;
import static org.mensura.core.TestUnits.YARD;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.mensura.api.ErrorKind;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.quantity.Area;
import org.mensura.core.quantity.DirectionVector;
import org.mensura.core.quantity.DisplacementVector;
import org.mensura.core.quantity.ForceVector;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.PositionVector;
import org.mensura.core.quantity.Ratio;
import org.mensura.core.quantity.StressTensor;
import org.mensura.core.quantity.TorqueVector;
import org.mensura.core.quantity.TractionVector;
import org.mensura.core.quantity.Work;

class MeasureTest {
    private static final BigDecimal METRES_IN_A_YARD = new BigDecimal("0.9144");

    @Property(seed = "7")
    void longsRoundAsAskedOrRefuse(@ForAll long yards, @ForAll RoundingMode mode) {
        BigDecimal exact = BigDecimal.valueOf(yards).multiply(METRES_IN_A_YARD);
        if (mode == RoundingMode.UNNECESSARY && exact.stripTrailingZeros().scale() > 0) {
            assertRefused(ErrorKind.ARITHMETIC, () -> Measure.of(yards, YARD).in(METRE));
        } else {
            assertEquals(
                    exact.setScale(0, mode).longValueExact(),
                    Measure.of(yards, YARD).in(METRE, mode));
        }
    }

    @Property(seed = "8")
    void decimalsAreExactOrRoundedOnce(@ForAll BigDecimal value, @ForAll @IntRange(min = 1, max = 40) int digits) {
        MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
        assertEquals(
                0,
                value.multiply(METRES_IN_A_YARD)
                        .compareTo(Measure.of(value, YARD).in(METRE)));
        assertEquals(
                0,
                value.divide(METRES_IN_A_YARD, context)
                        .compareTo(Measure.of(value, METRE).in(YARD, context)));
    }

    @Property(seed = "9")
    void fractionsAreExact(@ForAll int top, @ForAll @IntRange(min = 1) int bottom) {
        assertEquals(
                Rational.of(9L * top + 160L * bottom, 5L * bottom),
                Measure.of(Rational.of(top, bottom), CELSIUS).in(FAHRENHEIT));
        assertEquals(
                Rational.of(5L * top, 18L * bottom),
                Measure.of(Rational.of(top, bottom), KILOMETRE_PER_HOUR).in(METRE_PER_SECOND));
    }

    @Property(seed = "10")
    void uncertaintiesAddInQuadrature(
            @ForAll @DoubleRange(min = 1, max = 100) double x, @ForAll @DoubleRange(min = 1, max = 100) double y) {
        Measure<Uncertain, Length> a = Measure.of(Uncertain.of(x, 0.03 * x), FOOT);
        Measure<Uncertain, Length> b = Measure.of(Uncertain.of(y, 0.04 * y), YARD);
        assertEquals(Math.hypot(0.03 * x, 0.12 * y), a.minus(b).value().uncertainty(), 1e-12);
        assertEquals(0.05 * 3 * x * y, a.times(b).as(SQUARE_FOOT).value().uncertainty(), 1e-10);
        assertEquals(0.05 * x / y, a.dividedBy(b).value().uncertainty(), 1e-12);
        assertEquals(0.06 * x * x, a.pow(2).value().uncertainty(), 1e-10);
    }

    @Property(seed = "21")
    void decimalsCompareExactlyAcrossUnits(@ForAll BigDecimal yards, @ForAll @IntRange(min = -1, max = 1) int order) {
        BigDecimal metres = yards.multiply(new BigDecimal("0.9144")).subtract(BigDecimal.valueOf(order, 45));
        assertEquals(order, Measure.of(yards, YARD).compareTo(Measure.of(metres, METRE)));
        assertEquals(order == 0, Measure.of(yards, YARD).equals(Measure.of(metres, METRE)));
    }

    @Test
    void nothingIsLostUnseen() {
        assertEquals(
                1_828_800_000_000_000_000L,
                Measure.of(2_000_000_000_000_000_000L, YARD).in(METRE));
        assertRefused(
                ErrorKind.ARITHMETIC, () -> Measure.of(Long.MAX_VALUE, YARD).in(FOOT, RoundingMode.DOWN));
        assertRefused(
                ErrorKind.ARITHMETIC, () -> Measure.of(Long.MAX_VALUE, YARD).plus(Measure.of(1, YARD)));
        assertThat(
                assertRefused(
                                ErrorKind.ARITHMETIC,
                                () -> Measure.of(BigDecimal.ONE, METRE).in(FOOT))
                        .getMessage(),
                containsString("MathContext"));
        assertRefused(
                ErrorKind.ARITHMETIC, () -> Measure.of(Rational.ONE, DEGREE).in(RADIAN));
        assertEquals(
                "4.00 USD",
                Measure.of(new BigDecimal("1.50"), US_DOLLAR)
                        .plus(Measure.of(new BigDecimal("2.50"), US_DOLLAR))
                        .toString());
    }

    @Test
    void theUncertaintyOfAPointIsADifference() {
        assertEquals(
                Uncertain.of(68, 1.8), Measure.of(Uncertain.of(20, 1), CELSIUS).in(FAHRENHEIT));
        assertRefused(ErrorKind.POINT, () -> Measure.of(20, CELSIUS).plus(Measure.of(1, CELSIUS)));
        assertEquals(
                "15 Δ°C",
                Measure.of(20, CELSIUS)
                        .differenceFrom(Measure.of(41, FAHRENHEIT))
                        .toString());
        assertEquals(
                "25 °C", Measure.of(20, CELSIUS).movedBy(Measure.of(5, KELVIN)).toString());
    }

    @Test
    void comparesWithinTheUncertainty() {
        Measure<Uncertain, Length> measured = Measure.of(Uncertain.of(100, 3), CENTIMETRE);
        assertTrue(measured.isConsistentWith(Measure.of(Uncertain.of(1.09, 0.04), METRE), 2));
        assertFalse(measured.isConsistentWith(Measure.of(Uncertain.of(1.11, 0.04), METRE), 2));
        assertEquals(Measure.of(1, KILOMETRE), Measure.of(1000, METRE));
    }

    @Test
    void vectorsAndTensors() {
        ForceVector force = ForceVector.of(0, 3, 4, NEWTON);
        assertEquals("5 N", force.magnitude().toString());
        assertEquals(Work.of(8, JOULE), force.dot(DisplacementVector.of(1, 0, 2, METRE)));
        assertEquals(
                TorqueVector.of(0, -8, 6, NEWTON_METRE),
                PositionVector.of(200, 0, 0, CENTIMETRE).cross(force));
        StressTensor stress = StressTensor.of(new double[][] {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}, PASCAL);
        assertEquals(
                TractionVector.of(2, 5, 8, PASCAL),
                stress.dot(DirectionVector.of(0, 1, 0, Ratio.SPEC.referenceUnit())));
        assertEquals(
                List.of("15 Pa", "4 Pa"),
                List.of(stress.trace().toString(), stress.transposed().get(0, 1).toString()));
    }

    static final class MassVector extends QuantityVector<MassVector, Mass> {
        MassVector(double[] values, Unit<Mass> unit) {
            super(Mass.SPEC, Mass.SPEC, values, unit);
        }

        @Override
        protected MassVector create(double[] values, Unit<Mass> unit) {
            return new MassVector(values, unit);
        }
    }

    @Test
    void aScalarHasNoVector() {
        assertRefused(ErrorKind.KIND, () -> new MassVector(new double[3], KILOGRAM));
    }

    @Test
    void columnsAndAccumulators() {
        QuantityColumn<Length> legs = QuantityColumn.of(Length.SPEC, FOOT, 1, 3, 5);
        assertArrayEquals(
                new double[] {24, 60, 96},
                legs.plus(QuantityColumn.of(Length.SPEC, INCH, 12, 24, 36)).in(INCH));
        assertEquals(
                "[9 ft, 3 ft, 1 ft, 5 ft, 2 ft]",
                List.of(legs.sum(), legs.mean(), legs.min(), legs.max(), legs.standardDeviation())
                        .toString());
        assertArrayEquals(new double[] {1, 9, 25}, legs.times(legs, Area.SPEC).in(SQUARE_FOOT));
        assertRefused(ErrorKind.DIMENSION, () -> legs.plus(QuantityColumn.of(Length.SPEC, FOOT, 1)));
        Accumulator<Length> total = Accumulator.of(Length.SPEC, METRE);
        for (int i = 0; i < 100_000; i++) {
            total.add(10, CENTIMETRE);
        }
        assertEquals(10_000, total.sum().in(METRE));
    }
}
