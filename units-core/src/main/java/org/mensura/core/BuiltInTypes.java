package org.mensura.core;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.check.Denomination;
import org.mensura.core.internal.check.ElectricalPowers;
import org.mensura.core.internal.platform.Portable;
import org.mensura.core.internal.reference.QuantityNames;
import org.mensura.core.internal.reference.TypeIndex;

/** Lists the generated types, and finds the one that a unit stands for. */
final class BuiltInTypes {
    private static final Map<String, Unit<?>> REFERENCES = QuantityNames.referenceUnits();
    private static final Set<String> SECONDARY = QuantityNames.secondary();
    private static final BoundedCache<Optional<QuantitySpec<?>>> FOUND = new BoundedCache<>(256);

    /** The dimensions above and below the line of a unit, with nothing cancelled: L/km is not written as m² is. */
    private record Layout(Map<Dimension, Rational> above, Map<Dimension, Rational> below) {
        static Layout of(Unit<?> dividend, Unit<?> divisor) {
            Layout layout = new Layout(new HashMap<>(), new HashMap<>());
            dividend.factors().forEach((factor, power) -> layout.add(factor.dimension(), power));
            divisor.factors().forEach((factor, power) -> layout.add(factor.dimension(), power.negated()));
            return layout;
        }

        // A litre counts as three lengths, so that it is written as a cubic metre is.
        private void add(Dimension dimension, Rational power) {
            Map<String, Rational> bases = dimension.exponents();
            if (bases.size() == 1) {
                bases.forEach((base, exponent) -> count(Dimension.base(base), power.times(exponent)));
            } else if (!bases.isEmpty()) {
                count(dimension, power);
            }
        }

        boolean cancels() {
            return !Collections.disjoint(above.keySet(), below.keySet());
        }

        private void count(Dimension dimension, Rational power) {
            (power.signum() > 0 ? above : below).merge(dimension, power.abs(), Rational::plus);
        }
    }

    private BuiltInTypes() {}

    @SuppressWarnings("unchecked") // Every generated type is one.
    static List<Class<? extends Typed<?>>> classes() {
        return REFERENCES.keySet().stream()
                .map(BuiltInTypes::spec)
                .<Class<? extends Typed<?>>>map(spec -> (Class<? extends Typed<?>>) classOf(spec))
                .collect(Portable.toList());
    }

    /** Returns the type with a name such as "volume flow", or null. */
    static @Nullable QuantitySpec<?> named(String name) {
        String joined = name.replace(" ", "");
        for (String className : REFERENCES.keySet()) {
            if (className.equalsIgnoreCase(joined) && spec(className).name().equals(name)) {
                return spec(className);
            }
        }
        return null;
    }

    private static QuantitySpec<?> spec(String className) {
        return (QuantitySpec<?>) requireNonNull(TypeIndex.get().spec(className));
    }

    private static Class<?> classOf(QuantitySpec<?> spec) {
        return requireNonNull(spec.create(0, spec.referenceUnit())).getClass();
    }

    static Optional<QuantitySpec<?>> standingFor(Unit<?> unit) {
        Optional<QuantitySpec<?>> found = FOUND.get(unit, unit, 0);
        if (found == null) {
            List<QuantitySpec<?>> types = narrowed(holding(unit), unit);
            found = types.size() == 1 ? Optional.of(types.get(0)) : Optional.empty();
            FOUND.put(unit, unit, 0, found);
        }
        return found;
    }

    /** Returns the types with no parent that hold a unit: readings for a scale, and otherwise amounts. */
    private static List<QuantitySpec<?>> holding(Unit<?> unit) {
        Dimension dimension = Denomination.inDollars(unit.dimension());
        return REFERENCES.entrySet().stream()
                .filter(type -> type.getValue().dimension().equals(dimension))
                .<QuantitySpec<?>>map(type -> spec(type.getKey()))
                .filter(spec -> spec.root().equals(spec)
                        && spec.isOfPoints() == unit instanceof PointScale
                        && spec.holds(unit)
                        && !ElectricalPowers.claimsMore(spec.referenceUnit(), unit))
                .collect(Portable.toList());
    }

