package org.mensura.tests.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Fixtures.REGISTRY;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.mensura.api.ErrorKind;
import org.mensura.api.FieldWord;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.api.UnitSystem;
import org.mensura.core.Equivalence;
import org.mensura.core.Typed;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Ratio;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.Volume;
import org.mensura.imperial.Imperial;
import org.mensura.parser.FieldReader;
import org.mensura.parser.FieldValue;
import org.mensura.parser.UnitParser;
import org.mensura.si.SI;
import org.mensura.tests.Fixtures;

/** Fields as people type them. */
class FieldsTest {
    private static final UnitParser US = PARSER.prefer("uscustomary");

    private static String shown(FieldValue<?> value) {
        return value.problem().isEmpty() || value.isMissing()
                ? value.toString()
                : "error " + value.problem().get().kind().id();
    }

    private static void assertReads(FieldReader<?> reader, String... textsAndResults) {
        for (int i = 0; i < textsAndResults.length; i += 2) {
            assertEquals(textsAndResults[i + 1], shown(reader.read(textsAndResults[i])), textsAndResults[i]);
        }
    }

    @Test
    @SuppressWarnings("unchecked")
    void eachKindOfFieldIsReadOrRefused() throws Exception {
        List<String> wrong = new ArrayList<>();
        for (String[] row : Fixtures.rows("fields.tsv")) {
            FieldReader<?> reader = row[0].equals("Quantity")
                    ? US.fields()
                    : US.fields((Class<Typed<?>>) Class.forName("org.mensura.core.quantity." + row[0]));
            FieldValue<?> value = reader.read(row[1]);
            if (!shown(value).equals(row[2])) {
                wrong.add(String.join(" | ", row) + ", but was " + value);
            }
        }
        assertEquals("", String.join("\n", wrong));
    }

    @Test
    void aValueSaysHowItWasRead() {
        FieldValue<Mass> value = US.fields(Mass.class).read("about 6 x 20 gr (drained)");
        assertEquals(Mass.of(120, SI.GRAM), value.amount().orElseThrow());
        assertTrue(value.isApproximate());
        assertEquals("(drained)", value.remark());
        assertEquals(List.of("read 'gr' as g (gram)", "multiplied by the count '6'"), value.notes());
    }

    @Test
    void aProblemPointsIntoTheFieldAndNamesTheUnit() {
        UnitException problem =
                US.fields(Length.class).read("about 2 pc").problem().orElseThrow();
        assertEquals(6, problem.position().orElseThrow());
        assertTrue(problem.reason().contains("parsec"), problem.reason());
    }

    @Test
    void aBareNumberIsInTheAssumedUnitButACountIsNot() {
        assertReads(
                US.fields(Mass.class).assuming(SI.GRAM),
                "250",
                "250 g",
                "~250",
                "about 250 g",
                "2 x 125",
                "250 g",
                "10-20",
                "10 g .. 20 g",
                "under 5",
                "< 5 g",
                "200 (7 oz)",
                "200 g",
                "3 oz",
                "3 oz",
                "4 eggs",
                "error unknown-unit",
                "2 (large)",
                "error dimension",
                "5.00-",
                "error ambiguous",
                "02. Mai",
                "error unknown-unit",
                "01.05.",
                "error dimension",
                "1:02:03",
                "error dimension",
                "5/day",
                "error dimension",
                "Weight (kg): 5",
                "error syntax");
        assertReads(US.fields(Temperature.class).assuming(SI.CELSIUS), "-5", "-5 °C", "-5 to 5", "-5 °C .. 5 °C");
        assertReads(US.fields(Mass.class).assuming("gr"), "250", "250 g");
        assertThrows(UnitException.class, () -> US.fields(Mass.class).assuming("g net"));
        assertReads(US.fields(Ratio.class).assuming(SI.PERCENT), "5", "5 %");
        assertEquals(
                ErrorKind.DIMENSION,
                assertThrows(UnitException.class, () -> US.fields(Mass.class).assuming(SI.METRE))
                        .kind());
    }

