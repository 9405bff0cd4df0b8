package org.mensura.core;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Format;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.check.Compatibility;
import org.mensura.core.internal.convert.ExactConversion;
import org.mensura.core.internal.convert.WrittenValue;
import org.mensura.core.internal.number.Decimals;
import org.mensura.core.internal.number.WorkingNumber;
import org.mensura.core.internal.platform.Limits;
import org.mensura.core.internal.reference.ReferenceUnits;
import org.mensura.core.internal.text.Separators;
import org.mensura.core.internal.text.UnitText;

/**
 * Writes quantities for people. It is immutable, never looks at the default locale, and gives the same text on every
 * JDK. The parser reads back what it writes, given the same locale.
 *
 * <p>With no rounding set, a value is the shortest decimal that reads back as the same double. Rounding works on that
 * decimal, with halves away from zero.
 *
 * <pre>{@code
 * Speed speed = Speed.of(12.34, KILOMETRE_PER_HOUR);
 * System.out.println(QuantityFormat.names().withDecimals(1).format(speed));    // 12.3 kilometres per hour
 * }</pre>
 */
public final class QuantityFormat {
    private enum Style {
        SYMBOLS,
        ASCII,
        NAMES
    }

    private enum Rounding {
        NONE,
        DECIMALS,
        SIGNIFICANT,
        FRACTIONS
    }

    private final Style style;
    private final Rounding rounding;
    private final int digits;
    private final Separators separators;
    private final boolean grouping;

    private QuantityFormat(Style style, Rounding rounding, int digits, Separators separators, boolean grouping) {
        this.style = style;
        this.rounding = rounding;
        this.digits = digits;
        this.separators = separators;
        this.grouping = grouping;
    }

    /** Returns the format for {@code 9.8 m/s²}. */
    public static QuantityFormat symbols() {
        return new QuantityFormat(Style.SYMBOLS, Rounding.NONE, 0, Separators.PLAIN, false);
    }

    /** Returns the format for {@code 9.8 m/s^2}. */
    public static QuantityFormat ascii() {
        return new QuantityFormat(Style.ASCII, Rounding.NONE, 0, Separators.PLAIN, false);
    }

    /** Returns the format for {@code 9.8 metres per second squared}. */
    public static QuantityFormat names() {
        return new QuantityFormat(Style.NAMES, Rounding.NONE, 0, Separators.PLAIN, false);
    }

    /**
     * Returns a copy that writes exactly this many decimals.
     *
     * @throws IllegalArgumentException if the decimals are not from 0 to 1,000
     */
    public QuantityFormat withDecimals(int decimals) {
        return withRounding(Rounding.DECIMALS, decimals, 0);
    }

    /**
     * Returns a copy that writes at most this many significant digits.
     *
     * @throws IllegalArgumentException if the count is not from 1 to 1,000
     */
    public QuantityFormat withSignificantDigits(int count) {
        return withRounding(Rounding.SIGNIFICANT, count, 1);
    }

    /**
     * Returns a copy that writes exact measures in full, as {@code 5/18}, and does not round an uncertain one. The last
     * part of a mixed amount is written as in {@code 3 ft 3 3/8 in}.
     */
    public QuantityFormat withFractions() {
        return withRounding(Rounding.FRACTIONS, 0, 0);
    }

    private QuantityFormat withRounding(Rounding how, int count, int fewest) {
        if (count < fewest || count > Limits.SHOWN_DIGITS) {
            throw new IllegalArgumentException(
                    "the number of digits must be from " + fewest + " to " + Limits.SHOWN_DIGITS + ", not " + count);
        }
        return new QuantityFormat(style, how, count, separators, grouping);
    }

    /** Returns a copy that uses a locale's separators. */
    public QuantityFormat withLocale(Locale locale) {
        return new QuantityFormat(style, rounding, digits, Separators.of(locale), grouping);
    }

    /** Returns a copy that groups thousands: with the locale's separator, or with a space if it has none set. */
    public QuantityFormat withGrouping() {
        return new QuantityFormat(style, rounding, digits, separators, true);
    }

