package org.mensura.jpa;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.SessionFactory;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.function.Executable;

/** An empty schema: in H2, or in the database that the variable {@code MENSURA_TEST_URL} names. */
public final class Database implements AutoCloseable {
    private final String schema = "s" + UUID.randomUUID().toString().replace("-", "");
    private final List<SessionFactory> factories = new ArrayList<>();
    final String url;
    final Connection connection;

    public Database() throws SQLException {
        String server = System.getenv("MENSURA_TEST_URL");
        url = server == null ? "jdbc:h2:mem:" + schema : server + "&currentSchema=" + schema;
        connection = DriverManager.getConnection(url);
        run("create schema " + schema);
    }

    public static boolean isH2() {
        return System.getenv("MENSURA_TEST_URL") == null;
    }

    /** Starts Hibernate with one setting of its schema tool. */
    SessionFactory start(String schemaAction, Class<?>... entities) {
        return start(Map.of("hibernate.hbm2ddl.auto", schemaAction), entities);
    }

    public SessionFactory start(Map<String, String> settings, Class<?>... entities) {
        // Generated entities have a class loader of their own.
        Configuration configuration = new Configuration(new BootstrapServiceRegistryBuilder()
                        .applyClassLoader(entities[0].getClassLoader())
                        .build())
                .setProperty("hibernate.connection.url", url)
                .setProperty("hibernate.hbm2ddl.halt_on_error", "true");
        settings.forEach(configuration::setProperty);
        List.of(entities).forEach(configuration::addAnnotatedClass);
        factories.add(configuration.buildSessionFactory());
        return factories.get(factories.size() - 1);
    }

    void run(String... statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    /** Returns the first row, as the driver gives it. */
    List<Object> row(String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            rows.next();
            List<Object> row = new ArrayList<>();
            for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                row.add(rows.getObject(column));
            }
            return row;
        }
    }

    /** Returns the messages of a failure and its causes. */
    static String failureOf(Executable action) {
        StringBuilder messages = new StringBuilder();
        for (Throwable cause = assertThrows(Exception.class, action); cause != null; cause = cause.getCause()) {
            messages.append(cause.getMessage()).append('\n');
        }
        return messages.toString();
    }

    @Override
    public void close() throws SQLException {
        factories.forEach(SessionFactory::close);
        run("drop schema " + schema + " cascade");
        connection.close();
    }
}
