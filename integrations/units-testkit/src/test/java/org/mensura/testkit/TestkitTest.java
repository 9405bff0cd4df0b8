package org.mensura.testkit;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mensura.si.SI.GRAM;
import static org.mensura.si.SI.KILOMETRE;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.kilo;
import static org.mensura.testkit.QuantityMatchers.hasDimension;
import static org.mensura.testkit.QuantityMatchers.hasUnit;
import static org.mensura.testkit.QuantityMatchers.isSameAs;
import static org.mensura.testkit.QuantityMatchers.isWithin;

import java.util.List;
import java.util.Map;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;
import org.mensura.api.Dimension;
import org.mensura.api.Unit;
import org.mensura.api.UnitSystem;
import org.mensura.core.AnyQuantity;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;

class TestkitTest {
    private static String mismatch(Matcher<AnyQuantity> matcher, AnyQuantity actual) {
        return assertThrows(AssertionError.class, () -> assertThat(actual, matcher))
                .getMessage();
    }

    @Test
    void matchersMatchAndExplain() {
        Length trip = Length.of(5250, METRE);
        assertThat(
                trip,
                allOf(
                        isSameAs(Length.of(5.25, KILOMETRE)),
                        isWithin(Length.of(250, METRE), Length.of(5, KILOMETRE)),
                        hasUnit(METRE),
                        hasDimension(Dimension.LENGTH)));
        assertThat(
                mismatch(isWithin(Length.of(1, METRE), Length.of(5, KILOMETRE)), trip),
                allOf(
                        containsString("a quantity within 1 m of 5 km"),
                        containsString("was 5250 m (5.25 km), which is 0.25 km higher")));
        assertThat(mismatch(isSameAs(Mass.of(1, GRAM)), trip), containsString("cannot convert a length to a mass"));
        assertThat(mismatch(hasUnit(KILOMETRE), trip), containsString("was 5250 m"));
        assertThat(mismatch(hasDimension(Dimension.MASS), trip), containsString("a quantity of length"));
    }

    record Faulty(String id, List<Unit<?>> units) implements UnitSystem {}

    private static UnitSystemContract contract(String id, Unit<?> unit) {
        return new UnitSystemContract() {
            @Override
            protected UnitSystem system() {
                return new Faulty(id, List.of(unit));
            }
        };
    }

    @Test
    void theContractCatchesACommonUnitOfAnotherType() {
        UnitSystemContract contract = new UnitSystemContract() {
            @Override
            protected UnitSystem system() {
                return new UnitSystem() {
                    @Override
                    public String id() {
                        return "army";
                    }

                    @Override
                    public List<Unit<?>> units() {
                        return List.of();
                    }

                    @Override
                    public Map<String, List<Unit<?>>> commonUnits() {
                        return Map.of("length", List.of(GRAM));
                    }
                };
            }
        };
        assertThat(
                assertThrows(AssertionError.class, contract::commonUnitsFitTheirTypes)
                        .getMessage(),
                containsString("g is no unit of length"));
    }

    @Test
    void theContractCatchesFaultySystems() {
        Unit<?> klik = kilo(METRE).named("klik").build();
        assertThrows(AssertionError.class, contract("Army", klik)::isWellNamed);
        assertThrows(AssertionError.class, contract("army", klik)::isDeclaredForTheClassPath);
        assertThrows(AssertionError.class, contract("army", klik)::isDeclaredForTheModulePath);
        assertThrows(
                AssertionError.class,
                contract("army", klik.named("march").symbol("km").build())::clashesAreDeliberate);
        assertThrows(
                AssertionError.class,
                contract("army", klik.named("march").aliases("hr").build())::clashesAreDeliberate);
        assertThrows(
                AssertionError.class,
                contract("army", METRE.named("bent").buildFunction(x -> 2 * x, x -> x))::conversionsRoundTrip);
        assertThrows(AssertionError.class, contract("army", klik.named("pi").build())::everySpellingParses);
        assertThrows(
                AssertionError.class,
                contract("army", klik.named("march").symbol("pi").build())::storedTextRoundTrips);
    }
}
