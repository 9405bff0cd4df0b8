package org.mensura.parser.internal.range;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.core.Quantity;
import org.mensura.core.Range;
import org.mensura.core.internal.check.TextLength;

/**
 * Finds the ends of a range in a text, and has the parser read each. A dash may also be a sign, an exponent or part of a
 * mixed number, so each one is tried, and exactly one must give two amounts.
 */
public final class RangeReader {
    private static final String SPACE = "[\\s\u00a0\u202f]";
    private static final Map<Pattern, Function<Quantity, Range<Quantity>>> ONE_END = Map.of(
            leading("<=|[≤≦⩽]|(?:up to|at most|max\\.?) "), Range::atMost,
            leading(">=|[≥≧⩾]|(?:at least|min\\.?) "), Range::atLeast,
            leading("<(?!=)|(?:under|below|less than) "), Range::lessThan,
            leading(">(?!=)|(?:over|above|more than|greater than) "), Range::greaterThan);
    private static final Pattern LEAD = Pattern.compile("(?i)" + SPACE + "*+(?:(between)|from)" + SPACE);
    private static final Pattern DOTS = Pattern.compile("\\.{2,3}|…");
    private static final Pattern AND = Pattern.compile("(?i)" + SPACE + "and" + SPACE);
    private static final Pattern DASH =
            Pattern.compile("(?i)" + SPACE + "to" + SPACE + "|[–—~～〜]|/(?=\\+)|(?<!\\de|\\^)[-‐‑−]|(?<=\\de)-(?!\\d)");
    private static final Pattern POINT_BEFORE_THOUSANDS = Pattern.compile("\\D?[1-9]\\d{0,2}\\.\\d{3}");
    private static final int NEAR_ENDS = 10;
    private static final int MOST_SEPARATORS = 32;

    private final String text;
    private final Amounts amounts;

    public RangeReader(String text, Amounts amounts) {
        TextLength.require("a range", requireNonNull(text, "text"));
        this.text = text;
        this.amounts = amounts;
    }

    public Range<Quantity> read() {
        for (Map.Entry<Pattern, Function<Quantity, Range<Quantity>>> form : ONE_END.entrySet()) {
            Matcher sign = form.getKey().matcher(text);
            if (sign.lookingAt()) {
                String end = text.substring(sign.end());
                return placed(sign.end(), text.length(), () -> form.getValue().apply(amounts.certain(end)));
            }
        }
        Matcher lead = LEAD.matcher(text);
        if (lead.lookingAt()) {
            return split(lead.end(), lead.group(1) != null ? AND : DASH);
        }
        if (DOTS.matcher(text).find()) {
            return split(0, DOTS);
        }
        return placed(0, text.length(), () -> Optional.ofNullable(new Tolerances(amounts).read(text)))
                .orElseGet(() -> split(0, DASH));
    }

    private static Pattern leading(String signs) {
        return Pattern.compile("(?i)" + SPACE + "*+(?:" + signs + ")");
    }

    private Range<Quantity> split(int start, Pattern separators) {
        List<Range<Quantity>> readings = new ArrayList<>();
        UnitException refusal = null;
        Matcher separator = separators.matcher(text).region(start, text.length());
        for (int tried = 0; separator.find(); tried++) {
            if (tried == MOST_SEPARATORS) {
                throw whole(ErrorKind.LIMIT, "a range has at most " + MOST_SEPARATORS + " dashes");
            }
            End first = End.of(text, start, separator.start());
            End second = End.of(text, separator.end(), text.length());
            try {
                if (first != null && second != null) {
                    readings.add(between(first, second, !separators.equals(DOTS)));
                }
            } catch (UnitException unfit) {
                // A cut in the wrong place leaves nonsense, so any other cause says more.
                refusal = refusal == null || refusal.kind() == ErrorKind.SYNTAX ? unfit : refusal;
            }
        }
        if (readings.size() == 1) {
            return readings.get(0);
        }
        if (!readings.isEmpty()) {
            throw ambiguous(readings.get(0) + " or " + readings.get(1));
        }
        throw refusal != null
                ? refusal
                : whole(ErrorKind.SYNTAX, "expected a range")
                        .withHint("write one like 10-20 kg, 10 kg .. 20 kg, < 5 kg or 10 ± 1 kg");
    }

