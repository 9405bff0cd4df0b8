package org.mensura.jpa;

import static java.util.Objects.requireNonNull;
import static org.mensura.jpa.Migrations.checked;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.DeclaredType;
import org.mensura.core.AnyQuantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Typed;
import org.mensura.jpa.internal.column.StoredUnits;

/**
 * Copies the Java-serialized quantities that Hibernate writes without this module into a new column. The old column is
 * only read.
 *
 * <pre>{@code
 * BlobMigration migration = BlobMigration.of("Crate", "id");
 * int rows = migration.toNumbers(connection, "mass", "mass_kg", Mass.class);
 * }</pre>
 *
 * <p>It is all or nothing. With auto-commit on it commits itself, and otherwise it leaves that to the caller.
 */
public final class BlobMigration {
    private static final int BATCH = 1000;
    private static final int DEEPEST = 20;
    private static final int LONGEST_ARRAY = 1 << 20;

    private final String table;
    private final String key;

    private BlobMigration(String table, String key) {
        this.table = checked(table);
        this.key = checked(key);
    }

    /** Starts on a table whose rows one column tells apart. Each name is written as SQL needs it. */
    public static BlobMigration of(String table, String keyColumn) {
        return new BlobMigration(table, keyColumn);
    }

    /**
     * Fills a {@code double precision} column with each quantity in its reference unit, and returns how many there were.
     *
     * @throws SQLException also if a row holds anything else, which it names; nothing is then changed
     */
    public int toNumbers(Connection connection, String blobColumn, String newColumn, Class<? extends Typed<?>> type)
            throws SQLException {
        QuantitySpec<?> spec = QuantitySpec.forClass(type);
        requireType(connection, newColumn, "double precision", Types.DOUBLE, Types.FLOAT);
        return copy(
                connection,
                blobColumn,
                newColumn,
                type,
                value -> ((AnyQuantity) value).toQuantity().in(spec.referenceUnit()));
    }

    /**
     * Fills a text column with each value's stored form, as a {@code Quantity}, a measure or a vector is mapped, and
     * returns how many there were.
     *
     * @throws SQLException also if a row holds anything else, which it names; nothing is then changed
     */
    public int toText(Connection connection, String blobColumn, String newColumn, Class<?> type) throws SQLException {
        requireType(connection, newColumn, "varchar", Types.VARCHAR, Types.NVARCHAR, Types.LONGVARCHAR, Types.CLOB);
        return copy(connection, blobColumn, newColumn, type, StoredUnits::textOf);
    }

    // A database would round a double into a narrower column without a word.
    private void requireType(Connection connection, String column, String wanted, int... codes) throws SQLException {
        try (Statement select = connection.createStatement();
                ResultSet none = select.executeQuery("select " + checked(column) + " from " + table + " where 1 = 0")) {
            int found = none.getMetaData().getColumnType(1);
            if (Arrays.stream(codes).noneMatch(code -> code == found)) {
                throw new SQLDataException(table + "." + column + " is "
                        + none.getMetaData().getColumnTypeName(1) + ", but must be " + wanted);
            }
        }
    }

    private int copy(Connection connection, String from, String to, Class<?> type, Function<Object, Object> convert)
            throws SQLException {
        Migrations.requireTwoColumns(from, to);
        return Migrations.allOrNothing(connection, () -> copyRows(connection, from, to, type, convert));
    }

    private int copyRows(Connection connection, String from, String to, Class<?> type, Function<Object, Object> convert)
            throws SQLException {
        int count = 0;
        try (Statement select = connection.createStatement();
                PreparedStatement update =
                        connection.prepareStatement("update " + table + " set " + to + " = ? where " + key + " = ?")) {
            select.setFetchSize(BATCH);
            try (ResultSet rows = select.executeQuery(
                    "select " + key + ", " + from + " from " + table + " where " + from + " is not null")) {
                while (rows.next()) {
                    Object id = rows.getObject(1);
                    try {
                        update.setObject(1, convert.apply(read(rows.getBytes(2), type)));
                    } catch (IOException | ClassNotFoundException | ClassCastException | UnitException unreadable) {
                        throw new SQLDataException(
                                table + "." + from + " holds no " + type.getSimpleName() + " where " + key + " is " + id
                                        + ": " + unreadable.getMessage(),
                                unreadable);
                    }
                    update.setObject(2, id);
                    update.addBatch();
                    if (++count % BATCH == 0) {
                        requireOneRowEach(update.executeBatch());
                    }
                }
            }
            requireOneRowEach(update.executeBatch());
        }
        return count;
    }

    private void requireOneRowEach(int[] counts) throws SQLException {
        if (Arrays.stream(counts).anyMatch(rows -> rows != 1 && rows != Statement.SUCCESS_NO_INFO)) {
            throw new SQLDataException(table + "." + key + " does not tell the rows apart");
        }
    }

    private static Object read(byte[] bytes, Class<?> type) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(found ->
                    isOurs(found.serialClass()) && found.depth() < DEEPEST && found.arrayLength() < LONGEST_ARRAY
                            ? ObjectInputFilter.Status.ALLOWED
                            : ObjectInputFilter.Status.REJECTED);
            return type.cast(requireNonNull(in.readObject()));
        }
    }

    private static boolean isOurs(@Nullable Class<?> type) {
        return type == null
                || type == double[].class
                || DeclaredType.supports(type)
                || List.of("org.mensura.api", "org.mensura.core").contains(type.getPackageName());
    }
}
