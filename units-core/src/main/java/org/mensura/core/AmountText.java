package org.mensura.core;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.mensura.api.Dimension;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.number.Decimals;
import org.mensura.core.internal.number.WorkingNumber;
import org.mensura.core.internal.reference.ReferenceUnits;
import org.mensura.core.internal.text.Markup;
import org.mensura.core.internal.text.Rounding;
import org.mensura.core.internal.text.Separators;
import org.mensura.core.internal.text.UnitText;

/** The choices of a {@link QuantityFormat}, and the writing of numbers and units by them. It chooses no unit. */
final class AmountText {
    enum Style {
        SYMBOLS,
        ASCII,
        NAMES,
        HTML,
        LATEX
    }

    enum Option {
        GROUPING,
        TRAILING_ZEROS,
        NO_EXPONENT,
        NO_BREAK,
        NO_ZERO_PARTS,
        CLOCK,
        BEST_UNIT,
        BEST_PREFIX,
        BINARY_BYTES,
        DECIMAL_BYTES,
        /** A pace is a clock time, and money keeps its cents. */
        BY_TYPE
    }

    final Style style;
    final Rounding rounding;
    final Separators separators;
    final Set<Option> options;

    AmountText(Style style, Rounding rounding, Separators separators, Set<Option> options) {
        this.style = style;
        this.rounding = rounding;
        this.separators = separators;
        this.options = options;
    }

    boolean has(Option option) {
        return options.contains(option);
    }

    AmountText with(Rounding other) {
        return new AmountText(style, other, separators, options);
    }

    /** Writes the parts of a mixed amount, which have been rounded. One sign stands for them all. */
    String mixed(List<Rational> parts, List<? extends Unit<?>> units, Rounding ofLast) {
        String sign = parts.stream().anyMatch(part -> part.signum() < 0) ? "-" : "";
        int last = parts.size() - 1;
        String lastNumber = lastPart(parts.get(last).abs(), ofLast);
        if (has(Option.CLOCK) && Clocks.isClock(units)) {
            StringBuilder clock = new StringBuilder(sign + parts.get(0).abs());
            for (int i = 1; i <= last; i++) {
                clock.append(parts.get(i).abs().compareTo(Rational.of(10)) < 0 ? ":0" : ":")
                        .append(i == last ? lastNumber : parts.get(i).abs());
            }
            return withUnit(clock.toString(), parts.size() == 3 ? Unit.ONE : units.get(0));
        }
        boolean primes = (style == Style.SYMBOLS || style == Style.HTML) && areDegreesAndMinutes(units);
        StringJoiner text = new StringJoiner(primes ? "" : style == Style.LATEX ? "~" : space());
        boolean first = true;
        for (int i = 0; i <= last; i++) {
            // A sign goes on no zero, but minutes of arc with no degrees before them would be read as feet.
            boolean zeroIsShown = !has(Option.NO_ZERO_PARTS) && (!first || sign.isEmpty());
            if (parts.get(i).signum() != 0 || zeroIsShown || (first && (primes || i == last))) {
                String number = (first ? sign : "")
                        + (i == last ? lastNumber : localised(parts.get(i).abs().toString()));
                text.add(primes ? number + "°′″".charAt(i) : withUnit(number, units.get(i)));
                first = false;
            }
        }
        return text.toString();
    }

    private String lastPart(Rational part, Rounding ofLast) {
        if (rounding.mode() == Rounding.Mode.EXACT) {
            return wholeAndFraction(part);
        }
        boolean trimmed = rounding.mode() == Rounding.Mode.SIGNIFICANT && !has(Option.TRAILING_ZEROS);
        return with(trimmed ? Rounding.NONE : ofLast).number(part);
    }

    /** Writes 3 3/8 and not 27/8, which a reader of data would take for two numbers. */
    private String wholeAndFraction(Rational value) {
        BigInteger[] split = value.numerator().divideAndRemainder(value.denominator());
        return value.isInteger() || split[0].signum() == 0
                ? value.toString()
                : split[0] + (style == Style.LATEX ? " " : space()) + split[1].abs() + "/" + value.denominator();
    }

    private static boolean areDegreesAndMinutes(List<? extends Unit<?>> units) {
        Unit<?> step = ReferenceUnits.DEGREE;
        for (Unit<?> unit : units) {
            if (!unit.dimension().equals(Dimension.ANGLE) || !unit.scale().equals(step.scale())) {
                return false;
            }
            step = step.dividedBy(60);
        }
        return units.size() == 2 || units.size() == 3;
    }

