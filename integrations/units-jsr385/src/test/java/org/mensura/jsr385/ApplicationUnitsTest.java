package org.mensura.jsr385;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mensura.si.SI.DBM;
import static org.mensura.si.SI.KIBIBYTE;
import static org.mensura.si.SI.KILOBYTE;
import static org.mensura.si.SI.KILOVOLT_AMPERE;
import static org.mensura.si.SI.MEGABIT_PER_SECOND;
import static org.mensura.si.SI.VAR_HOUR;
import static org.mensura.si.SI.kilo;

import java.util.List;
import javax.measure.MetricPrefix;
import javax.measure.Quantity.Scale;
import org.junit.jupiter.api.Test;
import org.mensura.api.UnitException;
import org.mensura.core.Quantity;
import org.mensura.core.quantity.DataRate;
import org.mensura.core.quantity.Information;
import org.mensura.core.quantity.PowerLevel;
import org.mensura.core.quantity.ReactivePower;
import org.mensura.core.quantity.Temperature;
import tech.units.indriya.function.ExpConverter;
import tech.units.indriya.function.MultiplyConverter;
import tech.units.indriya.quantity.Quantities;
import tech.units.indriya.unit.BaseUnit;
import tech.units.indriya.unit.TransformedUnit;
import tech.units.indriya.unit.UnitDimension;
import tech.units.indriya.unit.Units;

/** Units that an application defines on Indriya, of the sorts that openHAB has. Every value there is relative. */
@SuppressWarnings({"unchecked", "rawtypes"})
class ApplicationUnitsTest {
    private static final Jsr385 BRIDGE = Jsr385.load();
    private static final javax.measure.Unit THEIR_BIT = new BaseUnit<>("bit", UnitDimension.parse('X'));
    private static final javax.measure.Unit THEIR_DBM = level("dBm", 0.1);
    private static final javax.measure.Unit THEIR_KVAR = MetricPrefix.KILO(Units.WATT.alternate("var"));

    private static javax.measure.Unit level(String symbol, double belsAStep) {
        return new TransformedUnit<>(
                symbol,
                MetricPrefix.MILLI(Units.WATT),
                new ExpConverter(10).concatenate(MultiplyConverter.of(belsAStep)));
    }

    private static javax.measure.Quantity<?> relative(double value, javax.measure.Unit unit) {
        return Quantities.getQuantity(value, unit, Scale.RELATIVE);
    }

    @Test
    void theCallerSaysThatARelativeValueIsAPoint() {
        javax.measure.Quantity<?> room = relative(20, Units.CELSIUS);
        assertEquals("20 °C", BRIDGE.toMensuraPoint(room, Temperature.class).toString());
        assertEquals(
                "300 K",
                BRIDGE.toMensuraPoint(relative(300, Units.KELVIN), Temperature.class)
                        .toString());
        assertThat(
                assertThrows(UnitException.class, () -> BRIDGE.toMensura(room, Temperature.class))
                        .getMessage(),
                containsString("toMensuraPoint"));
    }

    @Test
    void theirBitCrossesBothWays() {
        javax.measure.Unit theirByte = THEIR_BIT.multiply(8);
        assertEquals(
                Information.of(2, KILOBYTE),
                BRIDGE.toMensura(relative(2, MetricPrefix.KILO(theirByte)), Information.class));
        assertEquals(
                DataRate.of(5, MEGABIT_PER_SECOND),
                BRIDGE.toMensura(relative(5, MetricPrefix.MEGA(THEIR_BIT.divide(Units.SECOND))), DataRate.class));
        Jsr385 both = BRIDGE.withUnits(List.<javax.measure.Unit<?>>of(THEIR_BIT));
        assertEquals(
                16_384,
                both.toJsr385(Information.of(2, KIBIBYTE))
                        .to(THEIR_BIT)
                        .getValue()
                        .doubleValue());
        assertEquals(
                5e6,
                both.toJsr385(DataRate.of(5, MEGABIT_PER_SECOND))
                        .to(THEIR_BIT.divide(Units.SECOND))
                        .getValue()
                        .doubleValue());
        assertThrows(UnitException.class, () -> BRIDGE.toMensura(new BaseUnit<>("sheep", UnitDimension.parse('X'))));
    }

    @Test
    void theirLevelCrossesIfItIsOurs() {
        assertEquals(
                "-60 dBm",
                BRIDGE.toMensura(relative(-60, THEIR_DBM), PowerLevel.class).toString());
        javax.measure.Quantity<?> back =
                BRIDGE.withUnits(List.<javax.measure.Unit<?>>of(THEIR_DBM)).toJsr385(PowerLevel.of(30, DBM));
        assertEquals(THEIR_DBM, back.getUnit());
        assertEquals(1, back.to((javax.measure.Unit) Units.WATT).getValue().doubleValue(), 1e-12);
        assertThrows(UnitException.class, () -> BRIDGE.toMensura(level("dBm", 0.05)));
    }

    @Test
    void reactiveAndApparentPowerKeepTheirSymbols() {
        ReactivePower ours = BRIDGE.toMensura(relative(4, THEIR_KVAR), ReactivePower.class);
        assertEquals("4 kvar", ours.toString());
        assertEquals(THEIR_KVAR, BRIDGE.toJsr385(ours).getUnit());
        assertEquals("4 kvar", BRIDGE.toJsr385(ours).toString());
        for (Quantity value : List.of(Quantity.of(4, KILOVOLT_AMPERE), Quantity.of(4, kilo(VAR_HOUR)))) {
            assertEquals(
                    value.toTyped(), BRIDGE.toMensura(BRIDGE.toJsr385(value)).toTyped());
        }
    }
}
