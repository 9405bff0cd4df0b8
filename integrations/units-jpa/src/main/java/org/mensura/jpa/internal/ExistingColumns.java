package org.mensura.jpa.internal;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.dialect.Dialect;
import org.hibernate.engine.jdbc.connections.spi.JdbcConnectionAccess;
import org.hibernate.engine.jdbc.spi.JdbcServices;
import org.hibernate.mapping.Column;
import org.hibernate.mapping.DenormalizedTable;
import org.hibernate.mapping.Table;
import org.hibernate.service.ServiceRegistry;
import org.hibernate.type.SqlTypes;
import org.mensura.jpa.internal.Attributes.Attribute;
import org.mensura.jpa.internal.column.Capacity;

/** Asks the database what its columns are. It only reads. */
final class ExistingColumns {
    /** A column as the driver describes it. An inherited one is in the table of a subclass. */
    record Found(String name, int code, String typeName, Capacity capacity, boolean inherited) {
        Found holding(Capacity numbers) {
            return new Found(name, code, typeName, numbers, inherited);
        }

        boolean isBinary() {
            return SqlTypes.isBinaryType(code) || code == SqlTypes.BLOB;
        }
    }

    private final ServiceRegistry services;
    private final Metadata metadata;
    private boolean reachable;
    private boolean toBeDropped;

    ExistingColumns(BootstrapContext bootstrap, Metadata metadata) {
        this.services = bootstrap.getServiceRegistry();
        this.metadata = metadata;
        reachable = !Settings.get(services, "hibernate.boot.allow_jdbc_metadata_access")
                .equals("false");
        toBeDropped = Settings.get(services, "jakarta.persistence.schema-generation.database.action")
                        .startsWith("drop")
                || List.of("create", "create-drop", "drop").contains(Settings.get(services, "hibernate.hbm2ddl.auto"));
    }

    /** Until this is called, tables that Hibernate is about to drop count as absent. */
    void schemaIsFinal() {
        toBeDropped = false;
    }

    Optional<Found> describe(Attribute attribute) {
        return describeAll(attribute).stream().findFirst();
    }

    /** Whether the database is known to lack an attribute's column, or will once Hibernate has dropped it. */
    boolean isAbsent(Attribute attribute) {
        return toBeDropped
                || (attribute.column() != null && describeAll(attribute).isEmpty() && reachable);
    }

    /** Under TABLE_PER_CLASS, an attribute has a column in the table of each subclass. */
    List<Found> describeAll(Attribute attribute) {
        Column column = attribute.column();
        return column == null ? List.of() : describeAll(attribute.value().getTable(), column);
    }

    List<Found> describeAll(Table declaring, Column column) {
        return metadata.collectTableMappings().stream()
                .filter(table -> inherits(table, declaring) && !table.isAbstractUnionTable())
                .flatMap(table -> describe(table, column, !table.equals(declaring)).stream())
                .toList();
    }

    static boolean inherits(Table table, Table declaring) {
        return table.equals(declaring)
                || (table instanceof DenormalizedTable child && inherits(child.getIncludedTable(), declaring));
    }

    private Optional<Found> describe(Table table, Column column, boolean inherited) {
        if (!reachable || toBeDropped) {
            return Optional.empty();
        }
        Dialect dialect = metadata.getDatabase().getDialect();
        String schema = table.getSchema() != null
                ? table.getQuotedSchema(dialect)
                : Settings.get(services, "hibernate.default_schema");
        String name = (schema.isEmpty() ? "" : schema + ".") + table.getQuotedName(dialect);
        try {
            JdbcConnectionAccess access =
                    services.requireService(JdbcServices.class).getBootstrapJdbcConnectionAccess();
            Connection connection = access.obtainConnection();
            try {
                String quoted = column.getQuotedName(dialect);
                Optional<Found> whole = describe(connection, name, quoted, inherited);
                // Only an element tells what an array rounds to.
                return whole.isPresent() && whole.get().code() == SqlTypes.ARRAY
                        ? Optional.of(whole.get()
                                .holding(describe(connection, name, quoted + "[1]", inherited)
                                        .map(Found::capacity)
                                        .orElse(Capacity.ANY)))
                        : whole;
            } finally {
                access.releaseConnection(connection);
            }
        } catch (SQLException | UnsupportedOperationException unreachable) {
            // Hibernate may start with no database, or with one for each tenant.
            Settings.warn("the SQL types of quantity columns were not checked: " + unreachable);
            reachable = false;
            return Optional.empty();
        }
    }

    private static Optional<Found> describe(Connection connection, String table, String column, boolean inherited)
            throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("select " + column + " from " + table + " where 1 = 0")) {
            ResultSetMetaData found = none.getMetaData();
            return Optional.of(new Found(
                    table + "." + column,
                    found.getColumnType(1),
                    found.getColumnTypeName(1),
                    Capacity.of(found, 1),
                    inherited));
        } catch (SQLException notThereYet) {
            return Optional.empty();
        } finally {
            if (!connection.getAutoCommit()) {
                connection.rollback();
            }
        }
    }
}
