package org.mensura.parser.internal.vocabulary;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.api.Usage;
import org.mensura.core.internal.check.Denomination;
import org.mensura.core.internal.check.Refusal;
import org.mensura.core.internal.lookup.SpellingIndex;
import org.mensura.core.internal.lookup.Suggestions;
import org.mensura.core.internal.platform.Portable;

/** The readings of a spelling beyond a declared one, and which of them, if any, nothing else could be mistaken for. */
final class Guesses {
    private static final int LONGEST_WORD = 64;
    private static final int SHORTEST_TELLING_STEM = 3;

    private final Vocabulary vocabulary;
    private final String spelling;
    private final boolean declared;
    private final List<Unit<?>> named;
    private final List<SpellingIndex.OtherCase> otherCases;
    private final boolean closed;
    private final @Nullable Meaning first;

    // Immutable once made, so threads may race to set it.
    private volatile @Nullable List<Meaning> seconds;

    Guesses(Vocabulary vocabulary, String spelling, boolean declared) {
        this.vocabulary = vocabulary;
        this.spelling = spelling;
        this.declared = declared;
        boolean open = !declared && spelling.length() <= 4 * LONGEST_WORD;
        List<Unit<?>> byName = open ? vocabulary.index.named(spelling) : List.of();
        this.otherCases = open && byName.isEmpty() ? vocabulary.index.otherCases(spelling) : List.of();
        this.named = open && byName.isEmpty() && otherCases.isEmpty()
                ? new QualifiedSpellings(vocabulary).find(spelling)
                : byName;
        this.closed = !declared && named.isEmpty() && (!open || vocabulary.absent.refusal(spelling) != null);
        this.first = declared || closed ? null : findFirst();
    }

    boolean isKnown() {
        return !named.isEmpty() || !otherCases.isEmpty() || (closed && spelling.length() <= LONGEST_WORD);
    }

    List<Unit<?>> candidates() {
        List<Unit<?>> candidates = new ArrayList<>(named);
        for (SpellingIndex.OtherCase otherCase : otherCases) {
            candidates.add(otherCase.unit());
        }
        return candidates;
    }

    @Nullable
    Meaning first() {
        return first;
    }

    /** A file's "10 k" has always been kelvins, so there no other possible meaning stands in the way of a case. */
    @Nullable
    Meaning firstInDefinitions() {
        if (otherCases.size() == 1 && isUsable(otherCases.get(0))) {
            return Meaning.second(otherCases.get(0).unit());
        }
        return first;
    }

    private @Nullable Meaning findFirst() {
        if (!named.isEmpty()) {
            return named.size() == 1 ? Meaning.declared(named.get(0)) : null;
        }
        Meaning apart = vocabulary.joins.apart(spelling, false);
        if (apart != null) {
            return apart;
        }
        if (mayMeanSomethingElse()) {
            return null;
        }
        List<Meaning> labelled = vocabulary.joins.labelled(spelling);
        if (!labelled.isEmpty()) {
            return labelled.size() == 1 ? labelled.get(0) : null;
        }
        if (!otherCases.isEmpty()) {
            List<SpellingIndex.OtherCase> rivals = new ArrayList<>(otherCases);
            if (isDeliberate()) {
                rivals.removeIf(SpellingIndex.OtherCase::swapsPrefix);
            }
            boolean alone = rivals.size() == 1
                    && isUsable(rivals.get(0))
                    && !isPrefixOnStem(rivals.get(0).unit());
            return alone ? Meaning.second(rivals.get(0).unit()) : null;
        }
        Unit<?> unit = vocabulary.joins.squaredSign(spelling);
        unit = unit != null ? unit : vocabulary.joins.loosePrefix(spelling);
        unit = unit != null ? unit : vocabulary.joins.compound(spelling);
        return unit == null ? null : Meaning.declared(unit);
    }

    private boolean mayMeanSomethingElse() {
        return vocabulary.index.prefixSpellings().contains(spelling)
                || vocabulary.usages().isRemark(spelling)
                || vocabulary.usages().find(Usage.Role.SECOND_MEANING, spelling).stream()
                        .anyMatch(usage -> !isLaterCurrency(usage.unit()));
    }

    // KGS were kilograms before they were a currency, and still are unless money is asked for.
    private static boolean isLaterCurrency(Unit<?> unit) {
        return Denomination.hasOtherCurrency(unit.dimension());
    }

    // Whoever writes kgal means gallons, though they take no prefix, and not kilogalileos.
    private boolean isPrefixOnStem(Unit<?> guess) {
        for (int cut = 1; cut <= 2 && cut <= spelling.length() - SHORTEST_TELLING_STEM; cut++) {
            if (vocabulary.index.prefixSpellings().contains(spelling.substring(0, cut))
                    && vocabulary.index.hasSpelling(spelling.substring(cut))
                    && !vocabulary.index.declared(spelling.substring(cut)).contains(guess.withoutPrefix())) {
                return true;
            }
        }
        return false;
    }

