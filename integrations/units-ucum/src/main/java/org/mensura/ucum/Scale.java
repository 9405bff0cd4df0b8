package org.mensura.ucum;

import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitBuilder;

/** A unit or a point scale, and what a UCUM value is multiplied by to give a reading on it: ten for a bel. */
record Scale(Unit<?> unit, ExactNumber factor) {
    private static final Rational FREEZING = Rational.of(27_315, 100);

    /** Builds the scale of a special unit. The size is that of its prefix and any number before it. */
    static Scale ofSpecial(Essence.Atom atom, ExactNumber size, Unit<?> base, String symbol) {
        return switch (atom.function()) {
            case "Cel", "degRe" -> offset(atom, base.times(size), FREEZING, symbol);
            case "degF" -> offset(atom, base.times(size), Rational.of(45_967, 180), symbol);
            case "lg" -> new Scale(builder(atom, base, symbol).buildPowerLevel(), size.times(ExactNumber.of(10)));
            case "lgTimes2" ->
                new Scale(builder(atom, base, symbol).buildAmplitudeLevel(), size.times(ExactNumber.of(10)));
            default -> new Scale(function(atom, base, builder(atom, base, symbol)), size);
        };
    }

    private static UnitBuilder<?> builder(Essence.Atom atom, Unit<?> base, String symbol) {
        return base.named(atom.name()).symbol(symbol);
    }

    private static Scale offset(Essence.Atom atom, Unit<?> step, Rational origin, String symbol) {
        return new Scale(builder(atom, step, symbol).buildOffset(origin), ExactNumber.ONE);
    }

    private static Unit<?> function(Essence.Atom atom, Unit<?> base, UnitBuilder<?> builder) {
        double radians = base.scale().toDouble();
        return switch (atom.function()) {
            case "pH", "hpX" -> dilution(builder, 10);
            case "hpC" -> dilution(builder, 100);
            case "hpM" -> dilution(builder, 1000);
            case "hpQ" -> dilution(builder, 50_000);
            case "ln" -> builder.buildFunction(StrictMath::exp, StrictMath::log);
            case "ld" -> builder.buildFunction(bits -> StrictMath.pow(2, bits), Scale::log2);
            case "sqrt" -> builder.buildFunction(root -> root < 0 ? Double.NaN : root * root, Math::sqrt);
            case "tanTimes100", "100tan" ->
                builder.buildFunction(
                        slope -> StrictMath.atan(slope / 100) / radians,
                        angle -> 100 * StrictMath.tan(angle * radians));
            default -> throw new IllegalStateException("the UCUM table names an unknown function, " + atom.function());
        };
    }

    private static Unit<?> dilution(UnitBuilder<?> builder, double step) {
        return builder.buildFunction(
                count -> StrictMath.pow(step, -count), share -> 0 - StrictMath.log10(share) / StrictMath.log10(step));
    }

    // Exact at powers of two.
    private static double log2(double value) {
        int exponent = Math.getExponent(value);
        return exponent + StrictMath.log(Math.scalb(value, -exponent)) / StrictMath.log(2);
    }
}
