package org.mensura.benchmarks;

import static org.mensura.imperial.Imperial.FOOT;
import static org.mensura.imperial.Imperial.MILE_PER_HOUR;
import static org.mensura.imperial.Imperial.POUND;
import static org.mensura.si.SI.JOULE;
import static org.mensura.si.SI.KILOGRAM;
import static org.mensura.si.SI.KILOMETRE;
import static org.mensura.si.SI.METRE_PER_SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.measure.MetricPrefix;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.core.Accumulator;
import org.mensura.core.Quantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.TypedQuantity;
import org.mensura.core.UnitRegistry;
import org.mensura.core.quantity.Acceleration;
import org.mensura.core.quantity.Angle;
import org.mensura.core.quantity.Area;
import org.mensura.core.quantity.Density;
import org.mensura.core.quantity.ElectricCharge;
import org.mensura.core.quantity.ElectricCurrent;
import org.mensura.core.quantity.Energy;
import org.mensura.core.quantity.Force;
import org.mensura.core.quantity.Illuminance;
import org.mensura.core.quantity.Information;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Power;
import org.mensura.core.quantity.Pressure;
import org.mensura.core.quantity.Resistance;
import org.mensura.core.quantity.Speed;
import org.mensura.core.quantity.Time;
import org.mensura.core.quantity.Voltage;
import org.mensura.core.quantity.Volume;
import org.mensura.core.quantity.VolumeFlow;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tech.units.indriya.quantity.Quantities;
import tech.units.indriya.unit.Units;

/** Work on single values. Units and values come from fields, so that nothing folds to a constant. */
@State(Scope.Thread)
public class Scalars {
    private static final int TERMS = 1024;
    double value = 12.34;
    double other = 56.78;
    double factor = 0.0003048;
    double factorTail = 1e-20;
    double[] terms = new Random(1).doubles(TERMS, 1, 1000).toArray();
    Unit<Length> foot = FOOT;
    Unit<Length> kilometre = KILOMETRE;
    Unit<Mass> kilogram = KILOGRAM;
    Unit<Mass> pound = POUND;
    Unit<Speed> metrePerSecond = METRE_PER_SECOND;
    Unit<Speed> milePerHour = MILE_PER_HOUR;
    Unit<Energy> joule = JOULE;

    Accumulator<Length> accumulator = Accumulator.of(Length.SPEC, KILOMETRE);

    @State(Scope.Thread)
    public static class Indriya {
        javax.measure.Unit<javax.measure.quantity.Length> foot =
                Units.METRE.multiply(3048).divide(10_000);
        javax.measure.Unit<javax.measure.quantity.Length> kilometre = MetricPrefix.KILO(Units.METRE);
    }

    /** Sends 20 types and at least 50 units through the library first, as a real program would. */
    @State(Scope.Thread)
    public static class Mixed {
        double sink;

        @Setup
        public void mix() {
            List<QuantitySpec<? extends TypedQuantity<?>>> specs = List.of(
                    Length.SPEC,
                    Mass.SPEC,
                    Time.SPEC,
                    Area.SPEC,
                    Volume.SPEC,
                    Speed.SPEC,
                    Force.SPEC,
                    Energy.SPEC,
                    Power.SPEC,
                    Pressure.SPEC,
                    Angle.SPEC,
                    Density.SPEC,
                    Voltage.SPEC,
                    ElectricCurrent.SPEC,
                    ElectricCharge.SPEC,
                    VolumeFlow.SPEC,
                    Information.SPEC,
                    Acceleration.SPEC,
                    Illuminance.SPEC,
                    Resistance.SPEC);
            List<Unit<?>> all = UnitRegistry.load().units();
            List<TypedQuantity<?>> samples = new ArrayList<>();
            for (QuantitySpec<? extends TypedQuantity<?>> spec : specs) {
                all.stream()
                        .filter(unit -> !(unit instanceof PointScale)
                                && unit.dimension().equals(spec.dimension())
                                && unit.kind().equals(spec.referenceUnit().kind()))
                        .limit(4)
                        .forEach(unit -> samples.add(Quantity.of(1, unit).as(spec)));
            }
            if (samples.size() < 50) {
                throw new IllegalStateException("only " + samples.size() + " units");
            }
            for (int round = 0; round < 20_000; round++) {
                for (TypedQuantity<?> sample : samples) {
                    sink += exercise(sample, round % 100);
                }
            }
        }

        @SuppressWarnings("unchecked")
        private static <Q extends TypedQuantity<Q>> double exercise(TypedQuantity<Q> sample, int times) {
            return sample.plus(sample.times(times)).times(times).in((Unit<Q>)
                    sample.spec().referenceUnit());
        }
    }

    @Benchmark
    public double readPlain() {
        return value * factor;
    }

    /** The least that a conversion with one rounding can be, with its factor ready and no check. */
    @Benchmark
    public double readBare() {
        return Math.fma(value, factor, value * factorTail);
    }

    @Benchmark
    public double read() {
        return Length.of(value, foot).in(kilometre);
    }

    @Benchmark
    @Fork(jvmArgsPrepend = "-XX:-UseFMA")
    public double readWithoutFma() {
        return Length.of(value, foot).in(kilometre);
    }

    @Benchmark
    public double readAfterMixedUse(Mixed mixed) {
        return Length.of(value, foot).in(kilometre);
    }

    @Benchmark
    public double readIndriya(Indriya units) {
        return Quantities.getQuantity(value, units.foot)
                .to(units.kilometre)
                .getValue()
                .doubleValue();
    }

    @Benchmark
    public double readJScience(JScience units) throws Throwable {
        return units.read(value);
    }

    @Benchmark
    @OperationsPerInvocation(TERMS)
    public double addPlain() {
        double total = 0;
        for (double term : terms) {
            total += term * factor;
        }
        return total;
    }

    @Benchmark
    @OperationsPerInvocation(TERMS)
    public Length add() {
        Length total = Length.of(0, kilometre);
        for (double term : terms) {
            total = total.plus(Length.of(term, foot));
        }
        return total;
    }

    /** The least that an immutable total can be: a number and a unit, with no conversion. */
    public record Boxed(double value, Object unit) {}

    @Benchmark
    @OperationsPerInvocation(TERMS)
    public Boxed addBoxed() {
        Boxed total = new Boxed(0, kilometre);
        for (double term : terms) {
            total = new Boxed(total.value + term * factor, total.unit);
        }
        return total;
    }

    @Benchmark
    @OperationsPerInvocation(TERMS)
    public void addToAccumulator() {
        for (double term : terms) {
            accumulator.add(term, foot);
        }
    }

    @Benchmark
    @OperationsPerInvocation(TERMS)
    public Object addIndriya(Indriya units) {
        javax.measure.Quantity<javax.measure.quantity.Length> total = Quantities.getQuantity(0.0, units.kilometre);
        for (double term : terms) {
            total = total.add(Quantities.getQuantity(term, units.foot));
        }
        return total;
    }

    @Benchmark
    public double formulaPlain() {
        return 0.5 * value * other * other;
    }

    @Benchmark
    public double formulaSi() {
        return kineticEnergy(Mass.of(value, kilogram), Speed.of(other, metrePerSecond));
    }

    @Benchmark
    public double formulaImperial() {
        return kineticEnergy(Mass.of(value, pound), Speed.of(other, milePerHour));
    }

    private double kineticEnergy(Mass mass, Speed speed) {
        return mass.times(speed).times(speed).times(0.5).in(joule);
    }
}
