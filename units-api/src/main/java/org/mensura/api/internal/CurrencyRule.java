package org.mensura.api.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The one rule about currencies. Each is a base dimension of its own, so no two convert. A type such as {@code Money} is
 * declared in dollars, and holds any one currency in their place.
 *
 * <p>A dimension is given here by its exponents, keyed by the names of its bases.
 */
public final class CurrencyRule {
    public static final String DOLLAR = "currency";
    /** Follows the words for what cannot be done with two currencies. */
    public static final String REASON = ": the currencies differ";

    public static final String HINT = "give a rate as an equivalence";

    private static final String OTHER = "currency ";

    private CurrencyRule() {}

    /** Returns the name of the base dimension of a currency other than the dollar. */
    public static String baseOf(String code) {
        return OTHER.concat(code);
    }

    public static boolean hasCurrency(Map<String, ?> exponents) {
        return exponents.containsKey(DOLLAR) || !othersIn(exponents).isEmpty();
    }

    /** Returns the bases that are currencies other than the dollar. */
    public static List<String> othersIn(Map<String, ?> exponents) {
        List<String> others = new ArrayList<>(0);
        for (String base : exponents.keySet()) {
            if (base.startsWith(OTHER)) {
                others.add(base);
            }
        }
        return others;
    }

    /** Returns the exponents with their one currency renamed to the dollar. With none, or several, they stay the same. */
    public static <E> Map<String, E> inDollars(Map<String, E> exponents) {
        List<String> others = othersIn(exponents);
        if (others.size() != 1 || exponents.containsKey(DOLLAR)) {
            return exponents;
        }
        Map<String, E> renamed = new HashMap<>(exponents);
        renamed.put(DOLLAR, renamed.remove(others.get(0)));
        return renamed;
    }
}
