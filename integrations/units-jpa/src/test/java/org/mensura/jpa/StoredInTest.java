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
import java.sql.Types;
import java.util.List;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.JdbcTypeCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mensura.core.Measure;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Temperature;
import org.mensura.si.SI;

class StoredInTest extends OnDatabase {
    @Entity(name = "Route")
    static class Route {
        @Id
        int id;

        @StoredIn("km")
        Length distance;

        @StoredIn("°C")
        @Column(precision = 6, scale = 2)
        Temperature air;

        @StoredIn("g")
        @JdbcTypeCode(Types.INTEGER)
        Mass letter;

        @StoredIn("kg")
        @Column(precision = 10, scale = 3)
        Measure<BigDecimal, Mass> billed;
    }

    @Entity(name = "Wrong")
    static class Wrong {
        @Id
        int id;

        @StoredIn("kg")
        Length distance;
    }

    private SessionFactory existing(String distance, String letter, String billed) throws SQLException {
        database.run("create table Route (id integer primary key, distance " + distance + ", air numeric(6, 2), letter "
                + letter + ", billed " + billed + ")");
        return database.start("none", Route.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"double precision", "numeric(12, 6)"})
    void anExistingColumnIsReadWrittenAndCompared(String type) throws SQLException {
        SessionFactory factory = existing(type, "integer", "numeric(10, 3)");
        database.run("insert into Route values (1, 12.5, 21.25, 20, 1.125)");
        Route old = load(factory, Route.class, 1);
        assertEquals(
                "[12.5 km, 21.25 °C, 20 g, 1.125 kg]",
                List.of(old.distance, old.air, old.letter, old.billed).toString());

        Route route = new Route();
        route.id = 2;
        route.distance = Length.parse("1 mi");
        route.air = Temperature.parse("212 °F");
        route.letter = Mass.parse("0.07 kg");
        route.billed = Measure.of(new BigDecimal("250"), SI.GRAM);
        save(factory, route);
        assertEquals(
                1.609344,
                ((Number) database.row("select distance from Route where id = 2")
                                .get(0))
                        .doubleValue());
        assertEquals(
                List.of(new BigDecimal("100.00"), 70, new BigDecimal("0.250")),
                database.row("select air, letter, billed from Route where id = 2"));
        assertEquals(
                List.of(1),
                query(
                        factory,
                        "select id from Route where distance > ?1 and air < ?2",
                        Length.parse("2000 m"),
                        Temperature.parse("300 K")));
        assertEquals(List.of(12.5), query(factory, "select sum(distance) from Route where id = 1"));
        assertEquals(List.of(90L), query(factory, "select sum(letter) from Route"));
        assertEquals("[1.375]", query(factory, "select sum(billed) from Route").toString());
    }

    // Each is true of 12.5 km if the parameter counts in the column's unit, and false if it counts in metres.
    @ParameterizedTest
    @ValueSource(
            strings = {
                "where ?1 < distance",
                "where distance between ?1 and distance",
                "where coalesce(distance, ?1) > ?1",
                "where distance - ?1 > 0",
                "where abs(distance) > ?1",
                "where (select max(r.distance) from Route r) > ?1",
                "where (case when id = 1 then distance else ?1 end) > ?1",
                "group by id having max(distance) > ?1"
            })
    void aParameterCountsInTheColumnsUnit(String condition) throws SQLException {
        assertEquals(List.of(1), query(withOneRoute(), "select id from Route " + condition, Length.parse("2 km")));
    }

    private SessionFactory withOneRoute() throws SQLException {
        SessionFactory factory = existing("double precision", "integer", "numeric(10, 3)");
        database.run("insert into Route values (1, 12.5, 21.25, 20, 1.125)");
        return factory;
    }

    private static List<Integer> longerThan(SessionFactory factory, Length least, boolean asLiteral) {
        return factory.fromTransaction(session -> {
            var build = session.getCriteriaBuilder();
            var query = build.createQuery(Integer.class);
            var route = query.from(Route.class);
            var distance = route.<Length>get("distance");
            query.select(route.get("id"))
                    .where(
                            asLiteral
                                    ? build.greaterThan(distance, build.literal(least))
                                    : build.greaterThan(distance, least));
            return session.createQuery(query).getResultList();
        });
    }

    @Test
    void aValueIsConvertedWhereItMeetsAColumnAndOtherwiseRefused() throws SQLException {
        SessionFactory factory = withOneRoute();
        Length least = Length.parse("2 km");
        assertEquals(List.of(1), longerThan(factory, least, false));
        assertEquals(List.of(1), longerThan(factory, least, true));
        assertThat(
                Database.failureOf(() -> factory.inTransaction(
                        session -> session.createNativeQuery("select id from Route where distance > ?1", Integer.class)
                                .setParameter(1, least)
                                .getResultList())),
                containsString("Route.distance is not stored in m"));
        assertThat(
                Database.failureOf(
                        () -> query(factory, "select id from Route group by id having sum(distance) > ?1", least)),
                containsString("2 km"));
    }

    @Test
    void aGeneratedSchemaValidates() throws SQLException {
        database.start("create", Route.class);
        database.start("validate", Route.class);
        database.run("insert into Route values (1, 1, 1, 1, 1)");
        assertEquals(
                List.of(1.0, new BigDecimal("1.00"), 1, new BigDecimal("1.000")),
                database.row("select distance, air, letter, billed from Route"));
    }

    @Test
    void whatMustNotBeRoundedIsRefused() throws SQLException {
        SessionFactory factory = existing("double precision", "integer", "numeric(10, 3)");
        Route exact = new Route();
        exact.billed = Measure.of(new BigDecimal("0.5"), SI.GRAM);
        assertThat(
                Database.failureOf(() -> save(factory, exact)),
                containsString("0.5 g does not fit a column of 3 decimals in kg"));
        Route whole = new Route();
        whole.letter = Mass.parse("1.5 g");
        assertThat(
                Database.failureOf(() -> save(factory, whole)),
                containsString("1.5 g does not fit a column of whole numbers in g"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            varchar(20)      | integer | numeric(10, 3)   | Route.distance | holds a number
            bigint           | integer | numeric(10, 3)   | Route.distance | would round
            double precision | integer | numeric(10, 1)   | Route.billed   | would round
            double precision | integer | double precision | Route.billed   | an exact decimal
            """)
    void aColumnOfTheWrongTypeStopsStartUp(String distance, String letter, String billed, String column, String cause) {
        assertThat(
                Database.failureOf(() -> existing(distance, letter, billed)),
                allOf(containsString(column), containsString(cause)));
    }

    @Test
    void aUnitOfTheWrongDimensionStopsStartUp() {
        assertThat(
                Database.failureOf(() -> database.start("create", Wrong.class)),
                allOf(containsString("Wrong.distance"), containsString("kg")));
    }
}
