package org.mensura.tests.promises;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mensura.si.SI.KILOMETRE;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.SECOND;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityColumn;
import org.mensura.core.Typed;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.Height;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Money;
import org.mensura.tests.Fixtures;

/** Values work in hash tables, sorted collections and streams with any of their kind. */
@SuppressWarnings({"unchecked", "rawtypes"})
class CollectionsTest {
    private static final List<Supplier<Set<Object>>> TABLES =
            List.of(HashSet::new, LinkedHashSet::new, ConcurrentHashMap::newKeySet);

    private static void assertTablesHold(List<?> values, long distinct) {
        for (Supplier<Set<Object>> table : TABLES) {
            Set<Object> set = table.get();
            set.addAll(values);
            assertEquals(distinct, set.size());
            assertTrue(set.containsAll(values));
            values.forEach(set::remove);
            assertEquals(Set.of(), set);
        }
        assertEquals(distinct, values.stream().distinct().count());
        assertEquals(distinct, values.parallelStream().unordered().distinct().count());
        assertEquals(distinct, Set.copyOf(values).size());
    }

    @Test
    void oneNumberInEveryDimension() {
        Map<Dimension, List<Unit<?>>> units =
                Fixtures.AMOUNT_UNITS.stream().collect(Collectors.groupingBy(Unit::dimension));
        for (double number : new double[] {0, 100, Double.NaN}) {
            assertTablesHold(
                    units.values().stream()
                            .map(alike -> Quantity.of(number, alike.get(0)))
                            .toList(),
                    units.size());
        }
    }

    // "Aa" and "BB" have one hash code, so no hash of a dimension can keep these apart.
    @Test
    void keysThatCollide() {
        List<Unit<Money>> currencies = IntStream.range(0, 64)
                .mapToObj(i -> Integer.toBinaryString(64 + i).replace("0", "Aa").replace("1", "BB"))
                .map(code -> Money.unit(Unit.define(code, Dimension.currency(code), ExactNumber.ONE)
                        .build()))
                .toList();
        List<Object> values = currencies.stream()
                .flatMap(unit -> Stream.of(
                        Quantity.of(100, unit),
                        Money.of(100, unit),
                        Measure.of(100, unit),
                        Measure.of(Uncertain.of(100, 1), unit),
                        QuantityColumn.of(Money.SPEC, unit, 100)))
                .collect(Collectors.toList());
        assertEquals(
                1,
                currencies.stream()
                        .map(unit -> Quantity.of(100, unit).hashCode())
                        .distinct()
                        .count());
        assertTablesHold(values, values.size());
    }

    @Test
    void everyValueAmongAllTheOthers() {
        List<Object> values = Chains.SEEDED.all().collect(Collectors.toList());
        Collections.shuffle(values, new Random(1));
        List<Object> some = values.subList(0, 1500);
        // Counted by equals alone, with no hash code.
        assertTablesHold(
                some,
                IntStream.range(0, some.size())
                        .filter(i -> some.indexOf(some.get(i)) == i)
                        .count());
        assertTablesHold(values, values.stream().distinct().count());
    }

    @Test
    void aSortedSetKeepsWhatAHashSetKeeps() {
        Map<Object, List<Comparable>> byKind = Chains.SEEDED
                .all()
                .filter(Comparable.class::isInstance)
                .map(Comparable.class::cast)
                .collect(Collectors.groupingBy(CollectionsTest::kindOf));
        assertThat(byKind.size(), greaterThan(500));
        for (List<Comparable> values : byKind.values()) {
            List<Comparable> sorted = new ArrayList<>(new TreeSet<>(values));
            assertEquals(new HashSet<>(values), new HashSet<>(sorted));
            for (int i = 0; i < sorted.size(); i++) {
                assertEquals(Integer.signum(i), Integer.signum(sorted.get(i).compareTo(sorted.get(0))));
            }
        }
    }

    @Test
    void aLevelPastEveryLimitLiesBetweenZeroAndAnyOther() {
        Unit<?> level = PARSER.parseUnit("dBmV");
        List<Measure> ascending = List.of(
                Measure.of(0L, PARSER.parseUnit("V")),
                Measure.of(-13174098227650L, level),
                Measure.of(-125231216L, level));
        assertEquals(
                ascending,
                new ArrayList<>(new TreeSet<>(List.of(ascending.get(2), ascending.get(0), ascending.get(1)))));
    }

    private static Object kindOf(Object value) {
        return value instanceof Measure<?, ?> measure
                ? List.of(measure.value().getClass(), measure.unit().dimension())
                : List.of(
                        value.getClass(),
                        (value instanceof Typed<?> typed ? typed.unit() : ((Quantity) value).unit()).dimension());
    }

    @Test
    void uncertainMeasuresAreEqualJustWhereTheyTie() {
        List<Measure<Uncertain, Length>> measures = List.of(
                Measure.of(Uncertain.of(1, 0.5), KILOMETRE),
                Measure.of(Uncertain.of(1000, 500), METRE),
                Measure.of(Uncertain.of(1000, 1), METRE));
        assertTablesHold(measures, 2);
        assertEquals(List.of(measures.get(2), measures.get(0)), List.copyOf(new TreeSet<>(measures)));
    }

    @Test
    void measuresOfSeveralNumberTypesKeepOneOrder() {
        List<Measure> measures = List.of(
                Measure.of(Uncertain.of(1, 0.1), KILOMETRE),
                Measure.of(Rational.ONE, KILOMETRE),
                Measure.of(Rational.of(1000), METRE));
        assertEquals(List.of(measures.get(1), measures.get(0)), List.copyOf(new TreeSet<>(measures)));
    }

    @Test
    void columnsAreEqualWhereTheirElementsAre() {
        assertTablesHold(
                List.of(QuantityColumn.of(Height.SPEC, METRE, 1000), QuantityColumn.of(Length.SPEC, KILOMETRE, 1)), 1);
        Random random = new Random(1);
        for (Unit<?> unit : Fixtures.REGISTRY.filteredBy(Dimension.LENGTH).units()) {
            if (Fixtures.AMOUNT_UNITS.contains(unit)) {
                double[] numbers = random.doubles(50)
                        .map(size -> Math.scalb(size, -990 - random.nextInt(30)))
                        .toArray();
                QuantityColumn<Length> column = QuantityColumn.of(Length.SPEC, Length.unit(unit), numbers);
                double[] metres =
                        column.stream().mapToDouble(length -> length.in(METRE)).toArray();
                assertTablesHold(List.of(column, QuantityColumn.of(Length.SPEC, METRE, metres)), 1);
            }
        }
    }

    // A greatest of euros and dollars would be a silent wrong answer.
    @Test
    void twoDimensionsStillHaveNoOrder() {
        assertRefused(
                ErrorKind.DIMENSION, () -> Collections.max(List.of(Quantity.of(1, METRE), Quantity.of(1, SECOND))));
    }
}
