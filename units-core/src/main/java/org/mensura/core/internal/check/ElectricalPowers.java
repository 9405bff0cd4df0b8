package org.mensura.core.internal.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Prefix;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.number.Decimals;
import org.mensura.core.internal.reference.ReferencePrefixes;
import org.mensura.core.internal.reference.ReferenceUnits;

/** Tells real, apparent and reactive power apart, and their energies. In a calculation they convert; in data they do not. */
public final class ElectricalPowers {
    private static final List<Unit<?>> MARKS =
            List.of(ReferenceUnits.OF_APPARENT_POWER, ReferenceUnits.OF_REACTIVE_POWER);

    private static final BoundedCache<Boolean> ALIKE = new BoundedCache<>(64);

    private ElectricalPowers() {}

    /** Refuses kVA for kW. A product such as V·A, which claims to be neither, passes for either. */
    public static void requireAlike(Unit<?> from, Unit<?> to) {
        if (!areAlike(from, to)) {
            throw new UnitException(
                            ErrorKind.KIND, from + " and " + to + " do not measure the same kind of electrical power")
                    .withHint("multiply by a power factor");
        }
    }

    private static boolean areAlike(Unit<?> from, Unit<?> to) {
        if (!isPower(to) && !to.dimension().equals(ReferenceUnits.OF_ENERGY.dimension())) {
            return true;
        }
        Boolean alike = ALIKE.get(from, to, 0);
        if (alike == null) {
            int source = markOf(from, 2);
            int target = markOf(to, 2);
            alike = source == target || (source < 0 && !from.isNamed()) || (target < 0 && !to.isNamed());
            ALIKE.put(from, to, 0, alike);
        }
        return alike;
    }

    private static boolean isPower(Unit<?> unit) {
        return unit.dimension().equals(ReferenceUnits.OF_POWER.dimension());
    }

    /**
     * Returns the unit in which the type with a reference unit holds a value that was given in another: a {@code Power}
     * holds kVA as kW. It has the same size, so no number changes. A unit that the type reads as data stays.
     */
    public static Unit<?> relabelled(Unit<?> unit, Unit<?> reference) {
        if (unit instanceof PointScale || areAlike(unit, reference)) {
            return unit;
        }
        int mark = markOf(reference, 2);
        Unit<?> power = mark < 0 ? ReferenceUnits.OF_POWER : MARKS.get(mark);

        Unit<?> time = isPower(reference) ? Unit.ONE : timeIn(unit);
        boolean joules =
                reference.equals(ReferenceUnits.OF_ENERGY) && time.scale().equals(ExactNumber.ONE);
        Unit<?> stem = joules ? ReferenceUnits.OF_ENERGY : power;
        Unit<?> rest = joules ? Unit.ONE : time;
        ExactNumber size = unit.scale().dividedBy(rest.scale());
        for (Prefix prefix : ReferencePrefixes.THOUSANDS) {
            if (ExactNumber.of(prefix.factor()).equals(size)) {
                return stem.withPrefix(prefix).times(rest);
            }
        }
        return stem.times(size).times(rest);
    }

    /** Returns the unit of another kind of power with the same prefix, kVA for kW. For the horsepower it is the reference. */
    public static Unit<?> counterpart(Unit<?> unit, Unit<?> reference) {
        Unit<?> alike = relabelled(unit, reference);
        return alike.withoutPrefix().equals(reference) ? alike : reference;
    }

    /** Returns a power factor, having checked that it is one and not a percentage. */
    public static double cosine(double powerFactor) {
        if (!(Math.abs(powerFactor) <= 1)) {
            throw new UnitException(ErrorKind.ARITHMETIC, "a power factor is from -1 to 1, not " + powerFactor);
        }
        return powerFactor;
    }

    /** Returns sin φ. The power factor counts as the decimal that was written, so 0.8 gives 0.6. */
    public static double sine(double powerFactor) {
        return Math.sqrt(BigDecimal.ONE
                .subtract(Decimals.shortest(cosine(powerFactor)).pow(2))
                .doubleValue());
    }

    /** Returns the hour of kVA·h or of kVAh, and otherwise the second. */
    private static Unit<?> timeIn(Unit<?> energy) {
        Unit<?> product = energy.isNamed() ? energy.withoutPrefix().definition().orElse(energy) : energy;
        for (Map.Entry<Unit<?>, Rational> factor : product.factors().entrySet()) {
            if (factor.getKey().dimension().equals(Dimension.TIME)
                    && factor.getValue().equals(Rational.ONE)) {
                return factor.getKey();
            }
        }
        return ReferenceUnits.OF_TIME;
    }

    /** Whether one unit says that it is apparent or reactive, and another does not say the same. */
    public static boolean claimsMore(Unit<?> unit, Unit<?> other) {
        return markOf(unit, 2) >= 0 && markOf(unit, 2) != markOf(other, 2);
    }

    private static int markOf(Unit<?> unit, int depth) {
        int mark = -1;
        for (Unit<?> factor : unit.factors().keySet()) {
            Unit<?> stem = factor.withoutPrefix();
            Unit<?> definition = depth > 1 ? stem.definition().orElse(null) : null;
            mark = Math.max(
                    mark, Math.max(MARKS.indexOf(stem), definition == null ? -1 : markOf(definition, depth - 1)));
        }
        return mark;
    }
}
