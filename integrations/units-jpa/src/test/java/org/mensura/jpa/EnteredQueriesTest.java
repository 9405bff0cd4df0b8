package org.mensura.jpa;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Money;

class EnteredQueriesTest extends OnDatabase {
    @Embeddable
    record Lid(int count, Entered<Length> width) {}

    @Entity(name = "Crate")
    static class Crate {
        @Id
        int id;

        Entered<Length> size;

        @StoredIn("cm")
        Entered<Length> other = length("90 cm");

        Lid lid;
        Entered<Money> paid;

        @StoredIn("cm")
        Length side = Length.parse("1 m");

        @ElementCollection(fetch = FetchType.EAGER)
        Set<Entered<Length>> marks = new HashSet<>();
    }

    private SessionFactory factory;

    private static Entered<Length> length(String text) {
        return Entered.of(Length.parse(text));
    }

    private static Crate crate(int id, String size, String paid) {
        Crate crate = new Crate();
        crate.id = id;
        crate.size = length(size);
        crate.lid = new Lid(1, crate.size);
        crate.paid = Entered.of(Money.parse(paid));
        crate.marks.add(crate.size);
        return crate;
    }

    @BeforeEach
    void start() {
        factory = database.start("create", Crate.class);
        save(factory, crate(1, "900 mm", "5 USD"), crate(2, "700 cm", "7 EUR"));
    }

    private List<?> where(String condition, Object... parameters) {
        return query(factory, "select c.id from Crate c where " + condition + " order by c.id", parameters);
    }

    private void refused(String words, String text, Object... parameters) {
        assertThat(
                text,
                Database.failureOf(() -> {
                    if (text.startsWith("select")) {
                        query(factory, text, parameters);
                    } else {
                        update(factory, text, parameters);
                    }
                }),
                containsString(words));
    }

    @Test
    void aWholeOneIsComparedByItsReference() {
        Entered<Length> same = length("0.9 m");
        assertAll(Stream.of(
                        "c.size = ?1",
                        "c.size <= ?1",
                        "?1 >= c.size",
                        "c.size between ?1 and ?1",
                        "c.size in (?1)",
                        "?1 member of c.marks",
                        "c.other = ?1 and c.size = c.other")
                .map(condition -> () -> assertEquals(List.of(1), where(condition, same), condition)));
        assertEquals(List.of(2), where("c.size > ?1", same));
        assertEquals(List.of(2), where("c.size <> ?1", same));
        assertEquals(List.of(2), where("c.size > c.other"));
        assertEquals(List.of(1), where("?1 is null or c.size = ?1", same));
        assertEquals(
                List.of(1),
                query(
                        factory,
                        "select d.id from (select c.id as id, c.size as s, c.other as o from Crate c) d where d.s = d.o"));
        assertEquals(List.of(1, 2), where("c.size in ?1", List.of(same, length("7 m"))));
        assertEquals(List.of(1), where("c.lid = ?1", new Lid(1, same)));
        assertEquals(List.of(), where("c.lid = ?1", new Lid(2, same)));
        refused("compare its reference", "select id from Crate where size in (select o.other from Crate o)");
        refused("Crate.paid.reference", "select id from Crate where paid = ?1", Entered.of(Money.parse("7 EUR")));

        factory.inTransaction(session -> session.find(Crate.class, 1).marks.add(same));
        factory.inTransaction(session -> session.find(Crate.class, 1).marks.remove(length("900 mm")));
        assertEquals(Set.of(same), Set.copyOf(load(factory, Crate.class, 1).marks));
        assertEquals(1, update(factory, "delete Crate where size = ?1", length("7 m")));
    }

    @Test
    void itsValueCountsOnlyBesideItsUnit() {
        assertAll(Stream.of(
                        "update Crate set side = size.value",
                        "select id, size.unit from Crate where size.value < side",
                        "select id from Crate where size.value / 10 < side",
                        "select id from Crate where size.value < other.value",
                        "select sum(paid.value) from Crate",
                        "select avg(paid.value * 2) from Crate where size.unit = 'mm'",
                        "select max(m.value) from Crate c join c.marks m",
                        "select sum(d.v) from (select c.paid.value as v from Crate c) d")
                .map(text -> () -> refused("differs from row to row", text)));
        assertAll(Stream.of(
                        "select sum(paid.value) from Crate where paid.unit = 'EUR'",
                        "select sum(c.paid.value) from Crate c group by c.paid.unit having count(*) = 1 and min(c.id) = 2",
                        "select sum(case when paid.unit = 'EUR' then paid.value else 0 end) from Crate",
                        "select sum(paid.value) filter (where paid.unit = 'EUR') from Crate",
                        "select sum(cast(paid.value as Double)) from Crate where id = 2",
                        "select paid.value from Crate where paid.value > 6 order by paid.value")
                .map(text -> () -> assertEquals(List.of(7.0), query(factory, text), text)));
        assertEquals(
                2,
                query(factory, "select paid.unit, sum(paid.value) from Crate group by 1")
                        .size());
        assertEquals(1, update(factory, "update Crate set side = size.value where size.unit = 'cm'"));

        refused(
                "only a part of size",
                "insert Crate (id, size.value, size.unit) select 3, size.value, size.unit from Crate");
        refused("only a part of size", "insert Crate (id, size.value, size.unit) values (3, 1, 'm')");
        update(
                factory,
                "insert Crate (id, size.value, size.unit, size.reference) "
                        + "select id + 2, size.value, size.unit, size.reference from Crate");
        assertEquals(List.of(length("900 mm")), query(factory, "select size from Crate where id = 3"));
    }
}
