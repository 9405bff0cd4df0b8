package org.mensura.icu;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.Measure;
import org.mensura.core.MixedUnit;
import org.mensura.core.Quantity;
import org.mensura.core.Uncertain;
import org.mensura.core.UnitRegistry;
import org.mensura.core.quantity.Length;
import org.mensura.imperial.Imperial;
import org.mensura.parser.UnitParser;
import org.mensura.si.SI;

class FormatTest {
    private static final UnitParser PARSER = UnitParser.load();

    private static LocalUnits in(String tag) {
        return LocalUnits.of(Locale.forLanguageTag(tag));
    }

    private static String spaced(String text) {
        return text.replaceAll("\\p{Zs}", " ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de    | 2.5 mi         | 2,5 Meilen
            de    | 1 mi           | 1 Meile
            de    | 1234.5 kA      | 1.234,5 Kiloampere
            de    | 3 km/h         | 3 Kilometer pro Stunde
            de    | 3 mph          | 3 Meilen pro Stunde
            de    | 2 Δ°C/min      | 2 Grad Celsius pro Minute
            de    | 2.5 EUR        | 2,50 Euro
            de    | 0.305 EUR/kWh  | 0,305 Euro pro Kilowattstunde
            pl    | 2 m            | 2 metry
            pl    | 5 m            | 5 metrów
            ru    | 21 kg          | 21 килограмм
            ar-EG | 2 min          | دقيقتان
            ar    | -1 rps         | \u200e-1 rps
            zh-TW | 1.5 decade     | 1.5 decade
            he    | 0.75 °         | 0.75 °
            ar-EG | 3 m            | ٣ أمتار
            de    | 2.5 psig       | 2,5 psig
            de    | 2.5 Δ°C        | 2,5 Δ°C
            de    | 2.5 m^4        | 2,5 m⁴
            de    | 2.5 V/Hz^(1/2) | 2,5 V/Hz^(1/2)
            de    | 2.5            | 2,5
            """)
    void namesFollowTheLanguageOrFallBackToOurSymbol(String tag, String ours, String expected) {
        assertEquals(expected, spaced(in(tag).names().format(PARSER.parse(ours))));
    }

    @Test
    void precisionIsSetAsInTheCore() {
        LocalFormat german = in("de").symbols();
        assertEquals("2,50 km", german.withDecimals(2).format(Length.of(2.495, SI.KILOMETRE)));
        assertEquals("1.200 km", german.withSignificantDigits(2).format(Length.of(1234, SI.KILOMETRE)));
        assertEquals("0,30000000000000004 km", german.format(Length.of(0.1 + 0.2, SI.KILOMETRE)));
        assertEquals("1,50 km", german.format(Measure.of(new BigDecimal("1.50"), SI.KILOMETRE)));
        assertEquals("9.223.372.036.854.775.807 km", german.format(Measure.of(Long.MAX_VALUE, SI.KILOMETRE)));
        assertEquals("1,235 ± 0,012 kg", german.format(Measure.of(Uncertain.of(1.23456, 0.01234), SI.KILOGRAM)));
    }

    @Test
    void mixedUnitsCarryAndHaveOneSign() {
        MixedUnit<Length> height = MixedUnit.of(Imperial.FOOT, Imperial.INCH);
        assertEquals(
                "4 Fuß, 0 Zoll", in("de").names().withDecimals(0).format(Length.of(3.9999, Imperial.FOOT), height));
        assertEquals("-6.0 in", in("en").symbols().withDecimals(1).format(Length.of(-6, Imperial.INCH), height));
        assertEquals("5′ 6″", in("en").narrow().format(Length.of(5.5, Imperial.FOOT), height));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US              | 180 cm     | person-height | 5 ft, 11 in
            en-US              | 130 m      | road          | 450 ft
            en-US              | 20 °C      | weather       | 68°F
            en-US-u-mu-celsius | 68 °F      | weather       | 20°C
            en-US              | 10 Δ°C     | weather       | 18 Δ°F
            en-GB              | 5 L/100km  | vehicle-fuel  | 56 mpg
            en-US              | 0 L/100km  | vehicle-fuel  | ∞ mpg
            en-US              | 2 barg     | default       | 2 barg
            en-US              | 5000 Nm    | default       | 5,000 N⋅m
            en-US              | 5 kVA      | default       | 5,000 VA
            en-US              | 5 EUR      | default       | €5.00
            en-US              | 0 m        | road          | 0 ft
            en-GB              | 90 mg/dL   | blood-glucose | 5 mmol/l
            de                 | 3 mi       | road          | 4,8 km
            """)
    void aRegionGetsItsOwnUnits(String tag, String ours, String usage, String expected) {
        assertEquals(expected, spaced(in(tag).format(PARSER.parse(ours), usage)));
    }

    @Test
    void aPreferredUnitThatIsAbsentNamesItsModule() {
        LocalUnits metric = LocalUnits.of(Locale.US, UnitParser.of(UnitRegistry.of(new org.mensura.si.SISystem())));
        assertThat(
                assertThrows(UnitException.class, () -> metric.format(Length.of(2, SI.KILOMETRE), "road"))
                        .getMessage(),
                containsString("units-uscustomary"));
    }

    @Test
    void noUnitFailsInAnyWidth() {
        LocalUnits hindi = in("hi");
        for (Unit<?> unit : PARSER.registry().units()) {
            for (LocalFormat format : List.of(hindi.names(), hindi.symbols(), hindi.narrow())) {
                // Only a sum of money is rounded unasked.
                LocalFormat unrounded = unit.equals(UnitPattern.currencyOf(unit)) ? format.withDecimals(1) : format;
                assertThat(unrounded.format(Quantity.of(7.5, unit)), containsString("7.5"));
            }
            assertFalse(hindi.format(Quantity.of(7.5, unit), "default").isEmpty());
        }
    }
}
