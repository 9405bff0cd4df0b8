package org.mensura.parser.internal.vocabulary;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.check.Refusal;
import org.mensura.core.internal.lookup.Suggestions;
import org.mensura.parser.internal.tree.Dialect;

/** Everything that one spelling may mean. A declared one costs one look-up; the rest is worked out when it is asked for. */
public final class Readings {
    /** The meanings that stand in for a word's own, and why none is its first. */
    private record Chosen(@Nullable Meaning first, List<Meaning> seconds, Supplier<UnitException> refusal) {}

    public final String spelling;

    private final Vocabulary vocabulary;
    private final @Nullable Chosen chosen;
    private final @Nullable Meaning declared;
    private final boolean contested;

    // Immutable once made, so threads may race to set it.
    private volatile @Nullable Guesses guesses;

    Readings(Vocabulary vocabulary, String spelling) {
        this.vocabulary = vocabulary;
        this.spelling = spelling;
        List<Unit<?>> units = vocabulary.index.declared(spelling);
        boolean absent = units.size() == 1 && vocabulary.absent.hides(units.get(0), spelling);
        this.declared = units.size() == 1 && !absent ? Meaning.declared(units.get(0)) : null;
        this.contested = units.size() > 1;
        this.chosen = null;
    }

    private Readings(Readings own, Chosen chosen) {
        this.vocabulary = own.vocabulary;
        this.spelling = own.spelling;
        this.declared = own.declared;
        this.contested = own.contested;
        this.guesses = own.guesses;
        this.chosen = chosen;
    }

    /** Returns the word with only these meanings. It is still known, so the grammar finds the same words in a text. */
    public Readings only(@Nullable Meaning first, List<Meaning> seconds, Supplier<UnitException> refusal) {
        return new Readings(this, new Chosen(first, seconds, refusal));
    }

    private Guesses guesses() {
        Guesses known = guesses;
        if (known == null) {
            known = new Guesses(vocabulary, spelling, isDeclared());
            guesses = known;
        }
        return known;
    }

    /** Whether it is declared, even if systems contest it. */
    public boolean isDeclared() {
        return declared != null || contested;
    }

    /** Whether it is a declared spelling in some case. */
    boolean isKnown(Dialect dialect) {
        return isDeclared()
                || (dialect.hasShortForms() && guesses().isKnown())
                || (chosen != null && chosen.first != null && !chosen.first.declared() && chosen.first.label() == null);
    }

    /** Returns the reading that needs no target, or null. */
    public @Nullable Meaning first(Dialect dialect) {
        if (chosen != null) {
            return chosen.first;
        }
        if (isDeclared() || !dialect.hasShortForms()) {
            return declared;
        }
        return dialect.hasFieldNotations() ? guesses().first() : guesses().firstInDefinitions();
    }

    /** Returns the readings that only a target or a type can call for. */
    public List<Meaning> seconds() {
        return chosen != null ? chosen.seconds : guesses().seconds();
    }

    /** Returns the units that it stands for as a spelling, in any case: one, or several that systems contest. */
    public List<Unit<?>> candidates() {
        if (chosen != null && chosen.first != null) {
            return List.of(chosen.first.unit());
        }
        return declared != null
                ? List.of(declared.unit())
                : contested ? vocabulary.index.declared(spelling) : guesses().candidates();
    }

    /** Returns why there is no first reading. */
    public UnitException refusal(Dialect dialect) {
        if (chosen != null) {
            return chosen.refusal.get();
        }
        if (contested) {
            return vocabulary.index.contest(spelling);
        }
        UnitException absent = vocabulary.absent.refusal(spelling);
        if (absent != null) {
            return absent;
        }
        return dialect.hasShortForms()
                ? guesses().refusal()
                : Refusal.deferred(ErrorKind.UNKNOWN_UNIT, () -> Suggestions.unknown(spelling, vocabulary.index));
    }
}
