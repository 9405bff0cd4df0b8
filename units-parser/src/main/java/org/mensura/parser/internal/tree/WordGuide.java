package org.mensura.parser.internal.tree;

import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.core.internal.check.Denomination;

/** What the grammar has to know about words to tell where one ends: {@code fl oz} is one, and {@code m2} is not. */
public interface WordGuide {
    enum Trait {
        /** It is a unit in some case, a label or a qualifier. */
        KNOWN,
        /** It is a unit as it stands. */
        DECLARED,
        VARIABLE,
        /** It can be the second or a later word of a spelling. */
        CONTINUES_PHRASE,
        /** These several words are one unit, and not a product. */
        PHRASE,
        /** A bare number may follow it, as in 5ft11. */
        HAS_LAST_PART,
        /** It divides into sixty parts. */
        SEXAGESIMAL,
        /** It divides into sixty parts, and they do so too. */
        TWICE_SEXAGESIMAL,
        /** It is a prefix that may stand for the decimal point, as in 4k7. */
        PART_PREFIX,
        /** It is a label or a qualifier. */
        REMARK,
        /** It is a label that may lead its amount, as in N 45°. */
        DIRECTION
    }

    boolean has(String word, Trait trait);

    /** Returns the dimension of a word's first reading, or null. */
    @Nullable
    Dimension dimensionOf(String word);

    /** Whether one word follows another only as the next part of a mixed time, as s follows m in 5m3s. */
    boolean followsInMixedAmount(String word, String next);

    /** Whether a word is a prefix that has been set apart from the next. One that is also a unit must touch its number. */
    boolean isPrefixOf(String word, String next, boolean touchesNumber);

    /** Returns the symbol of the unit whose decimal point a letter stands for, as R does in 4R7; or null. */
    @Nullable
    String unitMarkedBy(String letter);

    /** Whether a word is a currency, which may stand before its number. */
    default boolean isCurrency(String word) {
        Dimension dimension = dimensionOf(word);
        return dimension != null && Denomination.isMoney(dimension);
    }
}
