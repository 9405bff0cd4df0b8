package org.mensura.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mensura.api.PointScale;
import org.mensura.api.Prefix;
import org.mensura.api.Unit;
import org.mensura.core.QuantitySpec;
import org.mensura.core.UnitRegistry;
import org.mensura.core.quantity.Length;
import org.mensura.parser.UnitParser;

/** What many tests share. */
public final class Fixtures {
    public static final UnitRegistry REGISTRY = UnitRegistry.load();
    public static final UnitParser PARSER = UnitParser.of(REGISTRY);
    public static final Path ROOT = Path.of(System.getProperty("root.dir", "."));
    public static final List<Unit<?>> AMOUNT_UNITS = REGISTRY.units().stream()
            .filter(unit -> !(unit instanceof PointScale))
            .toList();

    private Fixtures() {}

    /** Returns the rows of a tab-separated resource, without its comments. */
    public static List<String[]> rows(String resource) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream("/" + resource)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .toList();
        }
    }

    /** Returns every named unit with every prefix that it takes. */
    public static Stream<Unit<?>> everyUnit() {
        List<Prefix> prefixes = REGISTRY.prefixes();
        return REGISTRY.units().stream()
                .flatMap(unit -> Stream.concat(
                        Stream.of(unit),
                        prefixes.stream().filter(unit.prefixPolicy()::permits).map(unit::withPrefix)));
    }

    /** Returns the generated classes that are a subtype of another. */
    public static List<Class<?>> generated(Class<?> supertype) throws Exception {
        Path location = Path.of(
                Length.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<Class<?>> types = new ArrayList<>();
        try (ModuleReader reader =
                ModuleFinder.of(location).find("org.mensura.core").orElseThrow().open()) {
            for (String file : reader.list()
                    .filter(name -> name.matches("org/mensura/core/quantity/\\w+\\.class"))
                    .sorted()
                    .toList()) {
                types.add(Class.forName(file.replace(".class", "").replace('/', '.')));
            }
        }
        return types.stream().filter(supertype::isAssignableFrom).toList();
    }

    public static QuantitySpec<?> specOf(Class<?> type) throws ReflectiveOperationException {
        return (QuantitySpec<?>) type.getField("SPEC").get(null);
    }

    public static UnitParser withDefinitions(String text) throws IOException {
        return PARSER.withDefinitions("test.units", new ByteArrayInputStream(text.getBytes(UTF_8)));
    }
}
