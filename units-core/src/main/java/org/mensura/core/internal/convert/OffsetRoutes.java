package org.mensura.core.internal.convert;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;

/**
 * The conversions from offset scales such as °C, in a table that is quicker to look in than the general cache. It knows
 * units by their identity. An offset conversion holds only numbers, and its units hold no foreign code.
 */
final class OffsetRoutes {
    /** A conversion and its units in one object, which saves a load. A null target is the reference unit. */
    private static final class Route extends OffsetConversion {
        final Unit<?> from;
        final @Nullable Unit<?> to;

        Route(Unit<?> from, @Nullable Unit<?> to, OffsetConversion conversion) {
            super(conversion);
            this.from = from;
            this.to = to;
        }
    }

    private static final int SLOTS = 512;
    private static final int MISSES_A_REPLACEMENT = 8;

    // Routes are immutable, so threads may race to fill a slot.
    private static final @Nullable Route[] ROUTES = new Route[SLOTS];

    private OffsetRoutes() {}

    @SuppressWarnings("ReferenceEquality") // An equal unit finds its conversion in the general cache.
    static @Nullable OffsetConversion find(Unit<?> from, @Nullable Unit<?> to) {
        Route route = ROUTES[slotOf(from, to)];
        return route != null && route.from == from && route.to == to ? route : null;
    }

    /** Returns the conversion. A slot that is taken changes hands only now and then, or two users would fight over it. */
    static Conversion keep(Unit<?> from, @Nullable Unit<?> to, Conversion conversion) {
        int slot = slotOf(from, to);
        if (conversion instanceof OffsetConversion offset
                && (ROUTES[slot] == null || ThreadLocalRandom.current().nextInt(MISSES_A_REPLACEMENT) == 0)) {
            ROUTES[slot] = new Route(from, to, offset);
        }
        return conversion;
    }

    private static int slotOf(Unit<?> from, @Nullable Unit<?> to) {
        return (from.hashCode() * 9 + (to == null ? 0 : to.hashCode())) & (ROUTES.length - 1);
    }
}
