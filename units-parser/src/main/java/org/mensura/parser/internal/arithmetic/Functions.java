package org.mensura.parser.internal.arithmetic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.check.Compatibility;
import org.mensura.core.internal.number.WorkingNumber;
import org.mensura.core.internal.reference.ReferenceUnits;

/** The functions that an expression can call. */
public final class Functions {

    private static final Rational FULL_TURN = Rational.of(360);

    private Functions() {}

    public static Value apply(String name, List<Value> arguments, Arithmetic arithmetic) {
        Value argument = arguments.get(0);
        return switch (name) {
            case "min", "max" -> Selections.extreme(arguments, name.equals("min") ? -1 : 1, arithmetic);
            case "round", "floor", "ceil" -> Selections.round(name, arguments, arithmetic);
            case "mod" -> Selections.modulo(arguments, arithmetic);
            case "sqrt", "cbrt" ->
                arithmetic.power(
                        argument,
                        Value.of(
                                WorkingNumber.of(Rational.of(1, name.equals("sqrt") ? 2 : 3)),
                                argument.start(),
                                argument.end()));
            case "abs" -> {
                Compatibility.requireAmount(argument.unit(), "take the size of");
                yield argument.number().signum() < 0 ? Arithmetic.negated(argument) : argument;
            }
            case "sin", "cos", "tan" -> circular(name, argument, arithmetic);
            default -> ofNumber(name, arithmetic.plain(argument, "the argument of " + name));
        };
    }

    private static Value ofNumber(String name, Value argument) {
        WorkingNumber x = argument.number();
        if (name.equals("ln") || name.equals("log10")) {
            WorkingNumber log = x.log10();
            WorkingNumber slope = WorkingNumber.ONE.dividedBy(x);
            return name.equals("ln")
                    ? result(
                            log.exact() ? log.times(ExactNumber.LN_10) : naturalLog(x),
                            argument.spreadTimes(slope),
                            Unit.ONE)
                    : result(log, argument.spreadTimes(slope.dividedBy(WorkingNumber.of(ExactNumber.LN_10))), Unit.ONE);
        }
        double value = x.toDouble();
        if (name.equals("exp")) {
            WorkingNumber power = x.signum() == 0
                    ? WorkingNumber.ONE
                    : value > 0 ? WorkingNumber.approximately(StrictMath.exp(value)) : decay(value);
            return result(power, argument.spreadTimes(power), Unit.ONE);
        }
        double radians = name.equals("asin")
                ? StrictMath.asin(value)
                : name.equals("acos") ? StrictMath.acos(value) : StrictMath.atan(value);
        Spread spread = argument.spread() == null
                ? null
                : argument.spreadTimes(WorkingNumber.approximately(
                        name.equals("atan")
                                ? 1 / (1 + value * value)
                                : (name.equals("asin") ? 1 : -1) / Math.sqrt(1 - value * value)));
        boolean special = x.isFraction()
                && x.toRational()
                        .times(Rational.of(name.equals("atan") ? 1 : 2))
                        .isInteger()
                && Math.abs(value) <= 1;
        return result(
                special
                        ? WorkingNumber.of(ReferenceUnits.DEGREE.scale())
                                .times(ExactNumber.of(Math.round(Math.toDegrees(radians))))
                        : WorkingNumber.approximately(radians),
                spread,
                ReferenceUnits.OF_ANGLE);
    }

    private static WorkingNumber decay(double exponent) {
        double value = StrictMath.exp(exponent);
        return WorkingNumber.approximately(value == 0 ? Double.NaN : value);
    }

    private static WorkingNumber naturalLog(WorkingNumber x) {
        double value = x.value().toDouble();
        if (value > 0.5 && value < 2) {
            return WorkingNumber.approximately(
                    StrictMath.log1p(x.plus(WorkingNumber.ONE.negated()).toDouble()));
        }
        return value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE
                ? WorkingNumber.approximately(StrictMath.log(value))
                : x.log10().times(ExactNumber.LN_10);
    }

    /** Takes an angle, or a plain number as radians. The turn is divided exactly, so sin(180°) is 0. */
    private static Value circular(String name, Value argument, Arithmetic arithmetic) {
        Value angle = argument.unit().dimension().equals(Dimension.NONE)
                ? arithmetic.plain(argument, "an angle").withUnit(ReferenceUnits.OF_ANGLE)
                : argument;
        Compatibility.require(angle.unit(), ReferenceUnits.OF_ANGLE, Compatibility.Action.CONVERT);
        WorkingNumber exactDegrees =
                arithmetic.convert(angle, ReferenceUnits.DEGREE).number();
        if (!exactDegrees.value().isRational() && Math.abs(exactDegrees.toDouble()) > 1e30) {
            throw new UnitException(ErrorKind.ARITHMETIC, "the angle is too large for its " + name + " to be known");
        }
        Rational degrees = exactDegrees.toRational();
        WorkingNumber sine = sine(degrees, exactDegrees);
        WorkingNumber cosine = sine(degrees.plus(Rational.of(90)), exactDegrees);
        if (name.equals("tan") && cosine.signum() == 0) {
            throw new UnitException(ErrorKind.ARITHMETIC, "a right angle has no tangent");
        }
        WorkingNumber slope = name.equals("sin")
                ? cosine
                : name.equals("cos") ? sine.negated() : WorkingNumber.ONE.dividedBy(cosine.times(cosine));
        return result(
                name.equals("sin") ? sine : name.equals("cos") ? cosine : sine.dividedBy(cosine),
                arithmetic.convert(angle, ReferenceUnits.OF_ANGLE).spreadTimes(slope),
                Unit.ONE);
    }

    private static WorkingNumber sine(Rational degrees, WorkingNumber source) {
        Rational turns = degrees.dividedBy(FULL_TURN);
        Rational angle = Rational.of(turns.numerator().mod(turns.denominator()), turns.denominator())
                .times(FULL_TURN);
        boolean negative = angle.compareTo(Rational.of(180)) > 0;
        angle = negative ? FULL_TURN.minus(angle) : angle;
        angle = angle.compareTo(Rational.of(90)) > 0 ? Rational.of(180).minus(angle) : angle;
        int quarters = angle.isInteger()
                ? List.of(0, 30, 45, 60, 90).indexOf(angle.numerator().intValue())
                : -1;
        WorkingNumber size = quarters >= 0
                ? source.derived(ExactNumber.of(quarters, 4).pow(Rational.of(1, 2)))
                : WorkingNumber.approximately(sineOfAcute(angle));
        return negative ? size.negated() : size;
    }

    private static double sineOfAcute(Rational degrees) {
        boolean small = degrees.compareTo(Rational.of(45)) < 0;
        double radians = WorkingNumber.of(small ? degrees : Rational.of(90).minus(degrees))
                .times(ReferenceUnits.DEGREE.scale())
                .value()
                .toDouble();
        return small ? StrictMath.sin(radians) : StrictMath.cos(radians);
    }

    private static Value result(WorkingNumber number, @Nullable Spread spread, Unit<?> unit) {
        return new Value(number, spread, unit, Value.Form.RESULT, 0, 0);
    }
}
