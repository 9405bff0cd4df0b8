package org.mensura.spring;

import org.mensura.parser.UnitParser;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Has Spring MVC read in the request's locale. Only its own conversion service gets this converter: a property may be
 * bound during a request too, and must not depend on who asked first.
 */
record ServletLanguages(ObjectProvider<UnitParser> parser, boolean readsFields) implements WebMvcConfigurer {
    @Override
    public void addFormatters(FormatterRegistry registry) {
        new TextConverter(
                        parser::getObject,
                        new RequestLanguages(() -> LocaleContextHolder.getLocaleContext() == null
                                ? null
                                : LocaleContextHolder.getLocale()),
                        readsFields)
                .addTo(registry);
    }
}
