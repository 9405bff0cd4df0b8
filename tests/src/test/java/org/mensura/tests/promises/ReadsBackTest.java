package org.mensura.tests.promises;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mensura.tests.Fixtures.PARSER;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Measure;
import org.mensura.core.MixedUnit;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityArray;
import org.mensura.core.QuantityColumn;
import org.mensura.core.QuantityFormat;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Range;
import org.mensura.core.Typed;
import org.mensura.core.Uncertain;
import org.mensura.jackson.MensuraModule;
import org.mensura.parser.Evaluation;
import org.mensura.parser.UnitParser;
import org.mensura.tests.Fixtures;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.json.JsonMapper;

/** Every value that public calls can make opens as the same type, amount and unit from each stored form. */
@SuppressWarnings({"unchecked", "rawtypes"})
class ReadsBackTest {
    private static final Chains MADE = Chains.SEEDED;
    private static final UnitParser DATA = PARSER.literal();
    private static final List<JsonMapper> MAPPERS = Stream.of(
                    new MensuraModule().withParser(DATA), new MensuraModule().writingObjects())
            .map(module -> JsonMapper.builder().addModule(module).build())
            .toList();

    private final List<String> faults = new ArrayList<>();
    private int checks;

    @AfterEach
    void nothingFailed() {
        assertThat(checks, greaterThan(1000));
        assertEquals("", String.join("\n", faults.subList(0, Math.min(faults.size(), 60))), faults.size() + " faults");
    }

    private void check(String form, Object expected, Callable<Object> read) {
        checks++;
        try {
            Object found = read.call();
            if (!expected.equals(found)) {
                faults.add(form + ": " + expected + " came back as " + found);
            }
        } catch (Exception failure) {
            faults.add("%.200s: %.200s: %.200s".formatted(form, expected, failure));
        }
    }

    /** Returns the type, the amount and the unit. */
    private static List<Object> whole(Object value) {
        List<Object> parts = new ArrayList<>(List.of(value.getClass(), value, value.toString()));
        if (value instanceof Measure<?, ?> measure) {
            parts.addAll(List.of(measure.unit(), measure.value().getClass(), measure.isPoint()));
        } else if (value instanceof QuantityArray<?, ?> array) {
            parts.addAll(List.of(
                    array.unit(),
                    array instanceof QuantityColumn<?> column ? column.sum().spec() : ""));
        } else if (value instanceof AnyQuantity quantity) {
            parts.add(quantity.unit());
        }
        return parts;
    }

    private void checkJson(Object value, Class<?> type, Class<?>... arguments) {
        for (JsonMapper mapper : MAPPERS) {
            JavaType declared = mapper.getTypeFactory().constructParametricType(type, arguments);
            check("JSON", whole(value), () -> whole(mapper.readValue(mapper.writeValueAsString(value), declared)));
        }
    }

    @Test
    void typedValuesFromTextAndJson() {
        MADE.typed().forEach(value -> {
            for (UnitParser parser : List.of(PARSER, DATA)) {
                check(
                        "text",
                        whole(value),
                        () -> whole(
                                value instanceof Typed<?> typed
                                        ? parser.parse(value.toString(), typed.spec())
                                        : parser.parseVector(value.toString(), (Class) value.getClass())));
            }
            checkJson(value, value.getClass());
        });
    }

    @Test
    void rangesFromEveryStoredForm() {
        AnyQuantity previous = null;
        for (Object value :
                Stream.concat(MADE.typed(), MADE.quantities.stream()).toList()) {
            if (value instanceof AnyQuantity end) {
                Class<?> type = end.getClass();
                for (Range<?> range : rangesOf(previous != null && previous.getClass() == type ? previous : end, end)) {
                    List<Object> expected = List.of(range, range.toString());
                    for (Callable<Object> form : List.<Callable<Object>>of(
                            () -> end instanceof Typed<?> typed
                                    ? DATA.parseRange(range.toString(), typed.spec())
                                    : DATA.parseRange(range.toString()),
                            () -> MAPPERS.get(1)
                                    .readValue(
                                            MAPPERS.get(1).writeValueAsString(range),
                                            MAPPERS.get(1).getTypeFactory().constructParametricType(Range.class, type)),
                            () -> throughJava(range))) {
                        check("range", expected, () -> {
                            Object read = form.call();
                            return List.of(read, read.toString());
                        });
                    }
                }
                previous = end;
            }
        }
    }

    /** Returns one range with both ends if they make one, and otherwise one with the last alone, if that is finite. */
    private List<Range<?>> rangesOf(AnyQuantity first, AnyQuantity last) {
        List<Supplier<Range<?>>> ways = last instanceof Quantity end
                ? List.of(() -> Range.of((Quantity) first, end), () -> Range.lessThan(end))
                : List.of(() -> Range.of((Typed) first, (Typed) last), () -> Range.atLeast((Typed) last));
        for (Supplier<Range<?>> way : ways) {
            try {
                return List.of(way.get());
            } catch (UnitException noRange) {
                continue;
            }
        }
        return List.of();
    }

    @Test
    void quantitiesAndUnitsFromTextAndJson() {
        for (Quantity quantity : MADE.quantities) {
            check("text", whole(quantity), () -> whole(Quantity.parse(quantity.toString())));
            check("text", quantity.unit(), () -> DATA.parseUnit(quantity.unit().toString()));
            checkJson(quantity, Quantity.class);
        }
    }

