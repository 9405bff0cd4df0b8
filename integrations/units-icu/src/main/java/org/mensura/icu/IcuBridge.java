package org.mensura.icu;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.util.Currency;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.MeasureUnit;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.api.UnitSystem;
import org.mensura.core.AnyQuantity;
import org.mensura.core.DiscoveryException;
import org.mensura.core.Quantity;
import org.mensura.core.UnitRegistry;
import org.mensura.core.internal.check.Denomination;
import org.mensura.parser.UnitParser;

/**
 * Converts between our units and quantities and ICU's. The value never changes, since only units of one size are paired.
 * It is thread-safe; make one and keep it.
 *
 * <pre>{@code
 * System.out.println(IcuBridge.load().toIcu(Length.of(6, FOOT)).getUnit().getIdentifier());    // foot
 * }</pre>
 */
public final class IcuBridge {
    private static final int HIGHEST_POWER = 15;

    private final UnitParser parser;
    private final Map<String, String> symbols = new LinkedHashMap<>();
    private final Map<Unit<?>, String> identifiers = new LinkedHashMap<>();

    private IcuBridge(UnitRegistry registry) {
        // The symbols are those of the built-in systems, whatever a user's definitions have taken over.
        parser = UnitParser.of(UnitRegistry.of(registry.systems().stream()
                        .filter(system -> !system.id().equals("user"))
                        .toArray(UnitSystem[]::new)))
                .strict();
        for (String line : lines("counterparts.txt")) {
            String[] pair = line.split(" ", 2);
            symbols.putIfAbsent(pair[0], pair[1]);
            // A unit whose system is absent is left out here, and names its module when it is asked for.
            parser.tryParse("1 " + pair[1]).ifPresent(one -> identifiers.putIfAbsent(one.unit(), pair[0]));
        }
    }

    UnitRegistry registry() {
        return parser.registry();
    }

