package org.mensura.kryo;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.mensura.api.Rational;
import org.mensura.core.Measure;
import org.mensura.core.QuantityColumn;
import org.mensura.core.Uncertain;
import org.mensura.core.UnitRegistry;
import org.mensura.core.quantity.Altitude;
import org.mensura.core.quantity.Length;
import org.mensura.si.SI;

class KryoTest {
    private final Kryo kryo = new Kryo();

    KryoTest() {
        MensuraKryo.register(kryo);
    }

    private static byte[] write(Kryo kryo, Object value) {
        Output output = new Output(64, -1);
        kryo.writeClassAndObject(output, value);
        return output.toBytes();
    }

    private Object read(byte[] bytes) {
        return kryo.readClassAndObject(new Input(bytes));
    }

    @ParameterizedTest
    @FieldSource("org.mensura.kryo.Samples#ALL")
    void plainKryoFailsAtOnceAndNamesTheFix(Object value) {
        Kryo plain = new Kryo();
        plain.setRegistrationRequired(false);
        assertThat(
                assertThrows(KryoException.class, () -> write(plain, value)).getMessage(),
                containsString("org.mensura:units-kryo"));
    }

    @ParameterizedTest
    @FieldSource("org.mensura.kryo.Samples#ALL")
    void everyValueComesBackAndNoPartOfOneDoes(Object value) {
        for (boolean references : List.of(false, true)) {
            kryo.setReferences(references);
            byte[] bytes = write(kryo, value);
            Samples.assertWhole(value, read(bytes));
            assertThrows(KryoException.class, () -> read(Arrays.copyOf(bytes, bytes.length - 1)));
        }
    }

    @Test
    void theStoredSamplesOpen() throws IOException {
        Path file = Path.of("src/test/resources/kryo-1.hex");
        List<String> lines = Files.readAllLines(file);
        for (int index = 0; index < Samples.ALL.size(); index++) {
            Samples.assertWhole(Samples.ALL.get(index), read(HexFormat.of().parseHex(lines.get(index))));
        }
    }

    @Test
    void aMeasureComesBackAsThePointOrTheDifferenceThatItWas() {
        Stream.<Measure<?, ?>>of(
                        Measure.of(3, SI.METRE),
                        Measure.of(new BigDecimal("1.5E+3"), SI.METRE),
                        Measure.of(Rational.of(1, 3), SI.METRE),
                        Measure.of(Uncertain.of(-0.0, 1), SI.METRE))
                .forEach(length -> assertRolesComeBack(length.as(Altitude.SPEC)));
    }

    private <N> void assertRolesComeBack(Measure<N, Altitude> point) {
        for (Measure<?, ?> measure :
                List.of(point, point.as(SI.METRE), point.differenceFrom(point.movedBy(point.as(SI.METRE))))) {
            Measure<?, ?> back = (Measure<?, ?>) read(write(kryo, measure));
            Samples.assertWhole(measure, back);
            assertEquals(
                    List.of(measure.isPoint(), measure.isDifference()), List.of(back.isPoint(), back.isDifference()));
        }
    }

    @Test
    void aLengthIsItsIdItsSymbolAndItsDouble() {
        assertEquals(2 + 3 + 8, write(kryo, Length.of(5, SI.KILOMETRE)).length);
    }

    @Property(seed = "17", tries = 30)
    void aColumnOfAnySizeKeepsEveryBit(@ForAll long seed) {
        Random random = new Random(seed);
        double[] values = random.longs(random.nextInt(5000))
                .mapToDouble(Double::longBitsToDouble)
                .toArray();
        assertArrayEquals(
                values,
                ((QuantityColumn<Length>) read(write(kryo, QuantityColumn.of(Length.SPEC, SI.METRE, values))))
                        .in(SI.METRE));
    }

    @Test
    void everyUnitComesBack() {
        UnitRegistry.load().units().forEach(unit -> Samples.assertWhole(unit, read(write(kryo, unit))));
    }

    @Test
    void everyGeneratedClassHasAnId() throws IOException {
        List<String> listed = MensuraKryo.classes().stream()
                .map(type -> type.getSimpleName() + ".java")
                .toList();
        try (Stream<Path> sources = Files.list(Path.of(
                System.getProperty("root.dir"),
                "units-core/target/generated-sources/mensura/org/mensura/core/quantity"))) {
            assertEquals(
                    List.of(),
                    sources.map(source -> source.getFileName().toString())
                            .filter(name -> !listed.contains(name) && !name.equals("Maker.java"))
                            .toList());
        }
    }

    @Test
    void anIdThatIsTakenIsRefused() {
        Kryo other = new Kryo();
        other.register(StringBuilder.class, 15_001);
        assertThat(
                assertThrows(IllegalStateException.class, () -> MensuraKryo.register(other))
                        .getMessage(),
                containsString("StringBuilder"));
    }
}
