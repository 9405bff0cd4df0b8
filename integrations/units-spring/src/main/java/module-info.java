import org.jspecify.annotations.NullMarked;

/** Auto-configuration for Spring Boot 3 and 4. */
@NullMarked
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"
}) // Spring names its modules in their manifests.
module org.mensura.spring {
    requires org.mensura.binding;
    requires spring.beans;
    requires spring.boot;
    requires transitive spring.boot.autoconfigure;
    requires spring.context;
    requires spring.core;
    requires static io.swagger.v3.core;
    requires static io.swagger.v3.oas.models;
    requires static org.apache.tomcat.embed.core;
    requires static org.jspecify;
    requires static org.mensura.icu;
    requires static org.mensura.jackson;
    requires static org.mensura.jackson2;
    requires static org.reactivestreams;
    requires static org.springdoc.openapi.common;
    requires static reactor.core;
    requires static spring.web;
    requires static spring.webflux;
    requires static spring.webmvc;

    exports org.mensura.spring;

    opens org.mensura.spring;
}
