package org.mensura.cli.csv;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.mensura.core.Quantity;
import org.mensura.parser.FieldReader;
import org.mensura.parser.UnitParser;

/** Reads the unit of a column's bare numbers, from a heading or an option. It must convert to the column's target. */
final class SourceUnits {
    // Not 1, which a reciprocal equivalence would leave as it is.
    private static final String SAMPLE = "3";

    private static final Pattern THOUSANDS = Pattern.compile("(?i)(?:in |en |[x×] ?)?(1(?:[\\h,.'’]?000)+)(?![\\d.,])");

    private final UnitParser parser;
    private final FieldReader<Quantity> reader;

    SourceUnits(UnitParser parser, String target) {
        this.parser = parser;
        this.reader = parser.fieldsIn(target);
    }

    /** Returns the reader with no unit for bare numbers. */
    FieldReader<Quantity> plain() {
        return reader;
    }

    /** Returns a reader that assumes a unit as the command reads one, rare or not; or null if that does not fit. */
    @Nullable
    FieldReader<Quantity> declared(String unit) {
        FieldReader<Quantity> exact = byDeclaration(unit);
        return exact != null ? exact : asTyped(unit);
    }

    /**
     * Returns a reader that assumes the unit in a heading, or null if that holds none that fits.
     *
     * @throws IllegalArgumentException if it fits in two ways, as gr does for grams and grains
     */
    @Nullable
    FieldReader<Quantity> inHeading(String text, String column, boolean inBrackets) {
        // A footnote or a year is no unit of ratios. "1000 t" is a unit in a heading, but "2 m" is a condition.
        if (!text.matches("(?s).*[^\\d\\s.,*].*")
                || (isValue(text) && !(inBrackets && THOUSANDS.matcher(text).lookingAt()))) {
            return null;
        }
        String unit = unitIn(text);
        FieldReader<Quantity> exact = byDeclaration(unit);
        FieldReader<Quantity> typed = asTyped(unit);
        if (exact != null && typed != null && !agree(exact, typed)) {
            throw new IllegalArgumentException("'" + unit + "' over the column '" + column + "' could be the "
                    + parser.parseUnit(unit).name() + " or a loose spelling of another unit; give --from");
        }
        return exact != null ? exact : typed;
    }

    // The digits of a unit are exponents, or the 1 of 1/s.
    private boolean isValue(String cell) {
        return !cell.matches("1 ?/ ?\\D.*")
                && (cell.matches("(?s)\\P{L}*\\p{N}.*")
                        || reader.read(cell).problem().isEmpty());
    }

    /** Returns the unit of words such as "in kg" and "1.000 t". */
    static String unitIn(String text) {
        Matcher thousands = THOUSANDS.matcher(text);
        if (thousands.lookingAt()) {
            return thousands.group(1).replaceAll("\\D", "") + " "
                    + text.substring(thousands.end()).strip();
        }
        return text.strip().replaceFirst("(?i)^(in|en) (?=\\S)(?!(lbf?s?|oz|hg|h2o|wc|wg)$)", "");
    }

    static boolean agree(FieldReader<Quantity> first, FieldReader<Quantity> second) {
        return sample(first).equals(sample(second));
    }

    private static Optional<Quantity> sample(FieldReader<Quantity> reader) {
        return reader.read(SAMPLE).amount();
    }

    private @Nullable FieldReader<Quantity> byDeclaration(String unit) {
        try {
            FieldReader<Quantity> assuming = reader.assuming(parser.parseUnit(unit));
            return sample(assuming).isPresent() ? assuming : null;
        } catch (UnitException unfit) {
            return null;
        }
    }

    private @Nullable FieldReader<Quantity> asTyped(String unit) {
        try {
            return reader.assuming(unit);
        } catch (UnitException unfit) {
            return null;
        }
    }
}
