package org.mensura.cli.csv;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.Quantity;
import org.mensura.parser.Evaluation;
import org.mensura.parser.FieldReader;
import org.mensura.parser.FieldValue;

/**
 * Converts the cells that fill most columns, a plain decimal and at most one word, without the field reader. It asks
 * the reader about each word once. The answer is the reader's own: the exact value, rounded once.
 */
final class PlainCells {
    private static final Pattern WORD = Pattern.compile(" ?[\\p{L}°%/²³]{1,20}");
    private static final Pattern IN_COMMAS = Pattern.compile("-?[1-9]\\d{0,2}(?:,\\d{3}){1,4}(?:\\.\\d+)?[^\\d.,]*");
    private static final Pattern IN_POINTS = Pattern.compile("-?[1-9]\\d{0,2}(?:\\.\\d{3}){1,4}(?:,\\d+)?[^\\d.,]*");
    private static final int MOST_WORDS = 64;
    private static final int MOST_DIGITS = 15;
    private static final double EXACT_BELOW = 0x1p53;
    private static final Line NO_LINE = new Line(0, 0, 0, -1);
    private static final double SHORT_BELOW = 1e15;
    // A smaller number is written with an exponent.
    private static final double SMALLEST_PLAIN = 1e-5;
    private static final int MOST_PLACES = 10;

    /**
     * The amount is (slope × number + offset) / divisor. All three are whole.
     *
     * @param places the power of ten that the divisor is, or -1
     */
    private record Line(double slope, double offset, double divisor, int places) {}

    private final FieldReader<Quantity> reader;
    private final Line bare;
    private final char[] digitsOut = new char[2 * MOST_DIGITS + 4];
    private final Map<String, Line> byWord = new HashMap<>();

    PlainCells(FieldReader<Quantity> reader) {
        this.reader = reader;
        this.bare = learn("");
    }

    /**
     * Returns the amount in a cell as it is to be written, or null if the reader must be asked.
     *
     * @param decimalSign the reader's. After the other sign, three digits may be thousands
     */
    @Nullable
    String convert(String typed, char decimalSign, char written) {
        String cell = decimalSign == 0 ? typed : withoutGroups(typed, decimalSign == '.' ? ',' : '.');
        int start = cell.startsWith("-") ? 1 : 0;
        int mark = -1;
        int end = start;
        long digits = 0;
        for (; end < cell.length() && end - start <= MOST_DIGITS; end++) {
            char next = cell.charAt(end);
            if (next >= '0' && next <= '9') {
                digits = 10 * digits + (next - '0');
            } else if ((next == '.' || next == ',') && mark < 0 && end > start) {
                mark = end;
            } else {
                break;
            }
        }
        int decimals = mark < 0 ? 0 : end - mark - 1;
        if (end == start || mark == end - 1 || (decimals == 3 && cell.charAt(mark) != decimalSign)) {
            return null;
        }
        Line line = end == cell.length() ? bare : lineOf(cell.substring(end));
        double scale = 1;
        for (int i = 0; i < decimals; i++) {
            scale *= 10;
        }
        // Whole numbers below 2^53 are exact, so only the division rounds.
        double product = line.slope * (start == 0 ? digits : -digits);
        double shift = line.offset * scale;
        double divisor = line.divisor * scale;
        boolean exact = divisor > 0 && divisor < EXACT_BELOW && Math.abs(product) + Math.abs(shift) < EXACT_BELOW;
        if (!exact) {
            return null;
        }
        double value = (product + shift) / divisor + 0.0;
        boolean isShort =
                line.places >= 0 && Math.abs(product + shift) < SHORT_BELOW && Math.abs(value) >= SMALLEST_PLAIN;
        return isShort
                ? decimal((long) (product + shift), line.places + decimals, written)
                : Quantity.of(value, Unit.ONE).toString().replace('.', written);
    }

    private static String withoutGroups(String cell, char mark) {
        return cell.indexOf(mark) >= 0
                        && (mark == ',' ? IN_COMMAS : IN_POINTS).matcher(cell).matches()
                ? cell.replace(String.valueOf(mark), "")
                : cell;
    }

    /** Writes digits × 10^-places. A decimal of up to 15 digits is the shortest one for its double, so none is searched for. */
    private String decimal(long signedDigits, int places, char sign) {
        long digits = Math.abs(signedDigits);
        int start = digitsOut.length;
        for (int place = 0; place < places; place++, digits /= 10) {
            if (digits % 10 != 0 || start < digitsOut.length) {
                digitsOut[--start] = (char) ('0' + digits % 10);
            }
        }
        if (start < digitsOut.length) {
            digitsOut[--start] = sign;
        }
        do {
            digitsOut[--start] = (char) ('0' + digits % 10);
            digits /= 10;
        } while (digits > 0);
        if (signedDigits < 0) {
            digitsOut[--start] = '-';
        }
        return new String(digitsOut, start, digitsOut.length - start);
    }

    private Line lineOf(String word) {
        Line line = byWord.get(word);
        if (line == null && byWord.size() < MOST_WORDS && WORD.matcher(word).matches()) {
            line = learn(word);
            byWord.put(word, line);
        }
        return line == null ? NO_LINE : line;
    }

    // A word that is more than a unit, as in "1st" or "2 thirds", is refused with one of these or leaves the line.
    private Line learn(String word) {
        Rational one = exact("1" + word);
        Rational two = exact("2" + word);
        if (one == null || two == null) {
            return NO_LINE;
        }
        Rational slope = two.minus(one);
        Rational offset = one.minus(slope);
        if (!slope.times(Rational.of(-4321, 100)).plus(offset).equals(exact("-43.21" + word))) {
            return NO_LINE;
        }
        BigInteger slopes = slope.denominator();
        Rational divisor = Rational.of(slopes.multiply(offset.denominator()), slopes.gcd(offset.denominator()));
        int places = 0;
        while (places <= MOST_PLACES
                && !Rational.of(10).pow(places).dividedBy(divisor).isInteger()) {
            places++;
        }
        divisor = places > MOST_PLACES ? divisor : Rational.of(10).pow(places);
        return new Line(
                slope.times(divisor).toDouble(),
                offset.times(divisor).toDouble(),
                divisor.toDouble(),
                places > MOST_PLACES ? -1 : places);
    }

    private @Nullable Rational exact(String text) {
        FieldValue<Quantity> value = reader.read(text);
        Optional<Evaluation> plain = value.evaluation()
                .filter(answer -> value.remark().isEmpty()
                        && !value.isApproximate()
                        && answer.mixedUnit().isEmpty());
        return plain.flatMap(Evaluation::exactValue)
                .filter(ExactNumber::isRational)
                .map(ExactNumber::toRational)
                .orElse(null);
    }
}
