package org.mensura.icu;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Equivalence;
import org.mensura.core.MixedUnit;
import org.mensura.core.Quantity;
import org.mensura.core.Reading;
import org.mensura.core.Typed;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.check.Denomination;
import org.mensura.core.internal.reference.QuantityNames;
import org.mensura.core.quantity.ApparentEnergy;
import org.mensura.core.quantity.ApparentPower;
import org.mensura.core.quantity.FuelConsumption;
import org.mensura.core.quantity.FuelEconomy;
import org.mensura.core.quantity.ReactiveEnergy;
import org.mensura.core.quantity.ReactivePower;
import org.mensura.core.quantity.TemperatureDifference;
import org.mensura.si.SI;

/** Asks ICU which units a region uses for an amount. The numbers are then ours. */
final class Preferences {
    /** An amount in the region's units, of which there are several if they are mixed. ICU's unit is null where it chose none. */
    record Choice(
            Quantity amount, List<Unit<?>> units, @Nullable MeasureUnit theirs) {
        List<Quantity> parts() {
            return units.size() == 1 || !Double.isFinite(amount.value()) ? List.of(amount) : mixed().split(amount);
        }

        MixedUnit<?> mixed() {
            MixedUnit<?> mixed = MixedUnit.of(units.get(0));
            for (Unit<?> smaller : units.subList(1, units.size())) {
                mixed = mixed.and(smaller);
            }
            return mixed;
        }
    }

    private static final Unit<?> CONSUMPTION = SI.LITRE_PER_100_KILOMETRES;

    // One unit of each quantity that CLDR has preferences for.
    private static final List<Unit<?>> INPUTS = List.of(
            SI.METRE,
            SI.SQUARE_METRE,
            SI.CUBIC_METRE,
            SI.KILOGRAM,
            SI.SECOND,
            SI.METRE_PER_SECOND,
            SI.JOULE,
            SI.WATT,
            SI.PASCAL,
            SI.NEWTON,
            SI.KELVIN,
            SI.KILOGRAM_PER_CUBIC_METRE,
            SI.MILLIMOLE_PER_LITRE);

    private static final List<Unit<?>> NOT_REAL = List.of(SI.VOLT_AMPERE, SI.VAR, SI.VOLT_AMPERE_HOUR, SI.VAR_HOUR);

    private static final int LONGEST_USAGE = 64;

    private final BoundedCache<LocalizedNumberFormatter> choosers = new BoundedCache<>(64);
    private final ULocale locale;
    private final IcuBridge bridge;

    Preferences(ULocale locale, IcuBridge bridge) {
        this.locale = locale;
        this.bridge = bridge;
    }

    Choice choose(AnyQuantity given, String usage) {
        if (usage.equals("blood-glucose") && given.unit().dimension().equals(SI.MILLIGRAM_PER_DECILITRE.dimension())) {
            return choose(Quantity.of(given.toQuantity().in(SI.MILLIGRAM_PER_DECILITRE), bridge.glucose()), usage);
        }
        Quantity quantity = given.toQuantity();
        Unit<?> input = inputFor(given, usage);
        if (input == null) {
            Quantity plain = quantity.unit() instanceof PointScale ? quantity : quantity.to(coherent(given));
            return new Choice(plain, List.of(plain.unit()), null);
        }
        // Zero and infinity are each other's reciprocals, and ICU takes neither for a size.
        double size = quantity.to(input, Equivalence.RECIPROCAL).value();
        MeasureUnit theirs = chooser(input, known(usage))
                .format(Double.isFinite(size) && (size != 0 || !input.equals(CONSUMPTION)) ? size : Float.MAX_VALUE)
                .getOutputUnit();
        List<Unit<?>> units = bridge.partsOf(theirs).stream()
                .<Unit<?>>map(unit -> unit.equals(SI.MILLIGRAM_PER_DECILITRE) ? bridge.glucose() : unit)
                .toList();
        if (units.get(0) instanceof PointScale<?> scale
                && (given instanceof TemperatureDifference || given.unit().isDifference())) {
            return new Choice(quantity.to(scale.base()), List.of(scale.base()), null);
        }
        return new Choice(quantity.to(units.get(0), Equivalence.RECIPROCAL), units, theirs);
    }