    /**
     * Returns this for {@code java.text}, as in a {@code MessageFormat} or a Swing field. It writes quantities, measures and
     * units. It reads the rest of a text as {@link Quantity#parse} does, with this format's locale.
     */
    public Format toFormat() {
        return new TextFormat(this, separators.locale());
    }

    /** Writes a unit. */
    public String format(Unit<?> unit) {
        return unitText(unit, false);
    }

    /** Writes a quantity or a point. */
    public String format(AnyQuantity quantity) {
        return withUnit(number(quantity.value()), quantity.unit());
    }

    /** Writes a quantity in another unit, with this format's decimals. */
    String format(AnyQuantity quantity, Unit<?> target, double converted) {
        return withUnit(
                Double.isFinite(converted)
                        ? number(WrittenValue.rounded(
                                quantity.value(), quantity.unit(), target, converted, digits, RoundingMode.HALF_UP))
                        : number(converted),
                target);
    }

    /** Writes a measure. An uncertainty gets two significant digits, and its value the same last place. */
    public String format(Measure<?, ?> measure) {
        Rational exact = measure.toRational();
        if (measure.value() instanceof Correlated number) {
            return withUnit(uncertain(number.toUncertain()), measure.unit());
        }
        if (measure.value() instanceof Uncertain number) {
            return withUnit(uncertain(number), measure.unit());
        }
        if (measure.value() instanceof BigDecimal decimal) {
            return withUnit(number(decimal), measure.unit());
        }
        return withUnit(
                exact == null
                        ? measure.value().toString()
                        : measure.value() instanceof Long whole ? number(BigDecimal.valueOf(whole)) : number(exact),
                measure.unit());
    }

    /**
     * Writes an amount in mixed units, such as {@code 5 ft 11 in}. Rounding applies to the last part.
     *
     * @throws UnitException {@code dimension}, {@code kind} or {@code point} if the units do not measure it
     */
    public String format(AnyQuantity quantity, MixedUnit<?> mixed) {
        return Double.isFinite(quantity.value())
                ? mixed(mixed.total(quantity), mixed)
                : format(quantity.toQuantity().to(mixed.units().get(0)));
    }

    /**
     * Writes a measure in mixed units.
     *
     * @throws UnitException {@code dimension}, {@code kind} or {@code point} if the units do not measure it;
     *     {@code arithmetic} if it is uncertain
     */
    public String format(Measure<?, ?> measure, MixedUnit<?> mixed) {
        Rational exact = measure.toRational();
        if (measure.value() instanceof Uncertain || measure.value() instanceof Correlated) {
            throw new UnitException(ErrorKind.ARITHMETIC, "an uncertain value cannot be split into mixed units");
        }
        if (exact == null) {
            return format(measure.toQuantity(), mixed);
        }
        Compatibility.requireAmount(measure.unit(), "split");
        Compatibility.requireConvertible(measure.unit(), mixed.smallest());
        return mixed(
                ExactConversion.convert(WorkingNumber.of(exact), measure.unit(), mixed.smallest())
                        .toRational(),
                mixed);
    }

    private String mixed(Rational total, MixedUnit<?> mixed) {
        Integer decimals = rounding == Rounding.DECIMALS ? Integer.valueOf(digits) : null;
        if (rounding == Rounding.SIGNIFICANT) {
            decimals = Math.max(
                    0,
                    total.toBigDecimal(new MathContext(digits, RoundingMode.HALF_UP))
                            .scale());
        }
        List<Rational> parts = mixed.split(total, decimals);
        boolean primes = style == Style.SYMBOLS && isSexagesimal(mixed.units());
        StringJoiner text =
                new StringJoiner(primes ? "" : " ", parts.stream().anyMatch(part -> part.signum() < 0) ? "-" : "", "");
        QuantityFormat unrounded = rounding == Rounding.SIGNIFICANT ? withRounding(Rounding.NONE, 0, 0) : this;
        for (int i = 0; i < parts.size(); i++) {
            String number = i == parts.size() - 1
                    ? unrounded.lastPart(parts.get(i).abs())
                    : localised(parts.get(i).abs().toString());
            text.add(
                    primes
                            ? number + "°′″".charAt(i)
                            : withUnit(number, mixed.units().get(i)));
        }
        return text.toString();
    }

