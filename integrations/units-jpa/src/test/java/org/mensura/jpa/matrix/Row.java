package org.mensura.jpa.matrix;

import java.util.List;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;

/** A row as Java has it. */
record Row(int n, Object a, Object b) {
    /** In turn a is equal to b, less, greater and less. */
    static List<Row> of(Form form) {
        int[] others = {0, 2, 1, 4};
        return List.of(0, 1, 2, 3).stream()
                .map(n -> new Row(n, form.values().get(n), form.others().get(others[n])))
                .toList();
    }

    @SuppressWarnings("unchecked") // The two are of one type, as Java requires.
    static int compare(Object one, Object other) {
        return ((Comparable<Object>) one).compareTo(other);
    }

    static Quantity quantity(Object value) {
        return value instanceof Measure<?, ?> measure ? measure.toQuantity() : ((AnyQuantity) value).toQuantity();
    }
}
