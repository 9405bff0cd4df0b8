package org.mensura.generator.emit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mensura.api.PrefixPolicy;
import org.mensura.generator.resolve.Catalogue;
import org.mensura.generator.resolve.Code;
import org.mensura.generator.table.Line;
import org.mensura.generator.table.Names;
import org.mensura.generator.table.QuantityTable;
import org.mensura.generator.table.QuantityType;
import org.mensura.generator.table.SystemTable;
import org.mensura.generator.table.UnitRow;

/** Writes what the core knows of the systems without depending on them: units, prefixes and spellings. */
final class ReferenceWriter {
    /** Units that the equivalences need. */
    private static final List<String> BRIDGES = List.of("c", "planck_constant", "g0", "rev", "°", "ΔK");
    /** Each is in every system that has its base unit, so whoever can name the one can read the other. */
    private static final List<String> GAUGES = List.of("kPag", "barg", "psig");

    private static final Line HERE = new Line("ReferenceWriter.java", 1, "the core needs this unit");

    private final Catalogue catalogue;
    private final QuantityTable quantities;
    private final Sources sources;

    ReferenceWriter(Catalogue catalogue, Sources sources) {
        this.catalogue = catalogue;
        this.quantities = catalogue.tables().quantities();
        this.sources = sources;
    }

    void write() {
        UnitFields gauges = new UnitFields(catalogue, row -> UnitFields.Access.PRIVATE);
        List<String> scales = GAUGES.stream()
                .map(symbol -> gauges.resolve(catalogue.lookUp(symbol, HERE)))
                .toList();
        add("GaugeScales", template -> gauges.addTo(template.with("scales", scales), false));
        add("ReferenceUnits", template -> referenceUnits().addTo(template, false));
        add("ReferencePrefixes", template -> template.with("prefixes", thousands()));
        add(
                "QuantityNames",
                template -> template.with(
                        "types",
                        quantities.types().stream().map(TypeWriter::valuesOf).toList()));
        add("RadianLaws", template -> template.with("laws", radianLaws()));
        add(
                "BuiltInSpellings",
                template -> template.with(
                        "systems",
                        catalogue.systems().stream()
                                .map(ReferenceWriter::spellingsOf)
                                .toList()));
        add(
                "ReservedSpellings",
                template -> template.with(
                        "all", Names.quoted(String.join(" ", catalogue.tables().reservedSpellings()))));
    }

    private void add(String name, UnaryOperator<Template> fill) {
        sources.addJava(
                "org.mensura.core.internal.reference", name, fill.apply(new Template("core/" + name + ".java")));
    }

    private UnitFields referenceUnits() {
        UnitFields fields = new UnitFields(catalogue, row -> UnitFields.Access.PRIVATE);
        for (String symbol : BRIDGES) {
            Code code = catalogue.lookUp(symbol, HERE);
            fields.addPublic(
                    "?",
                    Names.constant(code.unit().name()),
                    code,
                    "The " + code.unit().name() + ".",
                    HERE);
        }
        for (QuantityType type : quantities.roots()) {
            fields.addPublic(
                    "?",
                    "OF_" + Names.constant(type.words()),
                    catalogue.referenceOf(type),
                    "For " + type.words() + ".",
                    type.line());
        }
        return fields;
    }

    private List<String> thousands() {
        return catalogue.prefixes().entrySet().stream()
                .filter(prefix -> prefix.getKey().factor().toString().matches("(1/)?1(000){1,5}"))
                .map(Map.Entry::getValue)
                .toList();
    }

    private List<Map<String, String>> radianLaws() {
        return quantities.types().stream()
                .flatMap(type -> quantities.methodsOf(type).stream())
                .filter(law -> law.operator().equals("*") && law.flags().contains("radians"))
                .map(law -> Map.of(
                        "result",
                        law.result().referenceUnit(),
                        "left",
                        law.left().referenceUnit(),
                        "right",
                        law.right().referenceUnit()))
                .toList();
    }

    private static Map<String, String> spellingsOf(SystemTable system) {
        return Map.of(
                "id",
                system.id,
                "symbols",
                joined(system, UnitRow::symbols),
                "names",
                joined(system, row -> row.names().map(name -> name.toLowerCase(Locale.ROOT))),
                "stems",
                joined(system, row -> row.policy() == PrefixPolicy.NONE ? Stream.empty() : row.spellings()));
    }

    private static String joined(SystemTable system, Function<UnitRow, Stream<String>> spellings) {
        return Names.quoted(system.rows.stream()
                .filter(UnitRow::isListed)
                .flatMap(spellings)
                .map(Names::key)
                .distinct()
                .collect(Collectors.joining(" ", " ", " ")));
    }
}
