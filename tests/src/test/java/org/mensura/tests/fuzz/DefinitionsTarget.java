package org.mensura.tests.fuzz;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.matchesPattern;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.api.UnitSystem;
import org.mensura.core.UnitRegistry;
import org.mensura.parser.UnitParser;
import org.mensura.tests.Fixtures;

/** Any bytes load, and then each unit reads back, or they are refused with a line number. */
public final class DefinitionsTarget {
    private static final UnitParser PARSER = UnitParser.of(UnitRegistry.of(Fixtures.REGISTRY.system("si")));

    private DefinitionsTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        UnitParser loaded;
        try {
            loaded = PARSER.withDefinitions("file", new ByteArrayInputStream(input));
        } catch (UnitException refusal) {
            assertThat(refusal.report(), matchesPattern("(?s)error\\[[a-z-]+]: file:\\d+: .*"));
            return;
        }
        for (UnitSystem system : loaded.registry().systems()) {
            for (Unit<?> unit : system.id().equals("user") ? system.units() : List.<Unit<?>>of()) {
                assertEquals(unit, loaded.parse("2 " + unit).unit());
            }
        }
    }
}
