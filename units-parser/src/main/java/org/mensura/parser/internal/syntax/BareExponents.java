package org.mensura.parser.internal.syntax;

import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.Rational;
import org.mensura.parser.internal.scan.Characters;
import org.mensura.parser.internal.scan.Token;
import org.mensura.parser.internal.tree.Node;
import org.mensura.parser.internal.tree.WordGuide;

/** Reads the exponents that have no caret, as in m2, s-1 and m(-2), but not the 3 of 5ft3in or of 10m-3cm. */
final class BareExponents {
    private static final int LARGEST_USUAL = 4;

    private final Cursor cursor;
    private final Numerals numerals;
    private final WordExtents words;

    BareExponents(Cursor cursor, Numerals numerals, WordExtents words) {
        this.cursor = cursor;
        this.numerals = numerals;
        this.words = words;
    }

    /**
     * Takes the exponent after a word that has just been read, or returns null.
     *
     * @param divided whether the term has had a division, after which a hyphen subtracts
     * @param firstWord the first unit of the same group, if there was one
     */
    @Nullable
    Node after(Node.Word word, boolean divided, Node.@Nullable Word firstWord) {
        if (!cursor.touches(0)
                || !cursor.isLetters(-1)
                || !(cursor.isDigits(0) || cursor.is(0, '-') || cursor.is(0, '('))) {
            return null;
        }
        Dimension dimension = cursor.guide.dimensionOf(word.spelling());
        boolean touchesNumber = Characters.isDigit(cursor.source.at(word.start() - 1));
        boolean degrees = Dimension.ANGLE.equals(dimension)
                && (touchesNumber || word.spelling().equals("°"))
                && cursor.guide.has(word.spelling(), WordGuide.Trait.HAS_LAST_PART);
        if (cursor.guide.isCurrency(word.spelling()) || degrees) {
            return null;
        }
        if (cursor.is(0, '(')) {
            return bracketed();
        }
        boolean negative = cursor.is(0, '-');
        int size = digitAt(negative ? 1 : 0);
        int next = negative ? 2 : 1;
        boolean usual = size >= (negative ? 1 : 2) && size <= LARGEST_USUAL;
        if (size < 1
                || (negative && (divided || isHyphenated(word)))
                || !(usual || mayBeUnusual(word, dimension, negative, next))) {
            return null;
        }
        if ((negative || touchesNumber || cursor.touches(next))
                && startsAmountOf(word, negative ? firstWord : null, next)) {
            return null;
        }
        return taken(negative ? -size : size, next);
    }

    /** Whether m1 or mm6 is a power here. It is none in the height 5ft6, the resistor 4K7 or the subtraction 2 A-5 L. */
    private boolean mayBeUnusual(Node.Word word, @Nullable Dimension dimension, boolean negative, int next) {
        if (!cursor.dialect.hasFieldNotations()
                || Dimension.NONE.equals(dimension)
                || Characters.isDigit(cursor.source.at(word.start() - 1))) {
            return false;
        }
        if (cursor.isLetters(next) && !cursor.isText(next, "to")) {
            return !cursor.touches(next) && (cursor.touchesDigits(next + 1) || cursor.touches(next + 1, '-'));
        }
        return negative
                || !Characters.isDigit(cursor.source.at(word.start() - 2))
                || !cursor.guide.has(word.spelling(), WordGuide.Trait.HAS_LAST_PART);
    }

    /** Whether a word is joined to its number as in 6-foot-2. */
    boolean isHyphenated(Node.Word word) {
        return cursor.source.at(word.start() - 1) == '-'
                && Characters.isDigit(cursor.source.at(word.start() - 2))
                && cursor.dialect.hasFieldNotations()
                && cursor.guide.has(word.spelling(), WordGuide.Trait.HAS_LAST_PART)
                && !Characters.isLetter(cursor.source.at(word.start() - 3));
    }

    /** Takes the exponent of (m s-1)-1 after units in brackets, or returns null. */
    @Nullable
    Node afterBracket() {
        int next = cursor.touches(0, '-') ? 2 : 1;
        int size = cursor.dialect.hasFieldNotations() ? digitAt(next - 1) : -1;
        return size < 1 || cursor.touchesLetters(next) ? null : taken(next == 2 ? -size : size, next);
    }

    private @Nullable Node bracketed() {
        int digit = cursor.touches(1, '-') ? 2 : 1;
        int size = cursor.dialect.hasFieldNotations() ? digitAt(digit) : -1;
        return size < 1 || !cursor.touches(digit + 1, ')') ? null : taken(digit == 2 ? -size : size, digit + 2);
    }

    private Node taken(int exponent, int length) {
        int start = cursor.start();
        cursor.index += length;
        return Node.Numeral.of(
                Rational.of(exponent),
                exponent > 0 && length == 1 ? Node.Style.WHOLE : Node.Style.OTHER,
                start,
                cursor.end());
    }

    /** Returns a digit that touches what is before it and is a whole number by itself, or -1. */
    private int digitAt(int offset) {
        int next = offset + 1;
        boolean goesOn = (cursor.touches(next) && cursor.is(next, Token.Kind.FRACTION))
                || numerals.exponentLength(next) > 0
                || (cursor.touches(next)
                        && ".,/".indexOf(cursor.at(next).sign()) >= 0
                        && cursor.touchesDigits(next + 1));
        return cursor.touchesDigits(offset) && cursor.at(offset).length() == 1 && !goesOn ? cursor.number(offset) : -1;
    }

    /** Whether the digit before an offset is the number of a further amount, to be added or subtracted. */
    private boolean startsAmountOf(Node.Word word, Node.@Nullable Word firstWord, int offset) {
        if (!cursor.isLetters(offset)) {
            return cursor.isPrime(offset);
        }
        Syntax.Extent next = words.at(offset, false);
        int after = offset + next.length();
        Dimension dimension = cursor.guide.dimensionOf(next.spelling());
        boolean alike = dimension != null && dimension.equals(cursor.guide.dimensionOf(word.spelling()));
        boolean likeFirst = dimension != null
                && firstWord != null
                && dimension.equals(cursor.guide.dimensionOf(firstWord.spelling()));
        if (cursor.dialect.hasFieldNotations() && hasOwnExponent(after, alike && !cursor.touches(offset), dimension)) {
            return false;
        }
        return alike
                || likeFirst
                || (!cursor.is(0, '-')
                        && ((Characters.isDigit(cursor.source.at(word.start() - 1))
                                        && cursor.dialect.hasFieldNotations())
                                || Dimension.TIME.equals(cursor.guide.dimensionOf(word.spelling())))
                        && cursor.guide.followsInMixedAmount(word.spelling(), next.spelling()));
    }

    // The nm-1 of W m-2 nm-1 is a power, so the 2 before it is one too. The cm-2mm of 1m-3cm-2mm is not.
    private boolean hasOwnExponent(int offset, boolean mayBePositive, @Nullable Dimension dimension) {
        boolean negative = cursor.touches(offset, '-');
        int next = offset + (negative ? 2 : 1);
        if (digitAt(next - 1) < 1 || !(negative || (mayBePositive && cursor.is(0, '-')))) {
            return false;
        }
        if (!cursor.isLetters(next) || dimension == null) {
            return !cursor.isPrime(next);
        }
        boolean raised = cursor.touches(next + 1, '-') && digitAt(next + 2) > 0 && !cursor.touchesLetters(next + 3);
        return raised || !dimension.equals(cursor.guide.dimensionOf(cursor.text(next)));
    }
}
