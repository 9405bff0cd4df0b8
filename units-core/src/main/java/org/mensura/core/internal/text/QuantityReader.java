package org.mensura.core.internal.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;

/** The service behind {@code Length.parse}, which {@code units-parser} provides. This package cannot name the core's types. */
public interface QuantityReader {
    /** Returns a {@code Quantity}, whose number may be written as a locale writes it. */
    Object read(String text, @Nullable Locale locale);

    /** Takes a {@code QuantitySpec}, and returns one of its quantities. */
    Object readAs(String text, Object spec);

    /** Takes a {@code QuantitySpec}, and returns a unit that measures it. */
    Unit<?> readUnit(String text, Object spec);

    /** Takes a {@code UnitRegistry}, and returns the unit with a stored symbol there. */
    Unit<?> readSymbol(String symbol, Object registry);
}
