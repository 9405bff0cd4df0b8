package org.mensura.icu;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberFormatter.UnitWidth;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Correlated;
import org.mensura.core.Measure;
import org.mensura.core.MixedUnit;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityFormat;
import org.mensura.core.Uncertain;
import org.mensura.core.UnitProfile;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.check.Denomination;
import org.mensura.core.internal.number.Decimals;

/**
 * Writes quantities in a locale, with its plurals, digits and direction. A unit that CLDR lacks is written as our symbol,
 * after the locale's number. It is immutable and thread-safe. Get one from {@link LocalUnits}.
 *
 * <p>With no rounding set, a value is its shortest decimal. Rounding takes halves away from zero.
 */
public final class LocalFormat {
    private static final int UNITS_KEPT = 128;
    // In place of a number of decimals: a double has none of its own to keep.
    private static final int OF_DOUBLE = -1;
    private static final int MOST_DECIMALS = 999;
    private static final Pattern PART = Pattern.compile("-?\\d[\\d.]*(e[-+]?\\d+)?");

    private final ULocale locale;
    private final UnitWidth width;
    private final IcuBridge bridge;
    private final @Nullable Precision precision;
    // Rounds as this does, and so settles the digits of mixed and uncertain amounts.
    private final QuantityFormat rounding;
    private final Preferences preferences;
    private final BoundedCache<LocalizedNumberFormatter> roundersByUsage = new BoundedCache<>(UNITS_KEPT);
    private final BoundedCache<UnitPattern> patterns = new BoundedCache<>(UNITS_KEPT);

    LocalFormat(ULocale locale, UnitWidth width, IcuBridge bridge, Preferences preferences) {
        this(locale, width, bridge, preferences, null, QuantityFormat.symbols());
    }

    private LocalFormat(
            ULocale locale,
            UnitWidth width,
            IcuBridge bridge,
            Preferences preferences,
            @Nullable Precision precision,
            QuantityFormat rounding) {
        this.locale = locale;
        this.width = width;
        this.bridge = bridge;
        this.precision = precision;
        this.rounding = rounding;
        this.preferences = preferences;
    }

    /**
     * Returns a copy that writes exactly this many decimals.
     *
     * @throws IllegalArgumentException if that is negative, or more than ICU writes
     */
    public LocalFormat withDecimals(int decimals) {
        return new LocalFormat(
                locale, width, bridge, preferences, Precision.fixedFraction(decimals), rounding.withDecimals(decimals));
    }

    /**
     * Returns a copy that writes at most this many significant digits.
     *
     * @throws IllegalArgumentException if that is not positive, or more than ICU writes
     */
    public LocalFormat withSignificantDigits(int count) {
        return new LocalFormat(
                locale,
                width,
                bridge,
                preferences,
                Precision.maxSignificantDigits(count),
                rounding.withSignificantDigits(count));
    }

    private LocalizedNumberFormatter numbers() {
        return NumberFormatter.withLocale(locale)
                .roundingMode(RoundingMode.HALF_UP)
                .sign(NumberFormatter.SignDisplay.NEGATIVE);
    }

    /** Returns the pattern of a unit, which with no rounding set writes at least this many decimals. */
    private UnitPattern pattern(Unit<?> unit, int decimals) {
        UnitPattern pattern = patterns.get(unit, unit, decimals);
        if (pattern == null) {
            pattern = UnitPattern.of(unit, numbers().precision(precisionOf(unit, decimals)), widthFor(unit), bridge);
            patterns.put(unit, unit, decimals, pattern);
        }
        return pattern;
    }

    /** A symbol that people here read as another unit is spelled out: the German "gr" is a gram, though CLDR's is a grain. */
    private UnitWidth widthFor(Unit<?> unit) {
        if (width == UnitWidth.FULL_NAME || Denomination.involvesMoney(unit.dimension())) {
            return width;
        }
        EverydaySpellings everyday = new EverydaySpellings(locale, bridge.registry());
        for (Unit<?> factor : unit.factors().keySet()) {
            String symbol = UnitPattern.of(factor, numbers(), width, bridge).withoutNumber();
            Unit<?> read = everyday.unitOfWord(symbol);
            if (read != null
                    && read.dimension().equals(factor.dimension())
                    && !read.scale().equals(factor.scale())) {
                return UnitWidth.FULL_NAME;
            }
        }
        return width;
    }

