package org.mensura.jdbc;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.core.internal.check.Descriptions;
import org.mensura.jdbc.RowClass.Property;
import org.mensura.jpa.internal.column.ColumnForm;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/** What the application has said of its columns. SQL itself does not tell which column a value will meet. */
final class KnownColumns {
    private final SingletonSupplier<List<Property>> inOtherUnits;
    private final Map<Class<?>, ColumnForm> untied = new ConcurrentHashMap<>();
    private final Set<Class<?>> tables = ConcurrentHashMap.newKeySet();
    private final Map<Pattern, ColumnForm> orderedText = new ConcurrentHashMap<>();

    KnownColumns(Supplier<Collection<Class<?>>> classes) {
        inOtherUnits = SingletonSupplier.of(() -> {
            List<Property> found = new ArrayList<>();
            classes.get().forEach(type -> ReflectionUtils.doWithFields(type, field -> add(field, type, found)));
            return found;
        });
    }

    // Under JPA the annotation may also be on a collection.
    private static void add(Field field, Class<?> owner, List<Property> found) {
        if (RowClass.storedIn(field) != null) {
            ResolvableType type = ResolvableType.forField(field, owner);
            boolean many = Collection.class.isAssignableFrom(field.getType()) || field.getType() == Map.class;
            Property property = RowClass.property(field, many ? type.getGeneric(type.getGenerics().length - 1) : type);
            if (property != null
                    && !property.form().countsLike(defaultForm(property.form().raw()))) {
                found.add(property);
            }
        }
    }

    private static ColumnForm defaultForm(Class<?> type) {
        return ColumnForm.of(Descriptions.withArticle(type.getSimpleName()), type, List.of(), null);
    }

    /** Returns the form of a value that is tied to no property: its reference unit, unless that is in doubt. */
    ColumnForm untied(Class<?> type) {
        return untied.computeIfAbsent(type, raw -> {
            ColumnForm form = defaultForm(raw);
            requireNoDoubt(form, "pass QuantityJdbc.storedIn(value, unit), or use a class that declares the column");
            return form;
        });
    }

    private void requireNoDoubt(ColumnForm form, String hint) {
        for (Property other : form.isText() ? List.<Property>of() : inOtherUnits.obtain()) {
            Class<?> theirs = other.form().raw();
            if (theirs.isAssignableFrom(form.raw()) || form.raw().isAssignableFrom(theirs)) {
                throw new UnitException(
                                ErrorKind.AMBIGUOUS,
                                "the SQL does not say which unit " + form.name() + " counts in, and "
                                        + other.form().name() + " is not stored in " + form.unit())
                        .withHint(hint);
            }
        }
    }

    void addTable(Class<?> type) {
        tables.add(type);
    }

    /** Refuses a projection with a property whose unit is in doubt. A query may give any column any name. */
    void requireAnnotated(Class<?> type) {
        RowClass row = RowClass.of(type);
        for (Property property :
                row.declaresColumns() || tables.contains(type) ? List.<Property>of() : row.properties()) {
            if (!property.annotated() && !property.form().isEnteredReference()) {
                requireNoDoubt(property.form(), "say which unit it counts in with @StoredIn");
            }
        }
    }

    /** Notes a text column, by the names with which Spring Data writes it. */
    void addText(String table, String column, ColumnForm form) {
        String name = "\\b" + Pattern.quote(table) + "[\"`\\]]?\\.[\"`\\[]?" + Pattern.quote(column) + "\\b[\"`\\]]?";
        orderedText.put(
                Pattern.compile(
                        name + "\\s*(?:<(?!>)|>|(?:NOT\\s+)?BETWEEN\\b)|\\bORDER BY\\s.*" + name,
                        Pattern.CASE_INSENSITIVE),
                form);
    }

    /** Refuses SQL that would put 9 EUR after 100 EUR. */
    void requireNoOrderedText(String sql) {
        orderedText.forEach((pattern, form) -> {
            if (pattern.matcher(sql).find()) {
                throw form.cannotBeOrdered();
            }
        });
    }
}
