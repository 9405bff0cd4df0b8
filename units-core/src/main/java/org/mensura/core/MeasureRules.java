package org.mensura.core;

import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.check.EquivalenceRule;
import org.mensura.core.internal.convert.Conversion;
import org.mensura.core.internal.law.OperandRole;
import org.mensura.core.internal.law.Rules;
import org.mensura.core.internal.law.SumPlan;
import org.mensura.core.internal.number.Decimals;

/** Applies the rule book's plans and links to the numbers of measures, whatever their type. */
final class MeasureRules {
    private MeasureRules() {}

    @SuppressWarnings("unchecked") // A sum has its operands' type.
    static <N, Q> Measure<N, Q> plus(Measure<N, Q> left, Measure<N, Q> right) {
        return (Measure<N, Q>) sum(
                left,
                right,
                Rules.sum(left.unit(), roleBeside(left, right), right.unit(), roleBeside(right, left), false));
    }

    /** The two have one type. So if the other's type is known to be a point, an amount is one too. */
    private static OperandRole roleBeside(Measure<?, ?> measure, Measure<?, ?> other) {
        return other.knownRole == OperandRole.POINT
                        && measure.role() == OperandRole.AMOUNT
                        && measure.unit().dimension().equals(other.unit().dimension())
                ? OperandRole.POINT
                : measure.role();
    }

    static <N> Measure<N, ?> sum(Measure<N, ?> first, Measure<N, ?> second, SumPlan plan) {
        Representation<N> numbers = first.numbers();
        N left = first.convert(plan.left().to(), ExactRepresentation.NO_ROUNDING);
        N right = second.convert(plan.right().to(), ExactRepresentation.NO_ROUNDING);
        Unit<?> unit = plan.unit(first.unit(), second.unit());
        return first.with(
                plan.left().sign() < 0
                        ? numbers.minus(right, left)
                        : plan.right().sign() < 0 ? numbers.minus(left, right) : numbers.plus(left, right),
                unit,
                plan.role() == OperandRole.of(unit) && first.knownRole == null ? null : plan.role());
    }

    static @Nullable OperandRole roleOfProduct(
            Measure<?, ?> left, Measure<?, ?> right, boolean divide, Unit<?> product) {
        return left.knownRole == null && right.knownRole == null
                ? null
                : Rules.roleOfProduct(left.role(), right.role(), divide, product);
    }

    static <N, Q> N remainder(Measure<N, Q> dividend, Measure<N, Q> divisor) {
        N number = dividend.amount("divide");
        divisor.amount("divide by");
        Rational whole = dividend.toRational();
        Rational size = divisor.toRational();
        if (whole == null || size == null) {
            throw new UnitException(ErrorKind.ARITHMETIC, "only exact numbers have a remainder, and not " + dividend);
        }
        Rational rest =
                Decimals.remainder(whole, Measure.of(size, divisor.unit()).in(dividend.unit()));
        // Zero times any number, with the rest added, is the rest in that type of number.
        return dividend.numbers()
                .convert(number, ExactNumber.ZERO, ExactNumber.of(rest), ExactRepresentation.NO_ROUNDING);
    }

    static <N, T> Measure<N, T> across(
            Measure<N, ?> measure, Unit<T> target, Equivalence equivalence, MathContext context) {
        Unit<?> unit = measure.unit();
        EquivalenceRule.Link link = EquivalenceRule.link(equivalence.rules, unit, target);
        if (link == null) {
            Rules.requireRoleFits(unit, measure.role(), target);
            return measure.with(measure.convert(target, context), target, measure.asAmount());
        }
        Representation<N> numbers = measure.numbers();
        N number = measure.value();
        if (unit instanceof PointScale || target instanceof PointScale) {
            return measure.with(numbers.convert(number, Conversion.across(unit, target, link)), target, null);
        }
        ExactNumber factor = link.factor().scale().dividedBy(target.scale());
        factor = link.reciprocal() ? factor.dividedBy(unit.scale()) : factor.times(unit.scale());
        Rational exact = measure.toRational();
        if (link.reciprocal() && exact != null) {
            // An exact x is multiplied by 1/x², so that only the result has to fit its type.
            factor = factor.dividedBy(ExactNumber.of(exact.pow(2)));
        } else if (link.reciprocal()) {
            number = numbers.pow(number, Rational.of(-1));
        }
        return measure.with(numbers.convert(number, factor, ExactNumber.ZERO, context), target, null);
    }
}
