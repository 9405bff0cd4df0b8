package org.mensura.parser.internal.vocabulary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Prefix;
import org.mensura.api.PrefixPolicy;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitSystem;
import org.mensura.api.Usage;
import org.mensura.core.UnitRegistry;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.check.Descriptions;
import org.mensura.core.internal.lookup.SpellingIndex;
import org.mensura.core.internal.text.UnitText;
import org.mensura.parser.internal.tree.Dialect;

/** The words that a parser knows: the units, prefixes and usages of a registry, and the names of dimensions. */
public final class Vocabulary {
    static final Dialect FORGIVING = new Dialect(Dialect.Use.CALCULATION, false, null);

    /** The minutes in a day. A part that is further from its neighbour, as in 1yr 2m, is no minute. */
    private static final int WIDEST_STEP = 1440;

    public final UnitRegistry registry;
    public final SpellingIndex index;
    public final Map<String, Dimension> userDimensions;
    final AbsentSystems absent;
    final Joins joins = new Joins(this);

    // A vocabulary that is still growing remembers nothing, since a new unit changes what other words mean.
    private final @Nullable BoundedCache<Readings> remembered;
    // The vocabulary of which this is a part, and what leaves only that part of a word's readings.
    private final @Nullable Vocabulary whole;
    private final UnaryOperator<Readings> narrowing;
    private volatile @Nullable Usages usages;
    private volatile @Nullable Map<Dimension, Unit<?>> coherentUnits;
    private volatile @Nullable Set<String> baseDimensions;

    public Vocabulary(UnitRegistry registry, Map<String, Dimension> userDimensions) {
        this(registry, userDimensions, new BoundedCache<>(1024));
    }

    private Vocabulary(
            UnitRegistry registry, Map<String, Dimension> userDimensions, @Nullable BoundedCache<Readings> remembered) {
        this.registry = registry;
        this.index = new SpellingIndex(registry.systems(), registry.preferences());
        this.userDimensions = userDimensions;
        this.absent = new AbsentSystems(registry, index);
        this.remembered = remembered;
        this.whole = null;
        this.narrowing = UnaryOperator.identity();
    }

    /** Makes a vocabulary with the words of another, and the readings that a function gives them. */
    public Vocabulary(Vocabulary whole, UnaryOperator<Readings> narrowing) {
        this.registry = whole.registry;
        this.index = whole.index;
        this.userDimensions = whole.userDimensions;
        this.absent = whole.absent;
        this.remembered = new BoundedCache<>(256);
        this.whole = whole;
        this.narrowing = narrowing;
    }

    /** Returns a copy to whose index and dimensions one thread may add. */
    public Vocabulary growing() {
        return new Vocabulary(registry, new HashMap<>(userDimensions), null);
    }

    public Readings readings(String spelling) {
        Readings readings = remembered == null ? null : remembered.get(spelling);
        if (readings == null) {
            readings = whole == null ? new Readings(this, spelling) : narrowing.apply(whole.readings(spelling));
            if (remembered != null) {
                remembered.put(spelling, readings);
            }
        }
        return readings;
    }

    /** Whether a spelling is declared, even if it is contested. */
    public boolean declares(String spelling) {
        return readings(spelling).isDeclared();
    }

    /** Returns the unit with a declared spelling, or null if it is unknown or contested. */
    public @Nullable Unit<?> declaredUnit(String spelling) {
        Readings readings = spelling.isEmpty() ? null : readings(spelling);
        Meaning meaning = readings != null && readings.isDeclared() ? readings.first(FORGIVING) : null;
        return meaning == null ? null : meaning.unit();
    }

    /** Returns the unit that is declared as a spelling and a raised 3, or null. */
    public @Nullable Unit<?> cubeOf(String spelling) {
        Unit<?> unit = declaredUnit(spelling.concat("³"));
        return unit == null || isUsersOwn(spelling) ? null : unit;
    }

    /** Whether a power of a symbol is read only with the brackets that its unit is written with, as (kft)³ is. */
    public boolean needsBrackets(String spelling, Rational exponent) {
        Unit<?> unit = declaredUnit(spelling);
        // The end of the spelling counts, so that uNm is as µNm, and "kilofeet" needs none.
        return unit != null && spelling.endsWith(unit.withoutPrefix().symbol()) && UnitText.isBracketed(unit, exponent);
    }

    /** Whether the user has defined a word, which is then never a label or a prefix. */
    public boolean isUsersOwn(String spelling) {
        return !index.everyMeaning(spelling, SpellingIndex.USER_SYSTEM).isEmpty();
    }

    Usages usages() {
        Usages known = usages;
        if (known == null) {
            known = whole == null ? new Usages(registry) : whole.usages();
            usages = known;
        }
        return known;
    }

    /** Returns the label that a word is after an amount in a unit, or null. */
    public @Nullable Usage label(String word, Unit<?> after) {
        Usage label = after instanceof PointScale ? null : usages().label(word, after);
        return label == null || isUsersOwn(word) ? null : label;
    }

