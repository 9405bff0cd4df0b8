package com.example.orchard;

import java.util.List;
import java.util.Map;
import org.mensura.api.Dimension;
import org.mensura.api.ExactNumber;
import org.mensura.api.Prefix;
import org.mensura.api.PrefixPolicy;
import org.mensura.api.Unit;
import org.mensura.api.UnitSystem;

/** The units of a fruit farm. */
public final class Orchard implements UnitSystem {
    public static final Dimension FRUIT = Dimension.base("fruit");
    public static final Prefix MYRIA = Prefix.decimal("myria", "my", 4);

    public static final Unit<?> APPLE =
            Unit.define("apple", FRUIT, ExactNumber.ONE).buildPrefixable(PrefixPolicy.MULTIPLES);
    public static final Unit<?> CARTON =
            APPLE.times(48).named("carton").symbol("ctn").build();
    // Sizes are given in reference units, here metres, so no other system is needed.
    public static final Unit<?> TREE_ROW =
            Unit.define("tree row", Dimension.LENGTH, ExactNumber.of("4.5")).build();

    /** For the service loader. */
    public Orchard() {}

    @Override
    public String id() {
        return "orchard";
    }

    @Override
    public List<Unit<?>> units() {
        return List.of(APPLE, CARTON, TREE_ROW);
    }

    @Override
    public List<Prefix> prefixes() {
        return List.of(MYRIA);
    }

    @Override
    public Map<String, List<Unit<?>>> commonUnits() {
        return Map.of("crop", List.of(APPLE, CARTON), "yield", List.of(CARTON.per(TREE_ROW)));
    }
}
