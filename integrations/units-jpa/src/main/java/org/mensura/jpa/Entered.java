package org.mensura.jpa;

import jakarta.persistence.Access;
import jakarta.persistence.AccessType;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;
import org.mensura.binding.internal.QuantityHolder;
import org.mensura.core.Quantity;
import org.mensura.core.Typed;
import org.mensura.jpa.internal.column.BuiltInClasses;
import org.mensura.jpa.internal.column.StoredUnits;

/**
 * A quantity as it was entered, in three columns under Hibernate: its value, its unit, and the amount in the reference
 * unit to compare by. A query names that last one, as in {@code where p.weight.reference > :limit}.
 *
 * <p>The columns are {@code entered_value}, {@code entered_unit} and {@code entered_reference}. Where a row has several,
 * each is named after its attribute, as in {@code weight_value}. Money may be in any currency: its reference column is
 * null unless it is in US dollars, or in the currency that {@link StoredIn} names.
 *
 * @param <Q> the type of quantity or point
 */
@Embeddable
@Access(AccessType.FIELD)
@SuppressWarnings("exports") // The interface is how JSON and validation know it. Users never name it.
public class Entered<Q extends Typed<?>> implements QuantityHolder<Q> {
    @Column(name = "entered_value")
    private @Nullable Double value;

    @Column(name = "entered_unit")
    private @Nullable String unit;

    @Column(name = "entered_reference")
    private @Nullable Q reference;

    /** For the provider. */
    protected Entered() {}

    /**
     * Keeps a quantity.
     *
     * @throws org.mensura.api.UnitException {@code unknown-unit} if no present system could read its
     *     unit back
     */
    public static <Q extends Typed<?>> Entered<Q> of(Q quantity) {
        Entered<Q> entered = new Entered<>();
        entered.value = quantity.value();
        entered.unit = StoredUnits.symbolOf(quantity.unit(), quantity.spec());
        entered.reference = quantity;
        return entered;
    }

    /** Returns the quantity, with the value and the unit that it was entered with. */
    @Override
    @SuppressWarnings("unchecked") // A specification makes quantities of its own class.
    public Q get() {
        if (value == null || unit == null) {
            throw incomplete();
        }
        if (reference != null) {
            return (Q) Quantity.of(value, StoredUnits.read(unit, reference.getClass()))
                    .as(reference.spec());
        }
        Unit<?> currency = StoredUnits.read(unit, Quantity.class);
        return (Q) Quantity.of(value, currency)
                .as(BuiltInClasses.pricedIn(currency).orElseThrow(Entered::incomplete));
    }

    private static IllegalStateException incomplete() {
        return new IllegalStateException("a quantity as entered needs all three of its columns, but one is null");
    }

    /** Two are equal when they have the same value and the same unit. */
    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify.
    public final boolean equals(@Nullable Object object) {
        return object instanceof Entered<?> other
                && Objects.equals(value, other.value)
                && Objects.equals(unit, other.unit);
    }

    @Override
    public final int hashCode() {
        return Objects.hash(value, unit);
    }

    /** Returns the stored form of the quantity. */
    @Override
    public String toString() {
        return get().toString();
    }
}
