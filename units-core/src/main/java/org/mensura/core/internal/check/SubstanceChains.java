package org.mensura.core.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;

/**
 * Finds the ratios that take one dimension to another: a density and then a molar mass take litres to moles. Each ratio
 * multiplies or divides once. A unit that counts as one, such as an exchange rate, may join a chain.
 */
final class SubstanceChains {
    private static final int MOST_STEPS = 20_000;

    private final Unit<?> from;
    private final Unit<?> to;
    private final List<EquivalenceRule> unused = new ArrayList<>();
    private @Nullable Unit<?> found;
    private int steps;

    private SubstanceChains(Unit<?> from, Unit<?> to) {
        this.from = from;
        this.to = to;
    }

    /** Returns the unit that multiplies the source, or null if no chain with a substance in it reaches the target. */
    static @Nullable Unit<?> factor(List<EquivalenceRule> rules, Unit<?> from, Unit<?> to) {
        SubstanceChains search = new SubstanceChains(from, to);
        boolean hasSubstance = false;
        for (EquivalenceRule rule : rules) {
            hasSubstance |= rule.mode() == EquivalenceRule.Mode.SUBSTANCE;
            if (rule.mode() == EquivalenceRule.Mode.SUBSTANCE || rule.mode() == EquivalenceRule.Mode.AS_ONE) {
                search.unused.add(rule);
            }
        }
        if (hasSubstance) {
            search.extend(Unit.ONE, to.dimension().dividedBy(from.dimension()), false);
        }
        for (Unit<?> end : List.of(from, to)) {
            // 0 psig is no 10 m of water. A level or a pH has the zero of its quantity, and so does cross.
            if (search.found != null
                    && end instanceof PointScale<?> scale
                    && scale.shape() == PointScale.Shape.OFFSET) {
                Compatibility.requireAmount(end, "apply a ratio to");
            }
        }
        return search.found;
    }

    /** Refuses mL/L to g/kg where a density was given. The plain conversion would pass for one that had used it. */
    static void refuseRatioOfTwo(List<EquivalenceRule> rules, Unit<?> from, Unit<?> to) {
        if (!from.dimension().equals(Dimension.NONE) || from instanceof PointScale || to instanceof PointScale) {
            return;
        }
        Unit<?> part = numeratorOf(from);
        Unit<?> otherPart = numeratorOf(to);
        if (!part.dimension().equals(Dimension.NONE)
                && !otherPart.dimension().equals(Dimension.NONE)
                && factor(rules, part, otherPart) != null) {
            throw new UnitException(
                            ErrorKind.DIMENSION,
                            "cannot convert " + from + " to " + to + ": the part and the whole are two substances")
                    .withHint("convert each by its own ratio");
        }
    }

    private static Unit<?> numeratorOf(Unit<?> unit) {
        Unit<?> numerator = Unit.ONE;
        for (Map.Entry<Unit<?>, Rational> factor : unit.factors().entrySet()) {
            numerator = factor.getValue().signum() > 0
                    ? numerator.times(factor.getKey().pow(factor.getValue()))
                    : numerator;
        }
        return numerator;
    }

    /** Some ratio of the chain must supply the first base dimension that is missing, so only those are tried. */
    private void extend(Unit<?> chain, Dimension missing, boolean hasSubstance) {
        if (missing.equals(Dimension.NONE)) {
            if (hasSubstance) {
                accept(chain);
            }
            return;
        }
        if (++steps > MOST_STEPS) {
            throw new UnitException(ErrorKind.LIMIT, "there are too many ways to chain these substances")
                    .withHint("give only those that this conversion needs");
        }
        Map.Entry<String, Rational> base =
                missing.exponents().entrySet().iterator().next();
        for (int i = 0; i < unused.size(); i++) {
            EquivalenceRule rule = unused.get(i);
            int power = base.getValue().signum()
                    * rule.left()
                            .dimension()
                            .exponents()
                            .getOrDefault(base.getKey(), Rational.ZERO)
                            .signum();
            if (power != 0) {
                Unit<?> ratio = rule.left().pow(power);
                unused.remove(i);
                extend(
                        chain.times(ratio),
                        missing.dividedBy(ratio.dimension()),
                        hasSubstance || rule.mode() == EquivalenceRule.Mode.SUBSTANCE);
                unused.add(i, rule);
            }
        }
    }

    private void accept(Unit<?> chain) {
        if (found == null) {
            found = chain;
        } else if (!found.scale().equals(chain.scale())) {
            throw new UnitException(
                            ErrorKind.AMBIGUOUS,
                            "two chains of substances convert " + from + " to " + to + " differently")
                    .withHint("leave out a ratio that follows from the others, or that is of another substance");
        }
    }
}
