package org.mensura.tests.core;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mensura.api.Dimension;
import org.mensura.api.PointScale;
import org.mensura.api.Prefix;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Measure;
import org.mensura.core.Point;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityColumn;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Typed;
import org.mensura.core.TypedQuantity;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.Force;
import org.mensura.core.quantity.ForceVector;
import org.mensura.core.quantity.Gain;
import org.mensura.core.quantity.PowerLevel;
import org.mensura.parser.UnitParser;
import org.mensura.si.SI;
import org.mensura.tests.Fixtures;

/** Takes random operations through every number type, and holds each to one model. */
class EveryPathTest {
    // Strict, since a second reading would answer what the model refuses.
    private static final UnitParser PARSER = Fixtures.PARSER.strict();

    private static final List<Unit<?>> UNITS = Fixtures.REGISTRY.units();
    private static final List<Unit<?>> SPECIAL = UNITS.stream()
            .filter(unit -> unit instanceof PointScale
                    || unit.isDifference()
                    || unit.kind().isPresent()
                    || unit.dimension().equals(Dimension.GAIN))
            .toList();
    private static final List<Unit<?>> SCALES =
            UNITS.stream().filter(PointScale.class::isInstance).toList();
    private static final Map<Dimension, List<Unit<?>>> BY_DIMENSION =
            UNITS.stream().collect(Collectors.groupingBy(Unit::dimension));
    private static final List<QuantitySpec<?>> TYPES = rootTypes();

