package org.mensura.spring;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mensura.parser.UnitParser;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.server.ServerWebExchange;

/**
 * Has WebFlux read in the request's locale. A request has no thread of its own there, and a converter is not told of it,
 * so each binder gets a conversion service that knows its request's locale.
 */
@ControllerAdvice
final class ReactiveLanguages implements WebFluxConfigurer {
    // Set only for the length of one conversion.
    private static final ThreadLocal<@Nullable Locale> CONVERTING_IN = new ThreadLocal<>();

    /** Takes the conversion service away from the handlers' initializer, since a binder can be given one only once. */
    static final class Handover implements BeanPostProcessor {
        private volatile @Nullable ConversionService service;

        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter
                    && adapter.getWebBindingInitializer() instanceof ConfigurableWebBindingInitializer initializer
                    && initializer.getConversionService() != null) {
                service = initializer.getConversionService();
                initializer.setConversionService(null);
            }
            return bean;
        }
    }

    private record InLocale(
            ConversionService service, @Nullable Locale locale) implements ConversionService {
        @Override
        public boolean canConvert(@Nullable Class<?> from, Class<?> to) {
            return service.canConvert(from, to);
        }

        @Override
        public boolean canConvert(@Nullable TypeDescriptor from, TypeDescriptor to) {
            return service.canConvert(from, to);
        }

        @Override
        @SuppressWarnings("unchecked") // The class may be a primitive one, which cannot cast.
        public <T> @Nullable T convert(@Nullable Object source, Class<T> to) {
            return (T) convert(source, TypeDescriptor.forObject(source), TypeDescriptor.valueOf(to));
        }

        @Override
        public @Nullable Object convert(@Nullable Object source, @Nullable TypeDescriptor from, TypeDescriptor to) {
            CONVERTING_IN.set(locale);
            try {
                return service.convert(source, from, to);
            } finally {
                CONVERTING_IN.remove();
            }
        }
    }

    private final ObjectProvider<UnitParser> parser;
    private final Handover handover;
    private final boolean readsFields;

    ReactiveLanguages(ObjectProvider<UnitParser> parser, Handover handover, boolean readsFields) {
        this.readsFields = readsFields;
        this.parser = parser;
        this.handover = handover;
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        new TextConverter(parser::getObject, new RequestLanguages(CONVERTING_IN::get), readsFields).addTo(registry);
    }

    @InitBinder
    void bindInLocale(WebDataBinder binder, ServerWebExchange exchange) {
        ConversionService service = handover.service;
        if (service != null && binder.getConversionService() == null) {
            binder.setConversionService(
                    new InLocale(service, exchange.getLocaleContext().getLocale()));
        }
    }
}
