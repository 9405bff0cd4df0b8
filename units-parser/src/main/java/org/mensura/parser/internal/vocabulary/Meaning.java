package org.mensura.parser.internal.vocabulary;

import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.Unit;
import org.mensura.api.Usage;
import org.mensura.core.internal.law.Rules;

/**
 * One reading of a word.
 *
 * @param unit what it means; an exponent after the word applies to this alone
 * @param lead the symbols before that unit, where several were run together
 * @param label a label that was written onto it, as in {@code Vac}
 * @param within the dimension that the whole amount must have for this reading to hold
 * @param declared whether this is a first reading, which needs no note
 */
public record Meaning(
        Unit<?> unit,
        @Nullable Unit<?> lead,
        @Nullable Usage label,
        @Nullable Dimension within,
        boolean declared) {
    static Meaning declared(Unit<?> unit) {
        return new Meaning(unit, null, null, null, true);
    }

    public static Meaning second(Unit<?> unit) {
        return new Meaning(unit, null, null, null, false);
    }

    static Meaning of(Usage usage) {
        return new Meaning(usage.unit(), null, null, usage.wholeDimension().orElse(null), false);
    }

    public Unit<?> whole() {
        return lead == null ? unit : lead.times(Rules.withinCompound(unit));
    }

    /** Returns text such as {@code kn (knot)}. */
    @Override
    public String toString() {
        Unit<?> whole = whole();
        return whole.name().equals(whole.symbol()) ? whole.symbol() : whole.symbol() + " (" + whole.name() + ")";
    }
}
