package org.mensura.core.internal.law;

import org.mensura.api.PointScale;
import org.mensura.api.Unit;

/** What a number of a unit stands for. Most units say it themselves; kelvins and psi leave it to whoever holds them. */
public enum OperandRole {
    /** An amount, which may also be read as a distance from the absolute origin. */
    AMOUNT,
    /** One point less another. It is never read as a point. */
    DIFFERENCE,
    /** A place on a scale. */
    POINT;

    public static OperandRole of(Unit<?> unit) {
        return unit instanceof PointScale ? POINT : unit.isDifference() ? DIFFERENCE : AMOUNT;
    }
}
