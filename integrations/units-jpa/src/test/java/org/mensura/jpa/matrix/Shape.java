package org.mensura.jpa.matrix;

import static org.mensura.jpa.matrix.Row.compare;
import static org.mensura.jpa.matrix.Row.quantity;
import static org.mensura.jpa.matrix.Shape.Need.ADDS;
import static org.mensura.jpa.matrix.Shape.Need.BETWEEN;
import static org.mensura.jpa.matrix.Shape.Need.CHANGES;
import static org.mensura.jpa.matrix.Shape.Need.COLLECTION;
import static org.mensura.jpa.matrix.Shape.Need.FILLS_A;
import static org.mensura.jpa.matrix.Shape.Need.INSERTS;
import static org.mensura.jpa.matrix.Shape.Need.MIXES;
import static org.mensura.jpa.matrix.Shape.Need.NARROWS;
import static org.mensura.jpa.matrix.Shape.Need.ORDERS;
import static org.mensura.jpa.matrix.Shape.Need.SUMS;
import static org.mensura.jpa.matrix.Shape.Need.UNITES;
import static org.mensura.jpa.matrix.Shape.Need.UNTIED;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mensura.core.Quantity;

/**
 * A shape of query, and what Java gives for it. In the text, {@code #} is the from clause and {@code $a} the path of
 * a. A statement that changes rows is expected to leave the rows that Java gives.
 */
record Shape(String text, Function<Given, List<?>> expected, Set<Need> needs) {
    enum Need {
        /** A and b meet, or share a parameter. */
        MIXES,
        ORDERS,
        ADDS,
        /** It mixes sums, to which no offset can be applied. */
        SUMS,
        CHANGES,
        FILLS_A,
        /** It gives a what may not fit a narrow column. */
        NARROWS,
        /** It compares a with what may not fit a narrow column. */
        BETWEEN,
        INSERTS,
        UNITES,
        /** Hibernate ties its parameter to no column. */
        UNTIED,
        /** Hibernate has no type for a class of quantities, and may refuse it for that. */
        NAMES_CLASS,
        COLLECTION
    }

    /** The rows and the parameters: x equals the second a, and y lies between the third and the fourth. */
    record Given(Form form, List<Row> rows, Object x, Object y) {
        Given(Form form) {
            this(form, Row.of(form), form.values().get(1), form.values().get(5));
        }

        double total(Function<Row, Object> column) {
            return all(column).mapToDouble(this::count).sum();
        }

        /** The plain numbers that a query gives count in the unit of a's column. */
        double count(Object value) {
            return quantity(value).in(Quantity.parse("1 " + form.unit()).unit());
        }

        Stream<Object> all(Function<Row, Object> column) {
            return rows.stream().map(column);
        }
    }

    static final List<Shape> WITH_PARAMETERS = List.of(
            where("$a = :x", (g, r) -> compare(r.a(), g.x()) == 0),
            where("$a <> :y", (g, r) -> true),
            where("$a > :x", (g, r) -> compare(r.a(), g.x()) > 0, ORDERS),
            where(":y <= $a", (g, r) -> compare(g.y(), r.a()) <= 0, ORDERS),
            where("$a between :x and :y", (g, r) -> compare(r.a(), g.x()) >= 0 && compare(r.a(), g.y()) <= 0, ORDERS),
            where("$a in :xy", (g, r) -> compare(r.a(), g.x()) == 0),
            where(":x is null or $a = :x", (g, r) -> compare(r.a(), g.x()) == 0),
            where("coalesce($a, :y) = :x", (g, r) -> compare(r.a(), g.x()) == 0),
            where(
                    "$a > :x and e.b > :x",
                    (g, r) -> compare(r.a(), g.x()) > 0 && compare(r.b(), g.x()) > 0,
                    MIXES,
                    ORDERS),
            where(
                    "e.b > :x and $a > :x",
                    (g, r) -> compare(r.a(), g.x()) > 0 && compare(r.b(), g.x()) > 0,
                    MIXES,
                    ORDERS),
            where("$a in :xy or e.b in :xy", (g, r) -> compare(r.a(), g.x()) == 0 || compare(r.b(), g.x()) == 0, MIXES),
            where("($a, e.b) = (:x, :x) or e.b = :x", (g, r) -> compare(r.b(), g.x()) == 0, MIXES),
            where(":x member of e.a", (g, r) -> compare(r.a(), g.x()) == 0, COLLECTION));

