package org.mensura.ways;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import org.mensura.api.Rational;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.Acidity;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.Power;
import org.mensura.core.quantity.PowerLevel;
import org.mensura.core.quantity.Pressure;
import org.mensura.core.quantity.PricePerMass;
import org.mensura.core.quantity.Ratio;
import org.mensura.core.quantity.Temperature;
import org.mensura.jpa.QuantityTextConverter;

/** A text column for each declared type. */
@Entity(name = "Texts")
public class Row {
    @Id
    long id;

    @Convert(converter = LengthText.class)
    Length length;

    @Convert(converter = PressureText.class)
    Pressure pressure;

    @Convert(converter = PowerText.class)
    Power power;

    @Convert(converter = RatioText.class)
    Ratio ratio;

    @Convert(converter = TemperatureText.class)
    Temperature temperature;

    @Convert(converter = PowerLevelText.class)
    PowerLevel level;

    @Convert(converter = AcidityText.class)
    Acidity acidity;

    @Convert(converter = MoneyText.class)
    Money money;

    @Convert(converter = PricePerMassText.class)
    PricePerMass price;

    Quantity quantity;

    Measure<BigDecimal, Money> decimalMoney;

    Measure<BigDecimal, Power> decimalPower;

    Measure<Rational, Pressure> fraction;

    Measure<Long, Mass> whole;

    Measure<Uncertain, Mass> uncertain;

    public static class LengthText extends QuantityTextConverter<Length> implements AttributeConverter<Length, String> {
        public LengthText() {
            super(Length.SPEC);
        }
    }

    public static class PressureText extends QuantityTextConverter<Pressure>
            implements AttributeConverter<Pressure, String> {
        public PressureText() {
            super(Pressure.SPEC);
        }
    }

    public static class PowerText extends QuantityTextConverter<Power> implements AttributeConverter<Power, String> {
        public PowerText() {
            super(Power.SPEC);
        }
    }

    public static class RatioText extends QuantityTextConverter<Ratio> implements AttributeConverter<Ratio, String> {
        public RatioText() {
            super(Ratio.SPEC);
        }
    }

    public static class TemperatureText extends QuantityTextConverter<Temperature>
            implements AttributeConverter<Temperature, String> {
        public TemperatureText() {
            super(Temperature.SPEC);
        }
    }

    public static class PowerLevelText extends QuantityTextConverter<PowerLevel>
            implements AttributeConverter<PowerLevel, String> {
        public PowerLevelText() {
            super(PowerLevel.SPEC);
        }
    }

    public static class AcidityText extends QuantityTextConverter<Acidity>
            implements AttributeConverter<Acidity, String> {
        public AcidityText() {
            super(Acidity.SPEC);
        }
    }

    public static class MoneyText extends QuantityTextConverter<Money> implements AttributeConverter<Money, String> {
        public MoneyText() {
            super(Money.SPEC);
        }
    }

    public static class PricePerMassText extends QuantityTextConverter<PricePerMass>
            implements AttributeConverter<PricePerMass, String> {
        public PricePerMassText() {
            super(PricePerMass.SPEC);
        }
    }
}
