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
 * The quantity, point or measure must be at most a bound, such as {@code "30 kg"}, in any unit. Null is valid, and NaN is not. A bound that cannot be read
 * as that type is a {@code ConstraintDeclarationException} at first use.
 *
 * <p>"At most" counts on the bound's own scale, so pH 7 is at most {@code "8.5 pH"}, though it is more acidic.
 */
@Documented
@Constraint(validatedBy = QuantityMax.Validator.class)
@Repeatable(QuantityMax.List.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD, ElementType.ANNOTATION_TYPE, ElementType.PARAMETER, ElementType.TYPE_USE
})
public @interface QuantityMax {
    /** The highest value allowed. */
    String value();

    /** The message. The default one holds no part of the value. */
    String message() default "must be at most {value}";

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
        QuantityMax[] value();
    }

    /** For the validation provider. */
    @SuppressWarnings("exports") // Only a provider of validation makes one.
    final class Validator extends Bounds<QuantityMax> {
        /** Creates one that has no bound yet. */
        public Validator() {}

        @Override
        public void initialize(QuantityMax constraint) {
            setBounds(null, constraint.value());
        }
    }
}
