package org.mensura.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.mensura.core.Equivalence;
import org.mensura.core.quantity.Area;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.Volume;
import org.mensura.parser.FieldReader;
import org.mensura.parser.FieldValue;
import org.mensura.si.SI;
import org.mensura.tests.Fixtures;

/** Any text gets exactly one of an amount, a range and a placed problem. An amount is finite, and a remark is from the text. */
public final class FieldTarget {
    private static final List<FieldReader<?>> READERS = List.of(
            Fixtures.PARSER.fields(),
            Fixtures.PARSER.fields(Mass.class).assuming(SI.GRAM),
            Fixtures.PARSER.prefer("uscustomary").fields(Volume.class),
            Fixtures.PARSER.withLocale(Locale.GERMANY).fields(Temperature.class),
            Fixtures.PARSER.fields(Area.class),
            Fixtures.PARSER.withEquivalence(Equivalence.SPECTRAL).fieldsIn("ft + in"));

    private FieldTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        check(new String(input, UTF_8));
    }

    public static void check(String text) {
        for (FieldReader<?> reader : READERS) {
            FieldValue<?> value = reader.read(text);
            assertEquals(
                    1,
                    Stream.of(value.amount(), value.range(), value.problem())
                            .filter(Optional::isPresent)
                            .count(),
                    text);
            value.amount().ifPresent(amount -> assertTrue(Double.isFinite(amount.value()), text));
            value.problem()
                    .filter(problem -> !value.isMissing())
                    .ifPresent(problem -> assertTrue(problem.position().isPresent(), text + problem.report()));
            for (String word : value.remark().split(" ", -1)) {
                assertTrue(text.contains(word), text);
            }
        }
    }
}
