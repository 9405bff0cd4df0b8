package org.mensura.benchmarks;

import java.util.ServiceLoader;
import org.mensura.api.UnitSystem;

/** Finds the four systems and makes no unit, which is the JDK's share of start-up. */
public final class OneDiscovery {
    private OneDiscovery() {}

    public static void main(String[] args) {
        for (UnitSystem system : ServiceLoader.load(UnitSystem.class)) {
            System.out.println(system.id());
        }
    }
}
