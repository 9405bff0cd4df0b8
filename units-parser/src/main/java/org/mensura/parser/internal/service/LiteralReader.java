package org.mensura.parser.internal.service;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;
import org.mensura.api.UnitSystem;
import org.mensura.core.QuantitySpec;
import org.mensura.core.UnitRegistry;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.text.QuantityReader;
import org.mensura.parser.UnitParser;

/** Reads data for the core's {@code parse} methods, over the systems that the library's own class loader sees. */
public final class LiteralReader implements QuantityReader {
    // The thread's loader plays no part, so that the answer does not depend on who asks first.
    private final UnitParser parser =
            UnitParser.of(UnitRegistry.load(UnitSystem.class.getClassLoader())).literal();

    private final BoundedCache<UnitParser> byLocale = new BoundedCache<>(16);

    /** For the service loader. */
    public LiteralReader() {}

    @Override
    public Object read(String text, @Nullable Locale locale) {
        return (locale == null ? parser : parserFor(locale)).parse(text);
    }

    // A parser holds its own caches, so a new one is slow.
    private UnitParser parserFor(Locale locale) {
        UnitParser known = byLocale.get(locale, locale, 0);
        if (known == null) {
            known = parser.withLocale(locale);
            byLocale.put(locale, locale, 0, known);
        }
        return known;
    }

    @Override
    public Object readAs(String text, Object spec) {
        return requireNonNull(parser.parse(text, (QuantitySpec<?>) spec));
    }

    @Override
    public Unit<?> readUnit(String text, Object spec) {
        return parser.parseUnit(text, (QuantitySpec<?>) spec);
    }

    @Override
    public Unit<?> readSymbol(String symbol, Object registry) {
        return UnitParser.of((UnitRegistry) registry).parseUnit(symbol);
    }
}
