package org.mensura.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mensura.api.Unit;
import org.mensura.core.Quantity;

/** Compiles small systems, and looks for their cycles. */
class InitialisationCyclesTest {
    private static final String HEAD = """
        import org.mensura.api.*;
        import org.mensura.core.*;
        class Pixels extends TypedQuantity<Pixels> {
            static final QuantitySpec<Pixels> SPEC = QuantitySpec.of("pixels", Screen.DOT, Pixels::new);
            Pixels(double value, Unit<Pixels> unit) { super(value, unit); }
            public QuantitySpec<Pixels> spec() { return SPEC; }
            static Unit<Pixels> unit(Unit<?> unit) { return SPEC.unit(unit); }
        }
        class Screen {
            static final Unit<?> DOT = Unit.define("dot", Dimension.base("dot"), ExactNumber.ONE).build();
        """;

    @TempDir
    Path directory;

    private static String locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    private List<Set<String>> cyclesWith(String members) throws Exception {
        Path source = Files.writeString(directory.resolve("Screen.java"), HEAD + members + "}");
        String path = locationOf(Unit.class) + File.pathSeparator + locationOf(Quantity.class);
        assertEquals(
                0,
                ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(System.out, System.err, "-cp", path, source.toString()));
        return new InitialisationCycles(directory).find();
    }

    @Test
    void findsATypedConstantBesideItsUnit() throws Exception {
        assertEquals(
                List.of(Set.of("Pixels", "Screen")), cyclesWith("static final Unit<Pixels> PIXEL = Pixels.unit(DOT);"));
    }

    @Test
    void findsOneThatGoesThroughAMethodAndAThirdClass() throws Exception {
        assertEquals(List.of(Set.of("Pixels", "Screen", "Screen$Typed")), cyclesWith("""
            static final Object ALL = all();
            static Object all() { return Typed.PIXEL; }
            static class Typed { static final Unit<Pixels> PIXEL = Pixels.SPEC.referenceUnit(); }
            """));
    }

    @Test
    void findsOneThatGoesThroughALambda() throws Exception {
        for (String function : List.of(
                "unit -> Pixels.unit(unit)",
                "Pixels::unit",
                "new java.util.function.Function<Object, Object>() { public Object apply(Object o) { return Pixels.SPEC; } }")) {
            assertEquals(
                    List.of(Set.of("Pixels", "Screen")),
                    cyclesWith("static final Object PIXEL = java.util.Optional.of(DOT).map(" + function + ");"),
                    function);
        }
    }

    @Test
    void methodsAndHoldersMayUseEitherClass() throws Exception {
        assertEquals(List.of(), cyclesWith("""
            static Unit<Pixels> pixel() { return Pixels.unit(DOT); }
            static final java.util.function.Supplier<Object> LATER = () -> Pixels.SPEC;
            static class Typed { static final Unit<Pixels> PIXEL = Pixels.unit(DOT); }
            """));
    }
}
