package org.mensura.core;

import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.api.UnitOf;
import org.mensura.core.internal.convert.Conversion;

/**
 * A place on a scale, such as a pH or a wire gauge. It converts and compares, but has no arithmetic.
 *
 * <p>The order is that of the quantity read, so pH 3 is greater than pH 7.
 *
 * @param <P> the type of reading
 * @param <Q> the type of quantity that the scale reads
 */
public abstract non-sealed class Reading<P extends Reading<P, Q>, Q extends TypedQuantity<Q>> extends Typed<P> {
    private static final long serialVersionUID = 1L;

    /** Keeps the value and the unit as given. A unit of amounts counts from the absolute origin. */
    protected Reading(double value, Unit<P> unit) {
        super(value, unit);
    }

    /** Returns the specification of the quantity that the scale reads. */
    protected abstract QuantitySpec<Q> amountSpec();

    /** Returns the reading on a scale. */
    public final double in(PointScale<P> scale) {
        return Conversion.convert(value(), unit(), scale);
    }

    /** Returns the distance from the absolute origin, such as a temperature in kelvins. */
    public final double in(Unit<Q> target) {
        return Conversion.convert(value(), unit(), spec().unit(target));
    }

    /** Returns the reading in another point's {@link #unit}, which may be a scale or count from the absolute origin. */
    public final double in(UnitOf<P> unit) {
        return Conversion.convert(value(), unit(), (Unit<P>) unit);
    }

    /** Returns the same place in another point's {@link #unit}. */
    public final P to(UnitOf<P> unit) {
        return spec().create(in(unit), (Unit<P>) unit);
    }

    /** Returns the same place on another scale. */
    public final P to(PointScale<P> scale) {
        return spec().create(in(scale), scale);
    }

    /** Returns the same place, counted from the absolute origin. */
    public final P to(Unit<Q> target) {
        return spec().create(in(target), target);
    }

    /** Returns the amount from the absolute origin to here: the absolute pressure of a gauge pressure. */
    public final Q absolute() {
        Unit<?> linear = unit();
        while (linear instanceof PointScale<?> scale) {
            linear = scale.base();
        }
        Unit<Q> target = linear.isDifference() || !linear.isNamed()
                ? amountSpec().referenceUnit()
                : amountSpec().unit(linear);
        return amountSpec().of(in(target), target);
    }

    /**
     * Returns text such as {@code 21.5 °C}. {@link QuantityFormat} has more choices.
     *
     * @throws IllegalArgumentException if the decimals are not from 0 to 1,000
     */
    public final String format(PointScale<P> scale, int decimals) {
        return QuantityFormat.symbols().withDecimals(decimals).format(this, scale, in(scale));
    }
}
