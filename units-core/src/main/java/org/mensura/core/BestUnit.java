package org.mensura.core;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.PointScale;
import org.mensura.api.Prefix;
import org.mensura.api.PrefixPolicy;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.platform.Portable;

/** Picks the unit in which an amount reads best: the largest that leaves it at least one. */
final class BestUnit {
    private static final BoundedCache<Ladder> BY_PREFIX = new BoundedCache<>(64);

    private BestUnit() {}

    static Quantity among(List<Unit<?>> candidates, Quantity quantity) {
        if (quantity.value() == 0 || !Double.isFinite(quantity.value())) {
            return candidates.contains(quantity.unit()) ? quantity : quantity.to(candidates.get(0));
        }
        List<Quantity> options = candidates.stream().map(quantity::to).collect(Portable.toList());
        Comparator<Quantity> bySize = Comparator.comparingDouble(option -> Math.abs(option.value()));
        return options.stream()
                .filter(option -> Math.abs(option.value()) >= 1)
                .min(bySize)
                .orElseGet(() -> Collections.max(options, bySize));
    }

    /** Returns the unit with each prefix on its first factor, so km/s and mm² as well as km; or none if it has no such. */
    static List<Unit<?>> prefixedForms(Unit<?> unit, List<Prefix> prefixes, @Nullable Boolean binaryBytes) {
        Map.Entry<Unit<?>, Rational> lead = unit.factors().entrySet().stream()
                .filter(factor -> factor.getValue().signum() > 0)
                .findFirst()
                .orElse(null);
        if (lead == null || unit instanceof PointScale) {
            return List.of();
        }
        Unit<?> stem = lead.getKey().withoutPrefix();
        Unit<?> rest = unit.dividedBy(lead.getKey().pow(lead.getValue()));
        boolean binaryByDefault = stem.prefixPolicy() == PrefixPolicy.DATA
                && stem.dimension().equals(Dimension.INFORMATION)
                && lead.getKey().prefix().map(Prefix::isBinary).orElse(unit.isNamed());
        boolean binary = binaryBytes != null ? binaryBytes : binaryByDefault;
        return Stream.<Unit<?>>concat(
                        Stream.of(stem),
                        prefixes.stream()
                                .filter(prefix -> stem.prefixPolicy().permits(prefix)
                                        && (binary ? prefix.isBinary() : isPowerOfThousand(prefix.factor())))
                                .map(stem::withPrefix))
                .<Unit<?>>map(form -> form.pow(lead.getValue()).times(rest))
                .collect(Portable.toList());
    }

    /** Takes whether bytes get binary prefixes, or null if they keep the kind that they have. */
    static Ladder ofPrefixes(Unit<?> unit, @Nullable Boolean binaryBytes) {
        int variant = binaryBytes == null ? 0 : binaryBytes ? 1 : 2;
        Ladder ladder = BY_PREFIX.get(unit, unit, variant);
        if (ladder == null) {
            List<Unit<?>> forms = prefixedForms(unit, UnitProfile.Own.PROFILE.registry.prefixes(), binaryBytes);
            ladder = new Ladder(forms.isEmpty() ? List.of(unit) : forms);
            BY_PREFIX.put(unit, unit, variant, ladder);
        }
        return ladder;
    }

    static boolean hasBytes(Unit<?> unit) {
        return unit.factors().entrySet().stream()
                .anyMatch(factor -> factor.getValue().signum() > 0
                        && factor.getKey().withoutPrefix().prefixPolicy() == PrefixPolicy.DATA);
    }

    static boolean isPowerOfThousand(Rational factor) {
        return factor.toString().matches("(1/)?1(000)+");
    }
}
