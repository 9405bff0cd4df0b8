package org.mensura.tests.text;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Fixtures.withDefinitions;
import static org.mensura.tests.Refusals.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.parser.UnitParser;

class DefinitionsTest {
    private static final String FILE =
            "crate, crates = 2 carton  \n\n# fruit\ncarton, cartons = 48 apple # or so\napple, apples = base\nfuß = 30 cm\nstep = 2 mym\nprefix myria, my = 10 kilo\ndimension yield = apple / area\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,LF",
        "UTF-8,true,CRLF",
        "UTF-16LE,true,CRLF",
        "UTF-16BE,true,LF",
        "UTF-16LE,false,LF",
        "windows-1252,false,CR"
    })
    void loadsInAnyOrderAndAsPeopleSaveIt(String charset, boolean mark, String ending) throws IOException {
        byte[] bytes = ((mark ? "\uFEFF" : "")
                        + FILE.replace("\n", ending.replace("CR", "\r").replace("LF", "\n")))
                .getBytes(charset);
        UnitParser parser = PARSER.withDefinitions("farm", new ByteArrayInputStream(bytes));
        assertEquals(
                List.of("96 apple", "0.6 m", "20 km"),
                Stream.of("1 crate -> apples", "2 fuß -> m", "1 step -> km")
                        .map(query -> parser.evaluate(query).toString())
                        .toList());
        assertEquals(Dimension.base("apple").dividedBy(Dimension.LENGTH.pow(2)), parser.parseDimension("yield"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "aa = 2 bb;bb = 3 cc2;cc2 = aa | test.units:1: the definitions form a cycle: aa -> bb -> cc2 -> aa",
                "aa = 1 m;;aa = 2 m | test.units:3: 'aa' is already defined on line 1",
                "aa = 1 m;metre = 2 ft | test.units:2: 'metre' is already defined",
                "aa = 1 m;bb = 2 flurb | test.units:2: unknown unit 'flurb'",
                "aa 1 m | test.units:1: a definition needs an '='",
                "aa = | test.units:1: expected a number or a unit",
                "aa = -1 m | test.units:1: the size of a unit must be positive",
                "room = 20 °C | test.units:1: cannot make a unit of a point",
                "per = 1 m | test.units:1: 'per' is a reserved word",
                "mass = base | test.units:1: 'mass' is already a base dimension",
                "prefix kilo = 1024 | test.units:1: 'kilo' is already defined"
            })
    void aBadLineIsNamedAndNothingIsLoaded(String lines, String reason) {
        assertThat(
                assertThrows(UnitException.class, () -> withDefinitions(lines.replace(';', '\n')))
                        .reason(),
                startsWith(reason));
        assertEquals(Optional.empty(), PARSER.tryParse("1 aa"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"pi2", "π2", "pi4k7À", "to2", "per2", "squared2", "cubed2", "Infinity2", "sq2", "ln2", "log10x"})
    void aNameMayStartWithAKeyword(String name) throws IOException {
        UnitParser parser = withDefinitions("double = 2 " + name + "\n" + name + " = 3 m");
        assertEquals("2 " + name, parser.parse("2 " + name).toString());
        assertEquals(
                "2 " + name + "²/s", parser.literal().parse("2 " + name + "²/s").toString());
        assertEquals("2 " + name, parser.evaluate("1 double -> " + name).toString());
        assertEquals(
                "10 m",
                PARSER.withVariable(name, PARSER.evaluate("5 m"))
                        .evaluate("2 * " + name)
                        .toString());
    }

    @Test
    void aFileMaySettleAContestedName() throws IOException {
        assertEquals(
                "1000 kg",
                withDefinitions("ton = 1 metric ton").evaluate("1 ton -> kg").toString());
    }

    @Test
    void aLongChainDoesNotOverflowTheStack() throws IOException {
        String chain = IntStream.range(0, 20_000)
                .mapToObj(i -> "link_" + i + " = link_" + (i + 1) + "\n")
                .collect(Collectors.joining());
        assertEquals(
                "3 m",
                withDefinitions(chain + "link_20000 = 3 m")
                        .evaluate("1 link_0 -> m")
                        .toString());
    }

    @Test
    void aFilePastTheLimitIsRefused() {
        assertRefused(ErrorKind.LIMIT, () -> withDefinitions("#".repeat(10 * 1024 * 1024 + 1)));
    }
}
