package org.mensura.jpa;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;
import org.hibernate.Version;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.junit.jupiter.api.Test;
import org.mensura.core.Correlated;
import org.mensura.core.Measure;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.si.SI;

class OtherMappingsTest extends OnDatabase {
    @Entity(name = "Rod")
    static class Rod {
        @Id
        Length length = Length.parse("50 cm");

        List<Length> marks = List.of(Length.parse("1 ft"));

        @ElementCollection(fetch = FetchType.EAGER)
        Map<Length, Measure<BigDecimal, Money>> prices = new HashMap<>();

        Measure<Correlated, Mass> weighed;
    }

    @Entity(name = "Other")
    static class Other {
        @Id
        int id;

        @StoredIn("cm")
        Length side;
    }

    @Entity(name = "Misplaced")
    static class Misplaced {
        @Id
        int id;

        Length side = Length.parse("50 cm");

        @StoredIn("cm")
        Length getSide() {
            return side;
        }
    }

    @Embeddable
    static class Details {
        @StoredIn("cm")
        Length side = Length.parse("1 ft");

        Measure<BigDecimal, Mass> declared = Measure.of(new BigDecimal("1.50"), SI.KILOGRAM);
    }

    @Entity(name = "Sheet")
    static class Sheet {
        @Id
        int id;

        @JdbcTypeCode(SqlTypes.JSON)
        Details details = new Details();
    }

    @Test
    void oneStoredInLeavesTheKeysAndArraysOfOtherEntitiesAlone() {
        SessionFactory factory = database.start("create", Other.class, Rod.class);
        Rod rod = new Rod();
        rod.prices.put(
                Length.parse("20 cm"),
                Measure.of(new BigDecimal("1.50"), Money.parse("1 EUR").unit()));
        save(factory, rod);
        Rod back = load(factory, Rod.class, Length.parse("500 mm"));
        assertEquals(
                "[[0.3048 m], {0.2 m=1.50 EUR}]",
                List.of(back.marks, back.prices).toString());
        assertEquals(
                new BigDecimal("1.50"), back.prices.get(Length.parse("20 cm")).value());
    }

    @Test
    void aCorrelatedMeasureComesBackAsAMeasurementOfItsOwn() {
        SessionFactory factory = database.start("create", Rod.class);
        Rod rod = new Rod();
        rod.weighed = Measure.of(Correlated.of(1.5, 0.25).times(2), SI.KILOGRAM);
        save(factory, rod);
        Measure<Correlated, Mass> back = load(factory, Rod.class, rod.length).weighed;
        assertEquals(
                List.of(3.0, 0.5, SI.KILOGRAM),
                List.of(back.value().value(), back.value().uncertainty(), back.unit()));
        assertEquals(0, back.value().covariance(rod.weighed.value()));
    }

    @Test
    void anAnnotationThatHibernatePassesOverStopsStartUpForANewColumn() {
        for (String action : List.of("create", "update")) {
            assertThat(
                    Database.failureOf(() -> database.start(action, Misplaced.class)),
                    containsString("@StoredIn has no effect on Misplaced.side"));
        }
    }

    @Test
    void anAnnotationThatHibernatePassesOverLeavesAnExistingColumnItsUnit() throws SQLException {
        database.run("create table Misplaced (id integer primary key, side double precision)");
        assertThat(
                warningsOf(() -> save(database.start("update", Misplaced.class), new Misplaced())),
                containsString("@StoredIn has no effect on Misplaced.side"));
        assertEquals(List.of(0.5), database.row("select side from Misplaced"));
    }

    @Test
    void aJsonEmbeddableHoldsWhatItsColumnsWould() throws SQLException {
        assumeFalse(Database.isH2() && Version.getVersionString().startsWith("6"));
        SessionFactory factory = database.start("create", Sheet.class);
        save(factory, new Sheet());
        assertEquals(
                List.of("\"declared\":\"1.50kg\"", "\"side\":30.48"),
                Stream.of(database.row("select cast(details as varchar(200)) from Sheet")
                                .get(0)
                                .toString()
                                .replaceAll("[{} ]", "")
                                .split(","))
                        .sorted()
                        .toList());
        Details back = load(factory, Sheet.class, 0).details;
        assertEquals("[30.48 cm, 1.50 kg]", List.of(back.side, back.declared).toString());
    }
}
