import org.jspecify.annotations.NullMarked;

/** Quantities as database columns, for Hibernate and other JPA providers. */
@NullMarked
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"
}) // Hibernate names its module in its manifest.
module org.mensura.jpa {
    requires transitive org.mensura.parser;
    requires transitive jakarta.persistence;
    requires transitive java.sql;
    requires transitive org.hibernate.orm.core;
    requires org.mensura.binding;
    requires static org.jspecify;

    exports org.mensura.jpa;

    opens org.mensura.jpa;
    opens org.mensura.jpa.internal;

    provides org.hibernate.boot.model.TypeContributor with
            org.mensura.jpa.internal.BuiltInTypes;
    provides org.hibernate.boot.spi.AdditionalMappingContributor with
            org.mensura.jpa.internal.Remapping;
    provides org.hibernate.integrator.spi.Integrator with
            org.mensura.jpa.internal.SchemaCheck;
}