    // ICU reads its data again for each new formatter, which takes a millisecond.
    private LocalizedNumberFormatter chooser(Unit<?> input, String usage) {
        LocalizedNumberFormatter chooser = choosers.get(input, usage, 0);
        if (chooser == null) {
            chooser = NumberFormatter.withLocale(locale)
                    .unit(bridge.toIcu(input).orElseThrow())
                    .usage(usage);
            choosers.put(input, usage, 0, chooser);
        }
        return chooser;
    }

    /** Returns a usage that ICU takes and a cache can hold. CLDR has none that is empty or long. */
    static String known(String usage) {
        return usage.isEmpty() || usage.length() > LONGEST_USAGE ? "default" : usage;
    }

    private static @Nullable Unit<?> inputFor(AnyQuantity given, String usage) {
        Unit<?> unit = given.unit();
        Dimension dimension = unit.dimension();
        boolean fuel = usage.equals("vehicle-fuel")
                || given instanceof FuelConsumption
                || given instanceof FuelEconomy
                || (given instanceof Quantity && isVolumeAndLength(unit));
        if (fuel
                && (dimension.equals(CONSUMPTION.dimension())
                        || dimension.equals(CONSUMPTION.dimension().pow(-1)))) {
            return CONSUMPTION;
        }
        // CLDR keeps months and years apart from days.
        if (dimension.equals(Dimension.TIME)
                && (usage.equals("person-age")
                        || unit.scale().toDouble() * 13 > SI.JULIAN_YEAR.scale().toDouble())) {
            return SI.JULIAN_YEAR;
        }
        // A gauge pressure is no pressure, nor a torque an energy, though CLDR has no way to tell.
        if ((unit instanceof PointScale || given instanceof Reading) && !dimension.equals(Dimension.TEMPERATURE)) {
            return null;
        }
        Optional<String> kind = unit.kind()
                .or(() -> given instanceof Typed<?> typed
                        ? typed.spec().referenceUnit().kind()
                        : Optional.empty());
        boolean electrical = given instanceof ApparentPower
                || given instanceof ReactivePower
                || given instanceof ApparentEnergy
                || given instanceof ReactiveEnergy
                || unit.factors().keySet().stream().map(Unit::withoutPrefix).anyMatch(NOT_REAL::contains);
        return INPUTS.stream()
                .filter(input -> !electrical
                        && input.dimension().equals(dimension)
                        && (kind.isEmpty() || unit instanceof PointScale || kind.equals(input.kind())))
                .findFirst()
                .orElse(null);
    }

    private static boolean isVolumeAndLength(Unit<?> unit) {
        Unit<?> parts = unit.isNamed() ? unit.definition().orElse(unit) : unit;
        return parts.factors().size() == 2
                && parts.factors().keySet().stream()
                        .anyMatch(factor -> factor.dimension().equals(SI.LITRE.dimension()));
    }

    private static Unit<?> coherent(AnyQuantity given) {
        Unit<?> unit = given.unit();
        if (Denomination.involvesMoney(unit.dimension()) || given instanceof Reading) {
            return unit;
        }
        if (given instanceof Typed<?> typed) {
            return typed.spec().referenceUnit();
        }
        Unit<?> product = Unit.ONE;
        for (Map.Entry<Unit<?>, Rational> factor : unit.factors().entrySet()) {
            Unit<?> stem = factor.getKey().withoutPrefix();
            Unit<?> own = stem.scale().equals(ExactNumber.ONE)
                    ? stem
                    : QuantityNames.referenceUnits().values().stream()
                            .filter(reference -> reference.dimension().equals(stem.dimension())
                                    && (stem.kind().isEmpty() || stem.kind().equals(reference.kind())))
                            .findFirst()
                            .orElse(factor.getKey());
            product = product.times(own.pow(factor.getValue()));
        }
        return product;
    }
}
