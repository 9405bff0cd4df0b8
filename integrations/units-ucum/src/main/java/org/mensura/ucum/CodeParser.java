package org.mensura.ucum;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.UnitException;
import org.mensura.api.internal.NumberLimits;
import org.mensura.core.internal.check.TextLength;
import org.mensura.core.internal.platform.Limits;

/** Reads a UCUM code into a number, the powers of its symbols and a display name. */
final class CodeParser {
    record Term(ExactNumber number, Map<Symbol, Integer> powers, String displayName) {}

    private final String code;
    private final Map<Symbol, Integer> powers = new LinkedHashMap<>();
    private final StringBuilder display = new StringBuilder();
    private BigInteger above = BigInteger.ONE;
    private BigInteger below = BigInteger.ONE;
    private int specials;
    private int position;

    private CodeParser(String code) {
        this.code = code;
    }

    static Term parse(String code) {
        TextLength.require("a code", requireNonNull(code, "code"));
        return code.isEmpty() ? new Term(ExactNumber.ONE, Map.of(), "(unity)") : new CodeParser(code).whole();
    }

    private Term whole() {
        for (int i = 0; i < code.length(); i++) {
            if (code.charAt(i) <= ' ' || code.charAt(i) > '~') {
                throw error(
                        ErrorKind.SYNTAX, "a UCUM code has only printable ASCII characters and no spaces", i, i + 1);
            }
        }
        if (next() == '/') {
            display.append('1');
        } else {
            component(1, 0);
        }
        rest(1, 0);
        if (position < code.length()) {
            throw error(ErrorKind.SYNTAX, "expected '.' or '/' but found '" + next() + "'", position, position + 1);
        }
        ExactNumber number = ExactNumber.of(Rational.of(above, below));
        if (specials > 0) {
            number = number.times(scalarsOfSpecial());
        }
        powers.values().removeIf(exponent -> exponent == 0);
        return new Term(number, powers, display.toString());
    }

    /** Takes out the units that are plain numbers, as only those may scale a special unit (UCUM §22). */
    private ExactNumber scalarsOfSpecial() {
        Symbol special =
                powers.keySet().stream().filter(Symbol::isSpecial).findFirst().orElseThrow();
        Map<Symbol, Integer> others = new LinkedHashMap<>(powers);
        others.remove(special);
        if (specials > 1
                || powers.getOrDefault(special, 0) != 1
                || others.keySet().stream()
                        .anyMatch(symbol ->
                                !Sizes.AS_MENSURA.of(symbol).dimension().equals(Dimension.NONE))) {
            throw error(
                    ErrorKind.POINT,
                    "the special unit " + special.code() + " can be multiplied only by a number",
                    0,
                    code.length());
        }
        powers.keySet().removeAll(others.keySet());
        return Sizes.AS_MENSURA.of(new Term(ExactNumber.ONE, others, "")).scale();
    }

    private char next() {
        return position < code.length() ? code.charAt(position) : '\0';
    }

    private void rest(int sign, int depth) {
        while (next() == '.' || next() == '/') {
            boolean divide = code.charAt(position++) == '/';
            display.append(divide ? " / " : " * ");
            component(divide ? -sign : sign, depth);
        }
    }

    private void component(int sign, int depth) {
        if (next() == '(') {
            if (depth == Limits.NESTING) {
                throw new UnitException(ErrorKind.LIMIT, Limits.exceeded("a code", Limits.NESTING, "levels of nesting"))
                        .at(code, position, position + 1);
            }
            display.append(code.charAt(position++));
            component(sign, depth + 1);
            rest(sign, depth + 1);
            if (next() != ')') {
                throw error(ErrorKind.SYNTAX, "expected ')'", position, position + 1);
            }
            display.append(code.charAt(position++));
        } else if (next() != '{') {
            symbolOrNumber(sign);
        }
        if (next() == '{') {
            int end = closing('{', '}');
            display.append(code, position, end);
            position = end;
        }
    }

    private int closing(char open, char close) {
        int end = code.indexOf(close, position);
        if (end < 0 || code.lastIndexOf(open, end) != position) {
            throw error(ErrorKind.SYNTAX, "this '" + open + "' is not closed", position, position + 1);
        }
        return end + 1;
    }

    private void symbolOrNumber(int sign) {
        int start = position;
        while ("./(){}\0".indexOf(next()) < 0) {
            position = next() == '[' ? closing('[', ']') : position + 1;
        }
        if (position == start) {
            throw error(ErrorKind.SYNTAX, "expected a unit", start, start + 1);
        }
        int digits = position;
        while (digits > start && Character.isDigit(code.charAt(digits - 1))) {
            digits--;
        }
        if (digits == start) {
            number(sign, start);
            return;
        }
        int end = digits < position && "+-".indexOf(code.charAt(digits - 1)) >= 0 ? digits - 1 : digits;
        Symbol symbol = Symbol.find(code.substring(start, end));
        if (symbol == null) {
            throw error(
                    ErrorKind.UNKNOWN_UNIT,
                    "unknown UCUM unit '" + code.substring(start, Math.min(end, start + 40)) + "'",
                    start,
                    end);
        }
        int exponent = end == position
                ? 1
                : position - digits > 6 ? NumberLimits.EXPONENT + 1 : Integer.parseInt(code, end, position, 10);
        if (Math.abs(exponent) > NumberLimits.EXPONENT
                || Math.abs(powers.merge(symbol, sign * exponent, Integer::sum)) > NumberLimits.EXPONENT
                || powers.size() > Limits.FACTORS) {
            throw new UnitException(
                            ErrorKind.LIMIT,
                            Limits.exceeded(
                                    "a code",
                                    Limits.FACTORS,
                                    "different units, with exponents up to " + Limits.written(NumberLimits.EXPONENT)))
                    .at(code, start, position);
        }
        specials += symbol.isSpecial() ? 1 : 0;
        display.append('(')
                .append(symbol.name())
                .append(exponent == 1 ? "" : " ^ " + exponent)
                .append(')');
    }

    private void number(int sign, int start) {
        BigInteger number = new BigInteger(code.substring(start, position));
        if (number.signum() == 0) {
            throw error(ErrorKind.ARITHMETIC, "a unit cannot have a factor of zero", start, position);
        }
        above = sign > 0 ? above.multiply(number) : above;
        below = sign < 0 ? below.multiply(number) : below;
        display.append(number);
    }

    private UnitException error(ErrorKind kind, String reason, int start, int end) {
        return new UnitException(kind, reason).at(code, start, end);
    }
}
