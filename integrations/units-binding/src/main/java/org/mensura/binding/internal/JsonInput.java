package org.mensura.binding.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Rational;
import org.mensura.api.UnitException;
import org.mensura.core.Range;
import org.mensura.core.internal.check.Descriptions;

/** Reads what {@link JsonOutput} writes from a parser of any Jackson, under the mapper's settings. */
public abstract class JsonInput<X extends Exception> {
    /** The supertypes of everything that is read and written. */
    public static final List<Class<?>> TYPES = Stream.concat(
                    DeclaredType.SUPPORTED.stream(), Stream.of(Rational.class, QuantityHolder.class, Range.class))
            .toList();

    private final Target target;
    private final JsonNames names;

    protected JsonInput(Target target, JsonNames names) {
        this.names = names;
        this.target = target;
    }

    /** Returns the names that the properties have in the object around them, or null if the value is not unwrapped. */
    protected abstract @Nullable UnaryOperator<String> unwrapped();

    protected abstract TokenKind token();

    protected abstract String text() throws X;

    protected abstract void advance() throws X;

    protected abstract void skipChildren() throws X;

    /** Skips the value of an unknown property, or fails, as the mapper is set to. */
    protected abstract void unknown(String name) throws X;

    /** Returns the name of the mapper's {@code CoercionAction} for an empty or a blank string. */
    protected abstract String coercionOf(String blank);

    protected abstract boolean acceptsEmptyAsNull();

    /** Whether the format has no types, as CSV and XML have none. There an empty string is the only null, and a name may repeat. */
    protected abstract boolean isUntyped();

    public static boolean reads(Class<?> type) {
        return TYPES.stream().anyMatch(known -> known.isAssignableFrom(type));
    }

    public static String message(UnitException refusal) {
        return "error[" + refusal.kind().id() + "]: " + refusal.getMessage();
    }

    /** Reads either form, and leaves the parser on its last token. An object may already have been entered. */
    public final @Nullable Object read() throws X {
        TokenKind first = token();
        if (first == TokenKind.START_OBJECT || first == TokenKind.NAME) {
            return readObject();
        }
        if (first == TokenKind.START_ARRAY && target.isArray() && target.defaultUnit() != null) {
            return target.fromNumbers(scalars());
        }
        return first == TokenKind.NUMBER ? target.fromNumber(text()) : fromText(scalar());
    }

    private @Nullable Object readObject() throws X {
        if (token() == TokenKind.START_OBJECT) {
            advance();
        }
        UnaryOperator<String> unwrapped = unwrapped();
        Map<String, List<String>> fields = new HashMap<>();
        for (; token() == TokenKind.NAME; advance()) {
            String written = text();
            advance();
            // XML gives the text of an element as a property with no name.
            String name = written.isEmpty() && isUntyped()
                    ? ""
                    : names.own(written, unwrapped == null ? UnaryOperator.identity() : unwrapped);
            if (name != null) {
                field(name, fields);
            } else if (unwrapped == null) {
                unknown(written);
            } else {
                skipChildren();
            }
        }
        return fromFields(fields);
    }

    private void field(String name, Map<String, List<String>> fields) throws X {
        boolean list = name.equals("value") && target.isArray();
        if (fields.containsKey(name) && !(list && isUntyped())) {
            throw new UnitException(ErrorKind.SYNTAX, "the property '" + name + "' is repeated");
        }
        if (token() == TokenKind.NULL
                || (isUntyped() && token() == TokenKind.STRING && text().isEmpty() && !fields.containsKey(name))) {
            return;
        }
        List<String> values = fields.computeIfAbsent(name, key -> new ArrayList<>());
        if (list && token() == TokenKind.START_ARRAY) {
            values.addAll(scalars());
        } else {
            values.add(scalar());
        }
    }

    private @Nullable Object fromFields(Map<String, List<String>> fields) {
        if (fields.isEmpty() && (unwrapped() != null || isUntyped())) {
            return null;
        }
        List<String> text = fields.get("");
        if (text != null && fields.size() == 1) {
            return fromText(text.get(0));
        }
        // XML writes nothing for an empty list.
        List<String> values = fields.getOrDefault("value", target.isArray() && isUntyped() ? List.of() : null);
        List<String> unit = fields.get("unit");
        List<String> uncertainty = fields.get("uncertainty");
        if (values == null || unit == null || text != null) {
            throw new UnitException(ErrorKind.SYNTAX, "a quantity needs a 'value' and a 'unit'");
        }
        return target.fromParts(values, uncertainty == null ? null : uncertainty.get(0), unit.get(0));
    }

    private @Nullable Object fromText(String text) {
        if (!text.isBlank()) {
            return target.fromText(text);
        }
        String action = coercionOf(text);
        if (action.equals("Fail") || (action.equals("TryConvert") && !isUntyped() && !acceptsEmptyAsNull())) {
            throw new UnitException(
                            ErrorKind.SYNTAX,
                            "an empty string is not "
                                    + Descriptions.withArticle(
                                            target.type().raw().getSimpleName()))
                    .withHint("to read it as null, enable ACCEPT_EMPTY_STRING_AS_NULL_OBJECT");
        }
        return null;
    }

    private List<String> scalars() throws X {
        List<String> values = new ArrayList<>();
        for (advance(); token() != TokenKind.END_ARRAY; advance()) {
            values.add(scalar());
        }
        return values;
    }

    // A number is taken as its text, so that no digit is lost on the way.
    private String scalar() throws X {
        if (token() != TokenKind.STRING && token() != TokenKind.NUMBER) {
            throw new UnitException(ErrorKind.SYNTAX, "expected a string or a number but found " + text());
        }
        return text();
    }
}