    private Precision precisionOf(Unit<?> unit, int decimals) {
        if (precision != null) {
            return precision;
        }
        Unit<?> money = UnitPattern.currencyOf(unit);
        int ofCurrency = money == null ? -1 : Denomination.decimalsOf(money);
        if (decimals == OF_DOUBLE && unit.equals(money) && ofCurrency >= 0) {
            return Precision.fixedFraction(ofCurrency);
        }
        int least = Math.max(decimals, ofCurrency);
        return least <= 0 ? Precision.unlimited() : Precision.minFraction(least);
    }

    /** Returns a unit's name or symbol with no number, as for a pick-list: {@code Kilometer}. */
    public String format(Unit<?> unit) {
        MeasureUnit theirs = bridge.toIcu(unit).orElse(null);
        if (theirs instanceof Currency money) {
            return width == UnitWidth.FULL_NAME ? money.getDisplayName(locale.toLocale()) : money.getSymbol(locale);
        }
        UnitPattern pattern = pattern(unit, 0);
        // Only the units that CLDR lists have a name of their own. It builds the others round a number.
        if (width == UnitWidth.FULL_NAME && theirs != null && theirs.getType() != null && pattern.whole() != null) {
            try {
                return MeasureFormat.getInstance(locale, MeasureFormat.FormatWidth.WIDE)
                        .getUnitDisplayName(theirs);
            } catch (MissingResourceException unnamed) {
                return pattern.withoutNumber();
            }
        }
        return pattern.withoutNumber();
    }

    /** Writes a value in a profile's units, rounded as the profile has it. */
    public String format(AnyQuantity quantity, UnitProfile profile) {
        List<Quantity> parts = profile.parts(quantity);
        if (parts.size() == 1) {
            return format(parts.get(0));
        }
        return inParts(
                parts.stream()
                        .map(part -> Decimals.shortest(part.value()).abs())
                        .toList(),
                parts.stream().anyMatch(Quantity::isNegative),
                parts.stream().<Unit<?>>map(Quantity::unit).toList());
    }

    /** Writes a quantity or a point in its own unit. A sum of money has its currency's decimals, and a price its own. */
    public String format(AnyQuantity quantity) {
        return pattern(quantity.unit(), OF_DOUBLE).format(quantity.value());
    }

    /** Writes a measure. A decimal keeps its scale, and an uncertainty gets two significant digits. */
    public String format(Measure<?, ?> measure) {
        Object value = measure.value() instanceof Correlated tracked ? tracked.toUncertain() : measure.value();
        if (value instanceof Uncertain number
                && Double.isFinite(number.value())
                && Double.isFinite(number.uncertainty())) {
            String[] rounded = rounding.format(Measure.of(number, Unit.ONE)).split(" ± ", 2);
            return pattern(measure.unit(), 0).format(new BigDecimal(rounded[0]), new BigDecimal(rounded[1]));
        }
        if (value instanceof BigDecimal decimal) {
            return pattern(measure.unit(), Math.max(0, Math.min(decimal.scale(), MOST_DECIMALS)))
                    .format(decimal);
        }
        if (value instanceof Uncertain number) {
            return Decimals.withUnit(
                    numbers().format(number.value()) + " ± " + numbers().format(number.uncertainty()),
                    measure.unit().symbol());
        }
        return pattern(measure.unit(), 0)
                .format(
                        value instanceof Long whole
                                ? whole
                                : value instanceof Rational exact
                                        ? new BigDecimal(rounding.format(Measure.of(exact, Unit.ONE)))
                                        : (Number) measure.toQuantity().value());
    }

