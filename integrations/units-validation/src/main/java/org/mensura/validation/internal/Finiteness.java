package org.mensura.validation.internal;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mensura.core.Correlated;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityArray;
import org.mensura.core.TypedQuantity;
import org.mensura.core.Uncertain;

/** Refuses a value with any number in it that is NaN or infinite. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public abstract class Finiteness<A extends Annotation> implements ConstraintValidator<A, Object> {
    protected Finiteness() {}

    @Override
    public final boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
        if (value instanceof QuantityArray<?, ?> array) {
            return areFinite(array);
        }
        return value == null || (Amount.of(value).isFinite() && Double.isFinite(uncertaintyOf(value)));
    }

    private static <Q extends TypedQuantity<Q>> boolean areFinite(QuantityArray<?, Q> array) {
        return Arrays.stream(array.in(array.unit()))
                .allMatch(
                        element -> Amount.of(Quantity.of(element, array.unit())).isFinite());
    }

    private static double uncertaintyOf(Object value) {
        Object number = value instanceof Measure<?, ?> measure ? measure.value() : value;
        return number instanceof Correlated tracked
                ? tracked.toUncertain().uncertainty()
                : number instanceof Uncertain uncertain ? uncertain.uncertainty() : 0;
    }
}
