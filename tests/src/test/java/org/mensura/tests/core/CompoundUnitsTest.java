package org.mensura.tests.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mensura.currency.Currencies.EUR;
import static org.mensura.currency.Currencies.GBP;
import static org.mensura.currency.Currencies.USD;
import static org.mensura.imperial.Imperial.ACRE;
import static org.mensura.imperial.Imperial.FOOT;
import static org.mensura.imperial.Imperial.INCH;
import static org.mensura.imperial.Imperial.MILE;
import static org.mensura.imperial.Imperial.POUND;
import static org.mensura.nonstandard.NonStandard.PH;
import static org.mensura.si.SI.CANDELA;
import static org.mensura.si.SI.CELSIUS;
import static org.mensura.si.SI.DBM;
import static org.mensura.si.SI.GIGABYTE;
import static org.mensura.si.SI.GRAM;
import static org.mensura.si.SI.HECTARE;
import static org.mensura.si.SI.HOUR;
import static org.mensura.si.SI.JOULE;
import static org.mensura.si.SI.KELVIN;
import static org.mensura.si.SI.KILOGRAM;
import static org.mensura.si.SI.KILOMETRE;
import static org.mensura.si.SI.KILOWATT_HOUR;
import static org.mensura.si.SI.LITRE;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.METRE_PER_SECOND;
import static org.mensura.si.SI.MINUTE;
import static org.mensura.si.SI.MOLE;
import static org.mensura.si.SI.SECOND;
import static org.mensura.si.SI.SIEVERT;
import static org.mensura.si.SI.SQUARE_METRE;
import static org.mensura.si.SI.WATT;
import static org.mensura.tests.Refusals.assertRefused;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Unit;
import org.mensura.api.UnitOf;
import org.mensura.core.Accumulator;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityColumn;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Reading;
import org.mensura.core.Typed;
import org.mensura.core.TypedQuantity;
import org.mensura.core.quantity.AbsorbedDoseRate;
import org.mensura.core.quantity.Acidity;
import org.mensura.core.quantity.AreaDensity;
import org.mensura.core.quantity.EnergyPerDistance;
import org.mensura.core.quantity.ForceVector;
import org.mensura.core.quantity.GaugePressure;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.MoneyRate;
import org.mensura.core.quantity.PricePerArea;
import org.mensura.core.quantity.PricePerEnergy;
import org.mensura.core.quantity.PricePerLength;
import org.mensura.core.quantity.PricePerMass;
import org.mensura.core.quantity.PricePerVolume;
import org.mensura.core.quantity.SpecificHeatCapacity;
import org.mensura.core.quantity.Speed;
import org.mensura.core.quantity.StressTensor;
import org.mensura.core.quantity.TemperatureRate;
import org.mensura.core.quantity.Velocity;
import org.mensura.core.quantity.VelocityVector;
import org.mensura.tests.Fixtures;

/** A unit from {@code per} works wherever a typed one does, and a wrong one never gives a number. */
@SuppressWarnings({"unchecked", "rawtypes"})
class CompoundUnitsTest {
    @Test
    void isWrittenWhereItIsUsed() {
        AreaDensity rate = AreaDensity.of(120, POUND.per(ACRE));
        // GNU units: 120 lb / 43560 ft^2 in kg/ha.
        assertEquals(134.502138743335, rate.in(KILOGRAM.per(HECTARE)), 1e-11);
        assertEquals("134.5 kg/ha", rate.format(KILOGRAM.per(HECTARE), 1));
        assertEquals("134.5 kg/ha", rate.toQuantity().format(KILOGRAM.per(HECTARE), 1));
        assertEquals("135 kg/ha", rate.roundedTo(KILOGRAM.per(HECTARE)).toString());
        assertEquals(KILOGRAM.dividedBy(HECTARE), rate.to(KILOGRAM.per(HECTARE)).unit());
        Velocity wind = Velocity.of(60, FOOT.per(MINUTE)).to(FOOT.per(SECOND)).roundedTo(INCH.per(SECOND));
        assertEquals("12 in/s", wind.toString());
        assertEquals(
                4.2,
                SpecificHeatCapacity.of(4200, JOULE.per(KILOGRAM).per(CELSIUS))
                        .in(JOULE.per(GRAM).per(KELVIN)));
        assertEquals("120 Δ°C/h", TemperatureRate.of(2, CELSIUS.per(MINUTE)).format(CELSIUS.per(HOUR), 0));
        assertEquals(
                "6 kWh/100km",
                EnergyPerDistance.of(6, KILOWATT_HOUR.per(KILOMETRE.times(100))).toString());
        assertEquals("2 m", Length.of(2, SQUARE_METRE.per(METRE)).toString());
        assertEquals(1e-7, Acidity.of(7, PH).in(MOLE.per(LITRE)), 1e-22);
        assertEquals(36L, Measure.of(10L, METRE_PER_SECOND).in(KILOMETRE.per(HOUR)));
        assertEquals(
                "(1, 2, 3) ft/s",
                VelocityVector.of(60, 120, 180, FOOT.per(MINUTE))
                        .to(FOOT.per(SECOND))
                        .toString());
        assertEquals(
                "3 ft/min",
                QuantityColumn.of(Speed.SPEC, FOOT.per(MINUTE), 1, 2).sum().toString());
    }