    boolean isLabelled(String word) {
        Meaning meaning = readings(word).first(FORGIVING);
        return meaning != null && meaning.label() != null;
    }

    /** Whether a word such as UK may qualify a unit with no brackets round it. */
    public boolean isSystemQualifier(String word) {
        return word.length() > 1 && !declares(word) && !usages().systemsOf(word).isEmpty();
    }

    /** Returns the unit that a word means with a qualifier, or null. One that is still contested is refused. */
    public @Nullable Unit<?> qualified(String word, String qualifier) {
        List<Unit<?>> units = new Qualifiers(this).find(word, qualifier);
        if (units.size() > 1) {
            throw index.contest(word + " (" + qualifier + ")", units);
        }
        return units.isEmpty() ? null : units.get(0);
    }

    /** Returns the unit of a bare number after an amount in a unit, or null. */
    public @Nullable Unit<?> lastPartAfter(Unit<?> unit) {
        Unit<?> part = usages().unit(Usage.Role.LAST_PART, unit.symbol());
        return part != null && !(unit instanceof PointScale) && part.dimension().equals(unit.dimension()) ? part : null;
    }

    /** Whether people write one amount in both of two like units. Of the metric ones they do so only as in 1 m 80 cm. */
    public boolean areWrittenInParts(Unit<?> first, Unit<?> second) {
        double powerOfTen = Math.log10(first.scale().dividedBy(second.scale()).toDouble());
        return powerOfTen != Math.rint(powerOfTen) || second.equals(lastPartAfter(first));
    }

    /** Returns what a word means only in a mixed amount, or null. */
    public @Nullable Unit<?> mixedPart(String word) {
        Unit<?> unit = usages().unit(Usage.Role.MIXED_PART, word);
        return unit == null || isUsersOwn(word) ? null : unit;
    }

    /** Whether the second of two units is the smaller, and near enough to be the next part of a mixed amount. */
    public static boolean areNeighbours(Unit<?> larger, Unit<?> smaller) {
        double ratio = larger.scale().dividedBy(smaller.scale()).toDouble();
        return larger.dimension().equals(smaller.dimension())
                && ratio > 1
                && ratio <= WIDEST_STEP * (smaller.scale().equals(ExactNumber.ONE) ? 60 : 1);
    }

    /** Returns the prefix that a word is by itself, or null. People write K for kilo. */
    @Nullable
    Prefix prefixAlone(String word) {
        return index.findPrefix(word.equals("K") ? "k" : word, false);
    }

    /**
     * Returns what a prefix means when it stands alone after a number.
     *
     * @param target the unit asked for, whose prefix it may replace unless it is a unit too
     */
    public List<Meaning> barePrefix(String word, @Nullable Unit<?> target) {
        List<Meaning> meanings = new ArrayList<>(0);
        for (Usage usage : usages().find(Usage.Role.BARE_PREFIX, word)) {
            meanings.add(Meaning.of(usage));
        }
        Prefix prefix = target == null || declares(word) ? null : index.findPrefix(word, true);
        // 300k is a temperature already.
        if (target != null
                && prefix != null
                && (prefix.isBinary() || SpellingIndex.isEveryday(prefix))
                && !target.dimension().equals(Dimension.TEMPERATURE)
                && target.withoutPrefix().prefixPolicy().permits(prefix)) {
            meanings.add(Meaning.second(target.withoutPrefix().withPrefix(prefix)));
        }
        return meanings;
    }

    public @Nullable Dimension dimension(String name) {
        Dimension own = userDimensions.get(name);
        if (own != null) {
            return own;
        }
        return baseDimensions().contains(name)
                ? Dimension.base(name)
                : Descriptions.dimensionNamed(name.toLowerCase(Locale.ROOT));
    }

    public Set<String> baseDimensions() {
        Set<String> names = baseDimensions;
        if (names == null) {
            names = new HashSet<>(List.of(
                    "length",
                    "mass",
                    "time",
                    "current",
                    "temperature",
                    "amount",
                    "luminous_intensity",
                    "angle",
                    "information",
                    "currency",
                    "gain"));
            for (Unit<?> unit : registry.units()) {
                names.addAll(unit.dimension().exponents().keySet());
            }
            baseDimensions = names;
        }
        return names;
    }

    /** Returns W for V·A. A unit tied to a kind is never chosen, since N·m may be an energy or a torque. */
    public Unit<?> namedForm(Unit<?> coherent) {
        Map<Dimension, Unit<?>> units = coherentUnits;
        if (units == null) {
            units = new HashMap<>();
            for (UnitSystem system : registry.systems()) {
                for (Unit<?> unit : system.displayUnits()) {
                    if (unit.prefixPolicy() == PrefixPolicy.DECIMAL
                            && !unit.kind().isPresent()
                            && unit.scale().equals(ExactNumber.ONE)) {
                        units.putIfAbsent(unit.dimension(), unit);
                    }
                }
            }
            coherentUnits = units;
        }
        return units.getOrDefault(coherent.dimension(), coherent);
    }
}
