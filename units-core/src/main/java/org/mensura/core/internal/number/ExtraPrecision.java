package org.mensura.core.internal.number;

import java.math.BigDecimal;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;

/** Holds a number as a sum of several doubles, where one double has too few digits. */
public final class ExtraPrecision {
    private ExtraPrecision() {}

    /** Returns what rounding lost in {@code sum = a + b}. */
    public static double sumError(double a, double b, double sum) {
        double rounded = sum - a;
        return (a - (sum - rounded)) + (b - rounded);
    }

    /** Returns doubles of falling size that add up to the number. */
    public static double[] expand(ExactNumber number, int count) {
        double[] parts = new double[count];
        Rational rest = WorkingNumber.of(number).toRational();
        for (int i = 0; i < count; i++) {
            parts[i] = rest.toDouble();
            rest = Double.isFinite(parts[i]) ? rest.minus(Rational.of(new BigDecimal(parts[i]))) : Rational.ZERO;
        }
        return parts;
    }
}
