package org.mensura.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.mensura.api.ExactNumber;
import org.mensura.api.Prefix;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.api.UnitSystem;
import org.mensura.core.Converter;
import org.mensura.core.Quantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Typed;
import org.mensura.core.UnitRegistry;
import org.mensura.parser.UnitParser;

/**
 * The tests that every system should pass. Extend it in the system's own build:
 *
 * <pre>{@code
 * class OrchardTest extends UnitSystemContract {
 *     @Override
 *     protected UnitSystem system() {
 *         return new Orchard();
 *     }
 * }
 * }</pre>
 *
 * <p>Clashes are checked against the other systems that are present, so give the tests those that your users have.
 */
public abstract class UnitSystemContract {
    /** For subclasses. */
    protected UnitSystemContract() {}

    /** Returns the system under test. */
    protected abstract UnitSystem system();

    /** Returns the spellings that are meant to differ from another system's, as {@code gal} is. */
    protected Set<String> contestedSpellings() {
        return Set.of();
    }

    /** The id is a lower-case word, and there is at least one unit or prefix, each named and listed once. */
    @Test
    public void isWellNamed() {
        UnitSystem system = system();
        assertTrue(
                system.id().matches("[a-z][a-z0-9_-]*") && !system.id().equals("user"),
                "the id must be a lower-case word other than 'user': " + system.id());
        assertFalse(system.name().isBlank(), "the system has no name");
        assertFalse(system.units().isEmpty() && system.prefixes().isEmpty(), "the system is empty");
        assertEquals(
                List.of(),
                system.units().stream().filter(unit -> !unit.isNamed()).toList(),
                "units with no name");
        Set<String> names = new HashSet<>();
        assertEquals(
                List.of(),
                system.units().stream()
                        .map(Unit::name)
                        .filter(name -> !names.add(name))
                        .toList(),
                "names listed twice");
    }

    /** Every spelling of a unit reads as that unit, unless it is contested. */
    @Test
    public void everySpellingParses() {
        UnitParser parser = UnitParser.of(UnitRegistry.of(system()));
        Set<String> contested = contestedSpellings();
        for (Unit<?> unit : system().units()) {
            for (String spelling :
                    spellings(unit).filter(own -> !contested.contains(own)).toList()) {
                Unit<?> read = parser.parseUnit(spelling);
                assertTrue(
                        read.dimension().equals(unit.dimension())
                                && read.scale().equals(unit.scale()),
                        "'" + spelling + "' reads as " + read + ", not as the " + unit.name());
            }
        }
    }

    /** Stored text reads back the same beside the other systems, with every prefix and under every preference. */
    @Test
    public void storedTextRoundTrips() {
        UnitRegistry registry = others().with(system());
        for (UnitSystem preferred : registry.systems()) {
            UnitParser parser = UnitParser.of(registry.prefer(preferred.id()));
            withPrefixes(system().units(), registry).forEach(unit -> {
                Quantity read = parser.parse(Quantity.of(1.25, unit).toString());
                assertEquals(
                        List.of(1.25, unit),
                        List.of(read.value(), read.unit()),
                        "the " + unit.name() + " with " + preferred.id() + " preferred");
            });
        }
    }

    /** A value converted to the reference unit and back is unchanged. This tests a pair of functions. */
    @Test
    public void conversionsRoundTrip() {
        for (Unit<?> unit : system().units()) {
            Converter converter = Converter.between(
                    unit,
                    Unit.define("reference", unit.dimension(), ExactNumber.ONE).build());
            for (double value : new double[] {0.5, 2, 7}) {
                assertEquals(value, converter.inverse().convert(converter.convert(value)), 1e-9, unit.name());
            }
        }
    }

    /** Adding the system changes the meaning of no other system's stored text, and of no spelling unless declared. */
    @Test
    public void clashesAreDeliberate() {
        UnitRegistry others = others();
        UnitRegistry all = others.with(system());
        assertEquals(
                List.of(),
                withPrefixes(others.units(), others)
                        .filter(unit -> !unit.equals(reading(all, unit.symbol())))
                        .map(Unit::symbol)
                        .toList(),
                "stored symbols of other systems that no longer read back");
        UnitRegistry alone = UnitRegistry.of(system());
        Set<String> theirs =
                others.units().stream().flatMap(UnitSystemContract::spellings).collect(Collectors.toSet());
        Set<String> clashes = system().units().stream()
                .flatMap(UnitSystemContract::spellings)
                .filter(theirs::contains)
                .filter(spelling -> !Objects.equals(reading(alone, spelling), reading(others, spelling)))
                .collect(Collectors.toCollection(TreeSet::new));
        clashes.removeAll(contestedSpellings());
        assertEquals(
                Set.of(),
                clashes,
                "spellings that another system defines differently; rename them or list them in contestedSpellings()");
    }

