package org.mensura.benchmarks;

import static org.mensura.imperial.Imperial.MILE_PER_HOUR;

import org.mensura.core.quantity.Speed;
import org.mensura.parser.UnitParser;

/** Loads the four systems, then parses and converts once. */
public final class OneConversion {
    private OneConversion() {}

    public static void main(String[] args) {
        System.out.println(UnitParser.load().parse("12.34 km/h", Speed.class).in(MILE_PER_HOUR));
    }
}
