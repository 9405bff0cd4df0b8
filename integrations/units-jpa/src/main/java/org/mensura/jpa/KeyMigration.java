package org.mensura.jpa;

import static org.mensura.jpa.Migrations.checked;

import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Quantity;
import org.mensura.core.Typed;
import org.mensura.jpa.internal.column.Capacity;
import org.mensura.jpa.internal.column.ColumnForm;

/**
 * Copies a key that an earlier release wrote in the reference unit into a new column, in the unit of its
 * {@link StoredIn}. The old column is only read, so running it twice does no harm.
 *
 * <pre>{@code
 * KeyMigration migration = KeyMigration.of(Mass.class, "g");
 * int rows = migration.copy(connection, "Weight", "mass", "mass_g");
 * }</pre>
 *
 * <p>Each copy is all or nothing. With auto-commit on it commits itself, and otherwise it leaves that to the caller.
 */
public final class KeyMigration {
    private static final int DOUBLE_DIGITS = 17;

    private final Class<?> type;
    private final String unit;

    private KeyMigration(Class<?> type, String unit) {
        this.type = type;
        this.unit = unit;
    }

    /**
     * Starts on the keys of a type, which are to count in a unit.
     *
     * @throws UnitException if the unit is unknown, or does not measure the type
     */
    public static KeyMigration of(Class<? extends Typed<?>> type, String unit) {
        KeyMigration migration = new KeyMigration(type, unit);
        migration.form(type.getSimpleName());
        return migration;
    }

    private ColumnForm form(String name) {
        return ColumnForm.of(name, type, List.of(), unit);
    }

    /**
     * Fills the new column of a key, or of a foreign key to it, and returns how many rows had a value. Each name is
     * written as SQL needs it.
     *
     * @throws SQLException also if the new column would round a key, or two keys would become one; nothing is then
     *     changed
     */
    public int copy(Connection connection, String table, String oldColumn, String newColumn) throws SQLException {
        Migrations.requireTwoColumns(oldColumn, newColumn);
        return Migrations.allOrNothing(connection, () -> copyKeys(connection, checked(table), oldColumn, newColumn));
    }

    private int copyKeys(Connection connection, String table, String from, String to) throws SQLException {
        ColumnForm after = form(table + "." + to);
        ColumnForm before = after.inReferenceUnit();
        Map<Object, Object> oldByNew = new HashMap<>();
        int count = 0;
        try (Statement select = connection.createStatement();
                PreparedStatement update =
                        connection.prepareStatement("update " + table + " set " + to + " = ? where " + from + " = ?")) {
            try (ResultSet none = select.executeQuery("select " + to + " from " + table + " where 1 = 0")) {
                after.limitTo(Capacity.of(none.getMetaData(), 1));
            }
            try (ResultSet keys = select.executeQuery(
                    "select distinct " + from + " from " + table + " where " + from + " is not null")) {
                while (keys.next()) {
                    Object old = keys.getObject(1);
                    Object converted = after.write(shortest((AnyQuantity) before.read(old), after));
                    Object other = oldByNew.put(converted, old);
                    if (other != null) {
                        throw new SQLDataException("the keys " + other + " and " + old + " of " + table + "." + from
                                + " would both be " + converted + " " + unit);
                    }
                    update.setObject(1, converted);
                    update.setObject(2, old);
                    count += update.executeUpdate();
                }
            }
        } catch (UnitException misfit) {
            throw new SQLDataException(misfit.getMessage(), misfit);
        }
        return count;
    }

    // A key is looked up by equality. 1.001 kg must become the 1001 g that was saved, and not 1000.9999999999999 g.
    private static Quantity shortest(AnyQuantity stored, ColumnForm after) {
        Quantity nearest = stored.toQuantity().to(after.unit());
        for (int digits = 1; digits <= DOUBLE_DIGITS && Double.isFinite(nearest.value()); digits++) {
            BigDecimal rounded = new BigDecimal(nearest.value()).round(new MathContext(digits));
            Quantity candidate = Quantity.of(rounded.doubleValue(), after.unit());
            if (candidate.in(stored.unit()) == stored.value()) {
                return candidate;
            }
        }
        return nearest;
    }
}
