package org.mensura.generator.emit;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.mensura.generator.resolve.Catalogue;
import org.mensura.generator.table.Line;
import org.mensura.generator.table.QuantityType;

/** The generated files of one module. */
public final class Sources {
    private final Map<String, String> files = new TreeMap<>();
    private final Map<String, String> packagesByClass = new HashMap<>();

    private Sources(Catalogue catalogue) {
        String internal = "org.mensura.core.internal.";
        importable(
                "org.mensura.api", "Unit PrefixableUnit PointScale Prefix PrefixPolicy Dimension ExactNumber Rational");
        importable("org.mensura.api", "UnitOf UnitSystem Usage FieldWord UnitException ErrorKind");
        importable("org.mensura.core", "Equivalence Quantity TypedQuantity QuantitySpec Point Reading Level");
        importable("org.mensura.core", "QuantityVector QuantityTensor");
        importable(internal + "number", "VectorMath Durations");
        importable(internal + "reference", "ReferenceUnits GaugeScales TypeIndex");
        importable(internal + "check", "ElectricalPowers");
        importable(internal + "convert", "Trigonometry");
        importable(internal + "law", "Law Rules SumPlan");
        importable(internal + "lookup", "LazyUnits");
        importable("org.jspecify.annotations", "Nullable");
        importable("java.math", "RoundingMode");
        importable("java.time", "Duration");
        importable("java.util", "Currency List Set Map LinkedHashMap Optional");
        importable("java.util.function", "DoubleUnaryOperator");
        importable("java.util.stream", "Collector");
        for (QuantityType type : catalogue.tables().quantities().types()) {
            importable(TypeWriter.PACKAGE, type.name() + (type.hasComponents() ? " " + type.arrayClass() : ""));
        }
    }

    /** Takes {@code core}, {@code kotlin} or a system's id, and returns each file's text by its path. */
    public static Map<String, String> of(String module, Catalogue catalogue) {
        Sources sources = new Sources(catalogue);
        switch (module) {
            case "core" -> {
                new TypeWriter(catalogue, sources).write();
                new ReferenceWriter(catalogue, sources).write();
            }
            case "kotlin" -> new KotlinWriter(catalogue, sources).write();
            default -> new SystemWriter(catalogue.system(module), catalogue, sources).write();
        }
        return sources.files;
    }

    private void importable(String packageName, String classes) {
        Line.split(classes, " ").forEach(name -> packagesByClass.put(name, packageName));
    }

    /** Adds a class, with its package line and the imports that it needs. */
    void addJava(String packageName, String className, Template template) {
        String body = template.render();
        Set<String> imports = new TreeSet<>();
        for (String word : Line.split(body.replaceAll("\"[^\"\n]*\"|(?s:/\\*.*?\\*/)", ""), "\\W+")) {
            String home = packagesByClass.getOrDefault(word, packageName);
            if (!home.equals(packageName)) {
                imports.add(home + "." + word);
            }
        }
        files.put(
                packageName.replace('.', '/') + "/" + className + ".java",
                new Template("file.java")
                        .with("package", packageName)
                        .with("imports", imports)
                        .with("body", body)
                        .render());
    }

    void addKotlin(String path, Template template) {
        files.put("org/mensura/kotlin/" + path + ".kt", template.render());
    }
}
