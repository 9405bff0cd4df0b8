package org.mensura.core.internal.lookup;

import java.util.Comparator;
import java.util.Locale;

/** Orders spellings as their lower cases are ordered. A map in this order need not keep a second copy of each. */
public enum ByLowerCase implements Comparator<String> {
    INSTANCE;

    @Override
    public int compare(String left, String right) {
        for (int i = 0; i < Math.min(left.length(), right.length()); i++) {
            // Beyond ASCII, a letter's lower case can depend on its neighbours.
            if ((left.charAt(i) | right.charAt(i)) >= 128) {
                return left.toLowerCase(Locale.ROOT).compareTo(right.toLowerCase(Locale.ROOT));
            }
            int order = Character.toLowerCase(left.charAt(i)) - Character.toLowerCase(right.charAt(i));
            if (order != 0) {
                return order;
            }
        }
        return left.length() - right.length();
    }
}
