package org.mensura.parser.internal;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Quantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.internal.platform.Portable;

/**
 * Reads a unit that comes apart from its number. The parser takes second readings and makes its checks on data only in
 * a whole amount, so this asks it about a sample number in that unit.
 *
 * @param units the parser's {@code parseUnit}
 * @param amounts its {@code parse} with no type
 * @param typedAmounts its {@code parse} with one
 * @param wanted what the unit must measure, or null for anything
 */
public record UnitReader(
        Function<String, Unit<?>> units,
        Function<String, Quantity> amounts,
        BiFunction<String, QuantitySpec<?>, Object> typedAmounts,
        @Nullable QuantitySpec<?> wanted) {
    // Not 1, which a reciprocal equivalence would leave as it is.
    private static final int SAMPLE = 3;
    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("\\s*+\\.?\\p{N}");

    /** Reads a unit by itself. */
    public Unit<?> unit(String text) {
        if (wanted == null) {
            return units.apply(text);
        }
        try {
            return wanted.unit(units.apply(text));
        } catch (UnitException first) {
            // A type's own reference unit may belong to no system.
            Unit<?> second =
                    text.equals(wanted.referenceUnit().symbol()) ? wanted.referenceUnit() : afterNumberIfAny(text);
            if (second == null) {
                throw first;
            }
            return second;
        }
    }

    /** Reads the unit of an amount, and refuses what would be refused after a number: kVA for a power. */
    public Unit<?> unitOfAmount(String text) {
        if (STARTS_WITH_NUMBER.matcher(text).lookingAt()) {
            // 100 g is a unit, but 120/80 mmHg is not.
            rethrow(ErrorKind.AMBIGUOUS, () -> amounts.apply(text));
        } else if (!Portable.strip(text).isEmpty() && !isStoredSymbol(text)) {
            Unit<?> read = afterNumber(text);
            if (read != null) {
                return read;
            }
        }
        Unit<?> unit = unit(text);
        rethrow(ErrorKind.KIND, () -> afterNumber(unit.symbol()));
        return unit;
    }

    private boolean isStoredSymbol(String text) {
        try {
            return unit(text).symbol().equals(text);
        } catch (UnitException unreadable) {
            return false;
        }
    }

    /** Returns the unit that a text is after a number, or null if it is refused there or is more than a unit. */
    public @Nullable Unit<?> afterNumberIfAny(String text) {
        try {
            return Portable.strip(text).isEmpty() ? null : afterNumber(text);
        } catch (UnitException none) {
            return null;
        }
    }

    /** Returns null if the text changes the number, and so is more than a unit. */
    private @Nullable Unit<?> afterNumber(String text) {
        String sample = SAMPLE + " " + text;
        Object read;
        try {
            read = wanted == null ? amounts.apply(sample) : typedAmounts.apply(sample, wanted);
        } catch (UnitException refusal) {
            // The position is in the sample, which nobody else has seen.
            UnitException placeless = new UnitException(refusal.kind(), refusal.reason());
            throw refusal.hint().map(placeless::withHint).orElse(placeless);
        }
        return read instanceof AnyQuantity amount && amount.value() == SAMPLE ? amount.unit() : null;
    }

    @SuppressWarnings("ReturnValueIgnored") // Only the refusal matters.
    private static void rethrow(ErrorKind kind, Supplier<? extends @Nullable Object> check) {
        try {
            check.get();
        } catch (UnitException refusal) {
            if (refusal.kind() == kind) {
                throw refusal;
            }
        }
    }
}
