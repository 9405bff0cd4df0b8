package org.mensura.parser;

import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;

/**
 * Evaluates an expression as it reads it. From the loosest binding to the tightest:
 *
 * <pre>
 * sum     = term {("+" | "-") term}
 * term    = signed {("*" | "×" | "/" | "per") signed}
 * signed  = {"+" | "-"} mixed ["±" mixed]
 * mixed   = group {group}                     5 ft 11 in
 * group   = power {["·"] power}
 * power   = primary {("^" | "**") exponent | superscript | "squared" | "cubed"}
 * </pre>
 */
final class Grammar {
    private enum Operation {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        RAISE,
        UNCERTAINTY
    }

    final Cursor cursor;
    final Arithmetic arithmetic;
    private final Numerals numerals;
    private final Words words;
    private final Shorthand shorthand;
    private final boolean strict;
    private final boolean primesAreAngles;
    /** Whether the term being read has had a division. */
    private boolean divided;

    Grammar(String text, Settings settings, Words.Mode mode, Budget budget, boolean primesAreAngles) {
        this.strict = settings.strict();
        this.primesAreAngles = primesAreAngles;
        this.cursor = new Cursor(text, strict);
        this.arithmetic = new Arithmetic(settings.vocabulary(), budget);
        this.numerals = new Numerals(cursor, settings.locale(), strict);
        this.words = new Words(cursor, settings, mode);
        this.shorthand = new Shorthand(cursor, words.spellings);
    }

    Grammar(String text, Settings settings, Words.Mode mode) {
        this(text, settings, mode, new Budget(Budget.FOR_EXPRESSION), false);
    }

    /** Reads an expression that fills the rest of the text. */
    Value whole() {
        Value value = sum();
        requireEnd();
        return value;
    }

    void requireEnd() {
        if (!cursor.isAtEnd()) {
            throw cursor.expected("an operator or the end of the text");
        }
    }

    Value sum() {
        Value value = term();
        while (cursor.peek() == '+' || (cursor.peek() == '-' && !cursor.sees("->"))) {
            boolean subtract = cursor.at(cursor.position++) == '-';
            Value right = term();
            shorthand.refuseDashBetweenFeetAndInches(value, right);
            value = apply(subtract ? Operation.SUBTRACT : Operation.ADD, value, right);
        }
        return value;
    }

    // A unit's dimension is worked out late, so its limit can be met anywhere in a term.
    Value term() {
        int start = cursor.afterSpaces(cursor.position);
        try {
            return products();
        } catch (UnitException refusal) {
            throw cursor.placed(refusal, start, cursor.position);
        }
    }

    private Value products() {
        boolean outer = divided;
        divided = false;
        boolean startsWithDivision = cursor.peek() == '/' || seesPer();
        Value value = startsWithDivision ? Value.of(Unit.ONE, cursor.position, cursor.position) : signed(true);
        while (true) {
            if (cursor.take("/") || cursor.take("÷") || (seesPer() && cursor.takeWord("per"))) {
                divided = true;
                value = apply(Operation.DIVIDE, value, signed(false));
            } else if (cursor.take("*") || cursor.take("×") || (seesLetterTimes() && cursor.takeWord("x"))) {
                Value right = signed(true);
                value = isPowerOfTenReading(value, right)
                        ? apply(
                                Operation.MULTIPLY,
                                apply(Operation.MULTIPLY, value, right.withUnit(Unit.ONE)),
                                Value.of(right.unit(), right.start(), right.end()))
                        : apply(Operation.MULTIPLY, value, right);
            } else {
                divided = outer;
                return value;
            }
        }
    }

    // "per cent" is a unit.
    private boolean seesPer() {
        cursor.peek();
        return cursor.hasWord(cursor.position, "per") && words.spellings.at(cursor.position, false) == null;
    }

    private boolean seesLetterTimes() {
        cursor.peek();
        return !strict
                && cursor.hasWord(cursor.position, "x")
                && !words.isVariable(cursor.position)
                && words.spellings.at(cursor.position, false) == null;
    }

    // 2 × 10^2 °C is one reading, not twice a point.
    private boolean isPowerOfTenReading(Value left, Value right) {
        char sign = cursor.at(right.start() + 2);
        return right.isPoint()
                && left.isNumber()
                && right.form() == Value.Form.LITERAL
                && cursor.text.startsWith("10", right.start())
                && (sign == '^' || sign == '*' || Characters.isSuperscript(sign));
    }