    private Range<Quantity> between(End first, End second, boolean loose) {
        if (loose) {
            refuseLookAlikes(first, second);
        }
        End lower = first;
        End upper = second;
        if (second.before().isEmpty() && first.before().matches("[^-+−]+")) {
            // $10-20
            upper = second.with(first.before(), second.number(), second.after());
        }
        boolean bareDegree = first.after().matches(" ?[°º]") && second.after().matches(" ?[°º] ?\\p{L}+");
        if ((first.after().isEmpty() || bareDegree) && !second.after().isEmpty()) {
            // 10-20 kg, 20°-25°C
            lower = first.with(first.before(), first.number(), second.after());
            requireShareable(lower, upper);
        } else if (!first.after().isEmpty()
                && upper.after().isEmpty()
                && upper.before().isEmpty()) {
            throw new UnitException(ErrorKind.SYNTAX, "the upper end needs a unit")
                    .at(text, upper.start(), upper.end());
        }
        Quantity low = amount(lower);
        Quantity high = amount(upper);
        return placed(first.start(), second.end(), () -> Range.of(low, high));
    }

    private void requireShareable(End lower, End upper) {
        double high = amount(upper).value();
        if (upper.hasMoreParts(amounts)) {
            throw ambiguous("a range whose ends share '" + upper.after().trim() + "', or only a unit");
        }
        // A count such as 10^9/L is written as one unit.
        boolean powerOfTen = upper.after().matches("[^/]*\\d[^/]*");
        if (upper.after().matches(".*\\d.*/.*")
                || !placed(upper.start(), upper.end(), () -> upper.hasMultiplier(amounts))) {
            return;
        }
        // The ends of 1-2 million are near each other. Those of 20-20k and 10-100k may be a thousand times further
        // apart.
        double low = amount(lower).value();
        if (low != 0 && (powerOfTen || low == high || Math.abs(high / low) >= NEAR_ENDS)) {
            throw ambiguous("a range whose ends share the multiplier, or do not");
        }
    }

    private void refuseLookAlikes(End first, End second) {
        String gap = text.substring(first.end(), second.start());
        if (gap.matches(SPACE + "+[-−]") && first.number().matches("[-−].*")) {
            throw ambiguous("a range whose upper end is positive, or negative");
        }
        if (gap.trim().equals("-")
                && first.after().matches(".*['′]")
                && second.after().matches(".*[\"″]")) {
            throw ambiguous("a range, or one amount in feet and inches");
        }
        if (second.number().matches(".*[eE].*")
                && first.after().isEmpty()
                && !first.number().matches("0|.*[eE].*")) {
            throw ambiguous("a range whose ends share the power of ten, or do not");
        }
        boolean groupsWithPoints = second.number().matches(".*\\.\\d{3}[.,].*");
        if (groupsWithPoints
                && POINT_BEFORE_THOUSANDS.matcher(first.number()).matches()
                && Math.abs(amount(second.with(second.before(), first.number(), second.after()))
                                .value())
                        < 1000) {
            throw ambiguous("a range from a number with decimals, or with thousands");
        }
    }

    private Quantity amount(End end) {
        return placed(end.start(), end.end(), () -> amounts.certain(end.text()));
    }

    /** The parser saw only a part of the text, so its positions are replaced with that part's. */
    private <T> T placed(int start, int end, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (UnitException refusal) {
            throw refusal.at(text, start, end);
        }
    }

    private UnitException ambiguous(String readings) {
        return whole(ErrorKind.AMBIGUOUS, "this could be " + readings)
                .withHint("write each end in full, with '..' between them");
    }

    private UnitException whole(ErrorKind kind, String reason) {
        return new UnitException(kind, reason).at(text, 0, text.length());
    }
}
