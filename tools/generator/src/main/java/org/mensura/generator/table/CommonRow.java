package org.mensura.generator.table;

import java.util.List;

/** A line of the form {@code @common Type | unit, unit}: the units that people use for a type. */
public record CommonRow(Line line, QuantityType type, List<String> units) {
    static CommonRow of(Line line, QuantityTable quantities) {
        line.requireColumns(2, "@common Type | units");
        line.require(!line.column(1).isEmpty(), "a type needs at least one common unit");
        return new CommonRow(line, quantities.type(line.column(0), line), Line.split(line.column(1), ","));
    }
}
