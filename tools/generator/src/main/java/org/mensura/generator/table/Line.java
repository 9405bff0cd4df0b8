package org.mensura.generator.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One line of a table, which knows where it came from. The file is named from the root of the checkout. */
public record Line(String file, int number, String text) {
    /** Returns the lines that are neither blank nor comments. */
    public static List<Line> read(Path root, Path file) throws IOException {
        List<Line> lines = new ArrayList<>();
        // Reading leniently lets the line with a bad byte be named.
        String whole = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
        int number = 0;
        for (String text : whole.lines().map(String::strip).toList()) {
            Line line = new Line(nameOf(root, file), ++number, text);
            line.require(text.indexOf('\uFFFD') < 0, "the file must be in UTF-8");
            if (!text.isEmpty() && !text.startsWith("#")) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** Stands for a whole file, in an error about something that it lacks. */
    public static Line first(Path root, Path file) {
        return new Line(nameOf(root, file), 1, "");
    }

    private static String nameOf(Path root, Path file) {
        return root.relativize(file.normalize()).toString().replace('\\', '/');
    }

    public static List<String> split(String text, String separator) {
        return Pattern.compile(separator)
                .splitAsStream(text)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** Returns a part of this line, which errors still place here. */
    public Line with(String part) {
        return new Line(file, number, part);
    }

    /** Returns a column between bars, or an empty string. */
    public String column(int index) {
        String[] columns = text.split("\\|", -1);
        return index < columns.length ? columns[index].strip() : "";
    }

    /** Returns the constant that the first column names. */
    <E extends Enum<E>> E role(E[] roles, String what) {
        return Stream.of(roles)
                .filter(known -> known.name().equals(Names.constant(column(0))))
                .findFirst()
                .orElseThrow(() -> error("unknown " + what + " '" + column(0) + "'"));
    }

    /** Checks that the line has no more columns than a form such as {@code name | symbol}, and that it has the first few. */
    public void requireColumns(int fewest, String form) {
        int found = text.split("\\|", -1).length;
        require(found >= fewest, "a '|' is missing: expected '" + form + "'");
        require(found <= form.split("\\|", -1).length, "too many columns: expected '" + form + "'");
    }

    public void require(boolean condition, String cause) {
        if (!condition) {
            throw error(cause);
        }
    }

    public TableException error(String cause) {
        return new TableException(this, cause);
    }

    /** Does work on this line, and blames it for whatever the API refuses. */
    public <T> T blamedFor(Supplier<T> work) {
        try {
            return work.get();
        } catch (TableException placed) {
            throw placed;
        } catch (RuntimeException refusal) {
            TableException placed = error(String.valueOf(refusal.getMessage()));
            placed.initCause(refusal);
            throw placed;
        }
    }
}
