package org.mensura.cli.csv;

import org.jspecify.annotations.Nullable;

/**
 * What became of one cell.
 *
 * @param value the text of the new cell, which is empty if there is no single amount
 * @param note its remark, range or problem, or an empty string
 * @param problem why it was refused, or null if it was converted or had no value
 */
record Converted(String value, String note, @Nullable String problem) {
    static final Converted EMPTY = new Converted("", "", null);

    static Converted refused(String problem) {
        return new Converted("", "problem: " + problem, problem);
    }
}
