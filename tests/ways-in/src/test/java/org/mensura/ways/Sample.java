package org.mensura.ways;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A text for a declared type, and the one answer to it: the stored form of a value, or the kind of a refusal.
 *
 * @param number with {@code unit}, the two parts of the text; null if it has no such parts
 */
record Sample(String type, String text, String number, String unit, String answer) {
    private record Part(String written, String meant) {
        boolean isRefused() {
            return isKind(meant);
        }
    }

    private static boolean isKind(String answer) {
        return Stream.of(org.mensura.api.ErrorKind.values())
                .anyMatch(kind -> kind.id().equals(answer));
    }

    boolean isRefused() {
        return isKind(answer);
    }

    /** Reads the table, and crosses each type's numbers with its units. */
    static List<Sample> all() throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of("src/test/resources/texts.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" *\\| *"))
                .toList();
        List<Sample> samples = new ArrayList<>();
        for (String type : Door.all().keySet()) {
            parts(rows, type, "text")
                    .forEach(text -> samples.add(new Sample(type, text.written, null, null, text.meant)));
            List<Part> numbers = parts(rows, type, "number");
            List<Part> units = parts(rows, type, "unit");
            for (Part number : numbers) {
                for (Part unit : units) {
                    // A good number with every unit, and every number with a symbol and with a second spelling.
                    if (numbers.indexOf(number) == 0 || units.indexOf(unit) < 2) {
                        String answer = number.isRefused()
                                ? number.meant
                                : unit.isRefused() ? unit.meant : number.meant + " " + unit.meant;
                        samples.add(new Sample(
                                type, number.written + " " + unit.written, number.written, unit.written, answer));
                    }
                }
            }
        }
        return samples;
    }

    private static List<Part> parts(List<String[]> rows, String type, String role) {
        return rows.stream()
                .filter(row -> row[1].equals(role)
                        && (List.of(row[0].split(" ")).contains(type)
                                || (row[0].equals("doubles") && !MEASURES.contains(type))
                                || row[0].equals("all")))
                .map(row -> new Part(row[2], row[3]))
                .toList();
    }

    static final List<String> MEASURES = List.of("decimalMoney", "decimalPower", "fraction", "whole", "uncertain");
}
