package org.mensura.parser.internal.field;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.FieldWord;
import org.mensura.api.UnitException;
import org.mensura.core.Quantity;
import org.mensura.core.Range;
import org.mensura.parser.internal.arithmetic.Value;

/** An amount with what belongs to it: a hedge, a bound, a count, further parts or another end. It is built in steps. */
final class Term {
    final int from;
    int to;

    /** Its last amount that has a unit: the size of 6 x 20 cl, the upper end of 7-8 oz. */
    Amount size;

    /** What it comes to, unless it is a range. */
    Value value;

    @Nullable
    Range<Quantity> range;

    FieldWord.@Nullable Role bound;

    /** Why it is not what the reader asks for, or null if it is. */
    @Nullable
    UnitException misfit;

    boolean approximate;

    /** Whether it is several times its size. */
    boolean multiplied;

    /** The pieces within it that are no part of it. */
    final BitSet labels = new BitSet();

    final Set<String> notes = new LinkedHashSet<>();

    Term(int from, Amount amount) {
        this.from = from;
        this.size = amount;
        this.value = amount.value();
        take(amount);
    }

    /** Goes on to an amount, which becomes its size. */
    void take(Amount amount) {
        size = amount;
        value = amount.value();
        misfit = amount.misfit();
        to = Math.max(to, amount.to());
        labels.or(amount.labels());
        notes.addAll(amount.answer().notes());
    }

    boolean isBare() {
        return size.bare();
    }

    /** Whether it is one amount, and no range or bound. */
    boolean isSingle() {
        return range == null && bound == null;
    }

    /** Whether another term has its dimension, as that was read or as it would be with no type. */
    boolean mayBeLike(Term other) {
        Value otherwise = other.size.otherwise();
        return dimension().equals(other.dimension())
                || (otherwise != null && dimension().equals(otherwise.unit().dimension()));
    }

    Dimension dimension() {
        return value.unit().dimension();
    }
}
