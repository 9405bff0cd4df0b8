package org.mensura.core.internal.lookup;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Prefix;
import org.mensura.api.UnitException;

/** Says what an unknown spelling may have meant. */
public final class Suggestions {
    private static final int LONGEST_WORD = 40;

    private Suggestions() {}

    public static UnitException unknown(String spelling, SpellingIndex index) {
        UnitException refusal = new UnitException(
                ErrorKind.UNKNOWN_UNIT,
                "unknown unit '"
                        + (spelling.length() > LONGEST_WORD ? spelling.substring(0, LONGEST_WORD) + "..." : spelling)
                        + "'");
        String hint = spelling.length() > LONGEST_WORD ? null : hint(spelling, index);
        return hint == null ? refusal : refusal.withHint(hint);
    }

    private static @Nullable String hint(String spelling, SpellingIndex index) {
        Prefix alone = index.findPrefix(spelling, true);
        if (alone != null) {
            return "this is the prefix " + alone.name() + ", which needs a unit after it";
        }
        String best = nearest("", spelling, index);
        for (int cut = 1; cut < spelling.length() - 1; cut++) {
            String prefix = spelling.substring(0, cut);
            if (cut > 2 && index.prefixSpellings().contains(prefix)) {
                if (index.hasSpelling(spelling.substring(cut))) {
                    return "'" + spelling.substring(cut) + "' does not take the prefix " + prefix;
                }
                String prefixed = nearest(prefix, spelling.substring(cut), index);
                best = prefixed == null ? best : prefixed;
            }
        }
        for (int cut = 1; cut < spelling.length() && best == null; cut++) {
            if (index.prefixSpellings().contains(spelling.substring(0, cut))
                    && index.hasSpelling(spelling.substring(cut))) {
                return "'" + spelling.substring(cut) + "' does not take the prefix " + spelling.substring(0, cut);
            }
        }
        return best == null ? null : "did you mean '" + best + "'?";
    }

    private static @Nullable String nearest(String prefix, String word, SpellingIndex index) {
        String best = null;
        int allowed = word.length() < 3 ? 0 : word.length() < 7 ? 1 : 2;
        for (String candidate : index.spellings()) {
            if (Math.abs(candidate.length() - word.length()) <= allowed
                    && candidate.regionMatches(true, 0, word, 0, 1)) {
                int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                boolean better =
                        distance < allowed || (distance == allowed && (best == null || candidate.compareTo(best) < 0));
                if (better
                        && (prefix.isEmpty()
                                || !index.declared(prefix + candidate).isEmpty())) {
                    best = candidate;
                    allowed = distance;
                }
            }
        }
        return best == null ? null : prefix + best;
    }

    /** Counts insertions, deletions, substitutions and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                cost[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                Math.min(cost[i - 1][j], cost[i][j - 1]) + 1,
                                cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
