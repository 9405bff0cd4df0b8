package org.mensura.api.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets Mensura's own modules make a {@code UnitException} whose message is built only when someone reads it. That class
 * uses this package, so this package cannot name it.
 *
 * @param <K> {@code ErrorKind}
 * @param <X> {@code UnitException}
 */
public abstract class DeferredRefusals<K, X> {
    private static volatile @Nullable DeferredRefusals<?, ?> installed;

    protected DeferredRefusals() {}

    public static void install(DeferredRefusals<?, ?> factory) {
        installed = factory;
    }

    /** The argument is unused. Requiring one ensures that {@code UnitException} has run its static initialiser. */
    @SuppressWarnings("unchecked")
    public static <K, X> DeferredRefusals<K, X> get(X anyRefusal) {
        return (DeferredRefusals<K, X>) requireNonNull(installed);
    }

    /** Returns a refusal that takes its reason and its hint from the one that the supplier makes. */
    public abstract X create(K kind, Supplier<X> words);
}
