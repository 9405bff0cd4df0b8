package org.mensura.jdbc;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.sql.Types;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.Temperature;
import org.mensura.jdbc.Shop.Crate;
import org.mensura.jdbc.Shop.Parcel;
import org.mensura.jpa.Entered;
import org.mensura.jpa.StoredIn;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs on H2, or in the database that the variable {@code MENSURA_TEST_URL} names. */
class SpringJdbcTest {
    private static final String SCHEMA = "s" + UUID.randomUUID().toString().replace("-", "");
    private static final String INSERT = "insert into parcel (mass, side, shelf, fee, price, paid_value, paid_unit, "
            + "paid_reference) values (:mass, :side, :shelf, :fee, :price, :paid.value, :paid.unit, :paid.reference)";
    private static final String COLUMNS =
            "select mass, side, shelf, fee, price, paid_value, paid_unit, paid_reference from parcel";

    private static ConfigurableApplicationContext application;
    private static JdbcTemplate template;
    private static JdbcClient client;
    private static Shop.Parcels parcels;

    static class Bean {
        @StoredIn("cm")
        Length side;

        Entered<Money> paid;
    }

    @BeforeAll
    static void start() {
        String server = System.getenv("MENSURA_TEST_URL");
        if (server != null) {
            new JdbcTemplate(new DriverManagerDataSource(server)).execute("create schema " + SCHEMA);
        }
        application = new SpringApplicationBuilder(Shop.class)
                .properties(Map.of(
                        "spring.datasource.url",
                                server == null ? "jdbc:h2:mem:shop" : server + "&currentSchema=" + SCHEMA,
                        "spring.datasource.hikari.maximum-pool-size", "2",
                        "spring.datasource.hikari.connection-timeout", "5000",
                        "spring.sql.init.mode", "always",
                        "spring.main.banner-mode", "off",
                        "logging.level.root", "error"))
                .run();
        template = application.getBean(JdbcTemplate.class);
        client = application.getBean(JdbcClient.class);
        parcels = application.getBean(Shop.Parcels.class);
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    @BeforeEach
    void empty() {
        template.execute("delete from parcel");
    }

    private static Measure<BigDecimal, Money> sum(String amount, String currency) {
        return Measure.of(new BigDecimal(amount), Money.parse("1 " + currency).unit());
    }

    private static Parcel parcel(String side, String price) {
        return new Parcel(
                null,
                Mass.parse("3 lb"),
                Length.parse(side),
                Length.parse("150 cm"),
                sum("9.5", "MYR"),
                sum(price, "EUR"),
                Entered.of(Money.parse("700 JPY")));
    }

    private static List<Object> row(String query) {
        return Arrays.asList(template.queryForMap(query).values().toArray());
    }

    private static String failureOf(Executable action) {
        StringBuilder messages = new StringBuilder();
        for (Throwable cause = assertThrows(Exception.class, action); cause != null; cause = cause.getCause()) {
            messages.append(cause.getMessage()).append('\n');
        }
        return messages.toString();
    }

    private static String sides(List<Parcel> found) {
        return found.stream().map(Parcel::side).toList().toString();
    }

    @Test
    void everyWayWritesTheColumnsOfJpaAndReadsThemBack() {
        Parcel parcel = parcel("1.2 m", "1.50");
        QuantityJdbc quantities = application.getBean(QuantityJdbc.class);
        List<Runnable> writers = List.of(
                () -> parcels.save(parcel),
                () -> client.sql(INSERT).paramSource(parcel).update(),
                () -> application
                        .getBean(NamedParameterJdbcTemplate.class)
                        .update(INSERT, quantities.parameters(parcel)));
        for (Runnable writer : writers) {
            empty();
            writer.run();
            assertEquals(
                    Arrays.asList(1.36077711, 120.0, 1.5, new BigDecimal("9.50"), "1.50 EUR", 700.0, "JPY", null),
                    row(COLUMNS));
            for (Parcel back : List.of(
                    parcels.findAll().get(0),
                    client.sql("select * from parcel").query(Parcel.class).single(),
                    template.queryForObject("select * from parcel", quantities.rows(Parcel.class)))) {
                assertEquals(
                        List.of(
                                "1.36077711 kg",
                                "120 cm",
                                "1.5 m",
                                sum("9.50", "MYR").toString(),
                                "1.50 EUR",
                                "700 JPY"),
                        List.of(back.mass(), back.side(), back.shelf(), back.fee(), back.price(), back.paid()).stream()
                                .map(Object::toString)
                                .toList());
                assertEquals(new BigDecimal("1.50"), back.price().value());
            }
            Bean bean = client.sql("select * from parcel").query(Bean.class).single();
            assertEquals("[120 cm, 700 JPY]", List.of(bean.side, bean.paid).toString());
        }
    }

    @Test
    void nullStaysNull() {
        Parcel nothing = new Parcel(null, null, null, null, null, null, null);
        int id = parcels.save(nothing).id();
        Parcel expected = new Parcel(id, null, null, null, null, null, null);
        assertEquals(List.of(expected), parcels.findAll());
        assertEquals(
                expected, client.sql("select * from parcel").query(Parcel.class).single());
        assertEquals(1, client.sql(INSERT).paramSource(nothing).update());
        assertNull(template.queryForObject("select max(mass) from parcel", Mass.class));
    }

    @Test
    void aBareQuantityCountsInItsReferenceUnit() {
        template.update("insert into parcel (mass, price) values (?, ?)", Mass.parse("900 g"), sum("1.50", "EUR"));
        template.batchUpdate(
                "insert into parcel (mass) values (?)", List.<Object[]>of(new Object[] {Mass.parse("2 kg")}));
        template.update(
                "insert into parcel (mass) values (?)", new Object[] {Mass.parse("1 t")}, new int[] {Types.DOUBLE});
        assertEquals(1002.9, template.queryForObject("select sum(mass) from parcel", Double.class));
        assertEquals(
                "[2 kg, 1000 kg]",
                template.queryForList(
                                "select mass from parcel where mass > ? order by mass",
                                Mass.class,
                                Mass.parse("1000 g"))
                        .toString());
        assertEquals(
                Mass.parse("0.9 kg"),
                client.sql("select mass from parcel where mass in (:masses)")
                        .param("masses", List.of(Mass.parse("900 g"), Mass.parse("5 g")))
                        .query(Mass.class)
                        .single());
        assertEquals(
                Quantity.parse("1.5 EUR"), template.queryForObject("select max(price) from parcel", Quantity.class));
        assertEquals(2, parcels.heavierThan(Mass.parse("3 lb")).size());
        assertEquals(Mass.parse("1 t"), parcels.heaviest());
    }

    @Test
    void whereAColumnHasAnotherUnitNothingIsGuessed() {
        parcels.save(parcel("50 cm", "1"));
        Length least = Length.parse("1 ft");
        for (Executable guess : List.<Executable>of(
                () -> template.update("update parcel set side = ?", least),
                () -> template.queryForObject("select side from parcel", Length.class),
                () -> template.query("select side from parcel", new DataClassRowMapper<>(Shop.Summary.class)),
                () -> client.sql("select side from parcel")
                        .query(Shop.Summary.class)
                        .list(),
                () -> client.sql("select side as longest from parcel")
                        .query(Shop.Renamed.class)
                        .list(),
                () -> client.sql("select id, side from parcel")
                        .query(Shop.Keyed.class)
                        .list(),
                () -> client.sql("update parcel set side = :longest")
                        .paramSource(new Shop.Renamed(least))
                        .update(),
                () -> parcels.renamed(),
                () -> parcels.longerThan(least),
                () -> parcels.summaries())) {
            assertThat(failureOf(guess), containsString("hint: "));
        }
        assertEquals(List.of(50.0), row("select side from parcel"));
        template.update(
                "update parcel set side = ?, fee = ?",
                QuantityJdbc.storedIn(least, "cm"),
                QuantityJdbc.storedIn(sum("1.25", "MYR"), "MYR"));
        assertEquals(List.of(30.48, new BigDecimal("1.25")), row("select side, fee from parcel"));
    }

    @Test
    void aDerivedQueryConvertsForEachColumnAndNeverOrdersText() {
        parcels.saveAll(List.of(parcel("50 cm", "9"), parcel("2 m", "100"), parcel("1300 mm", "60")));
        Length least = Length.parse("1.2 m");
        assertEquals(
                2,
                parcels.findBySideGreaterThanAndShelfGreaterThan(least, least).size());
        assertEquals(
                "[130 cm, 200 cm]", sides(parcels.findBySideBetween(least, Length.parse("1 km"), Sort.by("side"))));
        assertEquals("[50 cm]", sides(parcels.findBySideIn(List.of(least, Length.parse("0.5 m")))));
        assertEquals("[200 cm]", sides(parcels.findByPrice(sum("100", "EUR"))));
        for (Executable ordering : List.<Executable>of(
                () -> parcels.findByPriceGreaterThan(sum("50", "EUR")),
                () -> parcels.findByOrderByPrice(),
                () -> parcels.findBySideBetween(least, least, Sort.by("side", "price")),
                () -> parcels.findAll(Sort.by("price")),
                () -> parcels.findAll(PageRequest.of(0, 2, Sort.by("price").descending())))) {
            assertThat(failureOf(ordering), containsString("SQL cannot order or add Parcel.price"));
        }
    }

    @Test
    void eachPartOfAnAggregateHasItsOwnUnitAndNoColumnRounds() {
        Shop.Crates crates = application.getBean(Shop.Crates.class);
        Length foot = Length.parse("1 ft");
        crates.save(new Crate(
                null,
                Temperature.parse("300 K"),
                new Shop.Lid(foot),
                new Shop.Label(foot),
                Set.of(new Shop.Strap(foot, foot))));
        assertEquals(
                List.of(304.8, 12.0, 3.048, 0.3048),
                row("select lid_width, width, reach, side from crate, label, strap"));
        Crate back = crates.findByLidWidthLessThan(Length.parse("1 m")).get(0);
        assertEquals(
                "[300 K, Lid[width=304.8 mm], Label[width=12 in], [Strap[reach=3.048 dm, side=0.3048 m]]]",
                List.of(back.kept(), back.lid(), back.label(), back.straps()).toString());

        assertThat(
                failureOf(() -> crates.save(new Crate(null, Temperature.parse("20 °C"), null, null, Set.of()))),
                containsString("20 °C does not fit a column of whole numbers"));
        assertThat(
                failureOf(() -> parcels.save(new Parcel(null, null, null, null, sum("0.001", "MYR"), null, null))),
                containsString("does not fit a column of 2 decimals"));
    }

    @Test
    void transactionsAndThePoolWorkAsBefore() {
        PlatformTransactionManager manager = application.getBean(PlatformTransactionManager.class);
        TransactionTemplate apart = new TransactionTemplate(manager);
        apart.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
        // There are more rounds than connections.
        for (int round = 0; round < 5; round++) {
            new TransactionTemplate(manager).executeWithoutResult(outer -> {
                template.update("insert into parcel (mass) values (?)", Mass.parse("1 kg"));
                apart.executeWithoutResult(
                        inner -> template.update("insert into parcel (mass) values (?)", Mass.parse("2 kg")));
                template.update("insert into parcel (mass) values (?)", Mass.parse("4 kg"));
                outer.setRollbackOnly();
            });
        }
        assertEquals(10.0, template.queryForObject("select sum(mass) from parcel", Double.class));
    }

    @Test
    void itWorksWithoutBoot() {
        DataSource pool = application.getBean(DataSource.class);
        QuantityJdbc quantities = QuantityJdbc.of(Parcel.class);
        JdbcTemplate template = new JdbcTemplate(quantities.dataSource(pool));
        quantities.client(pool).sql(INSERT).paramSource(parcel("1 ft", "1")).update();
        assertEquals(Mass.parse("3 lb"), template.queryForObject("select mass from parcel", Mass.class));
        assertThat(
                failureOf(() -> template.queryForObject("select side from parcel", Length.class)),
                containsString("Parcel.side is not stored in m"));
    }
}
