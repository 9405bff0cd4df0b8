package org.mensura.core;

import java.io.InvalidObjectException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;

/** The serial form of a range. Each end is in its own serial form, or null if there is none. */
record SerialRange(@Nullable AnyQuantity lower, @Nullable AnyQuantity upper, boolean inclusive)
        implements Serializable {
    private static final long serialVersionUID = 1L;

    private Object readResolve() throws InvalidObjectException {
        if (lower == null
                ? upper == null
                : upper != null && (!inclusive || !rootOf(lower).equals(rootOf(upper)))) {
            throw new InvalidObjectException("a range has one end, or two inclusive ends of one type");
        }
        try {
            return Range.checked(lower, upper, inclusive);
        } catch (UnitException invalid) {
            throw new InvalidObjectException("invalid range: " + invalid.getMessage());
        }
    }

    private static Object rootOf(AnyQuantity end) {
        return end instanceof Typed<?> typed ? typed.spec().root() : Quantity.class;
    }
}
