package org.mensura.tests.text;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mensura.imperial.Imperial.FOOT;
import static org.mensura.imperial.Imperial.INCH;
import static org.mensura.si.SI.HOUR;
import static org.mensura.si.SI.KILOMETRE;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.MINUTE;
import static org.mensura.si.SI.SECOND;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Fixtures.REGISTRY;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.MixedUnit;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityFormat;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Range;
import org.mensura.core.Typed;
import org.mensura.core.UnitProfile;
import org.mensura.core.quantity.Energy;
import org.mensura.core.quantity.Height;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Pressure;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.Time;
import org.mensura.core.quantity.Torque;

class DisplayTest {
    private static final QuantityFormat PLAIN = QuantityFormat.symbols();
    private static final QuantityFormat THREE = PLAIN.withSignificantDigits(3);
    private static final Map<String, QuantityFormat> FORMATS = Map.ofEntries(
            Map.entry("prefix", THREE.withBestPrefix()),
            Map.entry("zeros", THREE.withTrailingZeros()),
            Map.entry("no exponent", PLAIN.withoutExponent()),
            Map.entry("clock", PLAIN.withClock()),
            Map.entry("German clock", PLAIN.withClock().withDecimals(1).withLocale(Locale.GERMANY)),
            Map.entry("sixteenths", PLAIN.withFractions(16)),
            Map.entry("binary", THREE.withBinaryPrefixes()),
            Map.entry("decimal", THREE.withDecimalPrefixes()),
            Map.entry("html", QuantityFormat.html()),
            Map.entry("latex", QuantityFormat.latex()));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            999.96 m             | 1 km
            999.4 m              | 999 m
            999.999 kB           | 1 MB
            1536 KiB             | 1.5 MiB
            3 L/s / 1963.5 mm^2  | 1.53 m/s
            211 s/km             | 3:31 min/km
            299.7 s/km           | 5:00 min/km
            59.96 s              | 1 min
            3600 s               | 1 h
            7920 ft              | 1.5 mi
            32 oz                | 2 lb
            20.04 °C             | 20 °C
            45 °                 | 45°
            1234.567 USD         | 1234.57 USD
            1234.567 JPY         | 1235 JPY
            0.3049 EUR/kWh       | 0.3049 EUR/kWh
            1013 hPa             | 1010 hPa
            15 mg/kg             | 15 mg/kg
            4.2465 ly            | 4.25 ly
            """)
    void formatIsWhatAPersonWouldWrite(String value, String shown) {
        assertEquals(shown, PARSER.parse(value).format());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prefix       | 999.999 kB  | 1 MB
            prefix       | 0.00099996 A | 1 mA
            zeros        | 1.5 km      | 1.50 km
            zeros        | 9.996 km    | 10.0 km
            no exponent  | 1e-9 m      | 0.000000001 m
            clock        | 5400 s      | 1:30:00
            clock        | 299.6 s     | 5:00 min
            clock        | -90 s       | -1:30 min
            German clock | 90.25 s     | 1:30,3 min
            sixteenths   | 3.37 in     | 3 3/8 in
            sixteenths   | 2.99 in     | 3 in
            sixteenths   | -0.01 in    | 0 in
            binary       | 1536 B      | 1.5 KiB
            binary       | 1048575 B   | 1 MiB
            latex        | 5 min/km    | \\qty{5}{\\minute\\per\\kilo\\metre}
            decimal      | 1 KiB       | 1.02 kB
            html         | 1e-9 m/s²   | 1&nbsp;×&nbsp;10<sup>-9</sup>&nbsp;m/s<sup>2</sup>
            latex        | 2.5 km/h    | \\qty{2.5}{\\kilo\\metre\\per\\hour}
            latex        | 2.5 ft      | \\qty{2.5}{\\text{ft}}
            """)
    void choices(String format, String value, String shown) {
        assertEquals(shown, FORMATS.get(format).format(PARSER.parse(value)));
    }

    @Test
    void mixedUnits() {
        MixedUnit<Length> feet = MixedUnit.of(FOOT, INCH);
        assertEquals("3 ft 3 3/8 in", PLAIN.withFractions(16).format(Length.of(1, METRE), feet));
        assertEquals("6 ft 0 in", PLAIN.withFractions(16).format(Length.of(71.99, INCH), feet));
        assertEquals("6\u00A0ft\u00A01\u00A0in", PLAIN.withNoBreakSpace().format(Length.of(73, INCH), feet));
        assertEquals(
                "1 h 5 s", PLAIN.withoutZeroParts().format(Time.of(3605, SECOND), MixedUnit.of(HOUR, MINUTE, SECOND)));
    }

    @Test
    void aSignStandsOnTheFirstPartThatIsNotZero() {
        assertEquals("-5 s", Time.of(-5, SECOND).format(HOUR, MINUTE, SECOND));
        assertEquals("-1 min 0 s", Time.of(-60, SECOND).format(HOUR, MINUTE, SECOND));
    }

    @Test
    void whatIsFarBelowAProfilesUnitsKeepsItsOwn() {
        assertEquals("5 mg", REGISTRY.profile("uscustomary").format(PARSER.parse("5 mg")));
        assertEquals(
                "1 mm .. 5 km",
                REGISTRY.profile("si").format(Range.of(Length.of(0.001, METRE), Length.of(5000, METRE))));
    }

    @Test
    void storedTextAndFixedDecimalsKeepTheirUnits() {
        assertEquals("45 °", PARSER.parse("45°").toString());
        assertEquals("1000.0 m", Length.of(999.96, METRE).format(1));
    }

    @ParameterizedTest
    @CsvSource({"20 °C, 68 °F", "3600 s, 1 h", "1609.344 m, 1 mi"})
    void everyValueHasABestUnit(String value, String best) {
        assertEquals(
                best, REGISTRY.toBestUnit(PARSER.parse(value), "uscustomary").toString());
    }

    @Test
    void aUsersOwnNameStaysText() {
        Unit<?> own = METRE.times(3).named("odd unit").symbol("a<b>_c%&").build();
        assertEquals("2&nbsp;a&lt;b&gt;_c%&amp;", QuantityFormat.html().format(Quantity.of(2, own)));
        assertEquals(
                "\\qty{2}{\\text{a\\textless{}b\\textgreater{}\\textunderscore{}c\\%\\&}}",
                QuantityFormat.latex().format(Quantity.of(2, own)));
    }

    /** The text is a sample of version 1 of the stored form, and never changes. */
    @Test
    void aStoredProfileGoesByType() {
        String stored = "si; energy = kWh; height = ft + in; length = m, km; temperature = °F; torque = lbf·ft";
        UnitProfile profile = REGISTRY.profile(stored);
        assertEquals(stored, profile.toString());
        assertEquals("1 kWh", profile.format(PARSER.parse("3.6 MJ", Energy.class)));
        assertEquals("73.8 lbf·ft", profile.format(PARSER.parse("100 N·m", Torque.class)));
        assertEquals("6 ft 0 in", profile.format(Height.of(1.828, METRE)));
        assertEquals("1.83 m", profile.format(Length.of(1.828, METRE)));
        assertEquals("-40 °F", profile.format(PARSER.parse("-40 °C", Temperature.class)));
        assertEquals("101 kPa", profile.format(PARSER.parse("101325 Pa", Pressure.class)));
        assertEquals("0.5 km .. 2 km", profile.format(Range.of(Length.of(500, METRE), Length.of(2000, METRE))));
        assertEquals(List.of(METRE, KILOMETRE), profile.units(Length.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            si; length          | syntax       | length
            si; length = kg     | dimension    | kg
            si; length = zork   | unknown-unit | zork
            si; height = in + ft | syntax      | ft
            """)
    void aDamagedProfileIsRefused(String text, String kind, String cause) {
        UnitException refusal = assertThrows(UnitException.class, () -> REGISTRY.profile(text));
        assertEquals(kind, refusal.kind().id());
        assertThat(refusal.getMessage(), containsString(cause));
    }

    @Test
    void messagesGiveNoArticleToWhatCannotBeCounted() {
        for (Class<? extends Typed<?>> type : QuantitySpec.builtInTypes()) {
            QuantitySpec<?> spec = QuantitySpec.forClass(type);
            String message = assertThrows(
                            UnitException.class, () -> PARSER.parse("1 m^7").as(spec))
                    .getMessage();
            assertFalse(
                    message.matches(".*\\b(an? (information|money|pixels)(,|$| but)|a [aeio]|an [bcdfgj-np-tv-z]).*"),
                    message);
        }
    }
}
