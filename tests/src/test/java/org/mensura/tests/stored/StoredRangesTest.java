package org.mensura.tests.stored;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mensura.imperial.Imperial.POUND;
import static org.mensura.nonstandard.NonStandard.PH;
import static org.mensura.si.SI.CELSIUS;
import static org.mensura.si.SI.GRAM;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.MILLIGRAM_PER_LITRE;
import static org.mensura.si.SI.PERCENT;
import static org.mensura.tests.Fixtures.PARSER;

import java.io.ByteArrayInputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Quantity;
import org.mensura.core.Range;
import org.mensura.core.Typed;
import org.mensura.core.quantity.Acidity;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.MassConcentration;
import org.mensura.core.quantity.Ratio;
import org.mensura.core.quantity.Temperature;
import org.mensura.tests.Fixtures;

/** The samples of version 1 of a range's text and serial form. They never change. */
class StoredRangesTest {
    private static final List<Range<?>> RANGES = List.of(
            Range.of(Mass.of(500, GRAM), Mass.of(20, POUND)),
            Range.lessThan(MassConcentration.of(5, MILLIGRAM_PER_LITRE)),
            Range.atMost(Temperature.of(-18, CELSIUS)),
            Range.greaterThan(Acidity.of(7, PH)),
            Range.atLeast(Quantity.of(3, METRE)),
            Range.of(Ratio.of(0.1, Ratio.SPEC.referenceUnit()), Ratio.of(20, PERCENT)));

    private static Object read(byte[] bytes) throws Exception {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    @Test
    void everySampleOpens() throws Exception {
        List<String[]> rows = Fixtures.rows("ranges-1.tsv");
        assertEquals(RANGES.size(), rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Range<?> range = RANGES.get(i);
            String text = rows.get(i)[0];
            assertEquals(text, range.toString());
            assertEquals(range, read(Base64.getDecoder().decode(rows.get(i)[1])));
            assertEquals(
                    range,
                    range.lower().map(AnyQuantity.class::cast).or(range::upper).orElseThrow() instanceof Typed<?> end
                            ? PARSER.parseRange(text, end.spec())
                            : PARSER.parseRange(text));
        }
    }

    @Test
    void aStreamWithEndsOutOfOrderIsRefused() throws Exception {
        String bytes = new String(
                Base64.getDecoder().decode(Fixtures.rows("ranges-1.tsv").get(0)[1]), StandardCharsets.ISO_8859_1);
        // The double 500 starts with these bytes. With a higher exponent it is far above 20 lb.
        String changed = bytes.replace("\u0040\u007f\u0040", "\u0050\u007f\u0040");
        assertThat(
                assertThrows(InvalidObjectException.class, () -> read(changed.getBytes(StandardCharsets.ISO_8859_1)))
                        .getMessage(),
                containsString("is not at most"));
    }
}
