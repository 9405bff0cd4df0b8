package org.mensura.validation;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.mensura.validation.internal.Finiteness;

/**
 * The quantity, point, measure, vector, tensor or column must hold no NaN and no infinity. A double must also be finite
 * in its reference unit, which is what a database column holds: {@code 1e308 km} is not. Null is valid.
 */
@Documented
@Constraint(validatedBy = QuantityFinite.Validator.class)
@Repeatable(QuantityFinite.List.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD, ElementType.ANNOTATION_TYPE, ElementType.PARAMETER, ElementType.TYPE_USE
})
public @interface QuantityFinite {
    /** The message. The default one holds no part of the value. */
    String message() default "must be finite";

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
        QuantityFinite[] value();
    }

    /** For the validation provider. */
    @SuppressWarnings("exports") // Only a provider of validation makes one.
    final class Validator extends Finiteness<QuantityFinite> {
        /** Creates one. */
        public Validator() {}
    }
}
