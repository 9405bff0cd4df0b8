package org.mensura.binding.internal;

import com.fasterxml.jackson.annotation.JsonValue;
import org.mensura.core.Typed;

/**
 * A class that stands for the one quantity that it holds, and so is read, written and validated as that quantity. It
 * has a public static factory {@code of(Typed)}.
 *
 * @param <Q> the type of quantity or point
 */
public interface QuantityHolder<Q extends Typed<?>> {
    /** The annotation is for a mapper that has no Mensura module. */
    @JsonValue
    Q get();

    /** Returns what a holder holds, and any other value as it is. */
    static Object unwrap(Object value) {
        return value instanceof QuantityHolder<?> holder ? holder.get() : value;
    }
}
