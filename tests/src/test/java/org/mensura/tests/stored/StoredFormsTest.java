package org.mensura.tests.stored;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mensura.si.SI.METRE;
import static org.mensura.tests.Fixtures.PARSER;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.Quantity;
import org.mensura.core.Typed;
import org.mensura.core.quantity.Acidity;
import org.mensura.core.quantity.Height;
import org.mensura.core.quantity.Information;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.PowerLevel;
import org.mensura.core.quantity.Speed;
import org.mensura.core.quantity.Temperature;
import org.mensura.tests.Fixtures;
import tools.jackson.databind.json.JsonMapper;

class StoredFormsTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/format-1");

    private static void assertWhole(List<?> expected, List<?> actual) {
        assertEquals(expected, actual);
        assertEquals(expected.toString(), actual.toString());
        assertEquals(
                expected.stream().map(Object::getClass).toList(),
                actual.stream().map(Object::getClass).toList());
    }

    static byte[] serialized(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private static Object deserialized(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        }
    }

    @Test
    void readsTextOfVersion1() throws Exception {
        List<String> lines = Files.readAllLines(VERSION_1.resolve("text.txt"));
        Samples.All all = Samples.VERSION_1;
        assertWhole(
                Samples.values(all).subList(0, 11),
                List.of(
                        PARSER.parse(lines.get(0), Length.class),
                        PARSER.parse(lines.get(1), Height.class),
                        PARSER.parse(lines.get(2), Temperature.class),
                        PARSER.parse(lines.get(3), PowerLevel.class),
                        PARSER.parse(lines.get(4), Acidity.class),
                        PARSER.parse(lines.get(5)),
                        PARSER.parse(lines.get(6)),
                        PARSER.parse(lines.get(7), Speed.class),
                        PARSER.parseUnit(lines.get(8)),
                        PARSER.parseUnit(lines.get(9)),
                        PARSER.parseExact(lines.get(10), Speed.class)));
        assertEquals(
                Rational.of(3, 2), PARSER.parseExact(lines.get(11), Money.class).value());
        assertEquals(
                Rational.of(Long.MAX_VALUE),
                PARSER.parseExact(lines.get(12), Information.class).value());
        assertEquals(all.uncertain(), PARSER.parseUncertain(lines.get(13), Mass.class));
    }

    @Test
    void everySymbolOfVersion1KeepsItsMeaning() throws IOException {
        for (String line : Files.readAllLines(VERSION_1.resolve("symbols.tsv"))) {
            assertEquals(
                    line.split("\t")[1], PARSER.parseUnit(line.split("\t")[0]).name());
        }
    }

    // Each text is as 1d01d9c wrote it. The pattern is the manual's.
    @ParameterizedTest
    @CsvSource({
        "2 Nm³, 3, 0",
        "2 Nm⁻³, -3, 0",
        "2 kNm³·kg, 3, 1",
        "2 kg/µNm³, -3, 1",
        "2 daNm³⁰, 30, 0",
        "2 Nm¹³, 13, 0"
    })
    void aCubedTorqueOpensThroughItsMigration(String stored, int ofTorque, int ofMass) {
        Quantity read = PARSER.literal().parse(stored.replaceAll("(\\p{L}*Nm)(?=⁻?³)", "($1)"));
        Unit<?> torque = PARSER.parseUnit(stored.replaceAll(".*?(\\p{L}*Nm).*", "$1"));
        assertEquals(2, read.value());
        assertEquals(torque.pow(ofTorque).times(PARSER.parseUnit("kg").pow(ofMass)), read.unit());
    }

    @Test
    void readsDefinitionsOfVersion1() throws IOException {
        assertEquals(
                "0.48 apple·mym",
                PARSER.withDefinitions(VERSION_1.resolve("definitions.units"))
                        .evaluate("100 carton * 1 m -> mym apple")
                        .toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"strings.json", "objects.json"})
    void readsJsonOfVersion1(String file) throws Exception {
        assertWhole(
                Samples.values(Samples.VERSION_1),
                Samples.values(JsonMapper.builder()
                        .findAndAddModules()
                        .build()
                        .readValue(VERSION_1.resolve(file), Samples.All.class)));
    }

    @Test
    void readsSerializedFormsOfVersion1() throws Exception {
        assertWhole(Samples.values(Samples.VERSION_1), (List<?>)
                deserialized(Base64.getMimeDecoder().decode(Files.readString(VERSION_1.resolve("serialized.base64")))));
    }

    @Test
    void everyUnitAndTypeIsSerializable() throws Exception {
        List<Object> values = new ArrayList<>(Fixtures.everyUnit().toList());
        for (Class<?> type : Fixtures.generated(Typed.class)) {
            values.add(Quantity.of(1.5, Fixtures.specOf(type).referenceUnit()).as(Fixtures.specOf(type)));
        }
        assertWhole(values, (List<?>) deserialized(serialized(values)));
    }

    @ParameterizedTest
    @CsvSource({
        "Length,Volume,expected a volume",
        "Length,Thread,not a quantity type",
        "org.mensura.api.SerialUnit,java.util.concurrent.Phase,not a unit"
    })
    void aFormThatNamesAnotherClassIsRefused(String name, String forged, String cause) throws IOException {
        byte[] bytes = new String(serialized(Length.of(1, METRE)), StandardCharsets.ISO_8859_1)
                .replace(name, forged)
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThat(
                assertThrows(ObjectStreamException.class, () -> deserialized(bytes))
                        .getMessage(),
                containsString(cause));
    }
}
