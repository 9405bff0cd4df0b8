package org.mensura.benchmarks;

import static org.mensura.imperial.Imperial.FOOT;
import static org.mensura.si.SI.KILOMETRE;

import java.util.Random;
import org.mensura.core.Converter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Converts whole arrays. */
@State(Scope.Thread)
public class Columns {
    @Param({"1024", "10000000"})
    int size;

    double factor = 0.0003048;
    Converter converter = Converter.between(FOOT, KILOMETRE);
    double[] source = {};
    double[] target = {};

    @Setup
    public void fill() {
        source = new Random(1).doubles(size, 1, 1000).toArray();
        target = new double[size];
    }

    @Benchmark
    public double[] arrayPlain() {
        double[] from = source;
        double[] to = target;
        double by = factor;
        for (int i = 0; i < from.length; i++) {
            to[i] = from[i] * by;
        }
        return to;
    }

    @Benchmark
    public double[] array() {
        converter.convert(source, target);
        return target;
    }
}
