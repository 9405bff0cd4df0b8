package org.mensura.tests.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mensura.imperial.Imperial.FOOT;
import static org.mensura.imperial.Imperial.INCH;
import static org.mensura.imperial.Imperial.MILE;
import static org.mensura.imperial.Imperial.YARD;
import static org.mensura.nonstandard.NonStandard.KNOT;
import static org.mensura.si.SI.CELSIUS;
import static org.mensura.si.SI.CENTIMETRE;
import static org.mensura.si.SI.DELTA_CELSIUS;
import static org.mensura.si.SI.KELVIN;
import static org.mensura.si.SI.METRE;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Fixtures.REGISTRY;
import static org.mensura.tests.Refusals.assertRefused;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mensura.api.ErrorKind;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.api.UnitSystem;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Typed;
import org.mensura.core.UnitRegistry;
import org.mensura.core.quantity.Energy;
import org.mensura.core.quantity.Height;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.Power;
import org.mensura.core.quantity.Pressure;
import org.mensura.core.quantity.Speed;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.TemperatureDifference;
import org.mensura.core.quantity.Torque;
import org.mensura.core.quantity.Voltage;
import org.mensura.si.SISystem;
import org.mensura.tests.Fixtures;

/** From a run-time value or a text to a type, and the units that a type is shown in. */
@SuppressWarnings({"unchecked", "rawtypes"})
class RunTimeTypesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        5 km | Length
        5 ft^2 | Area
        5 ha | Area
        5 L | Volume
        5 % | Ratio
        5 kWh | Energy
        5 Nm | Torque
        5 Hz | Frequency
        5 Bq | Activity
        5 mSv/h | EquivalentDoseRate
        5 psi | Pressure
        5 mmHg | Pressure
        5 N/mm^2 | Pressure
        5 kg/(m s^2) | Pressure
        5 kWh/L | EnergyDensity
        5 kW | Power
        5 N m/s | Power
        5 kVA | ApparentPower
        5 kvarh | ReactiveEnergy
        5 mbar L/s | Power
        5 N | Force
        5 kWh/100km | EnergyPerDistance
        5 L/100km | FuelConsumption
        5 us_mpg | FuelEconomy
        5 mol/s | MolarFlow
        5 µkat | CatalyticActivity
        5 N/m | ForcePerLength
        5 J/cm^2 | RadiantExposure
        5 EUR/kg | PricePerMass
        20 °C | Temperature
        2 Δ°F | TemperatureDifference
        30 psig | GaugePressure
        3 dBm | PowerLevel
        7 pH | Acidity
        12 AWG | WireGauge
        5 N·m |
        5 s^-1 |
        5 J/kg |
        5 W/m^2 |
        5 J/K |
        300 K |
        5 kg^3 |
        5 L/ha |
        5 mg/kg | Ratio
        """)
    void aUnitStandsForOneTypeOrNone(String text, String type) {
        Quantity quantity = Quantity.parse(text);
        assertEquals(
                Optional.ofNullable(type),
                quantity.toTyped().map(typed -> typed.getClass().getSimpleName()));
        quantity.toTyped().ifPresent(typed -> assertEquals(quantity.toString(), typed.toString()));
    }

    @Test
    void isAgreesWithAsForEveryTypeAndUnit() throws Exception {
        List<Class<? extends Typed<?>>> types = QuantitySpec.builtInTypes();
        assertEquals(Set.copyOf(Fixtures.generated(Typed.class)), Set.copyOf(types));
        for (Unit<?> unit : REGISTRY.units()) {
            Quantity quantity = Quantity.of(2, unit);
            for (Class<? extends Typed<?>> type : types) {
                if (QuantitySpec.forClass(type).dimension().equals(unit.dimension())) {
                    assertEquals(keepsItsUnit(quantity, type), quantity.is(type), unit + " as " + type);
                }
            }
            quantity.toTyped().ifPresent(typed -> assertTrue(quantity.is((Class) typed.getClass()), unit.name()));
        }
        assertFalse(Quantity.parse("3 kVA").is(Power.class));
        assertFalse(Quantity.parse("3 s").is(Length.class));
        Torque twist = Quantity.parse("2 N·m").as(Torque.class);
        assertEquals(List.of(true, false), List.of(twist.is(Torque.class), twist.is(Energy.class)));
        assertSame(twist, twist.toTyped().orElseThrow());
        assertEquals("2 m", Measure.of(2L, METRE.pow(1)).as(Length.class).toString());
    }

    private static boolean keepsItsUnit(Quantity quantity, Class<? extends Typed<?>> type) {
        try {
            return quantity.as(type).unit().equals(quantity.unit());
        } catch (UnitException refused) {
            return false;
        }
    }

    @Test
    void aTypeReadsItsUnits() {
        Unit<Length> centimetre = Length.parseUnit("cm");
        assertEquals(CENTIMETRE, centimetre);
        assertEquals(KNOT, Speed.parseUnit("kt"));
        assertEquals(Temperature.of(20, CELSIUS), Temperature.of(20, Temperature.parseUnit("C")));
        assertEquals(Temperature.of(20, KELVIN), Temperature.of(20, Temperature.parseUnit("K")));
        assertEquals(DELTA_CELSIUS, TemperatureDifference.parseUnit("°C"));
        assertEquals(
                "2 ft", Height.of(2, PARSER.parseUnit("feet", Height.class)).toString());
        assertRefused(ErrorKind.DIMENSION, () -> Length.parseUnit("kg"));
        assertRefused(ErrorKind.KIND, () -> Power.parseUnit("kVA"));
        assertRefused(ErrorKind.KIND, () -> Energy.parseUnit("Nm"));
        assertRefused(ErrorKind.POINT, () -> Pressure.parseUnit("psig"));
        assertRefused(ErrorKind.UNKNOWN_UNIT, () -> Length.parseUnit("frob"));
    }

    @Test
    void everyCommonUnitWorksForItsTypeAndTheyComeInOrderOfSize() {
        for (Class<? extends Typed<?>> type : QuantitySpec.builtInTypes()) {
            QuantitySpec spec = QuantitySpec.forClass(type);
            List<? extends Unit<?>> units = REGISTRY.commonUnits(QuantitySpec.forClass(type));
            assertEquals(units, REGISTRY.commonUnits((Class) type));
            assertEquals(units.size(), Set.copyOf(units).size(), type.getName());
            double size = 0;
            for (Unit<?> unit : units) {
                Typed<?> value = (Typed<?>) spec.of(2, unit);
                assertEquals(unit, value.unit());
                assertEquals(unit, ((Typed<?>) spec.parse(value.toString())).unit());
                assertEquals(unit, spec.parseUnit(unit.symbol()));
                assertTrue(
                        type == Money.class
                                || Double.isFinite(value.toQuantity().in(units.get(0))),
                        value::toString);
                assertTrue(size <= unit.scale().toDouble(), value::toString);
                size = unit.scale().toDouble();
            }
        }
    }

    @Test
    void everyRowIsUsedAndEveryTypeHasOne() {
        Map<String, QuantitySpec<?>> byName = new TreeMap<>();
        QuantitySpec.builtInTypes()
                .forEach(type -> byName.put(QuantitySpec.forClass(type).name(), QuantitySpec.forClass(type)));
        Set<String> listed = new HashSet<>();
        for (UnitSystem system : REGISTRY.systems()) {
            system.commonUnits().forEach((name, units) -> {
                listed.add(name);
                assertTrue(REGISTRY.commonUnits(byName.get(name)).containsAll(units), name);
            });
        }
        byName.forEach((name, spec) ->
                assertTrue(listed.contains(name) || spec.parent().isPresent(), name));
    }

    @Test
    void aDropDownListHasWhatPeopleUse() {
        List<Unit<Pressure>> pressures = REGISTRY.commonUnits(Pressure.class);
        assertEquals(
                "[Pa, mmH2O, psf, hPa, mbar, Torr, mmHg, inH2O, kPa, inHg, psi, kgf/cm², bar, atm, MPa, ksi, GPa]",
                pressures.toString());
        List<Unit<Length>> heights = REGISTRY.commonUnits(Height.class, "imperial");
        assertEquals(List.of(PARSER.parseUnit("mil"), INCH, FOOT, YARD, MILE), heights);
        assertEquals(REGISTRY.commonUnits(Voltage.class), REGISTRY.commonUnits(Voltage.class, "uscustomary"));
        assertEquals(
                heights,
                REGISTRY.filteredBy("imperial").commonUnits(Length.class).stream()
                        .toList());
        UnitRegistry metric = UnitRegistry.of(new SISystem());
        assertEquals("[K, °C]", metric.commonUnits(Temperature.class).toString());
        assertEquals(List.of(Money.SPEC.referenceUnit()), metric.commonUnits(Money.class));
    }
}
