package org.mensura.cli;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes one JSON object a line. */
final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    /** Writes an answer. Its value is one number, or an array of them if it is a list of components. */
    static String answer(
            List<String> numbers,
            boolean list,
            @Nullable String uncertainty,
            String unit,
            String text,
            List<String> notes) {
        return object(json -> {
            json.writeName("value");
            if (list) {
                json.writeStartArray();
            }
            numbers.forEach(number -> number(json, number));
            if (list) {
                json.writeEndArray();
            }
            if (uncertainty != null) {
                json.writeName("uncertainty").writeNumber(uncertainty);
            }
            describe(json, unit, text, notes);
        });
    }

    /** Writes a range, which has no value. An end that it lacks is null. */
    static String range(@Nullable String lower, @Nullable String upper, String unit, String text, List<String> notes) {
        return object(json -> {
            if (lower != null) {
                number(json.writeName("lower"), lower);
            }
            if (upper != null) {
                number(json.writeName("upper"), upper);
            }
            describe(json, unit, text, notes);
        });
    }

    private static void describe(JsonGenerator json, String unit, String text, List<String> notes) {
        json.writeStringProperty("unit", unit).writeStringProperty("text", text);
        if (!notes.isEmpty()) {
            json.writeName("notes").writeArray(notes.toArray(String[]::new), 0, notes.size());
        }
    }

    // JSON has no number for NaN or an infinity.
    private static void number(JsonGenerator json, String number) {
        if (Character.isDigit(number.charAt(number.length() - 1))) {
            json.writeNumber(number);
        } else {
            json.writeString(number);
        }
    }

    static String error(UnitException refusal) {
        return object(json -> {
            json.writeName("error")
                    .writeStartObject()
                    .writeStringProperty("kind", refusal.kind().id())
                    .writeStringProperty("message", refusal.reason());
            refusal.position().ifPresent(position -> json.writeNumberProperty("position", position));
            refusal.hint().ifPresent(hint -> json.writeStringProperty("hint", hint));
            json.writeEndObject();
        });
    }

    /** Writes fields whose values are strings, counts or lists of strings. */
    static String fields(Map<String, Object> fields) {
        return object(json -> fields.forEach((name, value) -> {
            json.writeName(name);
            if (value instanceof List<?> items) {
                json.writeArray(items.stream().map(String::valueOf).toArray(String[]::new), 0, items.size());
            } else if (value instanceof Integer count) {
                json.writeNumber(count);
            } else {
                json.writeString(value.toString());
            }
        }));
    }

    private static String object(Consumer<JsonGenerator> body) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
            body.accept(json.writeStartObject());
            json.writeEndObject();
        }
        return text.toString();
    }
}
