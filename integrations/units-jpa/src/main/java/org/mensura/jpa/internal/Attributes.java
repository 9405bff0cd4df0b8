package org.mensura.jpa.internal;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.hibernate.MappingException;
import org.hibernate.boot.Metadata;
import org.hibernate.mapping.BasicValue;
import org.hibernate.mapping.Column;
import org.hibernate.mapping.Component;
import org.hibernate.mapping.IndexedCollection;
import org.hibernate.mapping.PersistentClass;
import org.hibernate.mapping.Property;
import org.hibernate.mapping.RootClass;
import org.hibernate.mapping.ToOne;
import org.hibernate.mapping.Value;
import org.jspecify.annotations.Nullable;
import org.mensura.jpa.Entered;
import org.mensura.jpa.StoredIn;
import org.mensura.jpa.internal.column.ColumnForm;
import org.mensura.jpa.internal.column.Members;

/** Finds the basic values of a mapping: in entities, in their keys, in embeddables and in collections. */
final class Attributes {
    /**
     * Where a value is declared.
     *
     * @param entity the entity whose row or collection holds it
     * @param path the properties that lead to it from the entity
     * @param embeddables those that it lies in, the outermost first
     */
    record Place(PersistentClass entity, List<String> path, List<Component> embeddables, boolean key) {
        Place then(String property) {
            return new Place(entity, plus(path, property), embeddables, key);
        }

        Place inside(Component embeddable) {
            return new Place(entity, path, plus(embeddables, embeddable), key);
        }

        private static <T> List<T> plus(List<T> list, T last) {
            List<T> longer = new ArrayList<>(list);
            longer.add(last);
            return longer;
        }
    }

    /**
     * A value and its declaration.
     *
     * @param declared its generic type, as far as the field or the getter tells
     * @param annotation what the field or the getter carries, whether or not Hibernate has seen it
     * @param parameters what was noted on the value or on its collection while Hibernate read the annotations
     */
    record Attribute(
            Place place,
            BasicValue value,
            Type declared,
            @Nullable StoredIn annotation,
            @Nullable Properties parameters) {
        String name() {
            String entity = place.entity().getJpaEntityName();
            return (entity == null ? place.entity().getEntityName() : entity) + "." + String.join(".", place.path());
        }

        boolean isInEntered() {
            List<Component> around = place.embeddables();
            return !around.isEmpty()
                    && Entered.class
                            .getName()
                            .equals(around.get(around.size() - 1).getComponentClassName());
        }

        /** Returns its own column in its table, or null for a formula or a member of a JSON or struct column. */
        @Nullable
        Column column() {
            return value.getAggregateColumn() == null && value.getColumn() instanceof Column column ? column : null;
        }

        /** Returns its form, or null if this module does not map it. */
        @Nullable
        ColumnForm form() {
            return value.resolve().getRelationalJavaType() instanceof QuantityJavaType type ? type.form() : null;
        }
    }

    /** A reference from an entity's row or collection to another entity. */
    record Association(PersistentClass entity, ToOne value) {}

    private final List<Attribute> found = new ArrayList<>();
    private final List<Association> associations = new ArrayList<>();

    private Attributes() {}

    static List<Attribute> of(Metadata metadata) {
        return walk(metadata).found;
    }

    static List<Association> associationsOf(Metadata metadata) {
        return walk(metadata).associations;
    }

    private static Attributes walk(Metadata metadata) {
        Attributes attributes = new Attributes();
        for (PersistentClass entity : metadata.getEntityBindings()) {
            attributes.addEntity(entity);
        }
        return attributes;
    }

    private void addEntity(PersistentClass entity) {
        Class<?> owner = entity.getClassName() == null ? null : entity.getMappedClass();
        Place key = new Place(entity, List.of(), List.of(), true);
        if (entity instanceof RootClass && entity.hasIdentifierProperty()) {
            add(key, owner, entity.getIdentifierProperty());
        } else if (entity instanceof RootClass) {
            add(key, entity.getIdentifier(), Object.class, null);
        }
        for (Property property : entity.getProperties()) {
            if (property.getValue() == entity.getIdentifierMapper()) {
                add(key, property.getValue(), Object.class, null);
            } else {
                add(new Place(entity, List.of(), List.of(), false), owner, property);
            }
        }
    }

    private void add(Place place, @Nullable Class<?> owner, Property property) {
        if (!property.isSynthetic()) {
            Members members = Members.of(owner, property.getName());
            add(
                    place.then(property.getName()),
                    property.getValue(),
                    members.type(),
                    members.annotation(StoredIn.class));
        }
    }

    private void add(Place place, Value value, Type declared, @Nullable StoredIn annotation) {
        if (value instanceof Component embeddable) {
            Class<?> owner = embeddable.getComponentClassName() == null ? null : embeddable.getComponentClass();
            embeddable.getProperties().forEach(property -> add(place.inside(embeddable), owner, property));
        } else if (value instanceof org.hibernate.mapping.Collection collection) {
            Type[] arguments = declared instanceof ParameterizedType generic
                    ? generic.getActualTypeArguments()
                    : new Type[] {Object.class};
            Type element = arguments[arguments.length - 1];
            if (collection.getElement() instanceof BasicValue basic) {
                found.add(new Attribute(place, basic, element, annotation, collection.getTypeParameters()));
            } else if (annotation != null) {
                throw new MappingException(
                        "@StoredIn is on " + collection.getRole() + ", whose elements are not one column");
            } else {
                add(place, collection.getElement(), element, null);
            }
            if (collection instanceof IndexedCollection indexed) {
                add(place.then("key"), indexed.getIndex(), arguments[0], null);
            }
        } else if (value instanceof BasicValue basic) {
            found.add(new Attribute(place, basic, declared, annotation, basic.getTypeParameters()));
        } else if (value instanceof ToOne reference) {
            associations.add(new Association(place.entity(), reference));
        }
    }
}
