package org.mensura.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityArray;
import org.mensura.core.TypedQuantity;
import org.mensura.core.Uncertain;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;

/** Writes either form with every digit. A number that JSON cannot hold, such as NaN or 5/18, is a string. */
final class QuantitySerializer extends ValueSerializer<Object> {
    static final class OfKeys extends ValueSerializer<Object> {
        @Override
        public void serialize(Object key, JsonGenerator json, SerializationContext context) {
            json.writeName(key.toString());
        }
    }

    private static final Pattern JSON_NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private final boolean objects;

    QuantitySerializer(boolean objects) {
        this.objects = objects;
    }

    @Override
    public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty property) {
        JsonFormat.Shape shape = property == null
                ? JsonFormat.Shape.ANY
                : property.findPropertyFormat(
                                context.getConfig(), property.getType().getRawClass())
                        .getShape();
        return shape == JsonFormat.Shape.ANY ? this : new QuantitySerializer(shape == JsonFormat.Shape.OBJECT);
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
        if (!objects || value instanceof Unit) {
            json.writeString(value.toString());
            return;
        }
        json.writeStartObject().writeName("value");
        Unit<?> unit;
        if (value instanceof AnyQuantity quantity) {
            unit = quantity.unit();
            number(json, quantity.value());
        } else if (value instanceof Measure<?, ?> measure) {
            unit = measure.unit();
            number(json, measure);
        } else {
            unit = elements(json, (QuantityArray<?, ?>) value);
        }
        json.writeStringProperty("unit", unit.symbol()).writeEndObject();
    }

    private static <Q extends TypedQuantity<Q>> Unit<?> elements(JsonGenerator json, QuantityArray<?, Q> array) {
        json.writeStartArray();
        for (double element : array.in(array.unit())) {
            number(json, element);
        }
        json.writeEndArray();
        return array.unit();
    }

    private static void number(JsonGenerator json, Measure<?, ?> measure) {
        if (measure.value() instanceof Uncertain number) {
            number(json, number.value());
            number(json.writeName("uncertainty"), number.uncertainty());
        } else {
            number(json, measure.value().toString());
        }
    }

    // Readers take -0 for the integer zero.
    private static void number(JsonGenerator json, double value) {
        String text = Quantity.of(value, Unit.ONE).toString();
        number(json, text.equals("-0") ? "-0.0" : text);
    }

    private static void number(JsonGenerator json, String text) {
        if (JSON_NUMBER.matcher(text).matches()) {
            json.writeNumber(text);
        } else {
            json.writeString(text);
        }
    }
}