    private Value signed(boolean leading) {
        cursor.peek();
        int start = cursor.position;
        boolean negative = takeSigns();
        Value value = mixed(leading);
        if (cursor.take("±") || cursor.take("+/-")) {
            value = apply(Operation.UNCERTAINTY, value, mixed(true));
        }
        try {
            return negative ? Arithmetic.negated(value).at(start, value.end()) : value;
        } catch (UnitException refusal) {
            throw cursor.placed(refusal, start, value.end());
        }
    }

    private boolean takeSigns() {
        boolean negative = false;
        while (cursor.peek() == '+' || (cursor.peek() == '-' && !cursor.sees("->"))) {
            negative ^= cursor.at(cursor.position++) == '-';
        }
        return negative;
    }

    private Value mixed(boolean leading) {
        Value total = group(leading, null);
        Value last = total;
        while (true) {
            // 5'-3" is how drawings write 5 ft 3 in.
            boolean dash = cursor.at(cursor.position) == '-'
                    && cursor.at(cursor.position - 1) == '\''
                    && numerals.startsAt(cursor.position + 1);
            if (!dash && !numerals.startsAt(cursor.afterSpaces(cursor.position))) {
                return total;
            }
            cursor.position += dash ? 1 : 0;
            Value part = shorthand.asNextPart(last, group(true, last.unit()));
            total = apply(Operation.ADD, total, part);
            last = part;
        }
    }

    /** Reads factors that stand side by side. The previous unit is that of the part before, in a mixed quantity. */
    private Value group(boolean leading, @Nullable Unit<?> previous) {
        Value value = power(leading, previous, null);
        Unit<?> firstUnit = value.isNumber() ? null : value.unit();
        while (true) {
            int gap = cursor.position;
            boolean joined = cursor.take("·") || takeLooseJoin(value, gap);
            if (!joined && !startsFactor(value)) {
                cursor.position = gap;
                return value;
            }
            Value factor = power(value.isNumber(), previous, firstUnit);
            firstUnit = firstUnit != null || factor.isNumber() ? firstUnit : factor.unit();
            value = apply(Operation.MULTIPLY, value, factor);
        }
    }

    /** Takes the joins in 5_m, N-m, m2-K and kg.m. */
    private boolean takeLooseJoin(Value left, int gap) {
        char join = cursor.at(gap);
        boolean afterUnit = Characters.isLetter(cursor.at(gap - 1)) || Characters.isLetter(cursor.at(gap - 2));
        boolean taken = !strict
                && Characters.isLetter(cursor.at(gap + 1))
                && (left.isNumber()
                        ? join == '_'
                        : (join == '.' || (join == '-' && afterUnit && left.form() != Value.Form.RESULT))
                                && !words.isVariable(gap + 1));
        cursor.position = taken ? gap + 1 : cursor.position;
        return taken;
    }

    private boolean startsFactor(Value left) {
        char next = cursor.peek();
        int at = cursor.position;
        if (Characters.isLetter(next)) {
            return !cursor.hasWord(at, "to") && !seesPer() && !seesLetterTimes();
        }
        if (numerals.startsAt(at)) {
            boolean perUnit = left.isNumber()
                    && next == '1'
                    && cursor.at(at - 1) == ' '
                    && cursor.at(at + 1) == '/'
                    && !numerals.startsAt(cursor.afterSpaces(at + 2));
            return perUnit || (left.isUnit() && left.unit().dimension().equals(Dimension.CURRENCY));
        }
        return next == '(' || next == '[' || next == '√' || (Characters.isPrime(next) && left.isNumber());
    }

    private Value power(boolean leading, @Nullable Unit<?> previous, @Nullable Unit<?> firstUnit) {
        Value value = primary(leading, previous, false);
        if (!strict && value.isUnit() && Characters.isLetter(cursor.at(value.end() - 1))) {
            int exponent = shorthand.takeExponent(value, divided, firstUnit);
            value = exponent == 1 ? value : raised(value, exponent);
        }
        return withPowers(value);
    }

