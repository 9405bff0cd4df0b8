package org.mensura.jsr385;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.measure.UnitConverter;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitBuilder;
import org.mensura.api.UnitException;
import org.mensura.core.Converter;
import org.mensura.core.UnitRegistry;
import org.mensura.si.SI;

/** Turns their units into ours. A symbol only suggests a unit; the size always comes from their converter. */
final class Importer {
    static final Map<String, Unit<?>> BASE_UNITS = Map.of(
            "[L]",
            SI.METRE,
            "[M]",
            SI.KILOGRAM,
            "[T]",
            SI.SECOND,
            "[I]",
            SI.AMPERE,
            "[Θ]",
            SI.KELVIN,
            "[N]",
            SI.MOLE,
            "[J]",
            SI.CANDELA);
    private static final double ROUNDING = 1e-15;
    private final UnitRegistry registry;

    Importer(UnitRegistry registry) {
        this.registry = registry;
    }

    <Q extends javax.measure.Quantity<Q>> Unit<?> unit(javax.measure.Unit<Q> theirs) {
        javax.measure.Unit<Q> system = theirs.getSystemUnit();
        Unit<?> coherent = coherent(system);
        UnitConverter converter = theirs.getConverterTo(system);
        Unit<?> suggested = suggestion(theirs);
        if (suggested instanceof PointScale<?> known
                && known.shape() != PointScale.Shape.OFFSET
                && agrees(known, coherent, converter)) {
            return known;
        }
        BigDecimal origin = converted(converter, 0, theirs);
        BigDecimal step = converted(converter, 1, theirs).subtract(origin);
        double predicted = origin.add(step.multiply(BigDecimal.valueOf(100))).doubleValue();
        if (step.signum() == 0
                || !(Math.abs(converted(converter, 100, theirs).doubleValue() - predicted)
                        <= 1e-9 * Math.abs(predicted))) {
            throw notLinear(theirs);
        }
        if (origin.signum() != 0 || step.signum() < 0) {
            return scale(
                    theirs.toString(),
                    suggested,
                    coherent.times(Sizes.recover(step.abs())),
                    step.signum(),
                    Sizes.fraction(origin));
        }
        boolean fits = suggested != null
                && !(suggested instanceof PointScale)
                && suggested.dimension().equals(coherent.dimension())
                && Math.abs(suggested.scale().toDouble() / step.doubleValue() - 1) <= ROUNDING;
        return fits ? requireNonNull(suggested) : coherent.times(Sizes.recover(step));
    }

    /** Whether their converter gives what a level or a function scale of ours does, at readings across its usual span. */
    private static boolean agrees(PointScale<?> ours, Unit<?> coherent, UnitConverter theirs) {
        return ours.dimension().equals(coherent.dimension())
                && IntStream.of(1, 7, 30).allMatch(reading -> {
                    double expected = Converter.between(ours, coherent).convert(reading);
                    return Math.abs(theirs.convert((double) reading) / expected - 1) <= 1e-9;
                });
    }

    private Unit<?> scale(String symbol, @Nullable Unit<?> suggested, Unit<?> step, int slope, Rational origin) {
        for (Unit<?> unit : Stream.concat(Stream.ofNullable(suggested), registry.units().stream())
                .toList()) {
            if (unit instanceof PointScale<?> known
                    && known.slope() == slope
                    && known.origin().equals(origin)
                    && known.scale().equals(step.scale())
                    && known.dimension().equals(step.dimension())) {
                return known;
            }
        }
        // A symbol of its own, so that its text is never read back as another unit.
        UnitBuilder<?> builder = step.named("jsr385:" + symbol);
        return slope > 0 ? builder.buildOffset(origin) : builder.buildDescending(origin);
    }

    private static BigDecimal converted(UnitConverter converter, int value, Object unit) {
        Number result;
        try {
            result = converter.convert(BigDecimal.valueOf(value));
        } catch (IllegalArgumentException outsideDomain) {
            throw notLinear(unit);
        }
        if (!Double.isFinite(result.doubleValue())) {
            throw notLinear(unit);
        }
        return result.toString().matches("-?[\\d.]+(E[-+]?\\d+)?")
                ? new BigDecimal(result.toString())
                : BigDecimal.valueOf(result.doubleValue());
    }

