package org.mensura.core.internal.lookup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.Prefix;
import org.mensura.api.PrefixPolicy;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.api.UnitSystem;
import org.mensura.core.internal.check.Denomination;
import org.mensura.core.internal.check.Refusal;
import org.mensura.core.internal.lookup.Declared.Entry;
import org.mensura.core.internal.lookup.Declared.SpellingRole;
import org.mensura.core.internal.reference.BuiltInSpellings;
import org.mensura.core.internal.reference.ReservedSpellings;

/**
 * Finds the unit that a spelling means. It is changed only while it is being built, by one thread.
 *
 * <p>A declared spelling beats a prefix and a declared spelling, and a stored symbol beats every other reading, whatever
 * the preference. Names in any case and symbols in the wrong case are separate look-ups.
 */
public final class SpellingIndex {
    public static final String USER_SYSTEM = "user";

    /** A symbol in another case, which may have turned one prefix into another, such as mega into milli. */
    public record OtherCase(Unit<?> unit, boolean swapsPrefix) {}

    private record PrefixEntry(
            Prefix prefix, SpellingRole role, @Nullable PrefixEntry next) {}

    /** The indexes that only forgiving look-ups need. */
    private record Folded(
            Map<String, Entry> units,
            Map<String, PrefixEntry> prefixes,
            Set<String> laterWords,
            Set<String> firstWords) {}

    private static final int LONGEST_PREFIX = 32;

    private final List<String> preferences;
    private final Declared units;
    private final UserSpellings users = new UserSpellings();
    private final Map<String, PrefixEntry> prefixes = new HashMap<>();
    private volatile @Nullable Folded folded;

    public SpellingIndex(List<UnitSystem> systems, List<String> preferences) {
        this.preferences = new ArrayList<>(preferences);
        this.preferences.add(0, USER_SYSTEM);
        List<Unit<?>> usersOwn = List.of();
        List<UnitSystem> others = new ArrayList<>();
        for (UnitSystem system : systems) {
            if (system.id().equals(USER_SYSTEM)) {
                usersOwn = system.units();
            } else {
                others.add(system);
            }
            for (Prefix prefix : system.prefixes()) {
                add(prefix);
            }
        }
        units = new Declared(others);
        for (Unit<?> unit : usersOwn) {
            yieldTo(unit);
            addUsers(unit);
        }
    }

    /** Adds a user's unit. It may take over an alias, but not a reserved symbol or name, which stored text relies on. */
    public void define(Unit<?> unit) {
        if (!unit.isNamed()) {
            throw new UnitException(ErrorKind.SYNTAX, "only a named unit can be defined, not " + unit);
        }
        yieldTo(unit);
        for (String spelling : spellingsOf(unit)) {
            String key = key(spelling);
            for (Entry entry : entries(key, true)) {
                Unit<?> owner = entry.unit();
                boolean own = entry.system().equals(USER_SYSTEM)
                        || key.equals(key(owner.symbol()))
                        || key.equals(key(owner.name()));
                if (own && !owner.equals(unit) && isFirm(entry)) {
                    throw new UnitException(
                                    ErrorKind.AMBIGUOUS,
                                    "'" + spelling + "' is already defined: it is the " + owner.name())
                            .withHint("choose another name");
                }
            }
        }
        addUsers(unit);
    }

    /** Drops each later built-in spelling that a user's unit has in any case, so that old text means what it did. */
    private void yieldTo(Unit<?> unit) {
        for (String spelling : spellingsOf(unit)) {
            String lower = lower(key(spelling));
            Entry kept = null;
            for (Entry entry = folded().units.get(lower); entry != null; entry = entry.next()) {
                if (isFirm(entry)) {
                    kept = entry.before(kept);
                } else {
                    units.whole().computeIfPresent(entry.key(), (key, first) -> firmOnes(first));
                }
            }
            if (kept == null) {
                folded().units.remove(lower);
            } else {
                folded().units.put(lower, kept);
            }
        }
    }

    private static @Nullable Entry firmOnes(Entry first) {
        Entry kept = null;
        for (Entry entry = first; entry != null; entry = entry.next()) {
            kept = isFirm(entry) ? entry.before(kept) : kept;
        }
        return kept;
    }

