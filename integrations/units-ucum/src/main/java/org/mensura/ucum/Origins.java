package org.mensura.ucum;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mensura.api.PointScale;
import org.mensura.api.Prefix;
import org.mensura.api.PrefixPolicy;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitBuilder;
import org.mensura.core.internal.text.UnitText;

/**
 * Remembers the code that a unit came from, where that is not the unit's usual code: {@code {RBC}/uL} and
 * {@code {WBC}/uL} give equal units. Each such code gets a unit object of its own, which is known here by its identity
 * for as long as anyone holds it.
 */
final class Origins {
    private static final class Key extends WeakReference<Unit<?>> {
        private final int hash;

        Key(Unit<?> unit, @Nullable ReferenceQueue<Unit<?>> queue) {
            super(unit, queue);
            hash = System.identityHashCode(unit);
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object object) {
            return this == object || (object instanceof Key other && get() != null && get() == other.get());
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    // An entry is made before its unit is seen by anyone, and never changes, so every Ucum can share these.
    private static final Map<Key, String> CODES = new ConcurrentHashMap<>();
    private static final ReferenceQueue<Unit<?>> DROPPED = new ReferenceQueue<>();

    private Origins() {}

    /** Returns a new unit that equals the given one and has this code. */
    static Unit<?> withCode(Unit<?> unit, String code, List<Prefix> prefixes) {
        for (Object dropped = DROPPED.poll(); dropped != null; dropped = DROPPED.poll()) {
            CODES.remove(dropped);
        }
        Unit<?> copy = unit.isNamed() ? copyOfNamed(unit, prefixes) : unit.times(1);
        CODES.put(new Key(copy, DROPPED), code);
        return copy;
    }

    static @Nullable String codeOf(Unit<?> unit) {
        return CODES.get(new Key(unit, null));
    }

    private static Unit<?> copyOfNamed(Unit<?> unit, List<Prefix> prefixes) {
        Prefix prefix = unit.prefix().orElse(null);
        if (prefix != null) {
            return copyOfNamed(unit.withoutPrefix(), prefixes).withPrefix(prefix);
        }
        if (unit instanceof PointScale<?> scale) {
            return scale.prefixPolicy() == PrefixPolicy.NONE
                    ? described(scale.named(unit.name()), unit, prefixes).build()
                    : described(scale.base().named(unit.name()), unit, prefixes)
                            .buildOffset(scale.origin(), unit.prefixPolicy());
        }
        UnitBuilder<?> builder = described(
                unit.definition()
                        .<UnitBuilder<?>>map(definition -> definition.named(unit.name()))
                        .orElseGet(() -> Unit.define(unit.name(), unit.dimension(), unit.scale())),
                unit,
                prefixes);
        return unit.prefixPolicy() == PrefixPolicy.NONE
                ? builder.build()
                : builder.buildPrefixable(unit.prefixPolicy());
    }

    private static UnitBuilder<?> described(UnitBuilder<?> builder, Unit<?> unit, List<Prefix> prefixes) {
        unit.kind().ifPresent(builder::kind);
        return (unit.isDifference() ? builder.difference() : builder)
                .plural(unit.plural())
                .symbol(unit.symbol())
                .aliases(unit.aliases().toArray(String[]::new))
                .otherNames(unit.otherNames().toArray(String[]::new))
                .source(unit.source())
                .bracketedBefore(IntStream.of(2, 3)
                        .filter(exponent -> UnitText.isBracketed(unit, Rational.of(exponent)))
                        .toArray())
                .spelledOutWith(prefixes.stream()
                        .filter(unit.prefixPolicy()::permits)
                        .filter(prefix -> !unit.withPrefix(prefix).symbol().equals(prefix.symbol() + unit.symbol()))
                        .map(Prefix::name)
                        .toArray(String[]::new));
    }
}
