package org.mensura.core;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Prefix;
import org.mensura.api.Unit;
import org.mensura.api.UnitSystem;
import org.mensura.api.Usage;
import org.mensura.core.internal.lookup.LazyUnits;

/** A checked, immutable copy of what a system says, so that a registry asks foreign code each question once. */
final class LoadedSystem implements UnitSystem {
    private final String id;
    private final String name;
    private final List<Unit<?>> units;
    private final List<Prefix> prefixes;
    private @Nullable List<Unit<?>> displayUnits;

    // Only loose text needs the usages, so they are not asked for at start-up.
    private @Nullable UnitSystem unasked;
    private List<Usage> usages;

    LoadedSystem(
            String id,
            String name,
            List<Unit<?>> units,
            List<Prefix> prefixes,
            @Nullable List<Unit<?>> displayUnits,
            List<Usage> usages) {
        this.id = id;
        this.name = name;
        this.units = units;
        this.prefixes = prefixes;
        this.displayUnits = displayUnits;
        this.usages = usages;
    }

    static LoadedSystem of(UnitSystem system) {
        if (system instanceof LoadedSystem loaded) {
            return loaded;
        }
        try {
            List<Unit<?>> units = system.units();
            boolean lazy = units instanceof LazyUnits;
            LoadedSystem copy = new LoadedSystem(
                    requireNonNull(system.id(), "id"),
                    requireNonNull(system.name(), "name"),
                    lazy ? units : List.copyOf(units),
                    List.copyOf(system.prefixes()),
                    lazy ? null : List.copyOf(system.displayUnits()),
                    List.of());
            for (Unit<?> unit : lazy ? List.<Unit<?>>of() : copy.units) {
                if (!unit.isNamed()) {
                    throw new IllegalArgumentException("the unit " + unit + " has no name");
                }
            }
            synchronized (copy) {
                copy.unasked = system;
            }
            return copy;
        } catch (RuntimeException | LinkageError failure) {
            throw failed(system, failure);
        }
    }

    private static DiscoveryException failed(UnitSystem system, Throwable failure) {
        return new DiscoveryException(
                "the unit system " + system.getClass().getName() + " failed: "
                        + (failure.getCause() == null ? failure : failure.getCause()),
                failure);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Unit<?>> units() {
        return units;
    }

    @Override
    public List<Prefix> prefixes() {
        return prefixes;
    }

    @Override
    public synchronized List<Unit<?>> displayUnits() {
        keepDisplayUnits();
        return requireNonNull(displayUnits);
    }

    private void keepDisplayUnits() {
        if (displayUnits == null) {
            displayUnits = List.copyOf(requireNonNull(unasked).displayUnits());
        }
    }

    @Override
    public synchronized List<Usage> usages() {
        UnitSystem system = unasked;
        if (system != null) {
            try {
                usages = List.copyOf(system.usages());
                keepDisplayUnits();
            } catch (RuntimeException | LinkageError failure) {
                throw failed(system, failure);
            }
            unasked = null;
        }
        return usages;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof LoadedSystem other
                && id.equals(other.id)
                && name.equals(other.name)
                && units.equals(other.units)
                && prefixes.equals(other.prefixes)
                && displayUnits().equals(other.displayUnits());
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
