package org.mensura.spring;

import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Measure;
import org.mensura.core.Range;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.quantity.Money;
import org.mensura.icu.LocalUnits;
import org.mensura.parser.UnitParser;

/** Reads and writes the fields of a request in its locale. It is loaded only where {@code units-icu} is present. */
final class RequestLanguages {
    private static final int LOCALES_KEPT = 64;
    private static final Set<ULocale> AVAILABLE = Set.of(ULocale.getAvailableLocales());

    private final BoundedCache<LocalUnits> byTag = new BoundedCache<>(LOCALES_KEPT);

    private final Supplier<@Nullable Locale> current;

    /** Takes what gives the locale of the request that is being bound, or null outside one. */
    RequestLanguages(Supplier<@Nullable Locale> current) {
        this.current = current;
    }

    boolean isInRequest() {
        return current.get() != null;
    }

    /** Returns the request's parser, or outside a request the one that is given. */
    UnitParser parser(UnitParser base) {
        return isInRequest() ? units(base).parser() : base;
    }

    /** Returns text that the request's parser reads back, since it might take the stored form's point for a thousands mark. */
    String text(Object value, UnitParser base) {
        if (!isInRequest()) {
            return value.toString();
        }
        if (value instanceof Range<?> range) {
            return range.format(end -> text(end, base));
        }
        if (value instanceof AnyQuantity sum && sum.is(Money.class) && Double.isFinite(sum.value())) {
            // A form must send back what it was given, so a sum is not rounded to its currency's decimals.
            return units(base)
                    .symbols()
                    .format(Measure.of(BigDecimal.valueOf(sum.value()).stripTrailingZeros(), sum.unit()));
        }
        return value instanceof AnyQuantity quantity
                ? units(base).symbols().format(quantity)
                : value instanceof Measure<?, ?> measure ? units(base).symbols().format(measure) : value.toString();
    }

    // Each locale costs a moment to learn, so a header's endless variants all come down to those that CLDR has.
    private LocalUnits units(UnitParser base) {
        ULocale locale = new ULocale(ULocale.forLocale(current.get()).getBaseName());
        while (locale != null && !AVAILABLE.contains(locale)) {
            ULocale likely = ULocale.addLikelySubtags(locale);
            locale = AVAILABLE.contains(likely) ? likely : locale.getFallback();
        }
        String tag = locale == null ? "und" : locale.toLanguageTag();
        LocalUnits units = byTag.get(tag);
        if (units == null) {
            units = LocalUnits.of(Locale.forLanguageTag(tag), base);
            byTag.put(tag, units);
        }
        return units;
    }
}
