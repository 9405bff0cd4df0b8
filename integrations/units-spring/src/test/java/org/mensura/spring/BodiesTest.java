package org.mensura.spring;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.mensura.core.DefaultUnit;
import org.mensura.core.Quantity;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

class BodiesTest {
    @Test
    void aDefaultUnitThatWouldBeIgnoredStopsStartUp() {
        // It is local, so that no other test's application finds it.
        @RestController
        class Shares {
            @PostMapping("/share")
            String share(@RequestBody @DefaultUnit("%") Quantity share) {
                return share.toString();
            }
        }
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        context.register(MensuraAutoConfiguration.class);
        context.registerBean(Shares.class, () -> new Shares());
        assertThat(
                assertThrows(BeanCreationException.class, context::refresh).getMessage(),
                containsString("the whole @RequestBody of Shares.share"));
    }
}
