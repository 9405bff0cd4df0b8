package org.mensura.jpa.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.Version;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mensura.api.UnitException;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.jpa.Database;
import org.mensura.jpa.matrix.Form.Trait;
import org.mensura.jpa.matrix.Shape.Given;
import org.mensura.jpa.matrix.Shape.Need;

/**
 * Crosses each kind of mapping with each column form and each shape of query. Each must give what Java gives, or be
 * refused for a reason that the manual states. {@code -Dmatrix=full} runs it all.
 */
class MatrixTest {
    private static final boolean FULL = "full".equals(System.getProperty("matrix"));
    private static final Set<String> QUICK_FORMS = Set.of("Centimetres", "Exact", "Text", "Euros");

    private enum Outcome {
        RESULT,
        REFUSAL,
        EITHER
    }

    private interface Run {
        List<?> in(Session session) throws ReflectiveOperationException;
    }

    private final List<String> faults = new ArrayList<>();
    private int results;
    private int refusals;
    private SessionFactory factory;

    // Hibernate 6 has no JSON embeddables on H2.
    static Stream<Mapping> mappings() {
        return (FULL ? Stream.of(Mapping.values()) : Stream.of(Mapping.FIELD))
                .filter(mapping -> mapping != Mapping.JSON
                        || !Database.isH2()
                        || !Version.getVersionString().startsWith("6"));
    }

    @ParameterizedTest
    @MethodSource("mappings")
    void everyQueryGivesWhatJavaGivesOrIsRefused(Mapping mapping, @TempDir Path directory) throws Exception {
        List<Form> forms = Form.ALL.stream()
                .filter(form -> mapping.takes(form) && (FULL || QUICK_FORMS.contains(form.name())))
                .toList();
        try (Entities entities = new Entities(mapping, forms, directory);
                Database database = new Database()) {
            factory = database.start(Map.of("hibernate.hbm2ddl.auto", "create"), entities.classes());
            for (Form form : forms) {
                cross(mapping, new Given(form), entities);
            }
        }
        System.out.println(mapping + ": " + results + " results, " + refusals + " refusals");
        assertEquals("", String.join("\n", faults));
    }

    private void cross(Mapping mapping, Given given, Entities entities) throws ReflectiveOperationException {
        Form form = given.form();
        List<Object> saved = new ArrayList<>();
        for (Row row : given.rows()) {
            saved.add(entities.row(form, row));
        }
        factory.inTransaction(session -> saved.forEach(session::persist));
        check(mapping, given, new Shape("load", Given::rows, Set.of()), session -> load(session, entities, form));
        check(mapping, given, new Shape("find", g -> List.of(g.rows().get(1)), Set.of()), session -> {
            Object key = factory.getPersistenceUnitUtil().getIdentifier(saved.get(1));
            return List.of(entities.read(((EntityManager) session).find(entities.of(form), key)));
        });
        for (Shape shape : Shape.all()) {
            if (applies(shape, mapping, form)) {
                check(mapping, given, shape, session -> {
                    Query query = query(session, shape, mapping, given);
                    if (!shape.has(Need.CHANGES)) {
                        return query.getResultList();
                    }
                    query.executeUpdate();
                    return load(session, entities, form);
                });
            }
        }
        for (CriteriaShapes criteria : CriteriaShapes.ALL) {
            check(
                    mapping,
                    given,
                    criteria.shape(),
                    session -> criteria.run(session, entities.of(form), mapping, given));
        }
    }

    /** Leaves out what Hibernate cannot do with a mapping, whatever the types. */
    private static boolean applies(Shape shape, Mapping mapping, Form form) {
        if (shape.has(Need.COLLECTION)) {
            return mapping == Mapping.COLLECTION && !form.is(Trait.ENTERED);
        }
        return !(shape.text().contains(") = (") && mapping == Mapping.COLLECTION)
                && !(shape.text().contains("set $a = :x, ") && mapping == Mapping.JSON)
                && !(shape.has(Need.CHANGES) && mapping.isCollection())
                && !(shape.has(Need.FILLS_A) && mapping.isKey())
                && !(shape.has(Need.INSERTS)
                        && (mapping == Mapping.JSON || mapping.spansTables() || form.is(Trait.ENTERED)));
    }

