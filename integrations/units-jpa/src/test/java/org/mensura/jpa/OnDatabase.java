package org.mensura.jpa;

import java.sql.SQLException;
import java.util.List;
import java.util.logging.Logger;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test an empty schema. */
abstract class OnDatabase {
    Database database;

    @BeforeEach
    void open() throws SQLException {
        database = new Database();
    }

    @AfterEach
    void close() throws SQLException {
        database.close();
    }

    /** Returns what the module logs as warnings while an action runs. */
    static String warningsOf(Runnable action) {
        StringBuilder warnings = new StringBuilder();
        Logger log = Logger.getLogger("org.mensura.jpa");
        log.setFilter(record -> {
            warnings.append(record.getMessage()).append('\n');
            return false;
        });
        try {
            action.run();
        } finally {
            log.setFilter(null);
        }
        return warnings.toString();
    }

    static int update(SessionFactory factory, String text, Object... parameters) {
        return factory.fromTransaction(session -> {
            var statement = session.createMutationQuery(text);
            for (int index = 0; index < parameters.length; index++) {
                statement.setParameter(index + 1, parameters[index]);
            }
            return statement.executeUpdate();
        });
    }

    static void save(SessionFactory factory, Object... entities) {
        factory.inTransaction(session -> List.of(entities).forEach(session::persist));
    }

    static <T> T load(SessionFactory factory, Class<T> type, Object id) {
        return factory.fromTransaction(session -> session.find(type, id));
    }

    static List<?> query(SessionFactory factory, String text, Object... parameters) {
        return factory.fromTransaction(session -> {
            var query = session.createQuery(text, Object.class);
            for (int index = 0; index < parameters.length; index++) {
                query.setParameter(index + 1, parameters[index]);
            }
            return query.getResultList();
        });
    }
}
