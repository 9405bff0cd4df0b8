package org.mensura.parser.internal.range;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.core.internal.platform.Portable;

/**
 * The text of one end of a range, cut around its first number so that the other end can borrow its unit. Only the parser
 * gives the pieces a meaning.
 *
 * @param before what leads the number, such as {@code $}
 * @param after what follows the number, such as {@code " kg"}
 * @param start where the end is in the whole text
 */
record End(String before, String number, String after, int start, int end) {
    private static final String DIGITS = "\\d++(?:(?:[.,]|['’ \u00a0\u202f\u2009](?=\\d{3}(?!\\d)))\\d++)*+";
    private static final String FRACTION = "(?:\\d++[/⁄]\\d++|[¼-¾⅐-⅞])";
    private static final Pattern NUMBER = Pattern.compile("[-+−]?(?:10(?:\\^[-+−]?\\d++|⁻?[⁰¹²³⁴-⁹]++)|(?:\\d++[- ]?)??"
            + FRACTION + "|[.,]?" + DIGITS + "(?:[eE][-+−]?\\d++)?)");

    /** Returns a part of a text, or null if it has no number. */
    static @Nullable End of(String text, int start, int end) {
        String part = Portable.strip(text.substring(start, end));
        Matcher number = NUMBER.matcher(part);
        int first = text.indexOf(part, start);
        return number.find()
                ? new End(
                        part.substring(0, number.start()),
                        number.group(),
                        part.substring(number.end()),
                        first,
                        first + part.length())
                : null;
    }

    End with(String newBefore, String newNumber, String newAfter) {
        return new End(newBefore, newNumber, newAfter, start, end);
    }

    String text() {
        return before + number + after;
    }
}
