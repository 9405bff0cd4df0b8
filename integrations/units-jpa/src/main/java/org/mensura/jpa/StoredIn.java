package org.mensura.jpa;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.hibernate.annotations.AttributeBinderType;
import org.hibernate.binder.AttributeBinder;
import org.hibernate.boot.spi.MetadataBuildingContext;
import org.hibernate.mapping.PersistentClass;
import org.hibernate.mapping.Property;
import org.mensura.jpa.internal.Remapping;

/**
 * Says which unit a column counts in, under Hibernate and Spring JDBC. A quantity is read back in that unit. On a
 * collection it gives the unit of the elements, and on an {@link Entered} that of the column to compare by.
 *
 * <p>For a {@code numeric} column give its precision and scale in {@code @Column}, and for a whole one its
 * {@code @JdbcTypeCode}. An exact measure with this annotation is a {@code numeric} column, and is refused rather than
 * rounded.
 */
@Documented
@AttributeBinderType(binder = StoredIn.Binder.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface StoredIn {
    /** The unit, such as {@code km} or {@code °C}. One that does not measure the attribute stops start-up. */
    String value();

    /**
     * The unit that the column holds where the attribute is part of a key under Hibernate. Earlier releases wrote keys
     * in the reference unit whatever {@link #value} said, so start-up stops until this says which of the two is there.
     *
     * @see KeyMigration
     */
    String keyHolds() default "";

    /** For Hibernate. */
    final class Binder implements AttributeBinder<StoredIn> {
        /** Creates the binder. */
        public Binder() {}

        @Override
        public void bind(
                StoredIn annotation, MetadataBuildingContext context, PersistentClass entity, Property property) {
            Remapping.markStoredIn(property, annotation.value());
        }
    }
}
