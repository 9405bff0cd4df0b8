package org.mensura.jsr385;

import static java.util.Objects.requireNonNull;

import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.measure.MetricPrefix;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.si.SI;

/** Turns our units into theirs: their own named unit where they have one, and otherwise a multiple. */
final class Exporter {
    // A unit of one of these kinds goes as a multiple of this unit, and so comes back with its kind.
    private static final List<Unit<?>> KINDS = List.of(SI.GRAY, SI.SIEVERT, SI.BECQUEREL, SI.HERTZ, SI.JOULE);

    private final Map<Unit<?>, javax.measure.Unit<?>> known = new HashMap<>();
    private final Map<String, javax.measure.Unit<?>> baseUnits = new HashMap<>();
    private final javax.measure.Unit<?> one;

    Exporter(List<javax.measure.Unit<?>> offered, Importer importer) {
        for (javax.measure.Unit<?> unit : offered) {
            counterpart(unit, importer).ifPresent(ours -> known.putIfAbsent(ours, unit));
        }
        for (Unit<?> base : Stream.concat(Importer.BASE_UNITS.values().stream(), Stream.of(SI.RADIAN))
                .toList()) {
            baseUnits.put(
                    base.dimension().toString(),
                    requireNonNull(known.get(base), () -> "the JSR 385 implementation has no " + base.name()));
        }
        javax.measure.Unit<?> metre = requireNonNull(known.get(SI.METRE));
        one = metre.divide(metre);
        if (known.containsKey(SI.BIT)) {
            baseUnits.put(SI.BIT.dimension().toString(), known.get(SI.BIT));
        }
        // As multiples of the watt, these would come back as real power.
        javax.measure.Unit<?> watt = unit(SI.WATT).getSystemUnit();
        Map.of(SI.VAR, SI.VAR_HOUR, SI.VOLT_AMPERE, SI.VOLT_AMPERE_HOUR).forEach((power, energy) -> {
            known.putIfAbsent(power, watt.alternate(power.symbol()));
            known.putIfAbsent(energy, unit(power).multiply(unit(SI.HOUR)));
        });
    }

    private static Optional<Unit<?>> counterpart(javax.measure.Unit<?> unit, Importer importer) {
        try {
            return Optional.of(importer.unit(unit));
        } catch (UnitException none) {
            return Optional.empty();
        }
    }

    javax.measure.Unit<?> unit(Unit<?> ours) {
        javax.measure.Unit<?> result = known.get(ours);
        if (result != null) {
            return result;
        }
        if (ours instanceof PointScale<?> scale) {
            return scale(scale);
        }
        if (ours.isNamed()) {
            return named(ours);
        }
        result = one;
        for (Map.Entry<Unit<?>, Rational> factor : ours.factors().entrySet()) {
            result = result.multiply(power(unit(factor.getKey()), factor.getValue()));
        }
        return times(result, ours.multiplier());
    }

    private javax.measure.Unit<?> named(Unit<?> ours) {
        javax.measure.Unit<?> stem = known.get(ours.withoutPrefix());
        for (MetricPrefix prefix : MetricPrefix.values()) {
            if (stem != null
                    && ours.prefix()
                            .filter(own -> own.factor().equals(Rational.of(10).pow(prefix.getExponent())))
                            .isPresent()) {
                return stem.prefix(prefix);
            }
        }
        for (Unit<?> tied : KINDS) {
            if (ours.kind().equals(tied.kind())
                    && ours.dimension().equals(tied.dimension())
                    && known.containsKey(tied)) {
                return times(known.get(tied), ours.scale());
            }
        }
        javax.measure.Unit<?> coherent = one;
        for (Map.Entry<String, Rational> base : ours.dimension().exponents().entrySet()) {
            javax.measure.Unit<?> unit = baseUnits.get(base.getKey());
            if (unit == null) {
                throw new UnitException(
                        ErrorKind.DIMENSION,
                        "JSR 385 has no dimension of " + base.getKey() + ", which " + ours + " needs");
            }
            coherent = coherent.multiply(power(unit, base.getValue()));
        }
        return times(coherent, ours.scale());
    }

    private javax.measure.Unit<?> scale(PointScale<?> ours) {
        if (ours.shape() != PointScale.Shape.OFFSET) {
            throw new UnitException(ErrorKind.POINT, "JSR 385 has no counterpart of the scale " + ours)
                    .withHint("convert to a linear unit first");
        }
        javax.measure.Unit<?> coherent = unit(ours.base()).getSystemUnit();
        javax.measure.Unit<?> shifted = coherent.shift(ours.origin().toBigDecimal(MathContext.DECIMAL128));
        return times(shifted, ours.slope() < 0 ? ours.scale().negated() : ours.scale());
    }

    private static javax.measure.Unit<?> power(javax.measure.Unit<?> unit, Rational exponent) {
        javax.measure.Unit<?> raised = unit.pow(exponent.numerator().intValueExact());
        return exponent.isInteger()
                ? raised
                : raised.root(exponent.denominator().intValueExact());
    }

    private static javax.measure.Unit<?> times(javax.measure.Unit<?> unit, ExactNumber factor) {
        if (factor.equals(ExactNumber.ONE)) {
            return unit;
        }
        return factor.isRational()
                ? unit.multiply(factor.toRational().numerator())
                        .divide(factor.toRational().denominator())
                : unit.multiply(factor.toBigDecimal(MathContext.DECIMAL128));
    }
}
