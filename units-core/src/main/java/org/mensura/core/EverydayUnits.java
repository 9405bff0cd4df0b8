package org.mensura.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Prefix;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitSystem;
import org.mensura.core.internal.check.Denomination;
import org.mensura.core.internal.platform.Portable;

/**
 * Chooses, from the common units of a type, those among which people move as a value grows. Joules go on to kilojoules
 * and not to watt-hours, but seconds go on to minutes, and inches to feet.
 */
final class EverydayUnits {
    private static final Dimension VOLUME = Dimension.LENGTH.pow(3);
    private static final Set<Dimension> ACROSS_NAMES =
            Set.of(Dimension.TIME, Dimension.MASS, Dimension.LENGTH, Dimension.LENGTH.pow(2), VOLUME);

    private final QuantitySpec<?> type;
    private final Unit<?> own;
    private final List<UnitSystem> systems;

    EverydayUnits(QuantitySpec<?> type, Unit<?> own, List<UnitSystem> systems) {
        this.type = type;
        this.own = own;
        this.systems = systems;
    }

    /** Returns the units of a system. With null, or where it has none for the type, they are those of the value's own. */
    List<Unit<?>> in(@Nullable UnitSystem system) {
        if (Denomination.involvesMoney(own.dimension())
                || own.equals(Unit.ONE)
                || (system == null && own.dimension().equals(Unit.ONE.dimension()) && !own.isNamed())
                || (own instanceof PointScale<?> scale && scale.shape() != PointScale.Shape.OFFSET)) {
            return List.of(own);
        }
        List<Unit<?>> common = system == null ? List.of() : commonIn(List.of(system));
        if (system != null && !common.isEmpty()) {
            return type.isOfPoints() && !type.dimension().equals(Dimension.LENGTH)
                    ? scales(common)
                    : chosen(common, system);
        }
        if (own instanceof PointScale || (type.isOfPoints() && !type.dimension().equals(Dimension.LENGTH))) {
            return List.of(own);
        }
        List<UnitSystem> owners = owners();
        common = owners.isEmpty() ? List.of() : commonIn(owners);
        // A light year or a carat stays what it is: its system has no everyday units to move among.
        boolean isolated = common.isEmpty()
                || (familyOf(own, common).isEmpty()
                        && common.stream().noneMatch(unit -> isEveryday(unit, owners.get(0)))
                        && !isHome(owners.get(0)));
        if (!isolated) {
            return chosen(common, owners.get(0));
        }
        List<UnitSystem> home = only(systems, this::isHome);
        return own.isNamed() || home.isEmpty() || commonIn(home).isEmpty()
                ? List.of(own)
                : chosen(commonIn(home), home.get(0));
    }

    /** Returns the common units that all of some systems have: imperial and US practice share the pound, and no ton. */
    private List<Unit<?>> commonIn(List<UnitSystem> sharing) {
        List<Unit<?>> common = new ArrayList<>(CommonUnits.of(type, List.of(sharing.get(0))));
        sharing.forEach(system -> common.retainAll(CommonUnits.of(type, List.of(system))));
        return common;
    }

    /** Returns the systems of the value's unit. That of mi/h is the mile's, since every system counts in hours. */
    private List<UnitSystem> owners() {
        List<UnitSystem> listing =
                only(systems, system -> commonIn(List.of(system)).contains(own));
        for (Unit<?> factor : listing.isEmpty() ? own.factors().keySet() : Set.<Unit<?>>of()) {
            listing = only(systems, system -> system.units().contains(factor.withoutPrefix()));
            if (listing.stream().noneMatch(this::isHome)) {
                return listing;
            }
        }
        return listing.stream().anyMatch(this::isHome) ? only(listing, this::isHome) : listing;
    }

    /** Whether a system has the type's reference unit, as the SI has for nearly all. */
    private boolean isHome(UnitSystem system) {
        return type.referenceUnit().factors().keySet().stream()
                        .allMatch(factor -> system.units().contains(factor.withoutPrefix()))
                && !system.prefixes().isEmpty();
    }

