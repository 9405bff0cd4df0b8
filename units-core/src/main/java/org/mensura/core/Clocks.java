package org.mensura.core;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.text.Rounding;

/** The mixed units in which a time or a pace is written as on a clock. */
final class Clocks {
    static final Dimension PACE = Dimension.TIME.dividedBy(Dimension.LENGTH);

    private static final int SIXTY = 60;
    // The core has no system, so it has these of its own. They are only ever written.
    private static final Unit<?> SECOND = time("second", "s", 1);
    private static final Unit<?> MINUTE = time("minute", "min", SIXTY);
    private static final Unit<?> HOUR = time("hour", "h", SIXTY * SIXTY);

    private Clocks() {}

    private static Unit<?> time(String name, String symbol, int seconds) {
        return Unit.define(name, Dimension.TIME, ExactNumber.of(seconds))
                .symbol(symbol)
                .build();
    }

    /** Returns the unit of time in a time or a pace, or null. */
    private static @Nullable Unit<?> timeIn(Unit<?> unit) {
        for (Map.Entry<Unit<?>, Rational> factor : unit.factors().entrySet()) {
            if (factor.getKey().dimension().equals(Dimension.TIME)
                    && factor.getValue().equals(Rational.ONE)
                    && (unit.isNamed()
                            || (unit.dimension().equals(PACE) && unit.factors().size() == 2))) {
                return factor.getKey();
            }
        }
        return null;
    }

    /** Returns minutes and seconds, with hours for a time that is in hours or has one; or null for any other quantity. */
    static @Nullable MixedUnit<?> of(Rational value, Unit<?> unit, Rounding rounding) {
        Unit<?> time = timeIn(unit);
        if (time == null || !time.scale().isRational()) {
            return null;
        }
        if (!unit.isNamed()) {
            Unit<?> distance = unit.dividedBy(time);
            return MixedUnit.of(MINUTE.times(distance)).and(SECOND.times(distance));
        }
        Rational seconds = value.abs().times(time.scale().toRational());
        double hour = HOUR.scale().toDouble();
        return time.scale().toDouble() >= hour
                        || rounding.ofLastPart(seconds).round(seconds).toDouble() >= hour
                ? MixedUnit.of(HOUR).and(MINUTE).and(SECOND)
                : MixedUnit.of(MINUTE).and(SECOND);
    }

    /** Whether units are hours and minutes, minutes and seconds, or all three, each perhaps of one distance. */
    static boolean isClock(List<? extends Unit<?>> units) {
        Unit<?> time = timeIn(units.get(0));
        for (int i = 1; i < units.size(); i++) {
            if (!units.get(i)
                    .scale()
                    .times(ExactNumber.of(SIXTY))
                    .equals(units.get(i - 1).scale())) {
                return false;
            }
        }
        boolean hours = time != null && time.scale().equals(HOUR.scale());
        return units.size() == 2
                ? hours || (time != null && time.scale().equals(MINUTE.scale()))
                : units.size() == 3 && hours && units.get(0).isNamed();
    }
}
