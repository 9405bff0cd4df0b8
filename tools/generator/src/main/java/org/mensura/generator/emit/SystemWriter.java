package org.mensura.generator.emit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mensura.api.Dimension;
import org.mensura.generator.resolve.Catalogue;
import org.mensura.generator.resolve.Code;
import org.mensura.generator.table.CommonRow;
import org.mensura.generator.table.FieldRow;
import org.mensura.generator.table.Line;
import org.mensura.generator.table.Names;
import org.mensura.generator.table.QuantityType;
import org.mensura.generator.table.SystemTable;
import org.mensura.generator.table.UnitRow;
import org.mensura.generator.table.UsageRow;

/** Writes a system's class of constants, its service provider and, for the SI, the physical constants. */
final class SystemWriter {
    private final SystemTable system;
    private final Catalogue catalogue;
    private final Sources sources;
    private final UnitFields fields;

    SystemWriter(SystemTable system, Catalogue catalogue, Sources sources) {
        this.system = system;
        this.catalogue = catalogue;
        this.sources = sources;
        Set<Line> own = system.rows.stream()
                .filter(row -> !system.borrowed.contains(row))
                .map(row -> row.line)
                .collect(Collectors.toSet());
        this.fields = new UnitFields(
                catalogue,
                row -> !own.contains(row.line) || row.constant().equals("-")
                        ? UnitFields.Access.PRIVATE
                        : row.flags.containsKey("codata") ? UnitFields.Access.PACKAGE : UnitFields.Access.PUBLIC);
    }

    void write() {
        boolean hasPrefixes = !system.prefixes.isEmpty();
        system.rows.forEach(fields::declare);
        if (hasPrefixes) {
            catalogue.tables().quantities().roots().forEach(this::declareCoherentUnit);
        }
        List<Map<String, String>> usages =
                system.usages.stream().map(this::usage).toList();
        List<Map<String, String>> fieldWords =
                system.fieldWords.stream().map(this::fieldWord).toList();
        List<Map<String, String>> common = commonUnits();
        List<Map<String, Object>> constants = system.rows.stream()
                .filter(row -> row.flags.containsKey("codata"))
                .map(this::physicalConstant)
                .toList();
        if (!constants.isEmpty()) {
            add("Constants", template("Constants").with("constants", constants));
            add(
                    "Physics",
                    template("Physics")
                            .with("constants", constants)
                            .with(
                                    "gravity",
                                    catalogue
                                            .lookUp("g0", system.rows.get(0).line)
                                            .unit()
                                            .scale()
                                            .toDouble()));
        }
        add(
                system.className(),
                fields.addTo(
                        template("System")
                                .withMembers(system.members())
                                .with("units", list(UnitRow::isListed))
                                .with("everyday", list(row -> row.flags.containsKey("everyday")))
                                .with("usages", usages)
                                .with("common", common)
                                .with("fieldWords", fieldWords)
                                .with(
                                        "prefixes",
                                        system.prefixes.stream()
                                                .map(row -> Map.of(
                                                        "name",
                                                        row.name(),
                                                        "NAME",
                                                        Names.constant(row.name()),
                                                        "factor",
                                                        row.factor()))
                                                .toList()),
                        hasPrefixes));
        add(
                system.className() + "System",
                template("Provider").with("hashes", hashes()).with("hasPrefixes", hasPrefixes));
    }

    private Template template(String name) {
        return new Template("systems/" + name + ".java")
                .with("System", system.className())
                .with("id", system.id)
                .with("title", system.title());
    }

    private void add(String className, Template template) {
        sources.addJava("org.mensura." + system.id, className, template);
    }

    private List<String> list(Predicate<UnitRow> filter) {
        return system.rows.stream().filter(filter).map(fields::declare).toList();
    }

