package org.mensura.binding.internal;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.QuantitySpec;
import org.mensura.parser.UnitParser;

/**
 * Reads a unit that comes apart from its number. The parser takes second readings and makes its checks on data only in
 * a whole amount, so this asks it about a sample number in that unit.
 *
 * @param wanted what the unit must measure, or null for anything
 */
record UnitReader(UnitParser parser, @Nullable QuantitySpec<?> wanted) {
    // Not 1, which a reciprocal equivalence would leave as it is.
    private static final int SAMPLE = 3;
    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("\\s*+\\.?\\p{N}");

    /** Reads a unit by itself. */
    Unit<?> unit(String text) {
        if (wanted == null) {
            return parser.parseUnit(text);
        }
        try {
            return wanted.unit(parser.parseUnit(text));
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
    Unit<?> unitOfAmount(String text) {
        if (STARTS_WITH_NUMBER.matcher(text).lookingAt()) {
            // 100 g is a unit, but 120/80 mmHg is not.
            rethrow(ErrorKind.AMBIGUOUS, () -> parser.parse(text));
        } else if (!text.isBlank() && !isStoredSymbol(text)) {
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
    @Nullable
    Unit<?> afterNumberIfAny(String text) {
        try {
            return text.isBlank() ? null : afterNumber(text);
        } catch (UnitException none) {
            return null;
        }
    }

    /** Returns null if the text changes the number, and so is more than a unit. */
    private @Nullable Unit<?> afterNumber(String text) {
        String sample = SAMPLE + " " + text;
        Object read;
        try {
            read = wanted == null ? parser.parse(sample) : parser.parse(sample, wanted);
        } catch (UnitException refusal) {
            // The position is in the sample, which nobody else has seen.
            UnitException placeless = new UnitException(refusal.kind(), refusal.reason());
            throw refusal.hint().map(placeless::withHint).orElse(placeless);
        }
        return read instanceof AnyQuantity amount && amount.value() == SAMPLE ? amount.unit() : null;
    }

    private static void rethrow(ErrorKind kind, Runnable check) {
        try {
            check.run();
        } catch (UnitException refusal) {
            if (refusal.kind() == kind) {
                throw refusal;
            }
        }
    }
}
