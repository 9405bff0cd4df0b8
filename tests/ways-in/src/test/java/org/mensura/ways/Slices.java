package org.mensura.ways;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.json.JacksonTester;
import org.springframework.context.annotation.Import;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** What each test slice must do. Boot 4 has moved the annotations, so the tests that extend these are in two versions. */
final class Slices {
    private Slices() {}

    @Import(Shop.class)
    @ContextConfiguration(classes = App.Root.class)
    abstract static class Mvc {
        @Test
        void readsAndWrites(@Autowired MockMvc mvc) throws Exception {
            assertEquals(
                    "250 mm",
                    mvc.perform(MockMvcRequestBuilders.get("/cut?width=250"))
                            .andReturn()
                            .getResponse()
                            .getContentAsString());
            assertEquals(
                    "\"3 lb\"",
                    mvc.perform(MockMvcRequestBuilders.post("/echo")
                                    .contentType("application/json")
                                    .content("{\"value\":3,\"unit\":\"lb\"}"))
                            .andReturn()
                            .getResponse()
                            .getContentAsString());
        }
    }

    @Import(Shop.class)
    @ContextConfiguration(classes = App.Root.class)
    abstract static class Flux {
        @Test
        void reads(@Autowired WebTestClient client) {
            assertEquals(
                    "250 mm",
                    client.get()
                            .uri("/cut?width=250")
                            .exchange()
                            .expectBody(String.class)
                            .returnResult()
                            .getResponseBody());
        }
    }

    @ContextConfiguration(classes = App.Root.class)
    abstract static class Json {
        @Autowired
        private JacksonTester<Shop.Priced> json;

        @Test
        void reads() throws IOException {
            assertEquals(
                    "1.50 EUR",
                    json.parseObject("{\"price\":\"1.50 EUR\"}").price().toString());
        }
    }
}
