package org.mensura.cli;

import java.util.ArrayList;
import java.util.List;
import org.mensura.core.Quantity;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.parser.FieldReader;
import org.mensura.parser.FieldValue;
import org.mensura.parser.UnitParser;

/** Reads a query of the form {@code TEXT -> TARGET}, whose text is a field. */
final class FieldQuery {
    private final UnitParser parser;
    private final BoundedCache<FieldReader<Quantity>> byTarget = new BoundedCache<>(256);
    private final FieldReader<Quantity> ofAnyType;

    FieldQuery(UnitParser parser) {
        this.parser = parser;
        this.ofAnyType = parser.fields();
    }

    /** Returns a field that has an amount or a range, or throws its problem. */
    FieldValue<Quantity> read(String query) {
        int arrow = Math.max(query.lastIndexOf("->"), query.lastIndexOf('→'));
        FieldValue<Quantity> value = arrow < 0
                ? ofAnyType.read(query)
                : reader(query.substring(arrow + (query.charAt(arrow) == '→' ? 1 : 2))
                                .strip())
                        .read(query.substring(0, arrow).stripTrailing());
        if (value.problem().isPresent()) {
            throw value.problem().get();
        }
        return value;
    }

    private FieldReader<Quantity> reader(String target) {
        FieldReader<Quantity> reader = byTarget.get(target);
        if (reader == null) {
            reader = parser.fieldsIn(target);
            byTarget.put(target, reader);
        }
        return reader;
    }

    /** Returns the reader's notes, and then what it has set aside. */
    static List<String> notes(FieldValue<?> value) {
        List<String> notes = new ArrayList<>(value.notes());
        if (value.isApproximate()) {
            notes.add("the amount is approximate");
        }
        if (!value.remark().isEmpty()) {
            notes.add("remark: " + value.remark());
        }
        return notes;
    }
}
