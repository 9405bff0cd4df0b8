package org.mensura.parser.internal.scan;

import static java.util.Objects.requireNonNull;

import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.core.internal.check.TextLength;

/**
 * A text as it was typed, and with its look-alike characters mapped. The two have the same positions.
 *
 * @param text the mapped text, which is the one that is read
 */
public record Source(String typed, String text) {
    public static Source of(String typed, boolean strict) {
        TextLength.require("an expression", requireNonNull(typed, "text"));
        return new Source(typed, Characters.normalised(typed, strict));
    }

    /** Takes a list such as {@code (1, 2, 3) m}, which may have any length. Each number has the limit, as has the unit. */
    public static Source ofList(String typed, boolean strict) {
        int close = requireNonNull(typed, "text").indexOf(')');
        int start = 0;
        for (int comma = typed.indexOf(", "); comma >= 0 && comma < close; comma = typed.indexOf(", ", start)) {
            TextLength.require("a component", typed.substring(start, comma));
            start = comma + 2;
        }
        TextLength.require("the end of a list", typed.substring(start));
        return new Source(typed, Characters.normalised(typed, strict));
    }

    /** Returns the character at an index, or NUL outside the text. */
    public char at(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
    }

    /** Returns a part in quotes, cut short if it is long. */
    public String quoted(int start, int end) {
        return "'" + (end - start > 40 ? typed.substring(start, start + 40) + "..." : typed.substring(start, end))
                + "'";
    }

    public UnitException error(ErrorKind kind, String reason, int start, int end) {
        return new UnitException(kind, reason).at(typed, start, end);
    }

    /** Returns the refusal of a part that has two readings. */
    public UnitException ambiguous(int start, int end, String readings, String hint) {
        return error(ErrorKind.AMBIGUOUS, quoted(start, end) + " could be " + readings, start, end)
                .withHint(hint);
    }

    /** Gives a refusal a place, unless it has one. */
    public UnitException placed(UnitException refusal, int... spans) {
        return refusal.position().isPresent() ? refusal : refusal.at(typed, spans);
    }
}
