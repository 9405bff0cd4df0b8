package org.mensura.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mensura.core.Refusals.assertRefused;
import static org.mensura.core.TestUnits.CELSIUS;
import static org.mensura.core.TestUnits.CENTIMETRE;
import static org.mensura.core.TestUnits.DEGREE;
import static org.mensura.core.TestUnits.FAHRENHEIT;
import static org.mensura.core.TestUnits.FOOT;
import static org.mensura.core.TestUnits.HOUR;
import static org.mensura.core.TestUnits.INCH;
import static org.mensura.core.TestUnits.JOULE;
import static org.mensura.core.TestUnits.KILOMETRE;
import static org.mensura.core.TestUnits.METRE;
import static org.mensura.core.TestUnits.MILE;
import static org.mensura.core.TestUnits.MILLIMETRE;
import static org.mensura.core.TestUnits.MINUTE;
import static org.mensura.core.TestUnits.NEWTON_METRE;
import static org.mensura.core.TestUnits.SECOND;
import static org.mensura.core.TestUnits.SQUARE_FOOT;
import static org.mensura.core.TestUnits.YARD;

import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.mensura.api.ErrorKind;
import org.mensura.api.Unit;
import org.mensura.core.quantity.Angle;
import org.mensura.core.quantity.Area;
import org.mensura.core.quantity.Energy;
import org.mensura.core.quantity.Height;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Radius;
import org.mensura.core.quantity.Speed;
import org.mensura.core.quantity.Stress;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.Time;
import org.mensura.core.quantity.Torque;
import org.mensura.core.quantity.Velocity;
import org.mensura.core.quantity.Width;

class TypedQuantityTest {
    private static final Length MILE_LONG = Length.of(1, MILE);

    @Provide
    Arbitrary<Length> lengths() {
        return Combinators.combine(
                        Arbitraries.of(
                                0.0,
                                -0.0,
                                1.0,
                                3.0,
                                12.0,
                                36.0,
                                1000.0,
                                0.3048,
                                0.9144,
                                304.8,
                                0.001,
                                Double.NaN,
                                Double.POSITIVE_INFINITY),
                        Arbitraries.of(List.<Unit<Length>>of(METRE, KILOMETRE, MILLIMETRE, FOOT, INCH, YARD)))
                .as(Length::of);
    }

    @Property(seed = "6", tries = 20_000)
    void equalityOrderAndHashAgree(
            @ForAll("lengths") Length a, @ForAll("lengths") Length b, @ForAll("lengths") Length c) {
        assertEquals(a.equals(b), a.compareTo(b) == 0);
        assertEquals(a.equals(b), b.equals(a));
        assertEquals(Integer.signum(a.compareTo(b)), -Integer.signum(b.compareTo(a)));
        assertTrue(!a.equals(b) || a.hashCode() == b.hashCode());
        assertTrue(!(a.equals(b) && b.equals(c)) || a.equals(c));
        assertTrue(!(a.compareTo(b) <= 0 && b.compareTo(c) <= 0) || a.compareTo(c) <= 0);
        assertEquals(a.equals(b), a.toQuantity().equals(b.toQuantity()));
    }

    @Test
    void equalityGoesByTheAmountAndTheType() {
        assertEquals(Length.of(1, KILOMETRE), Length.of(1000, METRE));
        assertEquals(Length.of(2, METRE), Height.of(2, METRE));
        assertEquals(Temperature.of(0, CELSIUS), Temperature.of(32, FAHRENHEIT));
        assertNotEquals(Energy.of(1, JOULE), Torque.of(1, NEWTON_METRE));
    }

    @Test
    void arithmeticKeepsTheLeftUnit() {
        assertEquals("6 in", Length.of(6, INCH).toString());
        assertEquals("1.5 ft", Length.of(1, FOOT).plus(Length.of(6, INCH)).toString());
        assertEquals("-6 in", Length.of(6, INCH).minus(Length.of(1, FOOT)).toString());
        assertEquals("3 mi", MILE_LONG.negated().abs().times(6).dividedBy(2).toString());
        assertEquals(5280, MILE_LONG.dividedBy(Length.of(1, FOOT)));
        assertEquals("3 ft", Area.of(9, SQUARE_FOOT).sqrt().toString());
    }

