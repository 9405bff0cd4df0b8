package org.mensura.jpa;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaUpdate;
import jakarta.persistence.criteria.ParameterExpression;
import jakarta.persistence.criteria.Root;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mensura.core.Measure;
import org.mensura.core.quantity.Angle;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.PowerLevel;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.TemperatureDifference;
import org.mensura.si.SI;

/** What the matrix of mappings and queries does not reach: messages, scales, arithmetic and indexes. */
class QueriesTest extends OnDatabase {
    @Entity(name = "Box")
    static class Box {
        @Id
        int id;

        @StoredIn("cm")
        Length side = Length.parse("50 cm");

        Length shelf = Length.parse("2 m");
        Mass mass = Mass.parse("4 kg");

        @StoredIn("g")
        @JdbcTypeCode(Types.INTEGER)
        Mass letter = Mass.parse("20 g");

        @StoredIn("kg")
        @JdbcTypeCode(Types.INTEGER)
        Mass pallet = Mass.parse("3 kg");

        @StoredIn("MYR")
        Money fee = Money.parse("9 MYR");

        Money cost = Money.parse("9 USD");

        @StoredIn("°F")
        Temperature air = Temperature.parse("68 °F");

        Temperature ground = Temperature.parse("10 °C");
        TemperatureDifference rise = TemperatureDifference.parse("5 K");

        @StoredIn("°")
        Angle tilt = Angle.parse("90°");

        Angle turn = Angle.parse("2 rad");

        @StoredIn("dBm")
        PowerLevel sent = PowerLevel.parse("10 dBm");

        PowerLevel heard = PowerLevel.parse("0 dBm");
        Measure<BigDecimal, Money> price = Measure.of(BigDecimal.TEN, cost.unit());
        Measure<BigDecimal, Mass> declared = Measure.of(BigDecimal.TEN, SI.GRAM);
        List<Length> marks = List.of(Length.parse("50 cm"), Length.parse("1 km"));
    }

    @Entity(name = "Part")
    @Inheritance(strategy = InheritanceType.JOINED)
    static class Part {
        @Id
        @GeneratedValue
        Long id;

        @StoredIn("cm")
        Length side;
    }

    @Entity(name = "Shelf")
    static class Shelf extends Part {
        Length depth;
    }

    private SessionFactory factory;

    @BeforeEach
    void start() {
        factory = database.start("create", Box.class, Part.class, Shelf.class);
        save(factory, new Box());
    }

    @Test
    void aRefusalNamesBothAttributesAndChangesNothing() throws SQLException {
        Map<String, List<String>> refusals = Map.of(
                "update Box set cost = fee", List.of("Box.fee (Money in ", "Box.cost (Money in USD)"),
                "update Box set mass = shelf", List.of("Box.shelf (Length in m)", "Box.mass (Mass in kg)"),
                "update Box set rise = ground", List.of("Box.ground", "Box.rise"),
                "update Box set heard = sent", List.of("Box.sent", "Box.heard"),
                "update Box set pallet = letter", List.of("Box.letter", "Box.pallet", "whole numbers"),
                "update Box set declared = price", List.of("Box.price", "Box.declared"),
                "delete Box where atan2(sum(side), sum(shelf)) > 1", List.of("Box.side", "Box.shelf", "atan2"),
                "update Shelf set depth = side", List.of("Part.side", "Shelf.depth", "several tables"),
                "insert Shelf (depth) select side from Box", List.of("Box.side", "Shelf.depth", "several tables"));
        List<Object> before = database.row("select cost, mass, rise, heard, pallet, declared from Box");
        refusals.forEach((statement, words) -> {
            String message = Database.failureOf(() -> update(factory, statement));
            words.forEach(word -> assertThat(statement, message, containsString(word)));
        });
        assertEquals(before, database.row("select cost, mass, rise, heard, pallet, declared from Box"));
    }

    @Test
    void whatConvertsIsConverted() throws SQLException {
        update(factory, "update Box set shelf = side, letter = pallet, ground = air, turn = tilt");
        assertEquals(
                List.of(0.5, 3000, 293.15, Math.PI / 2), database.row("select shelf, letter, ground, turn from Box"));
        update(
                factory,
                "update Box set side = side + ?1, letter = letter - ?2",
                Length.parse("1 m"),
                Mass.parse("1 kg"));
        assertEquals(List.of(150.0, 2000), database.row("select side, letter from Box"));
        update(factory, "insert Part (side) select side from Box");
        assertEquals(List.of(150.0), database.row("select side from Part"));
    }

