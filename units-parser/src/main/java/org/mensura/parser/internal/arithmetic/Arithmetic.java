package org.mensura.parser.internal.arithmetic;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.Converter;
import org.mensura.core.Equivalence;
import org.mensura.core.internal.check.Compatibility;
import org.mensura.core.internal.check.Descriptions;
import org.mensura.core.internal.convert.ExactConversion;
import org.mensura.core.internal.law.OperandRole;
import org.mensura.core.internal.law.Rules;
import org.mensura.core.internal.law.SumPlan;
import org.mensura.core.internal.number.Slopes;
import org.mensura.core.internal.number.WorkingNumber;
import org.mensura.parser.internal.vocabulary.Vocabulary;

/** Applies the rule book's plans to exact numbers and their uncertainties. */
public final class Arithmetic {
    private static final WorkingNumber MINUS_ONE = WorkingNumber.ONE.negated();
    private static final ExactNumber PERCENT = ExactNumber.of(1, 100);

    private final Vocabulary vocabulary;
    private final Budget budget;

    public Arithmetic(Vocabulary vocabulary, Budget budget) {
        this.vocabulary = vocabulary;
        this.budget = budget;
    }

    /** Converts between compatible units. The uncertainty of a point is a difference, so it takes no offset. */
    public Value convert(Value value, Unit<?> target) {
        Unit<?> unit = value.unit();
        if (unit.equals(target)) {
            return value.withUnit(target);
        }
        budget.charge(unit);
        budget.charge(target);
        WorkingNumber number = ExactConversion.convert(value.number(), unit, target);
        Spread spread = null;
        if (value.spread() != null) {
            spread = ExactConversion.isAffine(unit) && ExactConversion.isAffine(target)
                    ? value.spreadTimes(WorkingNumber.of(ExactConversion.factor(unit, target)))
                    : spreadThrough(value, value.spread(), Converter.between(unit, target));
        }
        return budget.charge(new Value(number, spread, target, value.form(), value.start(), value.end()));
    }

    /** Converts to a unit that was asked for, by an equivalence if one is given and needed. */
    public Value convertAsked(Value value, Unit<?> asked, @Nullable Equivalence equivalence) {
        Equivalence.Link link = equivalence == null
                ? null
                : equivalence.link(value.unit(), asked).orElse(null);
        if (equivalence == null || link == null) {
            return convert(value, Rules.shownIn(value.unit(), value.role(), asked));
        }
        return new Value(
                ExactConversion.across(value.number(), value.unit(), asked, link.factor(), link.reciprocal()),
                value.spread() == null
                        ? null
                        : spreadThrough(value, value.spread(), Converter.between(value.unit(), asked, equivalence)),
                asked,
                Value.Form.RESULT,
                value.start(),
                value.end());
    }

    private static Spread spreadThrough(Value value, Spread spread, DoubleUnaryOperator function) {
        double size = spread.size().toDouble();
        return size == 0
                ? spread
                : spread.times(WorkingNumber.approximately(
                        Slopes.of(function, value.number().toDouble(), size)));
    }

    public Value sum(Value left, Value right, boolean subtract) {
        budget.charge(left.unit());
        budget.charge(right.unit());
        SumPlan plan = Rules.sum(left.unit(), left.role(), right.unit(), right.role(), subtract);
        Value first = term(left, plan.left());
        Value second = term(right, plan.right());
        WorkingNumber total = first.number().plus(second.number());
        budget.spend(total.exact() ? 0 : 10);
        return budget.charge(new Value(
                total,
                Spread.sum(first.spread(), second.spread()),
                plan.unit(left.unit(), right.unit()),
                Value.Form.of(plan.role()),
                left.start(),
                right.end()));
    }

    private Value term(Value value, SumPlan.Term term) {
        Value converted = convert(value, term.to());
        return term.sign() < 0 ? opposite(converted) : converted;
    }

    /** The sign of -40 °C belongs to the number, so it is not the negation of a point. */
    public static Value negated(Value value) {
        if (!value.isLiteral()) {
            Compatibility.requireAmount(value.unit(), "negate");
        }
        return opposite(value);
    }

    private static Value opposite(Value value) {
        return new Value(
                value.number().negated(),
                value.spreadTimes(MINUS_ONE),
                value.unit(),
                value.isUnit() ? Value.Form.RESULT : value.form(),
                value.start(),
                value.end());
    }

    public Value product(Value left, Value right, boolean divide) {
        if (!divide && right.isUnit() && left.isNumber()) {
            return new Value(
                    left.number(),
                    left.spread(),
                    right.unit(),
                    left.isUnit() ? Value.Form.UNIT : Value.Form.LITERAL,
                    left.start(),
                    right.end());
        }
        Unit<?> first = amount(left, right.isUnit(), divide ? "divide" : "multiply");
        Unit<?> second = amount(right, false, divide ? "divide by" : "multiply by");
        Unit<?> unit = divide ? first.dividedBy(second) : first.times(second);
        if (right.isUnit()) {
            // A unit after an amount is part of how that amount is written, so nothing cancels.
            budget.charge(unit.multiplier());
            Value.Form form = left.isUnit() || left.isLiteral() ? left.form() : formOf(left, right, divide, unit);
            return new Value(left.number(), left.spread(), unit, form, left.start(), right.end());
        }
        WorkingNumber multiplier = divide ? WorkingNumber.ONE.dividedBy(right.number()) : right.number();
        WorkingNumber number = left.number().times(multiplier);
        Spread spread = Spread.sum(
                left.spreadTimes(multiplier),
                right.spread() == null
                        ? null
                        : right.spreadTimes(divide ? number.times(multiplier).negated() : left.number()));
        budget.charge(unit);
        Value raw = budget.charge(
                new Value(number, spread, unit, formOf(left, right, divide, unit), left.start(), right.end()));
        return left.isNumber() || right.isNumber() ? raw : convert(raw, cancelled(first, second, divide));
    }

