package org.mensura.jpa;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import jakarta.persistence.AttributeOverride;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import java.sql.SQLException;
import java.util.List;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.Test;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.Temperature;

class EnteredTest extends OnDatabase {
    @Entity(name = "Sample")
    static class Sample {
        @Id
        int id;

        Entered<Mass> mass;

        @AttributeOverride(name = "value", column = @Column(name = "air_value"))
        @AttributeOverride(name = "unit", column = @Column(name = "air_unit"))
        @AttributeOverride(name = "reference", column = @Column(name = "air_kelvin"))
        Entered<Temperature> air;
    }

    @Entity(name = "Sale")
    static class Sale {
        @Id
        int id;

        Entered<Mass> weight;
        Entered<Money> paid;

        @StoredIn("EUR")
        Entered<Money> listed;
    }

    @Entity(name = "Sale")
    static class OnlyWeighed {
        @Id
        int id;

        Entered<Mass> weight;
    }

    @Entity(name = "Goods")
    @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS)
    static class Goods {
        @Id
        int id;

        Entered<Mass> net = Entered.of(Mass.parse("1 lb"));
    }

    @Entity(name = "Packed")
    static class Packed extends Goods {
        Entered<Mass> gross = Entered.of(Mass.parse("20 oz"));
    }

    @Test
    void aSuperclassKeepsItsColumnsWhenASubclassAddsOne() throws SQLException {
        SessionFactory factory = database.start("create", Goods.class, Packed.class);
        save(factory, new Packed());
        assertEquals(List.of("lb", "oz"), database.row("select entered_unit, gross_unit from Packed"));
        assertEquals("20 oz", load(factory, Packed.class, 0).gross.toString());
    }

    private static Sale sale(int id, String paid, String listed) {
        Sale sale = new Sale();
        sale.id = id;
        sale.weight = Entered.of(Mass.parse("2 lb"));
        sale.paid = Entered.of(Money.parse(paid));
        sale.listed = Entered.of(Money.parse(listed));
        return sale;
    }

    @Test
    void severalInOneRowAreNamedAfterTheirAttributes() throws SQLException {
        save(database.start("create", Sale.class), sale(1, "5 USD", "4 EUR"));
        assertEquals(
                List.of(2.0, "lb", 0.90718474, 5.0, "USD", 5.0, 4.0),
                database.row("select weight_value, weight_unit, weight_reference, paid_value, paid_unit, "
                        + "paid_reference, listed_reference from Sale"));
        assertThrows(SQLException.class, () -> database.row("select entered_value from Sale"));
        Sale back = load(database.start("validate", Sale.class), Sale.class, 1);
        assertEquals(
                "[2 lb, 5 USD, 4 EUR]",
                List.of(back.weight, back.paid, back.listed).toString());
    }

    @Test
    void addingOrRemovingASecondOneNeverLeavesRowsBehind() {
        database.start("create", OnlyWeighed.class);
        assertThat(
                Database.failureOf(() -> database.start("update", Sale.class)),
                allOf(containsString("has the column entered_reference"), containsString("@AttributeOverride")));
        database.start("create", Sale.class);
        assertThat(
                Database.failureOf(() -> database.start("update", OnlyWeighed.class)),
                containsString("has the column weight_reference"));
    }

    @Test
    void moneyOfAnyCurrencyComesBackAndIsComparedOnlyWithItsOwn() {
        SessionFactory factory = database.start("create", Sale.class);
        save(factory, sale(1, "5 USD", "4 EUR"), sale(2, "700 JPY", "6 USD"), sale(3, "9 MYR", "8 EUR"));
        assertEquals(Money.parse("700 JPY"), load(factory, Sale.class, 2).paid.get());
        assertEquals(Money.parse("6 USD"), load(factory, Sale.class, 2).listed.get());
        assertEquals(Money.parse("9 MYR"), load(factory, Sale.class, 3).paid.get());
        assertEquals(List.of(1), query(factory, "select id from Sale where paid.reference > ?1", Money.parse("1 USD")));
        assertEquals(List.of(12.0), query(factory, "select sum(listed.reference) from Sale"));
        assertThat(
                Database.failureOf(
                        () -> query(factory, "select id from Sale where paid.reference > ?1", Money.parse("1 JPY"))),
                containsString("Sale.paid.reference"));

        update(factory, "update Sale set paid = ?1, listed = ?1 where id = 1", Entered.of(Money.parse("3 EUR")));
        assertEquals("3 EUR", load(factory, Sale.class, 1).paid.toString());
        assertEquals(List.of(11.0), query(factory, "select sum(listed.reference) from Sale"));
        assertEquals(List.of(0L), query(factory, "select count(paid.reference) from Sale"));
    }

    private static Sample sample(int id, String mass, String air) {
        Sample sample = new Sample();
        sample.id = id;
        sample.mass = Entered.of(Mass.parse(mass));
        sample.air = air == null ? null : Entered.of(Temperature.parse(air));
        return sample;
    }

    @Test
    void keepsWhatWasEnteredAndComparesByTheReference() throws SQLException {
        SessionFactory factory = database.start("create", Sample.class);
        save(factory, sample(1, "3 lb", "212 °F"), sample(2, "900 g", null));
        assertEquals(
                List.of(3.0, "lb", 1.36077711, 212.0, "°F", 373.15),
                database.row(
                        "select entered_value, entered_unit, entered_reference, air_value, air_unit, air_kelvin from Sample where id = 1"));
        assertEquals("3 lb", load(factory, Sample.class, 1).mass.get().toString());
        assertEquals("212 °F", load(factory, Sample.class, 1).air.get().toString());
        assertNull(load(factory, Sample.class, 2).air);
        assertEquals(
                List.of(1),
                query(factory, "select s.id from Sample s where s.mass.reference > ?1", Mass.parse("1 kg")));
    }

    @Test
    void aChangeOfUnitAloneIsWritten() {
        SessionFactory factory = database.start("create", Sample.class);
        save(factory, sample(1, "1 kg", null));
        factory.inTransaction(session -> session.find(Sample.class, 1).mass = Entered.of(Mass.parse("1000 g")));
        assertEquals("1000 g", load(factory, Sample.class, 1).mass.toString());
    }
}
