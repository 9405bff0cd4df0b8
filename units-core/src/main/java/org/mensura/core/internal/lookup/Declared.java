package org.mensura.core.internal.lookup;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;
import org.mensura.api.UnitSystem;

/**
 * Every system's declared spellings. A system is indexed when a spelling may be its own, and all are once the whole is
 * asked for. Only the one thread that is building an index changes that whole.
 */
final class Declared {
    enum SpellingRole {
        SYMBOL,
        ALIAS,
        NAME
    }

    /** The key is the spelling as it was declared, with no prefix. */
    record Entry(
            String key,
            Unit<?> unit,
            String system,
            SpellingRole role,
            @Nullable Entry next) {
        Entry before(@Nullable Entry other) {
            return new Entry(key, unit, system, role, other);
        }
    }

    // Its final field publishes the map, so threads may race to make one.
    private record Part(Map<String, Entry> entries) {}

    private final List<UnitSystem> systems;
    private final @Nullable Part[] parts;
    private volatile @Nullable Map<String, Entry> whole;

    Declared(List<UnitSystem> systems) {
        this.systems = systems;
        this.parts = new Part[systems.size()];
    }

    /** Returns the entries of a key, the same whichever systems have been indexed so far. */
    @Nullable
    Entry get(String key) {
        Map<String, Entry> known = whole;
        if (known != null) {
            return known.get(key);
        }
        Entry found = null;
        for (int i = 0; i < systems.size(); i++) {
            if (parts[i] != null || !(systems.get(i).units() instanceof LazyUnits lazy) || lazy.mayDeclare(key)) {
                found = joined(of(i).get(key), found);
            }
        }
        return found;
    }

    static @Nullable Entry joined(@Nullable Entry first, @Nullable Entry rest) {
        return first == null ? rest : rest == null ? first : first.before(joined(first.next, rest));
    }

    private Map<String, Entry> of(int system) {
        Part part = parts[system];
        if (part == null) {
            Map<String, Entry> own = new HashMap<>(1024);
            for (Unit<?> unit : systems.get(system).units()) {
                add(own, unit, systems.get(system).id());
            }
            part = new Part(own);
            parts[system] = part;
        }
        return part.entries;
    }

    Map<String, Entry> whole() {
        Map<String, Entry> known = whole;
        if (known == null) {
            known = new HashMap<>(4096);
            for (int i = 0; i < systems.size(); i++) {
                for (Map.Entry<String, Entry> own : of(i).entrySet()) {
                    known.put(own.getKey(), requireNonNull(joined(own.getValue(), known.get(own.getKey()))));
                }
            }
            whole = known;
        }
        return known;
    }

    /** Adds a unit's spellings, and returns their entries. */
    static List<Entry> add(Map<String, Entry> entries, Unit<?> unit, String system) {
        List<Entry> added = new ArrayList<>(4);
        added.add(add(entries, unit.symbol().replace(' ', '_'), unit, system, SpellingRole.SYMBOL));
        added.add(add(entries, SpellingIndex.key(unit.name()), unit, system, SpellingRole.NAME));
        added.add(add(entries, SpellingIndex.key(unit.plural()), unit, system, SpellingRole.NAME));
        for (String alias : unit.aliases()) {
            added.add(add(entries, alias.replace(' ', '_'), unit, system, SpellingRole.ALIAS));
        }
        for (String name : unit.otherNames()) {
            added.add(add(entries, SpellingIndex.key(name), unit, system, SpellingRole.NAME));
        }
        return added;
    }

    private static Entry add(Map<String, Entry> entries, String key, Unit<?> unit, String system, SpellingRole role) {
        Entry entry = new Entry(key, unit, system, role, entries.get(key));
        entries.put(key, entry);
        return entry;
    }
}
