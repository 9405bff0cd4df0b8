package org.mensura.tests.docs;

import static org.mensura.si.SI.BAR;
import static org.mensura.si.SI.CELSIUS;
import static org.mensura.si.SI.DECIBEL;
import static org.mensura.si.SI.DEGREE;
import static org.mensura.si.SI.GRAY;
import static org.mensura.si.SI.HOUR;
import static org.mensura.si.SI.JOULE;
import static org.mensura.si.SI.KELVIN;
import static org.mensura.si.SI.KIBI;
import static org.mensura.si.SI.KILO;
import static org.mensura.si.SI.KILOGRAM;
import static org.mensura.si.SI.KILOMETRE_PER_HOUR;
import static org.mensura.si.SI.KILOWATT;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.NEWTON;
import static org.mensura.si.SI.NEWTON_METRE;
import static org.mensura.si.SI.PASCAL;
import static org.mensura.si.SI.PERCENT;
import static org.mensura.si.SI.SECOND;
import static org.mensura.si.SI.SIEVERT;
import static org.mensura.si.SI.VOLT;
import static org.mensura.si.SI.WATT;
import static org.mensura.si.SI.kilo;

import com.ibm.icu.util.MeasureUnit;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.PrefixPolicy;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitSystem;
import org.mensura.api.Usage;
import org.mensura.core.Accumulator;
import org.mensura.core.Converter;
import org.mensura.core.Correlated;
import org.mensura.core.Equivalence;
import org.mensura.core.Measure;
import org.mensura.core.MixedUnit;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityColumn;
import org.mensura.core.QuantityFormat;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Range;
import org.mensura.core.TypedQuantity;
import org.mensura.core.Uncertain;
import org.mensura.core.UnitRegistry;
import org.mensura.core.quantity.Angle;
import org.mensura.core.quantity.DisplacementVector;
import org.mensura.core.quantity.Energy;
import org.mensura.core.quantity.Force;
import org.mensura.core.quantity.ForceVector;
import org.mensura.core.quantity.Gain;
import org.mensura.core.quantity.GaugePressure;
import org.mensura.core.quantity.Height;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.MolarMass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.Power;
import org.mensura.core.quantity.PowerLevel;
import org.mensura.core.quantity.Pressure;
import org.mensura.core.quantity.Ratio;
import org.mensura.core.quantity.Speed;
import org.mensura.core.quantity.StressTensor;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.TemperatureDifference;
import org.mensura.core.quantity.Time;
import org.mensura.core.quantity.Torque;
import org.mensura.core.quantity.Weight;
import org.mensura.currency.Currencies;
import org.mensura.icu.IcuBridge;
import org.mensura.icu.LocalUnits;
import org.mensura.imperial.Imperial;
import org.mensura.parser.UnitParser;
import org.mensura.si.Constants;
import org.mensura.si.SI;
import org.mensura.si.SISystem;
import org.mensura.ucum.Ucum;

/** Values, good and bad, with which a program that compiles could call the API. */
final class Samples {
    /** The type is the simple name of the quantity that the value's own type parameter stands for, or empty. */
    private record Sample(String type, Object value) {}

    /** Ways to bind the API's type variables. */
    static final List<Map<String, String>> BINDINGS = List.of(
            Map.of("Q", "Length", "T", "Length", "P", "Altitude"),
            Map.of("Q", "Money", "T", "Money"),
            Map.of("Q", "Force", "T", "Force"),
            Map.of("Q", "Pressure", "T", "Pressure", "P", "GaugePressure"),
            Map.of("Q", "Power", "T", "PowerLevel", "P", "PowerLevel"),
            Map.of("Q", "TemperatureDifference", "T", "Temperature", "P", "Temperature"),
            Map.of("Q", "Temperature", "T", "Temperature"));

    private static final Pattern ARGUMENT = Pattern.compile("quantity\\.(\\w+)>|\\b([QTP])\\b");

    private final List<Sample> samples = new ArrayList<>();
    private final Map<List<Object>, List<Object>> chosen = new HashMap<>();

    Samples() {
        addTextsAndArrays();
        addNumbers();
        addTools();
        addQuantities();
    }

