package org.mensura.jpa;

import static org.junit.jupiter.api.Assertions.assertEquals;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mensura.binding.internal.DeclaredType;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.internal.reference.QuantityNames;
import org.mensura.core.quantity.GaugePressure;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Temperature;
import org.mensura.imperial.Imperial;
import org.mensura.si.SI;

/** What a column holds is a stored format, so no line of the files under {@code columns-1} may change. */
class StoredColumnsTest extends OnDatabase {
    private static final Path SAMPLES = Path.of("src/test/resources/columns-1");

    @Entity(name = "Stored")
    static class Stored {
        @Id
        int id;

        Mass mass;
        Temperature air;
        GaugePressure pressure;
        Measure<BigDecimal, Mass> declared;
        Quantity anything;
        Entered<Length> trip;
    }

    @Test
    void everyTypeKeepsItsReferenceUnitAndANewOneIsListed() throws IOException, ClassNotFoundException {
        List<String> now = new ArrayList<>();
        for (String name : QuantityNames.referenceUnits().keySet()) {
            now.add(name + "\t"
                    + DeclaredType.of(Class.forName("org.mensura.core.quantity." + name))
                            .spec()
                            .referenceUnit()
                            .symbol());
        }
        assertEquals(
                Files.readString(SAMPLES.resolve("reference-units.tsv")),
                now.stream().sorted().collect(Collectors.joining("\n", "", "\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"validate", "update"})
    void anEarlierApplicationStartsAndOpensItsRows(String schemaAction) throws IOException, SQLException {
        for (String line : Files.readAllLines(SAMPLES.resolve("mappings.sql"))) {
            database.run(
                    Database.isH2()
                            ? line
                            : line.replace("varbinary(2000)", "bytea").replace("X'", "'\\x"));
        }
        List<Object> stored = database.row("select * from Shipment");
        SessionFactory factory = database.start(schemaAction, EarlierSchema.ENTITIES);
        assertEquals(stored.size(), database.row("select * from Shipment").size());
        EarlierSchema.Express row = load(factory, EarlierSchema.Express.class, 1);
        assertEquals(
                "[120 cm, 0.3048 m, 21.11 °C, 70 g, 2 kg, 1.25 USD, 9.50 EUR, 3000 g, 1.5 km]",
                List.of(row.side, row.shelf, row.air, row.letter, row.rough, row.tip, row.fee, row.counted, row.far)
                        .toString());
        assertEquals(
                "[100.00 JPY, 1.5 ± 0.1 kg, km, (1, 2, 3) N, 25.4 mm, 3 lb, 5 USD, [0.5 m], 2 ± 0.5 g]",
                List.of(
                                row.price,
                                row.weighed,
                                row.shown,
                                row.pull,
                                row.crate.width,
                                row.declared,
                                row.paid,
                                row.straps,
                                row.tare)
                        .toString());
        assertEquals("[120 s]", query(factory, "select limitOf from Grade").toString());
        assertEquals(
                "20 g",
                load(factory, EarlierSchema.Stamp.class, new EarlierSchema.Stamp().upTo)
                        .upTo
                        .toString());

        // Saving what was loaded writes every column again, and must change none.
        factory.inStatelessTransaction(session -> session.update(row));
        assertEquals(stored, database.row("select * from Shipment"));
    }

    @Test
    void storedRowsOpen() throws IOException, SQLException {
        database.run(Files.readAllLines(SAMPLES.resolve("rows.sql")).toArray(String[]::new));
        Stored row = load(database.start("validate", Stored.class), Stored.class, 1);
        assertEquals(3, row.mass.in(Imperial.POUND), 1e-15);
        assertEquals(20, row.air.in(SI.CELSIUS), 1e-13);
        assertEquals(GaugePressure.parse("2 barg"), row.pressure);
        assertEquals(
                "[1.50 kg, 3 ft/s, 5 mi]",
                List.of(row.declared, row.anything, row.trip).toString());
    }
}
