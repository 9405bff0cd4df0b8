package org.mensura.generator.table;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mensura.api.PrefixPolicy;

/** One row of a system's table: {@code name/plural | symbol | definition | aliases; other names | flags}. */
public final class UnitRow {
    private static final Set<String> SWITCHES = Set.of("everyday", "difference", "negative", "positive");
    /** The flags that take a value, with the form of each. */
    private static final Map<String, String> SETTINGS = Map.of(
            "prefixes",
            Stream.of(PrefixPolicy.values())
                    .map(policy -> policy.name().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining("|")),
            "constant",
            "[A-Z][A-Z0-9_]*|-",
            "brackets",
            "2|3|2,3",
            "codata",
            ".+",
            "uncertainty",
            "[0-9.]+(e-?[0-9]+)?",
            "in",
            ".+");

    private static final Map<String, String> QUALIFIERS = Map.of("imperial ", "imp_", "US ", "us_");

    public final Line line;
    public final @Nullable QuantityType type;
    public final String source;
    public final String name;
    public final String plural;
    public final String symbol;
    public final String definition;
    public final Set<String> aliases = new LinkedHashSet<>();
    public final Set<String> otherNames = new LinkedHashSet<>();
    public final Map<String, String> flags = new HashMap<>();
    private String bareName;

    public UnitRow(Line line, @Nullable QuantityType type, String source) {
        this.line = line;
        this.type = type;
        this.source = source;
        if (line.text().startsWith("=")) {
            line.requireColumns(2, "= CONSTANT | product | | | flags");
            line.require(
                    (line.column(2) + line.column(3)).isEmpty(),
                    "a constant has only a product and, in the fifth column, flags");
            line.require(line.column(0).matches("= *" + SETTINGS.get("constant")), "a constant's name is in capitals");
        } else {
            line.requireColumns(3, "name/plural | symbol | definition | aliases; other names | flags");
            line.require(
                    !line.column(1).matches("[0-9.]+( .*)?"),
                    "a '|' is missing: the symbol would be '" + line.column(1) + "'");
            line.require(!line.column(2).isEmpty(), "the definition is missing");
        }
        List<String> names = Line.split(line.column(0), "/");
        line.require(names.size() == 1 || names.size() == 2, "expected 'name' or 'name/plural' first");
        name = names.get(0);
        bareName = name;
        plural = names.size() > 1 ? names.get(1) : name + "s";
        symbol = line.column(1).isEmpty() ? Names.key(name) : line.column(1);
        definition = line.column(2);
        readSpellings();
        Line.split(line.column(4), ";").forEach(this::readFlag);
        addRegularSpellings();
    }

    private void readSpellings() {
        for (String spelling : Line.split(line.column(3), "[,;]")) {
            line.require(
                    !SWITCHES.contains(spelling) && !spelling.contains("="),
                    "a '|' is missing: the flag '" + spelling + "' stands among the aliases");
        }
        String[] spellings = (line.column(3) + ";").split(";", -1);
        line.require(
                spellings.length <= 3,
                "one ';' parts the aliases from the other names, and a ',' parts each from the next");
        aliases.addAll(Line.split(spellings[0], ","));
        otherNames.addAll(Line.split(spellings[1], ","));
    }

    private void readFlag(String flag) {
        String[] parts = flag.split("=", 2);
        String form = SETTINGS.get(parts[0]);
        String value = parts.length == 2 ? parts[1] : "";
        line.require(form != null || SWITCHES.contains(flag), "unknown flag '" + flag + "'");
        line.require(
                form == null || value.matches(form), "'" + parts[0] + "=' takes " + form + ", not '" + value + "'");
        line.require(flags.put(parts[0], value) == null, "the flag '" + parts[0] + "' is given twice");
    }

    // "imperial gallon" is also "gallon", "UK gallon" and "imp gallon"; "metre" is also "meter".
    private void addRegularSpellings() {
        QUALIFIERS.forEach((qualifier, mark) -> {
            if (name.startsWith(qualifier)) {
                bareName = name.substring(qualifier.length());
                for (String lead : mark.equals("imp_") ? List.of("", "UK ", "imp ") : List.of("")) {
                    otherNames.addAll(List.of(lead + bareName, lead + plural.substring(qualifier.length())));
                }
                if (symbol.startsWith(mark)) {
                    aliases.add(symbol.substring(mark.length()));
                }
            }
        });
        for (String spelling : List.of(name, plural)) {
            otherNames.add(spelling.replace("metre", "meter").replace("litre", "liter"));
        }
        otherNames.removeAll(List.of(name, plural));
    }

    /** Whether the row names a unit. Otherwise it only gives a product a constant: {@code = NAME | product}. */
    public boolean isNamed() {
        return !name.startsWith("=");
    }

    /** Whether the system lists the row. A negative constant is no unit, so only its size is declared. */
    public boolean isListed() {
        return isNamed() && !flags.containsKey("negative");
    }

    public String constant() {
        return isNamed()
                ? flags.getOrDefault("constant", Names.constant(bareName))
                : name.substring(1).strip();
    }

    public PrefixPolicy policy() {
        return PrefixPolicy.valueOf(flags.getOrDefault("prefixes", "none").toUpperCase(Locale.ROOT));
    }

    public Stream<String> symbols() {
        return Stream.concat(Stream.of(symbol), aliases.stream());
    }

    public Stream<String> names() {
        return Stream.concat(Stream.of(name, plural), otherNames.stream());
    }

    public Stream<String> spellings() {
        return Stream.concat(symbols(), names());
    }
}
