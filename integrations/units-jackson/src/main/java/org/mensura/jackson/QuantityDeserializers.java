package org.mensura.jackson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.parser.UnitParser;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.KeyDeserializers;
import tools.jackson.databind.exc.MismatchedInputException;

/** Reads either form. A refusal is the cause of a Jackson exception, which adds the path. */
final class QuantityDeserializers implements Deserializers, KeyDeserializers {
    private final @Nullable UnitParser given;

    // Loaded on first use, so that a mapper that never meets a quantity does not need a system.
    private static final class Default {
        static final UnitParser PARSER = UnitParser.load();
    }

    QuantityDeserializers(@Nullable UnitParser given) {
        this.given = given;
    }

    @Override
    public boolean hasDeserializerFor(@Nullable DeserializationConfig config, Class<?> type) {
        return Target.SUPPORTED.stream().anyMatch(known -> known.isAssignableFrom(type));
    }

    private Target target(JavaType type) {
        return new Target(type, given != null ? given : Default.PARSER);
    }

    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
        return hasDeserializerFor(config, type.getRawClass()) ? new OfValues(target(type)) : null;
    }

    @Override
    public @Nullable KeyDeserializer findKeyDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
        if (!hasDeserializerFor(config, type.getRawClass())) {
            return null;
        }
        Target target = target(type);
        return new KeyDeserializer() {
            @Override
            public Object deserializeKey(String key, DeserializationContext context) {
                return reporting(context.getParser(), target, () -> target.fromText(key));
            }
        };
    }

    private static Object reporting(JsonParser json, Target target, Supplier<Object> reader) {
        try {
            return reader.get();
        } catch (UnitException refusal) {
            throw MismatchedInputException.from(
                            json, target.type(), "error[" + refusal.kind().id() + "]: " + refusal.getMessage())
                    .withCause(refusal);
        }
    }

    private static final class OfValues extends ValueDeserializer<Object> {
        private final Target target;

        OfValues(Target target) {
            this.target = target;
        }

        @Override
        public Object deserialize(JsonParser json, DeserializationContext context) {
            return reporting(
                    json,
                    target,
                    () -> json.isExpectedStartObjectToken() || json.hasToken(JsonToken.PROPERTY_NAME)
                            ? fromObject(json)
                            : target.fromText(scalar(json)));
        }

        private Object fromObject(JsonParser json) {
            Map<String, List<String>> fields = new HashMap<>();
            for (String name = json.hasToken(JsonToken.PROPERTY_NAME) ? json.currentName() : json.nextName();
                    name != null;
                    name = json.nextName()) {
                List<String> values = new ArrayList<>();
                if (json.nextToken() == JsonToken.START_ARRAY && name.equals("value") && target.isArray()) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        values.add(scalar(json));
                    }
                } else {
                    values.add(scalar(json));
                }
                if (!List.of("value", "uncertainty", "unit").contains(name) || fields.put(name, values) != null) {
                    throw new UnitException(ErrorKind.SYNTAX, "the property '" + name + "' is unknown or repeated");
                }
            }
            List<String> values = fields.get("value");
            List<String> unit = fields.get("unit");
            List<String> uncertainty = fields.get("uncertainty");
            if (values == null || unit == null) {
                throw new UnitException(ErrorKind.SYNTAX, "a quantity needs a 'value' and a 'unit'");
            }
            return target.fromParts(values, uncertainty == null ? null : uncertainty.get(0), unit.get(0));
        }

        // A number is taken as its text, so that no digit is lost on the way.
        private static String scalar(JsonParser json) {
            if (!json.hasToken(JsonToken.VALUE_STRING)
                    && !json.hasToken(JsonToken.VALUE_NUMBER_INT)
                    && !json.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
                throw new UnitException(
                        ErrorKind.SYNTAX, "expected a string or a number but found " + json.getString());
            }
            return json.getString();
        }
    }
}
