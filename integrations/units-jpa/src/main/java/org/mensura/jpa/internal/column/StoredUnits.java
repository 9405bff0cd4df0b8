package org.mensura.jpa.internal.column;

import java.math.BigDecimal;
import java.util.List;
import org.mensura.api.ErrorKind;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.DeclaredType;
import org.mensura.binding.internal.DefaultParser;
import org.mensura.binding.internal.Target;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Correlated;
import org.mensura.core.Measure;
import org.mensura.core.QuantityArray;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Uncertain;

/** Writes text only if it will read back, so that no row is stored which cannot be loaded. */
public final class StoredUnits {
    private static final List<Class<?>> READABLE_NUMBERS =
            List.of(Rational.class, BigDecimal.class, Long.class, Uncertain.class, Correlated.class);

    private StoredUnits() {}

    /** Reads the text of a unit that measures a typed class. */
    public static Unit<?> read(String text, Class<?> type) {
        return new Target(DeclaredType.of(type), DefaultParser.LITERAL).unit(text);
    }

    /** A type's own reference unit is always known, though it may belong to no system. */
    public static String symbolOf(Unit<?> unit, QuantitySpec<?> spec) {
        return unit.equals(spec.referenceUnit())
                ? unit.symbol()
                : readable(unit).symbol();
    }

    /** Returns the stored form of a quantity, a measure, an array or a unit. */
    public static String textOf(Object value) {
        readable(unitOf(value));
        if (value instanceof Measure<?, ?> measure
                && !READABLE_NUMBERS.contains(measure.value().getClass())) {
            throw new UnitException(
                            ErrorKind.ARITHMETIC,
                            "a measure of " + measure.value().getClass().getSimpleName() + " would not be read back")
                    .withHint("give the attribute a converter");
        }
        return value.toString();
    }

    static Unit<?> unitOf(Object value) {
        if (value instanceof Measure<?, ?> measure) {
            return measure.unit();
        }
        if (value instanceof QuantityArray<?, ?> array) {
            return array.unit();
        }
        return value instanceof AnyQuantity quantity ? quantity.unit() : (Unit<?>) value;
    }

    private static Unit<?> readable(Unit<?> unit) {
        if (!DefaultParser.readsBack(unit)) {
            throw new UnitException(ErrorKind.UNKNOWN_UNIT, "'" + unit + "' would not be read back as this unit")
                    .withHint("put it in a system");
        }
        return unit;
    }
}
