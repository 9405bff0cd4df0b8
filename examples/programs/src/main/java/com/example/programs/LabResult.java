package com.example.programs;

import static org.mensura.si.SI.GRAM_PER_CUBIC_CENTIMETRE;
import static org.mensura.si.SI.KILOGRAM_PER_CUBIC_METRE;

import org.mensura.core.Measure;
import org.mensura.core.QuantityFormat;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.Density;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.parser.UnitParser;

/** Works out the density of a sample with its uncertainty, and compares it with that of aluminium. */
public final class LabResult {
    private LabResult() {}

    public static void main(String[] args) {
        UnitParser parser = UnitParser.load();
        Measure<Uncertain, Mass> mass = parser.parseUncertain("21.62 ± 0.05 g", Mass.class);
        Measure<Uncertain, Length> edge = parser.parseUncertain("20.00(4) mm", Length.class);
        Measure<Uncertain, Density> aluminium = Measure.of(Uncertain.of(2699, 1), KILOGRAM_PER_CUBIC_METRE);

        Measure<Uncertain, Density> density = mass.dividedBy(edge.pow(3)).as(GRAM_PER_CUBIC_CENTIMETRE);

        System.out.println("density " + QuantityFormat.symbols().format(density));
        System.out.println("could be aluminium: " + density.isConsistentWith(aluminium, 2));
    }
}