    /** A temperature is shown on a scale, and not in kelvins. A gauge pressure stays on its own if the system has that. */
    private List<Unit<?>> scales(List<Unit<?>> common) {
        List<Unit<?>> scales = only(common, unit -> unit instanceof PointScale);
        if (scales.isEmpty() || scales.contains(own)) {
            return List.of(scales.isEmpty() && !common.contains(own) ? common.get(0) : own);
        }
        return List.of(scales.get(scales.size() / 2));
    }

    private List<Unit<?>> chosen(List<Unit<?>> common, UnitSystem system) {
        List<Unit<?>> family = familyOf(own, common);
        List<Unit<?>> units = new ArrayList<>(only(common, own::equals));
        if (ACROSS_NAMES.contains(own.dimension())
                && (isHome(system) || common.stream().anyMatch(unit -> isEveryday(unit, system)))) {
            // Cubic feet do not go on to gallons.
            boolean cubic = own.dimension().equals(VOLUME) && !own.isNamed() && common.contains(own);
            units.addAll(only(
                    common,
                    unit -> (family.contains(unit) || isEveryday(unit, system))
                            && hasUsualPrefixes(unit)
                            && (isHome(system) || !unit.dimension().equals(VOLUME) || unit.isNamed() != cubic)));
        } else if (common.contains(own) && !hasUsualPrefixes(leadOf(own))) {
            // Who writes hectopascals does not go on to kilopascals.
            return units;
        } else if (!family.isEmpty()) {
            units.addAll(only(
                    family,
                    unit -> (hasUsualPrefixes(leadOf(unit)) && isBinary(unit) == isBinary(own))
                            || (unit.dimension().equals(Dimension.INFORMATION)
                                    && !unit.prefix().isPresent())));
        } else {
            List<Unit<?>> usual = only(
                    familyOf(type.referenceUnit(), common), unit -> hasUsualPrefixes(leadOf(unit)) && !isBinary(unit));
            List<Unit<?>> everyday = only(common, unit -> unit.isNamed() && isEveryday(unit, system));
            units.addAll(usual.size() > 1 ? usual : !everyday.isEmpty() && !isHome(system) ? everyday : common);
        }
        // 5 pg is not 0.000005 µg.
        if (!family.isEmpty() && own.scale().toDouble() < family.get(0).scale().toDouble()) {
            units.add(own);
        }
        return units.isEmpty() ? common : units;
    }

    /** Returns the units that differ from one only in the prefix of their first factor: mg/dL and g/dL. */
    private static List<Unit<?>> familyOf(Unit<?> member, List<Unit<?>> units) {
        return only(units, unit -> withPlainLead(unit).equals(withPlainLead(member)));
    }

    private static Unit<?> withPlainLead(Unit<?> unit) {
        Unit<?> lead = leadOf(unit);
        Rational exponent = unit.factors().get(lead);
        return unit.isNamed() || exponent == null
                ? unit.withoutPrefix()
                : unit.dividedBy(lead.pow(exponent)).times(lead.withoutPrefix().pow(exponent));
    }

    private static Unit<?> leadOf(Unit<?> unit) {
        for (Map.Entry<Unit<?>, Rational> factor : unit.factors().entrySet()) {
            if (factor.getValue().signum() > 0) {
                return factor.getKey();
            }
        }
        return unit;
    }

    private static boolean isBinary(Unit<?> unit) {
        return leadOf(unit).prefix().map(Prefix::isBinary).orElse(false);
    }

    /** Whether each prefix is a power of a thousand or of 1,024, or is the centi of a length. */
    private static boolean hasUsualPrefixes(Unit<?> unit) {
        for (Unit<?> factor : unit.factors().keySet()) {
            Prefix prefix = factor.prefix().orElse(null);
            boolean centimetre = factor.dimension().equals(Dimension.LENGTH)
                    && factor.scale().equals(ExactNumber.of(1, 100));
            if (prefix != null && !prefix.isBinary() && !BestUnit.isPowerOfThousand(prefix.factor()) && !centimetre) {
                return false;
            }
        }
        return true;
    }

    private static boolean isEveryday(Unit<?> unit, UnitSystem system) {
        return unit.factors().keySet().stream()
                .allMatch(factor -> system.displayUnits().contains(factor.withoutPrefix()));
    }

    private static <T> List<T> only(List<T> all, Predicate<T> keep) {
        return all.stream().filter(keep).collect(Portable.toList());
    }
}
