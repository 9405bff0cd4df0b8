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
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;

/**
 * How a result depends on its inputs, to first order: a multiple of an input, or of a weighted sum of inputs and of other
 * such sums.
 *
 * <p>Adding only links two sums, which takes constant time but keeps both. Now and then a sum is flattened to one weight for
 * each input, which frees what lay behind it. So the memory goes by the inputs and not by the steps.
 *
 * <ul>
 *   <li>A chain over n inputs is flattened about once in n additions, so its average time is still constant.
 *   <li>Values that feed each other, as the cells of a grid do, keep each other's past alive unless all are flattened. So
 *       two nearly flat sums of like size are added at once, and a tangle of links is cut every few steps. An addition then takes
 *       time in the number of inputs.
 * </ul>
 *
 * @param <I> what an input is known by
 */
public final class Sensitivities<I> {
    // A sum of up to this many inputs is always flat.
    private static final int FLATTENINGS = 8;
    private static final int HIGHEST_ORDER = 12;
    private static final int NEARLY_FLAT = 4;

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
        private static final AtomicLong INPUTS_MADE = new AtomicLong();
        private static final Source<?>[] NO_PARTS = {};
        private static final double[] NO_WEIGHTS = {};

        final @Nullable I input;
        /** For a sum, what it would be if its terms were independent. */
        final double uncertainty;

        final @Nullable Group group;
        final int index;
        /** A flat sum holds its inputs in the order of this number. */
        final long serial;
        /** The terms of a sum, with the weight of each. */
        final Source<?>[] parts;

        final double[] weights;
        /** There are at least this many inputs behind it. */
        final int inputs;
        /** Its Strahler number: it stays low along a chain, and grows by one wherever two sums of one order meet. */
        final int order;
        /** The most links between it and a flat sum or an input. */
        final int depth;

        Source(I input, double uncertainty, @Nullable Group group, int index) {
            this.input = input;
            this.uncertainty = uncertainty;
            this.group = group;
            this.index = index;
            this.serial = INPUTS_MADE.getAndIncrement();
            this.parts = NO_PARTS;
            this.weights = NO_WEIGHTS;
            this.inputs = 1;
            this.order = 0;
            this.depth = 0;
        }

        Source(Source<?>[] parts, double[] weights, int inputs, int order) {
            this.input = null;
            this.group = null;
            this.index = 0;
            this.serial = 0;
            this.parts = parts;
            this.weights = weights;
            this.inputs = inputs;
            this.order = order;
            this.depth = order == 0 ? 0 : 1 + Math.max(parts[0].depth, parts[1].depth);
            double largest = 0;
            for (int i = 0; i < parts.length; i++) {
                largest = Math.max(largest, Math.abs(weights[i] * part(i).uncertainty));
            }
            double squares = 0;
            for (int i = 0; i < parts.length; i++) {
                double share = weights[i] * part(i).uncertainty / largest;
                squares += share * share;
            }
            this.uncertainty = largest == 0 ? 0 : largest * Math.sqrt(squares);
        }

