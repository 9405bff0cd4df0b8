package org.mensura.spring;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.mensura.api.UnitException;
import org.mensura.parser.UnitParser;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;

/** The properties under {@code mensura}. They are bound by hand, since the parser is needed to bind any others. */
final class MensuraProperties {
    private enum JsonShape {
        STRING,
        OBJECT
    }

    private final Binder binder;

    MensuraProperties(Environment environment) {
        binder = Binder.get(environment);
    }

    boolean writesObjects() {
        return binder.bind("mensura.json", JsonShape.class).orElse(JsonShape.STRING) == JsonShape.OBJECT;
    }

    boolean readsFields() {
        return binder.bind("mensura.fields", Boolean.class).orElse(false);
    }

    boolean readsRequestLocale() {
        boolean asked = binder.bind("mensura.request-locale", Boolean.class).orElse(false);
        if (asked
                && !org.springframework.util.ClassUtils.isPresent(
                        "org.mensura.icu.LocalUnits", MensuraProperties.class.getClassLoader())) {
            throw new InvalidConfigurationPropertyValueException(
                    "mensura.request-locale", true, "it needs org.mensura:units-icu");
        }
        return asked;
    }

    UnitParser parser(ResourceLoader resources) {
        UnitParser parser = UnitParser.load();
        for (String system : list("mensura.prefer")) {
            try {
                parser = parser.prefer(system);
            } catch (IllegalArgumentException absent) {
                throw new InvalidConfigurationPropertyValueException("mensura.prefer", system, absent.getMessage());
            }
        }
        for (String location : list("mensura.definitions")) {
            try (InputStream in = resources.getResource(location).getInputStream()) {
                parser = parser.withDefinitions(location, in);
            } catch (IOException | UnitException unreadable) {
                throw new InvalidConfigurationPropertyValueException(
                        "mensura.definitions", location, unreadable.getMessage());
            }
        }
        return parser;
    }

    private List<String> list(String name) {
        return binder.bind(name, Bindable.listOf(String.class)).orElse(List.of());
    }
}