    /**
     * Writes an amount in mixed units, such as {@code 5 ft, 11 in}. Rounding applies to the last part.
     *
     * @throws UnitException {@code dimension}, {@code kind} or {@code point} if the units do not measure it
     */
    public String format(AnyQuantity quantity, MixedUnit<?> mixed) {
        if (!Double.isFinite(quantity.value())) {
            return format(quantity.toQuantity().to(mixed.units().get(0)));
        }
        String text =
                rounding.format(Quantity.of(quantity.toQuantity().in(last(mixed)), plain(last(mixed))), plain(mixed));
        return inParts(
                PART.matcher(text)
                        .results()
                        .map(number -> new BigDecimal(number.group()).abs())
                        .toList(),
                text.startsWith("-"),
                mixed.units());
    }

    private String inParts(List<BigDecimal> sizes, boolean negative, List<? extends Unit<?>> units) {
        LocalFormat exact = precision == null ? this : new LocalFormat(locale, width, bridge, preferences);
        List<String> parts = new ArrayList<>();
        // The sign goes on the first part that is not zero, since there is no negative zero. Those before it may be
        // missing.
        for (int i = units.size() - sizes.size(); i < units.size(); i++) {
            BigDecimal size = sizes.get(i + sizes.size() - units.size());
            if (!negative || size.signum() != 0 || !parts.isEmpty()) {
                parts.add(exact.pattern(units.get(i), Math.max(0, size.scale()))
                        .format(negative && parts.isEmpty() ? size.negate() : size));
            }
        }
        return ListFormatter.getInstance(locale, ListFormatter.Type.UNITS, listWidth(width))
                .format(parts);
    }

    private static Unit<?> last(MixedUnit<?> mixed) {
        return mixed.units().get(mixed.units().size() - 1);
    }

    // Units of the same sizes whose symbols hold no digit, so that each number in the core's text is a part.
    private static MixedUnit<?> plain(MixedUnit<?> mixed) {
        MixedUnit<?> plain = MixedUnit.of(plain(mixed.units().get(0)));
        for (Unit<?> unit : mixed.units().subList(1, mixed.units().size())) {
            plain = plain.and(plain(unit));
        }
        return plain;
    }

    private static Unit<?> plain(Unit<?> unit) {
        return Unit.define("part", Dimension.NONE, unit.scale()).build();
    }

    static ListFormatter.Width listWidth(UnitWidth width) {
        return width == UnitWidth.FULL_NAME
                ? ListFormatter.Width.WIDE
                : width == UnitWidth.SHORT ? ListFormatter.Width.SHORT : ListFormatter.Width.NARROW;
    }

    /**
     * Writes an amount in the units that the region prefers for a usage such as {@code road}. With no rounding set, it is
     * rounded as CLDR has it for that usage.
     *
     * @throws org.mensura.api.UnitException {@code unknown-unit} if no system that is present has those units
     */
    public String format(AnyQuantity quantity, String usage) {
        Preferences.Choice choice = preferences.choose(quantity, usage);
        MeasureUnit theirs = choice.theirs();
        if (precision == null
                && theirs != null
                && Double.isFinite(choice.amount().value())
                && choice.amount().value() != 0) {
            // The number is already in the unit that ICU will choose again, so ICU only rounds it.
            return rounder(theirs, Preferences.known(usage))
                    .format(choice.amount().value())
                    .toString();
        }
        return choice.units().size() == 1 ? format(choice.amount()) : format(choice.amount(), choice.mixed());
    }

    private LocalizedNumberFormatter rounder(MeasureUnit unit, String usage) {
        LocalizedNumberFormatter rounder = roundersByUsage.get(unit.getIdentifier(), usage, 0);
        if (rounder == null) {
            rounder = numbers()
                    .unit(
                            unit.getComplexity() == MeasureUnit.Complexity.MIXED
                                    ? unit.splitToSingleUnits().get(0)
                                    : unit)
                    .usage(usage)
                    .unitWidth(width);
            roundersByUsage.put(unit.getIdentifier(), usage, 0, rounder);
        }
        return rounder;
    }
}