    @Test
    void aPriceHasItsType() {
        PricePerMass flour = Money.of(4.2, USD).per(KILOGRAM);
        assertEquals("8.4 USD", flour.times(Mass.of(2, KILOGRAM)).toString());
        MoneyRate wage = Money.of(30, EUR).per(HOUR);
        assertEquals(0.5, wage.in(EUR.per(MINUTE)));
        assertEquals(
                List.of(PricePerLength.class, PricePerArea.class, PricePerVolume.class, PricePerEnergy.class),
                Stream.<Object>of(
                                Money.of(1, GBP).per(MILE),
                                Money.of(1, GBP).per(ACRE),
                                Money.of(1, GBP).per(LITRE),
                                Money.of(1, GBP).per(KILOWATT_HOUR))
                        .map(Object::getClass)
                        .toList());
        Quantity storage = Money.of(2, USD).per(GIGABYTE);
        assertEquals("2 USD/GB", storage.toString());
        assertRefused(ErrorKind.DIMENSION, () -> wage.in(USD.per(HOUR)));
        assertRefused(ErrorKind.POINT, () -> Quantity.of(20, CELSIUS).per(MINUTE));
        assertRefused(ErrorKind.POINT, () -> DBM.per(SECOND));
    }

    @Test
    void everyTypeRefusesAWrongOneAtEveryWayIn() {
        for (Class<? extends Typed<?>> type : QuantitySpec.builtInTypes()) {
            QuantitySpec spec = QuantitySpec.forClass(type);
            Typed<?> one = (Typed<?>) spec.of(1, spec.referenceUnit());
            Unit wrong = spec.referenceUnit().per(CANDELA.pow(3));
            List<Executable> ways = new ArrayList<>(List.of(() -> spec.of(1, wrong), () -> spec.withUnit(wrong)));
            if (one instanceof TypedQuantity amount) {
                UnitOf given = wrong;
                ways.addAll(List.of(
                        () -> create(type, UnitOf.class, wrong),
                        () -> amount.in(given),
                        () -> amount.to(given),
                        () -> amount.format(wrong, 1),
                        () -> amount.roundedTo(given),
                        () -> amount.roundedTo(given, 1, RoundingMode.UP),
                        () -> Accumulator.of(spec, wrong),
                        () -> Accumulator.of(spec, spec.referenceUnit()).add(1, given),
                        () -> QuantityColumn.of(spec, wrong, 1),
                        () -> QuantityColumn.of(spec, spec.referenceUnit(), 1).in(wrong),
                        () -> QuantityColumn.of(spec, spec.referenceUnit(), 1).to(wrong),
                        () -> Measure.of(1L, spec.referenceUnit()).in(wrong)));
            } else {
                Reading reading = (Reading) one;
                ways.addAll(List.of(
                        () -> create(type, Unit.class, wrong),
                        () -> reading.in(wrong),
                        () -> reading.to(wrong),
                        () -> reading.format(wrong, 1),
                        () -> reading.roundedTo(wrong)));
            }
            ways.forEach(way -> assertRefused(ErrorKind.DIMENSION, way));
        }
        assertRefused(ErrorKind.DIMENSION, () -> ForceVector.of(1, 2, 3, METRE.per(SECOND)));
        assertRefused(ErrorKind.DIMENSION, () -> StressTensor.of(new double[3][3], METRE.per(SECOND)));
        assertRefused(ErrorKind.DIMENSION, () -> GaugePressure.aboveAtmosphere(1, METRE.per(SECOND)));
        assertRefused(ErrorKind.KIND, () -> AbsorbedDoseRate.of(1, SIEVERT.per(HOUR)));
        assertRefused(
                ErrorKind.KIND, () -> AbsorbedDoseRate.of(1, WATT.per(KILOGRAM)).in(SIEVERT.per(HOUR)));
    }

    private static void create(Class<?> type, Class<?> parameter, Unit<?> unit) throws Throwable {
        try {
            type.getMethod("of", double.class, parameter).invoke(null, 1, unit);
        } catch (java.lang.reflect.InvocationTargetException refused) {
            throw refused.getCause();
        }
    }

    @Test
    void aRememberedQuotientIsOfTheUnitsThatWereGiven() {
        List<Unit<?>> units = Fixtures.AMOUNT_UNITS;
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            Unit<?> above = units.get(random.nextInt(60));
            Unit<?> below = units.get(random.nextInt(60));
            assertEquals(above.dividedBy(below), above.per(below));
        }
    }
}