    private static List<QuantitySpec<?>> rootTypes() {
        try {
            List<QuantitySpec<?>> specs = new ArrayList<>();
            for (Class<?> type : Fixtures.generated(Typed.class)) {
                specs.add(Fixtures.specOf(type));
            }
            return specs.stream().filter(spec -> spec.parent().isEmpty()).toList();
        } catch (Exception unreadable) {
            throw new AssertionError(unreadable);
        }
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Eighths are the same number as a double, as a fraction and as text. */
    private static Quantity sample(Unit<?> unit, Random random) {
        Prefix prefix = pick(Fixtures.REGISTRY.prefixes(), random);
        boolean prefixed = unit.prefixPolicy().permits(prefix)
                && Math.abs(Math.log10(prefix.factor().toDouble())) < 7;
        Unit<?> named = prefixed ? unit.withPrefix(prefix) : unit;
        boolean compound = !(unit instanceof PointScale) && random.nextInt(4) == 0;
        return Quantity.of(
                (1 + random.nextInt(80)) / 8.0, compound ? named.times(SI.HOUR).dividedBy(SI.MINUTE) : named);
    }

    @Property(seed = "31", tries = 30_000)
    void allAgreeWithTheModel(@ForAll Random random) {
        Quantity left = sample(pick(pick(List.of(UNITS, SPECIAL, SCALES), random), random), random);
        List<Unit<?>> alike = BY_DIMENSION.get(left.dimension());
        List<Unit<?>> special = alike.stream().filter(SPECIAL::contains).toList();
        Quantity right = sample(
                pick(
                        pick(
                                List.of(
                                        alike,
                                        alike,
                                        special.isEmpty() ? alike : special,
                                        UNITS,
                                        BY_DIMENSION.get(Dimension.GAIN)),
                                random),
                        random),
                random);
        Model.Operation operation = pick(List.of(Model.Operation.values()), random);
        if (operation == Model.Operation.CONVERT
                && right.unit() instanceof PointScale<?> scale
                && scale.slope() % 10 == 0
                && left.dimension().equals(right.dimension())
                && !Double.isFinite(scale.fromBase(
                        Model.reference(left).doubleValue() / scale.scale().toDouble()))) {
            return;
        }
        // Thousands of decibels leave the range of a double.
        boolean gain = Model.isLevel(left.unit()) || Model.isLevel(right.unit());
        if (!gain
                || Stream.of(left, right)
                        .allMatch(side -> !side.dimension().equals(Dimension.GAIN)
                                || Model.reference(side).doubleValue() < 1000)) {
            check(operation, left, right);
        }
    }

    private static void check(Model.Operation operation, Quantity left, Quantity right) {
        Model model = Model.of(operation, left, right);
        String name = left + " " + operation.sign + " " + right;
        Quantity untyped = agree(name, model, () -> untyped(operation, left, right));
        boolean product = operation == Model.Operation.TIMES || operation == Model.Operation.DIVIDED_BY;
        Map<String, Supplier<Quantity>> paths = new LinkedHashMap<>();
        // Text shows a difference that is asked for on a scale in that scale's steps, where a number would be refused.
        if (operation != Model.Operation.CONVERT || !Model.isDifference(left.unit())) {
            paths.put(
                    "text",
                    () -> PARSER.evaluate("(" + left + ") " + operation.sign + " "
                                    + (operation == Model.Operation.CONVERT ? right.unit() : "(" + right + ")"))
                            .toQuantity());
        }
        if (operation != Model.Operation.MINUS
                || left.unit() instanceof PointScale == right.unit() instanceof PointScale) {
            paths.put(
                    "uncertain",
                    () -> measured(
                            operation,
                            Measure.of(Uncertain.of(left.value(), 0), left.unit()),
                            Measure.of(Uncertain.of(right.value(), 0), right.unit())));
            if (isRational(left.unit()) && isRational(right.unit())) {
                paths.put("fraction", () -> measured(operation, exact(left), exact(right)));
            }
        }
        if (!product) {
            addTyped(operation, left, right, paths);
        }
        paths.forEach((path, result) -> {
            Quantity found = agree(path + ": " + name, model, result);
            // An exact product cancels nothing, so that nothing is rounded, and text names a coherent one.
            if (found != null
                    && (!product
                            || (path.equals("text")
                                    && !found.unit().isNamed()
                                    && !left.dimension().equals(Dimension.NONE)
                                    && !right.dimension().equals(Dimension.NONE)))) {
                assertEquals(untyped.unit(), found.unit(), path + ": " + name);
            }
        });
    }

    private static Quantity agree(String name, Model model, Supplier<Quantity> path) {
        if (model.error() != null) {
            assertEquals(
                    model.error(),
                    assertThrows(UnitException.class, path::get, name).kind(),
                    name);
            return null;
        }
        Quantity found = assertDoesNotThrow(path::get, name);
        assertEquals(
                List.of(model.dimension(), model.point()),
                List.of(found.dimension(), found.unit() instanceof PointScale),
                name);
        assertEquals(model.reference().doubleValue(), Model.reference(found).doubleValue(), model.size() * 1e-12, name);
        return found;
    }

    private static boolean isRational(Unit<?> unit) {
        return unit.scale().isRational()
                && !(unit instanceof PointScale<?> scale && scale.shape() != PointScale.Shape.OFFSET);
    }

    private static Measure<Rational, ?> exact(Quantity quantity) {
        return Measure.of(Rational.of(new BigDecimal(quantity.value())), quantity.unit());
    }

    private static Quantity untyped(Model.Operation operation, Quantity left, Quantity right) {
        return switch (operation) {
            case PLUS -> left.plus(right);
            case MINUS -> left.minus(right);
            case TIMES -> left.times(right);
            case DIVIDED_BY -> left.dividedBy(right);
            case CONVERT -> left.to(right.unit());
        };
    }

    private static Quantity measured(Model.Operation operation, Measure left, Measure right) {
        return (switch (operation) {
                    case PLUS -> left.plus(right);
                    case MINUS -> left.unit() instanceof PointScale ? left.differenceFrom(right) : left.minus(right);
                    case TIMES -> left.times(right);
                    case DIVIDED_BY -> left.dividedBy(right);
                    case CONVERT -> left.as(right.unit());
                })
                .toQuantity();
    }

    /** Returns a quantity as the first type that takes it, of a family; or null. */
    private static Object typed(Quantity quantity, Class<?> family) {
        for (QuantitySpec<?> spec : TYPES) {
            try {
                Object value = spec.dimension().equals(quantity.dimension()) ? quantity.as(spec) : null;
                boolean ownKind = Model.kindOf(quantity.unit()).isEmpty()
                        || Model.kindOf(quantity.unit())
                                .equals(spec.referenceUnit().kind());
                if (family.isInstance(value)
                        && ownKind
                        && ((AnyQuantity) value).unit().equals(quantity.unit())) {
                    return value;
                }
            } catch (UnitException ofAnotherType) {
                continue;
            }
        }
        return null;
    }

    /** Adds the paths that would compile. */
    private static void addTyped(
            Model.Operation operation, Quantity left, Quantity right, Map<String, Supplier<Quantity>> paths) {
        boolean plus = operation == Model.Operation.PLUS;
        boolean convert = operation == Model.Operation.CONVERT;
        if (typed(left, TypedQuantity.class) instanceof TypedQuantity a
                && typed(right, TypedQuantity.class) instanceof TypedQuantity b
                && a.getClass() == b.getClass()) {
            paths.put("typed", () -> (convert ? a.to(b.unit()) : plus ? a.plus(b) : a.minus(b)).toQuantity());
            QuantityColumn x = QuantityColumn.of(a.spec(), a.unit(), a.value());
            QuantityColumn y = QuantityColumn.of(b.spec(), b.unit(), b.value());
            paths.put(
                    "column",
                    () -> ((QuantityColumn) (convert ? x.to(b.unit()) : plus ? x.plus(y) : x.minus(y)))
                            .get(0)
                            .toQuantity());
            if (a instanceof Force first && b instanceof Force second && !convert) {
                ForceVector u = ForceVector.of(first.value(), 0, 0, first.unit());
                ForceVector v = ForceVector.of(second.value(), 0, 0, second.unit());
                paths.put("vector", () -> (plus ? u.plus(v) : u.minus(v)).x().toQuantity());
            }
        }
        if (left.unit() instanceof PointScale
                && typed(left, Point.class) instanceof Point a
                && left.dimension().equals(right.dimension())) {
            if (right.unit() instanceof PointScale scale && typed(right, Point.class) instanceof Point b && !plus) {
                paths.put("point", () -> (convert ? a.to(scale) : a.minus(b)).toQuantity());
            } else if (typed(right, TypedQuantity.class) instanceof TypedQuantity b && !convert) {
                paths.put("point", () -> (plus ? a.plus(b) : a.minus(b)).toQuantity());
            }
        }
        if (Model.isLevel(left.unit()) && typed(left, PowerLevel.class) instanceof PowerLevel a && !convert) {
            if (typed(right, Gain.class) instanceof Gain gain) {
                paths.put("level", () -> (plus ? a.plus(gain) : a.minus(gain)).toQuantity());
            } else if (Model.isLevel(right.unit()) && typed(right, PowerLevel.class) instanceof PowerLevel b && !plus) {
                paths.put("level", () -> a.minus(b).toQuantity());
            }
        }
    }
}
