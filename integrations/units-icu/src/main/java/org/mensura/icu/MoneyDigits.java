package org.mensura.icu;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.ConstrainedFieldPosition;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import java.util.regex.Pattern;
import org.mensura.api.Unit;

/**
 * How a locale writes a sum in one currency. CLDR lets money have other separators than plain numbers, and one currency
 * others again: Austria writes {@code 1 500 kg} but {@code € 1.500}, and English in Germany {@code 1.500 kg} but
 * {@code €1,500}.
 *
 * @param phrase what stands around the number, as {@link Phrases} has it
 */
record MoneyDigits(String decimal, String grouping, String phrase) {
    // The only numbers that have two readings. In any other, the places of the separators say which is which.
    private static final Pattern ONE_GROUP =
            Pattern.compile("(?<![\\d.,]|\\d )([1-9]\\d{0,2})([.,])(\\d{3})(?!\\d|[.,]\\d)");

    private static final Pattern NUMBER = Pattern.compile("\\d.*\\d");
    private static final double SAMPLE = 1_234_567.5;

    /** Returns how the locale writes a currency with its sign or its code. */
    static MoneyDigits withSign(Unit<?> currency, ULocale locale, LocalDigits digits) {
        return of(requireNonNull(IcuBridge.currencyCode(currency)), locale, digits);
    }

    /** Returns how the locale writes money in general. The code for tests has no pattern of its own anywhere. */
    static MoneyDigits usual(ULocale locale, LocalDigits digits) {
        return of("XTS", locale, digits);
    }

    private static MoneyDigits of(String code, ULocale locale, LocalDigits digits) {
        FormattedNumber written = NumberFormatter.withLocale(locale)
                .precision(Precision.unlimited())
                .unit(Currency.getInstance(code))
                .format(SAMPLE);
        return new MoneyDigits(
                textOf(NumberFormat.Field.DECIMAL_SEPARATOR, written),
                textOf(NumberFormat.Field.GROUPING_SEPARATOR, written),
                Phrases.compact(
                        NUMBER.matcher(digits.plain(written.toString())).replaceFirst(String.valueOf(Phrases.NUMBER))));
    }

    private static String textOf(NumberFormat.Field field, FormattedNumber written) {
        ConstrainedFieldPosition position = new ConstrainedFieldPosition();
        position.constrainField(field);
        return written.nextPosition(position)
                ? written.subSequence(position.getStart(), position.getLimit()).toString()
                : "";
    }

    /** Whether a text has a number such as 1.500, whose meaning depends on the separators. */
    static boolean matterIn(String text) {
        return ONE_GROUP.matcher(text).find();
    }

    /** Rewrites each such number so that it means the same in every locale: as 1500, or as 1.5000. */
    String settled(String text) {
        return ONE_GROUP
                .matcher(text)
                .replaceAll(number -> number.group(2).equals(grouping)
                        ? "$1$3"
                        : number.group(2).equals(decimal) ? "$1$2$3\\0" : "$0");
    }
}
