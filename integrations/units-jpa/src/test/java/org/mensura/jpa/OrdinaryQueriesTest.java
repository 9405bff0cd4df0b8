package org.mensura.jpa;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Query;
import jakarta.persistence.Version;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.NaturalId;
import org.hibernate.query.sqm.sql.StandardSqmTranslatorFactory;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.junit.jupiter.api.Test;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;

/** A query that mixes no units is translated to the very SQL that Hibernate's own translator gives. */
class OrdinaryQueriesTest extends OnDatabase {
    private static final String QUERIES = """
            from Item i join fetch i.parent left join fetch i.tags order by i.name desc nulls last, i.spot
            select new list(i.name, i.mass), count(*) from Item i group by i.name, i.mass having count(*) > 1 order by 2
            select distinct upper(trim(leading 'x' from name)) || str(id), substring(name, 1, 2), length(name) from Item
            select extract(year from made), made + 2 day, (made - made) by day, format(made as 'yyyy') from Item
            select case type(i) when Special then 1 else 0 end from Item i where type(i) in (Item, Special)
            from Item i where treat(i as Special).extra > 1 or i.due = MONDAY or i.due in (TUESDAY, FRIDAY)
            from Item i where i.parent = i or i member of i.children or 'a' not member of i.tags or i.tags is empty
            from Item i where (i.spot.x, i.spot.y) = (1, 2) or i.spot = i.parent.spot or (i.id, i.name) in ((1, 'a'))
            from Item i where i.id in :ids and (:name is null or i.name like :name escape '!') and i.id not between 1 and 2
            select size(i.tags), max(indices(i.tags)), min(elements(i.tags)) from Item i where i.tags[0] = 'a'
            select key(n), value(n) from Item i join i.notes n where key(n) > 'a'
            select row_number() over (partition by name order by id), sum(id) filter (where id > 1) over () from Item
            select listagg(name, ',') within group (order by id), count(distinct name), every(id > 0) from Item
            select percentile_cont(0.5) within group (order by id) from Item
            select -id, id * 2.5 / 3, mod(id, 2), id % 2, round(sqrt(id), 2), coalesce(name, :name), nullif(id, 1) from Item
            select cast(id as String), cast(null as Integer), null, true, local date, collate(name as ucs_basic) from Item
            select id from Item union select id from Special intersect select 1 order by 1 limit 2 offset 1
            from Item i where i.id > all (select s.id from Special s) and exists (from Item o where o.parent = i)
            from Item i where i.parent in (select o from Item o) and (i.id, i.name) in (select o.id, o.name from Item o)
            select d.mass, d.spot.x from (select i.mass as mass, i.spot as spot from Item i) d order by d.mass
            select o.id from Item o, (select i.spot as spot from Item i) d where d.spot = o.spot
            with t as (select i.id as id from Item i union all select t.id + 1 as id from t t where t.id < 0) select t.id from t t
            select i.mass, i.twice, coalesce(i.mass, i.parent.mass), sum(i.mass) * 2 from Item i where i.mass > :mass group by i.mass, i.twice, i.parent.mass
            from Item i where id(i) > version(i) and fk(i.parent) = 1
            select d.id, d.bolt.size from Drawing d where d.bolt.size > :length
            update versioned Item set name = :name, spot.x = spot.y + 1, parent = null, mass = :mass where id in :ids
            update Drawing set note = case when note is null then :name else note end
            delete Item where name = :name or id in (select s.id from Special s where s.extra < 0)
            insert Bolt (size) values (:length)
            """;

    @Embeddable
    record Spot(Integer x, Integer y) {}

    @MappedSuperclass
    static class Measured<Q> {
        Q mass;
    }

    @Entity(name = "Item")
    @Inheritance(strategy = InheritanceType.JOINED)
    static class Item extends Measured<Mass> {
        @Id
        int id;

        @Version
        int version;

        @NaturalId
        String code;

        String name;
        LocalDate made;
        DayOfWeek due;
        Spot spot;

        @Formula("mass * 2")
        Mass twice;

        @ManyToOne
        Item parent;

        @OneToMany(mappedBy = "parent")
        Set<Item> children;

        @ElementCollection
        @OrderColumn
        List<String> tags;

        @ElementCollection
        Map<String, String> notes;
    }

    @Entity(name = "Special")
    static class Special extends Item {
        int extra;
    }

    @Entity(name = "Bolt")
    static class Bolt {
        @Id
        Length size;
    }

    @Entity(name = "Drawing")
    static class Drawing {
        @Id
        Length id;

        @MapsId
        @OneToOne
        Bolt bolt;

        String note;
    }

    private static final Class<?>[] ENTITIES = {Item.class, Special.class, Bolt.class, Drawing.class};
    private static final Map<String, Object> VALUES =
            Map.of("ids", List.of(1, 2), "name", "a", "mass", Mass.parse("1 lb"), "length", Length.parse("1 ft"));

    private SessionFactory standard;

    @Test
    void theSqlIsHibernatesOwn() {
        SessionFactory checking = database.start("create", ENTITIES);
        Map<String, String> settings =
                Map.of("hibernate.query.sqm.translator", StandardSqmTranslatorFactory.class.getName());
        assertThat(
                warningsOf(() -> standard = database.start(settings, ENTITIES)),
                containsString("the units in queries are not checked"));
        assertAll(QUERIES.lines()
                .filter(text -> !Database.isH2() || !text.contains("collate"))
                .map(text -> () -> assertEquals(sqlOf(standard, text), sqlOf(checking, text), text)));
    }

    private static List<String> sqlOf(SessionFactory factory, String text) {
        List<String> statements = new ArrayList<>();
        StatementInspector inspector = sql -> {
            statements.add(sql);
            return sql;
        };
        try (Session session =
                factory.withOptions().statementInspector(inspector).openSession()) {
            session.beginTransaction();
            try {
                Query query = ((EntityManager) session).createQuery(text);
                query.getParameters().forEach(use -> query.setParameter(use.getName(), VALUES.get(use.getName())));
                if (text.matches("(update|delete|insert).*")) {
                    query.executeUpdate();
                } else {
                    query.getResultList();
                }
            } finally {
                session.getTransaction().rollback();
            }
        }
        return statements;
    }
}
