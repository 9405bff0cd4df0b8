package org.mensura.jackson;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mensura.imperial.Imperial.FOOT;
import static org.mensura.imperial.Imperial.INCH;
import static org.mensura.si.SI.CELSIUS;
import static org.mensura.si.SI.GRAM;
import static org.mensura.si.SI.KILOGRAM;
import static org.mensura.si.SI.KILOMETRE;
import static org.mensura.si.SI.KILOMETRE_PER_HOUR;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.NEWTON;
import static org.mensura.si.SI.PASCAL;
import static org.mensura.si.SI.SECOND;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityColumn;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.ForceVector;
import org.mensura.core.quantity.Height;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Speed;
import org.mensura.core.quantity.StressTensor;
import org.mensura.core.quantity.Temperature;
import tools.jackson.core.JacksonException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

class MensuraModuleTest {
    private static final JsonMapper STRINGS =
            JsonMapper.builder().findAndAddModules().build();
    private static final JsonMapper OBJECTS =
            JsonMapper.builder().addModule(new MensuraModule().writingObjects()).build();

    record Trip(
            Length leg,
            @JsonFormat(shape = JsonFormat.Shape.OBJECT) Temperature air,
            Unit<Speed> unit,
            Map<Length, Quantity> stops) {}

    record Ledger(
            Measure<BigDecimal, Length> exact,
            Measure<Long, Length> count,
            Measure<Rational, Length> share,
            Measure<Uncertain, Mass> mass,
            ForceVector force,
            StressTensor stress,
            QuantityColumn<Length> column) {}

    static class Bean {
        public List<Height> heights;
    }

    @Test
    void writesAndReadsBothForms() {
        Trip trip = new Trip(
                Length.of(5, KILOMETRE),
                Temperature.of(21.5, CELSIUS),
                KILOMETRE_PER_HOUR,
                Map.of(Length.of(6, INCH), Quantity.of(2, KILOGRAM.times(SECOND))));
        assertEquals(
                "{\"leg\":\"5 km\",\"air\":{\"value\":21.5,\"unit\":\"°C\"},\"unit\":\"km/h\",\"stops\":{\"6 in\":\"2 kg·s\"}}",
                STRINGS.writeValueAsString(trip));
        assertEquals("{\"value\":5,\"unit\":\"km\"}", OBJECTS.writeValueAsString(trip.leg()));
        assertEquals(
                trip.toString(),
                STRINGS.readValue(OBJECTS.writeValueAsString(trip), Trip.class).toString());
        assertEquals(
                trip.toString(),
                OBJECTS.readValue(STRINGS.writeValueAsString(trip), Trip.class).toString());
    }

    @Property(seed = "15")
    void losesNoDigitOfADouble(@ForAll long bits, @ForAll boolean objects) {
        for (double value : new double[] {Double.longBitsToDouble(bits), -0.0, Double.NEGATIVE_INFINITY, Double.NaN}) {
            assertEquals(
                    value,
                    STRINGS.readValue(
                                    (objects ? OBJECTS : STRINGS).writeValueAsString(Length.of(value, FOOT)),
                                    Length.class)
                            .value());
        }
    }

    @Test
    void losesNoDigitOfOtherNumbers() {
        Ledger ledger = new Ledger(
                Measure.of(new BigDecimal("1.234567890123456789012345678900"), FOOT),
                Measure.of(Long.MAX_VALUE, METRE),
                Measure.of(Rational.of(-5, 18), METRE),
                Measure.of(Uncertain.of(1.23456789, 0.0123456), GRAM),
                ForceVector.of(1, -2.5, 3e30, NEWTON),
                StressTensor.of(new double[][] {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}, PASCAL),
                QuantityColumn.of(Length.SPEC, FOOT, 1, Double.NaN));
        for (JsonMapper mapper : List.of(STRINGS, OBJECTS)) {
            assertEquals(
                    ledger.toString(),
                    mapper.readValue(mapper.writeValueAsString(ledger), Ledger.class)
                            .toString());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"5 kg\"|error[dimension]",
                "\"5 flurb\"|error[unknown-unit]",
                "5|error[dimension]",
                "true|error[syntax]",
                "{\"value\":5,\"unit\":\"kg\"}|error[dimension]",
                "{\"value\":5}|needs a",
                "{\"value\":1e999,\"unit\":\"m\"}|range",
                "{\"value\":5,\"unit\":\"m\",\"uncertainty\":1}|uncertainty",
                "{\"value\":5,\"unit\":\"m\",\"value\":6}|repeated",
                "{\"value\":[1],\"unit\":\"m\"}|error[syntax]"
            })
    void aFaultIsReportedWithItsPath(String json, String cause) {
        JacksonException failure = assertThrows(
                JacksonException.class, () -> STRINGS.readValue("{\"heights\":[\"2 m\"," + json + "]}", Bean.class));
        assertThat(
                failure.getMessage(),
                allOf(containsString(cause), containsString("[\"heights\"]"), containsString("[1]")));
        assertInstanceOf(UnitException.class, failure.getCause());
    }

    @Test
    void typeParametersAndKeysAreChecked() {
        assertThrows(JacksonException.class, () -> STRINGS.readValue("\"kg\"", new TypeReference<Unit<Length>>() {}));
        assertThrows(
                JacksonException.class,
                () -> STRINGS.readValue("\"1.5 m\"", new TypeReference<Measure<Long, Length>>() {}));
        assertThrows(
                JacksonException.class,
                () -> STRINGS.readValue("{\"1 s\":1}", new TypeReference<Map<Length, Integer>>() {}));
        assertEquals(
                Map.of(FOOT, 1), STRINGS.readValue("{\"ft\":1}", new TypeReference<Map<Unit<Length>, Integer>>() {}));
    }
}
