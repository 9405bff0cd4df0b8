package org.mensura.generator.table;

import java.util.List;
import org.mensura.api.FieldWord;

/** A line of the form {@code @field role | spellings | unit}. Either of the last two may be empty. */
public record FieldRow(Line line, FieldWord.Role role, List<String> spellings, String unit) {
    static FieldRow of(Line line) {
        line.requireColumns(2, "@field role | spellings | unit");
        FieldWord.Role role = line.role(FieldWord.Role.values(), "role in a field");
        boolean hasUnit = !line.column(2).isEmpty();
        line.require(role == FieldWord.Role.UNIT ? hasUnit : !line.column(1).isEmpty(), "a column is empty");
        return new FieldRow(line, role, Line.split(line.column(1), ","), hasUnit ? line.column(2) : "1");
    }
}