    /** Joins the rows of one type, which may come from several files. */
    private List<Map<String, String>> commonUnits() {
        Map<String, StringJoiner> byType = new LinkedHashMap<>();
        for (CommonRow row : system.common) {
            StringJoiner units = byType.computeIfAbsent(row.type().words(), words -> new StringJoiner(", "));
            row.units().forEach(unit -> units.add(fields.resolve(catalogue.evaluate(unit, row.line()))));
        }
        return byType.entrySet().stream()
                .map(type ->
                        Map.of("words", type.getKey(), "list", type.getValue().toString()))
                .toList();
    }

    private Map<String, String> usage(UsageRow row) {
        String within = row.within().isEmpty() ? "" : fields.resolve(catalogue.evaluate(row.within(), row.line()));
        return Map.of(
                "role",
                row.role().name(),
                "unit",
                fields.resolve(catalogue.evaluate(row.unit(), row.line())),
                "spellings",
                Names.quoted(row.spellings()),
                "within",
                within);
    }

    private Map<String, String> fieldWord(FieldRow row) {
        return Map.of(
                "role",
                row.role().name(),
                "unit",
                fields.resolve(catalogue.evaluate(row.unit(), row.line())),
                "spellings",
                Names.quoted(String.join(",", row.spellings())));
    }

    /** Gives every quantity whose reference unit is a product a constant, such as JOULE_PER_KILOGRAM_KELVIN. */
    private void declareCoherentUnit(QuantityType type) {
        Code code = catalogue.referenceOf(type);
        if (code.unit().isNamed() && code.unit().prefix().isEmpty()) {
            return;
        }
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        code.unit().factors().forEach((unit, exponent) -> {
            int power = exponent.abs().numerator().intValue();
            boolean length = unit.dimension().equals(Dimension.LENGTH) && power < 4;
            String lead = length ? List.of("", "square ", "cubic ").get(power - 1) : "";
            String trail = length
                    ? ""
                    : List.of("", " squared", " cubed", " to the fourth", " to the fifth", " to the sixth")
                            .get(power - 1);
            (exponent.signum() > 0 ? above : below).add(lead + unit.name() + trail);
        });
        String name = Names.constant(
                (String.join(" ", above) + (below.isEmpty() ? "" : " per " + String.join(" ", below))).strip());
        name = name.isEmpty() ? "ONE" : fields.has(name) ? name + "_OF_" + Names.constant(type.words()) : name;
        fields.addPublic(
                type.name(),
                name,
                code,
                "The coherent unit of " + type.words() + ": {@code " + code.unit() + "}.",
                type.line());
    }

    private Map<String, Object> physicalConstant(UnitRow row) {
        String unit = row.flags.getOrDefault("in", row.definition.substring(row.definition.indexOf(' ') + 1));
        fields.addForPackage(
                row.type == null ? "?" : row.type.name(),
                row.constant() + "_UNIT",
                catalogue.evaluate(unit, row.line),
                row.line);
        // The molar gas constant is also GAS_CONSTANT.
        List<String> names = Stream.concat(
                        Stream.of(row.constant()),
                        row.otherNames.stream()
                                .filter(name -> name.endsWith(" constant"))
                                .map(Names::constant))
                .toList();
        return Map.of(
                "name",
                row.name,
                "symbol",
                row.symbol,
                "definition",
                row.definition,
                "T",
                row.type == null ? "" : row.type.name(),
                "NAME",
                row.constant(),
                "names",
                names,
                "negative",
                !row.isListed(),
                "codata",
                Names.quoted(row.flags.getOrDefault("codata", "")),
                "uncertainty",
                row.flags.getOrDefault("uncertainty", "0"));
    }

    /** Returns the text by which {@code LazyUnits} knows the system's spellings without making its units. */
    private String hashes() {
        return system.rows.stream()
                .filter(UnitRow::isListed)
                .flatMap(UnitRow::spellings)
                .map(spelling ->
                        String.format(Locale.ROOT, "%06x", Names.key(spelling).hashCode() & 0xFFFFFF))
                .distinct()
                .sorted()
                .collect(Collectors.joining());
    }
}
