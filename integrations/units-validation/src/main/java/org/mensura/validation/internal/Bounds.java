package org.mensura.validation.internal;

import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.lang.annotation.Annotation;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.QuantityHolder;

/** Holds a value between bounds, which are read at first use, when the value's type is known. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public abstract class Bounds<A extends Annotation> implements ConstraintValidator<A, Object> {
    private record Pair(@Nullable Bound lowest, @Nullable Bound highest) {}

    private final Map<Class<?>, Pair> byType = new ConcurrentHashMap<>();
    private @Nullable String lowest;
    private @Nullable String highest;

    protected Bounds() {}

    protected final void setBounds(@Nullable String low, @Nullable String high) {
        lowest = low;
        highest = high;
    }

    @Override
    public final boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
        if (value == null) {
            return true;
        }
        Amount amount = Amount.of(value);
        Pair bounds = byType.computeIfAbsent(QuantityHolder.unwrap(value).getClass(), this::read);
        Amount low = bounds.lowest == null ? null : bounds.lowest.against(amount);
        Amount high = bounds.highest == null ? null : bounds.highest.against(amount);
        // A run-time quantity may be of any dimension, and money in any currency, so there the fault is the value's.
        if (amount.isNaN() || (low == null && bounds.lowest != null) || (high == null && bounds.highest != null)) {
            return false;
        }
        if (low != null && high != null) {
            return amount.compare(low) * amount.compare(high) <= 0;
        }
        return (low == null || amount.compare(low) * low.direction() >= 0)
                && (high == null || amount.compare(high) * high.direction() <= 0);
    }

    private Pair read(Class<?> type) {
        try {
            Pair pair = new Pair(
                    lowest == null ? null : Bound.read(lowest, type),
                    highest == null ? null : Bound.read(highest, type));
            if (pair.lowest != null && pair.highest != null) {
                requireInOrder(pair.lowest, pair.highest);
            }
            return pair;
        } catch (UnitException refusal) {
            throw misdeclared(refusal);
        }
    }

    // On a descending scale the ends may rise by their readings or by their quantity. The range is the same.
    private static void requireInOrder(Bound lower, Bound upper) {
        for (Amount low : lower.readings()) {
            Amount high = upper.against(low);
            if (high != null) {
                if (low.compare(high) > 0 && (low.direction() > 0 || high.direction() > 0)) {
                    throw new UnitException(ErrorKind.ARITHMETIC, "the lower one is above the upper one");
                }
                return;
            }
        }
        throw new UnitException(ErrorKind.DIMENSION, "the two do not measure the same");
    }

    private ConstraintDeclarationException misdeclared(UnitException refusal) {
        String bounds =
                Stream.of(lowest, highest).filter(Objects::nonNull).collect(Collectors.joining("' to '", "'", "'"));
        return new ConstraintDeclarationException(
                "the bound " + bounds + " is wrong: " + refusal.getMessage(), refusal);
    }
}
