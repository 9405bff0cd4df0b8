package org.mensura.ways;

import org.junit.jupiter.api.Nested;
import org.springframework.boot.test.autoconfigure.json.JsonTest;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;

class SlicesTest {
    @Nested
    @WebMvcTest
    class Mvc extends Slices.Mvc {}

    @Nested
    @WebFluxTest
    class Flux extends Slices.Flux {}

    @Nested
    @JsonTest
    class Json extends Slices.Json {}
}
