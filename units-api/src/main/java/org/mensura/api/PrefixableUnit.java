package org.mensura.api;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A unit that takes prefixes. Methods such as {@code kilo} accept only these, so {@code kilo(MILE)} does not compile.
 *
 * @param <Q> the type of quantity measured
 */
public final class PrefixableUnit<Q> extends Unit<Q> {
    private static final long serialVersionUID = 1L;
    // Remembered so that kilo(METRE) in a loop allocates nothing. A unit is immutable, so threads may race for a slot.
    private transient @Nullable Unit<?> @Nullable [] forms;

    PrefixableUnit(Declaration declaration) {
        super(declaration);
    }

    @Override
    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // The same prefix is only a short cut.
    public Unit<Q> withPrefix(Prefix prefix) {
        @Nullable Unit<?>[] known = forms;
        Unit<?> form = known == null ? null : known[prefix.slot];
        return (Unit<Q>)
                (form != null && form.declaration != null && form.declaration.prefix == prefix
                        ? form
                        : find(prefix, form));
    }

    private Unit<?> find(Prefix prefix, @Nullable Unit<?> inSlot) {
        Prefix kept = inSlot == null ? null : requireNonNull(inSlot.declaration).prefix;
        // Equal prefixes may differ in their aliases, which ASCII text is written with.
        if (inSlot != null
                && prefix.equals(kept)
                && prefix.aliases().equals(requireNonNull(kept).aliases())) {
            return inSlot;
        }
        if (prefix.isUnnamed() && prefixPolicy().permits(prefix)) {
            return times(ExactNumber.of(prefix.factor()));
        }
        Unit<Q> form = new Unit<>(requireNonNull(declaration).prefixed(prefix, this));
        @Nullable Unit<?>[] known = forms;
        if (known == null) {
            known = new Unit<?>[Prefix.SLOTS];
            forms = known;
        }
        known[prefix.slot] = form;
        return form;
    }
}