    /** Writes 3 3/8 and not 27/8, which a reader of data would take for two numbers. */
    private String lastPart(Rational part) {
        if (rounding != Rounding.FRACTIONS || part.isInteger() || part.compareTo(Rational.ONE) < 0) {
            return number(part);
        }
        BigInteger[] split = part.numerator().divideAndRemainder(part.denominator());
        return split[0] + " " + split[1] + "/" + part.denominator();
    }

    /** Whether the units are degrees and minutes of arc, with or without seconds. */
    private static boolean isSexagesimal(List<? extends Unit<?>> units) {
        Unit<?> step = ReferenceUnits.DEGREE;
        for (Unit<?> unit : units) {
            if (!unit.dimension().equals(Dimension.ANGLE) || !unit.scale().equals(step.scale())) {
                return false;
            }
            step = step.dividedBy(60);
        }
        return units.size() == 2 || units.size() == 3;
    }

    private String uncertain(Uncertain number) {
        String sign = style == Style.ASCII ? " +/- " : " ± ";
        if (rounding != Rounding.NONE
                || !Double.isFinite(number.value())
                || !Double.isFinite(number.uncertainty())
                || number.uncertainty() == 0) {
            return number(number.value()) + sign + number(number.uncertainty());
        }
        BigDecimal spread = Decimals.shortest(number.uncertainty()).round(new MathContext(2, RoundingMode.HALF_UP));
        BigDecimal value = Decimals.shortest(number.value())
                .setScale(spread.scale() + 2 - spread.precision(), RoundingMode.HALF_UP);
        return number(value.stripTrailingZeros()) + sign + number(spread.stripTrailingZeros());
    }

    private String number(Rational value) {
        return switch (rounding) {
            case FRACTIONS -> value.toString();
            case NONE -> number(WorkingNumber.of(value).toDouble());
            case SIGNIFICANT -> number(value.toBigDecimal(new MathContext(digits, RoundingMode.HALF_UP)));
            case DECIMALS ->
                number(new BigDecimal(value.numerator())
                        .divide(new BigDecimal(value.denominator()), digits, RoundingMode.HALF_UP));
        };
    }

    private String number(double value) {
        return rounding == Rounding.NONE || !Double.isFinite(value)
                ? localised(Decimals.toText(value))
                : number(Decimals.shortest(value));
    }

    private String number(BigDecimal value) {
        if (rounding == Rounding.DECIMALS) {
            return localised(value.setScale(digits, RoundingMode.HALF_UP).toPlainString());
        }
        return localised(Decimals.toText(
                rounding == Rounding.SIGNIFICANT
                        ? value.round(new MathContext(digits, RoundingMode.HALF_UP))
                                .stripTrailingZeros()
                        : value));
    }

    private String localised(String number) {
        if (!grouping) {
            return number.replace('.', separators.decimal());
        }
        StringBuilder text = new StringBuilder(number.replace('.', separators.decimal()));
        int start = number.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < number.length() && Character.isDigit(number.charAt(end))) {
            end++;
        }
        for (int i = end - 3; i > start; i -= 3) {
            text.insert(i, separators.locale() == null ? ' ' : separators.grouping());
        }
        return text.toString();
    }

    private String withUnit(String number, Unit<?> unit) {
        return Decimals.withUnit(number, unitText(unit, !number.equals("1") && !number.equals("-1")));
    }

    private String unitText(Unit<?> unit, boolean plural) {
        return style == Style.SYMBOLS
                ? unit.symbol()
                : style == Style.ASCII ? UnitText.ascii(unit) : UnitText.words(unit, plural);
    }
}
