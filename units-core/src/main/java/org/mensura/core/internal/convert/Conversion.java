package org.mensura.core.internal.convert;

import java.util.function.DoubleUnaryOperator;
import org.mensura.api.Dimension;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.check.Compatibility;
import org.mensura.core.internal.check.EquivalenceRule;
import org.mensura.core.internal.number.WorkingNumber;

/** Converts doubles between any two units or scales. Building one is exact and slow; applying it is neither. */
public abstract class Conversion implements DoubleUnaryOperator {
    private static final BoundedCache<Conversion> CACHE = BoundedCache.ofNumbers(1024);

    private static final int TO_REFERENCE = 1;

    Conversion() {}

    /** Returns the conversion, having checked that there is one. */
    public static Conversion between(Unit<?> from, Unit<?> to) {
        Conversion conversion = CACHE.get(from, to, 0);
        return conversion != null ? conversion : prepare(from, to);
    }

    private static Conversion prepare(Unit<?> from, Unit<?> to) {
        Compatibility.requireConvertible(from, to);
        Conversion conversion = unchecked(from, to);
        CACHE.put(from, to, 0, conversion);
        return conversion;
    }

    public static double convert(double value, Unit<?> from, Unit<?> to) {
        if (!(from instanceof PointScale)) {
            return between(from, to).applyAsDouble(value);
        }
        OffsetConversion known = OffsetRoutes.find(from, to);
        return known != null
                ? known.applyAsDouble(value)
                : OffsetRoutes.keep(from, to, between(from, to)).applyAsDouble(value);
    }

    /** Returns a value in the reference unit of its dimension, rounded once. */
    public static double inReferenceUnit(double value, Unit<?> unit) {
        return unit instanceof PointScale ? pointInReferenceUnit(value, unit) : linear(value, unit, Unit.ONE);
    }

    private static double pointInReferenceUnit(double value, Unit<?> scale) {
        OffsetConversion known = OffsetRoutes.find(scale, null);
        return known != null ? known.applyAsDouble(value) : toReference(scale).applyAsDouble(value);
    }

    private static Conversion toReference(Unit<?> scale) {
        Conversion conversion = CACHE.get(scale, scale, TO_REFERENCE);
        if (conversion == null) {
            conversion = unchecked(scale, referenceFor(scale.dimension()));
            CACHE.put(scale, scale, TO_REFERENCE, conversion);
        }
        return OffsetRoutes.keep(scale, null, conversion);
    }

    /** Returns a unit of scale 1 that is tied to no kind. It is for arithmetic, and is never shown. */
    private static Unit<?> referenceFor(Dimension dimension) {
        return Unit.define("reference unit", dimension, ExactNumber.ONE).build();
    }

    /** Applies the ratio of two scales, whatever the dimensions. */
    @SuppressWarnings("unchecked")
    static double linear(double value, Unit<?> from, Unit<?> to) {
        return ((Unit<Object>) from).convert(value, (Unit<Object>) to);
    }

    public static Conversion across(Unit<?> from, Unit<?> to, EquivalenceRule.Link link) {
        if (from instanceof PointScale) {
            Unit<?> linear = referenceFor(from.dimension());
            return chain(unchecked(from, linear), across(linear, to, link));
        }
        if (!link.reciprocal()) {
            return unchecked(from.times(link.factor()), to);
        }
        if (to instanceof PointScale) {
            Unit<?> linear = referenceFor(to.dimension());
            return chain(across(from, linear, link), unchecked(linear, to));
        }
        return new ReciprocalConversion(
                link.factor().scale().dividedBy(from.scale().times(to.scale())));
    }

    private static Conversion unchecked(Unit<?> from, Unit<?> to) {
        if (!(from instanceof PointScale) && !(to instanceof PointScale)) {
            return new LinearConversion(from, to);
        }
        if (from.equals(to)) {
            return new LinearConversion(Unit.ONE, Unit.ONE);
        }
        if (from instanceof PointScale<?> source && source.shape() != PointScale.Shape.OFFSET) {
            if (ExactConversion.areLikeLevels(from, to)) {
                return new OffsetConversion(
                        ExactNumber.ONE,
                        ExactConversion.convert(WorkingNumber.ZERO, from, to).value());
            }
            return source.shape() == PointScale.Shape.LEVEL && !(to instanceof PointScale)
                    ? new LevelConversion(source, to)
                    : chain(source::toBase, unchecked(source.base(), to));
        }
        if (to instanceof PointScale<?> target && target.shape() != PointScale.Shape.OFFSET) {
            return chain(unchecked(from, target.base()), target::fromBase);
        }
        ExactNumber offset = ExactConversion.offset(from, to);
        ExactNumber factor = ExactConversion.factor(from, to);
        return offset.signum() == 0 && factor.signum() > 0
                ? new LinearConversion(Unit.ONE.times(factor), Unit.ONE)
                : new OffsetConversion(factor, offset);
    }

    private static Conversion chain(DoubleUnaryOperator first, DoubleUnaryOperator second) {
        return new Conversion() {
            @Override
            public double applyAsDouble(double value) {
                return second.applyAsDouble(first.applyAsDouble(value));
            }
        };
    }

    /** Converts a range into the same range of the target. */
    public void apply(double[] source, double[] target, int start, int end) {
        for (int i = start; i < end; i++) {
            target[i] = applyAsDouble(source[i]);
        }
    }
}
