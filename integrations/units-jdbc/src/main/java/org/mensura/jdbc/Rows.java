package org.mensura.jdbc;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.core.Typed;
import org.mensura.jdbc.Proxies.Call;
import org.mensura.jdbc.RowClass.Property;
import org.mensura.jpa.Entered;
import org.mensura.jpa.internal.column.ColumnForm;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.SimplePropertyRowMapper;
import org.springframework.jdbc.support.JdbcUtils;

/** Maps rows as {@code JdbcClient} does, and reads each quantity in the form that its property declares. */
final class Rows<T> implements RowMapper<T> {
    private static final String VALUE = "value";

    private final RowClass row;
    private final RowMapper<T> spring;

    Rows(Class<T> type) {
        row = RowClass.of(type);
        spring = new SimplePropertyRowMapper<>(type);
    }

    static int columnOf(Call call) throws SQLException {
        return call.arguments()[0] instanceof Integer index
                ? index
                : ((ResultSet) call.target()).findColumn((String) call.arguments()[0]);
    }

    static @Nullable Object read(ResultSet rows, int column, ColumnForm form) throws SQLException {
        Object stored = JdbcUtils.getResultSetValue(rows, column);
        return stored == null ? null : form.read(stored);
    }

    @Override
    public @Nullable T mapRow(ResultSet rows, int number) throws SQLException {
        return spring.mapRow(Proxies.around(ResultSet.class, rows, this::onRows), number);
    }

    // Spring looks for one column for each property, so the value column of an Entered goes by the property's name.
    private @Nullable Object onRows(Call call) throws Throwable {
        ResultSet rows = (ResultSet) call.target();
        if (call.is("getMetaData", 0)) {
            return Proxies.around(
                    ResultSetMetaData.class,
                    rows.getMetaData(),
                    asked -> asked.is("getColumnLabel", 1)
                            ? nameOf(rows, (Integer) requireNonNull(asked.arguments()[0]))
                            : asked.proceed());
        }
        if (call.is("findColumn", 1) && call.arguments()[0] instanceof String name && row.named(name) != null) {
            for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                if (RowClass.plain(nameOf(rows, column)).equals(RowClass.plain(name))) {
                    return column;
                }
            }
        }
        if (call.is("getObject", 2)
                && call.arguments()[1] instanceof Class<?> type
                && (type == Entered.class || ColumnForm.supports(type))) {
            int column = columnOf(call);
            Property property = row.named(nameOf(rows, column));
            if (property != null) {
                return type == Entered.class
                        ? entered(rows, column, property.form())
                        : read(rows, column, property.form());
            }
        }
        return call.proceed();
    }

    private String nameOf(ResultSet rows, int column) throws SQLException {
        String label = JdbcUtils.lookupColumnName(rows.getMetaData(), column);
        List<Property> entered = row.properties().stream()
                .filter(property -> property.form().isEnteredReference())
                .toList();
        String plain = RowClass.plain(label);
        return entered.stream()
                .filter(property -> plain.equals(RowClass.plain(property.name() + VALUE))
                        || (entered.size() == 1 && plain.equals("entered" + VALUE)))
                .map(Property::name)
                .findFirst()
                .orElse(label);
    }

    private static @Nullable Object entered(ResultSet rows, int column, ColumnForm form) throws SQLException {
        String label = JdbcUtils.lookupColumnName(rows.getMetaData(), column);
        Object value = rows.getObject(column);
        if (value == null) {
            return null;
        }
        String unit = rows.getString(label.replaceFirst("(?i)" + VALUE + "$", "unit"));
        ColumnForm asEntered = ColumnForm.of(
                form.name(),
                form.raw(),
                List.of(),
                requireNonNull(unit, () -> form.name() + " has a value but no unit"));
        return Entered.of((Typed<?>) asEntered.read(value));
    }
}
