package org.mensura.parser;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.Compatibility;
import org.mensura.core.internal.Real;
import org.mensura.core.internal.ReferenceUnits;

/** The functions that an expression can call. */
final class Functions {

    private static final Rational FULL_TURN = Rational.of(360);

    private Functions() {}

    static Value apply(String name, Value argument, Arithmetic arithmetic) {
        return switch (name) {
            case "sqrt", "cbrt" ->
                arithmetic.power(
                        argument,
                        Value.exactly(Rational.of(1, name.equals("sqrt") ? 2 : 3), argument.start(), argument.end()));
            case "abs" -> {
                Compatibility.requireAmount(argument.unit(), "take the size of");
                yield argument.number().signum() < 0 ? Arithmetic.negated(argument) : argument;
            }
            case "sin", "cos", "tan" -> circular(name, argument, arithmetic);
            default -> ofNumber(name, arithmetic.plain(argument, "the argument of " + name));
        };
    }

    private static Value ofNumber(String name, Value argument) {
        Real x = argument.number();
        if (name.equals("ln") || name.equals("log10")) {
            Real log = x.log10();
            Real slope = Real.ONE.dividedBy(x);
            return name.equals("ln")
                    ? result(
                            log.exact() ? log.times(ExactNumber.LN_10) : naturalLog(x),
                            argument.spreadTimes(slope),
                            Unit.ONE)
                    : result(log, argument.spreadTimes(slope.dividedBy(Real.of(ExactNumber.LN_10))), Unit.ONE);
        }
        double value = x.toDouble();
        if (name.equals("exp")) {
            Real power =
                    x.signum() == 0 ? Real.ONE : value > 0 ? Real.approximately(StrictMath.exp(value)) : decay(value);
            return result(power, argument.spreadTimes(power), Unit.ONE);
        }
        double radians = name.equals("asin")
                ? StrictMath.asin(value)
                : name.equals("acos") ? StrictMath.acos(value) : StrictMath.atan(value);
        Real spread = argument.spread() == null
                ? null
                : argument.spreadTimes(Real.approximately(
                        name.equals("atan") ? 1 / (1 + value * value) : 1 / Math.sqrt(1 - value * value)));
        boolean special = x.exact()
                && x.value().isRational()
                && x.toRational()
                        .times(Rational.of(name.equals("atan") ? 1 : 2))
                        .isInteger()
                && Math.abs(value) <= 1;
        return result(
                special
                        ? Real.of(ReferenceUnits.DEGREE.scale())
                                .times(ExactNumber.of(Math.round(Math.toDegrees(radians))))
                        : Real.approximately(radians),
                spread,
                ReferenceUnits.OF_ANGLE);
    }

    private static Real decay(double exponent) {
        double value = StrictMath.exp(exponent);
        return Real.approximately(value == 0 ? Double.NaN : value);
    }

    private static Real naturalLog(Real x) {
        double value = x.value().toDouble();
        if (value > 0.5 && value < 2) {
            return Real.approximately(
                    StrictMath.log1p(x.plus(Real.ONE.negated()).toDouble()));
        }
        return value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE
                ? Real.approximately(StrictMath.log(value))
                : x.log10().times(ExactNumber.LN_10);
    }

    /** Takes an angle, or a plain number as radians. The turn is divided exactly, so sin(180°) is 0. */
    private static Value circular(String name, Value argument, Arithmetic arithmetic) {
        Value angle = argument.unit().dimension().equals(Dimension.NONE)
                ? arithmetic.plain(argument, "an angle").withUnit(ReferenceUnits.OF_ANGLE)
                : argument;
        Compatibility.require(angle.unit(), ReferenceUnits.OF_ANGLE, "convert %s to %s");
        Real exactDegrees = arithmetic.convert(angle, ReferenceUnits.DEGREE).number();
        if (!exactDegrees.value().isRational() && Math.abs(exactDegrees.toDouble()) > 1e30) {
            throw new UnitException(ErrorKind.ARITHMETIC, "the angle is too large for its " + name + " to be known");
        }
        Rational degrees = exactDegrees.toRational();
        Real sine = sine(degrees, exactDegrees.exact());
        Real cosine = sine(degrees.plus(Rational.of(90)), exactDegrees.exact());
        if (name.equals("tan") && cosine.signum() == 0) {
            throw new UnitException(ErrorKind.ARITHMETIC, "a right angle has no tangent");
        }
        Real slope = name.equals("sin") ? cosine : name.equals("cos") ? sine : Real.ONE.dividedBy(cosine.times(cosine));
        return result(
                name.equals("sin") ? sine : name.equals("cos") ? cosine : sine.dividedBy(cosine),
                arithmetic.convert(angle, ReferenceUnits.OF_ANGLE).spreadTimes(slope),
                Unit.ONE);
    }

    private static Real sine(Rational degrees, boolean exact) {
        Rational turns = degrees.dividedBy(FULL_TURN);
        Rational angle = Rational.of(turns.numerator().mod(turns.denominator()), turns.denominator())
                .times(FULL_TURN);
        boolean negative = angle.compareTo(Rational.of(180)) > 0;
        angle = negative ? FULL_TURN.minus(angle) : angle;
        angle = angle.compareTo(Rational.of(90)) > 0 ? Rational.of(180).minus(angle) : angle;
        int quarters = angle.isInteger()
                ? List.of(0, 30, 45, 60, 90).indexOf(angle.numerator().intValue())
                : -1;
        Real size = quarters >= 0
                ? new Real(ExactNumber.of(quarters, 4).pow(Rational.of(1, 2)), exact)
                : Real.approximately(sineOfAcute(angle));
        return negative ? size.negated() : size;
    }

    private static double sineOfAcute(Rational degrees) {
        boolean small = degrees.compareTo(Rational.of(45)) < 0;
        double radians = Real.of(small ? degrees : Rational.of(90).minus(degrees))
                .times(ReferenceUnits.DEGREE.scale())
                .value()
                .toDouble();
        return small ? StrictMath.sin(radians) : StrictMath.cos(radians);
    }

    private static Value result(Real number, @Nullable Real spread, Unit<?> unit) {
        return new Value(number, spread, unit, Value.Form.RESULT, 0, 0);
    }
}
