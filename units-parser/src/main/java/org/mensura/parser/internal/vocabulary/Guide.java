package org.mensura.parser.internal.vocabulary;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Prefix;
import org.mensura.api.Unit;
import org.mensura.api.Usage;
import org.mensura.core.internal.check.Denomination;
import org.mensura.core.internal.lookup.SpellingIndex;
import org.mensura.parser.internal.tree.Dialect;
import org.mensura.parser.internal.tree.WordGuide;

/** Answers the grammar's questions about words from a vocabulary. */
public record Guide(Vocabulary vocabulary, Dialect dialect, Set<String> variables) implements WordGuide {
    private static final ExactNumber SIXTY = ExactNumber.of(60);

    /** For a text whose words are not units. Each run of letters and digits is one word. */
    public static final WordGuide PLAIN = new WordGuide() {
        @Override
        public boolean has(String word, Trait trait) {
            return trait == Trait.KNOWN && word.length() > 1 && word.indexOf('/') < 0;
        }

        @Override
        public @Nullable Dimension dimensionOf(String word) {
            return null;
        }

        @Override
        public boolean followsInMixedAmount(String word, String next) {
            return false;
        }

        @Override
        public boolean isPrefixOf(String word, String next, boolean touchesNumber) {
            return false;
        }

        @Override
        public @Nullable String unitMarkedBy(String letter) {
            return null;
        }
    };

    @Override
    public boolean has(String word, Trait trait) {
        return switch (trait) {
            case KNOWN -> vocabulary.readings(word).isKnown(dialect) || isWholeDespiteDigits(word);
            case DECLARED -> vocabulary.declares(word);
            case VARIABLE -> variables.contains(word);
            case CONTINUES_PHRASE ->
                vocabulary.index.canContinue(word)
                        || (dialect.hasFieldNotations()
                                && (vocabulary.index.canLead(word)
                                        || vocabulary.usages().isQualifierWord(word)));
            case PHRASE -> vocabulary.readings(word).isKnown(dialect) && !isPlainProduct(word);
            case HAS_LAST_PART -> lastPartAfter(unitOf(word)) != null;
            case SEXAGESIMAL -> sixtiethOf(unitOf(word)) != null;
            case TWICE_SEXAGESIMAL -> sixtiethOf(sixtiethOf(unitOf(word))) != null;
            case PART_PREFIX -> isPartPrefix(vocabulary.prefixAlone(word));
            case REMARK -> dialect.hasFieldNotations() && vocabulary.usages().isRemark(word);
            case DIRECTION ->
                !vocabulary.isUsersOwn(word)
                        && !(vocabulary
                                        .usages()
                                        .find(Usage.Role.DIRECTION, word)
                                        .isEmpty()
                                && vocabulary
                                        .usages()
                                        .find(Usage.Role.OPPOSITE_DIRECTION, word)
                                        .isEmpty());
        };
    }

    // CO2e and tCO2, but not the gN2 that is a gram times a newton squared.
    private boolean isWholeDespiteDigits(String word) {
        return dialect.hasFieldNotations() && (vocabulary.usages().isRemark(word) || vocabulary.isLabelled(word));
    }

    private @Nullable Unit<?> unitOf(String word) {
        Readings readings = vocabulary.readings(word);
        Meaning first = readings.first(dialect);
        if (first != null) {
            return first.whole();
        }
        List<Unit<?>> candidates = readings.isKnown(dialect) ? readings.candidates() : List.of();
        for (Unit<?> candidate : candidates) {
            if (!candidate.dimension().equals(candidates.get(0).dimension())) {
                return null;
            }
        }
        return candidates.isEmpty() ? null : candidates.get(0);
    }

    @Override
    public @Nullable Dimension dimensionOf(String word) {
        Unit<?> unit = variables.contains(word) ? null : unitOf(word);
        return unit == null ? null : unit.dimension();
    }