    private void addTextsAndArrays() {
        add("", 0, 1, 2, -1, 5000, 0L, 3L, -2L, Long.MAX_VALUE, 0.0, 1.5, -2.0, 1e300, Double.NaN, true, false);
        add(
                "",
                "",
                "5",
                "5 km",
                "km",
                "20 °C",
                "1 gal",
                "3 frobs",
                "frob",
                "1 m / 0",
                "2-1 m",
                "2 kg",
                "1 N m",
                "1 Nm",
                "1 Gy -> Sv",
                "1 m + 1 s",
                "2 * 20 °C",
                "1e99999 m",
                "(1, 2, 3) N",
                "1 ± 0.1 m",
                "pi m",
                "si",
                "kilo",
                "gal",
                "length / time",
                "mg/dL",
                "mmol/L",
                "Cel",
                "[pH]",
                "[IU]",
                "Gy",
                "Sv",
                "road",
                "EUR",
                "1/0");
        add(
                "",
                new double[0],
                new double[] {1, 2, 3},
                new float[0],
                new float[3],
                new double[3][3],
                new double[][] {{1}},
                new int[1],
                new int[0],
                new String[] {"k"},
                new String[] {""},
                new Unit<?>[0],
                new UnitSystem[0]);
    }

    private void addNumbers() {
        add(
                "",
                Rational.ZERO,
                Rational.of(1, 2),
                Rational.of(-1, 3),
                Rational.of(5000),
                Rational.of(10).pow(6000),
                ExactNumber.of(0),
                ExactNumber.of(-2),
                ExactNumber.PI,
                ExactNumber.of(3),
                BigInteger.ZERO,
                BigInteger.TEN,
                BigDecimal.ZERO,
                new BigDecimal("1.5"),
                new BigDecimal("1e20000"),
                MathContext.UNLIMITED,
                MathContext.DECIMAL64,
                RoundingMode.UNNECESSARY,
                RoundingMode.HALF_UP,
                Uncertain.of(2, 0.1),
                Correlated.of(2, 0.1),
                (DoubleUnaryOperator) x -> 2 * x,
                Duration.ofSeconds(2),
                Locale.GERMANY,
                Locale.US,
                Currency.getInstance("DEM"),
                Currency.getInstance("EUR"));
    }

    private void addTools() {
        UnitParser parser = UnitParser.load();
        Ucum ucum = Ucum.load();
        LocalUnits local = LocalUnits.of(Locale.US);
        add(
                "",
                Dimension.LENGTH,
                Dimension.MASS,
                KILO,
                KIBI,
                PrefixPolicy.DECIMAL,
                PrefixPolicy.NONE,
                Usage.Role.ORIGIN,
                Usage.Role.LABEL,
                Usage.of(Usage.Role.LABEL, VOLT, "AC"),
                ErrorKind.KIND,
                Equivalence.SPECTRAL,
                Equivalence.RECIPROCAL,
                Equivalence.of(MolarMass.parse("180 g/mol")),
                Range.atMost(Quantity.of(2, METRE)),
                QuantityFormat.symbols(),
                QuantityFormat.names().withFractions(),
                Converter.between(METRE, Imperial.FOOT),
                Converter.between(CELSIUS, KELVIN),
                parser,
                parser.literal(),
                parser.registry(),
                UnitRegistry.of(new SISystem()),
                new SISystem(),
                parser.evaluate("5 km"),
                parser.evaluate("(1, 2, 3) m"),
                parser.evaluate("1e999 m"),
                parser.evaluate("1 ± 0.1 m"),
                ucum,
                ucum.parse("Cel"),
                ucum.parse("m"),
                ucum.parse("[ft_i]"),
                local,
                local.names(),
                IcuBridge.load(),
                MeasureUnit.FOOT,
                MeasureUnit.forIdentifier("foot-and-inch"),
                Constants.SPEED_OF_LIGHT,
                Constants.ELECTRON_G_FACTOR,
                Quantity.of(2, METRE),
                Quantity.of(2, SECOND),
                Quantity.of(20, CELSIUS),
                Quantity.of(2, GRAY),
                Quantity.of(2, SIEVERT),
                Quantity.of(2, JOULE),
                Quantity.of(-2, NEWTON_METRE),
                Quantity.of(2, KELVIN),
                Quantity.of(Double.NaN, METRE));
    }

