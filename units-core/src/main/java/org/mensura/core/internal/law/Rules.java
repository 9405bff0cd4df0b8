package org.mensura.core.internal.law;

import java.util.List;
import org.mensura.api.Dimension;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.check.Compatibility;
import org.mensura.core.internal.reference.RadianLaws;

/**
 * The rule book. Given an operation and its operands' units, it refuses, or says which unit the result has and how each
 * operand converts. Every number type asks here and differs only in how it holds the number.
 */
public final class Rules {
    private static final BoundedCache<SumPlan> SUMS = new BoundedCache<>(512);
    private static final BoundedCache<Law<?>> TYPED_LAWS = new BoundedCache<>(64);
    private static final Law<?> PRODUCT = Law.untyped(false);
    private static final Law<?> QUOTIENT = Law.untyped(true);

    private static final BoundedCache<Unit<?>> POWERS = new BoundedCache<>(128);

    private Rules() {}

    /** Plans a sum of operands that are what their units say. */
    public static SumPlan sum(Unit<?> left, Unit<?> right, boolean subtract) {
        int variant = subtract ? -2 : -1;
        SumPlan plan = SUMS.get(left, right, variant);
        if (plan == null) {
            plan = sum(left, OperandRole.of(left), right, OperandRole.of(right), subtract);
            SUMS.put(left, right, variant, plan);
        }
        return plan;
    }

    @SuppressWarnings("EnumOrdinal") // Only a key in the cache.
    public static SumPlan sum(
            Unit<?> left, OperandRole leftRole, Unit<?> right, OperandRole rightRole, boolean subtract) {
        int variant = leftRole.ordinal() * 8 + rightRole.ordinal() * 2 + (subtract ? 1 : 0);
        SumPlan plan = SUMS.get(left, right, variant);
        if (plan == null) {
            plan = new Sums(left, leftRole, right, rightRole, subtract).plan();
            SUMS.put(left, right, variant, plan);
        }
        return plan;
    }

    /** Plans one point less another, also where either counts in kelvins or psi from the absolute origin. */
    public static SumPlan distance(Unit<?> left, Unit<?> right) {
        return sum(left, OperandRole.POINT, right, OperandRole.POINT, true);
    }

    /** Plans a product or a quotient whose type is not known. */
    public static Law.Step<?> product(Unit<?> left, Unit<?> right, boolean divide) {
        return (divide ? QUOTIENT : PRODUCT).step(left, right);
    }

    /** Plans it as the typed class with this reference unit does. The caller has checked that it is of that type. */
    public static Law.Step<?> product(Unit<?> left, Unit<?> right, boolean divide, Unit<?> reference) {
        Law<?> law = TYPED_LAWS.get(reference, divide, 0);
        if (law == null || !law.isFor(reference)) {
            law = divide ? Law.quotient(reference) : Law.product(reference);
            TYPED_LAWS.put(reference, divide, 0, law);
        }
        return law.step(left, right);
    }

    /** Whether a law gives this result by counting the radian as one, as power = torque × angular velocity does. */
    public static boolean countsRadianAsOne(Unit<?> left, Unit<?> right, boolean divide, Dimension result) {
        return RadianLaws.PRODUCTS.contains(
                divide
                        ? List.of(left.dimension(), result, right.dimension())
                        : List.of(result, left.dimension(), right.dimension()));
    }

    /** A difference that is scaled, or multiplied by anything, is still one until it has no dimension left. */
    public static OperandRole roleOfProduct(OperandRole left, OperandRole right, boolean divide, Unit<?> product) {
        boolean difference = left == OperandRole.DIFFERENCE || (right == OperandRole.DIFFERENCE && !divide);
        return difference && !product.dimension().equals(Dimension.NONE)
                ? OperandRole.DIFFERENCE
                : OperandRole.of(product);
    }

    /** Returns the unit of a power. */
    public static Unit<?> power(Unit<?> unit, Rational exponent) {
        Compatibility.requireAmount(unit, exponent.equals(Rational.of(1, 2)) ? "take the root of" : "take a power of");
        return unit.pow(exponent);
    }

    /** Returns the same for a whole exponent, from memory where it can. */
    public static Unit<?> power(Unit<?> unit, int exponent) {
        Unit<?> power = POWERS.get(unit, unit, exponent);
        if (power == null) {
            power = power(unit, Rational.of(exponent));
            POWERS.put(unit, unit, exponent, power);
        }
        return power;
    }

    /** Returns what a unit counts as inside a compound unit, where a degree is a difference. */
    public static Unit<?> withinCompound(Unit<?> unit) {
        return unit instanceof PointScale<?> scale && scale.shape() == PointScale.Shape.OFFSET && scale.slope() > 0
                ? scale.base()
                : unit;
    }

    /** Returns the unit that an uncertainty of a value in this unit is given in. */
    public static Unit<?> stepOf(Unit<?> unit) {
        return unit instanceof PointScale<?> scale && scale.shape() != PointScale.Shape.FUNCTION
                ? distance(unit, unit).unit(unit, unit)
                : unit;
    }

    /** Returns the unit in which to show a value that is asked for in another: a difference of 5 °C is 9 Δ°F. */
    public static Unit<?> shownIn(Unit<?> from, OperandRole role, Unit<?> asked) {
        Unit<?> target = role == OperandRole.DIFFERENCE
                        && asked instanceof PointScale<?> scale
                        && scale.shape() == PointScale.Shape.OFFSET
                ? scale.base()
                : asked;
        Compatibility.requireConvertible(from, target);
        return target;
    }

    /** Refuses a difference as a point, or a point as a difference, where only its role says which a value is. */
    public static void requireRoleFits(Unit<?> from, OperandRole role, Unit<?> to) {
        if (role == OperandRole.DIFFERENCE && to instanceof PointScale) {
            Compatibility.requireConvertible(stating(from, role), to);
        }
        if (role == OperandRole.POINT && to.isDifference()) {
            Compatibility.require(from, to, Compatibility.Action.CONVERT);
            throw Compatibility.pointAsDifference(from, to);
        }
    }

    /** Returns a unit that says this role itself, for a check that sees only units. */
    public static Unit<?> stating(Unit<?> unit, OperandRole role) {
        if (role != OperandRole.DIFFERENCE
                || unit.isDifference()
                || unit.factors().isEmpty()) {
            return unit;
        }
        return unit.named(unit.name()).symbol(unit.symbol()).difference().build();
    }
}
