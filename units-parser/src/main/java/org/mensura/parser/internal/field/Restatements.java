package org.mensura.parser.internal.field;

import org.mensura.api.Dimension;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.core.Quantity;
import org.mensura.core.internal.check.Compatibility;
import org.mensura.parser.internal.arithmetic.Value;

/** Says whether two amounts are one amount said twice, to within the rounding that labels and recipes use. */
final class Restatements {
    // A pound is sold as 500 g.
    private static final double ACROSS_SYSTEMS = 0.1;
    // An oven at 140 °C is set to 275 °F.
    private static final double ACROSS_SCALES = 0.04;
    // 100 g is 3 x 33 g.
    private static final double WITHIN_SYSTEM = 0.02;
    // 10 g is ¼ oz, and 400 g is 1 lb, but 600 g is not.
    private static final double ROUNDED_TO_FRACTION = 0.3;
    private static final double ROUNDED_TO_WHOLE = 0.2;
    // In kg/m³, from rolled oats to salt.
    private static final double LIGHTEST = 150;
    private static final double HEAVIEST = 2500;

    private Restatements() {}

    static Quantity nearest(Value value) {
        return Quantity.of(value.number().toDouble(), value.unit());
    }

    /**
     * Whether the second amount is the first again.
     *
     * @param rounded whether it may be rounded even in a multiple of the first one's unit. In a list, 990 MHz is not 1 GHz
     */
    static boolean agree(Quantity first, Value second, boolean rounded) {
        double step = second.number().isFraction()
                ? 1 / second.number().toRational().denominator().doubleValue()
                : 0;
        return agree(first, nearest(second), step, rounded);
    }

    static boolean agree(Quantity first, Quantity second, double step, boolean rounded) {
        if (!Compatibility.holds(first.unit(), second.unit())
                || (first.unit() instanceof PointScale && second.unit().isDifference())
                || (second.unit() instanceof PointScale && first.unit().isDifference())) {
            return false;
        }
        double expected = first.in(second.unit());
        double gap = Math.abs(expected - second.value());
        double size = Math.max(Math.abs(expected), Math.abs(second.value()));
        if ((first.unit() instanceof PointScale || second.unit() instanceof PointScale)
                && !first.unit().equals(second.unit())) {
            return gap <= Math.max(step / 2, ACROSS_SCALES * size);
        }
        if (areOfOneSystem(first.unit(), second.unit())) {
            return gap <= (rounded ? WITHIN_SYSTEM : Math.ulp(2.0)) * size;
        }
        return gap <= ACROSS_SYSTEMS * size
                || gap <= Math.min(step / 2, (step < 1 ? ROUNDED_TO_FRACTION : ROUNDED_TO_WHOLE) * size);
    }

    private static boolean areOfOneSystem(Unit<?> first, Unit<?> second) {
        ExactNumber ratio = first.scale().dividedBy(second.scale());
        return ratio.isRational()
                && (ratio.toRational().isInteger() || ratio.toRational().pow(-1).isInteger());
    }

    /** Whether a mass and a volume could be those of one thing, as ½ cup/55 g are and 250 mg/5 mL are not. */
    static boolean areWeightAndMeasure(Value first, Value second) {
        boolean massFirst = first.unit().dimension().equals(Dimension.MASS);
        Value mass = massFirst ? first : second;
        Value volume = massFirst ? second : first;
        if (!mass.unit().dimension().equals(Dimension.MASS)
                || !volume.unit().dimension().equals(Dimension.LENGTH.pow(3))
                || isPerHundred(second)) {
            return false;
        }
        double density = inReferenceUnit(mass) / inReferenceUnit(volume);
        return density >= LIGHTEST && density <= HEAVIEST;
    }

    static boolean isPerHundred(Value divisor) {
        return divisor.number().isFraction()
                && divisor.number().toRational().toString().matches("100+");
    }

    private static double inReferenceUnit(Value value) {
        return value.number().toDouble() * value.unit().scale().toDouble();
    }
}
