package org.mensura.icu;

import com.ibm.icu.util.ULocale;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.Quantity;
import org.mensura.core.quantity.Money;
import org.mensura.parser.UnitParser;
import org.mensura.parser.internal.language.Translator;

/** Finds a language's amounts in a text, and writes them in our symbols. */
final class LocalReader implements Translator {
    private static final String PLAIN = "\\d(?:[.,]?\\d| (?=\\d{3}(?!\\d)))*+(?:[eE][-+]?\\d++)?";
    private static final Pattern NUMBER = Pattern.compile("-?" + PLAIN + "(?: ?± ?" + PLAIN + ")?");
    private static final Pattern OPERATOR = Pattern.compile(" [-+*×/] | ?(?:->|→) ?");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final int LONGEST_AMOUNT = 200;
    private static final int MOST_PARTS = 4;
    private static final int MOST_READINGS = 32;

    private final ULocale locale;
    private final LocalDigits digits;
    private final IcuBridge bridge;
    private final UnitParser ours;
    private volatile @Nullable EverydaySpellings everyday;
    // Learning a language takes a moment, which a program that only writes should not pay.
    private volatile @Nullable Phrases phrases;

    LocalReader(ULocale locale, LocalDigits digits, IcuBridge bridge, UnitParser ours) {
        this.locale = locale;
        this.digits = digits;
        this.bridge = bridge;
        this.ours = ours;
    }

    private Phrases phrases() {
        Phrases known = phrases;
        if (known == null) {
            known = new Phrases(locale, digits, bridge, ours.registry());
            phrases = known;
        }
        return known;
    }

    private EverydaySpellings everyday() {
        EverydaySpellings known = everyday;
        if (known == null) {
            known = new EverydaySpellings(locale, ours.registry());
            everyday = known;
        }
        return known;
    }

    /** Returns a number and an everyday spelling in our symbols, or null if the term is anything else. */
    private @Nullable String inEverydaySpelling(String term) {
        Matcher number = NUMBER.matcher(term);
        if (term.length() > LONGEST_AMOUNT || !number.lookingAt()) {
            return null;
        }
        String phrase = Phrases.compact(Phrases.NUMBER + term.substring(number.end()));
        Unit<?> unit = everyday().unitOf(phrase);
        return unit == null ? null : EverydaySpellings.amount(settled(number.group(), unit, phrase), unit);
    }

    /** The language's readings of a term, and the text for our own grammar. */
    private record Term(
            List<String> meanings, String own, @Nullable String contested) {}

    private Term read(String term, boolean mayBeUnit) {
        String bare = inEverydaySpelling(term.strip());
        if (bare != null) {
            return respelled(term, bare, null);
        }
        String spelled = everyday().inOurSymbols(term.strip(), word -> true);
        List<String> meanings = meaningsOf(term.strip(), mayBeUnit);
        // A whole phrase of the language, such as "Canadian dollars", stands unless it takes a gram for a grain.
        if (spelled.equals(term.strip()) || (!meanings.isEmpty() && !everyday().overrules(term, this::unitsOfWord))) {
            String own = everyday().inOurSymbols(term, word -> !everyday().isRivalled(word));
            return new Term(
                    meanings,
                    withOwnMoneySettled(own, !meanings.isEmpty()),
                    meanings.isEmpty() ? contestedWordIn(term) : null);
        }
        // The rest is put into our symbols word by word. The language may have other meanings for those.
        String rest = WORD.matcher(everyday().without(term)).replaceAll(this::inOurSymbols);
        String settled = withOwnMoneySettled(WORD.matcher(spelled).replaceAll(this::inOurSymbols), false);
        return respelled(term, settled, contestedWordIn(rest));
    }

    /** Our own reading stays beside the everyday one where they are of different quantities: "ct" is also a carat. */
    private Term respelled(String term, String inSymbols, @Nullable String contested) {
        boolean rivalled =
                !everyday().inOurSymbols(term, everyday()::isRivalled).equals(term);
        return new Term(List.of(inSymbols), rivalled ? term : inSymbols, contested);
    }

    private Collection<Unit<?>> unitsOfWord(String word) {
        return phrases().simple(Phrases.compact(Phrases.NUMBER + word));
    }

