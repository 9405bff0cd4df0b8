package com.example.programs;

import static org.mensura.si.SI.BAR;
import static org.mensura.si.SI.KILOGRAM_PER_CUBIC_METRE;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.METRE_PER_SECOND;
import static org.mensura.si.SI.METRE_PER_SECOND_SQUARED;
import static org.mensura.si.SI.WATT;
import static org.mensura.si.SI.kilo;
import static org.mensura.uscustomary.USCustomary.GALLON_PER_MINUTE;
import static org.mensura.uscustomary.USCustomary.HORSEPOWER;
import static org.mensura.uscustomary.USCustomary.INCH;
import static org.mensura.uscustomary.USCustomary.PSI;

import org.mensura.core.quantity.Acceleration;
import org.mensura.core.quantity.Area;
import org.mensura.core.quantity.Density;
import org.mensura.core.quantity.Diameter;
import org.mensura.core.quantity.Height;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Power;
import org.mensura.core.quantity.Pressure;
import org.mensura.core.quantity.Speed;
import org.mensura.core.quantity.VolumeFlow;

/** Sizes a pump from a US data sheet and a metric site survey. */
public final class PumpSizing {
    private static final double FRICTION_FACTOR = 0.02;
    private static final double EFFICIENCY = 0.7;

    private PumpSizing() {}

    public static void main(String[] args) {
        VolumeFlow flow = VolumeFlow.of(250, GALLON_PER_MINUTE);
        Diameter bore = Diameter.of(4, INCH);
        Length pipe = Length.of(120, METRE);
        Height lift = Height.of(15, METRE);
        Density water = Density.of(998, KILOGRAM_PER_CUBIC_METRE);

        Area section = bore.times(bore).times(Math.PI / 4);
        Speed speed = flow.dividedBy(section);
        Pressure friction = water.times(speed.times(speed)).times(FRICTION_FACTOR / 2 * pipe.dividedBy(bore));
        Pressure head =
                water.times(Acceleration.of(9.81, METRE_PER_SECOND_SQUARED)).times(lift);
        Pressure rise = head.plus(friction);
        Power shaft = rise.times(flow).dividedBy(EFFICIENCY);

        System.out.println("speed " + speed.format(METRE_PER_SECOND, 2));
        System.out.println("rise " + rise.format(BAR, 2) + ", " + rise.format(PSI, 1));
        System.out.println("shaft " + shaft.format(kilo(WATT), 2) + ", " + shaft.format(HORSEPOWER, 2));
    }
}
