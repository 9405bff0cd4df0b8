package org.mensura.jpa;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.regex.Pattern;

/** What the migrations share: each copies one column to another, wholly or not at all. */
final class Migrations {
    private static final Pattern IDENTIFIER = Pattern.compile("(?:(?:\\w+|\"[^\"]+\"|`[^`]+`)\\.?){1,3}");

    interface Copy {
        int rows() throws SQLException;
    }

    private Migrations() {}

    static String checked(String name) {
        if (!IDENTIFIER.matcher(name).matches()) {
            throw new IllegalArgumentException("'" + name + "' is not the name of a table or a column");
        }
        return name;
    }

    static void requireTwoColumns(String from, String to) {
        if (checked(from).equalsIgnoreCase(checked(to))) {
            throw new IllegalArgumentException("the new column must not be the old one, which is left as it is");
        }
    }

    static int allOrNothing(Connection connection, Copy copy) throws SQLException {
        boolean own = connection.getAutoCommit();
        connection.setAutoCommit(false);
        Savepoint start = connection.setSavepoint();
        try {
            int count = copy.rows();
            if (own) {
                connection.commit();
            }
            return count;
        } catch (SQLException | RuntimeException failure) {
            connection.rollback(start);
            throw failure;
        } finally {
            connection.setAutoCommit(own);
        }
    }
}
