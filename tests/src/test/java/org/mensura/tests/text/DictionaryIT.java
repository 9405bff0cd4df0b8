package org.mensura.tests.text;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Fixtures.REGISTRY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.mensura.api.FieldWord;
import org.mensura.api.Unit;
import org.mensura.api.Usage;
import org.mensura.core.Typed;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Time;
import org.mensura.core.quantity.Volume;
import org.mensura.parser.FieldReader;
import org.mensura.parser.UnitParser;

/** Gives each word of a dictionary to every mode as a unit. The property {@code dictionary} names a list of words. */
@EnabledIfSystemProperty(named = "dictionary", matches = ".+")
class DictionaryIT {
    private static final List<Class<? extends Typed<?>>> TYPES =
            List.of(Mass.class, Length.class, Volume.class, Time.class);

    /** Returns every spelling in small letters: declared, with a prefix's name or symbol, or listed for text or fields. */
    private static Set<String> spellings() {
        // "cum" is the cubic metre, written as "cuft" is.
        Set<String> spellings = new HashSet<>(Set.of("cum"));
        for (Unit<?> unit : REGISTRY.units()) {
            List<String> own = Stream.of(
                            List.of(unit.symbol(), unit.name(), unit.plural()), unit.aliases(), unit.otherNames())
                    .flatMap(List::stream)
                    .toList();
            spellings.addAll(own);
            REGISTRY.prefixes().stream()
                    .filter(unit.prefixPolicy()::permits)
                    .flatMap(prefix ->
                            Stream.concat(Stream.of(prefix.name(), prefix.symbol()), prefix.aliases().stream()))
                    .forEach(prefix -> own.forEach(spelling -> spellings.add(prefix + spelling)));
        }
        REGISTRY.systems().stream()
                .flatMap(system -> system.usages().stream())
                .filter(usage -> usage.role() == Usage.Role.SECOND_MEANING)
                .forEach(usage -> spellings.addAll(usage.spellings()));
        REGISTRY.systems().stream()
                .flatMap(system -> system.fieldWords().stream())
                .filter(word -> word.role() == FieldWord.Role.UNIT)
                .forEach(word -> spellings.addAll(word.spellings()));
        return spellings.stream()
                .map(spelling -> spelling.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    @Test
    void onlySpellingsOfUnitsAreRead() throws IOException {
        List<String> words = Files.readAllLines(Path.of(System.getProperty("dictionary")));
        assertThat(words.size(), greaterThan(50_000));
        Set<String> spellings = spellings();
        UnitParser us = PARSER.prefer("uscustomary");
        List<UnitParser> modes = List.of(us, us.literal(), us.strict());
        List<FieldReader<?>> fields =
                TYPES.stream().<FieldReader<?>>map(us::fields).toList();
        assertTrue(fields.stream()
                .anyMatch(reader -> reader.read("2 cups").amount().isPresent()));
        assertTrue(modes.stream()
                .allMatch(mode -> mode.tryParse("2 cups", Volume.class).isPresent()));
        List<String> read = words.parallelStream()
                .filter(word -> !spellings.contains(word.toLowerCase(Locale.ROOT)))
                .flatMap(word -> Stream.concat(
                                modes.stream()
                                        .flatMap(mode -> TYPES.stream()
                                                .flatMap(type -> mode.tryParse("2 " + word, type).stream())),
                                fields.stream().flatMap(reader -> reader.read("2 " + word).amount().stream()))
                        .map(amount -> word + " as " + amount)
                        .distinct())
                .toList();
        assertEquals(List.of(), read, read.size() + " words are read");
    }
}
