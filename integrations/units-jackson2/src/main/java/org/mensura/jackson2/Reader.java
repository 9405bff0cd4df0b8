package org.mensura.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadCapability;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.util.NameTransformer;
import java.io.IOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.JsonInput;
import org.mensura.binding.internal.JsonNames;
import org.mensura.binding.internal.Target;
import org.mensura.binding.internal.TokenKind;

/** Joins {@link JsonInput} to a parser. A refusal is the cause of a Jackson exception, which adds the path. */
final class Reader extends JsonDeserializer<Object> implements ContextualDeserializer {
    private final JavaType type;
    private final Target target;
    private final JsonNames names;
    private final @Nullable NameTransformer unwrapped;

    Reader(JavaType type, Target target, JsonNames names, @Nullable NameTransformer unwrapped) {
        this.type = type;
        this.target = target;
        this.names = names;
        this.unwrapped = unwrapped;
    }

    static JsonMappingException mismatch(JsonParser json, JavaType type, UnitException refusal) {
        return MismatchedInputException.from(json, type, JsonInput.message(refusal))
                .withCause(refusal);
    }

    @Override
    public JsonDeserializer<Object> unwrappingDeserializer(NameTransformer outer) {
        return new Reader(
                type, target, names, unwrapped == null ? outer : NameTransformer.chainedTransformer(outer, unwrapped));
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        return new Reader(
                type, Declarations.withDefaultUnit(target, property, context), Declarations.names(context), unwrapped);
    }

    @Override
    public @Nullable Object deserialize(JsonParser json, DeserializationContext context) throws IOException {
        try {
            return new Input(json, context).read();
        } catch (UnitException refusal) {
            throw mismatch(json, type, refusal);
        }
    }

    private final class Input extends JsonInput<IOException> {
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
        protected String text() throws IOException {
            return json.getText();
        }

        @Override
        protected void advance() throws IOException {
            json.nextToken();
        }

        @Override
        protected void skipChildren() throws IOException {
            json.skipChildren();
        }

        @Override
        protected void unknown(String name) throws IOException {
            context.handleUnknownProperty(json, Reader.this, type.getRawClass(), name);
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
