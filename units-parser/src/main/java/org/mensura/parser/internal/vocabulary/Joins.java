package org.mensura.parser.internal.vocabulary;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Prefix;
import org.mensura.api.PrefixPolicy;
import org.mensura.api.Unit;
import org.mensura.api.Usage;
import org.mensura.core.internal.law.Rules;
import org.mensura.core.internal.lookup.SpellingIndex;
import org.mensura.core.quantity.Length;
import org.mensura.parser.internal.scan.Characters;
import org.mensura.parser.internal.tree.Keywords;

/** Takes apart a spelling that is several things in one: Vac, kgK, "k ohm", kilowattHour and sqft. */
final class Joins {
    private static final int LONGEST_RUN = 12;
    private static final int LONGEST_WORD = 64;
    private static final int MOST_READINGS = 8;
    private static final int SHORTEST_NAME = 5;
    // The s of kms and mLs makes a plural. That of Nms and Pas is the second.
    private static final Pattern PLURAL_SYMBOL = Pattern.compile("\\p{Ll}[\\p{Ll}L]s");
    private static final Pattern WORD = Pattern.compile("(?=.*[aeiouyAEIOU])\\p{L}\\p{Ll}{2,}");

    private final Vocabulary vocabulary;

    Joins(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Returns the readings as a unit and a label of it: Vac, %RH, degrees_north. */
    List<Meaning> labelled(String spelling) {
        List<Meaning> found = new ArrayList<>(0);
        for (int cut = 1; cut < spelling.length() && spelling.length() <= LONGEST_WORD; cut++) {
            String label = spelling.substring(spelling.charAt(cut) == '_' ? cut + 1 : cut);
            Unit<?> unit =
                    vocabulary.usages().isRemark(label) ? vocabulary.declaredUnit(spelling.substring(0, cut)) : null;
            Usage usage = unit == null || unit instanceof PointScale
                    ? null
                    : vocabulary.usages().label(label, unit);
            if (unit != null && usage != null) {
                found.add(new Meaning(unit, null, usage, null, true));
            }
        }
        return found;
    }

    /** Returns the readings as two or three symbols with nothing between them. */
    List<Meaning> runTogether(String spelling) {
        List<Meaning> found = new ArrayList<>(0);
        if (PLURAL_SYMBOL.matcher(spelling).matches()) {
            return found;
        }
        for (int last = 1; last < spelling.length() && spelling.length() <= LONGEST_RUN; last++) {
            Unit<?> unit = symbol(spelling.substring(last));
            // A word of three symbols is chance: "minus" is no metre-inch-microsecond.
            int lastCut = isWord(spelling) ? 0 : last - 1;
            for (int cut = 0; unit != null && cut <= lastCut && found.size() < MOST_READINGS; cut++) {
                Unit<?> first = cut == 0 ? Unit.ONE : symbol(spelling.substring(0, cut));
                Unit<?> second = symbol(spelling.substring(cut, last));
                if (first != null && second != null && isDerived(first, second, unit)) {
                    found.add(new Meaning(unit, first.times(second), null, null, false));
                }
            }
        }
        return found;
    }

    /** Whether a spelling is written as a word is, and not as kgK and Nms are. */
    static boolean isWord(String spelling) {
        return WORD.matcher(spelling).matches();
    }

    /**
     * People run symbols together for a derived quantity, with each dimension once. A product that is only a volume, as
     * ha·rd is, or only a time, as S·H is, is a word or a code that has been taken apart.
     */
    private static boolean isDerived(Unit<?> first, Unit<?> second, Unit<?> last) {
        return first.dimension()
                        .times(second.dimension())
                        .times(last.dimension())
                        .exponents()
                        .size()
                > 1;
    }

    // Those that take prefixes, or are of a base dimension, are the ones that people run together.
    private @Nullable Unit<?> symbol(String text) {
        Unit<?> found = vocabulary.declaredUnit(text);
        Unit<?> unit = found == null ? null : Rules.withinCompound(found);
        if (unit == null || unit instanceof PointScale || unit.dimension().equals(Dimension.NONE)) {
            return null;
        }
        Prefix prefix = unit.prefix().orElse(null);
        boolean usual = prefix == null
                ? text.length() > 1
                        || unit.prefixPolicy() != PrefixPolicy.NONE
                        || unit.dimension().equals(Dimension.TIME)
                : SpellingIndex.isEveryday(prefix);
        return usual ? unit : null;
    }

    /** Returns a prefix's unit if it takes the prefix, or null. */
    @Nullable
    Unit<?> prefixed(String prefixSpelling, String stemSpelling) {
        Prefix prefix = vocabulary.prefixAlone(prefixSpelling);
        Meaning stem = prefix == null ? null : vocabulary.readings(stemSpelling).first(Vocabulary.FORGIVING);
        return prefix != null
                        && stem != null
                        && stem.lead() == null
                        && stem.label() == null
                        && stem.unit().prefixPolicy().permits(prefix)
                ? stem.unit().withPrefix(prefix)
                : null;
    }

    /** Reads a prefix, a space and a unit. A prefix's symbol that is a unit too is that unit first: "M ohm". */
    @Nullable
    Meaning apart(String spelling, boolean second) {
        int space = spelling.indexOf(' ');
        Unit<?> prefixed = space < 0 ? null : prefixed(spelling.substring(0, space), spelling.substring(space + 1));
        if (prefixed == null) {
            return null;
        }
        Unit<?> rival = space > 2 ? null : vocabulary.declaredUnit(spelling.substring(0, space));
        if (rival == null || rival instanceof PointScale) {
            return Meaning.declared(prefixed);
        }
        return second ? Meaning.second(prefixed) : new Meaning(prefixed.withoutPrefix(), rival, null, null, true);
    }

    /** Reads a character that stands for a symbol, such as ㎏, ㎡ or ㎨; or returns null. */
    @Nullable
    Unit<?> squaredSign(String spelling) {
        String composed =
                Characters.normalised(java.text.Normalizer.normalize(spelling, java.text.Normalizer.Form.NFKC), false);
        Unit<?> product = composed.equals(spelling) ? null : Unit.ONE;
        String[] sides = composed.split("/", -1);
        for (int side = 0; product != null && side < sides.length; side++) {
            int power = sides[side].endsWith("2") ? 2 : sides[side].endsWith("3") ? 3 : 1;
            Unit<?> unit =
                    vocabulary.declaredUnit(sides[side].substring(0, sides[side].length() - (power > 1 ? 1 : 0)));
            if (unit == null || (sides.length == 1 && power == 1)) {
                return unit;
            }
            product = unit instanceof PointScale ? null : product.times(unit.pow(side == 0 ? power : -power));
        }
        return product;
    }

    /** Reads a prefix's symbol before a name, as in msecond, or before a unit that takes one only in text; or returns null. */
    @Nullable
    Unit<?> loosePrefix(String spelling) {
        for (int cut = 1; cut <= 2 && cut < spelling.length(); cut++) {
            Prefix prefix = vocabulary.index.findPrefix(spelling.substring(0, cut), true);
            if (prefix == null || prefix.isBinary() || !SpellingIndex.isEveryday(prefix)) {
                continue;
            }
            String stem = spelling.substring(cut);
            List<Usage> listed = vocabulary.usages().find(Usage.Role.TAKES_PREFIX, stem);
            if (listed.size() == 1) {
                return listed.get(0).unit().times(ExactNumber.of(prefix.factor()));
            }
            // The camps and dbars of ordinary text have a short stem, or a prefix that is no power of a thousand.
            Unit<?> named = stem.length() >= SHORTEST_NAME
                            && Math.round(Math.log10(prefix.factor().toDouble())) % 3 == 0
                    ? vocabulary.declaredUnit(stem)
                    : null;
            if (named != null && named.prefixPolicy().permits(prefix)) {
                return named.withPrefix(prefix);
            }
        }
        return null;
    }

    /** Reads sqft, or names joined by capitals or underscores as in metersPerSecond; or returns null. */
    @Nullable
    Unit<?> compound(String spelling) {
        int power = spelling.length() > 2 ? Keywords.powerBefore(spelling.substring(0, 2)) : 1;
        Meaning side =
                power == 1 ? null : vocabulary.readings(spelling.substring(2)).first(Vocabulary.FORGIVING);
        if (side != null
                && !(side.unit() instanceof PointScale)
                && side.unit().dimension().equals(Dimension.LENGTH)
                && (power == 2 || isCommonLength(side.unit()))) {
            return side.unit().pow(power);
        }
        List<String> words = wordsOf(spelling);
        return words.size() < 2 || spelling.length() > LONGEST_WORD ? null : product(words);
    }

    // There is a square rod, but "curd" is no cubic one.
    private boolean isCommonLength(Unit<?> unit) {
        return vocabulary.registry.commonUnits(Length.SPEC).stream()
                .anyMatch(common -> common.withoutPrefix().equals(unit.withoutPrefix()));
    }

    private static List<String> wordsOf(String spelling) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= spelling.length(); i++) {
            boolean underscore = i < spelling.length() && spelling.charAt(i) == '_';
            // A capital starts a word only after three small letters, so that kgK and mmHg hold none.
            boolean capital = i < spelling.length()
                    && i - start > 2
                    && Character.isUpperCase(spelling.charAt(i))
                    && Character.isLowerCase(spelling.charAt(i - 1));
            if (underscore || capital || i == spelling.length()) {
                words.add(spelling.substring(start, i));
                start = underscore ? i + 1 : i;
            }
        }
        return words;
    }

    private @Nullable Unit<?> product(List<String> words) {
        Unit<?> whole = name(words);
        Unit<?> product = Unit.ONE;
        int sign = 1;
        int index = 0;
        while (whole == null && index < words.size()) {
            if (words.get(index).equalsIgnoreCase("per") && index + 1 < words.size()) {
                sign = -1;
                index++;
            }
            int power = Keywords.powerBefore(words.get(index));
            index += power > 1 ? 1 : 0;
            int end = index;
            while (end < words.size() && !words.get(end).equalsIgnoreCase("per")) {
                end++;
            }
            while (end > index && name(words.subList(index, end)) == null) {
                end--;
            }
            Unit<?> factor =
                    end == index ? null : Rules.withinCompound(requireNonNull(name(words.subList(index, end))));
            if (factor == null || factor instanceof PointScale) {
                return null;
            }
            int after = end < words.size() ? Keywords.powerAfter(words.get(end)) : 1;
            product = product.times(factor.pow(sign * power * after));
            index = after > 1 ? end + 1 : end;
        }
        return whole != null ? whole : product;
    }

    private @Nullable Unit<?> name(List<String> words) {
        List<Unit<?>> units = vocabulary.index.named(String.join(" ", words));
        return units.size() == 1 ? units.get(0) : null;
    }
}
