package org.mensura.jackson2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.KeyDeserializers;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.DefaultParser;
import org.mensura.binding.internal.JsonInput;
import org.mensura.binding.internal.JsonNames;
import org.mensura.binding.internal.Target;
import org.mensura.parser.UnitParser;

/** Finds the reader of a value or of a map key. */
final class Readers extends Deserializers.Base implements KeyDeserializers {
    private final @Nullable UnitParser given;

    Readers(@Nullable UnitParser given) {
        this.given = given;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
        return JsonInput.reads(type);
    }

    Target target(JavaType type) {
        return new Target(Declarations.of(type), given != null ? given : DefaultParser.LITERAL);
    }

    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription bean) {
        return JsonInput.reads(type.getRawClass()) ? new Reader(type, target(type), JsonNames.PLAIN, null) : null;
    }

    @Override
    public @Nullable KeyDeserializer findKeyDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription bean) {
        if (!JsonInput.reads(type.getRawClass())) {
            return null;
        }
        Target target = target(type);
        return new KeyDeserializer() {
            @Override
            public Object deserializeKey(String key, DeserializationContext context) throws IOException {
                try {
                    return target.fromText(key);
                } catch (UnitException refusal) {
                    throw Reader.mismatch(context.getParser(), type, refusal);
                }
            }
        };
    }
}
