package org.mensura.jdbc;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.sql.JDBCType;
import java.sql.SQLType;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.mensura.jpa.internal.column.ColumnForm;
import org.springframework.data.jdbc.core.mapping.JdbcValue;
import org.springframework.data.projection.EntityProjection;
import org.springframework.data.relational.core.mapping.RelationalPersistentProperty;
import org.springframework.data.relational.domain.RowDocument;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Stands before Spring Data's converter, and converts the quantities itself. It goes by the names of methods, because
 * Spring Data 3 and 4 keep the types of their parameters in different packages.
 */
final class Converting implements MethodInterceptor {
    /** Spring Data asks for a property's SQL type and hands it back with the value, so this carries the form along. */
    private record ColumnType(ColumnForm form) implements SQLType {
        JDBCType plain() {
            return form.isText() ? JDBCType.VARCHAR : form.isExact() ? JDBCType.NUMERIC : JDBCType.DOUBLE;
        }

        @Override
        public String getName() {
            return plain().getName();
        }

        @Override
        public String getVendor() {
            return plain().getVendor();
        }

        @Override
        public Integer getVendorTypeNumber() {
            return plain().getVendorTypeNumber();
        }
    }

    private final Aggregates aggregates;

    Converting(Aggregates aggregates) {
        this.aggregates = aggregates;
    }

    @Override
    public @Nullable Object invoke(MethodInvocation call) throws Throwable {
        Object[] arguments = call.getArguments();
        Object first = arguments.length == 0 ? null : arguments[0];
        boolean quantity = first != null && aggregates.maps(first.getClass());
        switch (call.getMethod().getName()) {
            case "getTargetSqlType" -> {
                ColumnForm form =
                        first instanceof RelationalPersistentProperty property ? aggregates.formOf(property) : null;
                return form == null ? call.proceed() : new ColumnType(form);
            }
            case "writeJdbcValue" -> {
                if (first == null || !quantity) {
                    return call.proceed();
                }
                ColumnType type = arguments[arguments.length - 1] instanceof ColumnType own
                        ? own
                        : new ColumnType(aggregates.untied(first.getClass()));
                return JdbcValue.of(type.form().write(first), type.plain());
            }
            case "writeValue" -> {
                return first != null && quantity
                        ? aggregates.untied(first.getClass()).write(first)
                        : call.proceed();
            }
            case "readValue" -> {
                Class<?> type = classOf(arguments[1]);
                return first != null && !quantity && aggregates.maps(type)
                        ? aggregates.untied(type).read(first)
                        : call.proceed();
            }
            default -> {
                if (first != null && arguments.length > 1 && arguments[1] instanceof RowDocument row) {
                    read(first instanceof EntityProjection<?, ?> ? get(first, "getDomainType") : first, row);
                }
                return call.proceed();
            }
        }
    }

    // Spring Data keeps a value that already has its property's class.
    private void read(Object type, RowDocument row) {
        Class<?> entity = classOf(type);
        aggregates.requireAnnotated(entity);
        for (Aggregates.Column column : aggregates.columnsOf(entity)) {
            String alias = column.path().getColumnInfo().alias().getReference();
            Object stored = row.get(alias);
            if (stored != null && !column.form().raw().isInstance(stored)) {
                row.put(alias, column.form().read(stored));
            }
        }
    }

    private static Class<?> classOf(Object type) {
        return type instanceof Class<?> plain ? plain : (Class<?>) get(type, "getType");
    }

    private static Object get(Object owner, String getter) {
        Method method = requireNonNull(ReflectionUtils.findMethod(owner.getClass(), getter));
        return requireNonNull(
                ReflectionUtils.invokeMethod(ClassUtils.getInterfaceMethodIfPossible(method, owner.getClass()), owner));
    }
}
