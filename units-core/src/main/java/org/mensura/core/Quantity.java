package org.mensura.core;

import static java.util.Objects.requireNonNull;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.Unit;
import org.mensura.core.internal.Compatibility;
import org.mensura.core.internal.Conversion;
import org.mensura.core.internal.Decimals;
import org.mensura.core.internal.Law;
import org.mensura.core.internal.Real;
import org.mensura.core.internal.Sum;

/**
 * A quantity whose dimension is known only at run time. It can hold any product, and any point.
 *
 * <p>It checks at run time what the typed classes check at compile time. {@code equals}, {@code hashCode} and
 * {@code compareTo} go by the dimension and the value in the reference unit alone: 1 Gy and 1 Sv both equal 1 J/kg.
 */
@SuppressWarnings("serial") // Written as a SerialQuantity.
public final class Quantity implements AnyQuantity, Comparable<Quantity> {
    private static final long serialVersionUID = 1L;

    private final transient double value;
    private final transient Unit<?> unit;

    private Quantity(double value, Unit<?> unit) {
        this.value = value;
        this.unit = unit;
    }

    /** Returns a value in a unit, or a reading on a scale. Both are kept as given. */
    public static Quantity of(double value, Unit<?> unit) {
        return new Quantity(value, requireNonNull(unit, "unit"));
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public Unit<?> unit() {
        return unit;
    }

    /** Returns the dimension. */
    public Dimension dimension() {
        return unit.dimension();
    }

    /** Returns the value in a unit of the same dimension and kind. */
    public double in(Unit<?> target) {
        return Conversion.convert(value, unit, target);
    }

    /** Returns the same quantity in a unit of the same dimension and kind. */
    public Quantity to(Unit<?> target) {
        return of(in(target), target);
    }

    /** Returns the same quantity in a unit that may be of another dimension. */
    public Quantity to(Unit<?> target, Equivalence equivalence) {
        return of(Converter.between(unit, target, equivalence).convert(value), target);
    }

    /** Returns this as a unit, such as 5 ft + 6 in. The value counts as the decimal that it prints as. */
    public Unit<?> toUnit() {
        return unit.times(Real.approximately(value).value());
    }

    /** Returns the sum, in this one's unit or on the scale of whichever is a point. */
    public Quantity plus(AnyQuantity other) {
        return sum(other, false);
    }

    /** Returns the difference. That of two points is an amount. */
    public Quantity minus(AnyQuantity other) {
        return sum(other, true);
    }

    private Quantity sum(AnyQuantity other, boolean subtract) {
        Sum sum = Sum.of(unit, other.unit(), subtract);
        return of(sum.apply(value, unit, other.value(), other.unit()), sum.result());
    }

    /** Returns the product. It keeps the operands' units and cancels like dimensions. */
    public Quantity times(AnyQuantity other) {
        Law.Step<?> step = Law.ANY_PRODUCT.step(unit, other.unit());
        return of(step.apply(value * other.value()), step.unit());
    }

    /** Returns the quotient. It keeps the operands' units and cancels like dimensions. */
    public Quantity dividedBy(AnyQuantity other) {
        Law.Step<?> step = Law.ANY_QUOTIENT.step(unit, other.unit());
        return of(step.apply(value / other.value()), step.unit());
    }

    /** Returns a multiple. */
    public Quantity times(double factor) {
        return of(amount("multiply") * factor, unit);
    }

    /** Returns a part. */
    public Quantity dividedBy(double divisor) {
        return of(amount("divide") / divisor, unit);
    }

    /** Returns this with the opposite sign. */
    public Quantity negated() {
        return of(-amount("negate"), unit);
    }

    /** Returns this without its sign. */
    public Quantity abs() {
        return of(Math.abs(amount("take the size of")), unit);
    }

    /** Returns a whole power. */
    public Quantity pow(int exponent) {
        return of(StrictMath.pow(amount("take a power of"), exponent), unit.pow(exponent));
    }

    /** Returns the square root. */
    public Quantity sqrt() {
        return of(Math.sqrt(amount("take the root of")), unit.root(2));
    }

    private double amount(String action) {
        Compatibility.requireAmount(unit, action);
        return value;
    }

    /** Returns whether the two differ by no more than the tolerance. */
    public boolean isCloseTo(AnyQuantity other, AnyQuantity tolerance) {
        Quantity gap = minus(other.toQuantity().to(unit));
        return value == other.toQuantity().in(unit)
                || Math.abs(gap.value) <= tolerance.toQuantity().in(gap.unit);
    }

    /** Compares two quantities of one dimension. Others are a {@code dimension} error. */
    @Override
    public int compareTo(Quantity other) {
        if (!dimension().equals(other.dimension())) {
            Compatibility.require(unit, other.unit, "compare %s and %s");
        }
        return Double.compare(
                Conversion.inReferenceUnit(value, unit), Conversion.inReferenceUnit(other.value, other.unit));
    }

    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify.
    public boolean equals(@Nullable Object object) {
        return object instanceof Quantity other && dimension().equals(other.dimension()) && compareTo(other) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(Conversion.inReferenceUnit(value, unit));
    }

    /** Returns the stored form, such as {@code 6 in}, which the parser reads back as the same value and unit. */
    @Override
    public String toString() {
        return Decimals.toText(value, unit);
    }

    /** Replaces this with its stable serial form. */
    private Object writeReplace() {
        return new SerialQuantity(this);
    }

    /** Refuses a stream that bypasses the serial form. */
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a quantity is read through its serial form");
    }
}