    private static Outcome outcome(Shape shape, Mapping mapping, Form form) {
        if ((form.is(Trait.UNLIKE) && shape.has(Need.MIXES))
                || (form.is(Trait.TEXT) && shape.has(Need.ORDERS))
                || (form.is(Trait.POINT) && (shape.has(Need.ADDS) || shape.has(Need.SUMS)))
                || (form.is(Trait.NARROW) && shape.has(Need.NARROWS))
                || (form.is(Trait.ENTERED) && shape.has(Need.FILLS_A))) {
            return Outcome.REFUSAL;
        }
        boolean converts = (shape.has(Need.MIXES) && !form.is(Trait.TEXT))
                || (shape.has(Need.BETWEEN) && form.is(Trait.NARROW))
                || shape.has(Need.UNTIED);
        boolean hibernateMayRefuse = shape.has(Need.NAMES_CLASS)
                || (shape.has(Need.UNITES) && form.is(Trait.CONVERTER))
                || (shape.has(Need.MIXES)
                        && shape.has(Need.FILLS_A)
                        && form.name().equals("Whole"));
        return hibernateMayRefuse || (mapping.spansTables() && shape.has(Need.CHANGES) && converts)
                ? Outcome.EITHER
                : Outcome.RESULT;
    }

    private static Query query(EntityManager entities, Shape shape, Mapping mapping, Given given) {
        String text = shape.text()
                .replace("#", mapping.from(given.form()))
                .replace("@", mapping.entity(given.form()))
                .replace("$a", mapping.path(given.form()))
                .replace("$column", mapping.path(given.form()).replaceFirst("^e\\.", ""));
        Query query = entities.createQuery(text);
        Map<String, Object> values = Map.of("x", given.x(), "y", given.y(), "xy", List.of(given.y(), given.x()));
        query.getParameters().forEach(use -> query.setParameter(use.getName(), values.get(use.getName())));
        return query;
    }

    private static List<Row> load(EntityManager session, Entities entities, Form form)
            throws ReflectiveOperationException {
        List<Row> rows = new ArrayList<>();
        for (Object entity :
                session.createQuery("from " + entities.of(form).getName()).getResultList()) {
            rows.add(entities.read(entity));
        }
        rows.sort(Comparator.comparing(Row::n));
        return rows;
    }

    private void check(Mapping mapping, Given given, Shape shape, Run run) throws ReflectiveOperationException {
        Outcome outcome = outcome(shape, mapping, given.form());
        String name = given.form().name() + " | " + shape.text() + " | ";
        try (Session session = factory.openSession()) {
            session.beginTransaction();
            try {
                List<?> found = run.in(session);
                results++;
                if (outcome == Outcome.REFUSAL) {
                    faults.add(name + "was not refused, and gave " + found);
                } else if (!same(shape.expected().apply(given), found)) {
                    faults.add(
                            name + "gave " + found + ", not " + shape.expected().apply(given));
                }
            } catch (RuntimeException | AssertionError failure) {
                refusals++;
                if (outcome == Outcome.RESULT || !isRefusal(failure)) {
                    faults.add(name + failure.toString().replace('\n', ' ') + " at " + failure.getStackTrace()[0]);
                }
            } finally {
                session.getTransaction().rollback();
            }
        }
    }

    // A refusal is ours, or Hibernate's check of Java types. It never comes from the database.
    private static boolean isRefusal(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException) {
                return false;
            }
            if (cause instanceof UnitException
                    || String.valueOf(cause.getMessage()).startsWith("Can't cast expression to unknown type")
                    || cause.getClass().getSimpleName().matches("(Semantic|QueryArgument|FunctionArgument)Exception")) {
                return true;
            }
        }
        return false;
    }

    private static boolean same(Object expected, Object found) {
        if (expected == null || found == null) {
            return expected == found;
        }
        if (expected instanceof List<?> list && found instanceof List<?> other) {
            return list.size() == other.size()
                    && IntStream.range(0, list.size()).allMatch(index -> same(list.get(index), other.get(index)));
        }
        if (expected instanceof Row row && found instanceof Row other) {
            return row.n() == other.n() && same(row.a(), other.a()) && same(row.b(), other.b());
        }
        if (expected instanceof Number number) {
            return found instanceof Number other && isClose(number.doubleValue(), other.doubleValue());
        }
        if (expected instanceof Measure<?, ?> measure) {
            return found instanceof Measure<?, ?> other
                    && measure.value().getClass() == other.value().getClass()
                    && Row.compare(measure, other) == 0;
        }
        Quantity wanted = Row.quantity(expected);
        return (expected instanceof Quantity || expected.getClass() == found.getClass())
                && !(found instanceof Number)
                && isClose(wanted.value(), Row.quantity(found).in(wanted.unit()));
    }

    private static boolean isClose(double expected, double found) {
        return Math.abs(expected - found) <= 1e-14 * Math.abs(expected);
    }
}
