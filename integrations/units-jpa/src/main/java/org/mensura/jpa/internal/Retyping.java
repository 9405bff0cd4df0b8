package org.mensura.jpa.internal;

import java.lang.reflect.Field;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.HashMap;
import java.util.Map;
import org.hibernate.MappingException;
import org.hibernate.boot.model.process.internal.InferredBasicValueResolution;
import org.hibernate.boot.spi.MetadataBuildingContext;
import org.hibernate.dialect.Dialect;
import org.hibernate.mapping.AggregateColumn;
import org.hibernate.mapping.BasicValue;
import org.hibernate.mapping.Column;
import org.hibernate.mapping.Component;
import org.hibernate.mapping.Formula;
import org.hibernate.mapping.Table;
import org.hibernate.type.BasicType;
import org.hibernate.type.SqlTypes;
import org.hibernate.type.descriptor.ValueBinder;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.java.BasicJavaType;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.descriptor.jdbc.BasicBinder;
import org.hibernate.type.descriptor.jdbc.DoubleJdbcType;
import org.hibernate.type.descriptor.jdbc.JdbcType;
import org.hibernate.type.internal.BasicTypeImpl;
import org.mensura.jpa.internal.Attributes.Attribute;
import org.mensura.jpa.internal.column.ColumnForm;

/**
 * Gives a value that Hibernate has resolved another type. The value and its column stay the same objects, because
 * keys, constraints and the tables of subclasses refer to them.
 */
final class Retyping {
    private final MetadataBuildingContext context;
    private final Map<Class<?>, JavaType<Object>> firstOfClass = new HashMap<>();

    Retyping(MetadataBuildingContext context) {
        this.context = context;
    }

    void retype(Attribute attribute, ColumnForm form) {
        BasicValue value = attribute.value();
        JdbcType asked = value.resolve().getJdbcType();
        boolean wasBlob = SqlTypes.isBinaryType(asked.getDdlTypeCode()) || asked.isLob();
        QuantityJavaType javaType = new QuantityJavaType(form);
        JdbcType chosen = wasBlob ? javaType.getRecommendedJdbcType(value) : asked;
        JdbcType jdbcType =
                form.isEnteredReference() && chosen.getJdbcTypeCode() == Types.DOUBLE ? new OptionalDouble() : chosen;

        JavaType<Object> inQueries = firstOfClass.computeIfAbsent(form.raw(), raw -> javaType);
        AttributeType type = new AttributeType(javaType, jdbcType, inQueries);
        context.getBootstrapContext().registerAdHocBasicType(type);

        replaceType(attribute, type);
        if (value.getColumn() instanceof Column column) {
            forgetType(column);
            column.setSqlTypeCode(jdbcType.getDdlTypeCode());
            if (wasBlob && value.getAggregateColumn() != null) {
                readAnew(column, value.getAggregateColumn(), value.getDialect());
            }
        }
    }

    <T> void replaceType(Attribute attribute, BasicType<T> type) {
        BasicValue value = attribute.value();
        JavaType<T> javaType = type.getJavaTypeDescriptor();
        JdbcType jdbcType = type.getJdbcType();
        BasicValue model = new BasicValue(context, value.getTable()) {
            private static final long serialVersionUID = 1L;

            @Override
            protected Resolution<?> buildResolution() {
                return new InferredBasicValueResolution<>(
                        type, javaType, javaType, jdbcType, type, javaType.getMutabilityPlan());
            }
        };
        if (javaType instanceof BasicJavaType<T> basic) {
            model.setExplicitJavaTypeAccess(types -> basic);
        }
        model.setExplicitJdbcTypeAccess(types -> jdbcType);
        model.addFormula(new Formula("null"));
        model.resolve();
        value.copyTypeFrom(model);
        attribute.place().embeddables().forEach(embeddable -> forget(Component.class, embeddable, "type"));
    }

    private static void readAnew(Column member, AggregateColumn whole, Dialect dialect) {
        forget(Column.class, member, "sqlTypeName");
        member.getSqlType(whole.getComponent().getMetadata());
        member.setCustomRead(dialect.getAggregateSupport()
                .aggregateComponentCustomReadExpression(
                        "",
                        "",
                        whole.getAggregateReadExpressionTemplate(dialect),
                        member.getQuotedName(dialect),
                        whole,
                        member));
    }

    /** Makes the columns that refer to a key work out their type again. */
    static void followKeys(Iterable<Table> tables) {
        for (Table table : tables) {
            for (Column column : table.getColumns()) {
                Integer code = column.getSqlTypeCode();
                if (!(column.getValue() instanceof BasicValue) && code != null && SqlTypes.isBinaryType(code)) {
                    forgetType(column);
                }
            }
        }
    }

    private static void forgetType(Column column) {
        forget(Column.class, column, "sqlTypeCode");
        forget(Column.class, column, "columnSize");
    }

    // The table of a subclass under TABLE_PER_CLASS shows only a copy of its columns.
    static void removeColumn(Table table, Column column) {
        try {
            ((Map<?, ?>) opened(Table.class, "columns").get(table)).remove(column.getCanonicalName());
        } catch (ReflectiveOperationException unknown) {
            throw unsupported(unknown);
        }
    }

    // Hibernate fills these caches once, and has no method that empties them.
    private static <T> void forget(Class<T> type, T owner, String cache) {
        try {
            opened(type, cache).set(owner, null);
        } catch (ReflectiveOperationException unknown) {
            throw unsupported(unknown);
        }
    }

    private static Field opened(Class<?> type, String name) throws NoSuchFieldException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private static MappingException unsupported(Exception cause) {
        return new MappingException("units-jpa does not support this version of Hibernate", cause);
    }

    /** Hibernate allows a union of two attributes only if both show it the very same Java type. */
    @SuppressWarnings("serial") // A session factory is serialized by its name, and its types never are.
    private static final class AttributeType extends BasicTypeImpl<Object> {
        private final JavaType<Object> inQueries;

        AttributeType(JavaType<Object> own, JdbcType jdbcType, JavaType<Object> inQueries) {
            super(own, jdbcType);
            this.inQueries = inQueries;
        }

        @Override
        public JavaType<Object> getExpressibleJavaType() {
            return inQueries;
        }
    }

    /** A double whose Java type may find that a value has no number. */
    private static final class OptionalDouble extends DoubleJdbcType {
        private static final long serialVersionUID = 1L;

        @Override
        public <X> ValueBinder<X> getBinder(JavaType<X> javaType) {
            return new BasicBinder<>(javaType, this) {
                private static final long serialVersionUID = 1L;

                @Override
                protected void doBind(PreparedStatement statement, X value, int index, WrapperOptions options)
                        throws SQLException {
                    statement.setObject(index, javaType.unwrap(value, Double.class, options), Types.DOUBLE);
                }

                @Override
                protected void doBind(CallableStatement statement, X value, String name, WrapperOptions options)
                        throws SQLException {
                    statement.setObject(name, javaType.unwrap(value, Double.class, options), Types.DOUBLE);
                }
            };
        }
    }
}
