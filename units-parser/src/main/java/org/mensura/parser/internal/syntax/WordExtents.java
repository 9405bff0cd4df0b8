package org.mensura.parser.internal.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mensura.parser.internal.syntax.Syntax.Extent;
import org.mensura.parser.internal.tree.WordGuide;

/** Finds how far the spelling that starts at a token goes. A spelling may hold digits, hyphens and several words. */
final class WordExtents {
    private static final int MOST_WORDS = 7;
    private static final int LONGEST_WORD = 64;

    private final Cursor cursor;

    WordExtents(Cursor cursor) {
        this.cursor = cursor;
    }

    /**
     * Returns the longest known spelling, or else the letters alone. One that holds a division, such as "miles per
     * hour", counts only where it leads its product and ends it; elsewhere the division has to bind as any other does.
     */
    Extent at(int offset, boolean leading) {
        Extent extent = leading ? withSlash(offset) : null;
        extent = extent != null ? extent : initials(offset);
        int end = afterRun(offset);
        if (extent == null && nextWord(end) >= 0) {
            extent = phrase(offset, cursor.text(offset, end), end, 1, leading);
        }
        return extent != null ? extent : word(offset, end);
    }

    /** Returns the offset after the letters and digits that touch each other from here on. */
    int afterRun(int offset) {
        int end = offset + 1;
        while (end < offset + LONGEST_WORD && (cursor.touchesLetters(end) || cursor.touchesDigits(end))) {
            end++;
        }
        return end;
    }

    // The 2 of mmH2O belongs to the name. That of g02 or km2 does not.
    private Extent word(int offset, int runEnd) {
        for (int end = runEnd; end > offset + 1; end--) {
            if ((end == runEnd || cursor.isDigits(end))
                    && cursor.at(end - 1).end() - cursor.at(offset).start() <= LONGEST_WORD) {
                String spelling = cursor.text(offset, end);
                if (cursor.guide.has(spelling, WordGuide.Trait.KNOWN)) {
                    return new Extent(spelling, end - offset);
                }
            }
        }
        return new Extent(cursor.text(offset), 1);
    }

    // U.S. and r.p.m., but not m.s.
    private @Nullable Extent initials(int offset) {
        int end = offset;
        while (end < offset + 2 * MOST_WORDS
                && cursor.isLetters(end)
                && cursor.at(end).length() == 1
                && (end == offset || cursor.touches(end))
                && cursor.touches(end + 1, '.')) {
            end += 2;
        }
        if (end - offset < 4 || cursor.touchesLetters(end) || !cursor.dialect.hasFieldNotations()) {
            return null;
        }
        String spelling = cursor.text(offset, end).replace(".", "");
        WordGuide.Trait needed = spelling.length() > 2 ? WordGuide.Trait.KNOWN : WordGuide.Trait.REMARK;
        return cursor.guide.has(spelling, needed) ? new Extent(spelling, end - offset) : null;
    }

    // L/100km
    private @Nullable Extent withSlash(int offset) {
        if (!cursor.touches(offset + 1, '/') || !cursor.touchesDigits(offset + 2) || !cursor.isLetters(offset + 3)) {
            return null;
        }
        String spelling = cursor.text(offset, offset + 4).replace(" ", "");
        return endsProduct(offset + 4) && cursor.guide.has(spelling, WordGuide.Trait.KNOWN)
                ? new Extent(spelling, 4)
                : null;
    }

    private boolean endsProduct(int offset) {
        return switch (cursor.at(offset).kind()) {
            case LETTERS -> cursor.isText(offset, "to") || cursor.isText(offset, "per");
            case SIGN -> "^·([".indexOf(cursor.at(offset).sign()) < 0 && !cursor.touches(offset, '-');
            case DIGITS, RAISED -> false;
            default -> true;
        };
    }

    /** Returns the offset of the word after a space, a hyphen or a stop; or -1. */
    private int nextWord(int end) {
        int next = cursor.dialect.hasShortForms() && cursor.touches(end, '.') ? end + 1 : end;
        if (cursor.touches(next, '-') && cursor.touches(next + 1)) {
            next++;
        }
        return cursor.isLetters(next) && !cursor.isText(next, "to") ? next : -1;
    }

    private @Nullable Extent phrase(int offset, String words, int end, int count, boolean leading) {
        int next = count < MOST_WORDS ? nextWord(end) : -1;
        if (next < 0) {
            return null;
        }
        int whole = afterRun(next);
        int nextEnd = whole > next + 1 && continues(cursor.text(next, whole)) ? whole : next + 1;
        String word = cursor.text(next, nextEnd);
        if (!continues(word)) {
            return null;
        }
        String phrase = words + (cursor.touches(end, '-') ? "-" : " ") + word;
        Extent longer = phrase(offset, phrase, nextEnd, count + 1, leading);
        if (longer != null
                || (phrase.toLowerCase(Locale.ROOT).contains(" per ") && !(leading && endsProduct(nextEnd)))) {
            return longer;
        }
        return cursor.guide.has(phrase, WordGuide.Trait.PHRASE) ? new Extent(phrase, nextEnd - offset) : null;
    }

    private boolean continues(String word) {
        return cursor.guide.has(word, WordGuide.Trait.CONTINUES_PHRASE);
    }

    /** Returns a word joined to the next if it is a prefix that was set apart, as in 4.7k ohm and milli-amps. */
    Extent withStem(Extent word) {
        int next = word.length() == 1 && cursor.dialect.hasFieldNotations() ? nextWord(1) : -1;
        if (next < 0 || cursor.is(1, '.')) {
            return word;
        }
        Extent stem = at(next, false);
        boolean touchesNumber = cursor.touches(0) && cursor.isDigits(-1);
        return cursor.guide.isPrefixOf(word.spelling(), stem.spelling(), touchesNumber)
                        && !cursor.guide.has(word.spelling() + " " + stem.spelling(), WordGuide.Trait.DECLARED)
                ? new Extent(word.spelling() + " " + stem.spelling(), next + stem.length())
                : word;
    }
}
