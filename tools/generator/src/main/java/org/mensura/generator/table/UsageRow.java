package org.mensura.generator.table;

import java.util.List;
import org.mensura.api.Usage;

/** A line of the form {@code @usage role | spellings | unit | a unit of the whole amount}. The last may be empty. */
public record UsageRow(Line line, Usage.Role role, List<String> spellings, String unit, String within) {
    static UsageRow of(Line line) {
        line.requireColumns(3, "@usage role | spellings | unit | unit of the whole");
        Usage.Role role = line.role(Usage.Role.values(), "usage");
        line.require(!line.column(1).isEmpty() && !line.column(2).isEmpty(), "a usage needs a spelling and a unit");
        return new UsageRow(line, role, Line.split(line.column(1), ","), line.column(2), line.column(3));
    }
}
