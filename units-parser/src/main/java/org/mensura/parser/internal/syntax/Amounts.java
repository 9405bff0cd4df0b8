package org.mensura.parser.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.Rational;
import org.mensura.parser.internal.scan.Characters;
import org.mensura.parser.internal.scan.Token;
import org.mensura.parser.internal.tree.Node;
import org.mensura.parser.internal.tree.WordGuide;

/** Reads what stands side by side: the factors of one amount, and the parts of a mixed one. */
final class Amounts {
    // 4k75 and 0R005 are values of parts. 7M40000052 is a code.
    private static final int MOST_DECIMALS_OF_PART = 4;

    private final Grammar grammar;
    private final Cursor cursor;
    private final Numerals numerals;
    private final Times times;

    Amounts(Grammar grammar) {
        this.grammar = grammar;
        this.cursor = grammar.cursor;
        this.numerals = grammar.numerals;
        this.times = new Times(cursor);
    }

    /** Reads one amount, or several parts. One that is not leading is a divisor. */
    Node mixed(boolean leading) {
        Node duration = cursor.isLetters(0) ? times.duration() : null;
        if (duration != null) {
            return duration;
        }
        int first = cursor.index;
        Node partValue = cursor.dialect.hasFieldNotations() ? partValue() : null;
        if (partValue == null) {
            return parts(leading);
        }
        int afterPartValue = cursor.index;
        cursor.index = first;
        if (!cursor.has(1, WordGuide.Trait.DECLARED) || cursor.guide.unitMarkedBy(cursor.text(1)) != null) {
            cursor.index = afterPartValue;
            return partValue;
        }
        Node declared = parts(leading);
        return cursor.index == afterPartValue
                ? new Node.Either(declared, partValue, declared.start(), declared.end())
                : declared;
    }

    /** Reads 4k7, 2u2F or 3V3, in which a letter stands for the decimal point; or returns null. */
    private @Nullable Node partValue() {
        if (!cursor.isDigits(0)
                || !cursor.touchesLetters(1)
                || cursor.at(1).length() > 1
                || !cursor.touchesDigits(2)
                || cursor.at(2).length() > MOST_DECIMALS_OF_PART
                || (cursor.touches(3) && !cursor.isLetters(3) && !cursor.is(3, ')') && !cursor.is(3, '→'))) {
            return null;
        }
        String letter = cursor.text(1);
        String marked = cursor.guide.unitMarkedBy(letter);
        boolean last = !cursor.isLetters(3) || cursor.endsExpression(3);
        Syntax.Extent stem = last ? null : grammar.words.at(3, false);
        if (marked != null
                ? !last
                : !cursor.has(1, WordGuide.Trait.PART_PREFIX)
                        || (stem != null && !cursor.guide.isPrefixOf(letter, stem.spelling(), true))) {
            return null;
        }
        int start = cursor.start();
        int letterStart = cursor.at(1).start();
        Rational value =
                Numerals.scaled(cursor.text(0) + cursor.text(2), -cursor.at(2).length());
        cursor.index += stem == null ? 3 : 3 + stem.length();
        return Node.Chain.pair(
                Node.Level.GROUP,
                Node.Numeral.of(value, Node.Style.OTHER, start, letterStart),
                marked != null
                        ? new Node.Implied(marked, letterStart, cursor.end())
                        : new Node.Word(
                                stem == null ? letter : letter + " " + stem.spelling(), letterStart, cursor.end()));
    }

    private Node parts(boolean leading) {
        Node.Word direction = takeLeadingDirection();
        Node last = group(leading);
        takeWordBetweenParts(last);
        if (direction == null && !numerals.startsAt(0) && !cursor.is(0, '-')) {
            // The 1.73m2 of a divisor is an area, never a mixed length.
            return leading ? withLastPartReading(last) : last;
        }
        List<Node.Link> parts = new ArrayList<>();
        Node.Join join = Node.Join.FIRST;
        for (boolean hyphen = joinsByHyphen(last); hyphen || numerals.startsAt(0); hyphen = joinsByHyphen(last)) {
            parts.add(new Node.Link(join, last));
            join = hyphen ? Node.Join.HYPHEN : cursor.is(-1, ',') ? Node.Join.COMMA : Node.Join.BESIDE;
            cursor.index += hyphen ? 1 : 0;
            last = group(true);
            takeWordBetweenParts(last);
        }
        parts.add(new Node.Link(join, direction == null ? last : followedBy(last, direction)));
        Node amount = Node.Chain.of(Node.Level.MIXED, parts);
        return direction == null ? withLastPartReading(amount) : amount;
    }

    private void takeWordBetweenParts(Node part) {
        cursor.index += part instanceof Node.Chain && seesWordBetweenParts() ? 1 : 0;
    }

