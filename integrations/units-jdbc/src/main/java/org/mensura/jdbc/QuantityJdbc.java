package org.mensura.jdbc;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Measure;
import org.mensura.jdbc.Proxies.Call;
import org.mensura.jpa.StoredIn;
import org.mensura.jpa.internal.column.BuiltInClasses;
import org.mensura.jpa.internal.column.ColumnForm;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.SingleColumnRowMapper;
import org.springframework.jdbc.core.namedparam.SqlParameterSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Makes Spring's JDBC classes bind and read quantities. Spring Boot has one as a bean, and applies it to each
 * {@code JdbcTemplate} and {@code JdbcClient} bean.
 *
 * <pre>{@code
 * QuantityJdbc quantities = QuantityJdbc.of(Parcel.class);
 * JdbcTemplate template = new JdbcTemplate(quantities.dataSource(pool));
 * }</pre>
 *
 * <p>A quantity that belongs to no property counts in its reference unit. It is refused if a known property of its
 * class is {@link StoredIn} another unit.
 */
public final class QuantityJdbc {
    final KnownColumns known;

    QuantityJdbc(KnownColumns known) {
        this.known = known;
    }

    /** Takes every class of the application that has a {@link StoredIn}. */
    public static QuantityJdbc of(Class<?>... annotated) {
        List<Class<?>> classes = List.of(annotated);
        return new QuantityJdbc(new KnownColumns(() -> classes));
    }

    /**
     * Returns the number to bind where a quantity meets a column in this unit.
     *
     * @throws org.mensura.api.UnitException if the unit is unknown, or does not measure the quantity
     */
    public static Number storedIn(AnyQuantity quantity, String unit) {
        return numberOf(quantity, List.of(), unit);
    }

    /**
     * Returns the decimal to bind where an exact measure meets a column in this unit.
     *
     * @throws org.mensura.api.UnitException also if the measure is not exact, or has more than 18 decimals there
     */
    public static Number storedIn(Measure<?, ?> measure, String unit) {
        // A code such as MYR means the currency only where money is asked for.
        Class<?> measured = BuiltInClasses.pricedIn(measure.unit())
                .<Class<?>>map(spec -> measure.toQuantity().as(spec).getClass())
                .orElse(Object.class);
        return numberOf(
                measure,
                List.of(
                        measure.value() instanceof Long
                                ? BigDecimal.class
                                : measure.value().getClass(),
                        measured),
                unit);
    }

    private static Number numberOf(Object value, List<Class<?>> arguments, String unit) {
        return (Number)
                requireNonNull(ColumnForm.of("a parameter", value.getClass(), arguments, requireNonNull(unit, "unit"))
                        .write(value));
    }

    /** Returns a view of a data source for a {@code JdbcTemplate}. It takes part in that data source's transactions. */
    public DataSource dataSource(DataSource target) {
        return target instanceof QuantityDataSource ? target : new QuantityDataSource(target, known);
    }

    /** Returns a client whose {@code query(Class)} and {@code paramSource} go by the properties' annotations. */
    public JdbcClient client(DataSource target) {
        return decorated(JdbcClient.create(dataSource(target)));
    }

    /**
     * Returns a mapper of rows to a class or a record.
     *
     * @throws org.mensura.api.UnitException {@code ambiguous} if the class is not known to describe a table, and
     *     has a property with no {@link StoredIn} whose unit is in doubt
     */
    public <T> RowMapper<T> rows(Class<T> type) {
        known.requireAnnotated(type);
        return new Rows<>(type);
    }

    /**
     * Returns an object's properties as named parameters. An {@code Entered} called {@code weight} gives
     * {@code weight.value}, {@code weight.unit} and {@code weight.reference}.
     *
     * @throws org.mensura.api.UnitException as {@link #rows} does
     */
    public SqlParameterSource parameters(Object source) {
        known.requireAnnotated(source.getClass());
        return new Parameters(source);
    }

    JdbcClient decorated(JdbcClient client) {
        return Proxies.around(JdbcClient.class, client, this::onStatement);
    }

    private @Nullable Object onStatement(Call call) throws Throwable {
        Object argument = call.arguments().length == 1 ? call.arguments()[0] : null;
        if (call.target() instanceof JdbcClient.StatementSpec statement && argument != null) {
            if (call.is("query", 1) && argument instanceof Class<?> type) {
                if (ColumnForm.supports(type)) {
                    return statement.query(new SingleColumnRowMapper<>(type));
                }
                if (!RowClass.of(type).properties().isEmpty()) {
                    return statement.query(rows(type));
                }
            }
            if (call.is("paramSource", 1)
                    && !RowClass.of(argument.getClass()).properties().isEmpty()) {
                return Proxies.around(
                        JdbcClient.StatementSpec.class, statement.paramSource(parameters(argument)), this::onStatement);
            }
        }
        Object result = call.proceed();
        return result instanceof JdbcClient.StatementSpec
                ? Proxies.around(JdbcClient.StatementSpec.class, result, this::onStatement)
                : result;
    }
}
