package org.mensura.spring;

import java.util.List;
import java.util.Optional;
import org.mensura.parser.UnitParser;
import org.springdoc.core.customizers.ParameterCustomizer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.core.convert.converter.ConverterRegistry;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Makes quantities work in JSON, request parameters, forms and configuration properties. All are read as data, with
 * the application's {@link UnitParser} bean, or else with one made from {@code mensura.prefer} and
 * {@code mensura.definitions}.
 */
@AutoConfiguration
public final class MensuraAutoConfiguration {
    MensuraAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    UnitParser unitParser(Environment environment, ResourceLoader resources) {
        return new MensuraProperties(environment).parser(resources);
    }

    // Static, and with a parser that comes later, because properties are bound before most beans exist.
    @Bean
    @ConfigurationPropertiesBinding
    static TextConverter mensuraTextConverter(ObjectProvider<UnitParser> parser) {
        return new TextConverter(parser::getObject);
    }

    @Bean
    @ConfigurationPropertiesBinding
    static ListConverter mensuraListConverter(TextConverter items) {
        return new ListConverter(items);
    }

    @Bean
    static ConfigurationPropertiesBindHandlerAdvisor mensuraDefaultUnits() {
        return DefaultUnitOfItems::new;
    }

    // @Value converts with the factory's own service, which takes no beans.
    @Bean
    static BeanFactoryPostProcessor mensuraValueConversion() {
        return beans -> {
            if (beans.getConversionService() instanceof ConverterRegistry registry) {
                new TextConverter(() -> beans.getBean(UnitParser.class)).addTo(registry);
            }
        };
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "com.fasterxml.jackson.databind.ObjectMapper")
    static class ForJackson2 {
        @Bean
        @ConditionalOnMissingBean
        org.mensura.jackson2.MensuraModule mensuraJackson2Module(UnitParser parser, Environment environment) {
            var module = new org.mensura.jackson2.MensuraModule().withParser(parser);
            return new MensuraProperties(environment).writesObjects() ? module.writingObjects() : module;
        }

        @Bean
        JsonSamples mensuraJackson2Samples(ObjectProvider<com.fasterxml.jackson.databind.ObjectMapper> mappers) {
            return sample ->
                    Optional.ofNullable(mappers.getIfUnique()).map(mapper -> mapper.convertValue(sample, Object.class));
        }

        @Bean
        JsonPaths mensuraJackson2Paths() {
            return failure -> failure instanceof com.fasterxml.jackson.databind.JsonMappingException mapping
                    ? mapping.getPath().stream()
                            .map(step -> JsonPaths.step(step.getFieldName(), step.getIndex()))
                            .toList()
                    : List.of();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "tools.jackson.databind.ObjectMapper")
    static class ForJackson3 {
        @Bean
        @ConditionalOnMissingBean
        org.mensura.jackson.MensuraModule mensuraJacksonModule(UnitParser parser, Environment environment) {
            var module = new org.mensura.jackson.MensuraModule().withParser(parser.literal());
            return new MensuraProperties(environment).writesObjects() ? module.writingObjects() : module;
        }

        // Where an application has both, Boot 4 writes with this one.
        @Bean
        @Order(0)
        JsonSamples mensuraJacksonSamples(ObjectProvider<tools.jackson.databind.json.JsonMapper> mappers) {
            return sample ->
                    Optional.ofNullable(mappers.getIfUnique()).map(mapper -> mapper.convertValue(sample, Object.class));
        }

        @Bean
        JsonPaths mensuraJacksonPaths() {
            return failure -> failure instanceof tools.jackson.core.JacksonException mapping
                    ? mapping.getPath().stream()
                            .map(step -> JsonPaths.step(step.getPropertyName(), step.getIndex()))
                            .toList()
                    : List.of();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(
            name = {
                "org.springframework.web.bind.annotation.RequestBody",
                "org.springframework.core.annotation.AnnotatedMethod"
            })
    static class ForControllers {
        @Bean
        static DefaultUnitOfBodies mensuraDefaultUnitOfBodies() {
            return new DefaultUnitOfBodies();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
    @Import({BadQuantityResolver.class, BadQuantityResolver.Advice.class})
    static class ForWebMvc {
        @Bean
        @Conditional(InRequestLocale.class)
        ServletLanguages mensuraServletLanguages(ObjectProvider<UnitParser> parser, Environment environment) {
            return new ServletLanguages(parser, new MensuraProperties(environment).readsFields());
        }

        @Bean
        @Conditional(FieldsInNoLocale.class)
        ServletFields mensuraServletFields(ObjectProvider<UnitParser> parser) {
            return new ServletFields(parser);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    @ConditionalOnClass(name = "org.springframework.web.reactive.DispatcherHandler")
    @Import(ReactiveProblems.class)
    static class ForWebFlux {
        @Bean
        @Conditional(InRequestLocale.class)
        static ReactiveLanguages.Handover mensuraConversionHandover() {
            return new ReactiveLanguages.Handover();
        }

        @Bean
        @Conditional(InRequestLocale.class)
        ReactiveLanguages mensuraReactiveLanguages(
                ObjectProvider<UnitParser> parser, ReactiveLanguages.Handover handover, Environment environment) {
            return new ReactiveLanguages(parser, handover, new MensuraProperties(environment).readsFields());
        }

        @Bean
        @Conditional(FieldsInNoLocale.class)
        ReactiveFields mensuraReactiveFields(ObjectProvider<UnitParser> parser) {
            return new ReactiveFields(parser);
        }
    }

    /** The binder takes "on" and "yes" for true, as {@code @ConditionalOnProperty} does not. */
    static final class InRequestLocale implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return new MensuraProperties(context.getEnvironment()).readsRequestLocale();
        }
    }

    /** In the request's locale, the converter of that locale reads the fields. */
    static final class FieldsInNoLocale implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            MensuraProperties properties = new MensuraProperties(context.getEnvironment());
            return properties.readsFields() && !properties.readsRequestLocale();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "io.swagger.v3.core.converter.ModelConverter")
    static class ForOpenApi {
        @Bean
        QuantitySchemas mensuraSchemas(Environment environment, ObjectProvider<JsonSamples> mappers) {
            return new QuantitySchemas(new MensuraProperties(environment).writesObjects(), mappers);
        }

        @Configuration(proxyBeanMethods = false)
        @ConditionalOnClass(name = "org.springdoc.core.customizers.ParameterCustomizer")
        static class ForSpringdoc {
            @Bean
            ParameterCustomizer mensuraParameters(QuantitySchemas schemas) {
                return (parameter, declared) -> {
                    if (parameter != null) {
                        schemas.describeAsText(parameter, declared);
                    }
                    return parameter;
                };
            }
        }
    }
}
