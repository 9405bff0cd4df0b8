package org.mensura.parser.internal.tree;

import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.parser.internal.scan.Characters;

/** The words that the grammar keeps for itself. */
public final class Keywords {
    /** The functions whose names are reserved. */
    public static final Set<String> FUNCTIONS =
            Set.of("sqrt", "cbrt", "abs", "sin", "cos", "tan", "asin", "acos", "atan", "ln", "log10", "exp");

    /** The functions whose names a unit or a variable may have too. */
    public static final Set<String> LIST_FUNCTIONS = Set.of("min", "max", "round", "floor", "ceil", "mod");

    /** The functions that round, each with its mode. */
    public static final Map<String, RoundingMode> ROUNDINGS =
            Map.of("round", RoundingMode.HALF_UP, "floor", RoundingMode.FLOOR, "ceil", RoundingMode.CEILING);

    private static final Set<String> RESERVED = Set.of(
            "to", "per", "pi", "π", "square", "sq", "cubic", "cu", "squared", "cubed", "base", "nan", "infinity");
    private static final int LONGEST_NAME = 64;

    private Keywords() {}

    public static boolean isReserved(String word) {
        return RESERVED.contains(word.toLowerCase(Locale.ROOT)) || FUNCTIONS.contains(word);
    }

    public static boolean isPi(String word) {
        return word.equals("pi") || word.equals("π");
    }

    /** Returns 2 for "square" or "sq", 3 for "cubic" or "cu", and otherwise 1. */
    public static int powerBefore(String word) {
        if (word.equalsIgnoreCase("square") || word.equalsIgnoreCase("sq")) {
            return 2;
        }
        return word.equalsIgnoreCase("cubic") || word.equalsIgnoreCase("cu") ? 3 : 1;
    }

    /** Returns 2 for "squared", 3 for "cubed", and otherwise 1. */
    public static int powerAfter(String word) {
        return word.equalsIgnoreCase("squared") ? 2 : word.equalsIgnoreCase("cubed") ? 3 : 1;
    }

    /** Returns the power of ten that a word such as "million" stands for, or 0. */
    public static int powerOfTen(String word) {
        return switch (word.length() < 7 ? "" : word.toLowerCase(Locale.ROOT)) {
            case "hundred" -> 2;
            case "thousand" -> 3;
            case "million" -> 6;
            case "billion" -> 9;
            case "trillion" -> 12;
            default -> 0;
        };
    }

    /** Refuses a name that a user could define but the grammar would never read. */
    public static void requireUsableName(String name) {
        boolean oneWord = !name.isEmpty() && name.length() <= LONGEST_NAME && Characters.isLetter(name.charAt(0));
        for (int i = 0; i < name.length(); i++) {
            oneWord &= Characters.isLetter(name.charAt(i)) || Characters.isDigit(name.charAt(i));
        }
        if (!oneWord) {
            throw new UnitException(ErrorKind.SYNTAX, "'" + name + "' cannot be a name")
                    .withHint("use one word of at most " + LONGEST_NAME + " letters, digits and underscores");
        }
        if (isReserved(name)) {
            throw new UnitException(ErrorKind.SYNTAX, "'" + name + "' is a reserved word");
        }
    }
}
