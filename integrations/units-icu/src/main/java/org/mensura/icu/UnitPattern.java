package org.mensura.icu;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter.UnitWidth;
import com.ibm.icu.text.ConstrainedFieldPosition;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.MeasureUnit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.number.Decimals;

/**
 * How one unit is written in one locale.
 *
 * @param whole writes a number with the unit, or with a price's divisor; null if CLDR lacks the unit
 * @param number writes the number, with its currency if the unit is a price
 */
record UnitPattern(
        Unit<?> unit, @Nullable LocalizedNumberFormatter whole, LocalizedNumberFormatter number, boolean price) {
    private static final Set<java.text.Format.Field> OF_NUMBER =
            Set.of(NumberFormat.Field.INTEGER, NumberFormat.Field.FRACTION, NumberFormat.Field.DECIMAL_SEPARATOR);

    private static final Pattern FRACTION = Pattern.compile("\\p{Nd}\\P{Nd}(\\p{Nd}+)");

    static UnitPattern of(Unit<?> unit, LocalizedNumberFormatter plain, UnitWidth width, IcuBridge bridge) {
        Unit<?> money = currencyOf(unit);
        MeasureUnit currency = money == null ? null : bridge.toIcu(money).orElse(null);
        // A narrow sign such as $ would not say whose money it is.
        LocalizedNumberFormatter number = currency == null
                ? plain
                : plain.unit(currency).unitWidth(width == UnitWidth.NARROW ? UnitWidth.SHORT : width);
        number = currency == null || isWritten(number) ? number : number.unitWidth(UnitWidth.SHORT);
        if (unit.equals(money)) {
            return new UnitPattern(unit, number, plain, false);
        }
        MeasureUnit rest =
                bridge.toIcu(money == null ? unit : unit.dividedBy(money)).orElse(null);
        LocalizedNumberFormatter whole = rest == null ? null : plain.unit(rest).unitWidth(width);
        return whole != null && isWritten(whole)
                ? new UnitPattern(unit, whole, number, money != null)
                : new UnitPattern(unit, null, plain, false);
    }

    /** Returns the currency of a sum or of a price, or null. */
    static @Nullable Unit<?> currencyOf(Unit<?> unit) {
        List<Unit<?>> above = unit.factors().entrySet().stream()
                .filter(factor -> factor.getValue().signum() > 0)
                .<Unit<?>>map(Map.Entry::getKey)
                .toList();
        return above.size() == 1
                        && IcuBridge.currencyCode(above.get(0)) != null
                        && Rational.ONE.equals(unit.factors().get(above.get(0)))
                        && unit.multiplier().equals(ExactNumber.ONE)
                ? above.get(0)
                : null;
    }

    // ICU has identifiers for more than it has words for, such as a fourth power. It trips an assertion on some Arabic
    // quotients, and on the name of a currency that has a pattern of its own.
    private static boolean isWritten(LocalizedNumberFormatter formatter) {
        try {
            // Chinese writes decades as the number, a zero and years, which is true only of whole ones.
            String written = formatter
                    .precision(com.ibm.icu.number.Precision.unlimited())
                    .format(7.5)
                    .toString();
            Matcher fraction = FRACTION.matcher(written);
            return fraction.find() && fraction.group(1).codePoints().count() == 1;
        } catch (UnsupportedOperationException
                | IllegalArgumentException
                | java.util.MissingResourceException
                | com.ibm.icu.util.ICUException
                | AssertionError unwritten) {
            return false;
        }
    }

    String format(Number value) {
        if (whole != null && price) {
            return around(value, number.format(value).toString(), true);
        }
        String text = whole == null ? null : whole.format(value).toString();
        // Some words for one or two of a unit hold no number. ICU writes them for −1 too, and in Hebrew for 0.7.
        double size = value.doubleValue();
        boolean numberLost = text != null
                && size < 3
                && size != 1
                && size != 2
                && Double.isFinite(size)
                && text.codePoints().noneMatch(Character::isDigit);
        return text == null || numberLost
                ? Decimals.withUnit(number.format(value).toString(), unit.symbol())
                : text;
    }

    /** Returns the unit's words alone, in the form that follows a one. */
    String withoutNumber() {
        String one = number.format(1).toString();
        String text = whole == null || price ? "" : whole.format(1).toString();
        return text.contains(one)
                ? text.replaceFirst("\\h*" + Pattern.quote(one) + "\\h*", " ").strip()
                : unit.symbol();
    }

    String format(BigDecimal value, BigDecimal spread) {
        String margin = " ± " + number.format(spread);
        return whole == null || price
                ? new UnitPattern(unit, null, number.unit(null), false).withMargin(value, spread)
                : around(value, margin, false);
    }

    private String withMargin(BigDecimal value, BigDecimal spread) {
        return Decimals.withUnit(number.format(value) + " ± " + number.format(spread), unit.symbol());
    }

    /** Writes the unit's words, with a text after the number or in its place. */
    private String around(Number value, String text, boolean inPlace) {
        FormattedNumber written =
                requireNonNull(whole).format(inPlace ? (Number) Math.abs(value.doubleValue()) : value);
        int start = Integer.MAX_VALUE;
        int end = -1;
        for (ConstrainedFieldPosition field = new ConstrainedFieldPosition(); written.nextPosition(field); ) {
            if (OF_NUMBER.contains(field.getField())) {
                start = Math.min(start, field.getStart());
                end = Math.max(end, field.getLimit());
            }
        }
        if (end < 0) {
            return Decimals.withUnit(number.unit(null).format(value) + (inPlace ? "" : text), unit.symbol());
        }
        return written.subSequence(0, inPlace ? start : end) + text + written.subSequence(end, written.length());
    }
}