    private static boolean isFirm(Entry entry) {
        return !BuiltInSpellings.SYSTEMS.contains(entry.system()) || ReservedSpellings.ALL.contains(key(entry.key()));
    }

    /** Whether a spelling is declared, and would not yield to a user's name in another case. */
    public boolean declaresFirmly(String spelling) {
        return entries(spelling, true).stream().anyMatch(entry -> isFirm(entry));
    }

    public void define(Prefix prefix) {
        for (String spelling : List.of(prefix.name(), prefix.symbol())) {
            PrefixEntry taken = prefixes.get(spelling);
            if (taken != null && !taken.prefix.equals(prefix)) {
                throw new UnitException(
                        ErrorKind.AMBIGUOUS,
                        "'" + spelling + "' is already defined: it is the prefix " + taken.prefix.name());
            }
            if (spelling.length() > LONGEST_PREFIX) {
                throw new UnitException(ErrorKind.LIMIT, "a prefix has at most 32 letters");
            }
        }
        add(prefix);
    }

    public static Set<String> spellingsOf(Unit<?> unit) {
        Set<String> spellings = new LinkedHashSet<>(List.of(unit.symbol(), unit.name(), unit.plural()));
        spellings.addAll(unit.aliases());
        spellings.addAll(unit.otherNames());
        return spellings;
    }

    private void addUsers(Unit<?> unit) {
        Folded index = folded();
        for (Entry entry : users.add(unit)) {
            addWords(index, entry);
        }
    }

    private void add(Prefix prefix) {
        add(prefix.symbol(), prefix, SpellingRole.SYMBOL);
        add(prefix.name(), prefix, SpellingRole.NAME);
        for (String alias : prefix.aliases()) {
            add(alias, prefix, alias.length() > 2 ? SpellingRole.NAME : SpellingRole.ALIAS);
        }
    }

    private void add(String key, Prefix prefix, SpellingRole role) {
        prefixes.put(key, new PrefixEntry(prefix, role, prefixes.get(key)));
        Folded index = folded;
        if (index != null) {
            index.prefixes.put(lower(key), new PrefixEntry(prefix, role, index.prefixes.get(lower(key))));
        }
    }

