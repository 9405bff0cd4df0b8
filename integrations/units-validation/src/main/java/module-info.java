import org.jspecify.annotations.NullMarked;

/** Jakarta Validation constraints for quantities. */
@NullMarked
module org.mensura.validation {
    requires transitive jakarta.validation;
    requires transitive org.mensura.parser;
    requires org.mensura.binding;
    requires static org.jspecify;

    exports org.mensura.validation;

    opens org.mensura.validation.internal;

    provides jakarta.validation.ConstraintValidator with
            org.mensura.validation.internal.Signs.OfPositive,
            org.mensura.validation.internal.Signs.OfPositiveOrZero,
            org.mensura.validation.internal.Signs.OfNegative,
            org.mensura.validation.internal.Signs.OfNegativeOrZero,
            org.mensura.validation.internal.Signs.OfPositiveMeasure,
            org.mensura.validation.internal.Signs.OfPositiveOrZeroMeasure,
            org.mensura.validation.internal.Signs.OfNegativeMeasure,
            org.mensura.validation.internal.Signs.OfNegativeOrZeroMeasure,
            org.mensura.validation.internal.Signs.OfPositiveHolder,
            org.mensura.validation.internal.Signs.OfPositiveOrZeroHolder,
            org.mensura.validation.internal.Signs.OfNegativeHolder,
            org.mensura.validation.internal.Signs.OfNegativeOrZeroHolder;
}
