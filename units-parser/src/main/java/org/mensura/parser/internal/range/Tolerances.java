package org.mensura.parser.internal.range;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.core.Quantity;
import org.mensura.core.Range;
import org.mensura.core.internal.check.Compatibility;
import org.mensura.core.internal.number.WorkingNumber;
import org.mensura.core.internal.platform.Portable;
import org.mensura.parser.internal.arithmetic.Spread;
import org.mensura.parser.internal.arithmetic.Value;

/**
 * Reads a nominal value with its tolerance: {@code 10 ± 0.1 mm} and {@code 10 +0.1/-0.2 mm}. Each deviation goes to the
 * grammar as an uncertainty, which is where its unit or its percentage gets a meaning.
 */
final class Tolerances {
    private static final Pattern EQUAL = Pattern.compile("±|\\+/?[-−]");
    private static final String DEVIATION = "([-+−]) ?([.,]?\\d[\\d.,]*+(?:/\\d++)?)";
    // Drawings give no sign to a deviation of zero: 10 0/-0.1 and 10 +0.1/0.
    private static final Pattern UNSIGNED_ZERO =
            Pattern.compile("(?<= )0(?:[.,]0++)?(?= ?/ ?[-+−])|(?<=/|/ )0(?:[.,]0++)?(?![\\d.,])");
    private static final Pattern UNEQUAL =
            Pattern.compile("(?<![\\^eE])" + DEVIATION + "([^-+−/\\d]*+)(/ ?)?" + DEVIATION + "(.*)");

    private final Amounts amounts;

    Tolerances(Amounts amounts) {
        this.amounts = amounts;
    }

    /** Returns null if the text has no tolerance. */
    @Nullable
    Range<Quantity> read(String text) {
        Matcher sign = EQUAL.matcher(text);
        if (!sign.find()) {
            return unequal(UNSIGNED_ZERO.matcher(text).replaceFirst("+0"));
        }
        String nominal = Portable.strip(text.substring(0, sign.start()));
        Value value = deviating(nominal.isEmpty() ? "0" : nominal, text.substring(sign.end()));
        if (nominal.isEmpty()) {
            // ±5 V is a range about zero, but ±2 °C is a tolerance of some other point.
            Compatibility.requireAmount(value.unit(), "centre on zero");
        }
        return between(moved(value, "-"), moved(value, "+"));
    }

    private @Nullable Range<Quantity> unequal(String text) {
        End nominal = End.of(text, 0, text.length());
        Matcher parts = UNEQUAL.matcher(text);
        if (nominal == null || !parts.find(nominal.end() - nominal.after().length()) || !isTolerance(parts)) {
            return null;
        }
        String lead = text.substring(0, parts.start());
        String unit = parts.group(7);
        String firstUnit = Portable.strip(parts.group(3)).isEmpty() ? unit : parts.group(3);
        Value first = deviating(lead, parts.group(2) + firstUnit);
        Value second = deviating(lead, parts.group(6) + unit);
        return between(moved(first, parts.group(1)), moved(second, parts.group(5)));
    }

    /** Returns the nominal value, with the deviation as its uncertainty. Either may take the other's unit. */
    private Value deviating(String nominal, String deviation) {
        End centre = End.of(nominal, 0, nominal.length());
        End margin = End.of(deviation, 0, deviation.length());
        if (centre == null || margin == null || centre.isBare()) {
            Value value = amounts.uncertain(Portable.strip(nominal) + " ± " + Portable.strip(deviation));
            Spread spread = value.spread();
            double size = Math.abs(value.number().toDouble());
            if (deviation.contains("%")
                    && spread != null
                    && size > 0
                    && spread.size().toDouble() > size) {
                throw ambiguous("the nominal value could be a percentage, or a plain number");
            }
            return value;
        }
        Value value = amounts.uncertain(centre.text());
        if (!margin.isBare() || value.isNumber()) {
            return amounts.withUncertainty(value, marginOf(margin.text()));
        }
        if (centre.hasMoreParts(amounts) || centre.hasMultiplier(amounts)) {
            throw ambiguous("the tolerance could count in several units");
        }
        return amounts.withUncertainty(value, amounts.uncertain(centre.before() + margin.number() + centre.after()));
    }

    private Value marginOf(String text) {
        try {
            return amounts.uncertain(text);
        } catch (UnitException ofAnotherType) {
            // A percentage, or the decibels of a level.
            return amounts.ofAnyType(text);
        }
    }

    private static UnitException ambiguous(String reason) {
        return new UnitException(ErrorKind.AMBIGUOUS, reason).withHint("give the value and its tolerance each a unit");
    }

    /** A plus sign or a slash is what tells {@code 10 +0.1 -0.2} from the range {@code 5-10 s-1}. */
    private static boolean isTolerance(Matcher parts) {
        return parts.group(1).equals("+")
                || parts.group(4) != null
                || parts.group(5).equals("+");
    }

    private static Quantity moved(Value value, String sign) {
        Spread spread = value.spread();
        WorkingNumber size = spread == null ? WorkingNumber.ZERO : spread.size();
        return Quantity.of(
                value.number().plus(sign.equals("+") ? size : size.negated()).toDouble(), value.unit());
    }

    private static Range<Quantity> between(Quantity first, Quantity second) {
        if (!first.unit().equals(second.unit())) {
            throw new UnitException(ErrorKind.AMBIGUOUS, "the two deviations give the nominal value different units")
                    .withHint("put its unit after the nominal value");
        }
        return first.compareTo(second) <= 0 ? Range.of(first, second) : Range.of(second, first);
    }
}