    /** Whether the text goes on as in "5 feet and 2 inches" or "7 feet, 10 inches". The last part needs its unit there. */
    private boolean seesWordBetweenParts() {
        boolean comma = cursor.is(0, ',') && !numerals.commasSeparate && !cursor.touches(1);
        if (!(comma || cursor.isFreeWord(0, "and"))
                || !cursor.dialect.hasFieldNotations()
                || !(cursor.isLetters(-1) || cursor.isPrime(-1))
                || !numerals.startsAt(1)) {
            return false;
        }
        int unit = afterNumber(1);
        return cursor.isPrime(unit) || (cursor.isLetters(unit) && !cursor.endsExpression(unit));
    }

    /** Gives 5ft4 its second reading, beside the fourth power. */
    private Node withLastPartReading(Node amount) {
        if (amount instanceof Node.Chain group
                && group.level() == Node.Level.GROUP
                && group.size() == 2
                && group.get(1) instanceof Node.Power power
                && power.base() instanceof Node.Word word
                && power.exponent() instanceof Node.Numeral digit
                && digit.style() == Node.Style.WHOLE
                && digit.start() == word.end()
                && group.get(0).end() == word.start()
                && cursor.dialect.hasFieldNotations()
                && cursor.guide.has(word.spelling(), WordGuide.Trait.HAS_LAST_PART)) {
            Node mixed =
                    Node.Chain.pair(Node.Level.MIXED, Node.Chain.pair(Node.Level.GROUP, group.get(0), word), digit);
            return new Node.Either(amount, mixed, amount.start(), amount.end());
        }
        return amount;
    }

    // N 45°, but not the N2 of N2 rad.
    private Node.@Nullable Word takeLeadingDirection() {
        if (!cursor.isLetters(0) || !cursor.isDigits(1) || !cursor.dialect.hasFieldNotations()) {
            return null;
        }
        int unit = (cursor.touches(2, '.') || cursor.touches(2, ',')) && cursor.touchesDigits(3) ? 4 : 2;
        if (!cursor.isLetters(unit)
                || (cursor.touches(1) && !cursor.touches(unit))
                || !cursor.has(0, WordGuide.Trait.DIRECTION)
                || !Dimension.ANGLE.equals(cursor.guide.dimensionOf(cursor.text(unit)))) {
            return null;
        }
        cursor.index++;
        return new Node.Word(cursor.text(-1), cursor.at(-1).start(), cursor.end());
    }

    private static Node followedBy(Node amount, Node.Word label) {
        if (!(amount instanceof Node.Chain group)) {
            return Node.Chain.pair(Node.Level.GROUP, amount, label);
        }
        List<Node.Link> links = new ArrayList<>(group.links());
        links.add(new Node.Link(Node.Join.BESIDE, label));
        return new Node.Chain(group.level(), links);
    }

    /** Whether the next dash joins two parts: 5' - 6", 12°-30', 6-foot-2, and in data 5lb-3oz. */
    private boolean joinsByHyphen(Node part) {
        if (!cursor.is(0, '-') || !numerals.startsAt(1) || !(part instanceof Node.Chain group)) {
            return false;
        }
        boolean touching = cursor.touches(0) && cursor.touches(1);
        boolean field = cursor.dialect.hasFieldNotations();
        if (cursor.is(-1, '\'')) {
            char mark = cursor.at(afterNumber(1)).sign();
            return touching ? mark != '\'' : field && mark == '"';
        }
        if (cursor.isText(-1, "°") && field) {
            int minutes = afterNumber(1);
            return cursor.is(minutes, '\'')
                    && (touching
                            || (cursor.is(minutes + 1, '-')
                                    && numerals.startsAt(minutes + 2)
                                    && cursor.is(afterNumber(minutes + 2), '"')));
        }
        return touching
                && group.get(group.size() - 1) instanceof Node.Word word
                && (cursor.dialect.isLiteral() || grammar.factors.bareExponents.isHyphenated(word));
    }

    private int afterNumber(int offset) {
        int before = cursor.index;
        cursor.index += offset;
        numerals.read(false);
        int after = cursor.index - before;
        cursor.index = before;
        return after;
    }

    private Node group(boolean leading) {
        Node first = head(leading);
        List<Node.Link> links = new ArrayList<>(4);
        if (first instanceof Node.Chain clock) {
            links.addAll(clock.links());
        } else {
            links.add(new Node.Link(Node.Join.FIRST, first));
        }
        boolean numeric = Shapes.isNumeric(first);
        boolean written = isWritten(first);
        Node.Word firstWord = wordOf(first);
        for (Node last = first; ; ) {
            Node.Join join = takeJoin(last, numeric, written, links.size() == 1);
            if (join == null) {
                return Node.Chain.of(Node.Level.GROUP, links);
            }
            Node remark = join == Node.Join.BESIDE && !numeric ? grammar.factors.remarkAfter(last) : null;
            last = remark != null ? remark : grammar.factors.power(numeric, firstWord);
            links.add(new Node.Link(join, last));
            numeric = numeric && Shapes.isNumeric(last);
            written = written && isWritten(last);
            firstWord = firstWord != null ? firstWord : wordOf(last);
        }
    }

