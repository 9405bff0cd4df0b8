package org.mensura.icu;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mensura.api.Prefix;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.api.UnitSystem;
import org.mensura.core.Quantity;
import org.mensura.core.UnitRegistry;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.PricePerMass;
import org.mensura.currency.CurrenciesSystem;
import org.mensura.parser.UnitParser;
import org.mensura.si.SI;

class MoneyTest {
    // With few units a language is learned many times as fast.
    private record Few(String id, List<Unit<?>> units, List<Prefix> prefixes) implements UnitSystem {}

    private static final UnitSystem GRAMS =
            new Few("grams", List.of(SI.GRAM), List.of(SI.KILOGRAM.prefix().orElseThrow()));
    private static final UnitParser FEW = UnitParser.of(UnitRegistry.of(GRAMS, new CurrenciesSystem()));
    private static final Map<String, LocalUnits> LOCALES = new ConcurrentHashMap<>();

    private static LocalUnits in(String tag) {
        return LOCALES.computeIfAbsent(tag, key -> LocalUnits.of(Locale.forLanguageTag(key), FEW));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de-AT | € 1.500        | 1500 EUR
            de-AT | -€ 1.500       | -1500 EUR
            de-AT | 1.500 Euro     | 1500 EUR
            de-AT | 1.500 EUR      | 1500 EUR
            de-AT | 1.500 €        | 1500 EUR
            de-AT | € 1,500        | 1.5 EUR
            de-AT | € 1.500,25     | 1500.25 EUR
            de-AT | € 1 500        | 1500 EUR
            de-AT | MYR 1.500      | 1500 Malaysian_ringgit
            de-AT | 1.500 MYR      | ambiguous
            en-DE | €1,500         | 1500 EUR
            en-DE | €1.500         | 1.5 EUR
            en-DE | 1.500 euros    | ambiguous
            en-DE | US$1.500       | 1500 USD
            en-DE | 1.500 EUR      | ambiguous
            en-DE | 1.500,00 EUR   | 1500 EUR
            """)
    void moneyHasItsOwnSeparators(String tag, String text, String answer) {
        try {
            assertEquals(answer, in(tag).parser().parse(text, Money.class).toString());
        } catch (UnitException refusal) {
            assertEquals(answer, refusal.kind().id(), refusal.getMessage());
        }
    }

    // All take two minutes, so CI takes every locale in which money is not written as other numbers are.
    private static List<ULocale> locales() {
        Stream<ULocale> all = Stream.of(ULocale.getAvailableLocales());
        return switch (System.getProperty("money", "")) {
            case "all" -> all.toList();
            case "differing" -> all.filter(MoneyTest::writesMoneyDifferently).toList();
            default -> List.of(new ULocale("de_AT"), new ULocale("en_DE"));
        };
    }

    private static boolean writesMoneyDifferently(ULocale locale) {
        LocalizedNumberFormatter plain = NumberFormatter.withLocale(locale).precision(Precision.unlimited());
        return currencies(locale).stream()
                .map(money -> plain.unit(Currency.getInstance(IcuBridge.currencyCode(money))))
                .anyMatch(money -> !money.format(25_000.5).toString().contains(plain.format(25_000.5)));
    }

    private static List<Unit<?>> currencies(ULocale locale) {
        Currency own = Currency.getInstance(ULocale.addLikelySubtags(locale));
        return Stream.of("EUR", "USD", "JPY", own == null ? "EUR" : own.getCurrencyCode())
                .distinct()
                .flatMap(code -> FEW.tryParse("1 " + code, Money.class).stream())
                .<Unit<?>>map(Money::unit)
                .toList();
    }

    @Test
    void aSumOrAPriceIsReadAsItWasWrittenOrRefused() {
        List<ULocale> locales = locales();
        List<String> wrong = new ArrayList<>();
        int written = 0;
        int read = 0;
        for (ULocale locale : locales) {
            LocalUnits local = LocalUnits.of(
                    locale.toLocale(),
                    UnitParser.of(UnitRegistry.of(GRAMS, new Few("money", currencies(locale), List.of()))));
            for (Quantity amount : amounts(locale)) {
                for (LocalFormat format : formats(local)) {
                    // A sum has its currency's decimals unless it asks for more.
                    String text = (amount.unit().isNamed() && amount.value() % 1 != 0
                                    ? format.withSignificantDigits(15)
                                    : format)
                            .format(amount);
                    written++;
                    try {
                        Quantity back = (amount.unit().factors().size() == 1
                                        ? local.parser().parse(text, Money.class)
                                        : local.parser().parse(text, PricePerMass.class))
                                .toQuantity();
                        read++;
                        if (!back.equals(amount)) {
                            wrong.add(locale + ": " + amount + " as " + text + " is read as " + back);
                        }
                    } catch (UnitException refused) {
                        continue;
                    }
                }
            }
        }
        System.out.printf(Locale.ROOT, "money: %d locales, %d written, %d read%n", locales.size(), written, read);
        assertEquals(List.of(), wrong);
        assertThat(read / (double) written, greaterThan(0.95));
    }

    private static List<LocalFormat> formats(LocalUnits local) {
        return Stream.of(local.names(), local.symbols())
                .flatMap(format -> Stream.of(format, format.withSignificantDigits(9)))
                .toList();
    }

    private static List<Quantity> amounts(ULocale locale) {
        return currencies(locale).stream()
                .flatMap(money -> Stream.of(money, money.dividedBy(SI.KILOGRAM)))
                .flatMap(
                        unit -> Stream.of(1500.0, -1.125, 25_000.0, 1_234_567.5).map(value -> Quantity.of(value, unit)))
                .toList();
    }
}
