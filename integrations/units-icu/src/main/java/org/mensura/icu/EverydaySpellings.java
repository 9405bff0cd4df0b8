package org.mensura.icu;

import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.UnitRegistry;
import org.mensura.core.internal.check.Denomination;

/**
 * What people in a locale write that CLDR lacks: the spellings of a table, and the short names of the region's money.
 * They win over our own reading of the same word.
 */
final class EverydaySpellings {
    private static final String ANY_LANGUAGE = "*";
    private static final int CENTS = 100;
    private static final List<String> LINES = IcuBridge.lines("spellings.tsv");

    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{M}_])(?:[\\p{L}\\p{M}]++(?![_$])|[$¢])");
    private static final Pattern CODE = Pattern.compile("(?<!\\p{L})[A-Z]{3}(?!\\p{L})");

    private final Map<String, Unit<?>> byPhrase = new HashMap<>();
    private final UnitRegistry registry;

    EverydaySpellings(ULocale locale, UnitRegistry registry) {
        this.registry = registry;
        Currency currency = Currency.getInstance(ULocale.addLikelySubtags(locale));
        String code = currency == null ? "" : currency.getCurrencyCode();
        for (String line : LINES) {
            String[] row = line.split("\t", -1);
            if (row[0].equals(locale.getLanguage()) || row[0].equals(ANY_LANGUAGE)) {
                Unit<?> unit = unitOf(row[1], code, registry);
                for (String spelling : unit == null ? new String[0] : row[2].split(", ", -1)) {
                    byPhrase.put(Phrases.compact(Phrases.NUMBER + spelling), unit);
                }
            }
        }
    }

    /** Takes a symbol, or the codes of the currencies that the row is for, after "main" or "cent". */
    private static @Nullable Unit<?> unitOf(String column, String code, UnitRegistry registry) {
        List<String> words = List.of(column.split(" ", -1));
        try {
            if (words.size() > 1) {
                return words.contains(code)
                        ? words.get(0).equals("cent") ? registry.unit(code).dividedBy(CENTS) : registry.unit(code)
                        : null;
            }
            String[] sides = column.split("/", -1);
            Unit<?> unit = column.endsWith("²")
                    ? registry.unit(column.substring(0, column.length() - 1)).pow(2)
                    : registry.unit(sides[0]);
            return sides.length == 1 ? unit : unit.dividedBy(registry.unit(sides[1]));
        } catch (UnitException ofAbsentSystem) {
            return null;
        }
    }

    /** Returns the unit of a phrase, in any letter case and with or without a last stop; or null. */
    @Nullable
    Unit<?> unitOf(String phrase) {
        String words = phrase.endsWith(".") ? phrase.substring(0, phrase.length() - 1) : phrase;
        Unit<?> exact = byPhrase.get(words);
        // The case of a short symbol may be its prefix.
        return exact != null || words.length() < 4 ? exact : byPhrase.get(words.toLowerCase(Locale.ROOT));
    }

    /** Returns the unit of a word that follows a number, or null. */
    @Nullable
    Unit<?> unitOfWord(String word) {
        return unitOf(Phrases.compact(Phrases.NUMBER + word));
    }

    /** Writes an amount for our grammar. Cents are hundredths of their currency, which has a symbol of its own. */
    static String amount(String number, Unit<?> unit) {
        return isCent(unit) && number.matches("[-\\d., ]+")
                ? number + "e-2 " + unit.times(CENTS).symbol()
                : number + " " + unit.symbol();
    }

    private static boolean isCent(Unit<?> unit) {
        return !unit.isNamed() && Denomination.isMoney(unit.dimension());
    }

    /** Returns a text with some of its everyday spellings as our symbols, wherever they stand in an amount or a rate. */
    String inOurSymbols(String text, Predicate<String> chosen) {
        return WORD.matcher(text).replaceAll(word -> {
            Unit<?> unit = unitAt(word, text);
            if (unit == null || !chosen.test(word.group())) {
                return Matcher.quoteReplacement(word.group());
            }
            boolean beforeNumber = word.end() < text.length() && Character.isDigit(text.charAt(word.end()));
            boolean afterNumber = word.start() > 0 && Character.isDigit(text.charAt(word.start() - 1));
            return Matcher.quoteReplacement((afterNumber ? " " : "") + unit.symbol() + (beforeNumber ? " " : ""));
        });
    }

    /** Returns a text without its everyday spellings. */
    String without(String text) {
        return WORD.matcher(text)
                .replaceAll(word -> unitAt(word, text) == null ? Matcher.quoteReplacement(word.group()) : "1");
    }

    /** Whether a text has an everyday spelling that CLDR has for another unit. Its names of money stand. */
    boolean overrules(String text, Function<String, Collection<Unit<?>>> inCldr) {
        return WORD.matcher(text).results().anyMatch(word -> {
            Unit<?> unit = unitAt(word, text);
            return unit != null
                    && !Denomination.isMoney(unit.dimension())
                    && !inCldr.apply(word.group()).stream().allMatch(unit::equals);
        });
    }

    /** Whether we have the same spelling for another quantity. */
    boolean isRivalled(String word) {
        Unit<?> local = unitOfWord(word);
        return local != null
                && registry.find(word)
                        .filter(own ->
                                !own.dimension().equals(local.dimension()) && !Denomination.isMoney(own.dimension()))
                        .isPresent();
    }

    /** Returns the unit of a word, or null if it has none or the text names another: "US dollars", "$5 USD". */
    private @Nullable Unit<?> unitAt(MatchResult word, String text) {
        Unit<?> unit = unitOfWord(word.group());
        if (unit == null || !Denomination.isMoney(unit.dimension())) {
            return unit;
        }
        String[] before = text.substring(0, word.start()).split(" ", -1);
        boolean named = before.length > 1
                && registry.find(before[before.length - 2] + " " + word.group()).isPresent();
        boolean otherCode = CODE.matcher(text)
                .results()
                .anyMatch(code -> registry.find(code.group())
                        .filter(found -> Denomination.isMoney(found.dimension()))
                        .isPresent());
        return named || otherCode ? null : unit;
    }
}
