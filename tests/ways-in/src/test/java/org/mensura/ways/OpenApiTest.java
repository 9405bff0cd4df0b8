package org.mensura.ways;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Holds the schemas that springdoc serves to the JSON that the application writes. */
class OpenApiTest {
    @Configuration(proxyBeanMethods = false)
    static class OwnModules {
        @Bean
        org.mensura.jackson2.MensuraModule forJackson2() {
            return new org.mensura.jackson2.MensuraModule().writingObjects();
        }

        @Bean
        org.mensura.jackson.MensuraModule forJackson3() {
            return new org.mensura.jackson.MensuraModule().writingObjects();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"strings", "objects", "own module"})
    void eachSchemaDescribesWhatIsWritten(String setting) throws Exception {
        try (App app = App.start(
                "servlet",
                setting.equals("own module") ? List.of(Shop.class, OwnModules.class) : List.of(Shop.class),
                "spring.main.lazy-initialization=true",
                "mensura.json=" + (setting.equals("objects") ? "object" : "string"))) {
            Object api = json(app, "/v3/api-docs");
            assertEquals(shapeOf(json(app, "/forms")), described(at(api, "components", "schemas", "Forms")));
            for (String path : List.of("/one", "/several")) {
                assertEquals(
                        shapeOf(json(app, path)),
                        described(at(api, "paths", path, "get", "responses", "200", "content", "*/*", "schema")),
                        path);
            }
            assertEquals(
                    setting.equals("strings") ? "string" : Map.of("value", "number", "unit", "string"),
                    described(
                            at(api, "paths", "/echo", "post", "requestBody", "content", "application/json", "schema")));
            assertEquals(
                    List.of("string", List.of("string")),
                    ((List<?>) at(api, "paths", "/weigh", "get", "parameters"))
                            .stream()
                                    .map(parameter -> described(at(parameter, "schema")))
                                    .toList());
            assertEquals(
                    "0 kg",
                    at(((List<?>) at(api, "paths", "/weigh", "get", "parameters")).get(0), "schema", "default"));
        }
    }

    @Test
    void theNamesAreThoseOfTheMappersStrategy() throws Exception {
        try (App app = App.start(
                "servlet",
                List.of(Shop.class),
                "spring.main.lazy-initialization=true",
                "mensura.json=object",
                "spring.jackson.property-naming-strategy=UPPER_CAMEL_CASE")) {
            assertEquals(Map.of("Value", 5, "Unit", "kg"), json(app, "/one"));
            assertEquals(
                    Map.of("Value", "number", "Unit", "string"),
                    described(at(
                            json(app, "/v3/api-docs"),
                            "paths",
                            "/one",
                            "get",
                            "responses",
                            "200",
                            "content",
                            "*/*",
                            "schema")));
        }
    }

    private static Object json(App app, String path) throws Exception {
        return new com.fasterxml.jackson.databind.ObjectMapper().readValue(app.answer(path, null, "en"), Object.class);
    }

    private static Object at(Object tree, String... keys) {
        Object node = tree;
        for (String key : keys) {
            node = ((Map<?, ?>) node).get(key);
        }
        return node;
    }

    private static Object shapeOf(Object value) {
        if (value instanceof Map<?, ?> object) {
            Map<Object, Object> shapes = new TreeMap<>();
            object.forEach((name, property) -> shapes.put(name, shapeOf(property)));
            return shapes;
        }
        return value instanceof List<?> list
                ? List.of(shapeOf(list.get(0)))
                : value instanceof Number ? "number" : "string";
    }

    private static Object described(Object schema) {
        if (at(schema, "properties") instanceof Map<?, ?> properties) {
            Map<Object, Object> shapes = new TreeMap<>();
            properties.forEach((name, property) -> shapes.put(name, described(property)));
            return shapes;
        }
        if (at(schema, "additionalProperties") != null) {
            return Map.of("a", described(at(schema, "additionalProperties")));
        }
        return at(schema, "items") != null
                ? List.of(described(at(schema, "items")))
                : String.valueOf(at(schema, "type"));
    }
}
