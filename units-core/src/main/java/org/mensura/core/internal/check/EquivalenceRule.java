package org.mensura.core.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.platform.Portable;
import org.mensura.core.internal.reference.ReferenceUnits;

/** One rule by which a quantity of one dimension stands for one of another. */
public record EquivalenceRule(Mode mode, Unit<?> left, Unit<?> right) {
    public enum Mode {
        PROPORTIONAL,
        INVERSE,
        AS_ONE,
        WEIGHT,
        RECIPROCAL,
        /** The left unit is a ratio such as a density, which may multiply or divide once, and chains with others. */
        SUBSTANCE
    }

    /** The target is the source, or its reciprocal, times one of the factor. */
    public record Link(Unit<?> factor, boolean reciprocal) {}

    public static final Map<String, List<EquivalenceRule>> BUILT_IN = builtIn();

    private static Map<String, List<EquivalenceRule>> builtIn() {
        ExactNumber c = ReferenceUnits.SPEED_OF_LIGHT.scale();
        ExactNumber h = ReferenceUnits.PLANCK_CONSTANT.scale();
        Unit<?> metre = ReferenceUnits.OF_LENGTH;
        Unit<?> hertz = ReferenceUnits.OF_FREQUENCY;
        Unit<?> joule = ReferenceUnits.OF_ENERGY;
        Unit<?> perMetre = ReferenceUnits.OF_WAVENUMBER;
        Map<String, List<EquivalenceRule>> rules = new LinkedHashMap<>();
        rules.put("cycles", List.of(new EquivalenceRule(Mode.AS_ONE, ReferenceUnits.REVOLUTION, Unit.ONE)));
        rules.put("radians", List.of(new EquivalenceRule(Mode.AS_ONE, ReferenceUnits.OF_ANGLE, Unit.ONE)));
        rules.put("reciprocal", List.of(new EquivalenceRule(Mode.RECIPROCAL, Unit.ONE, Unit.ONE)));
        rules.put(
                "spectral",
                List.of(
                        new EquivalenceRule(Mode.INVERSE, metre, hertz.times(c)),
                        new EquivalenceRule(Mode.INVERSE, metre, perMetre),
                        new EquivalenceRule(Mode.INVERSE, metre, joule.times(h.times(c))),
                        new EquivalenceRule(Mode.PROPORTIONAL, hertz, joule.times(h)),
                        new EquivalenceRule(Mode.PROPORTIONAL, perMetre, hertz.times(c)),
                        new EquivalenceRule(Mode.PROPORTIONAL, perMetre, joule.times(h.times(c)))));
        rules.put("gravity", List.of(new EquivalenceRule(Mode.WEIGHT, ReferenceUnits.STANDARD_GRAVITY, Unit.ONE)));
        return Collections.unmodifiableMap(rules);
    }

    static List<String> namesLinking(Unit<?> from, Unit<?> to) {
        return BUILT_IN.keySet().stream()
                .filter(name -> link(requireNonNull(BUILT_IN.get(name)), from, to) != null)
                .collect(Portable.toList());
    }

    /** Returns the link that the rules give, or null. Two that disagree are an {@code ambiguous} error. */
    public static @Nullable Link link(List<EquivalenceRule> rules, Unit<?> from, Unit<?> to) {
        if (from.dimension().equals(to.dimension())) {
            SubstanceChains.refuseRatioOfTwo(rules, from, to);
            return null;
        }
        Unit<?> chained = SubstanceChains.factor(rules, from, to);
        Link found = chained == null ? null : new Link(chained, false);
        for (EquivalenceRule rule : rules) {
            Link link = rule.mode == Mode.SUBSTANCE ? null : rule.link(from, to);
            if (link != null
                    && found != null
                    && (link.reciprocal != found.reciprocal
                            || !link.factor.scale().equals(found.factor.scale()))) {
                throw new UnitException(
                                ErrorKind.AMBIGUOUS, "two equivalences convert " + from + " to " + to + " differently")
                        .withHint("give only one of them");
            }
            found = link == null ? found : link;
        }
        return found;
    }

    private @Nullable Link link(Unit<?> from, Unit<?> to) {
        Dimension gap = to.dimension().dividedBy(from.dimension());
        if (mode == Mode.RECIPROCAL) {
            return to.dimension().equals(from.dimension().pow(-1)) ? new Link(Unit.ONE, true) : null;
        }
        if (mode == Mode.AS_ONE || mode == Mode.WEIGHT) {
            Map.Entry<String, Rational> base =
                    left.dimension().exponents().entrySet().iterator().next();
            Rational power =
                    gap.exponents().getOrDefault(base.getKey(), Rational.ZERO).dividedBy(base.getValue());
            boolean applies = mode == Mode.AS_ONE
                    || (power.abs().equals(Rational.ONE)
                            && from.dimension().exponents().containsKey("mass"));
            return applies && left.dimension().pow(power).equals(gap) ? new Link(left.pow(power), false) : null;
        }
        boolean forward = Compatibility.holds(from, left) && Compatibility.holds(to, right);
        if (!forward && !(Compatibility.holds(from, right) && Compatibility.holds(to, left))) {
            return null;
        }
        return mode == Mode.INVERSE
                ? new Link(left.times(right), true)
                : new Link(forward ? right.dividedBy(left) : left.dividedBy(right), false);
    }
}
