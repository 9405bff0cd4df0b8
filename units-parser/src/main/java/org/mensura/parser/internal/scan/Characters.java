package org.mensura.parser.internal.scan;

/** Sorts characters, and maps look-alikes one for one so that positions stay true. */
public final class Characters {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String SIGNS_TYPED = "−–‐‑’‘′´”“″⋅∙•∗✕∕⁄\t\n\r";
    private static final String SIGNS_MEANT = "----''''\"\"\"···*×//   ";
    private static final String LETTERS_TYPED = "\u03BC\u2126\u212B\u212Aº˚\u2206⊙";
    private static final String LETTERS_MEANT = "\u00B5\u03A9\u00C5K°°\u0394☉";

    private Characters() {}

    public static String normalised(String text, boolean strict) {
        char[] changed = null;
        for (int i = 0; i < text.length(); i++) {
            char typed = text.charAt(i);
            char meant = typed >= ' ' && typed < 127 ? typed : meant(typed, strict);
            if (meant != typed) {
                changed = changed == null ? text.toCharArray() : changed;
                changed[i] = meant;
            }
        }
        return changed == null ? text : new String(changed);
    }

    private static char meant(char typed, boolean strict) {
        if (SIGNS_TYPED.indexOf(typed) >= 0) {
            return SIGNS_MEANT.charAt(SIGNS_TYPED.indexOf(typed));
        }
        if (Character.getType(typed) == Character.SPACE_SEPARATOR) {
            return ' ';
        }
        if (strict) {
            return typed;
        }
        if (LETTERS_TYPED.indexOf(typed) >= 0) {
            return LETTERS_MEANT.charAt(LETTERS_TYPED.indexOf(typed));
        }
        boolean fullWidth = typed > '\uFF00' && typed <= '\uFF5E';
        return fullWidth ? (char) (typed - '\uFF00' + ' ') : typed;
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Returns superscript digits and signs as plain ones. */
    public static String lowered(String raised) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < raised.length(); i++) {
            char c = raised.charAt(i);
            plain.append(c == '⁻' ? '-' : c == '⁺' ? '+' : (char) ('0' + SUPERSCRIPTS.indexOf(c)));
        }
        return plain.toString();
    }

    /** Returns a spelling such as cmH₂O with its subscript digits as plain ones. */
    public static String withoutSubscripts(String spelling) {
        char[] plain = spelling.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            plain[i] = plain[i] >= '₀' && plain[i] <= '₉' ? (char) (plain[i] - '₀' + '0') : plain[i];
        }
        return new String(plain);
    }

    static boolean isSuperscript(char c) {
        return c > 127 && (c == '⁻' || c == '⁺' || SUPERSCRIPTS.indexOf(c) >= 0);
    }

    static boolean isVulgarFraction(char c) {
        return (c >= '¼' && c <= '¾') || (c >= '⅐' && c <= '⅞');
    }

    /** Whether a character can be part of a unit's spelling. */
    public static boolean isLetter(char c) {
        if (c < 128) {
            return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '%' || c == '$';
        }
        int type = Character.getType(c);
        return Character.isLetter(c)
                || c == '‰'
                || c == '‱'
                || (c >= '₀' && c <= '₉')
                || type == Character.CURRENCY_SYMBOL
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.SURROGATE
                || (type == Character.OTHER_SYMBOL && c != '\uFFFD');
    }
}