    @Test
    void measuresFromTextAndJson() {
        for (Chains.Declared<Measure<?, ?>> made : MADE.measures) {
            Measure<?, ?> measure = made.value();
            Object number = measure.value();
            Object exact = number instanceof Long || number instanceof BigDecimal
                    ? Rational.of(new BigDecimal(number.toString()))
                    : number;
            check("text", List.of(exact, measure.unit(), measure.isPoint()), () -> {
                Measure<?, ?> read = number instanceof Uncertain
                        ? DATA.parseUncertain(measure.toString(), (Class) made.type())
                        : DATA.parseExact(measure.toString(), (Class) made.type());
                return List.of(read.value(), read.unit(), read.isPoint());
            });
            checkJson(measure, Measure.class, number.getClass(), made.type());
        }
    }

    @Test
    void columnsFromTextAndJson() throws Exception {
        for (Chains.Declared<QuantityColumn<?>> made : MADE.columns) {
            QuantitySpec spec = Fixtures.specOf(made.type());
            check(
                    "text",
                    whole(made.value()),
                    () -> whole(DATA.parseColumn(made.value().toString(), spec)));
            checkJson(made.value(), QuantityColumn.class, made.type());
        }
    }

    @Test
    void everythingFromJavaSerialization() throws Exception {
        List<Object> values = MADE.all().toList();
        List<?> read = (List<?>) throughJava(values);
        for (int i = 0; i < values.size(); i++) {
            Object found = read.get(i);
            check("serialization", whole(values.get(i)), () -> whole(found));
        }
    }

    private static Object throughJava(Object value) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    private static QuantityFormat anyFormat(Random random, Locale locale) {
        QuantityFormat format = List.of(QuantityFormat.symbols(), QuantityFormat.ascii(), QuantityFormat.names())
                .get(random.nextInt(3));
        format = locale == null ? format : format.withLocale(locale);
        format = random.nextBoolean() ? format : format.withGrouping();
        return random.nextBoolean() ? format : format.withFractions();
    }

    private static List<Locale> locales() {
        return Stream.of("", "en-US", "de-DE", "fr-FR", "de-CH")
                .map(tag -> tag.isEmpty() ? null : Locale.forLanguageTag(tag))
                .toList();
    }

    private static UnitParser parserFor(Locale locale) {
        return locale == null ? DATA : DATA.withLocale(locale);
    }

    @Test
    void theParserReadsWhatTheFormatsPrint() {
        Random random = new Random(1);
        for (Locale locale : locales()) {
            UnitParser parser = parserFor(locale);
            for (Object value :
                    MADE.typed().filter(any -> random.nextInt(5) == 0).toList()) {
                if (value instanceof Typed<?> typed) {
                    String text = anyFormat(random, locale).format(typed);
                    check(text, List.of(typed.value() + 0.0, typed.unit().scale()), () -> {
                        Typed<?> read = parser.parse(text, typed.spec());
                        return List.of(read.value() + 0.0, read.unit().scale());
                    });
                }
            }
            for (Chains.Declared<Measure<?, ?>> made : MADE.measures) {
                Measure<?, ?> measure = made.value();
                if (random.nextInt(5) == 0) {
                    String text = anyFormat(random, locale).withFractions().format(measure);
                    check(
                            text,
                            measure.toQuantity().value() + 0.0,
                            () -> 0.0
                                    + (measure.value() instanceof Uncertain
                                                    ? parser.parseUncertain(text, (Class) made.type())
                                                    : parser.parseExact(text, (Class) made.type()))
                                            .toQuantity()
                                            .value());
                }
            }
        }
    }

    @Test
    void theParserReadsMixedUnitsAsData() {
        Random random = new Random(2);
        List<MixedUnit<?>> mixes = Stream.of(
                        "ft + in", "h + min + s", "st + lb + oz", "° + arcmin + arcsec", "m + cm", "mi + yd")
                .<MixedUnit<?>>map(target -> PARSER.evaluate("1 " + target.split(" ")[0] + " -> " + target)
                        .mixedUnit()
                        .orElseThrow())
                .toList();
        for (Locale locale : locales()) {
            UnitParser parser = parserFor(locale);
            for (int i = 0; i < 600; i++) {
                MixedUnit<?> mixed = mixes.get(random.nextInt(mixes.size()));
                Unit<?> unit = mixed.units().get(0);
                Rational amount =
                        Rational.of((random.nextInt(4000) - 1000L) << random.nextInt(12), 1 + random.nextInt(200));
                String exact = anyFormat(random, locale).withFractions().format(Measure.of(amount, unit), mixed);
                check(exact, amount, () -> {
                    Evaluation read = parser.evaluate(exact);
                    return read.exactValue()
                            .orElseThrow()
                            .times(read.unit().scale())
                            .dividedBy(unit.scale())
                            .toRational();
                });
                String rounded = anyFormat(random, locale).format(Quantity.of(amount.toDouble(), unit), mixed);
                check(
                        rounded,
                        true,
                        () -> Math.abs(parser.parse(rounded).in(unit) - amount.toDouble())
                                <= Math.ulp(amount.toDouble()));
            }
        }
    }
}
