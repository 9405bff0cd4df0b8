package org.mensura.core.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.mensura.api.Dimension;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Prefix;
import org.mensura.api.PrefixPolicy;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.number.Decimals;
import org.mensura.core.internal.platform.Portable;

/** Writes units in ASCII and in words. */
public final class UnitText {
    private static final Rational TWO = Rational.of(2);
    private static final Rational THREE = Rational.of(3);

    private UnitText() {}

    public static String ascii(Unit<?> unit) {
        if (unit.isNamed()) {
            return asciiSymbol(unit);
        }
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        boolean fraction = unit.factors().values().stream().anyMatch(exponent -> exponent.signum() > 0);
        unit.factors().forEach((factor, exponent) -> {
            boolean under = fraction && exponent.signum() < 0;
            String symbol = asciiSymbol(factor);
            (under ? below : above)
                    .add((symbol.indexOf('/') >= 0 || isBracketed(factor, exponent) ? "(" + symbol + ")" : symbol)
                            + caret(under ? exponent.negated() : exponent));
        });
        String bottom = String.join("*", below);
        return withMultiplier(
                unit,
                String.join("*", above)
                        + (below.isEmpty() ? "" : below.size() > 1 ? "/(" + bottom + ")" : "/" + bottom));
    }

    /** Whether a named unit is declared to need brackets before an exponent, as kft is before a 3. */
    public static boolean isBracketed(Unit<?> unit, Rational exponent) {
        return (exponent.abs().equals(TWO) || exponent.abs().equals(THREE))
                && !(unit instanceof PointScale)
                && unit.symbol().indexOf('/') < 0
                && unit.pow(exponent).symbol().startsWith("(" + unit.symbol());
    }

    /** Says what a named unit is, in terms of other units. It is empty for a product. */
    public static String definition(Unit<?> unit) {
        if (unit instanceof PointScale<?> scale) {
            String base = withoutBrackets(scale.base());
            return switch (scale.shape()) {
                case OFFSET ->
                    (scale.slope() < 0 ? "falling " : "") + "steps of " + base + " from "
                            + Decimals.toText(scale.origin().toDouble()) + " in reference units";
                case LEVEL -> scale.slope() + " log₁₀(x / " + base + ")";
                case FUNCTION -> "a non-linear scale in " + base;
            };
        }
        return unit.definition()
                .map(UnitText::withoutBrackets)
                .orElse(unit.isNamed() ? "base unit of " + unit.dimension() : "");
    }

    private static String withoutBrackets(Unit<?> unit) {
        ExactNumber number = unit.multiplier();
        if (number.equals(ExactNumber.ONE)) {
            return unit.symbol();
        }
        BigDecimal decimal = number.toBigDecimal(new MathContext(20)).stripTrailingZeros();
        String size = ExactNumber.of(Rational.of(decimal)).equals(number)
                        && !number.toString().matches("1/\\d?\\d")
                ? Decimals.toText(decimal)
                : number.toString();
        return Decimals.withUnit(
                size, unit.times(ExactNumber.ONE.dividedBy(number)).symbol());
    }

    private static String asciiSymbol(Unit<?> unit) {
        if (isAscii(unit.symbol())) {
            return unit.symbol();
        }
        Prefix prefix = unit.prefix().orElse(null);
        if (prefix != null) {
            return firstAscii(prefix.symbol(), prefix.aliases()) + asciiSymbol(unit.withoutPrefix());
        }
        return firstAscii(
                unit.symbol(),
                Stream.concat(unit.aliases().stream(), Stream.of(unit.name().replace(' ', '_')))
                        .collect(Portable.toList()));
    }

    private static String firstAscii(String symbol, List<String> others) {
        return isAscii(symbol)
                ? symbol
                : others.stream().filter(UnitText::isAscii).findFirst().orElse(symbol);
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 128);
    }

    public static String words(Unit<?> unit, boolean plural) {
        if (unit.isNamed()) {
            return plural ? unit.plural() : unit.name();
        }
        List<Map.Entry<Unit<?>, Rational>> above = unit.factors().entrySet().stream()
                .filter(factor -> factor.getValue().signum() > 0)
                .collect(Portable.toList());
        List<Map.Entry<Unit<?>, Rational>> below = unit.factors().entrySet().stream()
                .filter(factor -> factor.getValue().signum() < 0)
                .collect(Portable.toList());
        // "pound feet" and "pounds per square inch" name other units, so only metric names stand side by side.
        boolean metric = unit.factors().keySet().stream().allMatch(UnitText::isMetric);
        StringJoiner words = new StringJoiner(metric ? " " : "·");
        for (int i = 0; i < above.size(); i++) {
            words.add(power(above.get(i), plural && i == above.size() - 1, above.size() == 1));
        }
        StringJoiner divisors = new StringJoiner(metric ? " " : "·", "per ", "").setEmptyValue("");
        below.forEach(factor -> divisors.add(power(factor, false, below.size() == 1)));
        String under = divisors.toString();
        if (!metric && unit.dimension().equals(Dimension.MASS.dividedBy(Dimension.LENGTH.pow(2)))) {
            under = under.replaceFirst("^per square ([^·]*)$", "per $1 squared");
        }
        return withMultiplier(unit, Portable.strip(words + " " + under));
    }

    private static boolean isMetric(Unit<?> unit) {
        return unit.withoutPrefix().prefixPolicy() != PrefixPolicy.NONE
                || unit.dimension().equals(Dimension.TIME);
    }

    private static String power(Map.Entry<Unit<?>, Rational> factor, boolean plural, boolean alone) {
        String name =
                enclosed(plural ? factor.getKey().plural() : factor.getKey().name());
        Rational exponent = factor.getValue().abs();
        if (!exponent.equals(TWO) && !exponent.equals(THREE)) {
            return name + caret(exponent);
        }
        // "cubic centimetre of mercury" would start with another unit's name.
        if ((alone && !factor.getKey().dimension().equals(Dimension.LENGTH)) || name.contains(" of ")) {
            return name + (exponent.equals(TWO) ? " squared" : " cubed");
        }
        return (exponent.equals(TWO) ? "square " : "cubic ") + name;
    }

    private static String enclosed(String spelling) {
        return spelling.contains("/") || spelling.contains("per ") ? "(" + spelling + ")" : spelling;
    }

    private static String caret(Rational exponent) {
        return exponent.equals(Rational.ONE) ? "" : exponent.isInteger() ? "^" + exponent : "^(" + exponent + ")";
    }

    private static String withMultiplier(Unit<?> unit, String product) {
        if (unit.multiplier().equals(ExactNumber.ONE)) {
            return product.isEmpty() ? "1" : product;
        }
        return "[" + Portable.strip(unit.multiplier().toString().replace('·', '*') + " " + product) + "]";
    }
}
