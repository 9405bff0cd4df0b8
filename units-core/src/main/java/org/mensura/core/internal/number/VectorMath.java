package org.mensura.core.internal.number;

import java.util.Arrays;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;

/** Arithmetic on the components of vectors, tensors and columns. */
public final class VectorMath {
    private VectorMath() {}

    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    public static double[] applied(double[] tensor, double[] vector) {
        return new double[] {
            dot(tensor, vector),
            dot(Arrays.copyOfRange(tensor, 3, 6), vector),
            dot(Arrays.copyOfRange(tensor, 6, 9), vector)
        };
    }

    public static double[] scaled(double[] values, double factor) {
        double[] result = new double[values.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = values[i] * factor;
        }
        return result;
    }

    public static double[] unscaled(double[] values, double divisor) {
        double[] result = new double[values.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = values[i] / divisor;
        }
        return result;
    }

    public static double[] flatten(double[][] rows) {
        if (rows.length != 3 || rows[0].length != 3 || rows[1].length != 3 || rows[2].length != 3) {
            throw new UnitException(ErrorKind.DIMENSION, "a tensor has three rows of three components");
        }
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    /** Returns nine components as three rows. */
    public static double[][] rows(double[] values) {
        return new double[][] {
            Arrays.copyOfRange(values, 0, 3), Arrays.copyOfRange(values, 3, 6), Arrays.copyOfRange(values, 6, 9)
        };
    }
}
