package org.mensura.parser.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.parser.internal.tree.Node;
import org.mensura.parser.internal.tree.WordGuide;

/**
 * Builds the tree of an expression. From the loosest binding to the tightest:
 *
 * <pre>
 * sum     = term {("+" | "-") term}
 * term    = signed {("*" | "×" | "/" | "per" | "of") signed}
 * signed  = {"+" | "-"} mixed ["±" mixed]
 * mixed   = group {group}                     5 ft 11 in
 * group   = power {["·"] power}
 * power   = primary {("^" | "**") exponent | superscript | "squared" | "cubed"}
 * </pre>
 *
 * <p>This class has the first three levels, {@link Amounts} the next two, and {@link Factors} the last.
 */
final class Grammar {
    final Cursor cursor;
    final Numerals numerals;
    final WordExtents words;
    final PowersOfTen powersOfTen;
    final Factors factors;
    private final Amounts amounts;

    /** Whether the term being read has had a division. */
    boolean divided;

    Grammar(Cursor cursor) {
        this.cursor = cursor;
        this.numerals = new Numerals(cursor);
        this.words = new WordExtents(cursor);
        this.powersOfTen = new PowersOfTen(cursor, numerals, words);
        this.factors = new Factors(this);
        this.amounts = new Amounts(this);
    }

    Node sum() {
        Node first = term();
        if (!cursor.is(0, '+') && !cursor.is(0, '-')) {
            return first;
        }
        List<Node.Link> links = new ArrayList<>();
        links.add(new Node.Link(Node.Join.FIRST, first));
        while (cursor.is(0, '+') || cursor.is(0, '-')) {
            Node.Join join = cursor.is(0, '+') ? Node.Join.PLUS : dash();
            cursor.index++;
            links.add(new Node.Link(join, term()));
        }
        return new Node.Chain(Node.Level.SUM, links);
    }

    private Node.Join dash() {
        if (cursor.source.typed().charAt(cursor.start()) == '–') {
            return Node.Join.EN_DASH;
        }
        return cursor.touches(0) && cursor.touches(1) ? Node.Join.HYPHEN : Node.Join.MINUS;
    }

    Node term() {
        boolean outer = divided;
        divided = false;
        boolean startsWithDivision = cursor.is(0, '/') || seesPer(0);
        Node first = startsWithDivision ? new Node.Implied("", cursor.start(), cursor.start()) : signed(true);
        List<Node.Link> links = new ArrayList<>(2);
        links.add(new Node.Link(Node.Join.FIRST, first));
        for (Node.Join join = takeOperator(); join != null; join = takeOperator()) {
            divided |= join == Node.Join.DIVIDE;
            links.add(new Node.Link(join, signed(join != Node.Join.DIVIDE)));
        }
        divided = outer;
        return Node.Chain.of(Node.Level.PRODUCT, links);
    }

    private Node.@Nullable Join takeOperator() {
        if (cursor.take('/') || cursor.take('÷')) {
            return Node.Join.DIVIDE;
        }
        if (cursor.take('*')) {
            return Node.Join.TIMES;
        }
        int word = seesHyphenBeforePer() ? 1 : 0;
        Node.Join join = cursor.is(0, '×') ? Node.Join.CROSS : operatorWord(word);
        if (join != null) {
            cursor.index += word + 1;
            boolean filler = join == Node.Join.OF ? isArticle(0) : word == 1;
            cursor.index += filler ? 1 : 0;
        }
        return join;
    }

    /** Whether the text goes on as in metre-per-second. */
    boolean seesHyphenBeforePer() {
        return cursor.touches(0, '-')
                && cursor.touches(1)
                && cursor.isText(1, "per")
                && cursor.touches(2, '-')
                && cursor.dialect.hasShortForms();
    }

    /** Returns the operator that a word stands for, or null. */
    Node.@Nullable Join operatorWord(int offset) {
        if (!cursor.isLetters(offset)) {
            return null;
        }
        if (seesPer(offset)) {
            return Node.Join.DIVIDE;
        }
        if (cursor.dialect.hasShortForms()
                && cursor.isFreeWord(offset, "x")
                && !cursor.has(offset, WordGuide.Trait.KNOWN)
                && !cursor.guide.has(cursor.text(offset, words.afterRun(offset)), WordGuide.Trait.VARIABLE)
                && words.at(offset, false).length() == 1) {
            return Node.Join.CROSS;
        }
        if (!cursor.dialect.hasFieldNotations()) {
            return null;
        }
        if (cursor.isFreeWord(offset, "of")) {
            return Node.Join.OF;
        }
        boolean per = cursor.isFreeWord(offset, "every")
                || cursor.isFreeWord(offset, "each")
                || (!divided && isArticle(offset));
        return per ? Node.Join.DIVIDE : null;
    }

    // "per cent" is a unit.
    private boolean seesPer(int offset) {
        return cursor.isText(offset, "per") && words.at(offset, false).length() == 1;
    }

    /** Whether this is the "a" of "2 L a day", and not the are: it stands between spaces, before one plain unit. */
    boolean isArticle(int offset) {
        if (!(cursor.isText(offset, "a") || cursor.isFreeWord(offset, "an"))
                || cursor.source.at(cursor.at(offset).start()) != 'a'
                || cursor.touches(offset)
                || !cursor.isLetters(offset + 1)
                || !cursor.dialect.hasFieldNotations()) {
            return false;
        }
        Syntax.Extent unit = words.at(offset + 1, false);
        int after = offset + 1 + unit.length();
        return (!cursor.touches(after) || ".)".indexOf(cursor.at(after).sign()) >= 0)
                && cursor.guide.dimensionOf(unit.spelling()) != null;
    }

    private Node signed(boolean leading) {
        int start = cursor.start();
        boolean negative = takeSigns();
        Node node = amounts.mixed(leading);
        if (cursor.take('±')) {
            Node margin = amounts.mixed(true);
            node = new Node.PlusMinus(node, margin, node.start(), margin.end());
        }
        return negative ? new Node.Negation(node, start, node.end()) : node;
    }

    /** Returns whether the signs come to a minus. Data has at most one. */
    boolean takeSigns() {
        boolean negative = false;
        for (int count = 0;
                (cursor.is(0, '+') || cursor.is(0, '-')) && (count == 0 || !cursor.dialect.isLiteral());
                count++) {
            negative ^= cursor.is(0, '-');
            cursor.index++;
        }
        return negative;
    }
}
