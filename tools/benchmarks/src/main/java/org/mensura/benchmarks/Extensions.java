package org.mensura.benchmarks;

import static org.mensura.imperial.Imperial.ACRE;
import static org.mensura.imperial.Imperial.MILE_PER_HOUR;
import static org.mensura.imperial.Imperial.POUND;
import static org.mensura.si.SI.HECTARE;
import static org.mensura.si.SI.KILOGRAM;
import static org.mensura.si.SI.KILOMETRE;
import static org.mensura.si.SI.MINUTE;

import org.mensura.api.Unit;
import org.mensura.core.QuantityLaw;
import org.mensura.core.quantity.Area;
import org.mensura.core.quantity.AreaDensity;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Speed;
import org.mensura.core.quantity.Time;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Compound units that are written in place, and laws that a user states, each beside its built-in counterpart. */
@State(Scope.Thread)
public class Extensions {
    private static final QuantityLaw<Length, Speed, Time> TRAVEL = QuantityLaw.of(Length.SPEC, Speed.SPEC, Time.SPEC);

    double value = 12.34;
    double other = 56.78;
    Unit<Mass> pound = POUND;
    Unit<Mass> kilogram = KILOGRAM;
    Unit<Area> acre = ACRE;
    Unit<Area> hectare = HECTARE;
    Unit<AreaDensity> poundPerAcre = AreaDensity.unit(POUND.per(ACRE));
    Unit<AreaDensity> kilogramPerHectare = AreaDensity.unit(KILOGRAM.per(HECTARE));
    Unit<Speed> milePerHour = MILE_PER_HOUR;
    Unit<Time> minute = MINUTE;
    Unit<Length> kilometre = KILOMETRE;

    @Benchmark
    public double perConstant() {
        return AreaDensity.of(value, poundPerAcre).in(kilogramPerHectare);
    }

    @Benchmark
    public double perInPlace() {
        return AreaDensity.of(value, pound.per(acre)).in(kilogramPerHectare);
    }

    @Benchmark
    public double perTwiceInPlace() {
        return AreaDensity.of(value, pound.per(acre)).in(kilogram.per(hectare));
    }

    @Benchmark
    public double lawBuiltIn() {
        return Speed.of(value, milePerHour).times(Time.of(other, minute)).in(kilometre);
    }

    @Benchmark
    public double lawStated() {
        return TRAVEL.times(Speed.of(value, milePerHour), Time.of(other, minute))
                .in(kilometre);
    }
}
