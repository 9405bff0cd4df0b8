package org.mensura.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;
import org.mensura.binding.internal.JsonNames;
import org.mensura.binding.internal.JsonOutput;
import org.mensura.binding.internal.TokenKind;
import org.mensura.core.DefaultUnit;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamWriteCapability;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.util.NameTransformer;

/** Joins {@link JsonOutput} to a generator. */
final class QuantitySerializer extends ValueSerializer<Object> {
    static final class OfKeys extends ValueSerializer<Object> {
        @Override
        public void serialize(Object key, JsonGenerator json, SerializationContext context) {
            json.writeName(key.toString());
        }
    }

    private final QuantityDeserializers readers;
    private final JsonOutput.Shape shape;
    private final JsonNames names;
    private final NameTransformer affixes;
    private final @Nullable Unit<?> defaultUnit;

    QuantitySerializer(QuantityDeserializers readers, boolean objects) {
        this(
                readers,
                objects ? JsonOutput.Shape.OBJECT : JsonOutput.Shape.STRING,
                JsonNames.PLAIN,
                NameTransformer.NOP,
                null);
    }

    private QuantitySerializer(
            QuantityDeserializers readers,
            JsonOutput.Shape shape,
            JsonNames names,
            NameTransformer affixes,
            @Nullable Unit<?> defaultUnit) {
        this.readers = readers;
        this.shape = shape;
        this.names = names;
        this.affixes = affixes;
        this.defaultUnit = defaultUnit;
    }

    @Override
    public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty property) {
        if (property == null) {
            return new QuantitySerializer(readers, shape, Declarations.names(context), affixes, null);
        }
        JavaType declared = property.getType();
        JsonFormat.Value format = property.findPropertyFormat(context.getConfig(), declared.getRawClass());
        while (declared.getContentType() != null) {
            declared = declared.getContentType();
        }
        // Only a default unit needs a parser, so a program that just writes need not load one.
        Unit<?> unit = property.getAnnotation(DefaultUnit.class) == null
                ? null
                : Declarations.withDefaultUnit(readers.target(declared), property, context)
                        .defaultUnit();
        return new QuantitySerializer(
                readers, shape.askedFor(format.getShape().name()), Declarations.names(context), affixes, unit);
    }

    @Override
    public ValueSerializer<Object> unwrappingSerializer(NameTransformer outer) {
        return new QuantitySerializer(
                readers,
                JsonOutput.Shape.FIELDS,
                names,
                NameTransformer.chainedTransformer(outer, affixes),
                defaultUnit);
    }

    @Override
    public boolean isUnwrappingSerializer() {
        return shape == JsonOutput.Shape.FIELDS;
    }

    @Override
    public void serializeWithType(
            Object value, JsonGenerator json, SerializationContext context, TypeSerializer types) {
        WritableTypeId id = types.writeTypePrefix(json, context, types.typeId(value, JsonToken.VALUE_STRING));
        serialize(value, json, context);
        types.writeTypeSuffix(json, context, id);
    }

    @Override
    public void serialize(Object value, JsonGenerator json, SerializationContext context) {
        new JsonOutput<RuntimeException>() {
            @Override
            protected void write(TokenKind token, String text) {
                switch (token) {
                    case START_OBJECT -> json.writeStartObject();
                    case END_OBJECT -> json.writeEndObject();
                    case START_ARRAY -> json.writeStartArray();
                    case END_ARRAY -> json.writeEndArray();
                    case NAME -> json.writeName(affixes.transform(names.of(text)));
                    case NUMBER -> json.writeNumber(text);
                    default -> json.writeString(text);
                }
            }

            @Override
            protected boolean takesDigits() {
                return json.streamWriteCapabilities().isEnabled(StreamWriteCapability.CAN_WRITE_FORMATTED_NUMBERS);
            }

            @Override
            protected void writeLong(long number) {
                if (number == (int) number) {
                    json.writeNumber((int) number);
                } else {
                    json.writeNumber(number);
                }
            }

            @Override
            protected void writeDouble(double number) {
                json.writeNumber(number);
            }

            @Override
            protected void writeDecimal(BigDecimal number) {
                json.writeNumber(number);
            }
        }.value(value, shape, defaultUnit);
    }
}
