package org.mensura.validation.internal;

import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;
import org.mensura.api.PointScale;
import org.mensura.binding.internal.QuantityHolder;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Measure;
import org.mensura.core.Reading;

/** The standard constraints on a sign, for amounts. A provider picks a validator by its type arguments. */
public abstract class Signs<A extends Annotation, T> implements ConstraintValidator<A, T> {
    private final int sign;
    private final boolean orZero;

    Signs(int sign, boolean orZero) {
        this.sign = sign;
        this.orZero = orZero;
    }

    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify.
    public boolean isValid(@Nullable T value, ConstraintValidatorContext context) {
        if (value == null) {
            return true;
        }
        Amount amount = Amount.of(value);
        // No value of a type of points could ever pass, so there the fault is the program's and not the value's.
        if (QuantityHolder.unwrap(value) instanceof Reading) {
            throw new ConstraintDeclarationException(
                    "a point in " + amount.unit() + " has no sign; give it a bound with @QuantityMin");
        }
        return !(value instanceof Measure<?, ?> measure ? measure.isPoint() : amount.unit() instanceof PointScale)
                && !amount.isNaN()
                && (amount.signum() == sign || (orZero && amount.signum() == 0));
    }

    public static final class OfPositive extends Signs<Positive, AnyQuantity> {
        public OfPositive() {
            super(1, false);
        }
    }

    public static final class OfPositiveOrZero extends Signs<PositiveOrZero, AnyQuantity> {
        public OfPositiveOrZero() {
            super(1, true);
        }
    }

    public static final class OfNegative extends Signs<Negative, AnyQuantity> {
        public OfNegative() {
            super(-1, false);
        }
    }

    public static final class OfNegativeOrZero extends Signs<NegativeOrZero, AnyQuantity> {
        public OfNegativeOrZero() {
            super(-1, true);
        }
    }

    public static final class OfPositiveMeasure extends Signs<Positive, Measure<?, ?>> {
        public OfPositiveMeasure() {
            super(1, false);
        }
    }

    public static final class OfPositiveOrZeroMeasure extends Signs<PositiveOrZero, Measure<?, ?>> {
        public OfPositiveOrZeroMeasure() {
            super(1, true);
        }
    }

    public static final class OfNegativeMeasure extends Signs<Negative, Measure<?, ?>> {
        public OfNegativeMeasure() {
            super(-1, false);
        }
    }

    public static final class OfNegativeOrZeroMeasure extends Signs<NegativeOrZero, Measure<?, ?>> {
        public OfNegativeOrZeroMeasure() {
            super(-1, true);
        }
    }

    public static final class OfPositiveHolder extends Signs<Positive, QuantityHolder<?>> {
        public OfPositiveHolder() {
            super(1, false);
        }
    }

    public static final class OfPositiveOrZeroHolder extends Signs<PositiveOrZero, QuantityHolder<?>> {
        public OfPositiveOrZeroHolder() {
            super(1, true);
        }
    }

    public static final class OfNegativeHolder extends Signs<Negative, QuantityHolder<?>> {
        public OfNegativeHolder() {
            super(-1, false);
        }
    }

    public static final class OfNegativeOrZeroHolder extends Signs<NegativeOrZero, QuantityHolder<?>> {
        public OfNegativeOrZeroHolder() {
            super(-1, true);
        }
    }
}