    private void addQuantities() {
        addAmounts(Length.SPEC, METRE, Imperial.FOOT);
        addAmounts(Money.SPEC, Currencies.USD, Currencies.EUR);
        addAmounts(Force.SPEC, NEWTON, kilo(NEWTON));
        addAmounts(Pressure.SPEC, PASCAL, BAR);
        addAmounts(Power.SPEC, WATT, KILOWATT);
        addAmounts(Time.SPEC, SECOND, HOUR);
        addAmounts(TemperatureDifference.SPEC, KELVIN, Imperial.RANKINE);
        add(
                "Temperature",
                Temperature.SPEC,
                Temperature.class,
                CELSIUS,
                Imperial.FAHRENHEIT,
                Temperature.of(20, CELSIUS),
                Temperature.of(50, Imperial.FAHRENHEIT),
                Measure.of(20L, CELSIUS),
                Measure.of(Rational.ONE, CELSIUS),
                List.of());
        add("PowerLevel", PowerLevel.SPEC, SI.DBM, PowerLevel.of(3, SI.DBM), Measure.of(3L, SI.DBM));
        add("GaugePressure", GaugePressure.aboveAtmosphere(2, BAR));
        add("Length", METRE.named("klik"));
        add("Temperature", CELSIUS.named("warmth"));
        add(
                "Length",
                Height.of(2, METRE),
                Height.of(1, METRE),
                MixedUnit.of(Imperial.FOOT, Imperial.INCH),
                DisplacementVector.of(1, 2, 3, METRE));
        add("Force", ForceVector.of(1, 2, 3, NEWTON), ForceVector.class, Weight.of(2, NEWTON));
        add("Pressure", StressTensor.of(new double[3][3], PASCAL));
        add("Energy", JOULE, Energy.SPEC, Energy.class, Measure.of(2L, JOULE));
        add("Torque", NEWTON_METRE, Torque.SPEC, Torque.class);
        add("EquivalentDose", SIEVERT);
        add("AbsorbedDose", GRAY);
        add(
                "",
                Gain.of(3, DECIBEL),
                Ratio.of(5, PERCENT),
                Angle.of(30, DEGREE),
                Mass.of(2, KILOGRAM),
                Speed.of(2, KILOMETRE_PER_HOUR),
                MolarMass.parse("180 g/mol"),
                MolarMass.ZERO);
    }

    private <Q extends TypedQuantity<Q>> void addAmounts(QuantitySpec<Q> spec, Unit<Q> one, Unit<Q> other) {
        Q first = spec.of(2.5, one);
        add(
                first.getClass().getSimpleName(),
                spec,
                first.getClass(),
                one,
                other,
                first,
                spec.of(-1, other),
                spec.of(1e300, one),
                List.of(),
                List.of(first, spec.of(1, other)),
                Accumulator.of(spec, one),
                Range.of(first, first),
                Range.lessThan(spec.of(1, other)),
                QuantityColumn.of(spec, one),
                QuantityColumn.of(spec, other, 1, 2, 3),
                QuantityColumn.of(spec, one, 1, 2, 3),
                Measure.of(7L, one),
                Measure.of(Long.MAX_VALUE, other),
                Measure.of(0L, other),
                Measure.of(new BigDecimal("1.5"), one),
                Measure.of(Rational.of(-1, 3), other),
                Measure.of(Uncertain.of(2, 0.1), one));
    }

    private void add(String type, Object... values) {
        Stream.of(values).forEach(value -> samples.add(new Sample(type, value)));
    }

    /** Returns the values that the compiler would take for a type. */
    List<Object> of(Class<?> erased, String declared, Map<String, String> binding) {
        Matcher argument = ARGUMENT.matcher(declared);
        String type = !argument.find()
                ? ""
                : argument.group(1) != null ? argument.group(1) : binding.getOrDefault(argument.group(2), "none");
        Class<?> boxed = MethodType.methodType(erased).wrap().returnType();
        return chosen.computeIfAbsent(
                List.of(boxed, type),
                key -> samples.stream()
                        .filter(sample ->
                                boxed.isInstance(sample.value) && (type.isEmpty() || type.equals(sample.type)))
                        .map(Sample::value)
                        .toList());
    }
}