    /** Reads the first factor. A power of ten belongs to its number, except in a divisor, where 1 / 2 × 10^2 is 50. */
    private Node head(boolean leading) {
        if (cursor.isDigits(0)) {
            times.refuseDate();
        }
        Node first = cursor.dialect.isGuarded() ? times.clock() : null;
        first = first != null ? first : grammar.powersOfTen.alone();
        if (first != null) {
            return first;
        }
        first = grammar.factors.power(leading, null);
        return leading && first instanceof Node.Numeral number && number.style() != Node.Style.PI
                ? grammar.powersOfTen.after(number)
                : first;
    }

    /** Whether a factor is written out, so that a hyphen after it joins a unit and subtracts nothing. */
    private static boolean isWritten(Node factor) {
        return Shapes.isUnits(factor)
                || (Shapes.isNumeric(factor) && !(factor instanceof Node.Call))
                || factor instanceof Node.Chain;
    }

    private static Node.@Nullable Word wordOf(Node factor) {
        Node base = factor instanceof Node.Power power ? power.base() : factor;
        return base instanceof Node.Word word ? word : null;
    }

    /** Takes what joins one more factor, and returns it; or returns null if the group ends here. */
    private Node.@Nullable Join takeJoin(Node last, boolean numeric, boolean written, boolean second) {
        if (cursor.take('·')) {
            return Node.Join.DOT;
        }
        if (cursor.dialect.hasShortForms() && cursor.touches(0) && cursor.touchesLetters(1)) {
            if (numeric ? cursor.isText(0, "_") || (second && isHyphenBeforeUnit(last)) : isLooseJoin(written)) {
                cursor.index++;
                return numeric ? Node.Join.BESIDE : Node.Join.DOT;
            }
        }
        if (cursor.isLetters(0) && seesWordBetweenParts()) {
            return null;
        }
        if (cursor.isLetters(0)) {
            boolean half = numeric && second && isProperFraction(last) && grammar.isArticle(0);
            cursor.index += half ? 1 : 0;
            return half || (!cursor.isText(0, "to") && grammar.operatorWord(0) == null) ? Node.Join.BESIDE : null;
        }
        if (numerals.startsAt(0)) {
            if (numeric
                    && cursor.isText(0, "1")
                    && !cursor.touches(0)
                    && cursor.touches(1, '/')
                    && !numerals.startsAt(2)) {
                // The 1 of 900 1/h is there only for the slash.
                cursor.index++;
                return null;
            }
            boolean price = second && last instanceof Node.Word word && cursor.guide.isCurrency(word.spelling());
            return price ? Node.Join.BESIDE : null;
        }
        return cursor.is(0, '(')
                        || cursor.is(0, '[')
                        || cursor.is(0, '{')
                        || cursor.is(0, '√')
                        || (numeric && cursor.isPrime(0))
                ? Node.Join.BESIDE
                : null;
    }

    // 16-ounce, but not 1-e.
    private boolean isHyphenBeforeUnit(Node number) {
        return cursor.is(0, '-')
                && cursor.dialect.hasFieldNotations()
                && number instanceof Node.Numeral numeral
                && numeral.style() != Node.Style.PI
                && !cursor.isText(1, "e")
                && numerals.isBeforeUnit()
                && cursor.guide.dimensionOf(grammar.words.at(1, true).spelling()) != null;
    }

    // N-m, m2-K and kg.m
    private boolean isLooseJoin(boolean written) {
        int gap = cursor.start();
        boolean afterUnit =
                Characters.isLetter(cursor.source.at(gap - 1)) || Characters.isLetter(cursor.source.at(gap - 2));
        return (cursor.is(0, '.') || (cursor.is(0, '-') && afterUnit && written && !grammar.seesHyphenBeforePer()))
                && !cursor.guide.has(cursor.text(1, grammar.words.afterRun(1)), WordGuide.Trait.VARIABLE);
    }

    private boolean isProperFraction(Node node) {
        return node instanceof Node.Numeral number
                && number.style() == Node.Style.OTHER
                && number.value().toRational().compareTo(Rational.ONE) < 0
                && (cursor.is(-1, Token.Kind.FRACTION) || cursor.is(-2, '/'));
    }
}
