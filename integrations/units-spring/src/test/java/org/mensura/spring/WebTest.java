package org.mensura.spring;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ConfigurableApplicationContext;

class WebTest {
    private static final String JSON = "application/json";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final ConfigurableApplicationContext PLAIN = Service.start(List.of());

    @AfterAll
    static void stop() {
        PLAIN.close();
    }

    private static HttpResponse<String> call(ConfigurableApplicationContext service, String path, String body)
            throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + service.getEnvironment().getProperty("local.server.port") + path));
        request.header("Accept-Language", "de-DE");
        if (body != null) {
            request.header("Content-Type", path.startsWith("/json") ? JSON : FORM)
                    .POST(HttpRequest.BodyPublishers.ofString(body));
        }
        return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /litres?volume=2+m3 |                                             | 2000.0
            /exact/1.50%20kg    |                                             | 1.50
            /json               | {"mass":"3 lb","sides":["5 ft"]}            | {"mass":"3 lb","sides":["5 ft"]}
            /json               | {"mass":{"value":3,"unit":"lb"},"sides":[]} | {"mass":"3 lb","sides":[]}
            /range?load=10-20kg |                                             | 10 kg .. 20 kg
            /json/limits        | {"load":"≤ 5 lb"}                           | {"load":"<= 5 lb"}
            /form               | mass=3+lb&sides=1+m&sides=2+ft              | {"mass":"3 lb","sides":["1 m","2 ft"]}
            /form               | mass=                                       | {"mass":null,"sides":null}
            """)
    void quantitiesArriveFromEveryPartOfARequest(String path, String body, String answer) throws Exception {
        assertEquals(answer, call(PLAIN, path, body).body());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /litres?volume=2+kg      |                               | volume   | dimension
            /litres?volume=2         |                               | volume   | dimension
            /litres?volume=2+gal     |                               | volume   | ambiguous
            /litres?volume=2+L*3     |                               | volume   | syntax
            /exact/1%20frob          |                               | mass     | unknown-unit
            /json                    | {"mass":"3 m"}                | mass     | dimension
            /json                    | {"mass":"1 kg + 1 kg"}        | mass     | syntax
            /json                    | {"sides":["1 m","2 frob"]}    | sides[1] | unknown-unit
            /json                    | {"mass":true}                 | mass     | syntax
            /range?load=10-20+m      |                               | load     | dimension
            /json/limits             | {"load":"20-10 kg"}           | load     | arithmetic
            /json/limits             | {"load":{"value":1,"unit":"g"}} | load   | syntax
            /json/limits             | {"load":5}                    | load     | syntax
            /form                    | mass=3+m                      | mass     | dimension
            /form                    | sides=1,500+m                 | sides    | ambiguous
            """)
    void badTextIsAProblemThatNamesTheFieldAndTheCause(String path, String body, String field, String kind)
            throws Exception {
        HttpResponse<String> response = call(PLAIN, path, body);
        assertEquals(400, response.statusCode(), response.body());
        assertThat(response.headers().firstValue("Content-Type").orElseThrow(), startsWith("application/problem+json"));
        assertThat(
                response.body(),
                allOf(containsString("\"detail\":\"" + field + ": "), containsString("\"kind\":\"" + kind + "\"")));
    }

    @Test
    void otherFailuresAreLeftToTheApplication() throws Exception {
        HttpResponse<String> response = call(PLAIN, "/json", "{");
        assertEquals(400, response.statusCode());
        assertThat(response.body(), not(containsString("kind")));
    }

    @Test
    void thePropertiesReachParametersAndJson() throws Exception {
        try (var service = Service.start(
                List.of(),
                "mensura.prefer=imperial",
                "mensura.json=object",
                "mensura.definitions=classpath:farm.units")) {
            assertEquals("4.54609", call(service, "/litres?volume=1+gal", null).body());
            assertEquals(
                    "{\"mass\":{\"value\":2,\"unit\":\"crate\"},\"sides\":null}",
                    call(service, "/json", "{\"mass\":\"2 crate\"}").body());
        }
    }

    @Test
    void fieldsMayBeReadInTheRequestsLocaleButJsonNeverIs() throws Exception {
        try (var service = Service.start(List.of(), "mensura.request-locale=true")) {
            assertEquals(
                    "{\"mass\":\"1500 g\",\"sides\":[\"2.5 mi\",\"1 m\"]}",
                    call(service, "/form", "mass=1.500+Gramm&sides=2,5+Meilen&sides=1+m")
                            .body());
            assertEquals(
                    "{\"mass\":\"1.5 g\",\"sides\":null}",
                    call(service, "/json", "{\"mass\":\"1.500 g\"}").body());
            assertEquals(
                    "1500 g .. 2000.5 g",
                    call(service, "/range?load=1.500-2.000,5+Gramm", null).body());
            assertEquals(400, call(service, "/form", "mass=1+Gramm+%2B+1+Gramm").statusCode());
        }
    }
}