        @SuppressWarnings("unchecked")
        Source<I> part(int place) {
            return (Source<I>) parts[place];
        }
    }

    private record Term<I>(Source<I> source, double weight) {}

    /** What a source has been given so far, and how many sums have still to give it something. */
    private static final class Share {
        double weight;
        int users;
    }

    /** A multiple of some inputs, which are in the order of their serial numbers. */
    private static final class Row {
        final Source<?>[] inputs;
        final double[] weights;
        final double factor;

        Row(Source<?>[] inputs, double[] weights, double factor) {
            this.inputs = inputs;
            this.weights = weights;
            this.factor = factor;
        }

        static Row of(Source<?> flat, double factor) {
            return flat.input == null
                    ? new Row(flat.parts, flat.weights, factor)
                    : new Row(new Source<?>[] {flat}, new double[] {1}, factor);
        }

        /** Leaves out what cancels. The result has the factor one. */
        Row plus(Row other) {
            Source<?>[] all = new Source<?>[inputs.length + other.inputs.length];
            double[] sums = new double[all.length];
            int count = 0;
            int mine = 0;
            int theirs = 0;
            while (mine < inputs.length || theirs < other.inputs.length) {
                long next = mine < inputs.length ? inputs[mine].serial : Long.MAX_VALUE;
                long otherNext = theirs < other.inputs.length ? other.inputs[theirs].serial : Long.MAX_VALUE;
                all[count] = next <= otherNext ? inputs[mine] : other.inputs[theirs];
                sums[count] = (next <= otherNext ? factor * weights[mine++] : 0)
                        + (otherNext <= next ? other.factor * other.weights[theirs++] : 0);
                count += sums[count] == 0 ? 0 : 1;
            }
            return new Row(Arrays.copyOf(all, count), Arrays.copyOf(sums, count), 1);
        }
    }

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
        int order = left.order == right.order ? left.order + 1 : Math.max(left.order, right.order);
        Source<I> sum = new Source<>(
                new Source<?>[] {left, right}, new double[] {whole.weight, other.whole.weight}, inputs, order);
        Sensitivities<I> linked = new Sensitivities<>(new Term<>(sum, 1), both);
        boolean alike = sum.depth <= NEARLY_FLAT && Math.min(left.inputs, right.inputs) >= inputs / FLATTENINGS;
        // By chance and not by count, or every result drawn from a sum that was just due would be flattened by itself.
        boolean due = (both >>> 33) % inputs < FLATTENINGS;
        return alike || due || order >= HIGHEST_ORDER ? linked.flattened() : linked;
    }

    private Sensitivities<I> flattened() {
        Row row = gathered();
        Source<I> flat = new Source<>(row.inputs, row.weights, row.weights.length, 0);
        return new Sensitivities<>(flat.inputs == 0 ? null : new Term<>(flat, 1), seed);
    }

    /** Returns a guess at the uncertainty in constant time. It is zero only if the uncertainty is. */
    public double roughUncertainty() {
        return whole == null ? 0 : Math.abs(whole.weight) * whole.source.uncertainty;
    }

    private Map<Source<I>, Double> byInput() {
        Term<I> flat = flattened().whole;
        Map<Source<I>, Double> weights = new LinkedHashMap<>();
        for (int i = 0; flat != null && i < flat.source.inputs; i++) {
            weights.put(flat.source.part(i), flat.source.weights[i]);
        }
        return weights;
    }

    /** Adds the rows in pairs, so that no input is copied more than a few times. */
    private Row gathered() {
        Deque<Row> rows = new ArrayDeque<>();
        if (whole != null) {
            addRows(whole, rows);
        }
        if (rows.size() < 2) {
            Row none = new Row(Source.NO_PARTS, Source.NO_WEIGHTS, 1);
            return rows.isEmpty() ? none : none.plus(rows.pop());
        }
        while (rows.size() > 1) {
            rows.add(rows.pop().plus(rows.pop()));
        }
        return rows.pop();
    }

    /** Adds a row for each flat sum or input. A source passes its weight on once all that use it have given it theirs. */
    private static <I> void addRows(Term<I> last, Deque<Row> rows) {
        Map<Source<I>, Share> shares = new HashMap<>();
        Deque<Source<I>> pending = new ArrayDeque<>(List.of(last.source));
        while (!pending.isEmpty()) {
            Source<I> sum = pending.pop();
            for (int i = 0; sum.order > 0 && i < sum.parts.length; i++) {
                if (shares.computeIfAbsent(sum.part(i), first -> new Share()).users++ == 0) {
                    pending.push(sum.part(i));
                }
            }
        }
        for (pending.push(last.source); !pending.isEmpty(); ) {
            Source<I> sum = pending.pop();
            Share own = shares.get(sum);
            double weight = own == null ? last.weight : own.weight;
            if (sum.order == 0 && weight != 0) {
                rows.add(Row.of(sum, weight));
            }
            for (int i = 0; sum.order > 0 && i < sum.parts.length; i++) {
                Share share = requireNonNull(shares.get(sum.part(i)));
                share.weight += weight == 0 ? 0 : weight * sum.weights[i];
                if (--share.users == 0) {
                    pending.push(sum.part(i));
                }
            }
        }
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
