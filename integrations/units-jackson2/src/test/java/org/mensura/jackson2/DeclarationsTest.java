package org.mensura.jackson2;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mensura.api.Rational;
import org.mensura.api.UnitException;
import org.mensura.core.DefaultUnit;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityColumn;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.ForceVector;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Power;
import org.mensura.core.quantity.Ratio;
import org.mensura.core.quantity.Temperature;
import org.mensura.parser.UnitParser;
import org.mensura.si.SI;
import tools.jackson.databind.json.JsonMapper;

/** What a property's annotations and a mapper's settings change. */
@ParameterizedClass
@ValueSource(ints = {2, 3})
class DeclarationsTest {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Part(
            @DefaultUnit("mm") Length text,
            @DefaultUnit("%") Ratio share,
            @DefaultUnit("g") Measure<Uncertain, Mass> rough,

            @DefaultUnit("mm") @JsonFormat(shape = JsonFormat.Shape.NUMBER)
            Length width,

            @DefaultUnit("°C") @JsonFormat(shape = JsonFormat.Shape.NUMBER)
            Temperature air,

            @DefaultUnit("kg") @JsonFormat(shape = JsonFormat.Shape.NUMBER)
            Measure<BigDecimal, Mass> exact,

            @DefaultUnit("m") @JsonFormat(shape = JsonFormat.Shape.NUMBER)
            Measure<Rational, Length> fraction,

            @DefaultUnit("kN") @JsonFormat(shape = JsonFormat.Shape.NUMBER)
            ForceVector force,

            @DefaultUnit("cm") @JsonFormat(shape = JsonFormat.Shape.NUMBER)
            List<Length> holes,

            @DefaultUnit("kg") @JsonFormat(shape = JsonFormat.Shape.NUMBER)
            Map<Length, Mass> loads,

            @JsonFormat(shape = JsonFormat.Shape.NUMBER) Length unitless) {}

    record Misdeclared(@DefaultUnit("kg") Length side) {}

    record Whole(
            @DefaultUnit("kg") @JsonFormat(shape = JsonFormat.Shape.NUMBER)
            Measure<Long, Mass> mass) {}

    record Rough(
            @DefaultUnit("g") @JsonFormat(shape = JsonFormat.Shape.NUMBER)
            Measure<Uncertain, Mass> mass) {}

    static class Named {
        public Measure<Uncertain, Mass> netMass;

        @JsonUnwrapped(prefix = "Side")
        public Length side;
    }

    @com.fasterxml.jackson.databind.annotation.JsonDeserialize(builder = Built.Builder.class)
    @tools.jackson.databind.annotation.JsonDeserialize(builder = Built.Builder.class)
    static class Built {
        @DefaultUnit("%")
        public Quantity share;

        static class Builder {
            private final Built built = new Built();

            public Builder withShare(Quantity share) {
                built.share = share;
                return this;
            }

            public Built build() {
                return built;
            }
        }
    }

    @Parameter
    int jackson;

    private Mapper json() {
        return Mapper.of(jackson, "json", false);
    }

    private Mapper with(UnitParser parser, boolean upperCamel) {
        return jackson == 2
                ? new Mapper.Two(new ObjectMapper()
                        .setPropertyNamingStrategy(upperCamel ? PropertyNamingStrategies.UPPER_CAMEL_CASE : null)
                        .registerModule(new MensuraModule().withParser(parser).writingObjects()))
                : new Mapper.Three(JsonMapper.builder()
                        .propertyNamingStrategy(
                                upperCamel ? tools.jackson.databind.PropertyNamingStrategies.UPPER_CAMEL_CASE : null)
                        .addModule(new org.mensura.jackson.MensuraModule()
                                .withParser(parser)
                                .writingObjects())
                        .build());
    }

    private static String again(Mapper mapper, String json, Class<?> type) throws IOException {
        return new String(mapper.write(mapper.read(json, type)), UTF_8);
    }

