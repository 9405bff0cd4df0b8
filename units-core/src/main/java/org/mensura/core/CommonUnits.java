package org.mensura.core;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mensura.api.Unit;
import org.mensura.api.UnitSystem;
import org.mensura.core.internal.platform.Portable;

/** Joins what the systems list as the common units of a type. */
final class CommonUnits {
    private CommonUnits() {}

    /** Returns those of the type, or else of its nearest ancestor that has any; or none. */
    static <T> List<Unit<T>> of(QuantitySpec<T> spec, List<UnitSystem> systems) {
        for (Optional<QuantitySpec<?>> type = Optional.of(spec);
                type.isPresent();
                type = type.get().parent()) {
            String name = type.get().name();
            // Two vendors may give one name to different types, so a unit that does not fit is no error.
            List<Unit<T>> units = systems.stream()
                    .flatMap(system -> system.commonUnits().getOrDefault(name, List.of()).stream())
                    .filter(spec::holds)
                    .map(spec::unit)
                    .distinct()
                    .sorted(Comparator.comparingDouble(unit -> unit.scale().toDouble()))
                    .collect(Portable.toList());
            if (!units.isEmpty()) {
                return units;
            }
        }
        return List.of();
    }
}
