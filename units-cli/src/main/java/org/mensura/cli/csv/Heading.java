package org.mensura.cli.csv;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A cell of the header, such as {@code Weight (lb)}. Which of its brackets holds a unit depends on the target. */
record Heading(String text) {
    // One level within, for "c (J/(kg K))".
    private static final Pattern BRACKETS =
            Pattern.compile("\\(((?:[^()]|\\([^()]*+\\))*+)\\)|\\[([^\\[\\]]*+)]|[（［【]([^）］】]*+)[）］】]");
    private static final int LONGEST = 500;

    /** What a bracket holds, and the heading without it. */
    record Bracket(String inside, String rest) {}

    List<Bracket> brackets() {
        return text.length() > LONGEST
                ? List.of()
                : BRACKETS.matcher(text).results().map(this::bracket).toList();
    }

    private Bracket bracket(MatchResult found) {
        String rest = text.substring(0, found.start()).stripTrailing() + text.substring(found.end());
        return new Bracket(text.substring(found.start() + 1, found.end() - 1).strip(), rest.strip());
    }

    /** Whether a name is the whole heading, in any letter case and with any spacing. */
    boolean is(String name) {
        return folded(text).equals(folded(name));
    }

    /** Whether a name is the heading, or the heading without one of its brackets. */
    boolean mayBe(String name) {
        return is(name) || brackets().stream().anyMatch(bracket -> new Heading(bracket.rest()).is(name));
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("[\\s\\p{Cf}]", "")
                .replace('[', '(')
                .replace(']', ')')
                .toLowerCase(Locale.ROOT);
    }
}
