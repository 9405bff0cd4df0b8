package org.mensura.parser;

import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;

/** A bounded map from short texts to units. Entries are immutable, so threads may race to fill a slot. */
final class UnitCache {
    private record Entry(int hash, String text, Unit<?> unit) {}

    private static final int LONGEST_TEXT = 64;
    private final @Nullable Entry[] entries = new Entry[1024];

    private final int[] sightings = new int[4096];

    @Nullable
    Unit<?> get(String text) {
        return find(text.hashCode(), text, 0, text.length());
    }

    /** Looks up a part of a text without copying it. */
    @Nullable
    Unit<?> get(String text, int start, int end) {
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = hash * 31 + text.charAt(i);
        }
        return find(hash, text, start, end);
    }

    private @Nullable Unit<?> find(int hash, String text, int start, int end) {
        int slot = spread(hash) & (entries.length - 2);
        for (int i = slot; i <= slot + 1; i++) {
            Entry entry = entries[i];
            if (entry != null
                    && entry.hash == hash
                    && entry.text.length() == end - start
                    && text.startsWith(entry.text, start)) {
                return entry.unit;
            }
        }
        return null;
    }

    void put(String text, Unit<?> unit) {
        if (text.length() <= LONGEST_TEXT) {
            int slot = spread(text.hashCode()) & (entries.length - 2);
            // The newer entry is found first, so it hides an older one for the same text.
            entries[slot + 1] = entries[slot];
            entries[slot] = new Entry(text.hashCode(), text, unit);
        }
    }

    /** Keeps a text only at its second sighting, so that a stream of one-off texts costs little and evicts nothing. */
    void putIfSeenBefore(String text, Unit<?> unit) {
        int hash = text.hashCode();
        int index = spread(hash) & (sightings.length - 1);
        if (sightings[index] == hash) {
            put(text, unit);
        }
        sightings[index] = hash;
    }

    private static int spread(int hash) {
        return (hash * 0x9E3779B1) >>> 16;
    }
}
