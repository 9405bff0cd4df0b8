package org.mensura.jpa;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mensura.core.quantity.Angle;
import org.mensura.core.quantity.Area;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.PowerLevel;
import org.mensura.core.quantity.Temperature;

/** Each pair of columns holds the same amounts in different units. */
class FunctionsTest extends OnDatabase {
    private static final String ZEROS = """
            stddev_pop(tc) - stddev_pop(tk)
            stddev_samp(tk) - stddev_samp(tf)
            stddev_pop(side) - stddev_pop(shelf)
            avg(tk) + stddev_pop(tf) - avg(tc) - 10
            stddev_pop(tk) / avg(tk) - 10 / 303.15
            stddev_pop(sent) - 10
            var_pop(tc) - var_pop(tk)
            sqrt(var_pop(tc)) - stddev_pop(tc)
            var_pop(side) - 10000
            sum(tc) / count(tk) - avg(tc)
            sum(side) / count(shelf) - avg(side)
            avg(power(shelf, 2)) - avg(floor)
            avg(power(side, 2)) - avg(face)
            avg(sqrt(face)) - avg(side)
            max(sign(side) - sign(shelf))
            avg(radians(tilt)) - avg(turn)
            avg(power(cast(side as Double) / 100, 2)) - avg(floor)
            """;
    private static final String REFUSED = """
            select sum(tc) - sum(tk) from Room
            select sum(tc) / count(*) - avg(tk) from Room
            select var_pop(side) - var_pop(shelf) from Room
            select var_pop(side) / var_pop(shelf) from Room
            select var_pop(tf) - var_pop(tk) from Room
            select avg(tk) + sqrt(var_pop(tf)) from Room
            select id from Room where power(side, 2) > power(shelf, 2)
            select id from Room where power(side, 2) > floor
            select id from Room where round(1 + 2 * power(side, 2)) > floor
            select id from Room where sqrt(power(side, 2)) > shelf
            select id from Room where ln(euros) > ln(dollars)
            select id from Room where sin(tilt) > sin(turn)
            select id from Room where shelf in (select sqrt(o.face) from Room o)
            select r.id from Room r, (select power(o.side, 2) as x from Room o) d where d.x > r.floor
            select ln(side) from Room union all select ln(shelf) from Room
            """;

    @Entity(name = "Room")
    static class Room {
        @Id
        int id;

        @StoredIn("°C")
        Temperature tc;

        @StoredIn("°F")
        Temperature tf;

        Temperature tk;

        @StoredIn("cm")
        Length side;

        Length shelf;

        @StoredIn("cm²")
        Area face;

        Area floor;

        @StoredIn("dBm")
        PowerLevel sent;

        @StoredIn("°")
        Angle tilt = Angle.parse("90°");

        Angle turn = tilt;

        @StoredIn("EUR")
        Money euros = Money.parse("9 EUR");

        Money dollars = Money.parse("9 USD");
    }

    private SessionFactory factory;

    private static Room room(int id) {
        Room room = new Room();
        room.id = id;
        room.tc = Temperature.parse(20 * id + " °C");
        room.tf = room.tc;
        room.tk = room.tc;
        room.side = Length.parse(2 * id + " m");
        room.shelf = room.side;
        room.face = room.side.times(room.side);
        room.floor = room.face;
        room.sent = PowerLevel.parse(20 * id + " dBm");
        return room;
    }

    @BeforeEach
    void start() {
        factory = database.start("create", Room.class);
        save(factory, room(1), room(2));
    }

    @Test
    void aResultIsRightOrRefused() {
        assertAll(ZEROS.lines()
                .map(text -> () -> assertEquals(
                        0,
                        ((Number) query(factory, "select " + text + " from Room")
                                        .get(0))
                                .doubleValue(),
                        1e-9,
                        text)));
        assertAll(REFUSED.lines()
                .map(text -> () -> assertThat(
                        text, Database.failureOf(() -> query(factory, text)), containsString("cannot be converted"))));
        assertThat(
                Database.failureOf(() -> update(factory, "update Room set floor = power(side, 2)")),
                containsString("cannot be converted"));
    }

    @Test
    void nativeSqlGivesTheColumnsUnitOnlyToAnEntity() {
        factory.inTransaction(session -> assertEquals(
                List.of(Length.parse("2 m"), 200.0),
                List.of(
                        session.createNativeQuery("select * from Room where id = 1", Room.class)
                                .getSingleResult()
                                .side,
                        session.createNativeQuery("select side from Room where id = 1", Double.class)
                                .getSingleResult())));
    }
}
