package org.mensura.jackson2;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteCapability;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;
import org.mensura.binding.internal.JsonNames;
import org.mensura.binding.internal.JsonOutput;
import org.mensura.binding.internal.TokenKind;
import org.mensura.core.DefaultUnit;

/** Joins {@link JsonOutput} to a generator. */
final class Writer extends JsonSerializer<Object> implements ContextualSerializer {
    static final class OfKeys extends JsonSerializer<Object> {
        @Override
        public void serialize(Object key, JsonGenerator json, SerializerProvider context) throws IOException {
            json.writeFieldName(key.toString());
        }
    }

    private final Readers readers;
    private final JsonOutput.Shape shape;
    private final JsonNames names;
    private final NameTransformer affixes;
    private final @Nullable Unit<?> defaultUnit;

    Writer(Readers readers, boolean objects) {
        this(
                readers,
                objects ? JsonOutput.Shape.OBJECT : JsonOutput.Shape.STRING,
                JsonNames.PLAIN,
                NameTransformer.NOP,
                null);
    }

    private Writer(
            Readers readers,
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
    public JsonSerializer<?> createContextual(SerializerProvider context, @Nullable BeanProperty property)
            throws JsonMappingException {
        if (property == null) {
            return new Writer(readers, shape, Declarations.names(context), affixes, null);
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
        return new Writer(
                readers, shape.askedFor(format.getShape().name()), Declarations.names(context), affixes, unit);
    }

    @Override
    public JsonSerializer<Object> unwrappingSerializer(NameTransformer outer) {
        return new Writer(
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
    public void serializeWithType(Object value, JsonGenerator json, SerializerProvider context, TypeSerializer types)
            throws IOException {
        WritableTypeId id = types.writeTypePrefix(json, types.typeId(value, JsonToken.VALUE_STRING));
        serialize(value, json, context);
        types.writeTypeSuffix(json, id);
    }

    @Override
    public void serialize(Object value, JsonGenerator json, SerializerProvider context) throws IOException {
        new JsonOutput<IOException>() {
            @Override
            protected void write(TokenKind token, String text) throws IOException {
                switch (token) {
                    case START_OBJECT -> json.writeStartObject();
                    case END_OBJECT -> json.writeEndObject();
                    case START_ARRAY -> json.writeStartArray();
                    case END_ARRAY -> json.writeEndArray();
                    case NAME -> json.writeFieldName(affixes.transform(names.of(text)));
                    case NUMBER -> json.writeNumber(text);
                    default -> json.writeString(text);
                }
            }

            @Override
            protected boolean takesDigits() {
                return json.getWriteCapabilities().isEnabled(StreamWriteCapability.CAN_WRITE_FORMATTED_NUMBERS);
            }

            @Override
            protected void writeLong(long number) throws IOException {
                if (number == (int) number) {
                    json.writeNumber((int) number);
                } else {
                    json.writeNumber(number);
                }
            }

            @Override
            protected void writeDouble(double number) throws IOException {
                json.writeNumber(number);
            }

            @Override
            protected void writeDecimal(BigDecimal number) throws IOException {
                json.writeNumber(number);
            }
        }.value(value, shape, defaultUnit);
    }
}