    private Value withPowers(Value base) {
        Value value = base;
        while (true) {
            int gap = cursor.position;
            if (Characters.isSuperscript(cursor.at(gap))) {
                value = apply(Operation.RAISE, value, shorthand.superscript());
            } else if (cursor.take("^") || cursor.take("**")) {
                cursor.enter();
                boolean negative = takeSigns();
                Value exponent = withPowers(primary(true, null, true));
                cursor.leave();
                value = apply(
                        Operation.RAISE,
                        value,
                        negative
                                ? apply(
                                        Operation.MULTIPLY,
                                        Value.exactly(Rational.of(-1), exponent.start(), exponent.start()),
                                        exponent)
                                : exponent);
            } else if (cursor.takeWord("squared")) {
                value = raised(value, 2);
            } else if (cursor.takeWord("cubed")) {
                value = raised(value, 3);
            } else {
                cursor.position = gap;
                return value;
            }
        }
    }

    private Value raised(Value base, int exponent) {
        return apply(Operation.RAISE, base, Value.exactly(Rational.of(exponent), cursor.position - 1, cursor.position));
    }

    private Value primary(boolean leading, @Nullable Unit<?> previous, boolean exponent) {
        char next = cursor.peek();
        int start = cursor.position;
        if (numerals.startsAt(start)) {
            return exponent ? numerals.read(true) : numberWithUncertainty();
        }
        if (next == '(' || next == '[') {
            return bracketed();
        }
        if (Characters.isPrime(next) && !exponent) {
            return words.prime(
                    previous == null ? primesAreAngles : previous.dimension().equals(Dimension.ANGLE));
        }
        if (cursor.take("√")) {
            return call("sqrt", start, nested());
        }
        if (!Characters.isLetter(next) || cursor.hasWord(start, "to")) {
            throw cursor.expected("a number or a unit");
        }
        return word(leading);
    }

    private Value nested() {
        cursor.enter();
        Value value = primary(false, null, false);
        cursor.leave();
        return value;
    }

    private Value numberWithUncertainty() {
        Value number = numerals.read(false);
        if ((cursor.take("±") || cursor.take("+/-")) && numerals.startsAt(cursor.afterSpaces(cursor.position))) {
            cursor.peek();
            Value margin = numerals.read(false);
            shorthand.refusePercentBeforeUnit(margin);
            return apply(Operation.UNCERTAINTY, number, margin);
        }
        cursor.position = number.end();
        return number;
    }

    private Value bracketed() {
        int start = cursor.position;
        boolean round = cursor.at(cursor.position++) == '(';
        cursor.enter();
        Value inner = sum();
        cursor.leave();
        if (!cursor.take(round ? ")" : "]")) {
            throw cursor.expected(round ? "')'" : "']'");
        }
        Value value = inner.at(start, cursor.position);
        try {
            return round
                    ? value.as(value.form() == Value.Form.LITERAL ? Value.Form.RESULT : value.form())
                    : Value.of(value.toUnit(), start, cursor.position);
        } catch (UnitException refusal) {
            throw cursor.placed(refusal, start, cursor.position);
        }
    }

    private Value word(boolean leading) {
        int start = cursor.position;
        int end = words.spellings.afterWord(start);
        int next = cursor.afterSpaces(end);
        if (cursor.at(next) == '(' && Words.FUNCTIONS.contains(cursor.text.substring(start, end))) {
            cursor.position = next;
            return call(cursor.text.substring(start, end), start, bracketed());
        }
        int power = shorthand.powerWordAt(start);
        Value value = words.read(leading);
        if (power > 1 && (value == null || value.end() == end)) {
            cursor.position = cursor.at(end) == '.' ? end + 1 : end;
            return raised(nested(), power).at(start, cursor.position);
        }
        value = value != null ? value : words.abbreviatedPower();
        if (value == null) {
            throw words.spellings.unknown(start);
        }
        if (!strict && value.isUnit()) {
            shorthand.skipFullStop();
        }
        return value;
    }

    private Value call(String name, int start, Value argument) {
        try {
            return Functions.apply(name, argument, arithmetic).at(start, cursor.position);
        } catch (UnitException refusal) {
            throw cursor.placed(refusal, start, cursor.position);
        }
    }

    private Value apply(Operation operation, Value left, Value right) {
        try {
            if (operation == Operation.MULTIPLY || operation == Operation.DIVIDE) {
                return arithmetic.product(left, right, operation == Operation.DIVIDE);
            }
            if (operation == Operation.RAISE) {
                return arithmetic.power(left, right);
            }
            return operation == Operation.UNCERTAINTY
                    ? arithmetic.withUncertainty(left, right)
                    : arithmetic.sum(left, right, operation == Operation.SUBTRACT);
        } catch (UnitException refusal) {
            throw cursor.placed(refusal, left.start(), left.end(), right.start(), right.end());
        }
    }
}
