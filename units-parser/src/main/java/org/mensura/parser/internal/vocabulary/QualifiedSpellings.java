package org.mensura.parser.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.core.internal.lookup.SpellingIndex;
import org.mensura.parser.internal.tree.Keywords;

/** Reads a spelling that holds its own qualifier: gallon-imperial, US_liquid_gallon, inch_Hg_60F, BtuIT. */
final class QualifiedSpellings {
    private static final int MOST_WORDS = 5;
    private static final int LONGEST_QUALIFIER = 2;
    private static final int LONGEST_RUN = 16;

    private final Vocabulary vocabulary;

    QualifiedSpellings(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Returns none, one, or several that are contested. */
    List<Unit<?>> find(String spelling) {
        List<String> words = List.of(SpellingIndex.key(spelling).split("_", -1));
        if (words.size() > MOST_WORDS || words.contains("")) {
            return List.of();
        }
        List<Unit<?>> found = List.of();
        for (int count = Math.min(LONGEST_QUALIFIER, words.size() - 1); count > 0 && found.isEmpty(); count--) {
            int cut = words.size() - count;
            found = split(words.subList(0, cut), words.subList(cut, words.size()));
            found = found.isEmpty() ? split(words.subList(count, words.size()), words.subList(0, count)) : found;
        }
        boolean glued = words.size() == 1;
        for (int cut = 2; glued && cut < Math.min(spelling.length() - 1, LONGEST_RUN) && found.isEmpty(); cut++) {
            if (vocabulary.index.hasSpelling(spelling.substring(0, cut))) {
                String stem = spelling.substring(0, cut);
                found = new ArrayList<>(split(List.of(stem), List.of(spelling.substring(cut))));
                // A qualified time is still a time: "daylight" is no light day.
                found.removeIf(unit -> isTime(vocabulary.declaredUnit(stem)) && !isTime(unit));
            }
        }
        return found;
    }

    private static boolean isTime(@Nullable Unit<?> unit) {
        return unit != null && unit.dimension().equals(Dimension.TIME);
    }

    // The name of a scale qualifies a degree, as in "deg Fahrenheit".
    private boolean isFactor(String word) {
        return vocabulary.declares(word) && !(vocabulary.declaredUnit(word) instanceof PointScale);
    }

    // A word that is a unit is a factor, so "metre newton" is no newton-metre. One letter is too little to go by.
    private List<Unit<?>> split(List<String> word, List<String> qualifier) {
        String text = String.join(" ", qualifier);
        return text.length() < 2
                        || qualifier.stream().anyMatch(part -> isFactor(part) || Keywords.isReserved(part))
                        || vocabulary.isUsersOwn(String.join(" ", word))
                ? List.of()
                : new Qualifiers(vocabulary).find(String.join(" ", word), text);
    }
}
