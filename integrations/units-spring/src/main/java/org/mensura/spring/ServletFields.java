package org.mensura.spring;

import org.mensura.parser.UnitParser;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Has Spring MVC read requests with the field reader. Properties have another conversion service, and stay data. */
record ServletFields(ObjectProvider<UnitParser> parser) implements WebMvcConfigurer {
    @Override
    public void addFormatters(FormatterRegistry registry) {
        new TextConverter(parser::getObject, null, true).addTo(registry);
    }
}
