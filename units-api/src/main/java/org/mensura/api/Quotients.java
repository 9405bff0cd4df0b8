package org.mensura.api;

import org.jspecify.annotations.Nullable;

/** Makes the units of {@link Unit#per}, and remembers a fixed number of them so that a loop allocates nothing. */
final class Quotients {
    private record Entry(Unit<?> dividend, Unit<?> divisor, Unit<?> quotient) {
        @SuppressWarnings("ReferenceEquality") // Equal units can differ in their plurals.
        boolean isOf(Unit<?> above, Unit<?> below) {
            return dividend == above && divisor == below;
        }
    }

    private static final int SLOTS = 512;
    // Each pair has two slots, the newer entry first. Entries are immutable, so threads may race to fill one.
    private static final @Nullable Entry[] RECENT = new Entry[SLOTS];

    private Quotients() {}

    static Unit<?> of(Unit<?> dividend, Unit<?> divisor) {
        int slot = (dividend.hashCode() * 62 + divisor.hashCode() * 2) & (RECENT.length - 2);
        Entry entry = RECENT[slot];
        return entry != null && entry.isOf(dividend, divisor) ? entry.quotient : find(dividend, divisor, slot);
    }

    private static Unit<?> find(Unit<?> dividend, Unit<?> divisor, int slot) {
        Entry older = RECENT[slot + 1];
        if (older != null && older.isOf(dividend, divisor)) {
            return older.quotient;
        }
        Unit<?> quotient = stepOf(dividend).dividedBy(stepOf(divisor));
        RECENT[slot + 1] = RECENT[slot];
        RECENT[slot] = new Entry(dividend, divisor, quotient);
        return quotient;
    }

    private static Unit<?> stepOf(Unit<?> unit) {
        return unit instanceof PointScale<?> scale && scale.slope() == 1 ? scale.base() : unit;
    }
}
