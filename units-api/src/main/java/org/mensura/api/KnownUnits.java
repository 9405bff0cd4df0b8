package org.mensura.api;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mensura.api.internal.Bundles;

/** The units of the systems that are present, so that a deserialized one is itself again, with its source and definition. */
final class KnownUnits {
    private static final int MAX_FAILURES = 100;
    private static final boolean IN_BUNDLE = Bundles.isBundle(UnitSystem.class.getClassLoader());

    private record Found(List<@Nullable ClassLoader> loaders, Map<Unit<?>, Unit<?>> units) {}

    // In OSGi, bundles come and go. The same loaders give the same answer, so a race is harmless.
    private static volatile @Nullable Found found;

    private KnownUnits() {}

    private static Map<Unit<?>, Unit<?>> units() {
        Found known = found;
        if (known != null && !IN_BUNDLE) {
            return known.units;
        }
        List<@Nullable ClassLoader> loaders = Bundles.around(UnitSystem.class.getClassLoader());
        if (known == null || !known.loaders.equals(loaders)) {
            Map<String, List<Unit<?>>> byId = new TreeMap<>();
            loaders.forEach(loader -> add(loader, byId));
            Map<Unit<?>, Unit<?>> units = new HashMap<>();
            byId.values().forEach(own -> own.forEach(unit -> units.putIfAbsent(unit, unit)));
            known = new Found(loaders, units);
            found = known;
        }
        return known.units;
    }

    private static void add(@Nullable ClassLoader loader, Map<String, List<Unit<?>>> byId) {
        Iterator<UnitSystem> systems =
                ServiceLoader.load(UnitSystem.class, loader).iterator();
        for (int failures = 0; failures < MAX_FAILURES; ) {
            try {
                if (!systems.hasNext()) {
                    break;
                }
                UnitSystem system = systems.next();
                byId.put(system.id(), List.copyOf(system.units()));
            } catch (java.util.ServiceConfigurationError | LinkageError | RuntimeException broken) {
                // A stream describes its units whole, so it needs no system. Loading a registry reports this one.
                failures++;
            }
        }
    }

    static Unit<?> resolve(Unit<?> read) {
        Unit<?> known = units().get(read);
        // The stream may go on to give the unit a prefix that only its own policy permits.
        return known != null && known.prefixPolicy() == read.prefixPolicy() ? known : read;
    }

    static @Nullable Unit<?> findFunction(String name, Unit<?> base) {
        return units().keySet().stream()
                .filter(unit -> unit instanceof PointScale<?> scale
                        && scale.slope() == 0
                        && scale.name().equals(name)
                        && scale.base().equals(base))
                .findFirst()
                .orElse(null);
    }
}
