package org.mensura.jackson;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.JsonInput;
import org.mensura.binding.internal.JsonNames;
import org.mensura.binding.internal.Target;
import org.mensura.binding.internal.TokenKind;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadCapability;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.util.NameTransformer;

/** Joins {@link JsonInput} to a parser. A refusal is the cause of a Jackson exception, which adds the path. */
final class QuantityDeserializer extends ValueDeserializer<Object> {
    private final JavaType type;
    private final Target target;
    private final JsonNames names;
    private final @Nullable NameTransformer unwrapped;

    QuantityDeserializer(JavaType type, Target target, JsonNames names, @Nullable NameTransformer unwrapped) {
        this.type = type;
        this.target = target;
        this.names = names;
        this.unwrapped = unwrapped;
    }

    static JacksonException mismatch(JsonParser json, JavaType type, UnitException refusal) {
        return MismatchedInputException.from(json, type, JsonInput.message(refusal))
                .withCause(refusal);
    }

    @Override
    public ValueDeserializer<Object> unwrappingDeserializer(DeserializationContext context, NameTransformer outer) {
        return new QuantityDeserializer(
                type, target, names, unwrapped == null ? outer : NameTransformer.chainedTransformer(outer, unwrapped));
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        return new QuantityDeserializer(
                type, Declarations.withDefaultUnit(target, property, context), Declarations.names(context), unwrapped);
    }

    @Override
    public @Nullable Object deserialize(JsonParser json, DeserializationContext context) {
        try {
            return new Input(json, context).read();
        } catch (UnitException refusal) {
            throw mismatch(json, type, refusal);
        }
    }

    private final class Input extends JsonInput<RuntimeException> {
        private final JsonParser json;
        private final DeserializationContext context;

        Input(JsonParser json, DeserializationContext context) {
            super(target, names);
            this.json = json;
            this.context = context;
        }

        @Override
        protected @Nullable UnaryOperator<String> unwrapped() {
            return unwrapped == null ? null : unwrapped::transform;
        }

        @Override
        protected TokenKind token() {
            return TokenKind.withJacksonId(json.currentTokenId());
        }

        @Override
        protected String text() {
            return json.getString();
        }

        @Override
        protected void advance() {
            json.nextToken();
        }

        @Override
        protected void skipChildren() {
            json.skipChildren();
        }

        @Override
        protected void unknown(String name) {
            context.handleUnknownProperty(json, QuantityDeserializer.this, type.getRawClass(), name);
        }

        @Override
        protected String coercionOf(String blank) {
            return (blank.isEmpty()
                            ? context.findCoercionAction(
                                    LogicalType.OtherScalar, type.getRawClass(), CoercionInputShape.EmptyString)
                            : context.findCoercionFromBlankString(
                                    LogicalType.OtherScalar, type.getRawClass(), CoercionAction.Fail))
                    .name();
        }

        @Override
        protected boolean acceptsEmptyAsNull() {
            return context.isEnabled(DeserializationFeature.ACCEPT_EMPTY_STRING_AS_NULL_OBJECT);
        }

        @Override
        protected boolean isUntyped() {
            return context.isEnabled(StreamReadCapability.UNTYPED_SCALARS);
        }
    }
}
