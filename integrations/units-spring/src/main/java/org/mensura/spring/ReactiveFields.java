package org.mensura.spring;

import org.mensura.parser.UnitParser;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.reactive.config.WebFluxConfigurer;

/** Has WebFlux read requests with the field reader. Properties have another conversion service, and stay data. */
record ReactiveFields(ObjectProvider<UnitParser> parser) implements WebFluxConfigurer {
    @Override
    public void addFormatters(FormatterRegistry registry) {
        new TextConverter(parser::getObject, null, true).addTo(registry);
    }
}
