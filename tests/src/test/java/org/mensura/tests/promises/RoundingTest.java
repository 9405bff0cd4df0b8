package org.mensura.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mensura.imperial.Imperial.FOOT;
import static org.mensura.imperial.Imperial.INCH;
import static org.mensura.imperial.Imperial.MILE;
import static org.mensura.imperial.Imperial.YARD;
import static org.mensura.si.SI.CELSIUS;
import static org.mensura.si.SI.CENTIMETRE;
import static org.mensura.si.SI.DEGREE;
import static org.mensura.si.SI.HOUR;
import static org.mensura.si.SI.KELVIN;
import static org.mensura.si.SI.KILOMETRE;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.MILLIMETRE;
import static org.mensura.si.SI.MINUTE;
import static org.mensura.si.SI.RADIAN;
import static org.mensura.si.SI.SECOND;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mensura.api.Unit;
import org.mensura.core.MixedUnit;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityFormat;
import org.mensura.core.quantity.Angle;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.Time;

/** Rounding and splitting go by the number that was written, not by what a binary conversion makes of it. */
class RoundingTest {
    private static final List<Map.Entry<Unit<Length>, String>> METRES = List.of(
            Map.entry(METRE, "1"),
            Map.entry(CENTIMETRE, "0.01"),
            Map.entry(MILLIMETRE, "0.001"),
            Map.entry(KILOMETRE, "1000"),
            Map.entry(INCH, "0.0254"),
            Map.entry(FOOT, "0.3048"),
            Map.entry(YARD, "0.9144"),
            Map.entry(MILE, "1609.344"));

    @Test
    void theExamples() {
        assertEquals(
                "115 cm",
                Length.of(1.15, METRE)
                        .roundedTo(CENTIMETRE, 0, RoundingMode.DOWN)
                        .toString());
        assertEquals(Length.ZERO, Length.of(-0.3, METRE).roundedTo(METRE));
        assertEquals(Length.ZERO, Length.of(-0.0, METRE).roundedTo(FOOT));
        assertEquals("101 cm", Length.of(1.005, METRE).format(CENTIMETRE, 0));
        assertEquals("27.1 °C", Temperature.of(300.2, KELVIN).format(CELSIUS, 1));
        assertEquals(Length.of(4, INCH), Length.of(1.0 / 3, FOOT).roundedTo(INCH, 0, RoundingMode.DOWN));
        assertEquals(Angle.of(45, DEGREE), Angle.of(Math.PI / 4, RADIAN).roundedTo(DEGREE, 0, RoundingMode.DOWN));
        assertEquals(
                "114 cm",
                Length.of(Math.nextDown(1.15), METRE)
                        .roundedTo(CENTIMETRE, 0, RoundingMode.DOWN)
                        .toString());
        assertEquals(
                "3 ft 3 3/8 in",
                QuantityFormat.symbols().withFractions().format(Length.of(39.375, INCH), MixedUnit.of(FOOT, INCH)));
    }

    @Property(seed = "26", tries = 5000)
    void roundingIsThatOfTheDecimal(@ForAll Random random, @ForAll RoundingMode mode) {
        Map.Entry<Unit<Length>, String> from = METRES.get(random.nextInt(METRES.size()));
        Map.Entry<Unit<Length>, String> to = METRES.get(random.nextInt(METRES.size()));
        BigDecimal written = BigDecimal.valueOf(random.nextInt(20_000) - 10_000, random.nextInt(4));
        int decimals = random.nextInt(3);
        BigDecimal metres = written.multiply(new BigDecimal(from.getValue()));
        Length length = Length.of(written.doubleValue(), from.getKey());
        RoundingMode used = mode == RoundingMode.UNNECESSARY ? RoundingMode.DOWN : mode;
        assertEquals(
                metres.divide(new BigDecimal(to.getValue()), decimals, used).doubleValue(),
                length.roundedTo(to.getKey(), decimals, used).value());
        assertEquals(
                metres.divide(new BigDecimal(to.getValue()), decimals, RoundingMode.HALF_UP)
                                .toPlainString() + " " + to.getKey(),
                length.format(to.getKey(), decimals));
    }

    @Test
    void aMixedAmountComesApartAsItWasPutTogether() {
        QuantityFormat format = QuantityFormat.symbols();
        for (int hours = 0; hours < 30; hours++) {
            for (int minutes = 0; minutes < 60; minutes++) {
                String text = hours + " h " + minutes + " min";
                assertEquals(text, format.format(Time.parse(text), MixedUnit.of(HOUR, MINUTE)));
                Time sum = Time.of(hours, HOUR).plus(Time.of(minutes, MINUTE));
                assertEquals(text + " 0 s", format.format(sum, MixedUnit.of(HOUR, MINUTE, SECOND)));
                Length height = Length.of(hours, FOOT).plus(Length.of(minutes / 5.0, INCH));
                assertEquals(
                        List.of(Quantity.of(hours, FOOT), Quantity.of(minutes / 5.0, INCH)),
                        MixedUnit.of(FOOT, INCH).split(height));
            }
        }
    }
}
