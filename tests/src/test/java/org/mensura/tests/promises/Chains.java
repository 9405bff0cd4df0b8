package org.mensura.tests.promises;

import static org.mensura.tests.Fixtures.PARSER;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.mensura.api.Dimension;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityArray;
import org.mensura.core.QuantityColumn;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Typed;
import org.mensura.core.TypedQuantity;
import org.mensura.core.Uncertain;
import org.mensura.tests.Fixtures;

/** Seeded values of every type, made by chains of public calls. */
@SuppressWarnings({"unchecked", "rawtypes"})
final class Chains {
    /** A measure or a column, with the type that its variable would declare. */
    record Declared<V>(V value, Class<?> type) {}

    private static final double[] EDGES = {
        0,
        -0.0,
        1,
        -1,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.MIN_VALUE,
        Double.MAX_VALUE,
        1e21,
        1e-7,
        1500,
        10,
        100
    };
    /** Compounds that a type accepts, though no system names them. */
    private static final List<String> COMPOUNDS = List.of(
            "kVA",
            "MVA",
            "kvar",
            "kVAh",
            "kvarh",
            "kWh",
            "kJ",
            "kVA·h",
            "V·A",
            "kVA/m²",
            "kvar/kg",
            "kVAh/kg",
            "kVAh/km",
            "EUR/kWh",
            "EUR/kVAh",
            "JPY/h",
            "GBP/kg",
            "CHF/L",
            "INR/m²",
            "EUR/km",
            "N·m",
            "lbf·ft",
            "J/kg",
            "Gy/h",
            "Sv/h",
            "kWh/100km",
            "mg/kg",
            "%/s",
            "[3 ft]",
            "[1/7 h]",
            "Δ°F/min",
            "kW·h/d",
            "(kft)³",
            "(kyd)²",
            "°/s",
            "Malaysian_ringgit");

    private static final List<Method> LAWS = new ArrayList<>();

    static final Chains SEEDED = new Chains();

    final Map<Class<?>, List<Object>> byType = new LinkedHashMap<>();
    final List<Quantity> quantities = new ArrayList<>();
    final List<Declared<Measure<?, ?>>> measures = new ArrayList<>();
    final List<Declared<QuantityColumn<?>>> columns = new ArrayList<>();

    private final Random random = new Random(26);
    private final Map<Dimension, List<Class<?>>> typesByDimension = new HashMap<>();

    private Chains() {
        try {
            start();
            for (int round = 0; round < 2; round++) {
                LAWS.forEach(this::call);
                byType.keySet().stream().filter(Typed.class::isAssignableFrom).forEach(this::goOn);
            }
        } catch (Exception failure) {
            throw new AssertionError(failure);
        }
    }