    private static List<QuantitySpec<?>> narrowed(List<QuantitySpec<?>> types, Unit<?> unit) {
        if (unit instanceof PointScale) {
            return preferring(types, spec -> unit.kind().equals(Optional.of(spec.name())));
        }
        if (unit.dimension().equals(Dimension.TEMPERATURE) && !unit.isDifference()) {
            // Kelvins measure a temperature as often as a difference.
            return List.of();
        }
        List<QuantitySpec<?>> ofKinds =
                those(types, spec -> spec.referenceUnit().kind().isPresent());
        if (!ofKinds.isEmpty()) {
            return ofKinds.size() == 1 ? ofKinds : List.of();
        }
        return preferring(
                writtenAlike(types, unit),
                spec -> !SECONDARY.contains(requireNonNull(TypeIndex.nameOf(classOf(spec)))));
    }

    /** Keeps the types whose own unit this is a multiple of, or else those whose equation it follows. */
    private static List<QuantitySpec<?>> writtenAlike(List<QuantitySpec<?>> types, Unit<?> unit) {
        Unit<?> written = unit;
        for (Optional<Unit<?>> named = soleFactor(unit); named.isPresent(); ) {
            Unit<?> stem = named.get();
            List<QuantitySpec<?>> own =
                    those(types, spec -> spec.referenceUnit().equals(stem));
            if (!own.isEmpty()) {
                return own;
            }
            written = stem.definition().orElse(stem);
            named = stem.definition().flatMap(BuiltInTypes::soleFactor);
        }
        Layout layout = Layout.of(written, Unit.ONE);
        List<QuantitySpec<?>> alike = those(types, spec -> layoutOf(spec).equals(layout));
        if (alike.isEmpty() && types.size() > 1 && !unit.isNamed() && layout.cancels()) {
            // L/ha has the dimension of a length, but nobody means one by it.
            return List.of();
        }
        // A type with a named unit is written in that, so mol/s is a molar flow and not a catalytic activity.
        return alike.isEmpty()
                ? preferring(types, spec -> spec.referenceUnit().isNamed())
                : preferring(alike, spec -> !spec.referenceUnit().isNamed());
    }

    private static Optional<Unit<?>> soleFactor(Unit<?> unit) {
        Map<Unit<?>, Rational> factors = unit.factors();
        return factors.size() == 1 && factors.containsValue(Rational.ONE)
                ? Optional.of(factors.keySet().iterator().next())
                : Optional.empty();
    }

    private static Layout layoutOf(QuantitySpec<?> spec) {
        String[] operands = spec.equation().orElse("").split(" / ", -1);
        return operands.length == 2
                ? Layout.of(referenceOf(operands[0]), referenceOf(operands[1]))
                : Layout.of(spec.referenceUnit(), Unit.ONE);
    }

    /** Takes an operand of an equation: a type in words, or 1. */
    private static Unit<?> referenceOf(String words) {
        String name = words.replace(" ", "");
        return REFERENCES.entrySet().stream()
                .filter(type -> type.getKey().equalsIgnoreCase(name))
                .<Unit<?>>map(Map.Entry::getValue)
                .findFirst()
                .orElse(Unit.ONE);
    }

    private static List<QuantitySpec<?>> those(List<QuantitySpec<?>> types, Predicate<QuantitySpec<?>> test) {
        return types.stream().filter(test).collect(Portable.toList());
    }

    private static List<QuantitySpec<?>> preferring(List<QuantitySpec<?>> types, Predicate<QuantitySpec<?>> test) {
        List<QuantitySpec<?>> preferred = those(types, test);
        return preferred.isEmpty() ? types : preferred;
    }
}
