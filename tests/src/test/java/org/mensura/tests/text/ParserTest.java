package org.mensura.tests.text;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mensura.imperial.Imperial.FOOT;
import static org.mensura.imperial.Imperial.INCH;
import static org.mensura.si.SI.DEGREE;
import static org.mensura.si.SI.HERTZ;
import static org.mensura.si.SI.KILOMETRE_PER_HOUR;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Refusals.assertRefused;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.UnitException;
import org.mensura.core.Equivalence;
import org.mensura.core.QuantityFormat;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.Acceleration;
import org.mensura.core.quantity.Angle;
import org.mensura.core.quantity.Energy;
import org.mensura.core.quantity.Force;
import org.mensura.core.quantity.Frequency;
import org.mensura.core.quantity.GaugePressure;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.TemperatureDifference;
import org.mensura.parser.Evaluation;

class ParserTest {
    @Test
    void readsStraightToAType() {
        assertEquals(71, PARSER.parse("5 ft 11 in", Length.class).in(INCH), 1e-13);
        assertEquals("23.9 °C", PARSER.parse("23.9 °C", Temperature.class).toString());
        assertEquals("300 K", PARSER.parse("300 K", Temperature.class).toString());
        assertEquals(0.5, PARSER.parse("30'", Angle.class).in(DEGREE));
        assertEquals(
                1,
                PARSER.withEquivalence(Equivalence.CYCLES)
                        .parse("60 rpm", Frequency.class)
                        .in(HERTZ));
        assertEquals(Rational.of(1, 3), PARSER.parseExact("1/3 m", Length.class).value());
        assertEquals(
                Uncertain.of(1.234, 0.005),
                PARSER.parseUncertain("1.234(5) m", Length.class).value());
    }

    @Test
    void refusesTheWrongType() {
        assertRefused(ErrorKind.DIMENSION, () -> PARSER.parse("5 kg", Length.class));
        assertRefused(ErrorKind.KIND, () -> PARSER.parse("5 Nm", Energy.class));
        assertRefused(ErrorKind.POINT, () -> PARSER.parse("20 °C + 1 K", TemperatureDifference.class));
        assertRefused(ErrorKind.POINT, () -> PARSER.parse("20 °C - 5 °C", Temperature.class));
        assertRefused(ErrorKind.POINT, () -> PARSER.parse("20 psig - 5 psig", GaugePressure.class));
        assertRefused(ErrorKind.ARITHMETIC, () -> PARSER.parse("5 ± 1 m", Length.class));
        assertRefused(ErrorKind.ARITHMETIC, () -> PARSER.parseExact("sqrt(2) m", Length.class));
    }

    @Test
    void oneGrammarReadsUnitsPrefixesAndDimensions() {
        assertEquals(KILOMETRE_PER_HOUR, PARSER.parseUnit("km / h"));
        assertEquals(FOOT.times(ExactNumber.of(11, 2)), PARSER.parseUnit("5 ft + 6 in"));
        assertEquals(
                List.of("kilo", "micro", "mega"),
                Stream.of("Kilo", "μ", "kilo^2")
                        .map(text -> PARSER.parsePrefix(text).name())
                        .toList());
        assertEquals(Acceleration.SPEC.dimension(), PARSER.parseDimension("length / time²"));
        assertEquals(Force.SPEC.dimension(), PARSER.parseDimension("mass_flow * speed"));
        assertRefused(ErrorKind.UNKNOWN_UNIT, () -> PARSER.parseDimension("metre"));
        assertRefused(ErrorKind.SYNTAX, () -> PARSER.parseDimension("2 length"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3 METRES", "2 KWH", "2 m3", "1 N-m", "1,5 km", "1 μm", "100 sqft", "3 m x 4 m", "5 ft."})
    void strictModeTakesOnlyDeclaredSpellings(String text) {
        assertTrue(PARSER.tryParse(text).isPresent());
        assertEquals(Optional.empty(), PARSER.strict().tryParse(text));
    }

    @Test
    void errorsUnderlineAndExplain() {
        assertEquals("""
            error[dimension]: cannot convert a speed (length / time) to a length
              60 mi/h -> km
              ^^^^^^^    ^^
              hint: multiply by a time""", report("60 mi/h -> km"));
        assertEquals("""
            error[unknown-unit]: unknown unit 'kilomter'
              5 kilomter
                ^^^^^^^^
              hint: did you mean 'kilometer'?""", report("5 kilomter"));
        assertEquals("""
            error[ambiguous]: 'gal' could be imp_gal (imperial gallon) or us_gal (US gallon)
              1 gal
                ^^^
              hint: write one of these, or prefer a system: imperial, uscustomary. \
            Use UnitParser.load().prefer("uscustomary"), or the command's --prefer""", report("1 gal"));
        assertEquals("""
            error[syntax]: expected an operator or the end of the text but found '\\u001B'
              5 m\\u001B[2J
                 ^^^^^^""", report("5 m\u001B[2J"));
        assertThat(report("60 rpm -> Hz"), containsString("'cycles'"));
    }

    private static String report(String query) {
        return assertThrows(UnitException.class, () -> PARSER.evaluate(query)).report();
    }

    static Stream<String> pastALimit() {
        return Stream.of(
                "1" + " ".repeat(10_000),
                "(".repeat(101) + "1" + ")".repeat(101),
                "2" + "^2".repeat(2000),
                "√".repeat(5000) + "2",
                "square ".repeat(1000) + "m",
                "m^1001",
                "1 m^1000 * m",
                "10^10000",
                "1e10001",
                "1" + "*9^9999/9^9999".repeat(700),
                "1" + "*(7^9000/3^9000)^(1/2)".repeat(400),
                "1 Qm^1000 -> qm^1000");
    }

    @ParameterizedTest
    @MethodSource("pastALimit")
    void inputPastALimitIsRefused(String text) {
        assertRefused(ErrorKind.LIMIT, () -> PARSER.evaluate(text));
    }

    @Test
    void inputAtALimitIsRead() {
        assertEquals(
                "1", PARSER.evaluate("(".repeat(100) + "1" + ")".repeat(100)).toString());
        assertEquals("2500 m", PARSER.evaluate("1 m+".repeat(2499) + "1 m").toString());
        assertEquals("1 m¹⁰⁰⁰", PARSER.evaluate("1 m^1000").toString());
        assertEquals("1", PARSER.evaluate("10^9999 / 10^9999").toString());
    }

    @Test
    void onlyAFractionPrintsAsOne() {
        assertEquals(
                "1/3", PARSER.evaluate("1/3").format(QuantityFormat.symbols().withFractions()));
        assertEquals(
                "3.141592653589793",
                PARSER.evaluate("pi").format(QuantityFormat.symbols().withFractions()));
        assertEquals(
                "0.33333333333333333333",
                PARSER.evaluate("1/3").format(QuantityFormat.symbols().withSignificantDigits(20)));
    }

    @Test
    void variablesNeverHideUnits() {
        Evaluation third = PARSER.evaluate("1/3 m");
        assertEquals("1 m", PARSER.withVariable("x", third).evaluate("3 x").toString());
        assertRefused(ErrorKind.AMBIGUOUS, () -> PARSER.withVariable("h", third));
        assertRefused(
                ErrorKind.POINT,
                () -> PARSER.withVariable("room", PARSER.evaluate("20 °C")).evaluate("-room"));
    }
}
