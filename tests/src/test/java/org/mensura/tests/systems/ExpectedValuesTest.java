package org.mensura.tests.systems;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mensura.si.SI.BYTE;
import static org.mensura.si.SI.METRE;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Fixtures.REGISTRY;

import java.io.IOException;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mensura.api.Unit;
import org.mensura.core.Quantity;
import org.mensura.core.Uncertain;
import org.mensura.si.Constant;
import org.mensura.si.Constants;
import org.mensura.tests.Fixtures;

class ExpectedValuesTest {
    // A currency has no size. CurrencyTest holds their codes to the JDK's.
    private static Stream<Unit<?>> measures() {
        return REGISTRY.units().stream()
                .filter(unit ->
                        unit.dimension().exponents().keySet().stream().noneMatch(base -> base.startsWith("currency ")));
    }

    @Test
    void everyUnitHasItsExpectedValue() throws IOException {
        Map<String, String[]> rows =
                Fixtures.rows("expected-units.tsv").stream().collect(Collectors.toMap(row -> row[0], row -> row));
        assertEquals(
                new TreeSet<>(rows.keySet()),
                measures().map(Unit::name).collect(Collectors.toCollection(TreeSet::new)));
        assertAll(measures().map(unit -> () -> {
            String[] row = rows.get(unit.name());
            assertEquals(
                    1,
                    Quantity.of(Double.parseDouble(row[1]), unit).in(PARSER.parseUnit(row[3]))
                            / Double.parseDouble(row[2]),
                    Double.parseDouble(row[4]),
                    unit.name());
        }));
    }

    @Test
    void everyUnitNamesItsSource() {
        assertEquals(
                List.of(),
                REGISTRY.units().stream()
                        .filter(unit -> unit.source().isEmpty())
                        .toList());
    }

    static List<Constant<?>> constants() throws IllegalAccessException {
        List<Constant<?>> constants = new ArrayList<>();
        for (Field field : Constants.class.getFields()) {
            constants.add((Constant<?>) field.get(null));
        }
        return constants;
    }

    @Test
    void thereAreEnoughUnitsAndConstants() throws IllegalAccessException {
        assertThat(measures().count() - constants().size(), greaterThanOrEqualTo(800L));
        assertThat(constants().size(), greaterThanOrEqualTo(47));
    }

    @Test
    void prefixesHaveTheirFactors() {
        String decimal =
                "q-30 r-27 y-24 z-21 a-18 f-15 p-12 n-9 µ-6 m-3 c-2 d-1 da+1 h+2 k+3 M+6 G+9 T+12 P+15 E+18 Z+21 Y+24 R+27 Q+30";
        for (String prefix : decimal.split(" ")) {
            String symbol = prefix.replaceAll("[-+\\d]", "");
            assertEquals(
                    Double.parseDouble("1e" + prefix.substring(symbol.length())),
                    PARSER.parse("1 " + symbol + "m").in(METRE),
                    prefix);
        }
        for (int i = 0; i < 8; i++) {
            assertEquals(
                    Math.pow(1024, i + 1),
                    PARSER.parse("1 " + "KMGTPEZY".charAt(i) + "iB").in(BYTE));
        }
    }

    @Test
    void constantsAgreeWithCodata() throws Exception {
        Path list = Fixtures.ROOT.resolve("../shared/reference/codata-2022.txt");
        assumeTrue(Files.exists(list), "the CODATA list is not beside the checkout");
        List<String> lines = Files.readAllLines(list);
        for (Constant<?> constant : constants()) {
            String line = lines.stream()
                            .filter(row -> row.length() > 85
                                    && row.substring(0, 60).strip().equals(constant.name()))
                            .findFirst()
                            .orElseThrow()
                    + " ".repeat(30);
            String value = line.substring(60, 85).replace(" ", "");
            String uncertainty = line.substring(85, 110).replace(" ", "");
            Unit<?> unit = line.substring(110).isBlank() ? Unit.ONE : PARSER.parseUnit(line.substring(110));
            Uncertain ours = constant.toMeasure().as(unit).value();
            BigDecimal theirs = new BigDecimal(value.replace("...", ""));
            assertEquals(
                    theirs.doubleValue(),
                    ours.value(),
                    value.contains("...") ? theirs.ulp().doubleValue() : 0,
                    constant.name());
            assertEquals(
                    uncertainty.equals("(exact)") ? 0 : Double.parseDouble(uncertainty),
                    ours.uncertainty(),
                    constant.name());
        }
    }
}
