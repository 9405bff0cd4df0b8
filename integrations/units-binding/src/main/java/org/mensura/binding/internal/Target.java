package org.mensura.binding.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityArray;
import org.mensura.core.QuantityColumn;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Typed;
import org.mensura.core.TypedQuantity;
import org.mensura.core.Uncertain;
import org.mensura.core.internal.platform.Limits;
import org.mensura.parser.Evaluation;
import org.mensura.parser.UnitParser;
import org.mensura.parser.internal.ComponentArrays;

/** Makes a value of a declared type from text, checking its unit against that type. */
public record Target(
        DeclaredType type, UnitParser parser, @Nullable QuantitySpec<?> spec) {
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("(-?\\d{1,10000}(?:\\.\\d{1,10000})?(?:[eE][-+]?\\d{1,4})?)(?: (\\D.*))?");

    private static final Pattern FRACTION_AND_UNIT = Pattern.compile("(-?\\d++/\\d++)(?: (\\D.*))?");

    // A digit that is not the exponent of a unit.
    private static final Pattern NUMERAL = Pattern.compile("(?<![\\p{L}^\\d])(?<![\\p{L}^]-)[\\p{Nd}¼-¾⅐-⅞]");

    public Target(DeclaredType type, UnitParser parser) {
        this(type, parser, type.spec());
    }

    boolean isArray() {
        return type.is(QuantityArray.class);
    }

    public Object fromText(String text) {
        Object read = spec != null ? parser.parse(text, spec) : read(text);
        AnyQuantity amount =
                read instanceof Typed<?> typed ? typed : read instanceof Quantity quantity ? quantity : null;
        // In a calculation a unit alone is one of it. In data, NA is a missing value and not a nanoampere.
        if ((amount != null
                        ? amount.value() == 1
                        : read instanceof Measure<?, ?> measure
                                && measure.toQuantity().value() == 1)
                && !NUMERAL.matcher(text).find()) {
            throw new UnitException(ErrorKind.SYNTAX, "'" + text + "' has no number");
        }
        return read;
    }

    private Object read(String text) {
        if (type.is(Rational.class)) {
            return text.contains("/") ? Rational.parse(text) : Rational.of(decimal(text));
        }
        if (type.is(Unit.class)) {
            return unitValue(text);
        }
        if (isArray()) {
            int close = text.indexOf(')');
            if (!text.startsWith("(") || close < 0) {
                throw new UnitException(ErrorKind.SYNTAX, "expected text like (1, 2, 3) m");
            }
            return fromParts(
                    close == 1 ? List.of() : List.of(text.substring(1, close).split(", ", -1)),
                    null,
                    close + 1 == text.length() ? "1" : text.substring(close + 1));
        }
        if (type.is(Measure.class)) {
            return measure(text);
        }
        return parser.parse(text);
    }

    Object fromParts(List<String> values, @Nullable String uncertainty, String unitText) {
        if (!JsonOutput.hasFields(type.raw())) {
            throw new UnitException(ErrorKind.SYNTAX, "a " + type.raw().getSimpleName() + " is written as a string");
        }
        Unit<?> unit = unit(unitText);
        boolean uncertain = type.is(Measure.class) && isUncertain(uncertainty != null);
        if (uncertainty != null && !uncertain) {
            throw lostUncertainty();
        }
        if (isArray()) {
            return array(values.stream().mapToDouble(Target::toDouble).toArray(), unit);
        }
        String value = values.get(0);
        if (uncertain) {
            return checked(
                    Measure.of(Uncertain.of(toDouble(value), uncertainty == null ? 0 : toDouble(uncertainty)), unit));
        }
        if (type.is(Measure.class)) {
            return exactMeasure(value.contains("/") ? null : decimal(value), () -> Rational.parse(value), unit);
        }
        return spec == null
                ? Quantity.of(toDouble(value), unit)
                : Quantity.of(toDouble(value), unit).as(spec);
    }

    private UnitException lostUncertainty() {
        return new UnitException(
                ErrorKind.ARITHMETIC, "a " + type.raw().getSimpleName() + " of this type cannot hold an uncertainty");
    }

    /**
     * Returns the unit that a text means for the declared type, having checked that it measures that type. A second
     * reading is taken only where the first does not fit: {@code MYR} is the ringgit where money is asked for.
     */
    public Unit<?> unit(String text) {
        QuantitySpec<?> wanted = type.measured();
        if (wanted == null) {
            return parser.parseUnit(text);
        }
        try {
            return wanted.unit(parser.parseUnit(text));
        } catch (UnitException first) {
            // A type's own reference unit may belong to no system.
            Unit<?> second =
                    text.equals(wanted.referenceUnit().symbol()) ? wanted.referenceUnit() : secondReading(text, wanted);
            if (second == null) {
                throw first;
            }
            return second;
        }
    }

    // The parser takes second readings only in an amount. The number comes back unchanged if the text is just a unit.
    private @Nullable Unit<?> secondReading(String text, QuantitySpec<?> wanted) {
        try {
            return !text.isBlank()
                            && parser.parse("3 " + text, wanted) instanceof AnyQuantity amount
                            && amount.value() == 3
                    ? amount.unit()
                    : null;
        } catch (UnitException none) {
            return null;
        }
    }

    private Unit<?> unitValue(String text) {
        Unit<?> unit = unit(text);
        if (!type.raw().isInstance(unit)) {
            throw new UnitException(
                    ErrorKind.KIND, unit + " is not a " + type.raw().getSimpleName());
        }
        return unit;
    }

    // Where the number type is left open, the data chooses it.
    private boolean isUncertain(boolean statesUncertainty) {
        return type.argument(0).is(Uncertain.class)
                || (statesUncertainty && type.argument(0).raw() == Object.class);
    }

    private Object measure(String text) {
        if (isUncertain(text.contains("±"))) {
            return checked(uncertain(text));
        }
        Measure<Rational, ?> answer = exact(text);
        Rational exact = answer.value();
        // The digits as written keep a decimal's scale: 1.50 stays 1.50.
        Matcher plain = NUMBER_AND_UNIT.matcher(text);
        BigDecimal written = plain.matches() ? decimal(plain.group(1)) : null;
        return exactMeasure(
                written != null && Rational.of(written).equals(exact) ? written : null, () -> exact, answer.unit());
    }

    private Measure<Uncertain, ?> uncertain(String text) {
        Class<? extends Typed<?>> quantity = type.argument(1).typedClass();
        if (quantity != null) {
            return parser.parseUncertain(text, quantity);
        }
        Evaluation answer = parser.evaluate(text);
        return Measure.of(
                answer.uncertainValue()
                        .orElseGet(() -> Uncertain.of(answer.toQuantity().value(), 0)),
                answer.unit());
    }

    private Measure<Rational, ?> exact(String text) {
        Class<? extends Typed<?>> quantity = type.argument(1).typedClass();
        if (quantity != null) {
            return parser.parseExact(text, quantity);
        }
        // A parser of data takes an improper fraction only into a measure of a known type, so the stored form is read
        // here.
        Matcher fraction = FRACTION_AND_UNIT.matcher(text);
        String symbol = fraction.matches() ? Objects.requireNonNullElse(fraction.group(2), "1") : "";
        Unit<?> stored = symbol.isEmpty()
                ? null
                : parser.tryParse("1 " + symbol).<Unit<?>>map(Quantity::unit).orElse(Unit.ONE);
        if (stored != null && stored.symbol().equals(symbol)) {
            return Measure.of(Rational.parse(fraction.group(1)), stored);
        }
        Evaluation answer = parser.evaluate(text);
        if (answer.uncertainValue().isPresent()) {
            throw lostUncertainty();
        }
        return Measure.of(
                answer.exactValue()
                        .orElseThrow(() -> new UnitException(ErrorKind.ARITHMETIC, "the value is not exact"))
                        .toRational(),
                answer.unit());
    }

    /** Returns an exact measure of the declared number type. */
    public Object fromDecimal(BigDecimal value, Unit<?> unit) {
        return exactMeasure(value, () -> Rational.of(value), unit);
    }

    private Object exactMeasure(@Nullable BigDecimal written, Supplier<Rational> otherwise, Unit<?> unit) {
        Rational exact = written == null ? otherwise.get() : Rational.of(written);
        Class<?> number = type.argument(0).raw();
        try {
            if (number == BigDecimal.class) {
                return checked(Measure.of(written == null ? exact.toBigDecimal(MathContext.UNLIMITED) : written, unit));
            }
            if (number == Long.class) {
                return checked(
                        Measure.of(exact.toBigDecimal(MathContext.UNLIMITED).longValueExact(), unit));
            }
        } catch (ArithmeticException misfit) {
            throw new UnitException(ErrorKind.ARITHMETIC, exact + " does not fit a " + number.getSimpleName());
        }
        if (number != Rational.class && number != Object.class) {
            throw new UnitException(
                    ErrorKind.ARITHMETIC,
                    "a measure of " + number.getSimpleName() + " needs a deserializer of its own");
        }
        return checked(Measure.of(exact, unit));
    }

    private Measure<?, ?> checked(Measure<?, ?> measure) {
        QuantitySpec<?> wanted = type.argument(1).spec();
        return wanted == null ? measure : measure.as(wanted);
    }

    public Object array(double[] values, Unit<?> unit) {
        boolean column = type.is(QuantityColumn.class);
        QuantitySpec<?> wanted = type.measured();
        if (wanted == null) {
            throw new UnitException(
                    ErrorKind.KIND,
                    "declare the type of the elements of " + type.raw().getSimpleName());
        }
        if (column) {
            return column(wanted, unit, values);
        }
        if (values.length != ComponentArrays.sizeOf(type.raw())) {
            throw new UnitException(
                    ErrorKind.DIMENSION,
                    "expected " + ComponentArrays.sizeOf(type.raw()) + " components but found " + values.length);
        }
        return ComponentArrays.make(type.raw(), values, wanted.unit(unit));
    }

    @SuppressWarnings("unchecked") // The declared type of a column's elements is a TypedQuantity.
    private static <Q extends TypedQuantity<Q>> Object column(QuantitySpec<?> spec, Unit<?> unit, double[] values) {
        return QuantityColumn.<Q>of((QuantitySpec<Q>) spec, (Unit<Q>) spec.unit(unit), values);
    }

    private static BigDecimal decimal(String text) {
        try {
            if (text.length() > Limits.TEXT_LENGTH) {
                throw new UnitException(ErrorKind.LIMIT, Limits.exceeded("a number", Limits.TEXT_LENGTH, "characters"));
            }
            return new BigDecimal(text);
        } catch (NumberFormatException notNumber) {
            throw new UnitException(ErrorKind.SYNTAX, "'" + text + "' is not a number");
        }
    }

    private static double toDouble(String text) {
        if (List.of("NaN", "Infinity", "-Infinity").contains(text)) {
            return Double.parseDouble(text);
        }
        Rational exact = text.contains("/") ? Rational.parse(text) : Rational.of(decimal(text));
        double value = exact.toDouble();
        if (Double.isInfinite(value) || (value == 0 && exact.signum() != 0)) {
            throw new UnitException(ErrorKind.ARITHMETIC, text + " is outside the range of a double");
        }
        return value == 0 && text.startsWith("-") ? -0.0 : value;
    }
}
