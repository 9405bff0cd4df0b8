package org.mensura.jpa;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mensura.core.quantity.Mass;

/** A column that would round is reported at start-up. It still opens, and refuses only what it cannot hold. */
class NarrowColumnsTest extends OnDatabase {
    @Entity(name = "Load")
    static class Load {
        @Id
        int id;

        Mass mass;
        Mass spare;
    }

    @Entity(name = "Load")
    static class Rounded {
        @Id
        int id;

        @Column(precision = 10, scale = 2)
        Mass mass;
    }

    @Entity(name = "Load")
    static class Defined {
        @Id
        int id;

        @Column(columnDefinition = "numeric(10, 0)")
        Mass mass;
    }

    @Entity(name = "Load")
    static class Several {
        @Id
        int id;

        @Column(columnDefinition = "numeric(10, 0) array")
        Mass[] masses = {Mass.parse("2000 g")};

        @Column(columnDefinition = "numeric(10, 1) array")
        List<Mass> listed = List.of(Mass.parse("400 g"));

        Mass[] wide = {Mass.parse("1 g")};
    }

    private SessionFactory factory;

    private static Load load(int id, String mass) {
        Load load = new Load();
        load.id = id;
        load.mass = Mass.parse(mass);
        load.spare = Mass.parse("0.123456789 kg");
        return load;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numeric(10, 0) | whole numbers | 3000 g  | 3 kg    | 400 g
            numeric(10, 2) | 2 decimals    | 70 g    | 0.07 kg | 75 g
            real           | 32-bit floats | 100 g   | 0.1 kg  | 1234567.89 kg
            float(10)      | 32-bit floats | 1.1 kg  | 1.1 kg  | 3 lb
            """)
    void whatFitsIsStoredAndTheRestIsRefused(String type, String holds, String fits, String loaded, String lossy)
            throws SQLException {
        database.run("create table Load (id integer primary key, mass " + type + ", spare double precision)");
        assertThat(
                warningsOf(() -> factory = database.start("none", Load.class)),
                allOf(containsString("Load.mass"), containsString(holds)));
        save(factory, load(1, fits));
        assertEquals(loaded, load(factory, Load.class, 1).mass.toString());
        assertEquals(List.of(1), query(factory, "select id from Load where mass = ?1", Mass.parse(fits)));
        assertEquals(List.of(1), query(factory, "select id from Load where mass <> ?1", Mass.parse(lossy)));

        assertThat(Database.failureOf(() -> save(factory, load(2, lossy))), containsString(holds));
        assertThat(
                Database.failureOf(() -> update(factory, "update Load set mass = ?1", Mass.parse(lossy))),
                containsString(holds));
        assertThat(Database.failureOf(() -> update(factory, "update Load set mass = spare")), containsString(holds));
        assertThat(
                Database.failureOf(() -> update(factory, "update Load set mass = 0.123456789")), containsString(holds));
        assertEquals(List.of(Mass.parse(fits)), query(factory, "select mass from Load"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"double precision", "float(53)", "float"})
    void aWideColumnIsNotReported(String type) throws SQLException {
        database.run("create table Load (id integer primary key, mass " + type + ", spare double precision)");
        assertEquals("", warningsOf(() -> factory = database.start("none", Load.class)));
        save(factory, load(1, "3 lb"));
        assertEquals(List.of(1.36077711), database.row("select mass from Load"));
    }

    @Test
    void aDeclaredScaleRoundsButOnlyToThatScale() throws SQLException {
        Rounded row = new Rounded();
        row.mass = Mass.parse("3 lb");
        assertEquals("", warningsOf(() -> save(database.start("create", Rounded.class), row)));
        assertEquals(List.of(new BigDecimal("1.36")), database.row("select mass from Load"));

        database.run("drop table Load", "create table Load (id integer primary key, mass numeric(10, 1))");
        assertThat(warningsOf(() -> factory = database.start("none", Rounded.class)), containsString("1 decimals"));
        assertThat(Database.failureOf(() -> save(factory, row)), containsString("1 decimals"));
    }

    @Test
    void anArrayRefusesAnElementThatItsColumnWouldRound() {
        for (String action : List.of("create", "none")) {
            assertThat(
                    warningsOf(() -> factory = database.start(action, Several.class)),
                    allOf(containsString("Load.masses"), containsString("Load.listed")));
            update(factory, "delete Load");
            Several row = new Several();
            save(factory, row);
            Several back = load(factory, Several.class, 0);
            assertEquals(
                    "[2 kg, [0.4 kg], 0.001 kg]",
                    List.of(back.masses[0], back.listed, back.wide[0]).toString());
            assertEquals(List.of(0), query(factory, "select id from Load where array_length(masses) = 1"));

            row.id = 1;
            row.listed = List.of(Mass.parse("40 g"));
            assertThat(Database.failureOf(() -> save(factory, row)), containsString("40 g does not fit"));
            assertThat(
                    Database.failureOf(() -> factory.inTransaction(
                            session -> session.find(Several.class, 0).masses[0] = Mass.parse("400 g"))),
                    containsString("400 g does not fit"));
            assertThat(
                    Database.failureOf(() -> update(factory, "update Load set masses = wide")),
                    containsString("whole numbers"));
            assertThat(
                    Database.failureOf(() -> update(factory, "update Load set masses = ?1", (Object) row.wide)),
                    containsString("whole numbers"));
        }
    }

    @Test
    void aTableThatHibernateCreatesIsCheckedToo() {
        assertThat(
                warningsOf(() -> factory = database.start("create", Defined.class)), containsString("whole numbers"));
        Defined row = new Defined();
        row.mass = Mass.parse("400 g");
        assertThat(Database.failureOf(() -> save(factory, row)), containsString("400 g does not fit"));
    }
}
