package org.mensura.jpa;

import jakarta.persistence.AttributeOverride;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.annotations.JdbcTypeCode;
import org.mensura.api.Unit;
import org.mensura.core.Correlated;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.ForceVector;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.Time;
import org.mensura.si.SI;

/** The entities and values with which commit 4726975 made {@code columns-1/mappings.sql}. */
final class EarlierSchema {
    static final Class<?>[] ENTITIES = {Shipment.class, Express.class, Grade.class, Stamp.class};

    private EarlierSchema() {}

    @Embeddable
    static class Crate {
        @StoredIn("mm")
        Length width = Length.parse("1 in");
    }

    @Entity(name = "Shipment")
    static class Shipment {
        @Id
        int id = 1;

        @StoredIn("cm")
        Length side = Length.parse("1.2 m");

        Length shelf = Length.parse("1 ft");

        @StoredIn("°C")
        @Column(precision = 6, scale = 2)
        Temperature air = Temperature.parse("70 °F");

        @StoredIn("g")
        @JdbcTypeCode(Types.INTEGER)
        Mass letter = Mass.parse("0.07 kg");

        @Column(columnDefinition = "numeric(10, 0)")
        Mass rough = Mass.parse("2400 g");

        @Column(columnDefinition = "real")
        Money tip = Money.parse("1.25 USD");

        @StoredIn("EUR")
        @Column(precision = 10, scale = 2)
        Measure<BigDecimal, Money> fee =
                Measure.of(new BigDecimal("9.50"), Money.parse("1 EUR").unit());

        @StoredIn("g")
        Measure<Long, Mass> counted = Measure.of(3L, SI.KILOGRAM);

        @StoredIn("km")
        Quantity far = Quantity.parse("1500 m");

        Measure<BigDecimal, Money> price =
                Measure.of(new BigDecimal("100.00"), Money.parse("1 JPY").unit());
        Measure<Uncertain, Mass> weighed = Measure.of(Uncertain.of(1.5, 0.1), SI.KILOGRAM);
        Unit<Length> shown = SI.KILOMETRE;
        ForceVector pull = ForceVector.of(1, 2, 3, SI.NEWTON);
        Crate crate = new Crate();
        Entered<Mass> declared = Entered.of(Mass.parse("3 lb"));

        @AttributeOverride(name = "value", column = @Column(name = "paid"))
        @AttributeOverride(name = "unit", column = @Column(name = "paid_in"))
        @AttributeOverride(name = "reference", column = @Column(name = "paid_usd"))
        Entered<Money> paid = Entered.of(Money.parse("5 USD"));

        @ElementCollection(fetch = FetchType.EAGER)
        List<Length> straps = new ArrayList<>(List.of(Length.parse("50 cm")));
    }

    @Entity(name = "Express")
    static class Express extends Shipment {
        Measure<Correlated, Mass> tare = Measure.of(Correlated.of(2, 0.5), SI.GRAM);
    }

    @Entity(name = "Grade")
    static class Grade {
        @Id
        Time limitOf = Time.parse("2 min");
    }

    @Entity(name = "Stamp")
    static class Stamp {
        @Id
        @Column(length = 2000)
        Measure<BigDecimal, Mass> upTo = Measure.of(new BigDecimal("20"), SI.GRAM);
    }
}
