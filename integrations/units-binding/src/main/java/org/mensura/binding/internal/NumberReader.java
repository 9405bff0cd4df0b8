package org.mensura.binding.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.platform.Limits;
import org.mensura.parser.UnitParser;

/**
 * Reads a number that comes apart from its unit. A decimal as programs write it means the same in every locale. Any
 * other number is left to the parser, so that it is read or refused as it would be in front of a unit.
 */
record NumberReader(UnitParser parser) {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern FRACTION = Pattern.compile("-?\\d++/\\d++");
    private static final Pattern DIGITS_AND_MARKS = Pattern.compile("[-+]?[\\d.,/ ]++");
    private static final Pattern WORD_OR_BRACKET = Pattern.compile("(?!(?<=\\d)[eE][-+]?\\d)[\\p{L}\\[]");
    private static final List<String> NOT_FINITE = List.of("NaN", "Infinity", "-Infinity");

    /** Whether a text is a number, well formed or not, that states no unit. */
    boolean isBare(String text) {
        if (NOT_FINITE.contains(text) || DIGITS_AND_MARKS.matcher(text).matches() || isDecimal(text)) {
            return true;
        }
        try {
            // 5 g/g comes to a plain number too, but it has said what it is.
            return !WORD_OR_BRACKET.matcher(text).find()
                    && parser.evaluate(text).unit().equals(Unit.ONE);
        } catch (UnitException notANumber) {
            return false;
        }
    }

    private static boolean isDecimal(String text) {
        return DECIMAL.matcher(text).matches();
    }

    /** Returns the digits as they were written, or null if the text is not a plain decimal. */
    static @Nullable BigDecimal decimal(String text) {
        if (text.length() > Limits.TEXT_LENGTH) {
            throw new UnitException(ErrorKind.LIMIT, Limits.exceeded("a number", Limits.TEXT_LENGTH, "characters"));
        }
        try {
            return isDecimal(text) ? new BigDecimal(text) : null;
        } catch (NumberFormatException exponentOverflows) {
            throw new UnitException(ErrorKind.LIMIT, "the exponent of " + text + " is too large");
        }
    }

    /** Reads an exact number, which alone may be an improper fraction. */
    Rational exact(String text) {
        BigDecimal written = decimal(text);
        if (written != null) {
            return Rational.of(written);
        }
        return FRACTION.matcher(text).matches()
                ? Rational.parse(text)
                : parser.evaluate(bare(text))
                        .exactValue()
                        .orElseThrow(() -> new UnitException(ErrorKind.ARITHMETIC, "the value is not exact"))
                        .toRational();
    }

    double nearest(String text) {
        BigDecimal written = decimal(text);
        if (written == null) {
            return parser.parse(bare(text)).value();
        }
        double value = Rational.of(written).toDouble();
        if (Double.isInfinite(value) || (value == 0 && written.signum() != 0)) {
            throw new UnitException(ErrorKind.ARITHMETIC, text + " is outside the range of a double");
        }
        return value == 0 && text.startsWith("-") ? -0.0 : value;
    }

    /** Reads one number of a list, where a comma is more likely to part two numbers than to be a decimal point. */
    double component(String text) {
        if (text.contains(",")) {
            throw notANumber(text);
        }
        return nearest(text);
    }

    private String bare(String text) {
        if (!isBare(text)) {
            throw notANumber(text);
        }
        return text;
    }

    private static UnitException notANumber(String text) {
        return new UnitException(ErrorKind.SYNTAX, "'" + text + "' is not a number");
    }
}
