package org.mensura.jpa.internal.column;

import java.util.List;
import java.util.Optional;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.DeclaredType;
import org.mensura.core.QuantitySpec;
import org.mensura.core.internal.reference.QuantityNames;
import org.mensura.core.quantity.Length;

/** The typed classes that the core generates. */
public final class BuiltInClasses {
    private BuiltInClasses() {}

    public static List<Class<?>> all() {
        return QuantityNames.referenceUnits().keySet().stream()
                .<Class<?>>map(BuiltInClasses::named)
                .toList();
    }

    /** Returns the type of money or price that a unit measures. No two of these types have the same dimension. */
    public static Optional<QuantitySpec<?>> pricedIn(Unit<?> unit) {
        return Prices.SPECS.stream().filter(spec -> measures(unit, spec)).findFirst();
    }

    private static boolean measures(Unit<?> unit, QuantitySpec<?> spec) {
        try {
            spec.unit(unit);
            return true;
        } catch (UnitException other) {
            return false;
        }
    }

    private static Class<?> named(String name) {
        try {
            return Class.forName(Length.class.getPackageName() + "." + name);
        } catch (ClassNotFoundException absent) {
            throw new IllegalStateException("units-core lacks its own type " + name, absent);
        }
    }

    private static final class Prices {
        static final List<QuantitySpec<?>> SPECS = all().stream()
                .<QuantitySpec<?>>map(type -> DeclaredType.of(type).spec())
                .filter(spec -> spec.referenceUnit().symbol().contains("USD"))
                .toList();
    }
}
