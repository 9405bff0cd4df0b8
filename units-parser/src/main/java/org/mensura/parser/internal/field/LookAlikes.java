package org.mensura.parser.internal.field;

import org.mensura.api.Dimension;
import org.mensura.api.FieldWord.Role;
import org.mensura.api.Prefix;
import org.mensura.api.Unit;

/** Refuses an amount that the grammar reads, but by which the writer of a field may have meant another number. */
final class LookAlikes {
    private static final double GRAM = 1e-3;
    private static final double MILLILITRE = 1e-6;

    private LookAlikes() {}

    static void refuse(Pieces pieces, Amount amount) {
        if (amount.bare()) {
            return;
        }
        int from = amount.from();
        int to = amount.to();
        String number = pieces.at(from).text();
        Piece next = pieces.at(to);
        boolean beforeNoun = next.isWord() && (next.rows().isEmpty() || next.has(Role.PACKAGE, Role.COUNTED));
        if (amount.text().matches("(?i)(\\d*[02-9])?1st")) {
            throw pieces.ambiguous(from, to, "an ordinal, or stones", "put a space before the unit");
        }
        if (beforeNoun && number.matches("\\d{1,2}\\h[1-9]\\d\\d")) {
            throw pieces.ambiguous(from, to + 1, "one number, or a count and a size", "write 2 x 400 g, or 2400 g");
        }
        if (next.isWord()
                && pieces.at(to - 1).isNumber()
                && pieces.at(to - 1).spaced()
                && pieces.at(to - 2).isWord()
                && to - from > 2) {
            throw pieces.ambiguous(to - 1, to + 1, "the last part of the amount, or a count", "give it its unit");
        }
        if (number.matches("[1-9]\\d{0,2}\\.\\d\\d0")
                && isSmallMetric(amount.value().unit())
                && pieces.settings.whole.dialect().locale() == null) {
            throw pieces.ambiguous(
                    from, from + 1, "a decimal, or thousands", "leave out the last 0 or the point, or give a locale");
        }
        if (pieces.at(from).is("-")
                && pieces.at(from + 1).spaced()
                && !amount.value().isPoint()) {
            throw pieces.ambiguous(
                    from, from + 1, "a minus sign, or a dash", "leave it out, or put it next to the number");
        }
        for (int index = from; index < to; index++) {
            refuseUnits(pieces, amount, index);
        }
    }

    private static void refuseUnits(Pieces pieces, Amount amount, int index) {
        Piece word = pieces.at(index);
        Unit<?> unit = word.unit();
        Unit<?> before = pieces.at(index - 1).unit();
        if (unit == null || amount.labels().get(index)) {
            return;
        }
        if (before != null
                && index > amount.from()
                && (unit.dimension().equals(Dimension.NONE)
                        || before.dimension().equals(Dimension.NONE))) {
            throw pieces.ambiguous(index - 1, index + 1, "a product, or a unit and a remark", "write one unit");
        }
        // ML is the millilitre of a label in capitals, but whoever writes ML/d has chosen the megalitre.
        String prefix = unit.prefix().map(Prefix::symbol).orElse("");
        boolean swapped = prefix.equalsIgnoreCase("m")
                && !word.text().startsWith(prefix)
                && word.text().length() <= unit.symbol().length();
        for (int other = amount.from(); swapped && other < amount.to(); other++) {
            if (other != index
                    && pieces.at(other).unit() != null
                    && pieces.at(other).text().matches(".*\\p{Ll}.*")) {
                throw pieces.ambiguous(index, index + 1, "mega or milli", "write " + unit.symbol());
            }
        }
    }

    // Much of Europe writes a kilogram as 1.000 g, and few weigh food to a thousandth of a gram.
    private static boolean isSmallMetric(Unit<?> unit) {
        double size = unit.dimension().equals(Dimension.MASS)
                ? GRAM
                : unit.dimension().equals(Dimension.LENGTH.pow(3)) ? MILLILITRE : 0;
        return unit.scale().toDouble() == size;
    }
}
