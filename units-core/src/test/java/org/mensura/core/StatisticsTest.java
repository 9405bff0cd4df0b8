package org.mensura.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mensura.api.Unit;
import org.mensura.core.quantity.Altitude;
import org.mensura.core.quantity.Length;

class StatisticsTest {
    private static final Unit<Length> METRE = Length.SPEC.referenceUnit();

    @Property(seed = "26", tries = 500)
    void anySizeAgreesWithExactArithmetic(@ForAll Random random) {
        double size = Math.pow(10, List.of(160, -170, 308, -300, 0).get(random.nextInt(5)));
        double spread = Math.pow(10, -random.nextInt(15));
        double[] values = random.doubles(2 + random.nextInt(20))
                .map(x -> size * (1 - x * spread))
                .toArray();
        MathContext fine = new MathContext(60);
        BigDecimal mean = DoubleStream.of(values)
                .mapToObj(BigDecimal::new)
                .reduce(BigDecimal::add)
                .orElseThrow()
                .divide(BigDecimal.valueOf(values.length), fine);
        double deviation = DoubleStream.of(values)
                .mapToObj(x -> new BigDecimal(x).subtract(mean, fine).pow(2))
                .reduce(BigDecimal::add)
                .orElseThrow()
                .divide(BigDecimal.valueOf(values.length - 1), fine)
                .sqrt(fine)
                .doubleValue();
        QuantityColumn<Length> column = QuantityColumn.of(Length.SPEC, METRE, values);
        assertEquals(deviation, column.standardDeviation().value(), 8 * Math.ulp(deviation) + size * 1e-50);
        for (Length found : List.of(
                column.mean(),
                Length.mean(column.stream().toList()),
                column.stream().parallel().collect(Length.averaging()))) {
            assertEquals(mean.doubleValue(), found.value(), 4 * Math.ulp(mean.doubleValue()));
        }
    }

    @Property(seed = "26", tries = 500)
    void equalValuesHaveThatMeanAndNoDeviation(@ForAll Random random) {
        double value = random.nextInt(10_000) / 100.0;
        QuantityColumn<Length> column = QuantityColumn.of(
                Length.SPEC,
                METRE,
                DoubleStream.generate(() -> value).limit(2 + random.nextInt(50)).toArray());
        assertEquals(
                List.of(value, 0.0),
                List.of(column.mean().value(), column.standardDeviation().value()));
    }

    @Test
    void theMeanOfPointsLosesNothingBesideTheFirst() {
        assertEquals(
                0,
                Altitude.mean(List.of(Altitude.of(1e308, METRE), Altitude.of(-1e308, METRE)))
                        .value());
        assertEquals(
                1,
                DoubleStream.of(1e17, -1e17, 3)
                        .mapToObj(height -> Altitude.of(height, METRE))
                        .collect(Altitude.averaging())
                        .value());
    }

    @Test
    void onlyATotalThatIsTooLargeOverflows() {
        double most = Double.MAX_VALUE;
        assertEquals(
                most,
                QuantityColumn.of(Length.SPEC, METRE, most, most, -most).sum().value());
        assertEquals(
                Double.POSITIVE_INFINITY,
                QuantityColumn.of(Length.SPEC, METRE, most, most).sum().value());
        assertEquals(
                Double.NEGATIVE_INFINITY,
                QuantityColumn.of(Length.SPEC, METRE, 1, -1 / 0.0, 2).mean().value());
        assertEquals(
                Double.NaN,
                QuantityColumn.of(Length.SPEC, METRE, 1 / 0.0, -1 / 0.0).sum().value());
        assertEquals(
                Double.NaN,
                QuantityColumn.of(Length.SPEC, METRE, 1, Double.NaN)
                        .standardDeviation()
                        .value());
    }
}
