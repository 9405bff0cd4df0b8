package org.mensura.binding.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Correlated;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityArray;
import org.mensura.core.Range;
import org.mensura.core.TypedQuantity;
import org.mensura.core.Uncertain;

/**
 * Writes the two JSON forms, {@code "5 km"} and {@code {"value":5,"unit":"km"}}, to a generator of any Jackson. Every
 * digit is kept. A number that JSON cannot hold, such as NaN or 5/18, is a string.
 */
public abstract class JsonOutput<X extends Exception> {
    /** How a value is laid out. */
    public enum Shape {
        STRING,
        OBJECT,
        /** An object's properties, written into the object around it. */
        FIELDS,
        /** A bare number in the property's default unit. With no such unit it would mean nothing, so it is a string. */
        NUMBER;

        /** Takes the name of a {@code JsonFormat.Shape}, and returns the shape that a property with it has. */
        public Shape askedFor(String format) {
            if (this == FIELDS || format.equals("ANY")) {
                return this;
            }
            return format.equals("OBJECT") ? OBJECT : format.startsWith("NUMBER") ? NUMBER : STRING;
        }
    }

    private static final Pattern JSON_NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern WHOLE = Pattern.compile("-?\\d+");

    protected JsonOutput() {}

    /** Writes a token. Only a name, a string and a number have a text. */
    protected abstract void write(TokenKind token, String text) throws X;

    /** Whether the format is text, in which a number can be written digit for digit. */
    protected abstract boolean takesDigits();

    protected abstract void writeLong(long number) throws X;

    protected abstract void writeDouble(double number) throws X;

    protected abstract void writeDecimal(BigDecimal number) throws X;

    /** Whether the value has an object form. A unit, a fraction and a range are always strings. */
    public static boolean hasFields(Class<?> type) {
        return !Unit.class.isAssignableFrom(type) && type != Rational.class && type != Range.class;
    }

    /** Takes the unit that a reader would give a bare number, or null if there is none. */
    public final void value(Object given, Shape shape, @Nullable Unit<?> defaultUnit) throws X {
        Object value = QuantityHolder.unwrap(given);
        if (!hasFields(value.getClass())) {
            write(TokenKind.STRING, value.toString());
        } else if (shape == Shape.NUMBER && defaultUnit != null) {
            numbers(inUnit(value, defaultUnit));
        } else if (shape == Shape.STRING || shape == Shape.NUMBER) {
            write(TokenKind.STRING, value + markOfPlainNumber(value, defaultUnit));
        } else if (shape == Shape.OBJECT) {
            write(TokenKind.START_OBJECT, "");
            value(value, Shape.FIELDS, defaultUnit);
            write(TokenKind.END_OBJECT, "");
        } else {
            write(TokenKind.NAME, "value");
            numbers(value);
            write(TokenKind.NAME, "unit");
            write(TokenKind.STRING, unitOf(value).symbol());
        }
    }

    /** Returns what to put after a value's text where a bare number has a default unit: for a plain number, the unit one. */
    public static String markOfPlainNumber(Object value, @Nullable Unit<?> defaultUnit) {
        return defaultUnit != null && unitOf(value).equals(Unit.ONE) ? " [1]" : "";
    }

    private static Unit<?> unitOf(Object value) {
        return value instanceof AnyQuantity quantity
                ? quantity.unit()
                : value instanceof Measure<?, ?> measure ? measure.unit() : ((QuantityArray<?, ?>) value).unit();
    }

    @SuppressWarnings("unchecked") // The unit was read for the array's declared type.
    private static <Q extends TypedQuantity<Q>> Object inUnit(Object value, Unit<?> unit) {
        if (value instanceof AnyQuantity quantity) {
            return quantity.toQuantity().to(unit);
        }
        if (!(value instanceof Measure<?, ?> measure)) {
            return ((QuantityArray<?, Q>) value).to((Unit<Q>) unit);
        }
        if (measure.value() instanceof Uncertain || measure.value() instanceof Correlated) {
            throw new UnitException(ErrorKind.ARITHMETIC, "a bare number cannot hold the uncertainty of " + measure);
        }
        return measure.as(unit);
    }

    private void numbers(Object value) throws X {
        if (value instanceof AnyQuantity quantity) {
            number(quantity.value());
        } else if (value instanceof Measure<?, ?> measure) {
            measured(measure.value() instanceof Correlated tracked ? tracked.toUncertain() : measure.value());
        } else {
            elements((QuantityArray<?, ?>) value);
        }
    }

    private void measured(Object number) throws X {
        if (number instanceof Uncertain uncertain) {
            number(uncertain.value());
            write(TokenKind.NAME, "uncertainty");
            number(uncertain.uncertainty());
        } else {
            number(number.toString(), false);
        }
    }

    private <Q extends TypedQuantity<Q>> void elements(QuantityArray<?, Q> array) throws X {
        write(TokenKind.START_ARRAY, "");
        for (double element : array.in(array.unit())) {
            number(element);
        }
        write(TokenKind.END_ARRAY, "");
    }

    // Readers take -0 for the integer zero.
    private void number(double value) throws X {
        String text = Quantity.of(value, Unit.ONE).toString();
        number(text.equals("-0") ? "-0.0" : text, true);
    }

    private void number(String text, boolean isDouble) throws X {
        if (!JSON_NUMBER.matcher(text).matches()) {
            write(TokenKind.STRING, text);
        } else if (takesDigits()) {
            write(TokenKind.NUMBER, text);
        } else if (WHOLE.matcher(text).matches() && new BigInteger(text).bitLength() < Long.SIZE) {
            writeLong(Long.parseLong(text));
        } else if (isDouble) {
            writeDouble(Double.parseDouble(text));
        } else {
            writeDecimal(new BigDecimal(text));
        }
    }
}
