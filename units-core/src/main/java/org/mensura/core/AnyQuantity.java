package org.mensura.core;

import java.io.Serializable;
import java.util.Optional;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;

/** A double and its unit: a typed quantity, a reading on a scale, or the run-time {@link Quantity}. */
public sealed interface AnyQuantity extends Serializable permits Quantity, Typed {
    /** Returns the number as it was given, which means nothing without {@link #unit}. Prefer {@code in(unit)}. */
    double value();

    /** Returns the unit as it was given. */
    Unit<?> unit();

    /**
     * Returns what a person would write: a common unit of this value's own system, and three significant digits. The unit
     * is chosen after rounding, so 999.96 m is {@code 1 km}. A {@link UnitProfile} shows it in a user's units.
     */
    default String format() {
        return UnitProfile.Own.PROFILE.format(this);
    }

    /** Returns this with its type known only at run time. */
    default Quantity toQuantity() {
        return Quantity.of(value(), unit());
    }

    /**
     * Returns this as a type, having checked its dimension and kind. The error names what was expected and found.
     *
     * @throws UnitException {@code dimension}, {@code kind} or {@code point} if it is of another quantity
     */
    default <T> T as(QuantitySpec<T> spec) {
        return spec.create(value(), spec.unit(unit()));
    }

    /**
     * Returns this as a type, having checked its dimension and kind. The error names what was expected and found.
     *
     * @throws UnitException {@code dimension}, {@code kind} or {@code point} if it is of another quantity
     * @throws IllegalArgumentException if the class has no accessible static {@code SPEC}
     */
    default <T extends Typed<?>> T as(Class<T> type) {
        return as(QuantitySpec.forClass(type));
    }

    /**
     * Returns whether a type holds this as it is. Several may: 2 N·m is an energy and a torque. 3 kVA is no {@code Power}.
     *
     * @throws IllegalArgumentException if the class has no accessible static {@code SPEC}
     */
    default boolean is(Class<? extends Typed<?>> type) {
        return QuantitySpec.forClass(type).holds(unit());
    }

    /**
     * Returns this as the one built-in type that its unit stands for: a {@code Pressure} for Pa or N/mm², and an
     * {@code EnergyDensity} for kWh/L. It is empty if there is none, or if the unit leaves the choice open, as N·m, J/kg,
     * s⁻¹ and K do.
     */
    default Optional<Typed<?>> toTyped() {
        return BuiltInTypes.standingFor(unit()).map(spec -> (Typed<?>) as(spec));
    }

    /**
     * Returns the same quantity in a unit that may be of another dimension.
     *
     * @throws UnitException {@code dimension} or {@code kind} if the equivalence does not join the two;
     *     {@code ambiguous} if it does in two ways
     */
    default Quantity to(Unit<?> target, Equivalence equivalence) {
        return toQuantity().to(target, equivalence);
    }
}
