package org.mensura.jpa.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.MappingException;
import org.hibernate.boot.Metadata;
import org.hibernate.mapping.Column;
import org.hibernate.mapping.OneToOne;
import org.hibernate.mapping.PersistentClass;
import org.hibernate.mapping.Selectable;
import org.hibernate.mapping.Table;
import org.hibernate.mapping.ToOne;
import org.hibernate.mapping.Value;
import org.jspecify.annotations.Nullable;
import org.mensura.jpa.internal.Attributes.Association;
import org.mensura.jpa.internal.Attributes.Attribute;
import org.mensura.jpa.internal.column.ColumnForm;

/** Stops start-up where two attributes give one column, or the two ends of a foreign key, different units. */
final class SharedColumns {
    private record Address(Table table, Column column) {}

    /** In the rows of an entity, a column holds the numbers of an attribute. */
    private record Claim(PersistentClass rows, Attribute attribute) {}

    private record Link(PersistentClass rows, Address target) {}

    private final Map<Address, List<Claim>> claims = new LinkedHashMap<>();
    private final Map<Address, List<Link>> links = new LinkedHashMap<>();

    private SharedColumns() {}

    static void requireOneUnit(List<Attribute> attributes, Metadata metadata) {
        if (attributes.isEmpty()) {
            return;
        }
        SharedColumns shared = new SharedColumns();
        attributes.forEach(shared::claim);
        Attributes.associationsOf(metadata).forEach(association -> shared.link(association, metadata));
        for (org.hibernate.mapping.Collection collection : metadata.getCollectionBindings()) {
            Value key = collection.getKey();
            Value target = keyOf(collection.getOwner(), collection.getReferencedPropertyName());
            shared.link(collection.getOwner(), key.getTable(), key.getSelectables(), target);
        }
        shared.claims.keySet().forEach(shared::check);
    }

    private void claim(Attribute attribute) {
        Column column = attribute.column();
        if (column != null && !requireNonNull(attribute.form()).isText()) {
            claims.computeIfAbsent(new Address(attribute.value().getTable(), column), unused -> new ArrayList<>())
                    .add(new Claim(attribute.place().entity(), attribute));
        }
    }

    // Hibernate's own list of foreign keys lacks those that have no constraint.
    private void link(Association association, Metadata metadata) {
        ToOne value = association.value();
        PersistentClass target = metadata.getEntityBinding(value.getReferencedEntityName());
        String property = value.getReferencedPropertyName();
        if (target == null || (value instanceof OneToOne && property != null)) {
            return;
        }
        List<? extends Selectable> columns =
                value instanceof OneToOne byKey ? byKey.getConstraintColumns() : value.getSelectables();
        link(association.entity(), value.getTable(), columns, keyOf(target, property));
    }

    private static Value keyOf(PersistentClass entity, @Nullable String property) {
        return property == null
                ? entity.getIdentifier()
                : entity.getReferencedProperty(property).getValue();
    }

    private void link(PersistentClass rows, Table table, List<? extends Selectable> columns, Value target) {
        List<Selectable> targets = target.getSelectables();
        for (int index = 0; columns.size() == targets.size() && index < columns.size(); index++) {
            if (columns.get(index) instanceof Column from && targets.get(index) instanceof Column to) {
                links.computeIfAbsent(new Address(table, from), unused -> new ArrayList<>())
                        .add(new Link(rows, new Address(target.getTable(), to)));
            }
        }
    }

    private List<Claim> claimsOn(Address column, Set<Address> visited) {
        List<Claim> found = new ArrayList<>();
        if (visited.add(column)) {
            found.addAll(claims.getOrDefault(column, List.of()));
            for (Link link : links.getOrDefault(column, List.of())) {
                claimsOn(link.target(), visited).forEach(far -> found.add(new Claim(link.rows(), far.attribute())));
            }
        }
        return found;
    }

    private void check(Address address) {
        List<Claim> all = claimsOn(address, new HashSet<>());
        for (Claim one : claims.getOrDefault(address, List.of())) {
            for (Claim other : all) {
                ColumnForm mine = requireNonNull(one.attribute().form());
                ColumnForm theirs = requireNonNull(other.attribute().form());
                if (mine.isKindLike(theirs) && !mine.countsLike(theirs) && shareRows(one.rows(), other.rows())) {
                    throw new MappingException("the column " + address.table().getName() + "."
                            + address.column().getName() + " holds the numbers of both " + mine + " and " + theirs
                            + ", so one would misread the other. Give both the @StoredIn of the unit that the column "
                            + "holds, with keyHolds on a key. Nothing has been changed");
                }
            }
        }
    }

    // Subclasses side by side, and entities that each select rows of their own, may use one column differently.
    private static boolean shareRows(PersistentClass one, PersistentClass other) {
        if (one.getRootClass() == other.getRootClass()) {
            return EnteredColumns.extendsOrIs(one, other) || EnteredColumns.extendsOrIs(other, one);
        }
        return one.getWhere() == null
                || other.getWhere() == null
                || one.getWhere().equals(other.getWhere());
    }
}
