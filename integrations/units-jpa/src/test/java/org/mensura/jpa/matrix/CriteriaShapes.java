package org.mensura.jpa.matrix;

import static org.mensura.jpa.matrix.Row.compare;
import static org.mensura.jpa.matrix.Shape.Need.MIXES;
import static org.mensura.jpa.matrix.Shape.Need.ORDERS;

import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Root;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mensura.jpa.matrix.Shape.Given;
import org.mensura.jpa.matrix.Shape.Need;

/** Queries made with the Criteria API, where Hibernate infers less than it does for HQL. */
record CriteriaShapes(Shape shape, Consumer<Parts> build) {
    record Parts(
            CriteriaBuilder make,
            CriteriaQuery<Object> query,
            Expression<Comparable<Object>> a,
            Expression<Comparable<Object>> b,
            Comparable<Object> x) {}

    static final List<CriteriaShapes> ALL = List.of(
            where("a value", p -> p.make.greaterThan(p.a, p.x), (g, r) -> compare(r.a(), g.x()) > 0, ORDERS),
            where(
                    "a literal",
                    p -> p.make.equal(p.a, p.make.literal(p.x)),
                    (g, r) -> compare(r.a(), g.x()) == 0,
                    Need.NAMES_CLASS),
            where(
                    "one value twice",
                    p -> p.make.or(p.make.equal(p.a, p.x), p.make.equal(p.b, p.x)),
                    (g, r) -> compare(r.a(), g.x()) == 0 || compare(r.b(), g.x()) == 0,
                    MIXES),
            where("two columns", p -> p.make.lessThan(p.a, p.b), (g, r) -> compare(r.a(), r.b()) < 0, MIXES, ORDERS),
            where(
                    "as",
                    p -> p.make.equal(p.a.as(p.x.getClass()), p.x),
                    (g, r) -> compare(r.a(), g.x()) == 0,
                    Need.NAMES_CLASS),
            new CriteriaShapes(
                    new Shape("coalesce", Shape.each((g, r) -> r.n() == 1 ? r.b() : r.a()), Set.of(MIXES)),
                    p -> p.query.select(p.make.coalesce(p.make.nullif(p.a, p.x), p.b))),
            new CriteriaShapes(
                    new Shape("selectCase", Shape.each((g, r) -> r.n() == 1 ? r.b() : r.a()), Set.of(MIXES)),
                    p -> p.query.select(p.make.selectCase()
                            .when(p.make.equal(p.a, p.x), p.b)
                            .otherwise(p.a))));

    private static CriteriaShapes where(
            String name, Function<Parts, Expression<Boolean>> condition, BiPredicate<Given, Row> test, Need... needs) {
        return new CriteriaShapes(
                new Shape(name, Shape.numbers(test), Set.of(needs)),
                parts -> parts.query.where(condition.apply(parts)));
    }

    @SuppressWarnings("unchecked") // Every value of a form is comparable.
    List<?> run(EntityManager entities, Class<?> entity, Mapping mapping, Given given) {
        CriteriaBuilder make = entities.getCriteriaBuilder();
        CriteriaQuery<Object> query = make.createQuery();
        Root<?> root = query.from(entity);
        Path<?> a = !mapping.isCollection() ? root : root.join(mapping == Mapping.COLLECTION ? "a" : "in1");
        List<String> steps = List.of(mapping.path(given.form()).split("\\."));
        for (String step : steps.subList(1, steps.size())) {
            a = a.get(step);
        }
        query.select(root.get("n")).orderBy(make.asc(root.get("n")));
        build.accept(
                new Parts(make, query, (Path<Comparable<Object>>) a, root.get("b"), (Comparable<Object>) given.x()));
        return entities.createQuery(query).getResultList();
    }
}
