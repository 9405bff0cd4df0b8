package org.mensura.icu;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.number.NumberFormatter.UnitWidth;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.mensura.core.AnyQuantity;
import org.mensura.core.DiscoveryException;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityFormat;
import org.mensura.core.UnitProfile;
import org.mensura.parser.UnitParser;
import org.mensura.parser.internal.language.Attachment;

/**
 * Writes and reads quantities in one locale, and knows the units that its region prefers. It is immutable and
 * thread-safe; make one for each locale and keep it.
 *
 * <pre>{@code
 * LocalUnits german = LocalUnits.of(Locale.GERMANY);
 * System.out.println(german.names().format(Length.of(2.5, MILE)));                    // 2,5 Meilen
 * System.out.println(german.parser().parse("3 Kilometer pro Stunde", Speed.class));    // 3 km/h
 * }</pre>
 */
public final class LocalUnits {
    private final LocalFormat names;
    private final LocalFormat symbols;
    private final LocalFormat narrow;
    private final Preferences preferences;
    private final UnitParser parser;
    private final String system;
    private final Locale separators;

    private static final class Defaults {
        static final UnitParser PARSER = UnitParser.load();
        static final IcuBridge BRIDGE = IcuBridge.of(PARSER.registry());
    }

    private LocalUnits(Locale given, UnitParser base, IcuBridge bridge) {
        ULocale locale = withRegionOfSystem(ULocale.forLocale(requireNonNull(given, "locale")));
        preferences = new Preferences(locale, bridge);
        names = new LocalFormat(locale, UnitWidth.FULL_NAME, bridge, preferences);
        symbols = new LocalFormat(locale, UnitWidth.SHORT, bridge, preferences);
        narrow = new LocalFormat(locale, UnitWidth.NARROW, bridge, preferences);
        LocalDigits digits = new LocalDigits(locale);
        system = systemOf(locale);
        separators = digits.separators();
        UnitParser regional = preferring(base, system).withLocale(separators);
        parser = Attachment.attach(regional, new LocalReader(locale, digits, bridge, regional));
    }

    // CLDR has the UK's system behave as Great Britain does. ICU would keep any unit that both systems have a name for.
    private static ULocale withRegionOfSystem(ULocale locale) {
        String region = Map.of("uksystem", "gbzzzz", "ussystem", "uszzzz")
                .get(Objects.requireNonNullElse(locale.getUnicodeLocaleType("ms"), ""));
        return region == null
                ? locale
                : new ULocale.Builder()
                        .setLocale(locale)
                        .setUnicodeLocaleKeyword("ms", null)
                        .setUnicodeLocaleKeyword("rg", region)
                        .build();
    }

    private static String systemOf(ULocale locale) {
        LocaleData.MeasurementSystem system = LocaleData.getMeasurementSystem(locale);
        return system.equals(LocaleData.MeasurementSystem.UK)
                ? "imperial"
                : system.equals(LocaleData.MeasurementSystem.US) ? "uscustomary" : "";
    }

    private static UnitParser preferring(UnitParser parser, String id) {
        return parser.registry().systems().stream()
                        .anyMatch(system -> system.id().equals(id))
                ? parser.prefer(id)
                : parser;
    }

    /**
     * Returns one for every system that is present. The locale's keys {@code ms}, {@code mu} and {@code rg} are
     * honoured.
     *
     * @throws DiscoveryException if there is no system, a provider fails, or two have one id
     */
    public static LocalUnits of(Locale locale) {
        return new LocalUnits(locale, Defaults.PARSER, Defaults.BRIDGE);
    }

    /** Returns one with a parser's systems, definitions and mode. The region's preference comes before the parser's. */
    public static LocalUnits of(Locale locale, UnitParser parser) {
        return new LocalUnits(locale, parser, IcuBridge.of(parser.registry()));
    }

    /** Returns the format for {@code 2,5 Meilen}. */
    public LocalFormat names() {
        return names;
    }

    /** Returns the format for {@code 2,5 mi}. */
    public LocalFormat symbols() {
        return symbols;
    }

    /** Returns the shortest format, as in {@code 5′ 11″}. Its text is the least often read back. */
    public LocalFormat narrow() {
        return narrow;
    }

    /**
     * Writes an amount in symbols, in the units that the region prefers for a usage, and rounded as CLDR has it.
     *
     * @param usage such as {@code road}, {@code person-height} or {@code default}, which an unknown one falls back to
     * @throws org.mensura.api.UnitException {@code unknown-unit} if no system that is present has those units
     */
    public String format(AnyQuantity quantity, String usage) {
        return symbols.format(quantity, usage);
    }

    /**
     * Returns an amount in the units that the region prefers for a usage, unrounded: one part, or several as in feet and
     * inches. One that CLDR has no preference for is in its coherent unit, and a point stays on its scale.
     *
     * @param usage as for {@link #format}
     * @throws org.mensura.api.UnitException {@code unknown-unit} if no system that is present has those units
     */
    public List<Quantity> preferred(AnyQuantity quantity, String usage) {
        return preferences.choose(quantity, usage).parts();
    }

    /**
     * Returns a profile of the region's units, for a user to start from. It writes with the locale's separators.
     *
     * @throws org.mensura.api.UnitException {@code unknown-unit} if no system that is present has the region's units
     */
    public UnitProfile profile() {
        return RegionProfile.of(parser.registry(), system, preferences)
                .withFormat(QuantityFormat.everyday().withLocale(separators));
    }

    /** Returns a parser that reads the locale's names, symbols and digits beside ours. It is not for stored text. */
    public UnitParser parser() {
        return parser;
    }
}