    static final List<Shape> WITH_COLUMNS = List.of(
            where("$a = e.b", (g, r) -> compare(r.a(), r.b()) == 0, MIXES),
            where("$a > e.b", (g, r) -> compare(r.a(), r.b()) > 0, MIXES, ORDERS),
            where("e.b >= $a", (g, r) -> compare(r.b(), r.a()) >= 0, MIXES, ORDERS),
            where(
                    "e.b between $a and :y",
                    (g, r) -> compare(r.b(), r.a()) >= 0 && compare(r.b(), g.y()) <= 0,
                    MIXES,
                    ORDERS),
            where("$a in (e.b, :x)", (g, r) -> compare(r.a(), r.b()) == 0 || compare(r.a(), g.x()) == 0, MIXES),
            where("(e.n, $a) = (0, e.b)", (g, r) -> r.n() == 0 && compare(r.a(), r.b()) == 0, MIXES),
            where("sum(elements(e.a)) > e.b", (g, r) -> compare(r.a(), r.b()) > 0, MIXES, ORDERS, SUMS, COLLECTION),
            where("e.b member of e.a", (g, r) -> compare(r.a(), r.b()) == 0, MIXES, COLLECTION),
            where("$a in (select o.b from @ o)", (g, r) -> g.all(Row::b).anyMatch(b -> compare(r.a(), b) == 0), MIXES),
            where(
                    "$a > any (select o.b from @ o where o.n > 0)",
                    (g, r) -> g.all(Row::b).skip(1).anyMatch(b -> compare(r.a(), b) > 0),
                    MIXES,
                    ORDERS),
            where(
                    "$a > (select min(o.b) from @ o)",
                    (g, r) -> g.all(Row::b).anyMatch(b -> compare(r.a(), b) > 0),
                    MIXES,
                    ORDERS),
            where("exists (from @ o where o.b = $a and o.n <> e.n)", (g, r) -> r.n() == 1 || r.n() == 2, MIXES),
            where("case $a when e.b then 1 else 0 end = 1", (g, r) -> compare(r.a(), r.b()) == 0, MIXES),
            new Shape(
                    "select e.n from # group by e.n having sum(e.b) - sum($a) < 0 order by e.n",
                    numbers((g, r) -> compare(r.a(), r.b()) > 0),
                    Set.of(MIXES, ORDERS, SUMS)),
            new Shape(
                    "select e.n from # group by e.n having sum($a) > sum(e.b) order by e.n",
                    numbers((g, r) -> compare(r.a(), r.b()) > 0),
                    Set.of(MIXES, ORDERS, SUMS)),
            new Shape(
                    "select e.n from # group by e.n having max($a) < max(e.b) order by e.n",
                    numbers((g, r) -> compare(r.a(), r.b()) < 0),
                    Set.of(MIXES, ORDERS)),
            new Shape(
                    "select d.n from (select e.n as n, sum($a) as x, max(e.b) as y from # group by e.n) d"
                            + " where d.x > d.y order by d.n",
                    numbers((g, r) -> compare(r.a(), r.b()) > 0),
                    Set.of(MIXES, ORDERS, SUMS)),
            new Shape(
                    "with t as (select e.n as n, sum($a) as x from # group by e.n)"
                            + " select o.n from @ o join t d on d.n = o.n where d.x < o.b order by o.n",
                    numbers((g, r) -> compare(r.a(), r.b()) < 0),
                    Set.of(MIXES, ORDERS, SUMS)));

    static final List<Shape> SELECTING = List.of(
            select("$a", (g, r) -> r.a()),
            select("coalesce(nullif($a, :x), e.b)", (g, r) -> r.n() == 1 ? r.b() : r.a(), MIXES),
            select("case when e.n < 2 then e.b else $a end", (g, r) -> r.n() < 2 ? r.b() : r.a(), MIXES),
            select(
                    "case when e.n = 0 then :x when e.n = 1 then e.b else $a end",
                    (g, r) -> r.n() == 0 ? g.x() : r.n() == 1 ? r.b() : r.a(),
                    MIXES),
            select("greatest($a, e.b)", (g, r) -> compare(r.a(), r.b()) > 0 ? r.a() : r.b(), MIXES, ORDERS),
            select("$a + :x", (g, r) -> g.count(r.a()) + g.count(g.x()), ORDERS, ADDS),
            select(
                    "lag($a, 1, e.b) over (order by e.n)",
                    (g, r) -> r.n() == 0 ? r.b() : g.rows().get(r.n() - 1).a(),
                    MIXES),
            new Shape("select e.n from # order by $a desc", g -> List.of(3, 2, 1, 0), Set.of(ORDERS)),
            new Shape("select max($a) from #", g -> List.of(g.rows().get(3).a()), Set.of(ORDERS)),
            new Shape("select sum($a) from #", g -> List.of(g.total(Row::a)), Set.of(ORDERS)),
            new Shape("select avg($a) from #", g -> List.of(g.total(Row::a) / 4), Set.of(ORDERS)),
            new Shape("select count(distinct $a) from #", g -> List.of(4L), Set.of()),
            new Shape(
                    "select d.v from (select $a as v from # union all select o.b as v from @ o) d order by d.v",
                    g -> Stream.concat(g.all(Row::a), g.all(Row::b))
                            .sorted(Row::compare)
                            .toList(),
                    Set.of(MIXES, ORDERS, UNITES)),
            new Shape(
                    "select $a from # where e.n = 1 union all select o.b from @ o where o.n = 2",
                    g -> List.of(g.x(), g.x()),
                    Set.of(MIXES, UNITES)),
            new Shape(
                    "select :x from # where e.n = 0 union all select $a from # where e.n = 1",
                    g -> List.of(g.x(), g.x()),
                    Set.of(UNITES)),
            new Shape(
                    "select $a from # where e.n = 1 union all select :x from # where e.n = 0",
                    g -> List.of(g.x(), g.x()),
                    Set.of(UNITES)));

