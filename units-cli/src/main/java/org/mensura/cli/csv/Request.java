package org.mensura.cli.csv;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.core.QuantityFormat;
import org.mensura.parser.UnitParser;

/**
 * What the user has asked of a table.
 *
 * @param to the columns to convert, each with its target
 * @param from the unit of some columns' bare numbers, or the column that holds it
 * @param hasLocale whether the parser has been given one, which then settles every number
 * @param rounded the format of numbers, or null for all their digits
 */
public record Request(
        List<Pair> to,
        List<Pair> from,
        boolean notes,
        UnitParser parser,
        boolean hasLocale,
        @Nullable QuantityFormat rounded) {
    /** An argument of the form {@code COLUMN=UNIT}. */
    public record Pair(String column, String unit) {
        /** Cuts an argument at its last equals sign, since only a column's name can hold one. */
        public static Pair of(String option, String argument) {
            int sign = argument.lastIndexOf('=');
            Pair pair = new Pair(
                    argument.substring(0, Math.max(sign, 0)).strip(),
                    argument.substring(sign + 1).strip());
            if (pair.column.isEmpty() || pair.unit.isEmpty()) {
                throw new IllegalArgumentException(option + " takes COLUMN=UNIT, not '" + argument + "'");
            }
            return pair;
        }
    }
}
