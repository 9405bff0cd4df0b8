package org.mensura.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.tests.Fixtures;
import org.mensura.ucum.Ucum;

/** Any code is refused with a position, or converts to itself and maps to one of our units. */
public final class UcumTarget {
    private static final Ucum UCUM = Ucum.of(Fixtures.REGISTRY);

    private UcumTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String code = new String(input, UTF_8);
        try {
            assertTrue(UCUM.parse(code).isConvertibleTo(UCUM.parse(code)));
        } catch (UnitException refusal) {
            assertTrue(refusal.position().isPresent(), refusal.report());
            return;
        }
        try {
            assertEquals(2, UCUM.convert(2, code, code), 1e-9, code);
            UCUM.toCode(UCUM.toUnit(code))
                    .ifPresent(written -> assertEquals(
                            UCUM.toUnit(code).dimension(), UCUM.toUnit(written).dimension(), code));
        } catch (UnitException refusal) {
            assertEquals(ErrorKind.LIMIT, refusal.kind(), refusal.report());
        }
    }
}
