package org.mensura.tests.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mensura.currency.Currencies.EUR;
import static org.mensura.currency.Currencies.USD;
import static org.mensura.imperial.Imperial.PSIG;
import static org.mensura.nonstandard.NonStandard.PH;
import static org.mensura.si.SI.GRAM_PER_CUBIC_CENTIMETRE;
import static org.mensura.si.SI.GRAM_PER_LITRE;
import static org.mensura.si.SI.GRAM_PER_MOLE;
import static org.mensura.si.SI.KELVIN;
import static org.mensura.si.SI.KILOGRAM;
import static org.mensura.si.SI.KILOMETRE;
import static org.mensura.si.SI.KILOMETRE_PER_LITRE;
import static org.mensura.si.SI.LITRE;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.MILLIMOLE_PER_LITRE;
import static org.mensura.si.SI.PERCENT;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Refusals.assertRefused;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mensura.api.ErrorKind;
import org.mensura.api.Rational;
import org.mensura.core.Correlated;
import org.mensura.core.Equivalence;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.Density;
import org.mensura.core.quantity.MassConcentration;
import org.mensura.core.quantity.MolarMass;
import org.mensura.core.quantity.Ratio;
import org.mensura.core.quantity.Temperature;
import org.mensura.currency.Currencies;
import org.mensura.parser.UnitParser;
import org.mensura.tests.Fixtures;

/** Equivalences from a ratio. The numbers are chosen so that each result can be worked by hand. */
class SubstancesTest {
    private static final Equivalence GLUCOSE = Equivalence.of(MolarMass.of(180, GRAM_PER_MOLE));
    private static final Equivalence SYRUP = Equivalence.of(Density.of(1.44, GRAM_PER_CUBIC_CENTIMETRE));

    private static String converted(String from, String to, Equivalence substance) {
        String result = Quantity.parse(from).to(PARSER.parseUnit(to), substance).toString();
        assertEquals(
                result,
                PARSER.withEquivalence(substance).evaluate(from + " -> " + to).toString());
        return result;
    }

    @Test
    void appliesInsideCompoundsAndBothWays() {
        assertEquals("5 mmol/L", converted("90 mg/dL", "mmol/L", GLUCOSE));
        assertEquals("90 mg/dL", converted("5 mmol/L", "mg/dL", GLUCOSE));
        assertEquals("144 kg/h", converted("100 L/h", "kg/h", SYRUP));
        assertEquals("7.2 USD/L", converted("5 USD/kg", "USD/L", SYRUP));
        assertEquals("2 kg", converted("2000 g", "kg", SYRUP));
        assertEquals(
                "5 mmol/L",
                MassConcentration.of(0.9, GRAM_PER_LITRE)
                        .to(MILLIMOLE_PER_LITRE, GLUCOSE)
                        .toString());
        assertEquals(3, Quantity.parse("180 mg/L").to(PH, GLUCOSE).value(), 1e-14);
        assertRefused(ErrorKind.DIMENSION, () -> converted("1 L", "mol", GLUCOSE));
        assertRefused(ErrorKind.DIMENSION, () -> converted("1 kg/L", "L/kg", SYRUP));
    }

    @Test
    void chainsInAnyOrderAndWithAnExchangeRate() throws IOException {
        for (Equivalence both :
                List.of(GLUCOSE.or(SYRUP), SYRUP.or(GLUCOSE), SYRUP.or(GLUCOSE).or(SYRUP))) {
            assertEquals("8 mol", converted("1 L", "mol", both));
            assertEquals("125 mL/min", converted("1 mol/min", "mL/min", both));
        }
        assertEquals("9 USD/L", converted("5 EUR/kg", "USD/L", SYRUP.or(Currencies.rate(EUR, 1.25, USD))));
        UnitParser shop = Fixtures.withDefinitions("can, cans = base\ncrate, crates = base");
        Equivalence packs = Equivalence.of(shop.parse("24 can/crate")).or(Equivalence.of(shop.parse("250 mL/can")));
        assertEquals(
                "17.28 kg", shop.parse("2 crates").to(KILOGRAM, packs.or(SYRUP)).toString());
    }

