package org.mensura.ucum;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.Converter;
import org.mensura.core.Equivalence;
import org.mensura.core.quantity.MolarMass;

/** Converts between the mass, the amount and the equivalents of one substance. A charge of zero is an unknown one. */
record Substance(MolarMass molarMass, long charge) {
    Substance {
        if (!(requireNonNull(molarMass, "molarMass").value() > 0 && Double.isFinite(molarMass.value()))) {
            throw new UnitException(ErrorKind.ARITHMETIC, "a molar mass must be positive and finite, not " + molarMass);
        }
    }

    Converter converter(UcumUnit from, UcumUnit to) {
        if (from.isSpecial() || to.isSpecial()) {
            throw refusal(ErrorKind.POINT, from, to, "a special unit is neither a mass nor an amount");
        }
        Sizes.Size left = Sizes.AS_MENSURA.of(from.term);
        Sizes.Size right = Sizes.AS_MENSURA.of(to.term);
        boolean alike = left.dimension().equals(right.dimension());
        Unit<?> ratio = alike
                ? Unit.ONE
                : Equivalence.of(molarMass)
                        .link(unitOf(left), unitOf(right))
                        .orElseThrow(
                                () -> refusal(ErrorKind.DIMENSION, from, to, "they differ by more than a molar mass"))
                        .factor();
        if (alike && countsAmount(from) != countsAmount(to)) {
            throw refusal(ErrorKind.DIMENSION, from, to, "a ratio of two substances needs both molar masses");
        }
        if (powerOf("osm", from) != powerOf("osm", to)) {
            throw refusal(ErrorKind.KIND, from, to, "osmoles depend on how the substance dissociates");
        }
        int equivalents = powerOf("eq", to) - powerOf("eq", from);
        if (equivalents != 0 && charge == 0) {
            throw refusal(ErrorKind.KIND, from, to, "equivalents need the charge");
        }
        ExactNumber factor = left.scale()
                .dividedBy(right.scale())
                .times(ratio.scale())
                .times(ExactNumber.of(Math.max(charge, 1)).pow(Rational.of(equivalents)));
        return Converter.between(Unit.ONE.times(factor), Unit.ONE);
    }

    private static Unit<?> unitOf(Sizes.Size size) {
        return Unit.define("unit", size.dimension(), size.scale()).build();
    }

    private static boolean countsAmount(UcumUnit unit) {
        return unit.term.powers().keySet().stream()
                .anyMatch(symbol ->
                        Sizes.AS_MENSURA.of(symbol).dimension().exponents().containsKey("amount"));
    }

    private static int powerOf(String atom, UcumUnit unit) {
        return unit.term.powers().entrySet().stream()
                .filter(power -> power.getKey().atom().code().equals(atom))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    private static UnitException refusal(ErrorKind kind, UcumUnit from, UcumUnit to, String reason) {
        return new UnitException(kind, "cannot convert " + from + " to " + to + ": " + reason);
    }
}
