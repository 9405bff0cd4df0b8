package org.mensura.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mensura.api.ErrorKind;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;

/** Sums and means of levels, in which it is the powers that add. */
final class EnergeticTotals {
    private EnergeticTotals() {}

    static <T> List<T> atLeastOne(Iterable<? extends T> levels) {
        List<T> all = new ArrayList<>();
        levels.forEach(all::add);
        if (all.isEmpty()) {
            throw new UnitException(ErrorKind.ARITHMETIC, "an energetic sum or mean needs at least one level");
        }
        return all;
    }

    static Quantity ofScale(Iterable<? extends AnyQuantity> levels, boolean mean) {
        List<AnyQuantity> all = atLeastOne(levels);
        Unit<?> unit = all.get(0).unit();
        if (!(unit instanceof PointScale<?> scale && scale.shape() == PointScale.Shape.LEVEL)) {
            throw new UnitException(ErrorKind.POINT, "an energetic sum or mean is of levels, and not of " + all.get(0));
        }
        return Quantity.of(
                of(
                        all.stream()
                                .mapToDouble(level -> level.toQuantity().in(unit))
                                .toArray(),
                        mean),
                unit);
    }

    /** Takes each power as a share of the highest, so that none overflows. */
    static double of(double[] decibels, boolean mean) {
        double highest = Arrays.stream(decibels).max().getAsDouble();
        double shares = Arrays.stream(decibels)
                .map(level -> level == highest ? 1 : StrictMath.pow(10, (level - highest) / 10))
                .sum();
        return highest + 10 * StrictMath.log10(mean ? shares / decibels.length : shares);
    }
}