    /** Mega and milli are never swapped, nor is one taken where the other may be meant, unless the case is deliberate. */
    private boolean isUsable(SpellingIndex.OtherCase candidate) {

        for (SpellingIndex.OtherCase rival : otherCases) {
            if (rival.swapsPrefix()
                    && !isDeliberate()
                    && rival.unit().dimension().equals(candidate.unit().dimension())) {
                return false;
            }
        }
        return !candidate.swapsPrefix();
    }

    /** Whoever writes mAH has chosen the small m. A capital, or a word with none, may be only habit. */
    private boolean isDeliberate() {
        return Character.isLowerCase(spelling.charAt(0)) && !spelling.equals(spelling.toLowerCase(Locale.ROOT));
    }

    List<Meaning> seconds() {
        List<Meaning> known = seconds;
        if (known == null) {
            known = closed ? List.of() : findSeconds();
            seconds = known;
        }
        return known;
    }

    private List<Meaning> findSeconds() {
        Set<Meaning> found = new LinkedHashSet<>();
        for (Usage usage : vocabulary.usages().find(Usage.Role.SECOND_MEANING, spelling)) {
            found.add(Meaning.of(usage));
        }
        Set<Dimension> listed = new HashSet<>();
        found.forEach(meaning -> listed.add(meaning.unit().dimension()));
        for (SpellingIndex.OtherCase otherCase : otherCases) {
            // A meaning that a table lists beats a guess at the case: Kbps is no KiBps.
            if (isUsable(otherCase) && !listed.contains(otherCase.unit().dimension())) {
                found.add(Meaning.second(otherCase.unit()));
            }
        }
        if (declared || !named.isEmpty()) {
            if (!vocabulary.usages().find(Usage.Role.RUN_TOGETHER, spelling).isEmpty()) {
                found.addAll(vocabulary.joins.runTogether(spelling));
            }
            found.addAll(vocabulary.joins.labelled(spelling).stream()
                    .filter(Guesses::isDirected)
                    .collect(Portable.toList()));
        } else {
            found.addAll(vocabulary.joins.labelled(spelling));
            found.addAll(vocabulary.joins.runTogether(spelling));
            Meaning prefixed = vocabulary.joins.apart(spelling, true);
            if (prefixed != null) {
                found.add(prefixed);
            }
        }
        Unit<?> loose = declared ? null : vocabulary.joins.loosePrefix(spelling);
        if (loose != null && first == null) {
            found.add(Meaning.second(loose));
        }
        found.remove(first);
        return List.copyOf(found);
    }

    // 45°N is a latitude as well as a temperature on Newton's scale.
    private static boolean isDirected(Meaning meaning) {
        return requireNonNull(meaning.label()).role() != Usage.Role.LABEL
                && meaning.label().role() != Usage.Role.ORIGIN;
    }

    UnitException refusal() {
        if (named.size() > 1) {
            return vocabulary.index.contest(spelling, named);
        }
        boolean prefix = vocabulary.index.prefixSpellings().contains(spelling);
        boolean several = !prefix
                && !vocabulary.usages().isRemark(spelling)
                && (otherCases.size() > 1 || (otherCases.size() == 1 && mayMeanSomethingElse()));
        ErrorKind kind = several ? ErrorKind.AMBIGUOUS : ErrorKind.UNKNOWN_UNIT;
        return Refusal.deferred(kind, () -> several ? ambiguous() : unknown(prefix));
    }

    private UnitException ambiguous() {
        Set<String> readings = new TreeSet<>();
        otherCases.forEach(
                otherCase -> readings.add(Meaning.second(otherCase.unit()).toString()));
        seconds().stream()
                .filter(meaning -> meaning.lead() == null)
                .forEach(meaning -> readings.add(meaning.toString()));
        return new UnitException(ErrorKind.AMBIGUOUS, "'" + spelling + "' could be " + String.join(" or ", readings))
                .withHint("write one of these");
    }

    private UnitException unknown(boolean prefix) {
        UnitException refusal = Suggestions.unknown(spelling, vocabulary.index);
        if (vocabulary.usages().isRemark(spelling)) {
            return refusal.withHint("this is a label or a qualifier, but not of what it stands beside");
        }
        return prefix
                        || seconds().isEmpty()
                        || (seconds().get(0).lead() != null
                                && (Joins.isWord(spelling) || (refusal.hint().isPresent() && spelling.length() > 5)))
                ? refusal
                : refusal.withHint("if you mean " + seconds().get(0) + ", write that, or give a target");
    }
}
