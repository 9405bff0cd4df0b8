package org.mensura.parser;

import org.jspecify.annotations.Nullable;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;

/**
 * Reads units such as {@code kg·m/s^2} several times faster than the grammar does: short declared spellings with
 * one-digit powers, joined by "·", "*" and "/". Whatever it reads, the grammar reads as the same unit.
 */
final class SimpleProducts {
    /** A word, its letters packed into the key, with its small powers ready made. */
    private record Word(long key, Unit<?> unit, Unit<?> squared, Unit<?> cubed) {}

    private static final int LONGEST_TEXT = 32;
    private static final int BITS_A_LETTER = 10;
    private static final int SLOT_BITS = 10;
    private final Vocabulary vocabulary;
    // Words are immutable, so threads may race to fill a slot.
    private final @Nullable Word[] words = new Word[1 << SLOT_BITS];

    SimpleProducts(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Returns the unit, or null if the text is anything else. */
    @Nullable
    Unit<?> read(String text) {
        int length = text.length();
        Unit<?> product = null;
        boolean divide = false;
        for (int start = 0; start < length && length <= LONGEST_TEXT; ) {
            int end = start;
            long key = 0;
            for (; end < length && isLetter(text.charAt(end)); end++) {
                key = (key << BITS_A_LETTER) | text.charAt(end);
            }
            Word word = end == start || end - start > Long.SIZE / BITS_A_LETTER ? null : word(key, text, start, end);
            if (word == null || (word.unit instanceof PointScale && end - start < length)) {
                return null;
            }
            int power = 1;
            if (end + 1 < length && text.charAt(end) == '^' && Characters.isDigit(text.charAt(end + 1))) {
                power = text.charAt(end + 1) - '0';
                end += 2;
            } else if (end < length && (text.charAt(end) == '²' || text.charAt(end) == '³')) {
                power = text.charAt(end++) == '²' ? 2 : 3;
            }
            Unit<?> factor =
                    power == 1 ? word.unit : power == 2 ? word.squared : power == 3 ? word.cubed : word.unit.pow(power);
            product = product == null ? factor : divide ? product.dividedBy(factor) : product.times(factor);
            if (end == length) {
                return product;
            }
            char join = text.charAt(end);
            if (join != '/' && join != '*' && join != '·') {
                return null;
            }
            // A dot binds tighter than a slash, so it stays on the same side of the line.
            divide = join == '·' ? divide : join == '/';
            start = end + 1;
        }
        return null;
    }

    private static boolean isLetter(char c) {
        return (char) ((c | ' ') - 'a') < 26 || c == '°' || c == 'µ' || c == 'Ω';
    }

    private @Nullable Word word(long key, String text, int start, int end) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
        Word word = words[slot];
        if (word != null && word.key == key) {
            return word;
        }
        word = words[slot ^ 1];
        if (word != null && word.key == key) {
            return word;
        }
        Unit<?> unit = vocabulary.unit(text, start, end, true);
        if (unit == null || Words.isReserved(text.substring(start, end))) {
            return null;
        }
        word = unit instanceof PointScale
                ? new Word(key, unit, unit, unit)
                : new Word(key, unit, unit.pow(2), unit.pow(3));
        words[words[slot] == null ? slot : slot ^ 1] = word;
        return word;
    }
}
