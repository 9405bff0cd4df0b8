package org.mensura.spring;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mensura.imperial.Imperial;
import org.mensura.parser.UnitParser;
import org.mensura.si.SI;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.context.annotation.Bean;

class PropertiesTest {
    private static final String NO_SERVER = "spring.main.web-application-type=none";

    static class OwnParser {
        @Bean
        UnitParser parser() {
            return UnitParser.load().prefer("uscustomary");
        }
    }

    @Test
    void configurationPropertiesAndValuesAreQuantities() {
        try (var service = Service.start(
                List.of(),
                NO_SERVER,
                "mensura.definitions=classpath:farm.units",
                "depot.heaviest=2 crate",
                "depot.doors=2 m,7 ft",
                "depot.shown=km",
                "depot.cold=-25 to -18 °C",
                "depot.air=68 °F")) {
            Service.Depot depot = service.getBean(Service.Depot.class);
            assertEquals(50, depot.heaviest().in(SI.KILOGRAM));
            assertEquals("[2 m, 7 ft] km", depot.doors() + " " + depot.shown());
            assertEquals("-25 °C .. -18 °C", depot.cold().toString());
            assertEquals(20, service.getBean(Service.class).air.in(SI.CELSIUS));
        }
    }

    @Test
    void aParserBeanOverridesTheProperties() {
        try (var service =
                Service.start(List.of(OwnParser.class), NO_SERVER, "mensura.prefer=imperial", "depot.heaviest=1 ton")) {
            assertEquals(2000, service.getBean(Service.Depot.class).heaviest().in(Imperial.POUND));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            depot.heaviest      | 3 m                  | length
            depot.heaviest      | 30                   | mass
            depot.doors         | 2,5 m                | one amount or two
            depot.shown         | kg                   | mass
            mensura.prefer      | martian              | martian
            mensura.json        | yaml                 | yaml
            mensura.definitions | classpath:none.units | does not exist
            """)
    void aBadPropertyStopsStartUpAndIsNamed(String name, String value, String reason) {
        StringBuilder messages = new StringBuilder();
        for (Throwable cause = assertThrows(
                        RuntimeException.class, () -> Service.start(List.of(), NO_SERVER, name + "=" + value));
                cause != null;
                cause = cause.getCause()) {
            messages.append(cause.getMessage());
        }
        assertThat(messages.toString(), allOf(containsString(name), containsString(reason)));
    }

    @Test
    void eachPropertyHasMetadata() throws IOException {
        String metadata = Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json"));
        List<?> properties =
                (List<?>) JsonParserFactory.getJsonParser().parseMap(metadata).get("properties");
        assertEquals(
                List.of(
                        "mensura.prefer",
                        "mensura.definitions",
                        "mensura.json",
                        "mensura.fields",
                        "mensura.request-locale"),
                properties.stream()
                        .map(property -> ((Map<?, ?>) property).get("name"))
                        .toList());
    }
}