    /** Returns our symbol for a word that only the language knows, and any other word as it is. */
    private String inOurSymbols(MatchResult word) {
        Collection<Unit<?>> units = unitsOfWord(word.group());
        boolean local = units.size() == 1
                && units.iterator().next().isNamed()
                && ours.tryParse("1 " + word.group()).isEmpty();
        return Matcher.quoteReplacement(local ? units.iterator().next().symbol() : word.group());
    }

    @Override
    public String plain(String text) {
        return digits.plain(text);
    }

    @Override
    public Translation translate(String text) {
        String plain = plain(text);
        StringBuilder own = new StringBuilder();
        List<String> readings = List.of("");
        boolean translated = false;
        String contested = null;
        Matcher operator = OPERATOR.matcher(plain);
        for (int start = 0; start >= 0; ) {
            boolean more = operator.find();
            String term = plain.substring(start, more ? operator.start() : plain.length());
            Term found = read(term, start > 0);
            List<String> meanings = found.meanings;
            translated |= !meanings.isEmpty();
            contested = contested == null ? found.contested : contested;
            String sign = more ? operator.group() : "";
            String ownTerm = found.own;
            own.append(ownTerm).append(sign);
            List<String> terms = meanings.isEmpty() ? List.of(ownTerm) : meanings;
            if (readings.size() * terms.size() > MOST_READINGS) {
                return new Translation(plain, List.of(), term.strip());
            }
            readings = readings.stream()
                    .flatMap(before -> terms.stream().map(next -> before + next + sign))
                    .toList();
            start = more ? operator.end() : -1;
        }
        return new Translation(own.toString(), translated && contested == null ? readings : List.of(), contested);
    }

    private List<String> meaningsOf(String term, boolean mayBeUnit) {
        List<MatchResult> numbers = term.length() > LONGEST_AMOUNT
                ? List.of()
                : NUMBER.matcher(term).results().toList();
        Set<String> meanings = new LinkedHashSet<>();
        // The sign of a sum of money stands before its currency.
        if (term.startsWith("-")
                && !term.startsWith("--")
                && !numbers.isEmpty()
                && numbers.get(0).start() > 0
                && !numbers.get(0).group().startsWith("-")) {
            meaningsOf(term.substring(1), false).forEach(amount -> meanings.add("-" + amount));
        }
        for (MatchResult number : numbers) {
            String phrase =
                    Phrases.compact(term.substring(0, number.start()) + Phrases.NUMBER + term.substring(number.end()));
            phrases()
                    .unitsOf(phrase)
                    .forEach(unit -> meanings.add(settled(number.group(), unit, phrase) + " " + unit.symbol()));
        }
        if (numbers.size() > 1 && numbers.size() <= MOST_PARTS) {
            mixed(
                    Phrases.compact(NUMBER.matcher(term).replaceAll(String.valueOf(Phrases.NUMBER))),
                    numbers,
                    null,
                    "",
                    meanings);
        }
        if (numbers.isEmpty() && mayBeUnit) {
            Stream.of(Phrases.NUMBER + term, term + Phrases.NUMBER)
                    .flatMap(phrase -> phrases().unitsOf(Phrases.compact(phrase)).stream())
                    .forEach(unit -> meanings.add(unit.symbol()));
        } else {
            phrases().amountsOf(Phrases.compact(term)).forEach(amount -> meanings.add(amount.toString()));
        }
        return List.copyOf(meanings);
    }

    /** Reads the number in one of the language's phrases with the separators that the phrase is written with. */
    private String settled(String number, Unit<?> unit, String phrase) {
        Unit<?> currency = MoneyDigits.matterIn(number) ? UnitPattern.currencyOf(unit) : null;
        if (currency == null) {
            return number;
        }
        MoneyDigits withSign = MoneyDigits.withSign(currency, locale, digits);
        return (phrase.contains(withSign.phrase()) ? withSign : MoneyDigits.usual(locale, digits)).settled(number);
    }

