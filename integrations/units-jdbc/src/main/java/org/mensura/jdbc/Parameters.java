package org.mensura.jdbc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.core.Typed;
import org.mensura.jdbc.RowClass.Property;
import org.mensura.jpa.Entered;
import org.mensura.jpa.internal.column.StoredUnits;
import org.springframework.jdbc.core.namedparam.AbstractSqlParameterSource;
import org.springframework.jdbc.core.namedparam.SimplePropertySqlParameterSource;
import org.springframework.jdbc.core.namedparam.SqlParameterSource;

/** Gives an object's properties as named parameters, each quantity in the form that its property declares. */
final class Parameters extends AbstractSqlParameterSource {
    private static final List<String> PARTS_OF_ENTERED = List.of("value", "unit", "reference");

    private final RowClass row;
    private final SqlParameterSource spring;

    Parameters(Object source) {
        row = RowClass.of(source.getClass());
        spring = new SimplePropertySqlParameterSource(source);
    }

    /** Returns the property that a name such as {@code side} or {@code weight.unit} stands for. */
    private @Nullable Property propertyOf(String name) {
        int dot = name.indexOf('.');
        Property property = row.named(dot < 0 ? name : name.substring(0, dot));
        boolean fits = property != null
                && (property.form().isEnteredReference()
                        ? dot >= 0 && PARTS_OF_ENTERED.contains(name.substring(dot + 1))
                        : dot < 0);
        return fits ? property : null;
    }

    @Override
    public boolean hasValue(String name) {
        return propertyOf(name) != null || spring.hasValue(name);
    }

    @Override
    public int getSqlType(String name) {
        return propertyOf(name) != null ? TYPE_UNKNOWN : spring.getSqlType(name);
    }

    @Override
    public @Nullable Object getValue(String name) {
        Property property = propertyOf(name);
        Object value = spring.getValue(property == null ? name : property.name());
        if (property == null || value == null) {
            return value;
        }
        if (!(value instanceof Entered<?> entered)) {
            return property.form().write(value);
        }
        Typed<?> quantity = entered.get();
        if (name.endsWith(".value")) {
            return quantity.value();
        }
        return name.endsWith(".unit")
                ? StoredUnits.symbolOf(quantity.unit(), quantity.spec())
                : property.form().write(quantity);
    }
}
