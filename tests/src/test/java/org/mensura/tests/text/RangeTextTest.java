package org.mensura.tests.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Refusals.assertRefused;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.core.Quantity;
import org.mensura.core.Range;
import org.mensura.core.Typed;

/** Ranges as people write them. */
class RangeTextTest {
    private static Range<?> read(String text, String type) throws ClassNotFoundException {
        @SuppressWarnings("unchecked")
        Class<Typed<?>> typed =
                type == null ? null : (Class<Typed<?>>) Class.forName("org.mensura.core.quantity." + type);
        return typed == null ? PARSER.parseRange(text) : PARSER.parseRange(text, typed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        10-20 kg | Mass | 10 kg .. 20 kg
        10 - 20kg | | 10 kg .. 20 kg
        10kg-20kg | | 10 kg .. 20 kg
        3.5–5.0 mmol/L | Concentration | 3.5 mmol/L .. 5 mmol/L
        3,5–5,0 mmol/L | | 3.5 mmol/L .. 5 mmol/L
        -20 to 40 °C | Temperature | -20 °C .. 40 °C
        -20-40 C | Temperature | -20 °C .. 40 °C
        -20--10 °C | | -20 °C .. -10 °C
        −40…+85 °C | | -40 °C .. 85 °C
        -40°C ~ +85°C | | -40 °C .. 85 °C
        -10 to +10 V | | -10 V .. 10 V
        2-5 °C | TemperatureDifference | 2 Δ°C .. 5 Δ°C
        500 g – 1 kg | Mass | 500 g .. 1 kg
        from 5 ft 2 in to 6 ft | Length | 5.166666666666667 ft .. 6 ft
        between 1 and 2 h | Time | 1 h .. 2 h
        1/2-3/4 in | | 0.5 in .. 0.75 in
        0-1/2 in | | 0 in .. 0.5 in
        1-1/2 - 2 in | | 1.5 in .. 2 in
        1 to 1½ in | | 1 in .. 1.5 in
        1e-3-2e-3 m | | 0.001 m .. 0.002 m
        5-10 W m-2 | | 5 W/m² .. 10 W/m²
        1-2 m-1 s-1 | | 1 m⁻¹·s⁻¹ .. 2 m⁻¹·s⁻¹
        10-20% | Ratio | 10 % .. 20 %
        0.1 [1] .. 20 % | Ratio | 0.1 [1] .. 20 %
        $10-20 | Money | 10 USD .. 20 USD
        $1-2 million | | 1000000 USD .. 2000000 USD
        $5-10/kg | | 5 USD/kg .. 10 USD/kg
        4-11 10^9/L | | 4000000000 L⁻¹ .. 11000000000 L⁻¹
        6.5-8.5 pH | Acidity | 6.5 pH .. 8.5 pH
        1..5 m | | 1 m .. 5 m
        < 5 mg/L | Density | < 5 mg/L
        ≤5 mg/L | | <= 5 mg/L
        >3 m | | > 3 m
        >= -3 °C | | >= -3 °C
        10 ± 0.1 mm | Length | 9.9 mm .. 10.1 mm
        10 mm ±0.1 | | 9.9 mm .. 10.1 mm
        20 % ± 2 | | 18 % .. 22 %
        50 ± 2 % | | 48 % .. 52 %
        50 mg/L ± 10 % | | 45 mg/L .. 55 mg/L
        50 ± 5 mg/L | | 45 mg/L .. 55 mg/L
        50 mg/L +1/-2 | | 48 mg/L .. 51 mg/L
        100 km/h ± 1 m/s | Speed | 96.4 km/h .. 103.6 km/h
        5 °C ± 10 % | TemperatureDifference | 4.5 Δ°C .. 5.5 Δ°C
        20 C ± 2 | Temperature | 18 °C .. 22 °C
        10 dBm ± 2 dB | PowerLevel | 8 dBm .. 12 dBm
        $10 ± 2 | | 8 USD .. 12 USD
        5 million ± 1000 | | 4999000 .. 5001000
        ±5 V | | -5 V .. 5 V
        20°-25°C | | 20 °C .. 25 °C
        20°-25° | | 20 ° .. 25 °
        -40/+85 °C | | -40 °C .. 85 °C
        1-100m | | 1 m .. 100 m
        1-100kHz | | 1 kHz .. 100 kHz
        1k-100k | Resistance | 1 kΩ .. 100 kΩ
        0.02-0.5 x10^9/L | | 20000000 L⁻¹ .. 500000000 L⁻¹
        up to 5 kg | | <= 5 kg
        At least 5 min | | >= 5 min
        under 5 g | | < 5 g
        more than $5 | | > 5 USD
        3.3 V +/- 100 mV | | 3.2 V .. 3.4 V
        100 Ω ± 5 % | | 95 Ω .. 105 Ω
        20 ± 2 °C | Temperature | 18 °C .. 22 °C
        7 ± 0.2 pH | | 6.8 pH .. 7.2 pH
        10 +0.1/-0.2 mm | Length | 9.8 mm .. 10.1 mm
        10 mm +0.1/-0.2 | | 9.8 mm .. 10.1 mm
        10 mm +100/-200 µm | | 9.8 mm .. 10.1 mm
        10 +0.1 -0.2 mm | | 9.8 mm .. 10.1 mm
        10 -0.2/+0.1 mm | | 9.8 mm .. 10.1 mm
        10 +0.2/+0.1 mm | | 10.1 mm .. 10.2 mm
        10 -0.1/-0.2 mm | | 9.8 mm .. 9.9 mm
        10 +0.1/0 mm | | 10 mm .. 10.1 mm
        10 0/-0.1 mm | | 9.9 mm .. 10 mm
        -18 +2/-3 °C | | -21 °C .. -16 °C
        230 V +10%/-6% | | 216.2 V .. 253 V
        """)
    void reads(String text, String type, String stored) throws Exception {
        Range<?> range = read(text, type);
        assertEquals(stored, range.toString());
        assertEquals(range, read(stored, type));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        10 kg | | syntax
        `` | | syntax
        10 kg - 20 | | syntax
        10- kg | | syntax
        1-2-3 kg | | ambiguous
        20-10 kg | | arithmetic
        1-1/2 in | | arithmetic
        NaN .. 3 kg | | syntax
        < Infinity kg | | arithmetic
        10-20 | Mass | dimension
        1 kg - 2 m | | dimension
        1-2 kVA | Power | kind
        0'-6" | Length | ambiguous
        5-6 ft 2 in | | ambiguous
        5 ft 2 in ± 1 | | ambiguous
        10k ± 100 | Resistance | ambiguous
        400 ppm ± 3 % | | ambiguous
        400 ppm +3%/-3% | | ambiguous
        0.5 pu ± 10 % | | ambiguous
        0.95 ± 2 % | Ratio | ambiguous
        ±2 °C | | point
        20-20k Hz | | ambiguous
        10-100k | Resistance | ambiguous
        1 to 1 million | | ambiguous
        1 .. 5 x 10^6 Hz | | ambiguous
        -20 -10 °C | | ambiguous
        1-5e6 m | | ambiguous
        1,500-2,000 kg | | ambiguous
        1.000-2.500,5 kg | | ambiguous
        1-2 cups | | ambiguous
        90/60-120/80 mmHg | | ambiguous
        10-20 frobs | | unknown-unit
        """)
    void refuses(String text, String type, String kind) {
        UnitException refusal = assertThrows(UnitException.class, () -> read(text, type));
        assertEquals(kind, refusal.kind().id(), refusal.report());
        assertTrue(refusal.position().orElseThrow() <= text.length());
    }

    @Test
    void followsItsParsersLocaleAndPreference() {
        assertEquals(
                "1000 kg .. 2500.5 kg",
                PARSER.withLocale(Locale.GERMANY).parseRange("1.000-2.500,5 kg").toString());
        assertEquals(
                "1 us_cup .. 2 us_cup",
                PARSER.prefer("uscustomary").parseRange("1-2 cups").toString());
        assertRefused(ErrorKind.LIMIT, () -> PARSER.parseRange("1-".repeat(100) + "1 m"));
        assertRefused(ErrorKind.LIMIT, () -> PARSER.parseRange("1".repeat(10_000) + "-2 m"));
    }

    @Property(tries = 3000, seed = "1")
    void anyTextGivesARangeThatReadsBackOrARefusal(@ForAll long seed) {
        List<String> pieces = List.of(
                "1", "20", "0.5", "3/4", "-", "+", "/", " ", "..", "–", " to ", "±", "<", "=", "e", "m", " kg", "%",
                "$", "°C", ",", "^", "(", ")");
        Random random = new Random(seed);
        String text = random.ints(2 + random.nextInt(7), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        Range<Quantity> range;
        try {
            range = PARSER.parseRange(text);
        } catch (UnitException refusal) {
            assertTrue(refusal.position().isPresent(), text);
            return;
        }
        assertEquals(range, PARSER.parseRange(range.toString()), text);
    }
}
