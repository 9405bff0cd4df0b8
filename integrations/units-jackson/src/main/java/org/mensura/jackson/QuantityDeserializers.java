package org.mensura.jackson;

import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.JsonInput;
import org.mensura.binding.internal.JsonNames;
import org.mensura.binding.internal.Target;
import org.mensura.parser.UnitParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.KeyDeserializers;

/** Finds the reader of a value or of a map key. */
final class QuantityDeserializers implements Deserializers, KeyDeserializers {
    /** A parser of data, and the parser that it was made from if that one also reads arithmetic. */
    private record Parsers(UnitParser data, @Nullable UnitParser calculator) {
        static Parsers of(UnitParser parser) {
            return parser.tryParse("1 + 1").isPresent()
                    ? new Parsers(parser.literal(), parser)
                    : new Parsers(parser, null);
        }
    }

    private final @Nullable Parsers given;

    // Loaded on first use, so that a mapper that never meets a quantity does not need a system.
    private static final class Default {
        static final Parsers PARSERS = Parsers.of(UnitParser.load());
    }

    QuantityDeserializers(@Nullable UnitParser given) {
        this.given = given == null ? null : Parsers.of(given);
    }

    @Override
    public boolean hasDeserializerFor(@Nullable DeserializationConfig config, Class<?> type) {
        return JsonInput.reads(type);
    }

    Target target(JavaType type) {
        Parsers parsers = given != null ? given : Default.PARSERS;
        return new Target(Declarations.of(type), parsers.data()).calculatingWith(parsers.calculator());
    }

    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
        return hasDeserializerFor(config, type.getRawClass())
                ? new QuantityDeserializer(type, target(type), JsonNames.PLAIN, null)
                : null;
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
                try {
                    return target.fromText(key);
                } catch (UnitException refusal) {
                    throw QuantityDeserializer.mismatch(context.getParser(), type, refusal);
                }
            }
        };
    }
}
