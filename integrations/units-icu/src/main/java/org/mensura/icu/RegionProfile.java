package org.mensura.icu;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mensura.api.Unit;
import org.mensura.core.Quantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.UnitProfile;
import org.mensura.core.UnitRegistry;
import org.mensura.core.quantity.Distance;
import org.mensura.core.quantity.Speed;
import org.mensura.core.quantity.Temperature;

/** Makes a profile from the units that CLDR says a region prefers. */
final class RegionProfile {
    private static final int WIDEST_POWER = 9;

    private RegionProfile() {}

    /** Takes the id of the region's system, which is empty for a metric one. */
    static UnitProfile of(UnitRegistry registry, String system, Preferences preferences) {
        boolean present =
                registry.systems().stream().anyMatch(known -> known.id().equals(system));
        UnitProfile profile = registry.profile(present && system.equals("uscustomary") ? system : "si");
        if (!present && !system.isEmpty()) {
            return profile;
        }
        profile = with(profile, Temperature.SPEC, "weather", preferences);
        profile = with(profile, Speed.SPEC, "default", preferences);
        profile = with(profile, Distance.SPEC, "road", preferences);
        return profile;
    }

    /** Adds the units that ICU chooses for values of every size. */
    private static UnitProfile with(UnitProfile profile, QuantitySpec<?> type, String usage, Preferences preferences) {
        Set<Unit<?>> units = new LinkedHashSet<>();
        for (int power = -WIDEST_POWER; power <= WIDEST_POWER; power++) {
            Quantity sample = Quantity.of(Math.pow(10, power), type.referenceUnit());
            units.add(preferences.choose(sample, usage).units().get(0));
        }
        return profile.with(type, List.copyOf(units));
    }
}
