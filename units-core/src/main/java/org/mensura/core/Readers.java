package org.mensura.core;

import java.util.Iterator;
import java.util.Locale;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;
import org.mensura.api.internal.Bundles;
import org.mensura.core.internal.text.QuantityReader;

/** Finds the parser, which the core cannot name. */
final class Readers {
    // The library's own loader always gives the same answer, so a race is harmless.
    private static volatile @Nullable QuantityReader found;

    private Readers() {}

    static Quantity read(String text, @Nullable Locale locale) {
        return (Quantity) get().read(text, locale);
    }

    @SuppressWarnings("unchecked") // The specification has made it.
    static <T> T readAs(String text, QuantitySpec<T> spec) {
        return (T) get().readAs(text, spec);
    }

    @SuppressWarnings("unchecked") // The specification has checked it.
    static <T> Unit<T> readUnit(String text, QuantitySpec<T> spec) {
        return (Unit<T>) get().readUnit(text, spec);
    }

    static Unit<?> readUnit(String symbol, UnitRegistry registry) {
        return get().readSymbol(symbol, registry);
    }

    private static QuantityReader get() {
        QuantityReader reader = found;
        if (reader == null) {
            reader = find();
            found = reader;
        }
        return reader;
    }

    private static QuantityReader find() {
        for (ClassLoader loader : Bundles.around(QuantityReader.class.getClassLoader())) {
            Iterator<QuantityReader> providers =
                    ServiceLoader.load(QuantityReader.class, loader).iterator();
            if (providers.hasNext()) {
                return providers.next();
            }
        }
        throw new DiscoveryException(
                "reading text needs org.mensura:units-parser. Add it to the module path or class path. "
                        + "jlink leaves it out unless it is named: add --add-modules org.mensura.parser",
                null);
    }
}
