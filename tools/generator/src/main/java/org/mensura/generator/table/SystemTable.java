package org.mensura.generator.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rows of one system, read from the files that its {@code system.txt} includes. */
public final class SystemTable {
    public final String id;
    public final List<UnitRow> rows = new ArrayList<>();
    public final List<PrefixRow> prefixes = new ArrayList<>();
    public final List<UsageRow> usages = new ArrayList<>();
    public final List<FieldRow> fieldWords = new ArrayList<>();
    public final List<CommonRow> common = new ArrayList<>();
    /** The rows whose constants are another system's, which would clash with these under two wildcard imports. */
    public final List<UnitRow> borrowed = new ArrayList<>();

    private final Path root;
    private final QuantityTable quantities;
    private final Set<Path> included = new HashSet<>();
    private String className = "";
    private String title = "";
    private String members = "";

    SystemTable(String id, Path root, Path index, QuantityTable quantities) throws IOException {
        this.id = id;
        this.root = root;
        this.quantities = quantities;
        included.add(index);
        read(index);
        Line.first(root, index).require(!className.isEmpty(), "the line '@system | Class | title' is missing");
    }

    public String className() {
        return className;
    }

    public String title() {
        return title;
    }

    /** Returns the hand-written members of the class of constants. */
    public String members() {
        return members;
    }

    private void read(Path file) throws IOException {
        String section = "";
        QuantityType type = null;
        String source = "";
        for (Line line : Line.read(root, file)) {
            String text = line.text();
            if (text.startsWith("@source ")) {
                source = text.substring("@source ".length());
            } else if (text.startsWith("@")) {
                directive(line, file);
            } else if (text.startsWith("[")) {
                line.require(text.matches("\\[(\\w+|\\?)]"), "expected '[Type]', or '[?]' for untyped units");
                section = text.substring(1, text.length() - 1);
                type = section.equals("?") ? null : quantities.type(section, line);
            } else {
                line.require(!section.isEmpty(), "a unit needs a '[Type]' line above it, in its own file");
                line.require(!source.isEmpty() || text.startsWith("="), "a unit needs an @source line above it");
                rows.add(new UnitRow(line, type, source));
            }
        }
    }

    private void directive(Line line, Path file) throws IOException {
        String[] parts = line.text().split("\\s+", 2);
        line.require(parts.length == 2, parts[0] + " needs something after it");
        int first = rows.size();
        switch (parts[0]) {
            case "@system" -> {
                line.requireColumns(3, "@system | Class | title");
                className = line.column(1);
                title = line.column(2);
            }
            case "@include" -> read(open(file, parts[1], line));
            case "@borrow" -> {
                read(open(file, parts[1], line));
                borrowed.addAll(rows.subList(first, rows.size()));
            }
            case "@members" -> members = Files.readString(open(file, parts[1], line));
            case "@prefix" -> prefixes.add(PrefixRow.of(line.with(parts[1])));
            case "@usage" -> usages.add(UsageRow.of(line.with(parts[1])));
            case "@field" -> fieldWords.add(FieldRow.of(line.with(parts[1])));
            case "@common" -> common.add(CommonRow.of(line.with(parts[1]), quantities));
            default -> throw line.error("unknown directive '" + parts[0] + "'");
        }
    }

    private Path open(Path from, String name, Line line) {
        Path file = from.resolveSibling(name).normalize();
        line.require(Files.isRegularFile(file), "there is no file '" + name + "'");
        line.require(included.add(file), "'" + name + "' is included twice");
        return file;
    }
}
