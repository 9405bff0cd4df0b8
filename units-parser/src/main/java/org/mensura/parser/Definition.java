package org.mensura.parser;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;

/** One line of a definitions file, split at its equals sign. */
record Definition(int line, String text, Words.Mode mode, List<String> names, int body) {
    /** Returns null for a blank line or a comment. */
    static @Nullable Definition read(int line, String typed) {
        String text = (typed.indexOf('#') < 0 ? typed : typed.substring(0, typed.indexOf('#'))).stripTrailing();
        Cursor cursor = new Cursor(text, false);
        if (cursor.isAtEnd()) {
            return null;
        }
        int equals = cursor.text.indexOf('=');
        if (equals < 0) {
            throw cursor.error(ErrorKind.SYNTAX, "a definition needs an '='", 0, text.length())
                    .withHint("write one like: klik, kliks = 1 km");
        }
        Words.Mode mode = takeKeyword(cursor, "prefix")
                ? Words.Mode.PREFIXES
                : takeKeyword(cursor, "dimension") ? Words.Mode.DIMENSIONS : Words.Mode.UNITS;
        List<String> names = new ArrayList<>();
        try {
            for (String name : cursor.text.substring(cursor.position, equals).split(",", -1)) {
                Words.requireUsableName(name.strip());
                names.add(name.strip());
            }
        } catch (UnitException refusal) {
            throw cursor.placed(refusal, cursor.position, equals);
        }
        return new Definition(line, text, mode, List.copyOf(new LinkedHashSet<>(names)), equals + 1);
    }

    private static boolean takeKeyword(Cursor cursor, String keyword) {
        int start = cursor.afterSpaces(0);
        boolean taken = cursor.hasWord(start, keyword)
                && Characters.isLetter(cursor.at(cursor.afterSpaces(start + keyword.length())));
        cursor.position = taken ? start + keyword.length() : start;
        return taken;
    }

    String name() {
        return names.get(0);
    }

    boolean isBase() {
        return mode == Words.Mode.UNITS
                && Characters.normalised(text.substring(body), false).strip().equalsIgnoreCase("base");
    }
}
