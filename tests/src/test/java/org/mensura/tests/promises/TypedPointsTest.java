package org.mensura.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mensura.si.SI.CELSIUS;
import static org.mensura.si.SI.KELVIN;
import static org.mensura.si.SI.KILOMETRE;
import static org.mensura.si.SI.METRE;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Refusals.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.mensura.api.ErrorKind;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.Correlated;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Reading;
import org.mensura.core.quantity.Altitude;
import org.mensura.core.quantity.ApparentEnergy;
import org.mensura.core.quantity.ApparentPower;
import org.mensura.core.quantity.Area;
import org.mensura.core.quantity.Density;
import org.mensura.core.quantity.Energy;
import org.mensura.core.quantity.Irradiance;
import org.mensura.core.quantity.Power;
import org.mensura.core.quantity.ReactivePower;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.TemperatureDifference;
import org.mensura.tests.Fixtures;

/** A value whose type is a point is one, also in a unit that does not say so. */
@SuppressWarnings({"unchecked", "rawtypes"})
class TypedPointsTest {
    private static Measure<Rational, Temperature> temperature(String text) {
        return PARSER.parseExact(text, Temperature.class);
    }

    @Test
    void noTypeOfPointTakesPartInASumOrAProduct() throws Exception {
        for (Class type : Fixtures.generated(Reading.class)) {
            QuantitySpec spec = Fixtures.specOf(type);
            Unit unit = spec.referenceUnit();
            for (Measure point : List.<Measure>of(
                    PARSER.parseExact("2 " + unit, type),
                    PARSER.parseUncertain("2 ± 1 " + unit, type),
                    Measure.of(2, unit).as(spec),
                    Measure.of(BigDecimal.TEN, unit).as(spec).to(unit.dividedBy(10)),
                    Measure.of(Correlated.of(2, 1), unit).as(spec))) {
                Measure amount = point.as(unit);
                for (Executable call : List.<Executable>of(
                        () -> point.plus(point),
                        () -> point.plus(amount),
                        () -> amount.plus(point),
                        () -> point.minus(point),
                        () -> amount.minus(point),
                        () -> point.movedBy(point),
                        () -> point.movedBy(amount).negated(),
                        () -> point.times(point.value()),
                        () -> point.dividedBy(point.value()),
                        () -> point.times(amount),
                        () -> amount.dividedBy(point),
                        () -> point.pow(2),
                        () -> point.differenceFrom(point).as(spec))) {
                    assertRefused(ErrorKind.POINT, call);
                }
                assertEquals(
                        amount.plus(amount).toQuantity(), point.movedBy(amount).toQuantity());
            }
        }
    }

    @Test
    void aTemperatureInKelvinsIsAPoint() {
        assertRefused(ErrorKind.POINT, () -> temperature("20 °C").plus(temperature("300 K")));
        assertRefused(ErrorKind.POINT, () -> temperature("300 K").as(PARSER.parseUnit("Δ°C")));
        assertEquals("537/20 °C", temperature("300 K").to(CELSIUS).toString());
        assertTrue(Measure.of(Rational.ONE, CELSIUS)
                .to(Temperature.SPEC.referenceUnit())
                .isPoint());
        assertEquals(
                "600 K", temperature("300 K").as(KELVIN).times(Rational.of(2)).toString());
    }

    @Test
    void aDifferenceInKelvinsStaysOne() throws Exception {
        Measure<Rational, ?> rise = temperature("300 K").differenceFrom(temperature("280 K"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(rise);
        }
        for (Measure<Rational, ?> difference : List.of(
                rise,
                temperature("30 °C").differenceFrom(temperature("10 °C")).as(KELVIN),
                PARSER.parseExact("20 Δ°C", TemperatureDifference.class).to(KELVIN),
                PARSER.parseExact("30 °C - 10 °C -> K", TemperatureDifference.class),
                rise.negated().times(Rational.of(-1)),
                rise.as(TemperatureDifference.SPEC).to(KELVIN).plus(Measure.of(Rational.ZERO, KELVIN)),
                rise.times(Measure.of(Rational.ONE, METRE)).dividedBy(Measure.of(Rational.ONE, METRE)),
                (Measure<Rational, ?>)
                        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())) {
            assertRefused(ErrorKind.POINT, () -> difference.as(CELSIUS));
            assertEquals("36 Δ°F", difference.as(PARSER.parseUnit("Δ°F")).toString());
            assertEquals("40 °C", temperature("20 °C").movedBy(difference).toString());
        }
    }

    @Test
    void aQuantityTakesATypedPointAsOne() {
        Temperature kelvins = Temperature.of(280, KELVIN);
        assertRefused(ErrorKind.POINT, () -> Quantity.of(20, CELSIUS).plus(kelvins));
        assertEquals(13.15, Quantity.of(20, CELSIUS).minus(kelvins).in(PARSER.parseUnit("Δ°C")), 1e-12);
        assertEquals(
                "1.5 km",
                Quantity.of(1, KILOMETRE).plus(Altitude.of(500, METRE)).toString());
        assertEquals(
                "0.5 km",
                Quantity.of(1, KILOMETRE).minus(Altitude.of(500, METRE)).toString());
    }

    @Test
    void aTypeHoldsElectricalPowerInItsOwnUnitOfTheSameSize() {
        assertEquals(
                List.of("3 kW", "3 kVA", "3 Mvar", "3 kW·h", "3 kJ", "3 kVA·h", "3 [1055 VA]", "6 kW"),
                Stream.of(
                                Power.from(Quantity.parse("3 kVA")),
                                ApparentPower.from(Quantity.parse("3 kW")),
                                PARSER.parse("3 MVA", ReactivePower.class),
                                Energy.from(Quantity.parse("3 kVAh")),
                                Energy.from(Quantity.parse("3 kvar·s")),
                                ApparentEnergy.from(Quantity.parse("3 kWh")),
                                ApparentPower.of(
                                        3,
                                        ApparentPower.unit(PARSER.parseUnit("1055 W")
                                                .named("load")
                                                .build())),
                                Irradiance.parse("3 kVA/m²").times(Area.parse("2 m²")))
                        .map(Object::toString)
                        .toList());
    }

    @Test
    void noReadingOfAHydrometerIsANegativeDensity() {
        for (String outside : List.of("150 °Bé", "145 °Bé", "-140 °API", "-131.5 °API", "-200 °Tw", "-300 °Tw")) {
            assertEquals(Double.NaN, Quantity.parse(outside).in(Density.SPEC.referenceUnit()));
            assertRefused(ErrorKind.ARITHMETIC, () -> PARSER.evaluate(outside + " -> kg/m^3"));
        }
        for (Unit<?> unit : Fixtures.REGISTRY.units()) {
            if (unit instanceof PointScale<?> scale && scale.dimension().equals(Density.SPEC.dimension())) {
                for (int reading = -1000; reading <= 1000; reading += 7) {
                    assertFalse(
                            Quantity.of(reading, scale).in(Density.SPEC.referenceUnit()) <= 0, reading + " " + scale);
                }
                assertEquals(
                        Double.NaN,
                        Quantity.of(-1, Density.SPEC.referenceUnit()).in(scale));
            }
        }
        assertEquals(999.016, Quantity.parse("10 °API").in(Density.SPEC.referenceUnit()), 1e-9);
    }
}