    /** A code such as MYR, which spells another unit too, also leads its number. */
    @Override
    public boolean isCurrency(String word) {
        return WordGuide.super.isCurrency(word)
                || (dialect.hasFieldNotations()
                        && word.length() == 3
                        && vocabulary.usages().find(Usage.Role.SECOND_MEANING, word).stream()
                                .anyMatch(usage ->
                                        Denomination.isMoney(usage.unit().dimension())));
    }

    private @Nullable Unit<?> lastPartAfter(@Nullable Unit<?> unit) {
        return unit == null ? null : vocabulary.lastPartAfter(unit);
    }

    private @Nullable Unit<?> sixtiethOf(@Nullable Unit<?> unit) {
        Unit<?> part = lastPartAfter(unit);
        return unit != null && part != null && part.scale().times(SIXTY).equals(unit.scale()) ? part : null;
    }

    // From pico to giga. Milli is left out, as 1m5 is a length.
    private static boolean isPartPrefix(@Nullable Prefix prefix) {
        long power = prefix == null || prefix.isBinary()
                ? 0
                : Math.round(Math.log10(prefix.factor().toDouble()));
        return power != 0 && power != -3 && power % 3 == 0 && power >= -12 && power <= 9;
    }

    @Override
    public boolean followsInMixedAmount(String word, String next) {
        Unit<?> larger = vocabulary.mixedPart(word);
        Unit<?> smaller = vocabulary.mixedPart(next);
        if (larger == null && smaller == null) {
            return false;
        }
        larger = larger != null ? larger : unitOf(word);
        smaller = smaller != null ? smaller : unitOf(next);
        return larger != null && smaller != null && Vocabulary.areNeighbours(larger, smaller);
    }

    @Override
    public boolean isPrefixOf(String word, String next, boolean touchesNumber) {
        Prefix prefix = vocabulary.prefixAlone(word);
        if (prefix == null || variables.contains(word) || variables.contains(next) || vocabulary.isUsersOwn(word)) {
            return false;
        }
        boolean unitToo = word.length() <= 2 && vocabulary.declares(word);
        return (unitToo
                        ? touchesNumber && isPartPrefix(prefix)
                        : SpellingIndex.isEveryday(prefix) || word.length() > 2 || prefix.isBinary())
                && vocabulary.joins.prefixed(word, next) != null;
    }

    @Override
    public @Nullable String unitMarkedBy(String letter) {
        Unit<?> unit =
                vocabulary.isUsersOwn(letter) ? null : vocabulary.usages().unit(Usage.Role.DECIMAL_MARK, letter);
        return unit == null ? null : unit.symbol();
    }

    // "newton metres" is N·m, which is tied to no kind, and "watt hours squared" squares only the hours.
    private boolean isPlainProduct(String phrase) {
        Meaning meaning = vocabulary.readings(phrase).first(dialect);
        if (meaning == null || phrase.indexOf('-') >= 0) {
            return false;
        }
        Unit<?> named = meaning.unit();
        List<String> words = List.of(phrase.split(" ", -1));
        // "N A" is a newton-ampere, not N_A, but "° C" is no product.
        String joined = phrase.replace(' ', '_');
        boolean symbolic = !joined.equalsIgnoreCase(named.name().replace(' ', '_'))
                && !named.dimension().equals(Dimension.TEMPERATURE)
                && (joined.equalsIgnoreCase(named.symbol()) || named.aliases().contains(joined));
        if (symbolic && words.stream().allMatch(vocabulary.index::hasSpelling)) {
            return true;
        }
        if (named.name().indexOf('-') < 0) {
            return false;
        }
        Unit<?> product = Unit.ONE;
        for (String word : words) {
            Meaning factor = vocabulary.readings(word).first(dialect);
            if (factor == null || factor.unit() instanceof PointScale) {
                return false;
            }
            product = product.times(factor.unit());
        }
        return product.dimension().equals(named.dimension()) && product.scale().equals(named.scale());
    }
}
