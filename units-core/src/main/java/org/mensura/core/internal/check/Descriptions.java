package org.mensura.core.internal.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.reference.QuantityNames;

/** Names dimensions in words, for error messages. */
public final class Descriptions {
    private static final Map<Dimension, String> NAMES = new LinkedHashMap<>();
    private static final Map<String, Dimension> DIMENSIONS = new HashMap<>();

    private static final Set<String> UNCOUNTABLE = Set.of(
            "information",
            "work",
            "heat",
            "drag",
            "friction",
            "traction",
            "damping",
            "data",
            "action",
            "magnetization");

    static {
        for (Map.Entry<String, Unit<?>> type : QuantityNames.referenceUnits().entrySet()) {
            String name = String.join(" ", type.getKey().split("(?=[A-Z])")).toLowerCase(Locale.ROOT);
            Dimension dimension = type.getValue().dimension();
            NAMES.putIfAbsent(dimension, name);
            DIMENSIONS.put(name.replace(' ', '_'), dimension);
        }
        NAMES.put(Dimension.NONE, "plain number");
        NAMES.put(Dimension.TEMPERATURE, "temperature");
        NAMES.put(Dimension.MASS.dividedBy(Dimension.TIME), "mass flow");

        for (Dimension base : List.of(Dimension.CURRENT, Dimension.AMOUNT, Dimension.CURRENCY)) {
            DIMENSIONS.put(base.toString(), base);
        }
    }

    private Descriptions() {}

    /** Returns the dimension of a quantity named like {@code mass_flow}. */
    public static @Nullable Dimension dimensionNamed(String name) {
        return DIMENSIONS.get(name);
    }

    /** Returns a phrase such as "a speed (length / time)". */
    public static String of(Unit<?> unit) {
        return phrase(unit.dimension(), unit.kind().orElse(NAMES.get(Denomination.inDollars(unit.dimension()))));
    }

    public static String phrase(Dimension dimension, @Nullable String name) {
        if (name == null) {
            return "a quantity of " + dimension;
        }
        boolean plain = dimension.exponents().values().stream().allMatch(Rational.ONE::equals)
                && dimension.exponents().size() <= 1;
        return oneOf(name) + (plain ? "" : " (" + dimension + ")");
    }

    /** Returns one of a type in words: "an area", "an amount of work", and for a plural "a number of pixels". */
    private static String oneOf(String name) {
        if (name.equals("money")) {
            return "a sum of money";
        }
        if (UNCOUNTABLE.contains(name)) {
            return "an amount of " + name;
        }
        return name.matches("[a-z ]*[^siua]s") && !name.contains(" of ") ? "a number of " + name : withArticle(name);
    }

    /** Puts "a" or "an" before a name, by its sound. */
    public static String withArticle(String name) {
        return (name.matches("(?is)(?!uni|us[ea]|eu|one)([aeiou]|hour).*") ? "an " : "a ") + name;
    }

    /** Says what would make a refused conversion work. */
    static @Nullable String hint(Unit<?> from, Unit<?> to) {
        List<String> equivalences = EquivalenceRule.namesLinking(from, to);
        if (!equivalences.isEmpty()) {
            return "the equivalence '" + String.join("' or '", equivalences) + "' would allow this";
        }
        if (from.dimension().equals(Dimension.NONE)) {
            return "give the number a unit";
        }
        Dimension missing = to.dimension().dividedBy(from.dimension());
        // The table lists the better known of two reciprocals first: speed before pace.
        for (Map.Entry<Dimension, String> named : NAMES.entrySet()) {
            if (named.getKey().equals(missing) || named.getKey().times(missing).equals(Dimension.NONE)) {
                return (named.getKey().equals(missing) ? "multiply by " : "divide by ") + oneOf(named.getValue());
            }
        }
        return null;
    }

    /** Whether a dimension is that of some typed quantity. */
    public static boolean hasName(Dimension dimension) {
        return NAMES.containsKey(Denomination.inDollars(dimension));
    }
}
