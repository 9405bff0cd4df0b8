package org.mensura.validation.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Rational;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.DeclaredType;
import org.mensura.binding.internal.DefaultParser;
import org.mensura.binding.internal.Target;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.Typed;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.MoneyRate;
import org.mensura.core.quantity.PricePerArea;
import org.mensura.core.quantity.PricePerEnergy;
import org.mensura.core.quantity.PricePerLength;
import org.mensura.core.quantity.PricePerMass;
import org.mensura.core.quantity.PricePerVolume;

/**
 * What the text of a bound may mean for values of one class. A validator is not told the declared type of a measure, so
 * there it is the value that asks for money: {@code 100 MYR} is ringgit beside ringgit.
 */
record Bound(List<Amount> readings) {
    private static final List<Class<?>> ANY_THEN_MONEY = List.of(
            Quantity.class,
            Money.class,
            MoneyRate.class,
            PricePerLength.class,
            PricePerArea.class,
            PricePerVolume.class,
            PricePerMass.class,
            PricePerEnergy.class);

    static Bound read(String text, Class<?> valueClass) {
        List<Amount> readings = new ArrayList<>();
        List<UnitException> refusals = new ArrayList<>();
        for (Class<?> type :
                Typed.class.isAssignableFrom(valueClass) ? List.<Class<?>>of(valueClass) : ANY_THEN_MONEY) {
            try {
                readings.add(valueClass == Measure.class ? exactly(text, type) : read(text, DeclaredType.of(type)));
            } catch (UnitException refusal) {
                refusals.add(refusal);
            }
        }
        if (readings.isEmpty()) {
            throw refusals.get(0);
        }
        if (readings.get(0).isNaN()) {
            throw new UnitException(ErrorKind.ARITHMETIC, "it is not a number on its scale");
        }
        return new Bound(List.copyOf(readings));
    }

    private static Amount exactly(String text, Class<?> type) {
        try {
            return read(
                    text,
                    new DeclaredType(Measure.class, List.of(DeclaredType.of(Rational.class), DeclaredType.of(type))));
        } catch (UnitException refusal) {
            if (refusal.kind() != ErrorKind.ARITHMETIC) {
                throw refusal;
            }
            // An infinity, or a multiple of pi, is no fraction.
            return read(text, DeclaredType.of(type));
        }
    }

    private static Amount read(String text, DeclaredType type) {
        return Amount.of(new Target(type, DefaultParser.LITERAL).fromText(text));
    }

    /** Returns what a value is to be compared with, or null if it is of another dimension, kind or currency. */
    @Nullable
    Amount against(Amount value) {
        return readings.stream().filter(value::isComparableTo).findFirst().orElse(null);
    }
}
