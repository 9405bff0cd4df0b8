package org.mensura.tests.promises;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Fixtures.REGISTRY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.mensura.api.ErrorKind;
import org.mensura.api.Unit;
import org.mensura.core.Quantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Typed;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.parser.FieldReader;
import org.mensura.parser.FieldValue;
import org.mensura.si.SI;
import org.mensura.tests.Fixtures;
import org.mensura.tests.fuzz.FieldTarget;

/** What a field reader promises, over every type and unit. */
class FieldPromisesTest {
    private static final FieldReader<Mass> MASSES = PARSER.prefer("uscustomary").fields(Mass.class);

    @Test
    void everyTypeReadsEachOfItsCommonUnitsInEverySetting() {
        List<String> wrong = new ArrayList<>();
        for (Class<? extends Typed<?>> type : QuantitySpec.builtInTypes()) {
            FieldReader<? extends Typed<?>> reader = PARSER.fields(type);
            for (Unit<?> unit : REGISTRY.commonUnits(QuantitySpec.forClass(type))) {
                String stored = Quantity.of(2.5, unit).toString();
                check(reader, stored, stored, wrong);
                check(reader, "about " + stored, "about " + stored, wrong);
                check(reader, "under " + stored, "< " + stored, wrong);
                check(reader.assuming(unit), "2.5", stored, wrong);
                // A word may be what a bare number counts, or may multiply a sum of money.
                if (!unit.equals(Unit.ONE) && !type.equals(Money.class)) {
                    check(reader, stored + " (as measured)", stored + " (as measured)", wrong);
                    check(reader, stored + " überprüft", stored + " überprüft", wrong);
                }
            }
        }
        assertEquals("", String.join("\n", wrong));
    }

    private static void check(FieldReader<?> reader, String text, String expected, List<String> wrong) {
        String read = reader.read(text).toString();
        if (!read.equals(expected)) {
            wrong.add(text + " is " + read);
        }
    }

    /** A stored form is read as it was stored, or refused. The exceptions are the symbols that people use otherwise. */
    @Test
    void onlyListedSymbolsChangeTheirMeaning() {
        FieldReader<Quantity> reader = PARSER.fields();
        Set<String> changed = new TreeSet<>();
        int read = 0;
        for (Unit<?> unit : Fixtures.everyUnit().toList()) {
            Quantity stored = Quantity.of(2, unit);
            Optional<Quantity> amount = reader.read(stored.toString()).amount();
            read += amount.isPresent() ? 1 : 0;
            if (amount.isPresent() && !amount.get().equals(stored)) {
                changed.add(unit.symbol());
            }
        }
        assertThat(read, greaterThan(500));
        assertEquals(Set.of("gr", "Gs", "ML", "qm", "fifth"), changed);
    }

    @Provide
    Arbitrary<String> changes() {
        return Arbitraries.of(
                "per day",
                "/h",
                "/ 24 h",
                "a week",
                "each day",
                "daily",
                "or 3",
                "or 3 lb",
                "less",
                "minus 1 g",
                "plus tax",
                "+ 10%",
                "squared",
                "^2",
                "x 2 x",
                "to 3",
                "per m²",
                "every 8 hours",
                "3 times",
                "twice");
    }

    @Provide
    Arbitrary<String> settings() {
        return Arbitraries.of("%s %s", "%s (%s)", "%s, %s", "%s flour %s", "%s (dry) %s", "~%s %s", "%s in oil %s");
    }

    @Property(seed = "29", tries = 600)
    void whatWouldChangeAnAmountIsNeverLeftAsARemark(
            @ForAll @IntRange(min = 5, max = 900) int grams,
            @ForAll("changes") String change,
            @ForAll("settings") String setting) {
        String text = setting.formatted(grams + " g", change);
        FieldValue<Mass> value = MASSES.read(text);
        assertTrue(value.problem().isPresent(), text + " is " + value);
    }

    @Property(seed = "29", tries = 300)
    void aMultipackIsItsTotalAndNoWordIsLost(
            @ForAll @IntRange(min = 2, max = 48) int count,
            @ForAll @IntRange(min = 1, max = 999) int grams,
            @ForAll("packs") String pack) {
        FieldValue<Mass> value = MASSES.read(pack.formatted(count, grams) + " fraîches (bio)");
        assertEquals(Optional.of(Mass.of(count * grams, SI.GRAM)), value.amount(), value.toString());
        assertEquals("fraîches (bio)", value.remark());
    }

    @Provide
    Arbitrary<String> packs() {
        return Arbitraries.of("%d x %d g", "%dx%dgr", "%d × %d grams", "%d (%d-g)", "%2$d g x %1$d", "%d*%dg");
    }

    @Provide
    Arbitrary<String> jumbles() throws Exception {
        List<String> parts = Fixtures.rows("fields.tsv").stream()
                .flatMap(row -> List.of(row[1].split("(?<=[ (/@-])|(?=[ )/@-])")).stream())
                .toList();
        return Arbitraries.of(parts).list().ofMaxSize(12).map(words -> String.join("", words));
    }

    @Property(seed = "29", tries = 2000)
    void anyTextGetsAnAmountARangeOrAProblem(@ForAll("jumbles") String text) {
        FieldTarget.check(text);
    }

    @Test
    void aFieldHasAtMostTenThousandCharacters() {
        String longest = "5 kg" + " word".repeat(1999) + ".";
        assertEquals(Optional.of(Mass.of(5, SI.KILOGRAM)), MASSES.read(longest).amount());
        assertEquals(
                ErrorKind.LIMIT,
                MASSES.read(longest + ".").problem().orElseThrow().kind());
    }
}