    @Test
    void refusesWhatOneRatioCannotSettle() {
        Equivalence water = Equivalence.of(Quantity.parse("9.81 kPa/m"));
        assertRefused(ErrorKind.POINT, () -> converted("0 psig", "m", water));
        assertRefused(ErrorKind.POINT, () -> converted("10 m", "barg", water));
        assertRefused(ErrorKind.POINT, () -> Measure.of(0L, PSIG).to(METRE, water));
        assertRefused(ErrorKind.DIMENSION, () -> converted("40 mL/L", "g/kg", SYRUP));
        assertRefused(ErrorKind.DIMENSION, () -> converted("5 mg/g", "mmol/mol", GLUCOSE));
        assertEquals("5 g/kg", converted("5 mg/g", "g/kg", GLUCOSE));
        assertEquals("0.5 %", converted("5 mg/g", "%", GLUCOSE));
    }

    @Test
    void twoChainsMustAgree() {
        Equivalence both = GLUCOSE.or(SYRUP);
        assertEquals("8 mol", converted("1 L", "mol", both.or(Equivalence.of(Quantity.parse("125 mL/mol")))));
        Equivalence rival = both.or(Equivalence.of(Quantity.parse("22.4 L/mol")));
        assertRefused(ErrorKind.AMBIGUOUS, () -> converted("1 L", "mol", rival));
        assertRefused(ErrorKind.AMBIGUOUS, () -> converted("1 L", "kg", rival));
        assertRefused(
                ErrorKind.AMBIGUOUS,
                () -> converted("1 L", "kg", SYRUP.or(Equivalence.proportional("water", LITRE, KILOGRAM))));
    }

    @Test
    void everyTypeOfNumberCrossesExactly() {
        Equivalence thirds = Equivalence.of(Measure.of(Rational.of(1, 3), KILOGRAM.per(LITRE)));
        assertEquals("2 kg", Measure.of(6L, LITRE).to(KILOGRAM, thirds).toString());
        assertEquals(
                "1/3 kg", Measure.of(Rational.ONE, LITRE).to(KILOGRAM, thirds).toString());
        assertEquals(
                "4.5 L",
                Measure.of(new BigDecimal("1.5"), KILOGRAM).to(LITRE, thirds).toString());
        assertEquals(
                "0.333 kg",
                Measure.of(BigDecimal.ONE, LITRE)
                        .to(KILOGRAM, thirds, new MathContext(3))
                        .toString());
        assertEquals(
                "6 ± 1.5 L",
                Measure.of(Uncertain.of(2, 0.5), KILOGRAM).to(LITRE, thirds).toString());
        Correlated mass = Correlated.of(2, 0.5);
        assertEquals(
                0,
                Measure.of(mass, KILOGRAM)
                        .to(LITRE, thirds)
                        .value()
                        .minus(mass.times(Correlated.of(3, 0)))
                        .uncertainty());
        assertEquals(
                "20 km/L",
                Measure.of(5L, PARSER.parseUnit("L/100km"))
                        .to(KILOMETRE_PER_LITRE, Equivalence.RECIPROCAL)
                        .toString());
        assertRefused(ErrorKind.ARITHMETIC, () -> Measure.of(1L, LITRE).to(KILOGRAM, thirds));
        assertRefused(
                ErrorKind.ARITHMETIC,
                () -> Measure.of(0L, KILOMETRE_PER_LITRE).to(LITRE.per(KILOMETRE), Equivalence.RECIPROCAL));
    }

    @Test
    void aRatioIsPositiveExactAndHasADimension() {
        for (double wrong : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertRefused(ErrorKind.ARITHMETIC, () -> Equivalence.of(Density.of(wrong, GRAM_PER_LITRE)));
        }
        assertRefused(ErrorKind.ARITHMETIC, () -> Equivalence.of(Measure.of(Uncertain.of(1, 0.1), GRAM_PER_LITRE)));
        assertRefused(ErrorKind.DIMENSION, () -> Equivalence.of(Ratio.of(5, PERCENT)));
        assertRefused(ErrorKind.POINT, () -> Equivalence.of(Temperature.of(300, KELVIN)));
    }
}