    /**
     * Settles the numbers of a sum of money as our own grammar would read it. Where it is no phrase of the language,
     * nothing says which separators were meant, so they must all agree.
     */
    private String withOwnMoneySettled(String term, boolean isLocalPhrase) {
        if (!MoneyDigits.matterIn(term)) {
            return term;
        }
        Unit<?> certain = ownCurrency(term);
        Unit<?> currency = certain != null ? certain : contestedCurrency(term);
        if (currency == null) {
            return term;
        }
        String withSign = MoneyDigits.withSign(currency, locale, digits).settled(term);
        // MYR may as well be megayears, which have the plain separators.
        String other =
                certain == null ? term : MoneyDigits.usual(locale, digits).settled(term);
        if (isLocalPhrase || numberIn(withSign) == numberIn(other)) {
            return certain == null ? term : withSign;
        }
        throw new UnitException(
                        ErrorKind.AMBIGUOUS, "the separator in '" + term.strip() + "' has two meanings in this locale")
                .withHint("write the number with two decimals, or with no separator");
    }

    private double numberIn(String term) {
        Matcher number = NUMBER.matcher(term);
        return number.find() ? ours.evaluate(number.group()).toQuantity().value() : 0;
    }

    private @Nullable Unit<?> ownCurrency(String term) {
        try {
            return UnitPattern.currencyOf(ours.evaluate(term).unit());
        } catch (UnitException unread) {
            return null;
        }
    }

    private @Nullable Unit<?> contestedCurrency(String term) {
        return WORD.matcher(term)
                .results()
                .flatMap(word -> ours.tryParse("1 " + word.group(), Money.class).stream())
                .<Unit<?>>map(Money::unit)
                .filter(unit -> IcuBridge.currencyCode(unit) != null)
                .findFirst()
                .orElse(null);
    }

    /** Adds each way in which a phrase is parts of one dimension in descending size, with the language's joiners between them. */
    private void mixed(
            String phrase, List<MatchResult> numbers, @Nullable Unit<?> larger, String before, Set<String> meanings) {
        int first = phrase.indexOf(Phrases.NUMBER);
        boolean last = numbers.size() == 1;
        for (int cut = last ? phrase.length() : first + 1;
                cut <= (last ? phrase.length() : phrase.indexOf(Phrases.NUMBER, first + 1));
                cut++) {
            for (Unit<?> unit : phrases().simple(phrase.substring(0, cut))) {
                if (larger != null
                        && !(larger.dimension().equals(unit.dimension())
                                && larger.scale().toDouble() > unit.scale().toDouble())) {
                    continue;
                }
                String parts = before + numbers.get(0).group() + " " + unit.symbol();
                if (last) {
                    meanings.add(parts);
                }
                for (String joiner : last ? Set.<String>of() : phrases().joiners) {
                    if (phrase.startsWith(joiner, cut)) {
                        mixed(
                                phrase.substring(cut + joiner.length()),
                                numbers.subList(1, numbers.size()),
                                unit,
                                parts + " ",
                                meanings);
                    }
                }
            }
        }
    }

    /** Returns words that the language uses for another unit than we do, as Swedish does mil; or null. */
    private @Nullable String contestedWordIn(String term) {
        List<MatchResult> words = WORD.matcher(term).results().toList();
        for (int first = 0; first < words.size(); first++) {
            for (int last = first; last < Math.min(words.size(), first + MOST_PARTS); last++) {
                String span =
                        term.substring(words.get(first).start(), words.get(last).end());
                if (isContested(span) || (term.startsWith(".", words.get(last).end()) && isContested(span + "."))) {
                    return span;
                }
            }
        }
        return null;
    }

    private boolean isContested(String words) {
        Set<Unit<?>> local = new HashSet<>(phrases().simple(Phrases.NUMBER + Phrases.compact(words)));
        local.addAll(phrases().simple(Phrases.compact(words) + Phrases.NUMBER));
        Unit<?> own = local.isEmpty()
                ? null
                : ours.tryParse("1 " + words).<Unit<?>>map(Quantity::unit).orElse(null);
        List<Unit<?>> alike = local.stream()
                .filter(unit -> own != null && unit.dimension().equals(own.dimension()))
                .toList();
        return !local.isEmpty()
                && (own == null
                        || alike.isEmpty()
                        || alike.stream().anyMatch(unit -> !unit.scale().equals(own.scale())));
    }
}
