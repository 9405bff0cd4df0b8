import org.jspecify.annotations.NullMarked;

/** Quantities as database columns, for JdbcTemplate, JdbcClient and Spring Data JDBC. */
@NullMarked
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"
}) // Spring names its modules in their manifests.
module org.mensura.jdbc {
    requires transitive org.mensura.jpa;
    requires transitive spring.jdbc;
    requires spring.beans;
    requires spring.core;
    requires spring.tx;
    requires static org.jspecify;
    requires static spring.aop;
    requires static spring.boot.autoconfigure;
    requires static spring.context;
    requires static spring.data.commons;
    requires static spring.data.jdbc;
    requires static spring.data.relational;

    exports org.mensura.jdbc;

    opens org.mensura.jdbc;
}