    @Test
    void anAllowedUnitKeepsItsOwnSpellings() {
        assertReads(
                US.fields(Mass.class).allowing(Imperial.GRAIN),
                "500 gr",
                "500 gr",
                "5 grains",
                "5 gr",
                "5 grs",
                "error unknown-unit");
        assertReads(US.fields(Volume.class).allowing(SI.mega(SI.LITRE)), "500 ML", "500 ML");
        assertReads(US.fields(Mass.class), "500 gr", "500 g");
    }

    @Test
    void aContestedNameNeedsAPreferenceUnlessItOnlyRestates() {
        assertReads(
                PARSER.fields(Volume.class),
                "2 pints",
                "error ambiguous",
                "2 c",
                "error ambiguous",
                "500 mL (16.9 fl oz)",
                "500 mL",
                "500 mL (3 pints)",
                "error ambiguous");
        assertReads(PARSER.prefer("imperial").fields(Volume.class), "2 tbs", "2 imp_tbsp");
    }

    @Test
    void theParsersLocaleDefinitionsAndEquivalencesApply() throws IOException {
        assertReads(US.withLocale(Locale.GERMANY).fields(Mass.class), "ca. 1.500 gr", "about 1500 g");
        assertReads(US.withLocale(Locale.US).fields(Mass.class), "1,500 g", "1500 g", "1.500 g", "1.5 g");
        assertReads(Fixtures.withDefinitions("klik, kliks = 1 km").fields(Length.class), "~5 kliks", "about 5 klik");
        assertReads(
                US.withEquivalence(Equivalence.RECIPROCAL).fieldsIn("L/100km"),
                "20 km/L",
                "5 L/100km",
                "under 20 km/L",
                "< 20 km/L");
    }

    @Test
    void aTargetIsReachedWithOneRounding() {
        assertReads(US.fieldsIn("cm"), "1.1 in", "2.794 cm", "1.1-2.2 in", "2.794 cm .. 5.588 cm");
        assertReads(US.fieldsIn("C"), "212 F", "100 °C", "5 mC", "0.005 C");
        assertReads(US.fieldsIn("gr"), "1 lb", "7000 gr");
        assertEquals(
                "5 ft 6 in",
                US.fieldsIn("ft + in")
                        .read("66 in tall")
                        .evaluation()
                        .orElseThrow()
                        .toString());
        assertThrows(UnitException.class, () -> US.fieldsIn("frob"));
    }

    @Test
    void aSystemAddsWordsThatOnlyFieldsKnow() {
        UnitSystem dutch = new UnitSystem() {
            @Override
            public String id() {
                return "dutch";
            }

            @Override
            public List<Unit<?>> units() {
                return List.of();
            }

            @Override
            public List<FieldWord> fieldWords() {
                return List.of(
                        FieldWord.of(FieldWord.Role.UNIT, SI.GRAM.times(100), "onsje"),
                        FieldWord.of(FieldWord.Role.NUMBER, Unit.ONE.times(2), "twee"),
                        FieldWord.of(FieldWord.Role.HEDGE, "ongeveer"),
                        FieldWord.of(FieldWord.Role.MISSING, "onbekend"),
                        FieldWord.of(FieldWord.Role.CHANGE, "dagelijks"));
            }
        };
        UnitParser parser = UnitParser.of(REGISTRY.with(dutch));
        assertReads(
                parser.fields(Mass.class),
                "Ongeveer twee onsje kaas",
                "about 2 [100 g] kaas",
                "onbekend",
                "missing",
                "5 g dagelijks",
                "error syntax");
        assertTrue(parser.literal().tryParse("2 onsje").isEmpty());
    }

    @Test
    void theOtherModesRefuseWhatOnlyLooksLikeOneAmount() {
        assertEquals(
                ErrorKind.AMBIGUOUS,
                assertThrows(UnitException.class, () -> US.literal().parse("12 oz 340 g"))
                        .kind());
        for (String text : List.of("12/24V", "6/750 mL", "$5 m")) {
            assertTrue(US.literal().tryParse(text).isEmpty(), text);
        }
        assertThrows(UnitException.class, () -> US.evaluate("100 kms/hr -> m"));
        assertEquals("1.3048 m", US.literal().parse("1 m 1 ft").toString());
    }
}
