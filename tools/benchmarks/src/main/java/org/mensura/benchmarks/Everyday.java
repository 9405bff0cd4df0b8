package org.mensura.benchmarks;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.quantity.Energy;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Speed;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.TemperatureDifference;
import org.mensura.imperial.Imperial;
import org.mensura.si.SI;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Work that is one step from a plain conversion. */
@State(Scope.Thread)
public class Everyday {
    private static final int TERMS = 1024;
    private static final int SORTED = 100_000;

    double value = 12.34;
    double other = 56.78;
    long count = 1234;
    double[] terms = new Random(1).doubles(TERMS, 1, 1000).toArray();
    BigDecimal decimal = new BigDecimal("12.34");
    BigDecimal factor = new BigDecimal("0.0003048");
    Unit<Length> foot = Imperial.FOOT;
    Unit<Length> inch = Imperial.INCH;
    Unit<Length> kilometre = SI.KILOMETRE;
    Unit<Mass> kilogram = SI.KILOGRAM;
    Unit<Speed> metrePerSecond = SI.METRE_PER_SECOND;
    Unit<Energy> joule = SI.JOULE;
    Unit<TemperatureDifference> kelvin = SI.KELVIN;
    PointScale<Temperature> celsius = SI.CELSIUS;
    PointScale<Temperature> fahrenheit = Imperial.FAHRENHEIT;
    int next;

    /** Lengths in mixed units, and the same sizes as boxed doubles. */
    @State(Scope.Thread)
    public static class Many {
        final Length[] lengths = new Length[SORTED];
        final Double[] boxed = new Double[SORTED];

        @Setup
        public void fill() {
            Random random = new Random(1);
            List<Unit<Length>> units = List.of(SI.METRE, SI.KILOMETRE, Imperial.FOOT, Imperial.MILE, Imperial.INCH);
            Arrays.setAll(lengths, i -> Length.of(random.nextDouble() * 1000, units.get(random.nextInt(units.size()))));
            Arrays.setAll(boxed, i -> lengths[i].in(SI.METRE));
        }
    }

    @Benchmark
    public double prefixInPlace() {
        return Length.of(value, foot).in(SI.kilo(SI.METRE));
    }

    @Benchmark
    public double temperature() {
        return Temperature.of(value, celsius).in(fahrenheit);
    }

    @Benchmark
    public boolean temperatureCompared() {
        return Temperature.of(value, celsius).isLessThan(Temperature.of(other, fahrenheit));
    }

    @Benchmark
    public double temperatureSubtracted() {
        return Temperature.of(value, celsius)
                .minus(Temperature.of(other, fahrenheit))
                .in(kelvin);
    }

    @Benchmark
    public Object sort(Many many) {
        Length[] copy = many.lengths.clone();
        Arrays.sort(copy);
        return copy;
    }

    @Benchmark
    public Object sortBoxed(Many many) {
        Double[] copy = many.boxed.clone();
        Arrays.sort(copy);
        return copy;
    }

    @Benchmark
    @OperationsPerInvocation(SORTED)
    public int hash(Many many) {
        int hash = 0;
        for (Length length : many.lengths) {
            hash = hash * 31 + length.hashCode();
        }
        return hash;
    }

    @Benchmark
    @OperationsPerInvocation(SORTED)
    public int hashBoxed(Many many) {
        int hash = 0;
        for (Double number : many.boxed) {
            hash = hash * 31 + number.hashCode();
        }
        return hash;
    }

    @Benchmark
    @OperationsPerInvocation(TERMS)
    public Quantity addUntyped() {
        Quantity total = Quantity.of(0, kilometre);
        for (double term : terms) {
            total = total.plus(Quantity.of(term, foot));
        }
        return total;
    }

    @Benchmark
    public double formulaUntyped() {
        return Speed.of(other, metrePerSecond)
                .pow(2)
                .times(Mass.of(value, kilogram))
                .times(0.5)
                .as(Energy.SPEC)
                .in(joule);
    }

    @Benchmark
    public BigDecimal decimal() {
        return Measure.of(decimal, foot).in(kilometre);
    }

    @Benchmark
    public BigDecimal decimalPlain() {
        return decimal.multiply(factor);
    }

    @Benchmark
    public Long whole() {
        return Measure.of(count, foot).in(inch);
    }

    @Benchmark
    public String text() {
        return Length.of(terms[next++ & (TERMS - 1)], foot).toString();
    }

    @Benchmark
    public String display() {
        return Length.of(terms[next++ & (TERMS - 1)], foot).format();
    }

    @Benchmark
    public String displayPlain() {
        return String.format("%.2f km", terms[next++ & (TERMS - 1)]);
    }

    @Benchmark
    public String textPlain() {
        return Double.toString(terms[next++ & (TERMS - 1)]);
    }
}