    @Test
    void comparesAndClamps() {
        Length km = Length.of(1, KILOMETRE);
        assertEquals(
                List.of(true, true, false, false, false, true),
                List.of(
                        km.isLessThan(MILE_LONG),
                        km.isAtMost(MILE_LONG),
                        km.isGreaterThan(MILE_LONG),
                        km.isAtLeast(MILE_LONG),
                        km.isEqualTo(MILE_LONG),
                        km.isNotEqualTo(MILE_LONG)));
        assertTrue(km.isCloseTo(MILE_LONG, Length.of(610, METRE)));
        assertFalse(km.isCloseTo(MILE_LONG, Length.of(609, METRE)));
        assertSame(km, km.min(MILE_LONG));
        assertSame(MILE_LONG, km.max(MILE_LONG));
        assertSame(MILE_LONG, Length.of(9, KILOMETRE).clamp(km, MILE_LONG));
        assertRefused(ErrorKind.ARITHMETIC, () -> km.clamp(MILE_LONG, km));
    }

    @Test
    void roundsAndFormatsInAStatedUnit() {
        assertEquals("2 km", MILE_LONG.roundedTo(KILOMETRE).toString());
        assertEquals(
                "1.6 km", MILE_LONG.roundedTo(KILOMETRE, 2, RoundingMode.DOWN).toString());
        assertEquals("1.610 km", Length.of(1610, METRE).format(KILOMETRE, 3));
    }

    @Test
    void sumsAreCompensated() {
        List<Length> lengths = List.of(
                Length.of(1e16, METRE), Length.of(100, CENTIMETRE), Length.of(-1e16, METRE), Length.of(1, METRE));
        assertEquals("2 m", Length.sum(lengths).toString());
        assertEquals("0.5 m", Length.mean(lengths).toString());
        assertEquals("2 m", lengths.parallelStream().collect(Length.summing()).toString());
        assertRefused(ErrorKind.ARITHMETIC, () -> Length.mean(List.of()));
    }

    @Test
    void anglesHaveTrigonometry() {
        assertEquals(
                List.of(0.5, 0.0, 1.0),
                List.of(
                        Angle.of(30, DEGREE).sin(),
                        Angle.of(90, DEGREE).cos(),
                        Angle.of(45, DEGREE).tan()));
        assertEquals(45, Angle.atan2(Length.of(1, FOOT), Length.of(12, INCH)).in(DEGREE), 1e-13);
    }

    @Test
    void specificationsFormTrees() {
        assertTrue(Radius.SPEC.isKindOf(Length.SPEC));
        assertFalse(Radius.SPEC.isKindOf(Height.SPEC));
        assertEquals(Optional.of("length / time"), Speed.SPEC.equation());
        assertEquals(
                List.of(QuantitySpec.Character.VECTOR, QuantitySpec.Character.TENSOR),
                List.of(Velocity.SPEC.character(), Stress.SPEC.character()));
        assertEquals(Length.class, Width.of(1, METRE).plus(Height.of(1, METRE)).getClass());
        assertEquals(Height.class, Height.SPEC.withUnit(FOOT).of(6).getClass());
    }

    @Test
    void timesBecomeDurationsOrOverflow() {
        assertEquals(Duration.ofMinutes(90), Time.of(1.5, HOUR).toDuration());
        assertEquals(Duration.ofNanos(2), Time.of(2.5e-9, SECOND).toDuration());
        assertEquals(
                Duration.ofNanos(333_333_333), Time.of(1, SECOND.dividedBy(3)).toDuration());
        assertEquals(Duration.ofMillis(-1500), Time.of(-1.5, SECOND).toDuration());
        assertEquals(Time.of(2, MINUTE), Time.of(Duration.ofSeconds(120)));
        assertRefused(ErrorKind.ARITHMETIC, () -> Time.of(1e19, SECOND).toDuration());
        assertRefused(ErrorKind.ARITHMETIC, () -> Time.of(Double.NaN, SECOND).toDuration());
    }
}
