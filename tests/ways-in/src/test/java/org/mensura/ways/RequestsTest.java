package org.mensura.ways;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mensura.core.quantity.Mass;
import org.mensura.jpa.Entered;
import org.springframework.boot.json.JsonParserFactory;
import tools.jackson.databind.json.JsonMapper;

/** Requests in a locale, to an application whose beans are made by the first one that needs them. */
@ParameterizedClass
@ValueSource(strings = {"servlet", "reactive"})
class RequestsTest {
    private static App app;

    @Parameter
    String stack;

    @BeforeParameterizedClassInvocation
    static void start(String stack) {
        app = App.start(
                stack,
                List.of(Shop.class),
                "mensura.request-locale=true",
                "spring.main.lazy-initialization=true",
                "shop.heaviest=1.500 kg",
                "shop.width=1.500",
                "shop.discounts[0]=5",
                "shop.discounts[1]=3 ‰",
                "shop.gaps=1,2, 3 in",
                "shop.loads.floor=200");
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        app.close();
    }

    @Test
    void aPropertyDoesNotDependOnWhoAskedFirst() throws Exception {
        assertEquals("1.5 kg", app.answer("/heaviest", null, "de-DE"));
        Shop.Limits limits = app.context().getBean(Shop.Limits.class);
        assertEquals(
                "1.5 mm [5 %, 3 ‰] [1 mm, 2 mm, 3 in] {floor=200 kg}",
                limits.width() + " " + limits.discounts() + " " + List.of(limits.gaps()) + " " + limits.loads());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de-DE | /weigh?mass=1.500+kg        |                                       | 1500 kg
            en-US | /weigh?mass=1.500+kg        |                                       | 1.5 kg
            de-DE | /weigh?mass=2,5+Kilogramm   |                                       | 2.5 kg
            de-DE | /cut?width=1.500            |                                       | 1500 mm
            en-US | /cut?width=1.500            |                                       | 1.5 mm
            de-CH | /cut?width=1'500            |                                       | 1500 mm
            de-DE | /cut?width=2,5+Meter        |                                       | 2.5 m
            de-DE | /drill?holes=2,5&holes=3    |                                       | [2.5 mm, 3 mm]
            de-DE | /drill?holes=2,+5           |                                       | [2 mm, 5 mm]
            de-DE | /drill?holes=2,5            |                                       | [2.5 mm]
            en-US | /drill?holes=2,5            |                                       | [2 mm, 5 mm]
            en-US | /drill?holes=2,500          |                                       | [2500 mm]
            de-DE | /drill?holes=2,5+m          |                                       | [2.5 m]
            de-DE | /order                      | name=a&mass=1.500+g&holes=1&holes=2,5 | 1500 g [1 mm, 2.5 mm]
            en-US | /order                      | name=a&mass=1.500+g&holes=1           | 1.5 g [1 mm]
            de-DE | /echo                       | {"value":1.500,"unit":"kg"}           | "1.5 kg"
            """)
    void fieldsAreReadInTheRequestsLocaleButJsonIsNot(String language, String path, String body, String answer)
            throws Exception {
        assertEquals(answer, app.answer(path, body, language));
    }

    @Test
    void aBadQuantityHidesNoneOfAFormsOtherErrors() throws Exception {
        HttpResponse<String> response = app.call("/order", "mass=3+m&name=&count=many&side=3+m", "en-US");
        Map<Object, Object> kinds = new TreeMap<>();
        for (Object error : (List<?>)
                JsonParserFactory.getJsonParser().parseMap(response.body()).get("errors")) {
            kinds.put(((Map<?, ?>) error).get("field"), ((Map<?, ?>) error).get("kind"));
        }
        assertEquals("{count=invalid, mass=dimension, name=invalid, side=invalid}", kinds.toString());
        assertTrue(response.body().contains("side: must be at most 2 m"), response.body());
        for (String onlyOne : List.of("mass=3+m&name=a&side=1+m", "mass=3+m&name=a&count=2")) {
            assertEquals(
                    1,
                    ((List<?>) JsonParserFactory.getJsonParser()
                                    .parseMap(
                                            app.call("/order", onlyOne, "en-US").body())
                                    .get("errors"))
                            .size());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /priced | {"price":"10 EUR","any":"5 kg"} | 200
            /priced | {"price":"5 USD"}               | 400
            /priced | {"any":"5 °C"}                  | 400
            /order  | name=a&side=-Infinity+m         | 400
            /kept   | {"air":"31 °F"}                 | 400
            /kept   | {"air":"Infinity K"}            | 400
            /kept   | {"mass":"0 lb"}                 | 400
            /kept   | {"air":"32 °F","mass":"1 lb"}   | 200
            """)
    void aValueThatBreaksAConstraintIsABadRequest(String path, String body, int status) throws Exception {
        assertEquals(status, app.call(path, body, "en-US").statusCode());
    }

    @Test
    void anEnteredQuantityIsWrittenAsItWasEntered() throws Exception {
        String json = "{\"air\":\"41 °F\",\"mass\":\"3 lb\",\"side\":{\"value\":6,\"unit\":\"in\"}}";
        assertEquals(json, app.answer("/kept", json, "en-US"));
        assertEquals("\"3 lb\"", new JsonMapper().writeValueAsString(Entered.of(Mass.parse("3 lb"))));
    }
}
