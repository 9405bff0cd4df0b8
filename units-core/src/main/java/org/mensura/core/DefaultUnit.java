package org.mensura.core;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The unit that a bare number counts in, on a JSON property, a request parameter, a form field or a configuration
 * property. With {@code @DefaultUnit("mm") Length width}, {@code 250} is 250 mm, and {@code "2 in"} is still 2 in. On a
 * collection it applies to each element.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface DefaultUnit {
    /** The unit, such as {@code mm}. It must measure the declared type. */
    String value();
}
