package org.mensura.tests.usage;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mensura.si.SI.METRE;
import static org.mensura.tests.Refusals.assertRefused;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mensura.api.ErrorKind;
import org.mensura.api.Unit;
import org.mensura.core.Correlated;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.PricePerMass;
import org.mensura.parser.UnitParser;
import org.mensura.tests.Fixtures;
import org.mensura.ucum.Ucum;

/**
 * Work below the stated limits fits a small heap and the stack. {@code -Ddefinitions.megabytes=10} tries files at the limit.
 */
class SizeIT {
    private static final int MEGABYTES = Integer.getInteger("definitions.megabytes", 1);
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

    /** Each gives a line of a file from its number. All define the unit that {@code name(0)} spells as 2 m. */
    private static final Map<String, IntFunction<String>> SHAPES = Map.of(
            "short lines",
            i -> name(i) + "=2m",
            "numbers",
            i -> name(i) + "=" + (i + 2) + "m",
            "a chain from its end",
            i -> name(i) + "=" + (i == 0 ? "2m" : "1 " + name(i + 1)),
            "cases",
            i -> i == 0 ? name(0) + "=2m" : inCase(i) + "=" + (i == 1 ? "m" : inCase(i - 1)),
            "one hash code",
            i -> i == 0
                    ? name(0) + "=2m"
                    : Integer.toBinaryString(1 << 20 | i).replace("0", "Aa").replace("1", "BB") + "=m",
            "capitals",
            i -> i == 0 ? name(0) + "=2m" : name(i).toUpperCase(Locale.ROOT) + "=m");

    private static String name(int number) {
        StringBuilder name = new StringBuilder("zq");
        for (int rest = number; rest > 0; rest /= LETTERS.length()) {
            name.append(LETTERS.charAt(rest % LETTERS.length()));
        }
        return name.toString();
    }

    private static String inCase(int bits) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < 20; i++) {
            name.append((char) (((bits >> i & 1) == 0 ? 'a' : 'A') + i));
        }
        return name.toString();
    }

    public static void main(String[] files) throws IOException {
        UnitParser parser = UnitParser.load();
        for (String file : files) {
            System.out.println(parser.withDefinitions(Path.of(file)).evaluate("3 zq -> m"));
        }
        if (files.length == 0) {
            System.out.println(afterManySteps(18, 3_000_000).uncertainty());
            System.out.println(afterManySteps(500, 600_000).uncertainty());
            System.out.println(afterDiffusion(100, 10_000).uncertainty());
        }
    }

    /** Each cell of a ring becomes the mean of itself and its neighbour, so each ends as the mean of all. */
    private static Correlated afterDiffusion(int count, int steps) {
        List<Correlated> cells =
                IntStream.range(0, count).mapToObj(i -> Correlated.of(i, 1)).toList();
        for (int step = 0; step < steps; step++) {
            List<Correlated> last = cells;
            cells = IntStream.range(0, count)
                    .mapToObj(i -> last.get(i).plus(last.get((i + 1) % count)).times(0.5))
                    .toList();
        }
        return cells.get(0);
    }

    private static Correlated afterManySteps(int count, int steps) {
        List<Correlated> inputs =
                Stream.generate(() -> Correlated.of(1, 1)).limit(count).toList();
        Correlated total = Correlated.of(0, 0);
        for (int step = 0; step < steps - steps % count; step++) {
            total = total.plus(inputs.get(step % count).dividedBy(steps / count));
        }
        return total;
    }

    private static List<String> inHeap(int megabytes, List<?> arguments) throws Exception {
        return Command.lines(Stream.concat(
                        Stream.of(
                                Command.JAVA,
                                "-Xmx" + megabytes + "m",
                                "-cp",
                                System.getProperty("java.class.path"),
                                SizeIT.class.getName()),
                        arguments.stream())
                .toArray());
    }

    @Test
    void fullDefinitionsFilesFitTheirHeap(@TempDir Path directory) throws Exception {
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, IntFunction<String>> shape : SHAPES.entrySet()) {
            files.add(directory.resolve(shape.getKey()));
            try (Writer out = Files.newBufferedWriter(files.get(files.size() - 1))) {
                int line = 0;
                for (long left = (MEGABYTES << 20) - 200; left > 0; line++) {
                    String text = shape.getValue().apply(line) + "\n";
                    out.write(text);
                    left -= text.length();
                }
                out.write(name(line) + "=2m");
            }
        }
        assertEquals(Collections.nCopies(files.size(), "6 m"), inHeap(MEGABYTES == 1 ? 64 : 512, files));
    }

    // Each input ends with a weight of one, so the uncertainty is the root of their number.
    @Test
    void aCorrelatedValueKeepsItsInputsAndNotItsSteps() throws Exception {
        List<String> uncertainties = inHeap(32, List.of());
        assertThat(Double.parseDouble(uncertainties.get(0)), closeTo(Math.sqrt(18), 1e-6));
        assertThat(Double.parseDouble(uncertainties.get(1)), closeTo(Math.sqrt(500), 1e-6));
        assertThat(Double.parseDouble(uncertainties.get(2)), closeTo(0.1, 1e-4));
    }

    @Test
    void aLongFileMayCalculateOnEveryLine() throws IOException {
        UnitParser parser = Fixtures.withDefinitions(IntStream.range(0, 8000)
                .mapToObj(i -> name(i) + " = sqrt(2) m + pi m")
                .collect(Collectors.joining("\n")));
        assertEquals(Math.sqrt(2) + Math.PI, parser.parse("1 " + name(7999)).in(METRE), 1e-15);
    }

    @Test
    void aLongFileMayNotHoldALongNumberOnEveryLine() {
        String file = IntStream.range(0, 50_000)
                .mapToObj(i -> name(i) + (i == 0 ? " = 1.1^999 m" : " = 2 zq"))
                .collect(Collectors.joining("\n"));
        assertRefused(ErrorKind.LIMIT, () -> Fixtures.withDefinitions(file));
    }

    @Test
    void aChainOfDefinitionsMayBeDeeperThanTheStack() throws Exception {
        UnitParser prices = Fixtures.withDefinitions(IntStream.range(0, 30_000)
                .mapToObj(i -> name(i) + " = " + (i == 0 ? "2 EUR/kg" : name(i - 1)))
                .collect(Collectors.joining("\n")));
        assertEquals(
                Money.parse("12 EUR"),
                prices.parse("3 " + name(29_999), PricePerMass.class).times(Mass.parse("2 kg")));
        Unit<Length> link = METRE.times(2);
        for (int i = 0; i < 30_000; i++) {
            link = link.named(name(i)).build();
        }
        assertEquals(6, Length.of(3, link).in(METRE));
        assertEquals(Optional.of("2.m"), Ucum.load().toCode(link));
    }
}