    static final List<Shape> CHANGING = List.of(
            update("$a = :x", (g, r) -> new Row(r.n(), g.x(), r.b()), FILLS_A),
            update("$a = :y", (g, r) -> new Row(r.n(), g.y(), r.b()), FILLS_A, NARROWS),
            update("$a = :x, e.b = :x", (g, r) -> new Row(r.n(), g.x(), g.x()), FILLS_A, MIXES),
            update("e.b = :x, $a = :x", (g, r) -> new Row(r.n(), g.x(), g.x()), FILLS_A, MIXES),
            update("e.b = $a", (g, r) -> new Row(r.n(), r.a(), r.a()), MIXES),
            update("$a = e.b", (g, r) -> new Row(r.n(), r.b(), r.b()), FILLS_A, MIXES, NARROWS),
            update("$a = coalesce(:y, $a)", (g, r) -> new Row(r.n(), g.y(), r.b()), UNTIED, FILLS_A, NARROWS),
            update("e.b = :x where $a = :x", (g, r) -> r.n() == 1 ? new Row(1, r.a(), g.x()) : r, MIXES),
            delete("$a in :xy", (g, r) -> compare(r.a(), g.x()) == 0, BETWEEN),
            delete("$a > :x", (g, r) -> compare(r.a(), g.x()) > 0, ORDERS),
            delete("$a < e.b", (g, r) -> compare(r.a(), r.b()) < 0, MIXES, ORDERS),
            insert("(n, $column) values (4, :x)", g -> new Row(4, g.x(), null)),
            insert("(n, $column, b) values (4, :x, :x)", g -> new Row(4, g.x(), g.x()), MIXES),
            insert(
                    "(n, $column, b) select e.n + 2, e.b, $a from # where e.n = 2",
                    g -> new Row(4, g.rows().get(2).b(), g.rows().get(2).a()),
                    MIXES,
                    NARROWS));

    static List<Shape> all() {
        return Stream.of(WITH_PARAMETERS, WITH_COLUMNS, SELECTING, CHANGING)
                .flatMap(List::stream)
                .toList();
    }

    static Function<Given, List<?>> numbers(BiPredicate<Given, Row> test) {
        return given -> given.rows().stream()
                .filter(row -> test.test(given, row))
                .map(Row::n)
                .sorted(Comparator.naturalOrder())
                .toList();
    }

    static Function<Given, List<?>> each(BiFunction<Given, Row, Object> value) {
        return given ->
                given.rows().stream().map(row -> value.apply(given, row)).toList();
    }

    private static Shape where(String condition, BiPredicate<Given, Row> test, Need... needs) {
        return new Shape("select e.n from # where " + condition + " order by e.n", numbers(test), Set.of(needs));
    }

    private static Shape select(String item, BiFunction<Given, Row, Object> value, Need... needs) {
        return new Shape("select " + item + " from # order by e.n", each(value), Set.of(needs));
    }

    private static Shape update(String assignments, BiFunction<Given, Row, Object> after, Need... needs) {
        return new Shape("update # set " + assignments, each(after), with(needs, CHANGES));
    }

    private static Shape delete(String condition, BiPredicate<Given, Row> test, Need... needs) {
        return new Shape(
                "delete from # where " + condition,
                given -> given.rows().stream()
                        .filter(row -> !test.test(given, row))
                        .toList(),
                with(needs, CHANGES));
    }

    private static Shape insert(String rest, Function<Given, Row> added, Need... needs) {
        return new Shape(
                "insert into @ " + rest,
                given -> Stream.concat(given.rows().stream(), Stream.of(added.apply(given)))
                        .toList(),
                with(needs, CHANGES, FILLS_A, INSERTS));
    }

    private static Set<Need> with(Need[] needs, Need... more) {
        return Set.copyOf(Stream.concat(Stream.of(needs), Stream.of(more)).toList());
    }

    boolean has(Need need) {
        return needs.contains(need);
    }
}
