package org.mensura.parser.internal.syntax;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ExactNumber;
import org.mensura.parser.internal.tree.Node;

/** Tells what a tree is from its shape alone. */
public final class Shapes {
    private Shapes() {}

    /** Whether a node has no unit and no variable in it. */
    static boolean isNumeric(Node node) {
        if (node instanceof Node.Chain chain) {
            for (Node.Link link : chain.links()) {
                if (!isNumeric(link.node())) {
                    return false;
                }
            }
            return true;
        }
        if (node instanceof Node.Power power) {
            return isNumeric(power.base());
        }
        if (node instanceof Node.Bracket bracket) {
            return !bracket.square() && isNumeric(bracket.inner());
        }
        if (node instanceof Node.Negation negation) {
            return isNumeric(negation.operand());
        }
        if (node instanceof Node.Call call) {
            return isNumeric(call.arguments().get(0));
        }
        return node instanceof Node.Numeral
                || (node instanceof Node.PlusMinus uncertain && isNumeric(uncertain.value()));
    }

    /** Whether a node is units alone, with plain exponents. */
    public static boolean isUnits(Node node) {
        if (node instanceof Node.Chain chain) {
            return (chain.level() == Node.Level.GROUP || chain.level() == Node.Level.PRODUCT)
                    && (isUnits(chain.get(0)) || (chain.joinOf(1) == Node.Join.DIVIDE && isWhole(chain.get(0), 1)))
                    && isUnitsFrom(chain, 1);
        }
        if (node instanceof Node.Power power) {
            return isUnits(power.base()) && isPlainExponent(power.exponent());
        }
        if (node instanceof Node.Bracket bracket) {
            return bracket.square()
                    ? !(bracket.inner() instanceof Node.Chain sum && sum.level() == Node.Level.SUM)
                    : isUnits(bracket.inner());
        }
        if (node instanceof Node.Call root) {
            // V/√Hz. The word sqrt is a function, and so no part of data.
            Node under = root.arguments().get(0);
            return under instanceof Node.Word && under.start() == root.start() + 1;
        }
        return node instanceof Node.Word
                || node instanceof Node.Implied
                || node instanceof Node.Prime
                || node instanceof Node.Remark;
    }

    private static boolean isUnitsFrom(Node.Chain chain, int first) {
        for (int i = first; i < chain.size(); i++) {
            Node.Join join = chain.joinOf(i);
            if (join == Node.Join.OF || !(isUnits(chain.get(i)) || dividesByCount(chain, i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a product is units alone, and divides by a number of one, as mg/5mL does. */
    public static boolean isPerCount(Node.Chain product) {
        return product.level() == Node.Level.PRODUCT
                && product.get(0) instanceof Node.Word
                && isUnits(product)
                && IntStream.range(1, product.size()).anyMatch(index -> dividesByCount(product, index));
    }

    /**
     * Whether a link divides by a plain number and its units, as in mg/5 mL. With a space on each side of the slash it is
     * arithmetic, as in 10 m / 5 s, unless the number is a power of ten.
     */
    private static boolean dividesByCount(Node.Chain chain, int index) {
        return chain.joinOf(index) == Node.Join.DIVIDE
                && chain.get(index) instanceof Node.Chain group
                && group.level() == Node.Level.GROUP
                && isUnitsFrom(group, 1)
                && group.get(0) instanceof Node.Numeral count
                && isAmount(count, false)
                && count.isFinite()
                && count.spread() == null
                && count.value().signum() > 0
                && (group.start() - chain.get(index - 1).end() != " / ".length() || isPowerOfTen(count));
    }

    /** Whether a number is 10, 100 or a higher power of ten. */
    public static boolean isPowerOfTen(Node.Numeral number) {
        return number.value().isFraction()
                && number.value().toRational().toString().matches("10+");
    }

    public static boolean isWhole(Node node, long value) {
        return node instanceof Node.Numeral numeral
                && numeral.spread() == null
                && numeral.value().value().equals(ExactNumber.of(value));
    }

    private static boolean isPlainExponent(Node node) {
        if (node instanceof Node.Bracket bracket) {
            return isPlainExponent(bracket.inner());
        }
        return node instanceof Node.Negation negation
                ? isPlainExponent(negation.operand())
                : node instanceof Node.Numeral;
    }

    /** Returns the number of a text that is a sign, one number and then only units; otherwise null. */
    public static Node.@Nullable Numeral soleNumber(Node node) {
        return beforeUnits(node) instanceof Node.Numeral numeral ? numeral : null;
    }

    /** Returns the value and the margin of a text such as {@code -5 ± 1 m}, the one number of {@code -5 m}, or none. */
    public static List<Node.Numeral> soleNumbers(Node node) {
        Node number = beforeUnits(node);
        if (number instanceof Node.PlusMinus both
                && both.value() instanceof Node.Numeral value
                && both.margin() instanceof Node.Numeral margin) {
            return List.of(value, margin);
        }
        return number instanceof Node.Numeral numeral ? List.of(numeral) : List.of();
    }

    private static @Nullable Node beforeUnits(Node node) {
        if (node instanceof Node.Negation negation) {
            return beforeUnits(negation.operand());
        }
        if (node instanceof Node.Chain chain) {
            boolean factors = chain.level() == Node.Level.GROUP || chain.level() == Node.Level.PRODUCT;
            return factors && isUnitsFrom(chain, 1) ? beforeUnits(chain.get(0)) : null;
        }
        return node;
    }

    /** Whether a tree starts with a minus sign. */
    public static boolean isNegated(Node node) {
        return node instanceof Node.Negation || (node instanceof Node.Chain chain && isNegated(chain.get(0)));
    }

    /** Whether a node is one amount, with its number and no arithmetic. */
    public static boolean isAmount(Node node, boolean mayBeImproper) {
        if (node instanceof Node.Chain chain) {
            return isAmount(chain, mayBeImproper);
        }
        if (node instanceof Node.Negation negation) {
            return isAmount(negation.operand(), mayBeImproper);
        }
        if (node instanceof Node.PlusMinus uncertain) {
            return isAmount(uncertain.value(), mayBeImproper) && isAmount(uncertain.margin(), mayBeImproper);
        }
        if (node instanceof Node.Bracket bracket) {
            Node inner = bracket.inner() instanceof Node.Negation negation ? negation.operand() : bracket.inner();
            return !bracket.square() && inner instanceof Node.PlusMinus && isAmount(inner, mayBeImproper);
        }
        if (node instanceof Node.Either either) {
            return isAmount(either.first(), mayBeImproper);
        }
        if (node instanceof Node.Power power) {
            return isWhole(power.base(), 10) && isPlainExponent(power.exponent());
        }
        return node instanceof Node.Numeral numeral
                && numeral.style() != Node.Style.PI
                && (mayBeImproper || numeral.style() != Node.Style.IMPROPER);
    }

    private static boolean isAmount(Node.Chain chain, boolean mayBeImproper) {
        if (chain.level() == Node.Level.MIXED) {
            for (Node.Link part : chain.links()) {
                if (!isAmount(part.node(), mayBeImproper)) {
                    return false;
                }
            }
            return true;
        }
        // The sign of a currency stands before its number.
        int number = chain.level() == Node.Level.GROUP
                        && chain.get(0) instanceof Node.Word
                        && chain.joinOf(1) == Node.Join.BESIDE
                ? 1
                : 0;
        return chain.level() != Node.Level.SUM
                && isAmount(chain.get(number), mayBeImproper)
                && isUnitsFrom(chain, number + 1);
    }
}
