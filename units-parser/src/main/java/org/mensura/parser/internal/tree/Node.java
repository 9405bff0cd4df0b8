package org.mensura.parser.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.core.internal.number.WorkingNumber;

/** A part of an expression, and where it stands in the text. Nothing in a tree has been looked up or worked out. */
public sealed interface Node {
    int start();

    int end();

    /** How a number was written. */
    enum Style {
        /** Digits alone. */
        WHOLE,
        /** A decimal, a proper fraction, a clock time or a power of ten. */
        OTHER,
        /** A fraction that may be two numbers: one that is not below one, such as 120/80, or one like 15/20. */
        IMPROPER,
        PI,
        NAN,
        INFINITY
    }

    /** A number. Its spread is the 5 of 1.234(5). */
    record Numeral(WorkingNumber value, @Nullable WorkingNumber spread, Style style, int start, int end)
            implements Node {
        public static Numeral of(Rational value, Style style, int start, int end) {
            return new Numeral(WorkingNumber.of(value), null, style, start, end);
        }

        public boolean isFinite() {
            return style != Style.NAN && style != Style.INFINITY;
        }

        /** Returns the nearest double. One that is out of range is refused. */
        public double toDouble() {
            return style == Style.NAN
                    ? Double.NaN
                    : style == Style.INFINITY ? Double.POSITIVE_INFINITY : value.toDouble();
        }

        /** Returns this times a factor that was written after it. */
        public Numeral times(Rational factor, int newEnd) {
            ExactNumber exact = ExactNumber.of(factor);
            return new Numeral(
                    WorkingNumber.of(value.value().times(exact)),
                    spread == null ? null : spread.times(exact),
                    style == Style.WHOLE ? Style.OTHER : style,
                    start,
                    newEnd);
        }
    }

    /** A spelling, which may hold digits, hyphens and spaces. */
    record Word(String spelling, int start, int end) implements Node {}

    record Variable(String name, int start, int end) implements Node {}

    /** A unit that a notation stands for, such as the hour of 1:30:00. An empty symbol is the unit one. */
    record Implied(String symbol, int start, int end) implements Node {}

    record Prime(boolean doubled, int start, int end) implements Node {}

    /** Words in brackets after a unit. If they can be read as a factor, that is given too. */
    record Remark(String words, @Nullable Node asFactor, int start, int end) implements Node {}

    record Power(Node base, Node exponent, int start, int end) implements Node {}

    record Bracket(Node inner, boolean square, int start, int end) implements Node {}

    record Call(String name, List<Node> arguments, int start, int end) implements Node {}

    record Negation(Node operand, int start, int end) implements Node {}

    record PlusMinus(Node value, Node margin, int start, int end) implements Node {}

    /** Two ways to read one stretch of text. The second is for where the first cannot be what was asked for. */
    record Either(Node first, Node second, int start, int end) implements Node {}

    /** How tightly a chain binds, from the loosest. */
    enum Level {
        SUM,
        PRODUCT,
        MIXED,
        GROUP
    }

    /** What stands before a link of a chain. */
    enum Join {
        FIRST,
        PLUS,
        MINUS,
        /** A minus with no space on either side. */
        HYPHEN,
        EN_DASH,
        /** A comma and a space between the parts of a mixed amount. */
        COMMA,
        TIMES,
        /** The x of 20 x 50 cm. */
        CROSS,
        OF,
        DIVIDE,
        /** A dot or a hyphen between two factors. */
        DOT,
        /** A space, or nothing. */
        BESIDE
    }

    record Link(Join join, Node node) {}

    /** Two or more operands of one level. A chain is flat, so that a long sum is no deep tree. */
    record Chain(Level level, List<Link> links) implements Node {
        /** Returns the chain, or its only operand. */
        public static Node of(Level level, List<Link> links) {
            return links.size() == 1 ? links.get(0).node() : new Chain(level, links);
        }

        public static Node pair(Level level, Node first, Node second) {
            return new Chain(level, List.of(new Link(Join.FIRST, first), new Link(Join.BESIDE, second)));
        }

        public int size() {
            return links.size();
        }

        public Node get(int index) {
            return links.get(index).node();
        }

        public Join joinOf(int index) {
            return links.get(index).join();
        }

        @Override
        public int start() {
            return Math.min(get(0).start(), get(size() - 1).start());
        }

        // A label that led its amount stands last in the chain.
        @Override
        public int end() {
            return Math.max(get(size() - 1).end(), get(size() - 2).end());
        }
    }
}
