package org.mensura.tests.stored;

import static org.mensura.imperial.Imperial.FAHRENHEIT;
import static org.mensura.imperial.Imperial.INCH;
import static org.mensura.imperial.Imperial.POUND_FORCE;
import static org.mensura.nonstandard.NonStandard.KNOT;
import static org.mensura.nonstandard.NonStandard.PH;
import static org.mensura.nonstandard.NonStandard.US_DOLLAR;
import static org.mensura.si.SI.BYTE;
import static org.mensura.si.SI.DBM;
import static org.mensura.si.SI.DEGREE;
import static org.mensura.si.SI.DELTA_CELSIUS;
import static org.mensura.si.SI.GRAM;
import static org.mensura.si.SI.HERTZ;
import static org.mensura.si.SI.JOULE;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.METRE_PER_SECOND;
import static org.mensura.si.SI.PASCAL;
import static org.mensura.si.SI.VOLT;
import static org.mensura.si.SI.kibi;
import static org.mensura.si.SI.kilo;
import static org.mensura.si.SI.mega;
import static org.mensura.si.SI.nano;

import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.Acidity;
import org.mensura.core.quantity.ForceVector;
import org.mensura.core.quantity.Height;
import org.mensura.core.quantity.Information;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.PowerLevel;
import org.mensura.core.quantity.Speed;
import org.mensura.core.quantity.StressTensor;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.Volume;
import org.mensura.uscustomary.USCustomary;

/** The values behind the stored samples of format version 1. Neither these nor the files may ever change. */
final class Samples {
    record All(
            Length length,
            Height height,
            Temperature temperature,
            PowerLevel level,
            Acidity acidity,
            Quantity product,
            Quantity scaled,
            Speed special,
            Unit<Volume> unit,
            Unit<?> root,
            Measure<Rational, Speed> fraction,
            Measure<BigDecimal, Money> decimal,
            Measure<Long, Information> whole,
            Measure<Uncertain, Mass> uncertain,
            ForceVector vector,
            StressTensor tensor)
            implements Serializable {}

    static final All VERSION_1 = new All(
            Length.of(6, INCH),
            Height.of(1.8288e-7, kilo(METRE)),
            Temperature.of(-40, FAHRENHEIT),
            PowerLevel.of(10, DBM),
            Acidity.of(7.4, PH),
            Quantity.of(4.2, JOULE.dividedBy(GRAM.times(DELTA_CELSIUS))),
            Quantity.of(2, DEGREE.times(ExactNumber.PI.times(ExactNumber.of(1, 3)))),
            Speed.of(Double.NEGATIVE_INFINITY, KNOT),
            USCustomary.GALLON,
            nano(VOLT).dividedBy(HERTZ.root(2)),
            Measure.of(Rational.of(5, 18), METRE_PER_SECOND),
            Measure.of(new BigDecimal("1.50"), US_DOLLAR),
            Measure.of(Long.MAX_VALUE, kibi(BYTE)),
            Measure.of(Uncertain.of(123.456, 3), GRAM),
            ForceVector.of(1, -2, 0.5, POUND_FORCE),
            StressTensor.of(new double[][] {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}, mega(PASCAL)));

    private Samples() {}

    static List<Object> values(All all) throws ReflectiveOperationException {
        List<Object> values = new ArrayList<>();
        for (RecordComponent component : All.class.getRecordComponents()) {
            values.add(component.getAccessor().invoke(all));
        }
        return values;
    }
}