    @Test
    void oneCriteriaParameterServesTwoColumns() throws SQLException {
        factory.inTransaction(session -> {
            CriteriaBuilder make = session.getCriteriaBuilder();
            CriteriaUpdate<Box> update = make.createCriteriaUpdate(Box.class);
            Root<Box> box = update.from(Box.class);
            ParameterExpression<Length> length = make.parameter(Length.class);
            update.set(box.<Length>get("side"), length).set(box.<Length>get("shelf"), length);
            ((EntityManager) session)
                    .createQuery(update)
                    .setParameter(length, Length.parse("1.2 m"))
                    .executeUpdate();
        });
        assertEquals(List.of(120.0, 1.2), database.row("select side, shelf from Box"));
        Length most = Length.parse("2 m");
        assertEquals(List.of(most), query(factory, "select ?1 from Box where side < ?1", most));
    }

    @Test
    void sumsKeepTheirUnits() {
        assertEquals(List.of(250.0), query(factory, "select sum(side) + sum(shelf) from Box"));
        assertEquals(List.of(0.25), query(factory, "select sum(side) / sum(shelf) from Box"));
        assertEquals(List.of(0.08), query(factory, "select sum(mass) / sum(side) from Box"));
        assertEquals(
                18,
                (Double)
                        query(factory, "select avg(air) - avg(ground) from Box").get(0),
                1e-12);
        assertEquals(List.of(77.0), query(factory, "select avg(air) + avg(rise) from Box"));
        assertEquals(
                List.of(0),
                query(factory, "select id from Box where cast(side as Double) / 100 < cast(shelf as Double)"));
        for (String mixed : List.of(
                "sum(side) / 100 > sum(shelf)",
                "sum(side) * sum(side) > sum(shelf) * sum(shelf)",
                "sum(side) + sum(mass) > 0",
                "avg(air) - avg(ground) > avg(ground)")) {
            assertThat(
                    Database.failureOf(() -> query(factory, "select id from Box group by id having " + mixed)),
                    containsString("the query mixes"));
        }
    }

    @Test
    void aCachedPlanBindsEachNewValueAndNull() {
        String text = "select id from Box where (?1 is null or side < ?1) and (?1 is null or shelf > ?1)";
        assertEquals(List.of(0), query(factory, text, new Object[] {null}));
        assertEquals(List.of(0), query(factory, text, Length.parse("1 m")));
        assertEquals(List.of(), query(factory, text, Length.parse("3 m")));
        assertEquals(List.of(), query(factory, text, Length.parse("1 ft")));
        assertEquals(
                List.of(0),
                query(factory, "select id from Box where array_contains(marks, ?1)", Length.parse("1000 m")));
    }

    @Test
    void equalityOnTextComparesText() {
        String text = "select id from Box where declared = ?1";
        assertEquals(List.of(0), query(factory, text, Measure.of(BigDecimal.TEN, SI.GRAM)));
        assertEquals(List.of(), query(factory, text, Measure.of(new BigDecimal("0.01"), SI.KILOGRAM)));
        assertEquals(List.of(0), query(factory, "select id from Box where price like '% USD'"));
    }

    @Test
    void aParameterLeavesTheColumnBareForItsIndex() {
        List<String> statements = new ArrayList<>();
        for (String condition : List.of("side > ?1 and shelf > ?1", "side in (?1) or shelf = ?1")) {
            try (var session = factory.withOptions()
                    .statementInspector((StatementInspector) sql -> {
                        statements.add(sql.replaceAll(".* where |\\w+\\.", ""));
                        return sql;
                    })
                    .openSession()) {
                session.createSelectionQuery("select id from Box where " + condition, Integer.class)
                        .setParameter(1, Length.parse("1 ft"))
                        .getResultList();
            }
        }
        assertEquals(List.of("side>? and shelf>?", "side in (?) or shelf=?"), statements);
    }
}
