package org.mensura.jpa;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.io.Serializable;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.Test;
import org.mensura.core.Measure;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.si.SI;

class KeysTest extends OnDatabase {
    @Entity(name = "Weight")
    static class Unsaid {
        @Id
        @StoredIn("g")
        Mass mass;
    }

    @Embeddable
    record Size(@StoredIn("cm") Length side, int part) implements Serializable {}

    @Entity(name = "Plank")
    static class UnsaidInEmbeddable {
        @EmbeddedId
        Size size;
    }

    @Entity(name = "Weight")
    static class AsBefore {
        @Id
        @StoredIn(value = "g", keyHolds = "kg")
        Mass mass;
    }

    @Entity(name = "Weight")
    static class Migrated {
        @Id
        @StoredIn(value = "g", keyHolds = "g")
        Mass mass;
    }

    @Entity(name = "Coin")
    static class Coin {
        @Id
        Measure<BigDecimal, Money> face;

        @ElementCollection(fetch = FetchType.EAGER)
        List<Integer> years = new ArrayList<>();
    }

    @Entity(name = "Purse")
    static class Purse {
        @Id
        int id;

        @ManyToOne
        Coin coin;

        @ManyToOne
        Migrated weight;
    }

    @Test
    void aKeyInAnotherUnitStopsStartUpUntilItSaysWhatItHolds() {
        assertThat(
                Database.failureOf(() -> database.start("update", Unsaid.class)),
                allOf(
                        containsString("Weight.mass"),
                        containsString("keyHolds = \"kg\""),
                        containsString("KeyMigration")));
        assertThat(
                Database.failureOf(() -> database.start("update", UnsaidInEmbeddable.class)),
                allOf(containsString("Plank.size.side"), containsString("keyHolds = \"m\"")));
    }

    @Test
    void oldKeysOpenAsTheyAreAndAfterTheMigration() throws SQLException {
        database.run("create table Weight (mass double precision)");
        Random random = new Random(27);
        List<Mass> keys = random.ints(1, 1_000_000)
                .distinct()
                .limit(60)
                .mapToObj(tenths -> Mass.of(tenths / 10.0, SI.GRAM))
                .toList();
        for (Mass key : keys) {
            database.run("insert into Weight values (" + key.in(SI.KILOGRAM) + ")");
        }
        SessionFactory before = database.start("validate", AsBefore.class);
        keys.forEach(key -> assertEquals(key, load(before, AsBefore.class, key).mass));

        database.run("alter table Weight add mass_g double precision");
        Connection connection = database.connection;
        KeyMigration migration = KeyMigration.of(Mass.class, "g");
        int rows = migration.copy(connection, "Weight", "mass", "mass_g");
        assertEquals(keys.size(), rows);
        assertEquals(keys.size(), migration.copy(connection, "Weight", "mass", "mass_g"));
        database.run(
                "alter table Weight drop mass",
                "alter table Weight rename column mass_g to mass",
                "alter table Weight alter mass set not null",
                "alter table Weight add primary key (mass)");
        SessionFactory after = database.start("validate", Migrated.class);
        keys.forEach(key -> assertEquals(
                key.toString(), load(after, Migrated.class, key).mass.toString()));
    }

    @Test
    void aMigrationThatWouldRoundAKeyWritesNothing() throws SQLException {
        database.run(
                "create table Weight (mass double precision, whole integer)",
                "insert into Weight (mass) values (0.001), (0.0025), (0.25)");
        assertThat(
                Database.failureOf(
                        () -> KeyMigration.of(Mass.class, "g").copy(database.connection, "Weight", "mass", "whole")),
                containsString("2.5 g does not fit a column of whole numbers"));
        assertEquals(List.of(0L), database.row("select count(whole) from Weight"));
        assertThat(Database.failureOf(() -> KeyMigration.of(Mass.class, "cm")), containsString("cm"));
    }

    @Test
    void aForeignKeyHasTheFormOfItsKey() throws SQLException {
        SessionFactory factory = database.start("create", Coin.class, Purse.class, Migrated.class);
        Purse purse = new Purse();
        purse.coin = new Coin();
        purse.coin.face =
                Measure.of(new BigDecimal("0.50"), Money.parse("1 EUR").unit());
        purse.coin.years.add(2002);
        purse.weight = new Migrated();
        purse.weight.mass = Mass.parse("0.25 kg");
        save(factory, purse.coin, purse.weight, purse);
        assertEquals(
                List.of("0.50 EUR", "0.50 EUR", "0.50 EUR", 250.0),
                database.row(
                        "select c.face, p.coin_face, y.Coin_face, p.weight_mass from Coin c, Purse p, Coin_years y"));
        Purse back = load(database.start("validate", Coin.class, Purse.class, Migrated.class), Purse.class, 0);
        assertEquals(
                "[0.50 EUR, [2002], 250 g]",
                List.of(back.coin.face, back.coin.years, back.weight.mass).toString());
        assertEquals(List.of(0), query(factory, "select id from Purse where weight.mass > ?1", Mass.parse("0.2 kg")));
        assertEquals(List.of(0), query(factory, "select id from Purse where weight = ?1", purse.weight));
    }
}