    String uncertain(Uncertain number) {
        String sign = style == Style.ASCII ? " +/- " : style == Style.LATEX ? " ± " : space() + "±" + space();
        if (rounding.mode() != Rounding.Mode.NONE
                || !Double.isFinite(number.value())
                || !Double.isFinite(number.uncertainty())
                || number.uncertainty() == 0) {
            return number(number.value()) + sign + number(number.uncertainty());
        }
        BigDecimal spread = Decimals.shortest(number.uncertainty()).round(new MathContext(2, RoundingMode.HALF_UP));
        int places = spread.scale() + 2 - spread.precision();
        BigDecimal value = Decimals.shortest(number.value()).setScale(places, RoundingMode.HALF_UP);
        return has(Option.TRAILING_ZEROS)
                ? number(value) + sign + number(spread.setScale(places, RoundingMode.HALF_UP))
                : number(value.stripTrailingZeros()) + sign + number(spread.stripTrailingZeros());
    }

    String number(Rational value) {
        if (rounding.isDecimal()) {
            return number(rounding.decimal(value));
        }
        return rounding.rounds()
                ? wholeAndFraction(rounding.round(value))
                : rounding.mode() == Rounding.Mode.EXACT
                        ? value.toString()
                        : number(WorkingNumber.of(value).toDouble());
    }

    String number(double value) {
        // Adding zero turns a negative zero into a plain one.
        return !Double.isFinite(value) || !(rounding.rounds() || has(Option.NO_EXPONENT))
                ? localised(Decimals.toText(value + 0.0))
                : number(
                        rounding.rounds()
                                ? Decimals.shortest(value)
                                : Decimals.shortest(value).stripTrailingZeros());
    }

    String number(BigDecimal value) {
        if (rounding.mode() == Rounding.Mode.DENOMINATOR) {
            return number(Rational.of(value));
        }
        BigDecimal shown = rounding.isDecimal() ? rounding.decimal(value) : value;
        if (rounding.mode() == Rounding.Mode.SIGNIFICANT) {
            shown = shown.stripTrailingZeros();
            shown = has(Option.TRAILING_ZEROS)
                    ? shown.setScale(shown.scale() + rounding.digits() - shown.precision())
                    : shown;
        }
        boolean plain = rounding.mode() == Rounding.Mode.DECIMALS || has(Option.NO_EXPONENT);
        return localised(plain ? shown.toPlainString() : Decimals.toText(shown));
    }

    private String localised(String number) {
        // siunitx groups digits itself.
        if (!has(Option.GROUPING) || style == Style.LATEX) {
            return number.replace('.', separators.decimal());
        }
        StringBuilder text = new StringBuilder(number.replace('.', separators.decimal()));
        int start = number.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < number.length() && Character.isDigit(number.charAt(end))) {
            end++;
        }
        for (int i = end - 3; i > start; i -= 3) {
            text.insert(i, separators.locale() == null ? space() : String.valueOf(separators.grouping()));
        }
        return text.toString();
    }

    private String space() {
        return style == Style.HTML ? "&nbsp;" : has(Option.NO_BREAK) ? "\u00A0" : " ";
    }

    String withUnit(String number, Unit<?> unit) {
        if (style == Style.LATEX) {
            return Markup.latex(number, unit);
        }
        String shown = style == Style.HTML ? Markup.htmlNumber(number) : number;
        String text = unit(unit, !number.equals("1") && !number.equals("-1"));
        boolean degree = text.startsWith("°") && (text.length() == 1 || text.charAt(1) == '/');
        return text.equals("1") ? shown : degree ? shown + text : shown + space() + text;
    }

    String unit(Unit<?> unit, boolean plural) {
        if (style == Style.SYMBOLS) {
            return unit.symbol();
        }
        if (style == Style.LATEX) {
            return "\\unit{" + Markup.latexUnit(unit) + "}";
        }
        return style == Style.HTML
                ? Markup.htmlUnit(unit)
                : style == Style.ASCII ? UnitText.ascii(unit) : UnitText.words(unit, plural);
    }

    /** Escapes the sign of a range's text. */
    String sign(String sign) {
        if (style == Style.LATEX) {
            return sign.equals("..")
                    ? "--"
                    : "\\ensuremath{" + sign.replace("<=", "\\le").replace(">=", "\\ge") + "}";
        }
        return style == Style.HTML ? sign.replace("<", "&lt;").replace(">", "&gt;") : sign;
    }
}