    @Test
    void aBuilderReadsInTheDefaultUnitOfWhatItBuilds() throws IOException {
        assertEquals("{\"share\":\"5 %\"}", again(json(), "{\"share\":5}", Built.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text     | 250                           | "250 mm"
            text     | "2.5e2"                       | "250 mm"
            text     | "5 1/2"                       | "5.5 mm"
            text     | "2 in"                        | "2 in"
            text     | "5'"                          | "5 ft"
            text     | {"value":2,"unit":"m"}        | "2 m"
            text     | {"value":2}                   | syntax
            text     | "120/80"                      | ambiguous
            text     | "1,500"                       | ambiguous
            share    | 5                             | "5 %"
            share    | "0.5 g/g"                     | "0.5 [1]"
            share    | "0.5 [1]"                     | "0.5 [1]"
            rough    | "5 ± 1"                       | "5 ± 1 g"
            width    | "2 in"                        | 50.8
            width    | "NaN"                         | "NaN"
            air      | "212 °F"                      | 100
            air      | -5                            | -5
            exact    | 1.50                          | 1.50
            exact    | "1 lb"                        | 0.45359237
            fraction | "7/3"                         | "7/3"
            force    | [1,2,3]                       | [1,2,3]
            force    | "(1000, 2000, 500) N"         | [1,2,0.5]
            force    | [1,2]                         | dimension
            holes    | [1,"1 m"]                     | [1,100]
            loads    | {"1 m":2,"2 m":"500 g"}       | {"1 m":2,"2 m":0.5}
            loads    | {"1":2}                       | dimension
            unitless | "5 km"                        | "5 km"
            unitless | 5                             | dimension
            """)
    void aBareNumberCountsInTheDefaultUnit(String name, String given, String answer) throws IOException {
        String json = "{\"" + name + "\":" + given + "}";
        if (Character.isLetter(answer.charAt(0))) {
            Exception failure = assertThrows(Exception.class, () -> json().read(json, Part.class));
            assertEquals(answer, ((UnitException) failure.getCause()).kind().id());
        } else {
            assertEquals("{\"" + name + "\":" + answer + "}", again(json(), json, Part.class));
        }
    }

    @Test
    void aBareNumberKeepsEveryDigitInEveryFormat() throws IOException {
        record Width(
                @DefaultUnit("mm") @JsonFormat(shape = JsonFormat.Shape.NUMBER)
                Length width) {}
        Random random = new Random(27);
        for (String format : List.of("json", "yaml", "cbor", "xml", "csv")) {
            Mapper mapper = Mapper.of(jackson, format, false);
            for (int i = 0; i < 40; i++) {
                double value = Double.longBitsToDouble(random.nextLong());
                Length back = mapper.read(mapper.write(new Width(Length.of(value, SI.MILLIMETRE))), Width.class)
                        .width();
                assertEquals(value, back.value(), format);
                assertEquals(SI.MILLIMETRE, back.unit());
            }
        }
    }

    @Test
    void whatABareNumberCannotHoldIsNotWritten() {
        assertThrows(Exception.class, () -> json().write(new Whole(Measure.of(1500, SI.GRAM))));
        assertThat(
                assertThrows(Exception.class, () -> json().write(new Rough(Measure.of(Uncertain.of(5, 1), SI.GRAM))))
                        .getMessage(),
                containsString("uncertainty"));
    }

    @Test
    void aDefaultUnitOfAnotherQuantityIsTheProgramsFault() {
        Exception failure = assertThrows(Exception.class, () -> json().read("{\"side\":\"1 m\"}", Misdeclared.class));
        assertEquals("InvalidDefinitionException", failure.getClass().getSimpleName());
        assertThat(failure.getMessage(), containsString("@DefaultUnit(\"kg\")"));
    }

    @Test
    void theObjectFormFollowsTheNamingStrategyAndAlwaysReadsItsOwnNames() throws IOException {
        Mapper mapper = with(UnitParser.load(), true);
        String named =
                "{\"NetMass\":{\"Value\":2,\"Uncertainty\":0.5,\"Unit\":\"kg\"},\"SideValue\":5,\"SideUnit\":\"m\"}";
        assertEquals(named, again(mapper, named, Named.class));
        assertEquals(
                named,
                again(
                        mapper,
                        "{\"NetMass\":{\"value\":2,\"uncertainty\":0.5,\"unit\":\"kg\"},\"Sidevalue\":5,\"Sideunit\":\"m\"}",
                        Named.class));
        assertEquals("{\"Value\":5,\"Unit\":\"m\"}", again(mapper, "\"5 m\"", Length.class));
        assertThrows(Exception.class, () -> mapper.read("{\"value\":5,\"Value\":6,\"unit\":\"m\"}", Length.class));
    }

    @Test
    void aJsonNumberIsNeverReadInALocale() throws IOException {
        Mapper german = with(UnitParser.load().withLocale(Locale.GERMANY), false);
        assertEquals(
                "1.5 mm", german.read("{\"text\":1.500}", Part.class).text().toString());
        assertEquals(
                "1.5 m",
                german.read("{\"value\":1.500,\"unit\":\"metres\"}", Length.class)
                        .toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"3 kVA\"", "{\"value\":3,\"unit\":\"kVA\"}"})
    void aPowerThatWasStoredInKilovoltAmperesOpensAsAQuantity(String stored) throws IOException {
        assertThrows(Exception.class, () -> json().read(stored, Power.class));
        assertEquals(3000, Power.from(json().read(stored, Quantity.class)).in(SI.WATT));
    }

    @Test
    void aMapperWithoutTheModuleWritesTheStoredText() throws IOException {
        Mapper bare = jackson == 2 ? new Mapper.Two(new ObjectMapper()) : new Mapper.Three(new JsonMapper());
        List<Object> values = List.of(
                Mass.of(5, SI.KILOGRAM),
                Temperature.of(20, SI.CELSIUS),
                Quantity.of(2, SI.SECOND),
                Measure.of(new BigDecimal("1.50"), SI.METRE),
                ForceVector.of(1, 2, 3, SI.NEWTON),
                QuantityColumn.of(Length.SPEC, SI.METRE, 4),
                SI.KILOMETRE,
                SI.CELSIUS,
                Rational.of(5, 18));
        assertEquals(
                "[\"5 kg\",\"20 °C\",\"2 s\",\"1.50 m\",\"(1, 2, 3) N\",\"(4) m\",\"km\",\"°C\",\"5/18\"]",
                new String(bare.write(values), UTF_8));
        assertThrows(Exception.class, () -> bare.read("\"5 kg\"", Mass.class));
    }
}
