import org.jspecify.annotations.NullMarked;

/** Quantities as database columns, for Hibernate and other JPA providers. */
@NullMarked
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic", "module"
}) // Hibernate names its module in its manifest, and units-jdbc is compiled later.
module org.mensura.jpa {
    requires transitive org.mensura.parser;
    requires transitive jakarta.persistence;
    requires transitive java.sql;
    requires transitive org.hibernate.orm.core;
    requires java.naming;
    requires org.mensura.binding;
    requires static org.jspecify;

    exports org.mensura.jpa;
    exports org.mensura.jpa.internal.column to
            org.mensura.jdbc;

    opens org.mensura.jpa;
    opens org.mensura.jpa.internal;
    opens org.mensura.jpa.internal.query;

    provides org.hibernate.boot.model.TypeContributor with
            org.mensura.jpa.internal.BuiltInTypes;
    provides org.hibernate.boot.spi.AdditionalMappingContributor with
            org.mensura.jpa.internal.Remapping;
    provides org.hibernate.integrator.spi.Integrator with
            org.mensura.jpa.internal.SchemaCheck;
    provides org.hibernate.service.spi.ServiceContributor with
            org.mensura.jpa.internal.query.QueryChecks;
}
