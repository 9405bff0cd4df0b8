package org.mensura.tests.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Fixtures.REGISTRY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mensura.api.Prefix;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.tests.Fixtures;

/** Every spelling that more than one unit could claim is listed in clashes.tsv, with the answer. */
class ClashesTest {
    private final Map<String, Set<String>> claims = new TreeMap<>();

    private void claim(String spelling, Unit<?> unit) {
        claims.computeIfAbsent(spelling.replace(' ', '_'), key -> new TreeSet<>())
                .add(unit.name());
    }

    @Test
    void everyClashHasADeliberateAnswer() throws IOException {
        for (Unit<?> unit : REGISTRY.units()) {
            List<String> symbols = Stream.concat(Stream.of(unit.symbol()), unit.aliases().stream())
                    .toList();
            List<String> names = Stream.concat(Stream.of(unit.name(), unit.plural()), unit.otherNames().stream())
                    .toList();
            Stream.concat(symbols.stream(), names.stream()).forEach(spelling -> claim(spelling, unit));
            for (Prefix prefix : REGISTRY.prefixes().stream()
                    .filter(unit.prefixPolicy()::permits)
                    .toList()) {
                for (String head : Stream.concat(Stream.of(prefix.symbol(), prefix.name()), prefix.aliases().stream())
                        .toList()) {
                    (head.length() > 2 ? names : symbols).forEach(stem -> claim(head + stem, unit.withPrefix(prefix)));
                }
            }
        }
        List<String> found = claims.entrySet().stream()
                .filter(claim -> claim.getValue().size() > 1)
                .map(claim ->
                        claim.getKey() + "\t" + answer(claim.getKey()) + "\t" + String.join(", ", claim.getValue()))
                .toList();
        Files.write(Path.of("target", "clashes.tsv"), found);
        assertEquals(
                Fixtures.rows("clashes.tsv").stream()
                        .map(row -> String.join("\t", row))
                        .toList(),
                found,
                "review target/clashes.tsv");
    }

    private static String answer(String spelling) {
        try {
            return PARSER.parseUnit(spelling).name();
        } catch (UnitException refusal) {
            return refusal.kind().id();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "t,tonne",
        "st,stone",
        "a,are",
        "b,bit",
        "B,byte",
        "mil,thou",
        "oz,ounce",
        "hp,horsepower",
        "PS,metric horsepower",
        "cal,calorie",
        "yr,Julian year",
        "Nm,newton-metre",
        "cd,candela",
        "nmi,nautical mile",
        "min,minute",
        "ft,foot",
        "KB,ambiguous",
        "gal,ambiguous",
        "qt,ambiguous",
        "pt,ambiguous",
        "fl oz,ambiguous",
        "ton,ambiguous",
        "cwt,ambiguous"
    })
    void contestedNamesGoAsDesigned(String spelling, String answer) {
        assertEquals(answer, answer(spelling));
    }
}