    private static Value.Form formOf(Value left, Value right, boolean divide, Unit<?> unit) {
        return Value.Form.of(Rules.roleOfProduct(left.role(), right.role(), divide, unit));
    }

    private Unit<?> cancelled(Unit<?> left, Unit<?> right, boolean divide) {
        budget.charge(left);
        budget.charge(right);
        Unit<?> unit = Rules.product(left, right, divide).unit();
        boolean coherent = unit.factors().size() > 1
                && left.scale().equals(ExactNumber.ONE)
                && right.scale().equals(ExactNumber.ONE)
                && !unit.dimension().equals(Dimension.TEMPERATURE);
        return coherent ? vocabulary.namedForm(unit) : unit;
    }

    /** Inside a compound unit a degree is a difference. Anywhere else a point is refused. */
    private static Unit<?> amount(Value value, boolean beforeUnit, String action) {
        Unit<?> unit =
                value.isUnit() || (beforeUnit && value.isLiteral()) ? Rules.withinCompound(value.unit()) : value.unit();
        Compatibility.requireAmount(unit, action);
        return unit;
    }

    /** Returns a value with no dimension as a plain number: 50 % as 0.5. */
    public Value plain(Value value, String role) {
        if (!value.unit().dimension().equals(Dimension.NONE) || value.isPoint()) {
            throw new UnitException(
                    ErrorKind.DIMENSION, role + " must be a plain number, not " + Descriptions.of(value.unit()));
        }
        return convert(value, Unit.ONE);
    }

    public Value power(Value base, Value typedExponent) {
        Value exponent = plain(typedExponent, "an exponent");
        WorkingNumber power = exponent.number();
        Unit<?> unit = amount(base, false, "take a power of");
        if (!unit.equals(Unit.ONE)) {
            if (!power.isFraction() || exponent.spread() != null) {
                throw new UnitException(ErrorKind.DIMENSION, "the exponent of a unit must be an exact fraction");
            }
            unit = Rules.power(unit, power.toRational());
            budget.charge(unit.multiplier());
        }
        if (base.isUnit() && !base.isNumber()) {
            return Value.of(unit, base.start(), exponent.end());
        }
        WorkingNumber number = base.number().pow(power);
        budget.spend(number.isFraction() ? 0 : 20);
        Spread spread = base.spread() == null || power.signum() == 0
                ? null
                : base.spreadTimes(power.times(base.number().pow(power.plus(MINUS_ONE))));
        if (exponent.spread() != null) {
            spread = Spread.sum(
                    spread,
                    exponent.spreadTimes(number.times(base.number().log10()).times(ExactNumber.LN_10)));
        }
        OperandRole role = Rules.roleOfProduct(OperandRole.AMOUNT, base.role(), power.signum() < 0, unit);
        return budget.charge(new Value(number, spread, unit, Value.Form.of(role), base.start(), exponent.end()));
    }

    /** Attaches an uncertainty: 5 m ± 3 cm, 20 °C ± 1 °C or 100 Ω ± 5 %. */
    public Value withUncertainty(Value value, Value margin) {
        if (value.spread() != null || margin.spread() != null || value.isUnit() || margin.isUnit()) {
            throw new UnitException(ErrorKind.SYNTAX, "± joins one value and one uncertainty");
        }
        WorkingNumber size;
        if (!margin.isNumber()
                && margin.unit().dimension().equals(Dimension.NONE)
                && !value.unit().dimension().equals(Dimension.NONE)) {
            Compatibility.requireAmount(value.unit(), "take a percentage of");
            size = plain(margin, "an uncertainty").number().times(value.number());
        } else if (margin.unit().scale().equals(PERCENT)
                && margin.unit().dimension().equals(Dimension.NONE)
                && !value.unit().scale().equals(PERCENT)) {
            throw new UnitException(
                            ErrorKind.AMBIGUOUS, "this percentage could be a share of the value, or be added to it")
                    .withHint("give the uncertainty in the value's own unit");
        } else {
            Unit<?> from = Rules.stepOf(margin.unit());
            Compatibility.require(Rules.stepOf(value.unit()), from, Compatibility.Action.QUALIFY);
            size = convert(margin.withUnit(from), Rules.stepOf(value.unit())).number();
        }
        return value.withSpread(Spread.of(size)).at(value.start(), margin.end());
    }

    /** Returns the sign of one value less another. */
    public int compare(Value left, Value right) {
        Compatibility.require(left.unit(), right.unit(), Compatibility.Action.COMPARE);
        Compatibility.requireConvertible(
                Rules.stating(left.unit(), left.role()), Rules.stating(right.unit(), right.role()));
        budget.charge(left.unit());
        budget.charge(right.unit());
        WorkingNumber gap = ExactConversion.convert(left.number(), left.unit(), Unit.ONE)
                .plus(ExactConversion.convert(right.number(), right.unit(), Unit.ONE)
                        .negated());
        budget.charge(gap.value());
        return gap.signum();
    }
}