    /** Returns a spelling with one sign for every gap between its words. */
    public static String key(String name) {
        return name.replace(' ', '_').replace('-', '_');
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private Folded folded() {
        Folded index = folded;
        if (index == null) {
            index = new Folded(new HashMap<>(4096), new HashMap<>(), new HashSet<>(), new HashSet<>());
            for (Map.Entry<String, Entry> spelling : units.whole().entrySet()) {
                for (Entry entry = spelling.getValue(); entry != null; entry = entry.next()) {
                    fold(index, spelling.getKey(), entry);
                }
            }
            for (Map.Entry<String, PrefixEntry> spelling : prefixes.entrySet()) {
                String key = lower(spelling.getKey());
                for (PrefixEntry entry = spelling.getValue(); entry != null; entry = entry.next()) {
                    index.prefixes.put(key, new PrefixEntry(entry.prefix, entry.role(), index.prefixes.get(key)));
                }
            }
            folded = index;
        }
        return index;
    }

    private static void fold(Folded index, String spelling, Entry entry) {
        String key = lower(spelling);
        index.units.put(key, entry.before(index.units.get(key)));
        addWords(index, entry);
    }

    private static void addWords(Folded index, Entry entry) {
        String words = key(lower(entry.key()));
        if (entry.role() == SpellingRole.NAME && words.indexOf('_') > 0) {
            index.firstWords.add(words.substring(0, words.indexOf('_')));
        }
        for (int start = words.indexOf('_') + 1; start > 0; start = words.indexOf('_', start) + 1) {
            int end = words.indexOf('_', start);
            index.laterWords.add(words.substring(start, end < 0 ? words.length() : end));
        }
    }

    /** Whether a word can be the second or a later one of a spelling, as "oz" is of "fl oz". */
    public boolean canContinue(String word) {
        return folded().laterWords.contains(lower(word));
    }

    /** Whether a word is the first of a longer name, as "troy" is. */
    public boolean canLead(String word) {
        return folded().firstWords.contains(lower(word));
    }

    /** Whether a spelling is declared just so, with no prefix. */
    public boolean hasSpelling(String spelling) {
        return units.whole().containsKey(spelling) || users.keys().contains(spelling);
    }

    Iterable<String> spellings() {
        return () -> Stream.concat(units.whole().keySet().stream(), users.keys().stream())
                .iterator();
    }

    public Set<String> prefixSpellings() {
        return prefixes.keySet();
    }

    public @Nullable Prefix findPrefix(String spelling, boolean strict) {
        PrefixEntry entry = prefixes.get(spelling);
        entry = entry != null || strict ? entry : folded().prefixes.get(lower(spelling));
        return entry != null && (entry.role() == SpellingRole.NAME || prefixes.containsKey(spelling))
                ? entry.prefix
                : null;
    }

    /** Returns the unit with a declared spelling, or null. One that is contested is an {@code ambiguous} error. */
    public @Nullable Unit<?> find(String spelling) {
        List<Unit<?>> found = declared(spelling);
        if (found.size() > 1) {
            throw contest(spelling);
        }
        return found.isEmpty() ? null : found.get(0);
    }

    /** Returns the units with a declared spelling: none, one, or several that no preference settles. */
    public List<Unit<?>> declared(String spelling) {
        return preferred(entries(spelling.replace(' ', '_'), false));
    }

    /** Returns the units with a name in any case, as {@link #declared} does. */
    public List<Unit<?>> named(String spelling) {
        return preferred(names(spelling));
    }

    /** Returns the units with a declared spelling or a name, whatever the preference: one system's, or with null all. */
    public List<Unit<?>> everyMeaning(String spelling, @Nullable String system) {
        List<Entry> readings = entries(spelling.replace(' ', '_'), true);
        return distinct(readings.isEmpty() ? names(spelling) : readings, system);
    }

    private List<Entry> names(String spelling) {
        List<Entry> readings = new ArrayList<>(2);
        collect(readings, folded().units, folded().prefixes, lower(key(spelling)), true);
        return readings;
    }

    /** Returns the units whose symbols differ from a spelling only in case. */
    public List<OtherCase> otherCases(String spelling) {
        String key = spelling.replace(' ', '_');
        List<Entry> readings = new ArrayList<>(2);
        collect(readings, folded().units, folded().prefixes, lower(key), false);
        // Many a currency's code is a word in small letters.
        readings.removeIf(entry -> Denomination.hasOtherCurrency(entry.unit().dimension()));
        // "KB" may be 1,024 bytes as well.
        if (key.startsWith("K") && !readings.isEmpty()) {
            collectPrefixed(readings, null, prefixes, "Ki" + key.substring(1), false);
        }
        // A capital B is never a bit.
        readings.removeIf(entry -> key.endsWith("B")
                && entry.unit().withoutPrefix().aliases().contains("b")
                && entry.unit().dimension().equals(Dimension.INFORMATION));
        List<OtherCase> found = new ArrayList<>(2);
        for (Unit<?> unit : distinct(readings, null)) {
            // A preference settles a spelling that systems define differently, not a guess at the case.
            List<Entry> rivals = new ArrayList<>(readings);
            for (Entry entry : readings) {
                if (Collections.disjoint(spellingsOf(entry.unit()), spellingsOf(unit))) {
                    rivals.remove(entry);
                }
            }
            if (preferred(rivals).contains(unit)) {
                found.add(new OtherCase(unit, swapsPrefix(key, unit)));
            }
        }
        return found;
    }

    // Bits and bytes have no fractions, so there an m can only be mega.
    private boolean swapsPrefix(String key, Unit<?> unit) {
        Prefix prefix = unit.prefix().orElse(null);
        PrefixEntry typed = prefixes.get(key.substring(0, 1));
        return prefix != null
                && typed != null
                && prefix.symbol().equalsIgnoreCase(typed.prefix.symbol())
                && !prefix.equals(typed.prefix)
                && unit.withoutPrefix().prefixPolicy() != PrefixPolicy.DATA;
    }

    /** Whether a prefix is from pico to peta. Nobody who is careless with symbols means femto or zetta. */
    public static boolean isEveryday(Prefix prefix) {
        return Math.abs(Math.log10(prefix.factor().toDouble()) - 1.5) <= 14;
    }

    private List<Entry> entries(String key, boolean all) {
        List<Entry> readings = new ArrayList<>(2);
        for (Entry entry = get(null, key); entry != null; entry = entry.next()) {
            readings.add(entry);
        }
        if (readings.isEmpty() && key.indexOf('-') >= 0) {
            collect(readings, null, prefixes, key(key), true);
        }
        if (readings.isEmpty()) {
            collectPrefixed(readings, null, prefixes, key, null);
        }
        List<Entry> stored = new ArrayList<>(2);
        for (Entry entry : readings) {
            if (entry.role() == SpellingRole.SYMBOL) {
                stored.add(entry);
            }
        }
        return all || stored.isEmpty() ? readings : stored;
    }

    private void collect(
            List<Entry> readings,
            @Nullable Map<String, Entry> folded,
            Map<String, PrefixEntry> prefixes,
            String key,
            boolean names) {
        for (Entry entry = get(folded, key); entry != null; entry = entry.next()) {
            if ((entry.role() == SpellingRole.NAME) == names) {
                readings.add(entry);
            }
        }
        if (readings.isEmpty() || !names) {
            collectPrefixed(readings, folded, prefixes, key, names);
        }
    }

    /** Takes names only, symbols in the wrong case only, or with null every declared spelling. */
    private void collectPrefixed(
            List<Entry> readings,
            @Nullable Map<String, Entry> folded,
            Map<String, PrefixEntry> prefixes,
            String key,
            @Nullable Boolean names) {
        for (int cut = 1; cut < key.length() && cut <= LONGEST_PREFIX; cut++) {
            for (PrefixEntry head = prefixes.get(key.substring(0, cut)); head != null; head = head.next) {
                boolean named = head.role == SpellingRole.NAME;
                if (names != null && (names != named || (!named && !isEveryday(head.prefix)))) {
                    continue;
                }
                for (Entry stem = get(folded, key.substring(cut)); stem != null; stem = stem.next()) {
                    if ((stem.role() == SpellingRole.NAME) == named
                            && stem.unit().prefixPolicy().permits(head.prefix)) {
                        Unit<?> unit = stem.unit().withPrefix(head.prefix);
                        readings.add(new Entry(
                                stem.key(),
                                unit,
                                stem.system(),
                                key(unit.symbol()).equals(key) ? SpellingRole.SYMBOL : SpellingRole.ALIAS,
                                null));
                    }
                }
            }
        }
    }

    /** Looks in a folded index, or with null among the declared spellings. */
    private @Nullable Entry get(@Nullable Map<String, Entry> folded, String key) {
        return folded == null ? users.get(key, units.get(key)) : users.inAnyCase(key, folded.get(key));
    }

    private List<Unit<?>> preferred(List<Entry> readings) {
        List<Unit<?>> distinct = distinct(readings, null);
        for (int i = 0; distinct.size() > 1 && i < preferences.size(); i++) {
            List<Unit<?>> preferred = distinct(readings, preferences.get(i));
            if (!preferred.isEmpty()) {
                return preferred;
            }
        }
        return distinct;
    }

    /** Returns the refusal of a spelling that is contested. */
    public UnitException contest(String spelling) {
        List<Unit<?>> found = declared(spelling);
        return contest(spelling, found.isEmpty() ? named(spelling) : found);
    }

    public UnitException contest(String spelling, List<Unit<?>> candidates) {
        return Refusal.deferred(ErrorKind.AMBIGUOUS, () -> {
            Set<String> names = new TreeSet<>();
            TreeSet<String> systems = new TreeSet<>();
            for (Unit<?> unit : candidates) {
                names.add(unit.symbol() + " (" + unit.name() + ")");
                entries(unit.symbol().replace(' ', '_'), false).forEach(entry -> systems.add(entry.system()));
            }
            return new UnitException(ErrorKind.AMBIGUOUS, "'" + spelling + "' could be " + String.join(" or ", names))
                    .withHint("write one of these"
                            + (systems.size() > 1
                                    ? ", or prefer a system: " + String.join(", ", systems)
                                            + ". Use UnitParser.load().prefer(\"" + systems.last()
                                            + "\"), or the command's --prefer"
                                    : ""));
        });
    }

    private static List<Unit<?>> distinct(List<Entry> readings, @Nullable String system) {
        List<Unit<?>> distinct = new ArrayList<>(2);
        for (Entry entry : readings) {
            if ((system == null || entry.system().equals(system)) && !distinct.contains(entry.unit())) {
                distinct.add(entry.unit());
            }
        }
        return distinct;
    }
}
