package org.mensura.validation;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.mensura.validation.internal.Bounds;

/**
 * The quantity, point or measure must be at least a bound, such as {@code "0 °C"}, in any unit. Null is valid, and NaN is not. A bound that cannot be read
 * as that type is a {@code ConstraintDeclarationException} at first use.
 *
 * <p>"At least" counts on the bound's own scale, so pH 7 is at least {@code "6.5 pH"}, though it is less acidic.
 */
@Documented
@Constraint(validatedBy = QuantityMin.Validator.class)
@Repeatable(QuantityMin.List.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD, ElementType.ANNOTATION_TYPE, ElementType.PARAMETER, ElementType.TYPE_USE
})
public @interface QuantityMin {
    /** The lowest value allowed. */
    String value();

    /** The message. The default one holds no part of the value. */
    String message() default "must be at least {value}";

    /** The groups that the constraint belongs to. */
    Class<?>[] groups() default {};

    /** The payload of the constraint. */
    Class<? extends Payload>[] payload() default {};

    /** Several on one element. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({
        ElementType.METHOD,
        ElementType.FIELD,
        ElementType.ANNOTATION_TYPE,
        ElementType.PARAMETER,
        ElementType.TYPE_USE
    })
    @interface List {
        /** The constraints. */
        QuantityMin[] value();
    }

    /** For the validation provider. */
    @SuppressWarnings("exports") // Only a provider of validation makes one.
    final class Validator extends Bounds<QuantityMin> {
        /** Creates one that has no bound yet. */
        public Validator() {}

        @Override
        public void initialize(QuantityMin constraint) {
            setBounds(constraint.value(), null);
        }
    }
}
