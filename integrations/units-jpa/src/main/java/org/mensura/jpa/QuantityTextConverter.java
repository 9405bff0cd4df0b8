package org.mensura.jpa;

import jakarta.persistence.AttributeConverter;
import org.jspecify.annotations.Nullable;
import org.mensura.binding.internal.DeclaredType;
import org.mensura.binding.internal.DefaultParser;
import org.mensura.binding.internal.Target;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Typed;
import org.mensura.jpa.internal.column.StoredUnits;

/**
 * Maps one type to a text column in its stored form, for any JPA provider. That keeps the value and the unit as
 * entered, but SQL cannot compare it. Extend it as {@link QuantityConverter} shows.
 *
 * @param <Q> the type of quantity or point
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public abstract class QuantityTextConverter<Q extends Typed<?>> implements AttributeConverter<Q, String> {
    private final QuantitySpec<Q> spec;

    /** Reads the units of every system that is present. */
    protected QuantityTextConverter(QuantitySpec<Q> spec) {
        this.spec = spec;
    }

    @Override
    public @Nullable String convertToDatabaseColumn(@Nullable Q quantity) {
        return quantity == null ? null : StoredUnits.textOf(quantity);
    }

    @Override
    @SuppressWarnings("unchecked") // A specification makes quantities of its own class.
    public @Nullable Q convertToEntityAttribute(@Nullable String text) {
        return text == null
                ? null
                : (Q) new Target(DeclaredType.of(Typed.class), DefaultParser.LITERAL, spec).fromText(text);
    }
}
