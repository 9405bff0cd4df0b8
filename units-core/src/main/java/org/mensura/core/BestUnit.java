package org.mensura.core;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mensura.api.Dimension;
import org.mensura.api.PointScale;
import org.mensura.api.Prefix;
import org.mensura.api.PrefixPolicy;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.platform.Portable;

/** Picks the unit in which an amount reads best: the largest that leaves it at least one. */
final class BestUnit {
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
    static List<Unit<?>> prefixedForms(Unit<?> unit, List<Prefix> prefixes) {
        Map.Entry<Unit<?>, Rational> lead = unit.factors().entrySet().stream()
                .filter(factor -> factor.getValue().signum() > 0)
                .findFirst()
                .orElse(null);
        if (lead == null || unit instanceof PointScale) {
            return List.of();
        }
        Unit<?> stem = lead.getKey().withoutPrefix();
        Unit<?> rest = unit.dividedBy(lead.getKey().pow(lead.getValue()));
        boolean binary = stem.prefixPolicy() == PrefixPolicy.DATA
                && stem.dimension().equals(Dimension.INFORMATION)
                && lead.getKey().prefix().map(Prefix::isBinary).orElse(unit.isNamed());
        return Stream.<Unit<?>>concat(
                        Stream.of(stem),
                        prefixes.stream()
                                .filter(prefix -> stem.prefixPolicy().permits(prefix)
                                        && (binary ? prefix.isBinary() : isPowerOfThousand(prefix.factor())))
                                .map(stem::withPrefix))
                .<Unit<?>>map(form -> form.pow(lead.getValue()).times(rest))
                .collect(Portable.toList());
    }

    private static boolean isPowerOfThousand(Rational factor) {
        return factor.toString().matches("(1/)?1(000)+");
    }
}
