package org.mensura.core.internal.number;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;

/**
 * How a result depends on its inputs, to first order: a multiple of an input, or of a weighted sum of inputs and of other
 * such sums.
 *
 * <p>Adding only links two sums, which takes constant time but keeps both. Now and then a sum is flattened to one weight for
 * each input, which frees what lay behind it. With n inputs that costs about n, and is done about once in n additions. So
 * the average time is still constant, and the memory goes by the inputs and not by the steps.
 *
 * @param <I> what an input is known by
 */
public final class Sensitivities<I> {
    // A sum of up to this many inputs is always flat.
    private static final int FLATTENINGS = 8;
    private static final int MOST_LINKS_COUNTED = 16;

    /** Inputs that were measured together, and the correlation of each pair. */
    public static final class Group {
        private static final double ROUNDING = 1e-9;

        private final double[][] correlations;

        public Group(double[][] given) {
            int size = given.length;
            correlations = new double[size][];
            Arrays.setAll(correlations, row -> given[row].clone());
            for (double[] row : correlations) {
                if (row.length != size) {
                    throw new UnitException(ErrorKind.DIMENSION, "a matrix of correlations is square");
                }
            }
            // Cholesky's factors exist just where no combination of the inputs would have a negative variance.
            double[][] factors = new double[size][size];
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    double rest = correlations[i][j] + (i == j ? ROUNDING : 0);
                    for (int k = 0; k < j; k++) {
                        rest -= factors[i][k] * factors[j][k];
                    }
                    factors[i][j] = i == j ? Math.sqrt(rest) : rest / factors[j][j];
                    require(
                            Math.abs(correlations[i][j] - (i == j ? 1 : correlations[j][i])) <= ROUNDING,
                            "symmetric, with ones on its diagonal");
                }
                require(factors[i][i] > 0, "positive semi-definite");
            }
        }

        private static void require(boolean holds, String property) {
            if (!holds) {
                throw new UnitException(ErrorKind.ARITHMETIC, "a matrix of correlations must be " + property);
            }
        }
    }

    /** An input, or a sum. Sources are told apart by identity. */
    private static final class Source<I> {
        final @Nullable I input;
        /** For a sum, what it would be if its terms were independent. */
        final double uncertainty;

        final @Nullable Group group;
        final int index;
        final List<Term<I>> terms;
        /** There are at least this many inputs behind it. */
        final int inputs;
        /** How many sums that are not flat it keeps, counted up to {@link #MOST_LINKS_COUNTED}. */
        final int links;

        Source(I input, double uncertainty, @Nullable Group group, int index) {
            this.input = input;
            this.uncertainty = uncertainty;
            this.group = group;
            this.index = index;
            this.terms = List.of();
            this.inputs = 1;
            this.links = 0;
        }

        Source(List<Term<I>> terms, int inputs, int links) {
            double largest = 0;
            for (Term<I> term : terms) {
                largest = Math.max(largest, Math.abs(term.weight * term.source.uncertainty));
            }
            double squares = 0;
            for (Term<I> term : terms) {
                double share = term.weight * term.source.uncertainty / largest;
                squares += share * share;
            }
            this.input = null;
            this.uncertainty = largest == 0 ? 0 : largest * Math.sqrt(squares);
            this.group = null;
            this.index = 0;
            this.terms = terms;
            this.inputs = inputs;
            this.links = links;
        }
    }

    private record Term<I>(Source<I> source, double weight) {}

    /** Null where there is no uncertainty at all. */
    private final @Nullable Term<I> whole;
    /** A hash of the numbers that led here. It picks the sums to flatten, the same ones on every run. */
    private final long seed;

    private Sensitivities(@Nullable Term<I> whole, long seed) {
        this.whole = whole == null || whole.weight == 0 ? null : whole;
        this.seed = seed;
    }

    /** The group is null for an input that is independent of every other. */
    public static <I> Sensitivities<I> ofInput(
            I input, double value, double uncertainty, @Nullable Group group, int index) {
        return new Sensitivities<>(
                uncertainty == 0 ? null : new Term<>(new Source<>(input, uncertainty, group, index), 1),
                mixed(mixed(Double.doubleToLongBits(value)) + Double.doubleToLongBits(uncertainty)));
    }

    private static long mixed(long bits) {
        long spread = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L + 1;
        return (spread ^ (spread >>> 29)) * 0x9E3779B97F4A7C15L;
    }

    public Sensitivities<I> times(double slope) {
        // Terms that cancel must do so before an infinite slope makes NaN of them.
        Term<I> term = Double.isFinite(slope) ? whole : flattened().whole;
        return slope == 1
                ? this
                : new Sensitivities<>(term == null ? null : new Term<>(term.source, term.weight * slope), seed);
    }

    @SuppressWarnings("ReferenceEquality")
    public Sensitivities<I> plus(Sensitivities<I> other) {
        if (whole == null || other.whole == null) {
            return whole == null ? other : this;
        }
        Source<I> left = whole.source;
        Source<I> right = other.whole.source;
        long both = mixed(seed + other.seed);
        if (left == right) {
            return new Sensitivities<>(new Term<>(left, whole.weight + other.whole.weight), both);
        }
        int inputs = Math.max(left.inputs, right.inputs);
        Source<I> sum = new Source<>(
                List.of(whole, other.whole), inputs, Math.min(left.links + right.links + 1, MOST_LINKS_COUNTED));
        Sensitivities<I> linked = new Sensitivities<>(new Term<>(sum, 1), both);
        // By chance and not by count, or every result drawn from a sum that was just due would be flattened by itself.
        int added = 1 + Math.min(left.links, right.links);
        return (both >>> 33) % inputs < (long) FLATTENINGS * added ? linked.flattened() : linked;
    }

    private Sensitivities<I> flattened() {
        List<Term<I>> terms = new ArrayList<>();
        byInput().forEach((input, weight) -> terms.add(new Term<>(input, weight)));
        return new Sensitivities<>(terms.isEmpty() ? null : new Term<>(new Source<>(terms, terms.size(), 0), 1), seed);
    }

    /** Returns a guess at the uncertainty in constant time. It is zero only if the uncertainty is. */
    public double roughUncertainty() {
        return whole == null ? 0 : Math.abs(whole.weight) * whole.source.uncertainty;
    }

    /** Returns the weight of each input. A sum passes its weight on once all that use it have given it theirs. */
    private Map<Source<I>, Double> byInput() {
        Map<Source<I>, Double> weights = new LinkedHashMap<>();
        if (whole == null) {
            return weights;
        }
        weights.put(whole.source, whole.weight);
        Map<Source<I>, Integer> users = new HashMap<>();
        Deque<Source<I>> pending = new ArrayDeque<>(List.of(whole.source));
        while (!pending.isEmpty()) {
            for (Term<I> term : pending.pop().terms) {
                if (term.source.input == null && users.merge(term.source, 1, Integer::sum) == 1) {
                    pending.push(term.source);
                }
            }
        }
        if (whole.source.input == null) {
            pending.push(whole.source);
        }
        while (!pending.isEmpty()) {
            Source<I> sum = pending.pop();
            double weight = requireNonNull(weights.remove(sum));
            for (Term<I> term : sum.terms) {
                weights.merge(term.source, weight == 0 ? 0 : weight * term.weight, Double::sum);
                if (term.source.input == null && users.merge(term.source, -1, Integer::sum) == 0) {
                    pending.push(term.source);
                }
            }
        }
        weights.values().removeIf(weight -> weight == 0);
        return weights;
    }

    public void forEachInput(ObjDoubleConsumer<I> action) {
        byInput().forEach((source, weight) -> action.accept(requireNonNull(source.input), weight));
    }

    public boolean isSameAs(Sensitivities<I> other) {
        return byInput().equals(other.byInput());
    }

    /** Scales by the largest part first, so that no square leaves the range of a double. */
    public double uncertainty() {
        Map<Source<I>, Double> weights = byInput();
        double largest = weights.entrySet().stream()
                .mapToDouble(part -> Math.abs(part.getValue() * part.getKey().uncertainty))
                .max()
                .orElse(0);
        return largest == 0 || !Double.isFinite(largest)
                ? largest
                : largest * Math.sqrt(Math.max(0, covariance(weights, weights, largest)));
    }

    public double covariance(Sensitivities<I> other) {
        return covariance(byInput(), other.byInput(), 1);
    }

    private static <I> double covariance(Map<Source<I>, Double> left, Map<Source<I>, Double> right, double unit) {
        Map<Group, List<Source<I>>> grouped = new HashMap<>();
        for (Source<I> source : right.keySet()) {
            if (source.group != null) {
                grouped.computeIfAbsent(source.group, group -> new ArrayList<>())
                        .add(source);
            }
        }
        double sum = 0;
        for (Map.Entry<Source<I>, Double> part : left.entrySet()) {
            Source<I> source = part.getKey();
            for (Source<I> partner :
                    source.group == null ? List.of(source) : grouped.getOrDefault(source.group, List.of())) {
                double correlation = source.group == null ? 1 : source.group.correlations[source.index][partner.index];
                sum += correlation
                        * (part.getValue() * source.uncertainty / unit)
                        * (right.getOrDefault(partner, 0.0) * partner.uncertainty / unit);
            }
        }
        return sum;
    }
}
