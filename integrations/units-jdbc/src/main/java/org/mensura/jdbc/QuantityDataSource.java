package org.mensura.jdbc;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.mensura.jdbc.Proxies.Call;
import org.mensura.jpa.internal.column.ColumnForm;
import org.springframework.jdbc.datasource.ConnectionProxy;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

/**
 * Gives connections whose {@code setObject} and {@code getObject} know quantities. Every way in which Spring binds or
 * reads a value of a class that it does not know ends in one of the two. They join the transactions of the target.
 */
final class QuantityDataSource extends TransactionAwareDataSourceProxy {
    private final KnownColumns known;

    QuantityDataSource(DataSource target, KnownColumns known) {
        super(target);
        this.known = known;
        // A connection that cannot be had must fail here, where Spring expects it to.
        setLazyTransactionalConnections(false);
    }

    @Override
    public Connection getConnection() throws SQLException {
        return Proxies.around(Connection.class, super.getConnection(), this::onConnection, ConnectionProxy.class);
    }

    private @Nullable Object onConnection(Call call) throws Throwable {
        checkSql(call, "prepare");
        Object result = call.proceed();
        Class<?> type = call.method().getReturnType();
        return result != null && Statement.class.isAssignableFrom(type)
                ? Proxies.around(type, result, this::onStatement)
                : result;
    }

    private void checkSql(Call call, String prefix) {
        if (call.method().getName().startsWith(prefix)
                && call.arguments().length > 0
                && call.arguments()[0] instanceof String sql) {
            known.requireNoOrderedText(sql);
        }
    }

    private @Nullable Object onStatement(Call call) throws Throwable {
        checkSql(call, "execute");
        Object value = call.method().getName().equals("setObject") ? call.arguments()[1] : null;
        if (value != null && ColumnForm.supports(value.getClass())) {
            call.arguments()[1] = known.untied(value.getClass()).write(value);
        }
        Object result = call.proceed();
        return result != null && call.method().getReturnType() == ResultSet.class
                ? Proxies.around(ResultSet.class, result, this::onRows)
                : result;
    }

    private @Nullable Object onRows(Call call) throws Throwable {
        if (call.is("getObject", 2) && call.arguments()[1] instanceof Class<?> type && ColumnForm.supports(type)) {
            return Rows.read((ResultSet) call.target(), Rows.columnOf(call), known.untied(type));
        }
        return call.proceed();
    }
}
