package org.mensura.core.internal;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;

/** Decides whether two units measure the same thing, and explains why not. */
public final class Compatibility {
    private Compatibility() {}

    public static boolean holds(Unit<?> from, Unit<?> to) {
        return from.dimension().equals(to.dimension()) && kindClash(from, to) == null;
    }

    /** Refuses units of different dimensions or kinds. The action has two {@code %s}, as in "add %s and %s". */
    public static void require(Unit<?> from, Unit<?> to, String action) {
        if (!from.dimension().equals(to.dimension())) {
            UnitException refusal = new UnitException(
                    ErrorKind.DIMENSION,
                    "cannot " + String.format(Locale.ROOT, action, Descriptions.of(from), Descriptions.of(to)));
            String hint = Descriptions.hint(from, to, action.startsWith("convert"));
            throw hint == null ? refusal : refusal.withHint(hint);
        }
        Unit<?>[] clash = kindClash(from, to);
        if (clash != null) {
            throw new UnitException(
                            ErrorKind.KIND,
                            "cannot " + String.format(Locale.ROOT, action, kindOf(clash[0]), kindOf(clash[1]))
                                    + ": they share a dimension but are different kinds")
                    .withHint("if you mean it, go through a product of units, which is tied to no kind");
        }
    }

    /** Refuses what a conversion must refuse: the above, and a point mistaken for a difference. */
    public static void requireConvertible(Unit<?> from, Unit<?> to) {
        require(from, to, "convert %s to %s");
        if (from instanceof PointScale && to.isDifference()) {
            throw pointAsDifference(from, to);
        }
        if (from.isDifference() && to instanceof PointScale<?> scale) {
            throw new UnitException(
                            ErrorKind.POINT, "cannot convert a difference (" + from + ") to a point (" + to + ")")
                    .withHint("convert to " + scale.base());
        }
    }

    private static UnitException pointAsDifference(Unit<?> from, Unit<?> to) {
        return new UnitException(ErrorKind.POINT, "cannot convert a point (" + from + ") to a difference (" + to + ")")
                .withHint("subtract another point to get a difference");
    }

    /** Refuses a point where only an amount makes sense. */
    public static void requireAmount(Unit<?> unit, String action) {
        if (unit instanceof PointScale<?> scale) {
            throw new UnitException(ErrorKind.POINT, "cannot " + action + " a point (" + unit + ")")
                    .withHint(
                            scale.shape() == PointScale.Shape.OFFSET
                                    ? "use " + scale.base() + " for a difference, or convert to an absolute unit first"
                                    : "convert it to a linear unit first");
        }
    }

    private static String kindOf(Unit<?> unit) {
        return unit.kind().orElse("") + " (" + unit + ")";
    }

    // Gy/h against Sv/h clashes as Gy against Sv does: one tied unit would silently turn into the other.
    private static Unit<?> @Nullable [] kindClash(Unit<?> from, Unit<?> to) {
        for (Map.Entry<Unit<?>, Rational> left : from.factors().entrySet()) {
            if (left.getKey().kind().isEmpty() || hasKind(to, left.getKey())) {
                continue;
            }
            for (Map.Entry<Unit<?>, Rational> right : to.factors().entrySet()) {
                if (right.getKey().kind().isPresent()
                        && !hasKind(from, right.getKey())
                        && left.getValue().equals(right.getValue())
                        && left.getKey().dimension().equals(right.getKey().dimension())) {
                    return new Unit<?>[] {left.getKey(), right.getKey()};
                }
            }
        }
        return null;
    }

    private static boolean hasKind(Unit<?> product, Unit<?> tied) {
        for (Unit<?> factor : product.factors().keySet()) {
            if (factor.kind().equals(tied.kind())) {
                return true;
            }
        }
        return false;
    }
}
