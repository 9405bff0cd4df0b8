package org.mensura.parser.internal.range;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.core.Quantity;
import org.mensura.core.Range;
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

    private Tolerances() {}

    /** Returns null if the text has no tolerance. */
    static @Nullable Range<Quantity> read(String text, Function<String, Value> grammar) {
        Matcher sign = EQUAL.matcher(text);
        if (sign.find()) {
            Value value = grammar.apply(joined(text.substring(0, sign.start()), text.substring(sign.end())));
            return between(moved(value, "-"), moved(value, "+"));
        }
        return unequal(UNSIGNED_ZERO.matcher(text).replaceFirst("+0"), grammar);
    }

    private static @Nullable Range<Quantity> unequal(String text, Function<String, Value> grammar) {
        End nominal = End.of(text, 0, text.length());
        Matcher parts = UNEQUAL.matcher(text);
        if (nominal == null || !parts.find(nominal.end() - nominal.after().length()) || !isTolerance(parts)) {
            return null;
        }
        String lead = text.substring(0, parts.start());
        String unit = parts.group(7);
        String firstUnit = Portable.strip(parts.group(3)).isEmpty() ? unit : parts.group(3);
        Value first = grammar.apply(joined(lead, parts.group(2) + firstUnit));
        Value second = grammar.apply(joined(lead, parts.group(6) + unit));
        return between(moved(first, parts.group(1)), moved(second, parts.group(5)));
    }

    /** Returns the text of an uncertain amount. A bare deviation takes the nominal value's unit, if that has only one. */
    private static String joined(String nominal, String deviation) {
        End centre = End.of(nominal, 0, nominal.length());
        End margin = End.of(deviation, 0, deviation.length());
        boolean borrows = centre != null
                && margin != null
                && margin.text().equals(margin.number())
                && !centre.after().matches(".*(?<![\\p{L}^]|\\^-)\\d.*");
        return Portable.strip(nominal) + " ± " + Portable.strip(deviation)
                + (borrows ? requireNonNull(centre).after() : "");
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
