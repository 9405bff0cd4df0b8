package org.mensura.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One line of a table, which knows where it came from. */
record Line(String file, int number, String text) {
    /** Returns the lines that are neither blank nor comments. */
    static List<Line> read(Path file) throws IOException {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String text : Files.readAllLines(file)) {
            number++;
            if (!text.isBlank() && !text.startsWith("#")) {
                lines.add(new Line(String.valueOf(file.getFileName()), number, text.strip()));
            }
        }
        return lines;
    }

    static List<String> split(String text, String separator) {
        return Pattern.compile(separator)
                .splitAsStream(text)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** Returns a column between bars, or an empty string. */
    String column(int index) {
        String[] columns = text.split("\\|", -1);
        return index < columns.length ? columns[index].strip() : "";
    }

    IllegalArgumentException error(String message) {
        return new IllegalArgumentException(file + ":" + number + ": " + message + "\n  " + text);
    }
}
