package org.mensura.cli.csv;

/** What the numbers of a column have shown of its decimal sign. {@code 2,5} and {@code 1.234.567} show a comma. */
final class DecimalSign {
    /** What a number shows if its one separator could be either: 1,500 and 1.500. */
    private static final char EITHER = '?';

    private static final char NOTHING = 0;

    // The first line that showed each sign, or -1.
    private long pointLine = -1;
    private long commaLine = -1;

    /** Whether a cell shows a sign that none has shown before. */
    boolean isNews(String cell) {
        // Most cells have the column's own sign once, and so can show nothing new.
        char own = sign();
        if (!isUnknown() && cell.indexOf(own == '.' ? ',' : '.') < 0 && cell.indexOf(own, cell.indexOf(own) + 1) < 0) {
            return false;
        }
        char shown = shownBy(cell);
        return (shown == '.' && pointLine < 0) || (shown == ',' && commaLine < 0);
    }

    void observe(String cell, long line) {
        char shown = shownBy(cell);
        pointLine = (shown == '.' && pointLine < 0) ? line : pointLine;
        commaLine = (shown == ',' && commaLine < 0) ? line : commaLine;
    }

    boolean isUnknown() {
        return pointLine < 0 && commaLine < 0;
    }

    boolean isMixed() {
        return pointLine >= 0 && commaLine >= 0;
    }

    /** Returns the sign that was shown first. */
    char sign() {
        return commaLine >= 0 && (pointLine < 0 || commaLine < pointLine) ? ',' : '.';
    }

    String mixture() {
        return "line " + pointLine + " shows a decimal point and line " + commaLine + " a decimal comma";
    }

    /** Whether a cell's only numbers with a separator are like 1,500 and 1.500. */
    static boolean isEither(String cell) {
        for (int mark = 1; mark + 3 < cell.length(); mark++) {
            if (isMark(cell, mark) && isDigit(cell, mark + 3)) {
                return shownBy(cell) == EITHER;
            }
        }
        return false;
    }

    /** Returns a point, a comma, {@link #EITHER} or NUL. A number that tells wins over one that does not. */
    private static char shownBy(String cell) {
        char shown = NOTHING;
        for (int index = 0; index < cell.length(); ) {
            int end = endOfNumber(cell, index);
            char next = end > index ? shownBy(cell, index, end) : NOTHING;
            if (next != NOTHING && next != EITHER) {
                return next;
            }
            shown = next == EITHER ? EITHER : shown;
            index = Math.max(end, index + 1);
        }
        return shown;
    }

    private static int endOfNumber(String cell, int start) {
        int end = start;
        while (isDigit(cell, end) || (end > start && isMark(cell, end) && isDigit(cell, end + 1))) {
            end++;
        }
        return end;
    }

    private static char shownBy(String cell, int start, int end) {
        int first = start;
        while (first < end && isDigit(cell, first)) {
            first++;
        }
        if (first == end) {
            return NOTHING;
        }
        int last = end - 1;
        while (isDigit(cell, last)) {
            last--;
        }
        char mark = cell.charAt(last);
        boolean threeDigits = end - last == 4;
        if (first == last) {
            return threeDigits && first - start <= 3 && cell.charAt(start) != '0' ? EITHER : mark;
        }
        // A date such as 1.2.2024 and a list such as 1,2,3 show nothing.
        boolean grouped = cell.charAt(first) == mark ? threeDigits : !isDigit(cell, last - 4);
        return !grouped ? NOTHING : cell.charAt(first) != mark ? mark : mark == '.' ? ',' : '.';
    }

    private static boolean isDigit(String cell, int index) {
        return index >= 0 && index < cell.length() && cell.charAt(index) >= '0' && cell.charAt(index) <= '9';
    }

    private static boolean isMark(String cell, int index) {
        return index < cell.length() && (cell.charAt(index) == '.' || cell.charAt(index) == ',');
    }
}
