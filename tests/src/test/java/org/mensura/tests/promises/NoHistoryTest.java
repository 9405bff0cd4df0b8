package org.mensura.tests.promises;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mensura.api.Unit;
import org.mensura.core.Quantity;
import org.mensura.si.SI;
import org.mensura.ucum.Ucum;

/** A result, and all that can be observed of it, is the same whatever ran before and whatever is cached. */
class NoHistoryTest {
    private static final int COLD_STARTS = 3;

    /** Runs the operations twice in a class loader of their own, where every cache starts empty. */
    @SuppressWarnings("unchecked")
    private static List<Map<String, String>> coldThenWarm(long order) throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            path.add(new File(entry).toURI().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            LongFunction<Map<String, String>> operations =
                    (LongFunction<Map<String, String>>) loader.loadClass(Operations.class.getName())
                            .getConstructor()
                            .newInstance();
            return List.of(operations.apply(order), operations.apply(-order));
        }
    }

    @Test
    void everyOrderGivesTheSameResultsColdAndWarm() throws Exception {
        List<Map<String, String>> runs = new ArrayList<>();
        for (int order = 1; order <= COLD_STARTS; order++) {
            runs.addAll(coldThenWarm(order));
        }
        assertThat(
                runs.get(0).values().stream()
                        .filter(result -> !result.startsWith("error") && !result.equals("empty"))
                        .count(),
                greaterThan(2000L));
        assertEquals(
                "",
                runs.get(0).keySet().stream()
                        .map(name -> runs.stream()
                                .map(run -> name + ": " + run.get(name))
                                .distinct()
                                .toList())
                        .filter(results -> results.size() > 1)
                        .map(results -> String.join("\n", results))
                        .collect(Collectors.joining("\n\n")));
    }

    @Test
    void aSumIsInTheVeryUnitThatItsCallerBrought() {
        Ucum ucum = Ucum.load();
        for (String code : List.of("{RBC}/uL", "{WBC}/uL", "/uL", "mg{total}", "mg{free}", "mg", "{a}", "{b}")) {
            Quantity count = Quantity.of(1, ucum.toUnit(code));
            assertSame(count.unit(), count.plus(count).unit());
            assertEquals(code, Ucum.load().toCode(count.minus(count).unit()).orElseThrow());
        }
    }

    @Test
    void aQuotientFollowsTheDefinitionOfItsOwnUnit() {
        Unit<?> product = SI.KILOWATT.times(SI.HOUR);
        Quantity hour = Quantity.of(1, SI.HOUR);
        assertEquals(
                "1 kW",
                Quantity.of(1, product.named("job").build()).dividedBy(hour).toString());
        Unit<?> bare = Unit.define("job", product.dimension(), product.scale()).build();
        assertEquals("1 job/h", Quantity.of(1, bare).dividedBy(hour).toString());
    }
}
