package org.mensura.core.internal.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;
import org.mensura.core.internal.lookup.Declared.Entry;
import org.mensura.core.internal.lookup.Declared.SpellingRole;

/**
 * The spellings of a user's own units. A definitions file may have a million, so most take one map entry here, and their
 * {@link Entry} objects are made when they are looked up. It is changed only while it is being built, by one thread.
 */
final class UserSpellings {
    // Two spellings that differ only in case already make every other case ambiguous. The rest only lengthen the
    // message.
    private static final int MOST_CASES = 16;

    /** A unit, where the key is its symbol, name or plural and no other unit's; otherwise a chain of entries. */
    private final Map<String, Object> byKey = new HashMap<>();
    /** The keys with capitals in them, in any case: one string, or an array of several. */
    private final Map<String, Object> withCapitals = new TreeMap<>(ByLowerCase.INSTANCE);

    /** Adds a unit's spellings, and returns their entries. */
    List<Entry> add(Unit<?> unit) {
        Map<String, Entry> own = new HashMap<>();
        List<Entry> added = Declared.add(own, unit, SpellingIndex.USER_SYSTEM);
        own.forEach((key, entries) -> {
            Entry earlier = get(key, null);
            boolean implied = earlier == null && count(entriesOf(unit, key, null)) == count(entries);
            byKey.put(key, implied ? unit : Declared.joined(entries, earlier));
            if (earlier == null && !key.equals(key.toLowerCase(Locale.ROOT))) {
                addCase(key);
            }
        });
        return added;
    }

    private static int count(@Nullable Entry first) {
        return first == null ? 0 : 1 + count(first.next());
    }

    private void addCase(String key) {
        List<String> cases = new ArrayList<>(casesOf(key));
        if (cases.size() < MOST_CASES) {
            cases.add(key);
            withCapitals.put(key, cases.size() == 1 ? key : cases.toArray(new String[0]));
        }
    }

    private List<String> casesOf(String key) {
        Object cases = withCapitals.get(key);
        return cases == null ? List.of() : cases instanceof String one ? List.of(one) : List.of((String[]) cases);
    }

    /** Returns the entries of a key, followed by some others. */
    @Nullable
    Entry get(String key, @Nullable Entry rest) {
        Object kept = byKey.get(key);
        return kept instanceof Unit<?> unit ? entriesOf(unit, key, rest) : Declared.joined((Entry) kept, rest);
    }

    /** Returns the entries of a key in any case, followed by some others. */
    @Nullable
    Entry inAnyCase(String lower, @Nullable Entry rest) {
        Entry found = get(lower, rest);
        for (String key : casesOf(lower)) {
            found = get(key, found);
        }
        return found;
    }

    private static @Nullable Entry entriesOf(Unit<?> unit, String key, @Nullable Entry rest) {
        Entry found = rest;
        if (key.equals(unit.symbol())) {
            found = new Entry(key, unit, SpellingIndex.USER_SYSTEM, SpellingRole.SYMBOL, found);
        }
        for (String name : List.of(unit.name(), unit.plural())) {
            found = key.equals(name)
                    ? new Entry(key, unit, SpellingIndex.USER_SYSTEM, SpellingRole.NAME, found)
                    : found;
        }
        return found;
    }

    Set<String> keys() {
        return byKey.keySet();
    }
}
