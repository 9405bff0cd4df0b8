package org.mensura.parser;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Prefix;
import org.mensura.api.Unit;
import org.mensura.api.UnitBuilder;
import org.mensura.api.UnitException;
import org.mensura.parser.internal.LineReader;

/** Loads a definitions file whole or not at all. Lines may come in any order. */
final class DefinitionsFile {
    static final int MAX_BYTES = 10 * 1024 * 1024;
    private final String source;
    private final Settings outer;
    private final Vocabulary growing;
    private final Budget budget = new Budget(Budget.FOR_EXPRESSION * 5);
    private final List<Definition> definitions = new ArrayList<>();
    private final List<Unit<?>> units = new ArrayList<>();
    private final List<Prefix> prefixes = new ArrayList<>();

    private DefinitionsFile(String source, Settings settings) {
        this.source = source;
        this.growing =
                new Vocabulary(settings.vocabulary().registry, new HashMap<>(settings.vocabulary().userDimensions));
        // A file means the same to every reader, so the reader's locale and variables play no part.
        this.outer = new Settings(growing);
    }

    static Vocabulary load(String source, InputStream in, Settings settings) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new UnitException(ErrorKind.LIMIT, "a definitions file has at most 10 MB").within(source);
        }
        DefinitionsFile file = new DefinitionsFile(source, settings);
        file.read(new LineReader(new ByteArrayInputStream(bytes)));
        for (Words.Mode mode : List.of(Words.Mode.PREFIXES, Words.Mode.UNITS, Words.Mode.DIMENSIONS)) {
            file.defineAll(mode);
        }
        return new Vocabulary(
                file.growing.registry.with(file.units, file.prefixes), Map.copyOf(file.growing.userDimensions));
    }

    private void read(LineReader lines) throws IOException {
        int number = 1;
        for (String line = lines.next(); line != null; line = lines.next(), number++) {
            try {
                Definition definition = Definition.read(number, line);
                if (definition != null) {
                    definitions.add(definition);
                }
            } catch (UnitException refusal) {
                throw refusal.within(source + ":" + number);
            }
        }
    }

    private UnitException at(Definition definition, UnitException refusal) {
        return (refusal.position().isPresent()
                        ? refusal
                        : refusal.at(definition.text(), 0, definition.text().length()))
                .within(source + ":" + definition.line());
    }

    // A stack of our own, because a chain of definitions can be far deeper than the thread's.
    private void defineAll(Words.Mode mode) {
        List<Definition> ofMode = definitions.stream()
                .filter(definition -> definition.mode() == mode)
                .toList();
        Map<String, Definition> byName = index(ofMode);
        Set<Integer> done = new HashSet<>();
        Set<Integer> open = new HashSet<>();
        Deque<Definition> path = new ArrayDeque<>();
        Deque<Iterator<Definition>> pending = new ArrayDeque<>();
        pending.push(ofMode.iterator());
        while (!path.isEmpty() || pending.element().hasNext()) {
            if (!pending.element().hasNext()) {
                pending.pop();
                done.add(path.element().line());
                define(path.pop());
                continue;
            }
            Definition next = pending.element().next();
            if (!done.contains(next.line())) {
                if (!open.add(next.line())) {
                    throw cycle(next, path);
                }
                path.push(next);
                pending.push(needs(next, byName).iterator());
            }
        }
    }

    private Map<String, Definition> index(List<Definition> ofMode) {
        Map<String, Definition> byName = new HashMap<>();
        for (Definition definition : ofMode) {
            for (String name : definition.names()) {
                byName.putIfAbsent(folded(name), definition);
                Definition earlier = byName.put(name, definition);
                if (earlier != null) {
                    throw at(
                            definition,
                            new UnitException(
                                    ErrorKind.AMBIGUOUS,
                                    "'" + name + "' is already defined on line " + earlier.line()));
                }
            }
        }

        return byName;
    }

    // No name has a space, so a folded key never meets an exact one.
    private static String folded(String name) {
        return " " + name.toLowerCase(Locale.ROOT);
    }

    private UnitException cycle(Definition repeated, Deque<Definition> path) {
        List<String> names = new ArrayList<>();
        for (Iterator<Definition> steps = path.descendingIterator(); steps.hasNext() && names.size() < 10; ) {
            Definition step = steps.next();
            if (!names.isEmpty() || step.line() == repeated.line()) {
                names.add(step.name());
            }
        }
        return at(
                repeated,
                new UnitException(
                        ErrorKind.SYNTAX,
                        "the definitions form a cycle: " + String.join(" -> ", names)
                                + (names.size() < 10 ? "" : " -> ...") + " -> " + repeated.name()));
    }

    /** Returns the definitions in this file that a line's words name. */
    private List<Definition> needs(Definition definition, Map<String, Definition> byName) {
        List<Definition> needed = new ArrayList<>();
        Cursor cursor = new Cursor(definition.text(), false);
        Spellings spellings = new Spellings(cursor, outer);
        for (int at = definition.body(); at < cursor.text.length(); ) {
            boolean exponent = (cursor.at(at) | ' ') == 'e'
                    && Characters.isDigit(cursor.at(at - 1))
                    && !Characters.isLetter(cursor.at(at + 1));
            if (!Characters.isLetter(cursor.at(at)) || exponent) {
                at++;
                continue;
            }
            int letters = cursor.afterLetters(at);
            int end = definition.mode() == Words.Mode.UNITS ? phraseEnd(spellings, at) : at;
            // The "ton" of "metric ton" is not this file's ton.
            if (end <= spellings.afterWord(at)) {
                Definition whole = named(cursor.text.substring(at, Math.min(spellings.afterWord(at), at + 65)), byName);
                Definition found = whole != null ? whole : named(cursor.text.substring(at, letters), byName);
                end = whole != null ? spellings.afterWord(at) : Math.max(end, letters);
                if (found != null) {
                    needed.add(found);
                }
            }
            at = end;
        }
        return needed;
    }

    private @Nullable Definition named(String word, Map<String, Definition> byName) {
        Definition found = byName.getOrDefault(word, word.startsWith("_") ? byName.get(word.substring(1)) : null);
        return found != null || growing.declares(word) ? found : byName.get(folded(word));
    }

    private static int phraseEnd(Spellings spellings, int start) {
        try {
            Spellings.Match match = spellings.at(start, true);
            return match == null ? start : match.end();
        } catch (UnitException reportedWhenEvaluated) {
            return start;
        }
    }

    private void define(Definition definition) {
        try {
            if (definition.isBase()) {
                defineBase(definition);
                return;
            }
            Grammar grammar = new Grammar(definition.text(), outer, definition.mode(), budget, false);
            grammar.cursor.position = definition.body();
            Value value = grammar.whole();
            switch (definition.mode()) {
                case PREFIXES -> definePrefix(definition.names(), value);
                case UNITS -> defineUnit(definition.names(), value.toUnit().named(definition.name()));
                case DIMENSIONS -> definition.names().forEach(name -> defineDimension(name, value.toDimension()));
            }
        } catch (UnitException refusal) {
            throw at(definition, refusal);
        }
    }

    private void defineBase(Definition definition) {
        String name = definition.name();
        if (!growing.baseDimensions().add(name)) {
            throw new UnitException(ErrorKind.AMBIGUOUS, "'" + name + "' is already a base dimension");
        }
        defineUnit(definition.names(), Unit.define(name, Dimension.base(name), ExactNumber.ONE));
    }

    private void defineUnit(List<String> names, UnitBuilder<?> builder) {
        Unit<?> unit = builder.plural(names.get(Math.min(1, names.size() - 1)))
                .otherNames(names.stream().skip(2).toArray(String[]::new))
                .source(source)
                .build();
        budget.charge(unit.definition().orElse(unit));
        // Worked out now, so that a later use never has to walk a long chain.
        unit.dimension();
        unit.scale();
        growing.define(unit);
        units.add(unit);
    }

    private void definePrefix(List<String> names, Value value) {
        if (value.spread() != null || !value.isNumber() || !value.number().exact()) {
            throw new UnitException(ErrorKind.ARITHMETIC, "a prefix is an exact number");
        }
        Prefix prefix = Prefix.of(
                        names.get(0),
                        names.get(Math.min(1, names.size() - 1)),
                        value.number().value().toRational())
                .withAliases(names.stream().skip(2).toArray(String[]::new));
        growing.lexicon.define(prefix);
        prefixes.add(prefix);
    }

    // The name of a built-in quantity may be taken over, so that a file still loads once a release adds that quantity.
    private void defineDimension(String name, Dimension dimension) {
        Dimension taken =
                growing.baseDimensions().contains(name) ? Dimension.base(name) : growing.userDimensions.get(name);
        if (taken != null && !taken.equals(dimension)) {
            throw new UnitException(ErrorKind.AMBIGUOUS, "'" + name + "' is already the dimension " + taken);
        }
        growing.userDimensions.put(name, dimension);
    }
}