    static List<String> lines(String resource) {
        try (InputStream in = requireNonNull(IcuBridge.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    /**
     * Returns a bridge to every system that is present.
     *
     * @throws DiscoveryException if there is no system, a provider fails, or two have one id
     */
    public static IcuBridge load() {
        return of(UnitRegistry.load());
    }

    /** Returns a bridge to a registry's systems. */
    public static IcuBridge of(UnitRegistry registry) {
        return new IcuBridge(requireNonNull(registry, "registry"));
    }

    /** Returns the amount of glucose that weighs a milligram, in a decilitre. */
    Unit<?> glucose() {
        return parser.parseUnit("mg_glucose/dL");
    }

    /** Returns our units that ICU has by name, each with its identifier. */
    Map<Unit<?>, String> paired() {
        return Collections.unmodifiableMap(identifiers);
    }

    /** Returns ICU's unit. There is none for a unit that CLDR lacks, such as psig or a difference of temperatures. */
    public Optional<MeasureUnit> toIcu(Unit<?> unit) {
        MeasureUnit named = named(unit);
        if (named != null
                || unit.isNamed()
                || unit.isDifference()
                || !unit.multiplier().equals(ExactNumber.ONE)) {
            return Optional.ofNullable(named);
        }
        MeasureUnit product = null;
        for (Map.Entry<Unit<?>, Rational> factor : unit.factors().entrySet()) {
            MeasureUnit part = named(asScale(factor.getKey()));
            double power = factor.getValue().toDouble();
            if (part == null
                    || part instanceof Currency
                    || !factor.getValue().isInteger()
                    || Math.abs(power) > HIGHEST_POWER
                    || part.getConstantDenominator() != 0) {
                return Optional.empty();
            }
            for (MeasureUnit single : part.splitToSingleUnits()) {
                MeasureUnit raised = single.withDimensionality(single.getDimensionality() * (int) power);
                product = product == null ? raised : product.product(raised);
            }
        }
        return Optional.ofNullable(product);
    }

    // Inside a compound unit both sides take a degree for a difference.
    private Unit<?> asScale(Unit<?> factor) {
        return !factor.isDifference()
                ? factor
                : identifiers.keySet().stream()
                        .filter(unit -> unit instanceof PointScale<?> scale
                                && scale.base().equals(factor))
                        .findFirst()
                        .orElse(factor);
    }

    private @Nullable MeasureUnit named(Unit<?> unit) {
        String code = currencyCode(unit);
        if (code != null) {
            return Currency.getInstance(code);
        }
        String whole = identifiers.get(unit);
        String stem = whole != null || unit instanceof PointScale ? null : identifiers.get(unit.withoutPrefix());
        try {
            return whole != null
                    ? MeasureUnit.forIdentifier(whole)
                    : stem == null
                            ? null
                            : MeasureUnit.forIdentifier(
                                    unit.prefix().orElseThrow().name().replace("deca", "deka") + stem);
        } catch (IllegalArgumentException unknownPrefix) {
            return null;
        }
    }

    static @Nullable String currencyCode(Unit<?> unit) {
        if (!unit.isNamed()
                || !Denomination.isMoney(unit.dimension())
                || !unit.scale().equals(ExactNumber.ONE)
                || !unit.source().equals("ISO 4217")) {
            return null;
        }
        String name = unit.dimension().toString();
        return unit.dimension().equals(Dimension.CURRENCY) ? "USD" : name.substring(name.indexOf(' ') + 1);
    }

    /**
     * Returns ICU's measure, in the same unit.
     *
     * @throws UnitException {@code unknown-unit} if CLDR lacks that unit
     */
    public Measure toIcu(AnyQuantity quantity) {
        MeasureUnit unit = toIcu(quantity.unit())
                .orElseThrow(() -> new UnitException(ErrorKind.UNKNOWN_UNIT, "CLDR has no unit for " + quantity.unit())
                        .withHint("convert it first"));
        return unit instanceof Currency money
                ? new com.ibm.icu.util.CurrencyAmount(quantity.value(), money)
                : new Measure(quantity.value(), unit);
    }

    /**
     * Returns our quantity. An amount in a mixed unit such as {@code foot-and-inch} counts in the first of them, as in ICU.
     *
     * @throws UnitException {@code unknown-unit} if no system that is present has its unit
     */
    public Quantity toMensura(Measure measure) {
        MeasureUnit unit = measure.getUnit();
        return Quantity.of(
                measure.getNumber().doubleValue(),
                unit instanceof Currency ? toMensura(unit) : partsOf(unit).get(0));
    }

    /** Returns the units of a mixed unit, or else the one unit. */
    List<Unit<?>> partsOf(MeasureUnit unit) {
        return (unit.getComplexity() == MeasureUnit.Complexity.MIXED ? unit.splitToSingleUnits() : List.of(unit))
                .stream().<Unit<?>>map(this::toMensura).toList();
    }

    /**
     * Returns our unit.
     *
     * @throws UnitException {@code unknown-unit} if it is mixed, or no system that is present has it
     */
    public Unit<?> toMensura(MeasureUnit unit) {
        if (unit instanceof Currency money) {
            return parser.registry().units().stream()
                    .filter(ours -> money.getCurrencyCode().equals(currencyCode(ours)))
                    .findFirst()
                    .orElseThrow(() -> unknown(money.getCurrencyCode())
                            .withHint("the currencies are in org.mensura:units-currency"));
        }
        String identifier = identifierOf(unit);
        if (symbols.containsKey(identifier)) {
            return parser.parseUnit(symbols.get(identifier));
        }
        if (unit.getComplexity() == MeasureUnit.Complexity.MIXED) {
            throw unknown(identifier);
        }
        List<MeasureUnit> singles = unit.splitToSingleUnits();
        boolean alone = singles.size() == 1 && singles.get(0).getDimensionality() == 1;
        Unit<?> product = Unit.ONE.dividedBy(
                unit.getComplexity() == MeasureUnit.Complexity.COMPOUND
                        ? Math.max(1, unit.getConstantDenominator())
                        : 1);
        for (MeasureUnit single : singles) {
            Unit<?> factor = single(single);
            if (alone && product.equals(Unit.ONE)) {
                return factor;
            }
            product = product.times(
                    (factor instanceof PointScale<?> scale ? scale.base() : factor).pow(single.getDimensionality()));
        }
        return product;
    }

    private static String identifierOf(MeasureUnit unit) {
        try {
            // The generic degree has an identifier that ICU cannot itself read.
            return MeasureUnit.forIdentifier(unit.getIdentifier()).getIdentifier();
        } catch (IllegalArgumentException none) {
            throw unknown(String.valueOf(unit.getSubtype()));
        }
    }

    private Unit<?> single(MeasureUnit single) {
        MeasureUnit.MeasurePrefix prefix = single.getPrefix();
        String identifier = single.withDimensionality(1)
                .withPrefix(MeasureUnit.MeasurePrefix.ONE)
                .getIdentifier();
        String symbol = symbols.get(identifier);
        if (symbol == null) {
            throw unknown(identifier);
        }
        Unit<?> stem = parser.parseUnit(symbol);
        Rational factor = Rational.of(prefix.getBase()).pow(prefix.getPower());
        return prefix.getPower() == 0
                ? stem
                : parser.registry().prefixes().stream()
                        .filter(ours -> ours.factor().equals(factor)
                                && stem.prefixPolicy().permits(ours))
                        .findFirst()
                        .<Unit<?>>map(stem::withPrefix)
                        .orElseGet(() -> stem.times(ExactNumber.of(factor)));
    }

    private static UnitException unknown(String identifier) {
        return new UnitException(ErrorKind.UNKNOWN_UNIT, "no one unit of ours is CLDR's " + identifier);
    }
}
