package org.mensura.core;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mensura.api.FieldWord;
import org.mensura.api.Prefix;
import org.mensura.api.Unit;
import org.mensura.api.UnitSystem;
import org.mensura.api.Usage;
import org.mensura.core.internal.lookup.LazyUnits;
import org.mensura.core.internal.platform.Portable;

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

    // Few programs need the common units or the words of fields, and they are many.
    private @Nullable UnitSystem unaskedForCommon;
    private Map<String, List<Unit<?>>> commonUnits = Map.of();
    private List<FieldWord> fieldWords = List.of();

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
                copy.unaskedForCommon = system;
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
    public synchronized Map<String, List<Unit<?>>> commonUnits() {
        askForCommon();
        return commonUnits;
    }

    @Override
    public synchronized List<FieldWord> fieldWords() {
        askForCommon();
        return fieldWords;
    }

    private synchronized void askForCommon() {
        UnitSystem system = unaskedForCommon;
        if (system != null) {
            try {
                keepCommonUnits(system, unit -> true);
            } catch (RuntimeException | LinkageError failure) {
                throw failed(system, failure);
            }
            unaskedForCommon = null;
        }
    }

    private synchronized void keepCommonUnits(UnitSystem system, Predicate<Unit<?>> keep) {
        Map<String, List<Unit<?>>> kept = new HashMap<>();
        system.commonUnits()
                .forEach((type, units) ->
                        kept.put(type, List.copyOf(units).stream().filter(keep).collect(Portable.toList())));
        commonUnits = Map.copyOf(kept);
        fieldWords = List.copyOf(system.fieldWords().stream()
                .filter(word -> keep.test(word.unit()))
                .collect(Portable.toList()));
    }

    /** Returns a copy of a system with only some of its units, and what it says of those. Every prefix stays. */
    static LoadedSystem filtered(UnitSystem system, Predicate<Unit<?>> keep) {
        Predicate<Unit<?>> madeOfKept = unit ->
                unit.factors().keySet().stream().map(Unit::withoutPrefix).allMatch(keep);
        LoadedSystem copy = new LoadedSystem(
                system.id(),
                system.name(),
                system.units().stream().filter(keep).collect(Portable.toList()),
                system.prefixes(),
                system.displayUnits().stream().filter(keep).collect(Portable.toList()),
                system.usages().stream()
                        .filter(usage -> madeOfKept.test(usage.unit()))
                        .collect(Portable.toList()));
        copy.keepCommonUnits(system, madeOfKept);
        return copy;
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