    /** Each common unit of a built-in type measures that type, and every common unit reads back from its stored text. */
    @Test
    public void commonUnitsFitTheirTypes() {
        UnitParser parser = UnitParser.of(others().with(system()));
        system().commonUnits().forEach((name, units) -> {
            List<Class<? extends Typed<?>>> types = QuantitySpec.builtInTypes().stream()
                    .filter(type -> QuantitySpec.forClass(type).name().equals(name))
                    .toList();
            for (Unit<?> unit : units) {
                assertEquals(
                        unit, parser.parse(Quantity.of(1.25, unit).toString()).unit(), "a common unit of " + name);
                types.forEach(type -> assertTrue(Quantity.of(1, unit).is(type), unit + " is no unit of " + name));
            }
        });
    }

    /**
     * No classes of units, types or laws need each other to initialise. If they did, a constant would be null or not by
     * which class a program used first, and two threads could wait for each other for ever.
     */
    @Test
    public void classesInitialiseInAnyOrder() throws IOException, URISyntaxException {
        assertEquals(
                List.of(),
                new InitialisationCycles(location()).find(),
                "classes whose static fields need each other; keep the units in a class that names no type, and each law "
                        + "in one class that the others' static fields do not use");
    }

    /** The provider is named in {@code META-INF/services}, for the class path. */
    @Test
    public void isDeclaredForTheClassPath() throws IOException, URISyntaxException {
        String services = "META-INF/services/" + UnitSystem.class.getName();
        try (URLClassLoader own =
                        new URLClassLoader(new URL[] {location().toUri().toURL()}, null);
                InputStream in = own.getResourceAsStream(services)) {
            String declared = in == null ? "" : new String(in.readAllBytes(), UTF_8);
            assertTrue(
                    declared.lines()
                            .anyMatch(line -> line.split("#", -1)[0]
                                    .strip()
                                    .equals(system().getClass().getName())),
                    services + " must name " + system().getClass().getName());
        }
    }

    /** The provider is named in {@code module-info.java}, for the module path. */
    @Test
    public void isDeclaredForTheModulePath() throws URISyntaxException {
        boolean declared = ModuleFinder.of(location()).findAll().stream()
                .map(ModuleReference::descriptor)
                .filter(module -> !module.isAutomatic())
                .flatMap(module -> module.provides().stream())
                .anyMatch(provides -> provides.service().equals(UnitSystem.class.getName())
                        && provides.providers().contains(system().getClass().getName()));
        assertTrue(
                declared,
                "module-info.java must say: provides " + UnitSystem.class.getName() + " with "
                        + system().getClass().getName());
    }

    private Path location() throws URISyntaxException {
        return Path.of(system().getClass()
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    private UnitRegistry others() {
        String id = system().id();
        return UnitRegistry.of(ServiceLoader.load(UnitSystem.class, UnitSystem.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .filter(other -> !other.id().equals(id))
                .toArray(UnitSystem[]::new));
    }

    private static @Nullable Unit<?> reading(UnitRegistry registry, String spelling) {
        try {
            return registry.find(spelling).orElse(null);
        } catch (UnitException contested) {
            return null;
        }
    }

    private static Stream<String> spellings(Unit<?> unit) {
        return Stream.of(List.of(unit.symbol(), unit.name(), unit.plural()), unit.aliases(), unit.otherNames())
                .flatMap(List::stream);
    }

    private static Stream<Unit<?>> withPrefixes(List<Unit<?>> units, UnitRegistry registry) {
        List<Prefix> prefixes = registry.prefixes();
        return units.stream()
                .flatMap(unit -> Stream.concat(
                        Stream.of(unit),
                        prefixes.stream().filter(unit.prefixPolicy()::permits).map(unit::withPrefix)));
    }
}
