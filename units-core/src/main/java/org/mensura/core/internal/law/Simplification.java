package org.mensura.core.internal.law;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ExactNumber;
import org.mensura.api.Prefix;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.check.Compatibility;
import org.mensura.core.internal.check.Denomination;
import org.mensura.core.internal.check.ElectricalPowers;
import org.mensura.core.internal.convert.Conversion;
import org.mensura.core.internal.reference.QuantityNames;
import org.mensura.core.internal.reference.ReferencePrefixes;
import org.mensura.core.internal.reference.ReferenceUnits;

/** Chooses the unit in which a result reads best: 1 ms for 1000 kΩ·nF. */
public final class Simplification {
    private static final Map<Dimension, List<Unit<?>>> REFERENCES = referencesByDimension();

    private Simplification() {}

    private static Map<Dimension, List<Unit<?>>> referencesByDimension() {
        Map<Dimension, List<Unit<?>>> references = new HashMap<>();
        for (Unit<?> unit : QuantityNames.referenceUnits().values()) {
            references.putIfAbsent(unit.dimension(), new ArrayList<>());
            requireNonNull(references.get(unit.dimension())).add(unit);
        }
        return references;
    }

    /** Returns the unit for a value in a unit. A type's reference unit, if one is known, settles the kind. */
    public static Unit<?> unitFor(double value, Unit<?> unit, @Nullable Unit<?> ofType) {
        if (unit.isNamed() || isFamiliar(unit)) {
            return unit;
        }
        Unit<?> typeReference = ofType == null ? null : Denomination.like(ofType, unit);
        Unit<?> cancelled = Unit.ONE;
        for (Map.Entry<Unit<?>, Rational> factor : unit.factors().entrySet()) {
            cancelled = Cancellation.unitOf(cancelled, factor.getKey().pow(factor.getValue()));
        }
        boolean fitsType = typeReference == null || Compatibility.holds(cancelled, typeReference);
        if (fitsType && (cancelled.isNamed() || isFamiliar(cancelled))) {
            return cancelled;
        }
        Unit<?> reference = typeReference != null ? typeReference : referenceFor(cancelled);
        if (reference == null) {
            Unit<?> bases = inBaseUnits(cancelled.dimension());
            int count = cancelled.factors().size();
            return bases == null || count <= 2 || count < bases.factors().size() ? cancelled : bases;
        }
        if (!Compatibility.holds(unit, reference)) {
            return unit;
        }
        return reference.isNamed() ? withGoodPrefix(Conversion.convert(value, unit, reference), reference) : reference;
    }

    /** Whether people write this compound as it is, as they do m², km/h, kW·h, mg/kg and Btu/(lb·°F). */
    private static boolean isFamiliar(Unit<?> unit) {
        Map<Unit<?>, Rational> factors = unit.factors();
        Map<Dimension, Rational> shape = shapeOf(unit);
        for (Rational exponent : factors.values()) {
            if (!exponent.isInteger()) {
                return false;
            }
        }
        if (factors.size() < 2) {
            return unit.multiplier().equals(ExactNumber.ONE);
        }
        if (unit.dimension().equals(Dimension.NONE)) {
            return factors.size() == 2 && shape.size() == 1 && unit.scale().toDouble() < 1;
        }
        if (shape.size() < factors.size() || isBase(unit.dimension())) {
            return false;
        }
        for (Unit<?> reference : REFERENCES.getOrDefault(unit.dimension(), List.of())) {
            if (shapeOf(reference).equals(shape)) {
                return true;
            }
        }
        return factors.size() == 2 && hasCustomaryFactor(factors);
    }

    // In a product only an hour or a foot counts, as a constant such as g0 or c is there to be multiplied out.
    private static boolean hasCustomaryFactor(Map<Unit<?>, Rational> factors) {
        boolean quotient = false;
        for (Rational exponent : factors.values()) {
            quotient |= exponent.signum() < 0;
        }
        for (Unit<?> factor : factors.keySet()) {
            Unit<?> stem = factor.withoutPrefix();
            boolean coherent =
                    stem.scale().equals(ExactNumber.ONE) || stem.equals(ReferenceUnits.OF_MASS.withoutPrefix());
            if (!coherent && (quotient || isBase(stem.dimension()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBase(Dimension dimension) {
        return List.copyOf(dimension.exponents().values()).equals(List.of(Rational.ONE));
    }

    private static Map<Dimension, Rational> shapeOf(Unit<?> unit) {
        Map<Dimension, Rational> shape = new HashMap<>();
        for (Map.Entry<Unit<?>, Rational> factor : unit.factors().entrySet()) {
            shape.put(factor.getKey().dimension(), factor.getValue());
        }
        return shape;
    }

    /** Returns the first reference unit that claims no kind which the product did not have. */
    private static @Nullable Unit<?> referenceFor(Unit<?> product) {
        for (Unit<?> reference : REFERENCES.getOrDefault(product.dimension(), List.of())) {
            boolean guesses = ElectricalPowers.claimsMore(reference, product);
            for (Unit<?> factor : reference.factors().keySet()) {
                guesses |=
                        factor.kind().isPresent() && (reference.isNamed() || !Compatibility.hasKind(product, factor));
            }
            if (!guesses) {
                return reference;
            }
        }
        return null;
    }

    private static @Nullable Unit<?> inBaseUnits(Dimension dimension) {
        Unit<?> product = Unit.ONE;
        for (Map.Entry<String, Rational> base : dimension.exponents().entrySet()) {
            List<Unit<?>> references = REFERENCES.get(Dimension.base(base.getKey()));
            if (references == null) {
                return null;
            }
            product = product.times(references.get(0).pow(base.getValue()));
        }
        return product;
    }

    /** Takes the prefix that leaves from 1 to under 1000. Nobody writes kiloseconds, megametres or megagrams. */
    private static Unit<?> withGoodPrefix(double value, Unit<?> reference) {
        Unit<?> stem = reference.withoutPrefix();
        Dimension dimension = stem.dimension();
        double largest = dimension.equals(Dimension.TIME)
                ? 1
                : dimension.equals(Dimension.LENGTH) || dimension.equals(Dimension.MASS) ? 1000 : Double.MAX_VALUE;
        double size = Math.min(Math.abs(Conversion.convert(value, reference, stem)), largest);
        if (size >= 1 && size < 1000) {
            return stem;
        }
        for (Prefix prefix : ReferencePrefixes.THOUSANDS) {
            double factor = prefix.factor().toDouble();
            if (size >= factor && size / factor < 1000 && stem.prefixPolicy().permits(prefix)) {
                return stem.withPrefix(prefix);
            }
        }
        return reference;
    }
}
