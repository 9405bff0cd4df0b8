package org.mensura.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.core.internal.convert.Conversion;
import org.mensura.core.internal.convert.WrittenValue;
import org.mensura.core.internal.text.Rounding;

/** The units that a value may be shown in. It is shown in the largest of which, once rounded, it is at least one. */
final class Ladder {
    /** A unit, and whether the value is shown in it only because rounding has carried it up to one. */
    record Step(Unit<?> unit, boolean carried) {}

    private static final double ALMOST = 1 - 1e-14;

    final List<Unit<?>> units = new ArrayList<>();

    /** Takes at least one unit. Of those with one size, the first is kept. */
    Ladder(List<? extends Unit<?>> candidates) {
        for (Unit<?> unit : candidates) {
            if (units.stream().noneMatch(kept -> sizeOf(kept) == sizeOf(unit))) {
                units.add(unit);
            }
        }
        units.sort(Comparator.comparingDouble(Ladder::sizeOf));
    }

    private static double sizeOf(Unit<?> unit) {
        return (unit instanceof PointScale<?> scale ? scale.base() : unit)
                .scale()
                .toDouble();
    }

    Step stepFor(double value, Unit<?> from, Rounding rounding) {
        int index = units.size() - 1;
        double converted = Conversion.convert(value, from, units.get(index));
        if (converted == 0 || !Double.isFinite(converted)) {
            return new Step(units.contains(from) ? from : nearestToOne(), false);
        }
        while (index > 0 && Math.abs(converted) < ALMOST) {
            converted = Conversion.convert(value, from, units.get(--index));
        }
        Unit<?> unit = units.get(index);
        if (index == units.size() - 1 || !rounding.rounds() || unit instanceof PointScale) {
            return new Step(unit, false);
        }
        // 59.96 s is 60.0 s, and so one minute, though it is only 0.999 min.
        Unit<?> next = units.get(index + 1);
        double rounded = rounding.isDecimal()
                ? rounding.decimal(value, from, unit, converted).doubleValue()
                : rounding.round(WrittenValue.in(value, from, unit, converted, 0.5))
                        .toDouble();
        double inNext = Math.abs(Conversion.convert(rounded, unit, next));
        if (inNext < ALMOST && inNext > 0.9 && rounding.mode() == Rounding.Mode.SIGNIFICANT) {
            // 1023.9 KiB is 1020 KiB, but also 1.00 MiB.
            inNext = Math.abs(rounding.decimal(value, from, next, Conversion.convert(value, from, next))
                    .doubleValue());
        }
        boolean carried = inNext >= ALMOST;
        return new Step(carried ? next : unit, carried);
    }

    // Zero has no size to go by.
    private Unit<?> nearestToOne() {
        return units.stream()
                .min(Comparator.comparingDouble(unit -> Math.abs(Math.log(sizeOf(unit)))))
                .get();
    }
}
