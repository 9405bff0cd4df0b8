package org.mensura.parser.internal.range;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.mensura.core.Quantity;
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

    private static final Pattern LONE_LETTER = Pattern.compile("\\p{L}(?!\\p{L})");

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

    boolean isBare() {
        return before.isEmpty() && after.isEmpty();
    }

    /** Whether what follows the number is more than its unit, as in {@code 5 ft 2 in}. A zero in its place shows that. */
    boolean hasMoreParts(Amounts amounts) {
        try {
            return amounts.certain(before + "0" + after).value() != 0;
        } catch (UnitException notZero) {
            return true;
        }
    }

    /** Whether a factor follows the number, apart from its unit: {@code 2 million}, {@code 20k Hz}, {@code 5 x 10^6 Hz}. */
    boolean hasMultiplier(Amounts amounts) {
        Quantity one = amounts.certain(before + "1" + after);
        Matcher letter = LONE_LETTER.matcher(after);
        return Math.abs(one.value()) != 1
                || (letter.lookingAt()
                        && one.unit().factors().keySet().stream()
                                .anyMatch(factor -> factor.prefix()
                                        .filter(prefix -> prefix.symbol().equalsIgnoreCase(letter.group())
                                                || prefix.aliases().contains(letter.group()))
                                        .isPresent()));
    }

    End with(String newBefore, String newNumber, String newAfter) {
        return new End(newBefore, newNumber, newAfter, start, end);
    }

    String text() {
        return before + number + after;
    }
}
