package org.mensura.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UnitTest {
    private static final Unit<?> METRE =
            Unit.define("metre", Dimension.LENGTH, ExactNumber.ONE).symbol("m").buildPrefixable(PrefixPolicy.DECIMAL);
    private static final Unit<?> KILOGRAM = Unit.define("kilogram", Dimension.MASS, ExactNumber.ONE)
            .symbol("kg")
            .build();
    private static final Unit<?> SECOND =
            Unit.define("second", Dimension.TIME, ExactNumber.ONE).symbol("s").build();

    @Test
    void productsHaveANormalForm() {
        assertEquals(KILOGRAM.times(METRE), METRE.times(KILOGRAM));
        assertEquals(KILOGRAM.times(METRE).hashCode(), METRE.times(KILOGRAM).hashCode());
        assertEquals(METRE, METRE.times(SECOND).dividedBy(SECOND));
        assertEquals(METRE, METRE.pow(2).root(2));
        assertEquals(Unit.ONE, METRE.dividedBy(METRE));
        assertEquals(METRE.times(6), METRE.times(2).times(3));
        assertEquals("kg·m/s²", METRE.dividedBy(SECOND.pow(2)).times(KILOGRAM).symbol());
    }

    @Test
    void aCopyKeepsItsSizeButIsAnotherUnit() {
        Unit<?> klik = METRE.times(1000).named("klik").build();
        assertEquals(
                List.of("kliks", Dimension.LENGTH, ExactNumber.of(1000)),
                List.of(klik.plural(), klik.dimension(), klik.scale()));
        assertNotEquals(METRE.times(1000), klik);
    }

    @Test
    void prefixesFollowThePolicy() {
        assertEquals("mym", METRE.withPrefix(Prefix.decimal("myria", "my", 4)).symbol());
        assertThrows(UnitException.class, () -> METRE.withPrefix(Prefix.binary("kibi", "Ki", 10)));
        assertThrows(UnitException.class, () -> KILOGRAM.withPrefix(Prefix.decimal("kilo", "k", 3)));
    }

    @Test
    void dimensionsAreOpenAndTakeRoots() {
        Dimension rate = Dimension.base("apple").dividedBy(Dimension.TIME.pow(Rational.of(1, 2)));
        assertEquals(Map.of("apple", Rational.ONE, "time", Rational.of(-1, 2)), rate.exponents());
    }

    @Test
    void scalesAreNotAmounts() {
        PointScale<?> square = METRE.named("square scale").buildFunction(x -> x * x, Math::sqrt);
        assertEquals(9, square.toBase(3));
        assertEquals(7, METRE.named("above five").buildOffset(Rational.of(5)).toBase(2));
        assertEquals(
                ErrorKind.POINT,
                assertThrows(UnitException.class, () -> square.times(METRE)).kind());
    }
}
