package org.mensura.jpa.internal;

import java.util.List;
import org.hibernate.MappingException;
import org.hibernate.boot.model.naming.Identifier;
import org.hibernate.boot.model.relational.Database;
import org.hibernate.mapping.Column;
import org.hibernate.mapping.PersistentClass;
import org.hibernate.mapping.Table;
import org.mensura.jpa.internal.Attributes.Attribute;

/**
 * Names the columns of each {@code Entered}. One that is alone in its row has {@code entered_value}, and so on. Where
 * several would collide, each is named after its attribute: {@code weight_value}.
 */
final class EnteredColumns {
    private final List<Attribute> unnamed;
    private final ExistingColumns existing;
    private final Database database;

    private EnteredColumns(List<Attribute> attributes, ExistingColumns existing, Database database) {
        this.existing = existing;
        this.database = database;
        unnamed = attributes.stream()
                .filter(part -> part.isInEntered()
                        && !part.place().key()
                        && part.value().isColumnInsertable(0)
                        && named("entered", part).equals(part.column()))
                .toList();
    }

    static void nameApart(List<Attribute> attributes, ExistingColumns existing, Database database) {
        new EnteredColumns(attributes, existing, database).nameApart();
    }

    private void nameApart() {
        List<Attribute> colliding = unnamed.stream()
                .filter(part -> unnamed.stream().anyMatch(other -> collides(part, other)))
                .toList();
        for (Attribute part : unnamed) {
            Column shared = named("entered", part);
            Column own = named(prefixOf(part), part);
            if (colliding.contains(part) && !isKept(part, colliding)) {
                requireUnused(part, shared, own);
            } else if (!colliding.contains(part)) {
                requireUnused(part, own, shared);
            }
        }
        colliding.forEach(part -> rename(part, isKept(part, colliding)));
    }

    // A superclass keeps its columns when a subclass adds an Entered. Subclasses side by side share theirs.
    private static boolean collides(Attribute part, Attribute other) {
        return part.value() != other.value()
                && partOf(part).equals(partOf(other))
                && ExistingColumns.inherits(
                        part.value().getTable(), other.value().getTable())
                && extendsOrIs(part.place().entity(), other.place().entity());
    }

    static boolean extendsOrIs(PersistentClass entity, PersistentClass other) {
        return entity == other || (entity.getSuperclass() != null && extendsOrIs(entity.getSuperclass(), other));
    }

    /** Whether another attribute goes on using the column that this one leaves. */
    private boolean isKept(Attribute part, List<Attribute> colliding) {
        return unnamed.stream()
                .anyMatch(other -> !colliding.contains(other)
                        && partOf(part).equals(partOf(other))
                        && ExistingColumns.inherits(
                                part.value().getTable(), other.value().getTable()));
    }

    // Adding or removing a second Entered changes the default names, which must not leave stored rows behind.
    private void requireUnused(Attribute part, Column left, Column wanted) {
        Table table = part.value().getTable();
        if (partOf(part).equals("reference")
                && (left.equals(part.column()) || table.getColumn(left) == null)
                && existing.describeAll(table, wanted).isEmpty()
                && !existing.describeAll(table, left).isEmpty()) {
            throw new MappingException("the table " + table.getName() + " has the column " + left.getName() + ", but "
                    + part.name() + " would use " + wanted.getName() + ". Name the three columns that exist with "
                    + "@AttributeOverride on the attribute that they belong to. Nothing has been changed");
        }
    }

    private void rename(Attribute part, boolean kept) {
        Table table = part.value().getTable();
        Column old = (Column) part.value().getColumn();
        Column column = old.clone();
        column.setName(named(prefixOf(part), part).getQuotedName());
        column.setValue(part.value());
        part.value().getSelectables().set(0, column);
        if (!kept) {
            Retyping.removeColumn(table, old);
        }
        table.addColumn(column);
    }

    private Column named(String prefix, Attribute part) {
        Identifier name = database.getPhysicalNamingStrategy()
                .toPhysicalColumnName(
                        database.toIdentifier(prefix + "_" + partOf(part)), database.getJdbcEnvironment());
        return new Column(name.render());
    }

    private static String partOf(Attribute part) {
        List<String> path = part.place().path();
        return path.get(path.size() - 1);
    }

    private static String prefixOf(Attribute part) {
        List<String> path = part.place().path();
        return String.join("_", path.subList(0, path.size() - 1));
    }
}
