package org.mensura.api;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mensura.api.internal.Insider;
import org.mensura.api.internal.SplitScale;

/** Opens some of this package's own members to the other modules. */
final class ApiInsider extends Insider<Unit<?>, Dimension, UnitException> {
    @Override
    public UnitException deferred(Enum<?> kind, Supplier<UnitException> words) {
        return UnitException.deferred((ErrorKind) kind, words);
    }

    @Override
    public Unit<?> withSource(Unit<?> unit, String source) {
        return unit.withSource(source);
    }

    @Override
    public Dimension withAnyCurrency(Dimension dimension) {
        return dimension.withAnyCurrency();
    }

    @Override
    public boolean hasCurrency(Dimension dimension) {
        return dimension.hasCurrency(true);
    }

    @Override
    public double inReferenceUnit(double value, Unit<?> unit) {
        SplitScale scale = unit.split;
        double result = scale == null ? Double.NaN : scale.inReferenceUnit(value);
        return SplitScale.isSurelyAccurate(result) ? result : convert(value, unit);
    }

    @SuppressWarnings("unchecked") // Only the scales count.
    private static <Q> double convert(double value, Unit<Q> unit) {
        return unit.convert(value, (Unit<Q>) Unit.ONE);
    }

    @Override
    public @Nullable Object plan(Unit<?> scale, @Nullable Unit<?> target) {
        return ((PointScale<?>) scale).plan(target);
    }

    @Override
    public void keepPlan(Unit<?> scale, @Nullable Unit<?> target, Object plan) {
        ((PointScale<?>) scale).keepPlan(target, plan);
    }
}
