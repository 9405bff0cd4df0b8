package org.mensura.benchmarks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.Quantity;
import org.mensura.core.UnitRegistry;

/** Counts how often a conversion gives the double nearest to the exact result. */
final class NearestDouble {
    private static final int TRIALS = 1_000_000;

    private NearestDouble() {}

    // At an exact tie, either neighbour is nearest.
    private static boolean isNearest(double result, Rational exact) {
        return Rational.of(new BigDecimal(result))
                .minus(exact)
                .abs()
                .equals(Rational.of(new BigDecimal(exact.toDouble()))
                        .minus(exact)
                        .abs());
    }

    static String measure() {
        List<List<Unit<?>>> groups = List.copyOf(UnitRegistry.load().units().stream()
                .filter(unit -> !(unit instanceof PointScale) && unit.scale().isRational())
                .collect(Collectors.groupingBy(
                        unit -> unit.dimension() + " " + unit.kind(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() >= 10)
                .toList());
        Random random = new Random(1);
        int ours = 0;
        int twoSteps = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            List<Unit<?>> group = groups.get(random.nextInt(groups.size()));
            Unit<?> from = group.get(random.nextInt(group.size()));
            Unit<?> to = group.get(random.nextInt(group.size()));
            double value = random.nextDouble() * Math.pow(10, random.nextInt(9) - 3);
            Rational exact = Rational.of(new BigDecimal(value))
                    .times(from.scale().dividedBy(to.scale()).toRational());
            ours += isNearest(Quantity.of(value, from).in(to), exact) ? 1 : 0;
            twoSteps += isNearest(value * from.scale().toDouble() / to.scale().toDouble(), exact) ? 1 : 0;
        }
        return String.format(
                Locale.ROOT,
                "Nearest double in %,d random conversions: Mensura %.3f%%, doubles through the base unit %.1f%%.",
                TRIALS,
                100.0 * ours / TRIALS,
                100.0 * twoSteps / TRIALS);
    }
}
