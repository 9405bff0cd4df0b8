package org.mensura.binding.internal;

import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.DefaultUnit;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityArray;
import org.mensura.core.QuantityColumn;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Range;
import org.mensura.core.Typed;
import org.mensura.core.TypedQuantity;
import org.mensura.core.Uncertain;
import org.mensura.core.internal.check.Descriptions;
import org.mensura.parser.Evaluation;
import org.mensura.parser.UnitParser;
import org.mensura.parser.internal.ComponentArrays;
import org.mensura.parser.internal.UnitReader;

/**
 * The one reader behind every way in. It makes a value of a declared type from a text, from a number and a unit, or from
 * a bare number, and gives the same answer or the same refusal for each.
 *
 * @param parser a parser of data
 * @param spec the specification of a typed class, or null for any other type
 * @param defaultUnit what a bare number counts in, or null if it is a plain number
 * @param calculator what reads a text in place of the parser, where arithmetic is allowed
 */
public record Target(
        DeclaredType type,
        UnitParser parser,
        @Nullable QuantitySpec<?> spec,
        @Nullable Unit<?> defaultUnit,
        @Nullable UnitParser calculator) {
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("(-?\\d{1,10000}(?:\\.\\d{1,10000})?(?:[eE][-+]?\\d{1,4})?)(?: (\\D.*))?");

    private static final Pattern FRACTION_AND_UNIT = Pattern.compile("(-?\\d++/\\d++)(?: (\\D.*))?");

    // A digit that is not the exponent of a unit.
    private static final Pattern NUMERAL = Pattern.compile("(?<![\\p{L}^\\d])(?<![\\p{L}^]-)[\\p{Nd}¼-¾⅐-⅞]");

    public Target(DeclaredType type, UnitParser parser) {
        this(type, parser, type.held().spec());
    }

    public Target(DeclaredType type, UnitParser parser, @Nullable QuantitySpec<?> spec) {
        this(type, parser, spec, null, null);
    }

    /**
     * Returns one that counts a bare number in the annotation's unit, if there is an annotation.
     *
     * @throws IllegalArgumentException if the unit does not measure the type. That is the program's fault, so no refusal
     *     is its cause, and nobody takes it for bad input
     */
    public Target with(@Nullable DefaultUnit annotation) {
        if (annotation == null || !JsonOutput.hasFields(type.raw())) {
            return this;
        }
        try {
            return new Target(type, parser, spec, units().unitOfAmount(annotation.value()), calculator);
        } catch (UnitException wrong) {
            throw new IllegalArgumentException(
                    "@DefaultUnit(\"" + annotation.value() + "\") is wrong: " + wrong.getMessage());
        }
    }

    /** Returns one that reads texts with another parser, so that a program that has always given arithmetic still can. */
    public Target calculatingWith(@Nullable UnitParser other) {
        return new Target(type, parser, spec, defaultUnit, other);
    }

    /** Returns one that reads with another parser, such as a locale's. The default unit stays as it was read. */
    public Target readingWith(UnitParser other) {
        return new Target(type, other, spec, defaultUnit, calculator);
    }

    /**
     * Returns the unit that a text means for the declared type, having checked that it measures that type. A second
     * reading is taken only where the first does not fit: {@code MYR} is the ringgit where money is asked for.
     */
    public Unit<?> unit(String text) {
        return units().unit(text);
    }

    private UnitReader units() {
        return unitsOf(type.measured());
    }

    private UnitReader unitsOf(@Nullable QuantitySpec<?> wanted) {
        return new UnitReader(parser::parseUnit, parser::parse, parser::parse, wanted);
    }

    boolean isArray() {
        return type.is(QuantityArray.class);
    }

    /** Whether a text is a number that states no unit. */
    public boolean isBare(String text) {
        return new NumberReader(parser).isBare(text.strip());
    }

    public Object fromText(String text) {
        if (calculator == null || (spec == null && type.is(Range.class))) {
            return held(read(text));
        }
        try {
            Object data = read(text);
            if (hasOneNumber(text)) {
                return held(data);
            }
        } catch (UnitException refusal) {
            // A calculation would take 120/80 mmHg for 1.5 mmHg, and kVA for kW.
            if (refusal.kind() == ErrorKind.AMBIGUOUS || refusal.kind() == ErrorKind.KIND) {
                throw refusal;
            }
        }
        return held(readingWith(calculator).read(text));
    }

    /** Data and a calculation can differ only over two numbers: 100 cm / 1 m is a length said twice, or a ratio. */
    private static boolean hasOneNumber(String text) {
        int space = text.indexOf(' ');
        for (int i = 1; i < text.length(); i++) {
            char next = text.charAt(i);
            if (i < space ? next == '/' : next < 0x80 ? next >= '0' && next <= '9' : Character.isDigit(next)) {
                return false;
            }
        }
        return true;
    }

    /** Reads a number that a format or a framework has already told from text, and that no locale has a say in. */
    public Object fromNumber(String number) {
        return JsonOutput.hasFields(type.raw()) && !isArray() ? fromNumbers(List.of(number)) : fromText(number);
    }

    /** Makes the declared type from an amount that has been read already. */
    Object fromAnswer(Evaluation answer) {
        if (!type.is(Measure.class)) {
            return held(quantity(answer.toQuantity().value(), answer.unit()));
        }
        return held(
                isUncertain(false)
                        ? checked(Measure.of(Uncertain.of(answer.toQuantity().value(), 0), answer.unit()))
                        : exactMeasure(exactValue(answer), null, answer.unit()));
    }

    Object fromNumbers(List<String> numbers) {
        return held(fromParts(numbers, null, defaultUnit == null ? Unit.ONE : defaultUnit));
    }

    Object fromParts(List<String> values, @Nullable String uncertainty, String unitText) {
        if (!JsonOutput.hasFields(type.raw())) {
            throw new UnitException(
                    ErrorKind.SYNTAX, Descriptions.withArticle(type.raw().getSimpleName()) + " is written as a string");
        }
        return held(fromParts(values, uncertainty, units().unitOfAmount(unitText)));
    }

    private Object read(String text) {
        return spec != null && defaultUnit == null ? amount(text) : readAnyType(text);
    }

    private Object readAnyType(String text) {
        if (type.is(Rational.class)) {
            return text.contains("/") ? Rational.parse(text) : new NumberReader(parser).exact(text);
        }
        if (type.is(Unit.class)) {
            return unitValue(text);
        }
        if (type.is(Range.class)) {
            return range(text);
        }
        if (isArray()) {
            return array(text);
        }
        Unit<?> assumed = defaultUnit != null && isBare(text) ? defaultUnit : null;
        if (type.is(Measure.class)) {
            Measure<?, ?> measure = measure(text, assumed);
            requireNumber(measure.toQuantity(), text);
            return measure;
        }
        return assumed == null ? amount(text) : quantity(parser.parse(text).value(), assumed);
    }

    private Object amount(String text) {
        Object amount = spec == null ? parser.parse(text) : parser.parse(text, spec);
        // A test for a class is much quicker than one for an interface.
        requireNumber(amount instanceof Typed<?> typed ? typed : (Quantity) amount, text);
        return amount;
    }

    // In a calculation a unit alone is one of it. In data, NA is a missing value and not a nanoampere.
    private static void requireNumber(AnyQuantity amount, String text) {
        if (amount.value() == 1 && !NUMERAL.matcher(text).find()) {
            throw new UnitException(ErrorKind.SYNTAX, "'" + text + "' has no number");
        }
    }

    private Object fromParts(List<String> values, @Nullable String uncertainty, Unit<?> unit) {
        NumberReader numbers = new NumberReader(parser);
        boolean uncertain = type.is(Measure.class) && isUncertain(uncertainty != null);
        if (uncertainty != null && !uncertain) {
            throw lostUncertainty();
        }
        if (isArray()) {
            return array(values.stream().mapToDouble(numbers::component).toArray(), unit);
        }
        String value = values.get(0);
        if (uncertain) {
            double spread = uncertainty == null ? 0 : numbers.nearest(uncertainty);
            return checked(Measure.of(Uncertain.of(numbers.nearest(value), spread), unit));
        }
        return type.is(Measure.class)
                ? exactMeasure(numbers.exact(value), NumberReader.decimal(value), unit)
                : quantity(numbers.nearest(value), unit);
    }

    private Object quantity(double value, Unit<?> unit) {
        return spec == null
                ? Quantity.of(value, unit)
                : Quantity.of(value, unit).as(spec);
    }

    /** Puts a value into the declared holder, if one is declared. */
    private Object held(Object value) {
        if (type.raw() == value.getClass() || !type.is(QuantityHolder.class)) {
            return value;
        }
        if (spec == null) {
            throw undeclared();
        }
        try {
            return type.raw().getMethod("of", Typed.class).invoke(null, value);
        } catch (ReflectiveOperationException failure) {
            throw failure instanceof InvocationTargetException && failure.getCause() instanceof UnitException refusal
                    ? refusal
                    : new IllegalStateException("cannot make a " + type.raw().getName(), failure);
        }
    }

    private UnitException undeclared() {
        return new UnitException(
                ErrorKind.KIND,
                "declare the type of the elements of " + type.raw().getSimpleName());
    }

    private UnitException lostUncertainty() {
        return new UnitException(
                ErrorKind.ARITHMETIC,
                Descriptions.withArticle(type.raw().getSimpleName()) + " of this type cannot hold an uncertainty");
    }

    private Range<?> range(String text) {
        Class<? extends Typed<?>> ends = type.argument(0).typedClass();
        return ends == null ? parser.parseRange(text) : parser.parseRange(text, ends);
    }

    private Unit<?> unitValue(String text) {
        Unit<?> unit = unit(text);
        if (!type.raw().isInstance(unit)) {
            throw new UnitException(
                    ErrorKind.KIND,
                    unit + " is not " + Descriptions.withArticle(type.raw().getSimpleName()));
        }
        return unit;
    }

    // Where the number type is left open, the data chooses it.
    private boolean isUncertain(boolean statesUncertainty) {
        return type.argument(0).is(Uncertain.class)
                || (statesUncertainty && type.argument(0).raw() == Object.class);
    }

    /** Takes the unit of a bare number, or null if the text states its own. */
    private Measure<?, ?> measure(String text, @Nullable Unit<?> assumed) {
        Class<? extends Typed<?>> quantity = assumed == null ? type.argument(1).typedClass() : null;
        if (isUncertain(text.contains("±"))) {
            Measure<Uncertain, ?> answer = quantity == null ? uncertain(text) : parser.parseUncertain(text, quantity);
            Unit<?> unit = assumed == null ? answer.unit() : assumed;
            return checked(Measure.of(answer.value(), unit));
        }
        Measure<Rational, ?> answer = quantity == null ? exact(text) : parser.parseExact(text, quantity);
        // The digits as written keep a decimal's scale: 1.50 stays 1.50.
        Matcher plain = NUMBER_AND_UNIT.matcher(text);
        BigDecimal written = plain.matches() ? NumberReader.decimal(plain.group(1)) : null;
        return exactMeasure(
                answer.value(),
                written != null && Rational.of(written).equals(answer.value()) ? written : null,
                assumed == null ? answer.unit() : assumed);
    }

    private Measure<Uncertain, ?> uncertain(String text) {
        Evaluation answer = parser.evaluate(text);
        return Measure.of(
                answer.uncertainValue()
                        .orElseGet(() -> Uncertain.of(answer.toQuantity().value(), 0)),
                answer.unit());
    }

    private Measure<Rational, ?> exact(String text) {
        // A parser of data takes an improper fraction only into a measure of a known type, so it is read here.
        Matcher fraction = FRACTION_AND_UNIT.matcher(text);
        if (fraction.matches()) {
            Unit<?> unit = fraction.group(2) == null ? Unit.ONE : unitsOf(null).afterNumberIfAny(fraction.group(2));
            if (unit != null) {
                return Measure.of(Rational.parse(fraction.group(1)), unit);
            }
        }
        Evaluation answer = parser.evaluate(text);
        if (answer.uncertainValue().isPresent()) {
            throw lostUncertainty();
        }
        return Measure.of(exactValue(answer), answer.unit());
    }

    private static Rational exactValue(Evaluation answer) {
        return answer.exactValue()
                .orElseThrow(() -> new UnitException(ErrorKind.ARITHMETIC, "the value is not exact"))
                .toRational();
    }

    /** Returns an exact measure of the declared number type. */
    public Object fromDecimal(BigDecimal value, Unit<?> unit) {
        return exactMeasure(Rational.of(value), value, unit);
    }

    private Measure<?, ?> exactMeasure(Rational exact, @Nullable BigDecimal written, Unit<?> unit) {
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
            throw new UnitException(
                    ErrorKind.ARITHMETIC, exact + " does not fit " + Descriptions.withArticle(number.getSimpleName()));
        }
        if (number != Rational.class && number != Object.class) {
            throw new UnitException(
                    ErrorKind.ARITHMETIC,
                    "a measure of " + number.getSimpleName() + " needs a deserializer of its own");
        }
        return checked(Measure.of(exact, unit));
    }

    private Measure<?, ?> checked(Measure<?, ?> measure) {
        QuantitySpec<?> wanted = type.measured();
        return wanted == null ? measure : measure.as(wanted);
    }

    private Object array(String text) {
        int close = text.indexOf(')');
        if (!text.startsWith("(") || close < 0) {
            throw new UnitException(ErrorKind.SYNTAX, "expected text like (1, 2, 3) m");
        }
        List<String> numbers =
                close == 1 ? List.of() : List.of(text.substring(1, close).split(", ", -1));
        return close + 1 == text.length()
                ? fromNumbers(numbers)
                : fromParts(numbers, null, text.substring(close + 1).strip());
    }

    public Object array(double[] values, Unit<?> unit) {
        QuantitySpec<?> wanted = type.measured();
        if (wanted == null) {
            throw undeclared();
        }
        if (type.is(QuantityColumn.class)) {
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
}
