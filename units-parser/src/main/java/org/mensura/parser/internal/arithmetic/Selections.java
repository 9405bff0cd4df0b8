package org.mensura.parser.internal.arithmetic;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.mensura.api.ErrorKind;
import org.mensura.api.Rational;
import org.mensura.api.UnitException;
import org.mensura.core.internal.number.WorkingNumber;
import org.mensura.core.internal.platform.Limits;

/** The functions that keep a unit and take several arguments: min, max and round. */
final class Selections {
    private Selections() {}

    /** Returns the least or the greatest, in its own unit. */
    static Value extreme(List<Value> arguments, int direction, Arithmetic arithmetic) {
        Value best = arguments.get(0);
        for (Value next : arguments.subList(1, arguments.size())) {
            best = arithmetic.compare(next, best) * direction > 0 ? next : best;
        }
        return best.isUnit() ? best : best.asResult();
    }

    /** Rounds to a whole number, to some decimals, or to a multiple of an amount. Halves go away from zero. */
    static Value round(List<Value> arguments, Arithmetic arithmetic) {
        Value value = arguments.get(0);
        Value how = arguments.get(arguments.size() - 1);
        if (arguments.size() > 2 || value.spread() != null || how.spread() != null) {
            throw new UnitException(
                    arguments.size() > 2 ? ErrorKind.SYNTAX : ErrorKind.ARITHMETIC,
                    "round takes a value with no uncertainty, and then its decimals or its step");
        }
        WorkingNumber step = WorkingNumber.ONE;
        if (arguments.size() == 2 && how.isNumber()) {
            step = WorkingNumber.of(Rational.of(10).pow(-decimals(how.number())));
        } else if (arguments.size() == 2) {
            value = arithmetic.convertAsked(value, how.unit(), null);
            step = how.number();
        }
        Rational steps = value.number().dividedBy(step).toRational();
        if (!value.number().isFraction() && steps.abs().toDouble() > 1e14) {
            throw new UnitException(ErrorKind.ARITHMETIC, "the value is not known to so many digits");
        }
        BigDecimal whole =
                new BigDecimal(steps.numerator()).divide(new BigDecimal(steps.denominator()), 0, RoundingMode.HALF_UP);
        return new Value(
                WorkingNumber.of(Rational.of(whole)).times(step),
                null,
                value.unit(),
                value.asResult().form(),
                0,
                0);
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
