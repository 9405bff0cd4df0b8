package org.mensura.parser;

import static java.util.Objects.requireNonNull;

import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;

/** A place in a text, and the refusals that point at it. */
final class Cursor {
    static final int MAX_LENGTH = 10_000;
    private static final int MAX_DEPTH = 100;
    /** The text with its look-alike characters mapped. */
    final String text;

    int position;
    private final String typed;
    private int depth;

    Cursor(String typed, boolean strict) {
        if (requireNonNull(typed, "text").length() > MAX_LENGTH) {
            throw new UnitException(ErrorKind.LIMIT, "an expression has at most 10,000 characters")
                    .at(typed.substring(0, MAX_LENGTH + 1), MAX_LENGTH, MAX_LENGTH + 1);
        }
        this.typed = typed;
        this.text = Characters.normalised(typed, strict);
    }

    /** Returns the character at an index, or NUL outside the text. */
    char at(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
    }

    /** Skips spaces and returns the next character. */
    char peek() {
        position = afterSpaces(position);
        return at(position);
    }

    int afterSpaces(int from) {
        int index = from;
        while (at(index) == ' ') {
            index++;
        }
        return index;
    }

    int afterDigits(int from) {
        int index = from;
        while (Characters.isDigit(at(index))) {
            index++;
        }
        return index;
    }

    int afterLetters(int from) {
        int index = from;
        while (Characters.isLetter(at(index))) {
            index++;
        }
        return index;
    }

    boolean isAtEnd() {
        return afterSpaces(position) >= text.length();
    }

    boolean sees(String sign) {
        return peek() == sign.charAt(0) && text.startsWith(sign, position);
    }

    boolean take(String sign) {
        boolean seen = sees(sign);
        position += seen ? sign.length() : 0;
        return seen;
    }

    /** Whether a keyword, in any case, stands whole at an index. */
    boolean hasWord(int index, String word) {
        return (at(index) | ' ') == word.charAt(0)
                && text.regionMatches(true, index, word, 0, word.length())
                && !Characters.isLetter(at(index + word.length()));
    }

    boolean takeWord(String word) {
        peek();
        boolean seen = hasWord(position, word);
        position += seen ? word.length() : 0;
        return seen;
    }

    void enter() {
        if (++depth > MAX_DEPTH) {
            throw error(ErrorKind.LIMIT, "an expression has at most 100 levels of nesting", position - 1, position);
        }
    }

    void leave() {
        depth--;
    }

    UnitException error(ErrorKind kind, String reason, int start, int end) {
        return placed(new UnitException(kind, reason), start, end);
    }

    /** Gives a refusal a place, unless it has one. */
    UnitException placed(UnitException refusal, int... spans) {
        return refusal.position().isPresent() ? refusal : refusal.at(typed, spans);
    }

    UnitException expected(String what) {
        peek();
        String found = isAtEnd() ? "the end of the text" : "'" + Character.toString(typed.codePointAt(position)) + "'";
        return error(ErrorKind.SYNTAX, "expected " + what + " but found " + found, position, position + 1);
    }
}