    private void start() throws Exception {
        List<Unit<?>> units = Stream.concat(
                        Fixtures.REGISTRY.units().stream(), COMPOUNDS.stream().map(PARSER::parseUnit))
                .toList();
        for (Class<?> type : Fixtures.generated(Typed.class)) {
            QuantitySpec<?> spec = Fixtures.specOf(type);
            typesByDimension
                    .computeIfAbsent(spec.dimension(), key -> new ArrayList<>())
                    .add(type);
            byType.put(
                    type,
                    new ArrayList<>(
                            List.of(Quantity.of(number(), spec.referenceUnit()).as(spec))));
            List<Unit<?>> fitting = units.stream()
                    .filter(unit -> unit.dimension().equals(spec.dimension())
                            || (unit.dimension() + "" + spec.dimension()).matches(".*currency.*currency.*"))
                    .toList();
            for (Unit<?> unit : fitting) {
                if (!unit.isNamed()
                        || unit instanceof PointScale
                        || unit.symbol().matches("(?i).*va.*")
                        || random.nextInt(fitting.size()) < 8) {
                    keep(() -> Quantity.of(number(), unit).as(spec));
                }
            }
        }
        for (Class<?> type : Fixtures.generated(QuantityArray.class)) {
            byType.put(type, new ArrayList<>());
            Class<?> element = Class.forName(type.getName().replaceFirst("(Vector|Tensor)$", ""));
            for (int i = 0; i < 4; i++) {
                Unit<?> unit = pick(element).unit();
                keep(() -> type.getName().endsWith("Vector")
                        ? type.getMethod("of", double.class, double.class, double.class, Unit.class)
                                .invoke(null, number(), number(), number(), unit)
                        : type.getMethod("of", double[][].class, Unit.class)
                                .invoke(null, new double[][] {numbers(3), numbers(3), numbers(3)}, unit));
            }
        }
        // Every method of a generated class that takes only generated classes: its laws, sums and factories.
        byType.keySet().stream()
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers())
                        && !method.isBridge()
                        && byType.containsKey(method.getReturnType())
                        && Stream.of(method.getParameterTypes())
                                .allMatch(type -> type == double.class || byType.containsKey(type)))
                .sorted(Comparator.comparing(Method::toString))
                .forEach(LAWS::add);
    }

    private void call(Method law) {
        keep(() -> law.invoke(
                any(byType.get(law.getDeclaringClass())),
                Stream.of(law.getParameterTypes())
                        .map(type -> type == double.class ? number() : any(byType.get(type)))
                        .toArray()));
    }

    /** Takes values of a type through the calls that all types share. */
    private void goOn(Class<?> type) {
        Typed value = pick(type);
        QuantitySpec spec = value.spec();
        Quantity product = value.toQuantity();
        Typed other = pick(any(typesByDimension.values().stream()
                .map(types -> types.get(0))
                .sorted(Comparator.comparing(Class::getName))
                .toList()));
        keep(value::simplified);
        keep(() -> product.times((AnyQuantity) other));
        keep(() -> product.dividedBy((AnyQuantity) other).pow(random.nextInt(7) - 3));
        keep(() -> product.sqrt());
        keep(() -> product.times((AnyQuantity) other)
                .dividedBy((AnyQuantity) pick(other.getClass()))
                .as(spec));
        keep(() -> Fixtures.REGISTRY.toBestPrefix(value).as(spec));
        keep(() -> Fixtures.REGISTRY.toBestUnit(value, "si").as(spec));
        for (Class<?> sibling : typesByDimension.get(spec.dimension())) {
            keep(() -> PARSER.parse(pick(sibling).toString(), spec));
        }
        if (value instanceof TypedQuantity amount) {
            keep(() -> amount.roundedTo(pick(type).unit(), 2, RoundingMode.DOWN));
            keep(() -> amount.to(
                    spec.unit(pick(any(typesByDimension.get(spec.dimension()))).unit())));
            keep(() -> amount.to(amount.unit().times(1 + random.nextInt(50))));
            int size = random.nextInt(40) == 0 ? 1000 : random.nextInt(5);
            columns.add(new Declared<>(QuantityColumn.of(spec, amount.unit(), numbers(size)), type));
        }
        addMeasures(type, spec);
    }

    private void addMeasures(Class<?> type, QuantitySpec spec) {
        List<Callable<Measure>> starts = List.of(
                () -> Measure.of(
                        Rational.of(random.nextInt(2000) - 500, 1 + random.nextInt(40)),
                        pick(type).unit()),
                () -> Measure.of(
                        BigDecimal.valueOf(random.nextInt(2000) - 500, random.nextInt(12) - 3),
                        pick(type).unit()),
                () -> Measure.of(
                        random.nextLong() >> random.nextInt(64), pick(type).unit()),
                () -> Measure.of(
                        Uncertain.of(number(), Math.abs(number())), pick(type).unit()));
        for (Callable<Measure> start : starts) {
            List<Callable<Measure>> steps = List.of(
                    () -> start.call().as(spec),
                    () -> start.call().as(spec).to(pick(type).unit(), MathContext.DECIMAL64),
                    () -> start.call().as(spec).plus(start.call()),
                    () -> start.call()
                            .times(start.call())
                            .dividedBy(start.call(), MathContext.DECIMAL32)
                            .as(spec));
            for (Callable<Measure> step : List.of(steps.get(0), any(steps))) {
                if (unlessRefused(step) instanceof Measure<?, ?> measure) {
                    measures.add(new Declared<>(measure, type));
                }
            }
        }
    }

    private void keep(Callable<Object> call) {
        Object made = unlessRefused(call);
        if (made instanceof Quantity quantity) {
            quantities.add(quantity);
        } else if (made != null) {
            byType.get(made.getClass()).add(made);
        }
    }

    private static Object unlessRefused(Callable<?> call) {
        try {
            return call.call();
        } catch (Exception failure) {
            if ((failure instanceof InvocationTargetException ? failure.getCause() : failure)
                    instanceof UnitException) {
                return null;
            }
            throw new AssertionError(failure);
        }
    }

    private Typed pick(Class<?> type) {
        return (Typed) any(byType.get(type));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private double number() {
        return switch (random.nextInt(6)) {
            case 0 -> EDGES[random.nextInt(EDGES.length)];
            case 1 -> Double.longBitsToDouble(random.nextLong());
            case 2 -> random.nextGaussian();
            default -> (random.nextInt(20_000) - 5000) / 100.0;
        };
    }

    private double[] numbers(int count) {
        return DoubleStream.generate(this::number).limit(count).toArray();
    }

    Stream<Object> typed() {
        return byType.values().stream().flatMap(List::stream);
    }

    Stream<Object> all() {
        return Stream.of(
                        typed(),
                        quantities.stream(),
                        quantities.stream().map(Quantity::unit),
                        measures.stream().map(Declared::value),
                        columns.stream().map(Declared::value))
                .flatMap(values -> values);
    }
}
