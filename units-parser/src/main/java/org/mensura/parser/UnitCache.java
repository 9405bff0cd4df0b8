package org.mensura.parser;

import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;

/** A bounded map from short texts to units. Entries are immutable, so threads may race to fill a slot. */
final class UnitCache {
    private record Entry(String text, Unit<?> unit) {}

    private static final int LONGEST_TEXT = 64;
    private final @Nullable Entry[] entries = new Entry[1024];

    /** Looks up a part of a text without copying it. */
    @Nullable
    Unit<?> get(String text, int start, int end) {
        int slot = slot(text, start, end);
        for (int i = slot; i <= slot + 1; i++) {
            Entry entry = entries[i];
            if (entry != null && entry.text.length() == end - start && text.startsWith(entry.text, start)) {
                return entry.unit;
            }
        }
        return null;
    }

    void put(String text, Unit<?> unit) {
        if (text.length() <= LONGEST_TEXT) {
            int slot = slot(text, 0, text.length());
            // The newer entry is found first, so it hides an older one for the same text.
            entries[slot + 1] = entries[slot];
            entries[slot] = new Entry(text, unit);
        }
    }

    private int slot(String text, int start, int end) {
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = hash * 31 + text.charAt(i);
        }
        return ((hash * 0x9E3779B1) >>> 16) & (entries.length - 2);
    }
}
