package org.mensura.ways;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mensura.api.Unit;
import org.mensura.core.Measure;
import org.mensura.core.Range;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Voltage;
import org.mensura.jpa.Entered;
import org.springframework.core.convert.ConversionService;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Requests to an application with {@code mensura.fields=true}. */
@ParameterizedClass
@CsvSource({"servlet, false", "servlet, true", "reactive, false", "reactive, true"})
class FieldsTest {
    private static App app;

    @Parameter(0)
    String stack;

    @Parameter(1)
    boolean inLocale;

    @RestController
    static class Counter {
        @GetMapping("/any")
        String any(
                @RequestParam(required = false) Mass mass,
                @RequestParam(required = false) Voltage volts,
                @RequestParam(required = false) Range<Mass> range,
                @RequestParam(required = false) Measure<BigDecimal, Mass> exact,
                @RequestParam(required = false) Measure<Uncertain, Mass> rough,
                @RequestParam(required = false) Entered<Mass> entered,
                @RequestParam(required = false) Unit<Mass> unit) {
            return Stream.of(mass, volts, range, exact, rough, entered, unit)
                    .filter(Objects::nonNull)
                    .map(Object::toString)
                    .findFirst()
                    .orElse("none");
        }

        @GetMapping("/path/{mass}")
        String path(@PathVariable Mass mass) {
            return mass.toString();
        }
    }

    @BeforeParameterizedClassInvocation
    static void start(String stack, boolean inLocale) {
        app = App.start(
                stack,
                List.of(Shop.class, Counter.class),
                "mensura.fields=true",
                "mensura.request-locale=" + inLocale,
                "spring.main.lazy-initialization=true",
                "shop.heaviest=500 gr");
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /any?mass      | 500 gr          | 500 g
            /any?mass      | about 6 x 20 g  | 120 g
            /any?mass      | 2 kg (4.4 lb)   | 2 kg
            /any?mass      | N/A             | none
            /any?mass      | 500 g (drained) | syntax
            /any?mass      | 500 gr net      | syntax
            /any?mass      | 5 ± 1 g         | syntax
            /any?mass      | 7-8 oz          | syntax
            /any?mass      | under 5 g       | syntax
            /any?mass      | 8 cloves        | unknown-unit
            /any?volts     | 12 V DC         | 12 V
            /any?range     | 10-20 gr        | 10 g .. 20 g
            /any?range     | 10 ± 1 g        | 9 g .. 11 g
            /any?range     | 5 g             | syntax
            /any?exact     | 1.50 kg         | 1.50 kg
            /any?exact     | 3 x 0.1 gr      | 0.3 g
            /any?rough     | 5 ± 1 g         | 5 ± 1 g
            /any?entered   | two pounds      | 2 lb
            /any?unit      | gr              | gr
            /cut?width     | ~25             | 25 mm
            /cut?width     | 4 screws        | unknown-unit
            /drill?holes   | 2, half an inch | [2 mm, 0.5 in]
            /drill?holes   | about 1,5 m     | [1.5 m]
            """)
    void aParameterIsAField(String parameter, String text, String answer) throws Exception {
        assertEquals(answer, app.answer(parameter + "=" + App.encoded(text), null, "en-US"));
    }

    @Test
    void formsAndPathsAreFieldsButJsonAndPropertiesStayData() throws Exception {
        assertEquals("500 g [1 mm]", app.answer("/order", "name=a&mass=500+gr&holes=1", "en-US"));
        assertEquals("500 g", app.answer("/path/500gr", null, "en-US"));
        assertEquals("\"500 gr\"", app.answer("/echo", "{\"value\":500,\"unit\":\"gr\"}", "en-US"));
        assertEquals("500 gr", app.answer("/heaviest", null, "en-US"));
        assertEquals(
                inLocale ? "1500 g" : "ambiguous",
                app.answer("/any?mass=" + App.encoded("ca. 1.500 Gramm"), null, "de-DE"));
    }

    @Test
    void whatAFormShowsComesBackAsTheSameAmount() {
        ConversionService forms = app.context()
                .getBean(
                        stack.equals("servlet") ? "mvcConversionService" : "webFluxConversionService",
                        ConversionService.class);
        for (String stored : List.of("7000 gr", "3 lb", "2 Mg")) {
            Mass mass = Mass.parse(stored);
            assertEquals(mass, forms.convert(forms.convert(mass, String.class), Mass.class), stored);
        }
    }
}
