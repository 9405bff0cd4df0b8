package org.mensura.core.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mensura.api.ExactNumber;
import org.mensura.api.Prefix;
import org.mensura.api.Rational;
import org.mensura.api.Unit;

/** Writes numbers and units in HTML, and in LaTeX for version 3 of siunitx. A name that neither knows is escaped as text. */
public final class Markup {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String LOWERED = "0123456789-";

    /** The units that siunitx has a macro for: the name, our symbol, and the macro where it is not the name. */
    private static final String MACROS = ";ampere A;candela cd;kelvin K;metre m;mole mol;second s;gram g;becquerel Bq"
            + ";coulomb C;farad F;gray Gy;hertz Hz;henry H;joule J;katal kat;lumen lm;lux lx;newton N;ohm Ω;pascal Pa"
            + ";radian rad;siemens S;sievert Sv;steradian sr;tesla T;volt V;watt W;weber Wb;dalton Da;day d;decibel dB"
            + ";degree °;electronvolt eV;hectare ha;hour h;litre L;minute min;neper Np;tonne t;percent %;bit bit;byte B"
            + ";degree Celsius °C=degreeCelsius;";

    private static final String PREFIXES =
            " yocto zepto atto femto pico nano micro milli centi deci deca hecto kilo mega"
                    + " giga tera peta exa zetta yotta kibi mebi gibi tebi pebi exbi ";

    private Markup() {}

    public static String htmlUnit(Unit<?> unit) {
        StringBuilder html = new StringBuilder();
        String symbol = unit.symbol();
        for (int i = 0; i < symbol.length(); i++) {
            char next = symbol.charAt(i);
            int digit = RAISED.indexOf(next);
            if (digit >= 0) {
                html.append("<sup>").append(LOWERED.charAt(digit)).append("</sup>");
            } else if ("&<>\"'".indexOf(next) >= 0) {
                html.append(
                        next == '&' ? "&amp;" : next == '<' ? "&lt;" : next == '>' ? "&gt;" : "&#" + (int) next + ";");
            } else {
                html.append(next);
            }
        }
        return html.toString().replace("</sup><sup>", "");
    }

    public static String htmlNumber(String number) {
        return number.replaceAll("(?<=\\d)e(-?\\d+)", "&nbsp;×&nbsp;10<sup>$1</sup>");
    }

    /** Writes an amount. The package reads a decimal and its uncertainty itself, and is given any other number as mathematics. */
    public static String latex(String number, Unit<?> unit) {
        String written = number.replace("±", "\\pm");
        boolean parsed = written.matches("-?[\\d.,]+(e-?\\d+| \\\\pm [\\d.,]+)?");
        if (!parsed) {
            written = written.replaceAll("(?:(?<=\\d) )?(\\d+)/(\\d+)", "\\\\frac{$1}{$2}")
                    .replaceAll("(?<=\\d)e(-?\\d+)", " \\\\times 10^{$1}")
                    .replaceAll("[:,]", "{$0}")
                    .replace("Infinity", "\\infty")
                    .replace("NaN", "\\mathrm{NaN}");
        }
        String argument = (parsed ? "{" : "[parse-numbers=false]{") + written + "}";
        return unit.equals(Unit.ONE) ? "\\num" + argument : "\\qty" + argument + "{" + latexUnit(unit) + "}";
    }

    public static String latexUnit(Unit<?> unit) {
        if (!unit.multiplier().equals(ExactNumber.ONE)) {
            return text(unit.symbol());
        }
        boolean known = unit.factors().keySet().stream()
                .allMatch(factor -> !macro(factor).startsWith("\\text"));
        StringBuilder latex = new StringBuilder();
        List<Map.Entry<Unit<?>, Rational>> factors =
                new ArrayList<>(unit.factors().entrySet());
        factors.sort(
                (left, right) -> right.getValue().signum() - left.getValue().signum());
        for (Map.Entry<Unit<?>, Rational> factor : factors) {
            Rational exponent = factor.getValue();
            if (known) {
                String power = exponent.abs().toString();
                latex.append(exponent.signum() < 0 ? "\\per" : "")
                        .append(macro(factor.getKey()))
                        .append(
                                power.equals("1")
                                        ? ""
                                        : power.equals("2")
                                                ? "\\squared"
                                                : power.equals("3") ? "\\cubed" : "\\tothe{" + power + "}");
            } else {
                // With text among them the package takes the units as they stand, so each needs its own sign.
                latex.append(latex.length() == 0 ? "" : ".")
                        .append(macro(factor.getKey()))
                        .append(exponent.equals(Rational.ONE) ? "" : "^{" + exponent + "}");
            }
        }
        return latex.toString();
    }

    private static String macro(Unit<?> named) {
        Unit<?> stem = named.withoutPrefix();
        String prefix = named.prefix().map(Prefix::name).orElse("");
        String row = ";" + stem.name() + " " + stem.symbol();
        int renamed = MACROS.indexOf(row + "=");
        if ((!MACROS.contains(row + ";") && renamed < 0)
                || !(prefix.isEmpty() || PREFIXES.contains(" " + prefix + " "))) {
            return text(named.symbol());
        }
        int start = renamed + row.length() + 1;
        return (prefix.isEmpty() ? "" : "\\" + prefix) + "\\"
                + (renamed < 0 ? stem.name() : MACROS.substring(start, MACROS.indexOf(';', start)));
    }

    private static String text(String symbol) {
        StringBuilder text = new StringBuilder("\\text{");
        for (int i = 0; i < symbol.length(); i++) {
            char next = symbol.charAt(i);
            int digit = RAISED.indexOf(next);
            text.append(
                    switch (next) {
                        case '#', '$', '%', '&', '{', '}' -> "\\" + next;
                        case '_' -> "\\textunderscore{}";
                        case '\\' -> "\\textbackslash{}";
                        case '^' -> "\\textasciicircum{}";
                        case '~' -> "\\textasciitilde{}";
                        case '<' -> "\\textless{}";
                        case '>' -> "\\textgreater{}";
                        case 'Δ' -> "\\ensuremath{\\Delta}";
                        case 'Ω' -> "\\ensuremath{\\Omega}";
                        case 'ħ' -> "\\ensuremath{\\hbar}";
                        case 'ν' -> "\\ensuremath{\\nu}";
                        case 'σ' -> "\\ensuremath{\\sigma}";
                        case 'ε' -> "\\ensuremath{\\varepsilon}";
                        case 'π' -> "\\ensuremath{\\pi}";
                        default ->
                            digit >= 0 ? "\\textsuperscript{" + LOWERED.charAt(digit) + "}" : String.valueOf(next);
                    });
        }
        return text.append('}').toString();
    }
}
