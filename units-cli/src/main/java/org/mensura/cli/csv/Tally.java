package org.mensura.cli.csv;

import java.util.ArrayList;
import java.util.List;

/** Counts what became of a column's cells, and keeps the first few problems. */
final class Tally {
    private static final int PROBLEMS_SHOWN = 5;
    private static final int LONGEST_PROBLEM = 300;

    private final List<String> problems = new ArrayList<>();
    private long converted;
    private long noted;
    private long empty;
    private long refused;

    void add(Converted cell, long line) {
        String problem = cell.problem();
        if (problem == null) {
            empty += cell.value().isEmpty() ? 1 : 0;
            converted += cell.value().isEmpty() ? 0 : 1;
            noted += cell.note().isEmpty() ? 0 : 1;
        } else if (++refused <= PROBLEMS_SHOWN) {
            String shown = problem.length() > LONGEST_PROBLEM ? problem.substring(0, LONGEST_PROBLEM) + "..." : problem;
            problems.add("  line " + line + ": " + shown.replaceAll("\\p{Cc}", " "));
        }
    }

    boolean hasRefusals() {
        return refused > 0;
    }

    List<String> report(String heading, boolean hasNotes) {
        List<String> lines = new ArrayList<>();
        lines.add(heading + ": " + converted + " converted, " + empty + " empty, " + refused + " refused");
        lines.addAll(problems);
        if (refused > problems.size()) {
            lines.add("  and " + (refused - problems.size()) + " more" + (hasNotes ? "" : ", which --notes shows"));
        }
        if (noted > 0 && !hasNotes) {
            lines.add("  " + noted + " with a remark or a hedge, which --notes shows");
        }
        return lines;
    }
}