    private static UnitException notLinear(Object unit) {
        return new UnitException(ErrorKind.POINT, "the unit " + unit + " is neither linear nor offset");
    }

    private @Nullable Unit<?> suggestion(javax.measure.Unit<?> theirs) {
        String[] symbols = theirs.toString().split("/", 2);
        Unit<?> above = find(symbols[0]);
        Unit<?> below = symbols.length == 1 ? null : find(symbols[1]);
        if (above != null && symbols.length == 1) {
            return above;
        }
        if (above != null && below != null && !(above instanceof PointScale) && !(below instanceof PointScale)) {
            return above.dividedBy(below);
        }
        Map<? extends javax.measure.Unit<?>, Integer> parts = theirs.getBaseUnits();
        if (parts == null || parts.containsKey(theirs)) {
            return null;
        }
        Unit<?> product = Unit.ONE;
        for (Map.Entry<? extends javax.measure.Unit<?>, Integer> part : parts.entrySet()) {
            Unit<?> factor = unit(part.getKey());
            product =
                    product.times((factor instanceof PointScale<?> scale ? scale.base() : factor).pow(part.getValue()));
        }
        return product;
    }

    private @Nullable Unit<?> find(String symbol) {
        try {
            return registry.find(symbol.replace('\u03BC', '\u00B5').replace('\u2126', '\u03A9'))
                    .orElse(null);
        } catch (UnitException contested) {
            return null;
        }
    }

    /** They count the radian as one, so its place is known only from symbols such as rad, sr and lm. */
    private Unit<?> coherent(javax.measure.Unit<?> system) {
        Unit<?> plain = fromDimension(system);
        Unit<?> suggested = suggestion(system);
        if (suggested == null
                || suggested instanceof PointScale
                || !suggested.scale().equals(ExactNumber.ONE)) {
            return system.getSymbol() == null || system.getSymbol().isEmpty() || !plain.equals(Unit.ONE)
                    ? plain
                    : unknown(system);
        }
        Set<String> extra =
                suggested.dimension().dividedBy(plain.dimension()).exponents().keySet();
        return Set.of("angle", "information").containsAll(extra) ? suggested : plain;
    }

    private static Unit<?> unknown(Object unit) {
        throw new UnitException(ErrorKind.UNKNOWN_UNIT, "the unit " + unit + " has no counterpart");
    }

    /** JSR 385 has no dimension of information. An application that makes one is known by its base unit's symbol. */
    private static void addBit(javax.measure.Unit<?> theirs, Map<String, Unit<?>> baseUnits) {
        Map<? extends javax.measure.Unit<?>, Integer> parts = theirs.getBaseUnits();
        for (javax.measure.Unit<?> part : parts == null ? Set.of(theirs) : parts.keySet()) {
            if (SI.BIT.symbol().equals(part.getSymbol())) {
                baseUnits.putIfAbsent(part.getDimension().toString(), SI.BIT);
            }
        }
    }

    private static Unit<?> fromDimension(javax.measure.Unit<?> theirs) {
        javax.measure.Dimension whole = theirs.getDimension();
        Map<? extends javax.measure.Dimension, Integer> bases =
                whole.getBaseDimensions() == null ? Map.of(whole, 1) : whole.getBaseDimensions();
        Map<String, Unit<?>> baseUnits = new HashMap<>(BASE_UNITS);
        addBit(theirs, baseUnits);
        javax.measure.Dimension rest = whole;
        Unit<?> product = Unit.ONE;
        for (Map.Entry<? extends javax.measure.Dimension, Integer> base : bases.entrySet()) {
            Unit<?> unit = baseUnits.get(base.getKey().toString());
            product = product.times((unit == null ? unknown(theirs) : unit).pow(base.getValue()));
            rest = rest.divide(base.getKey().pow(base.getValue()));
        }
        // Their API reports only whole exponents, so a root would be dropped unseen.
        return rest.equals(whole.divide(whole)) ? product : unknown(theirs);
    }
}
