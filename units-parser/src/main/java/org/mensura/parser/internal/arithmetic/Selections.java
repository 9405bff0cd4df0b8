package org.mensura.parser.internal.arithmetic;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.mensura.api.ErrorKind;
import org.mensura.api.Rational;
import org.mensura.api.UnitException;
import org.mensura.core.internal.check.Compatibility;
import org.mensura.core.internal.number.WorkingNumber;
import org.mensura.core.internal.platform.Limits;
import org.mensura.parser.internal.tree.Keywords;

/** The functions that keep a unit and take several arguments: min, max, round, floor, ceil and mod. */
final class Selections {
    private static final int INEXACT_DIGITS = 15;

    private Selections() {}

    /** Returns the least or the greatest, in its own unit. */
    static Value extreme(List<Value> arguments, int direction, Arithmetic arithmetic) {
        Value best = arguments.get(0);
        for (Value next : arguments.subList(1, arguments.size())) {
            best = arithmetic.compare(next, best) * direction > 0 ? next : best;
        }
        return best.isUnit() ? best : best.asResult();
    }

    /** Rounds to a whole number, to some decimals, or to a multiple of an amount. */
    static Value round(String name, List<Value> arguments, Arithmetic arithmetic) {
        Value value = arguments.get(0);
        Value how = arguments.get(arguments.size() - 1);
        if (arguments.size() > 2 || value.spread() != null || how.spread() != null) {
            throw new UnitException(
                    arguments.size() > 2 ? ErrorKind.SYNTAX : ErrorKind.ARITHMETIC,
                    name + " takes a value with no uncertainty, and then its decimals or its step");
        }
        WorkingNumber step = WorkingNumber.ONE;
        if (arguments.size() == 2 && how.isNumber()) {
            step = WorkingNumber.of(Rational.of(10).pow(-decimals(how.number())));
        } else if (arguments.size() == 2) {
            value = arithmetic.convertAsked(value, how.unit(), null);
            step = how.number();
        }
        // A step has no direction, so the floor is the lower multiple whatever its sign.
        step = step.abs();
        WorkingNumber whole = wholeSteps(value.number(), step, requireNonNull(Keywords.ROUNDINGS.get(name)));
        return new Value(whole.times(step), null, value.unit(), value.asResult().form(), 0, 0);
    }

    /** Returns what is left after whole divisors, in the first one's unit. It has the divisor's sign: mod(-10°, 360°) is 350°. */
    static Value modulo(List<Value> arguments, Arithmetic arithmetic) {
        Value value = arguments.get(0);
        Value divisor = arguments.get(arguments.size() - 1);
        if (arguments.size() != 2 || value.spread() != null || divisor.spread() != null) {
            throw new UnitException(
                    arguments.size() != 2 ? ErrorKind.SYNTAX : ErrorKind.ARITHMETIC,
                    "mod takes a value and a divisor, with no uncertainty");
        }
        Compatibility.requireAmount(value.unit(), "divide");
        Compatibility.requireAmount(divisor.unit(), "divide by");
        Compatibility.requireConvertible(divisor.unit(), value.unit());
        WorkingNumber step = arithmetic.convert(divisor, value.unit()).number();
        WorkingNumber taken =
                wholeSteps(value.number(), step, RoundingMode.FLOOR).times(step);
        return new Value(
                value.number().plus(taken.negated()),
                null,
                value.unit(),
                value.asResult().form(),
                0,
                0);
    }

    private static WorkingNumber wholeSteps(WorkingNumber value, WorkingNumber step, RoundingMode mode) {
        WorkingNumber steps = value.dividedBy(step);
        Rational count = steps.toRational();
        if (!steps.isFraction() && count.abs().toDouble() > 1e14) {
            throw new UnitException(ErrorKind.ARITHMETIC, "the value is not known to so many digits");
        }
        // An inexact result such as exp(ln(3)) may fall a hair short of the whole number that it stands for.
        BigDecimal known = steps.exact() ? null : count.toBigDecimal(new MathContext(INEXACT_DIGITS));
        return WorkingNumber.of(Rational.of(
                known != null
                        ? known.setScale(0, mode)
                        : new BigDecimal(count.numerator()).divide(new BigDecimal(count.denominator()), 0, mode)));
    }

    private static int decimals(WorkingNumber count) {
        if (!count.isFraction()
                || !count.toRational().isInteger()
                || Math.abs(count.toRational().toDouble()) > Limits.SHOWN_DIGITS) {
            throw new UnitException(
                            ErrorKind.ARITHMETIC,
                            "the number of decimals must be whole, and at most " + Limits.written(Limits.SHOWN_DIGITS))
                    .withHint("to round to a multiple, give it a unit");
        }
        return count.toRational().numerator().intValue();
    }
}
