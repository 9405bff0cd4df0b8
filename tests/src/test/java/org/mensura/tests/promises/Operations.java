package org.mensura.tests.promises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mensura.si.SI.CELSIUS;
import static org.mensura.si.SI.HOUR;
import static org.mensura.si.SI.KELVIN;
import static org.mensura.si.SI.KILOWATT;
import static org.mensura.si.SI.KILOWATT_HOUR;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.MICRO;
import static org.mensura.si.SI.SECOND;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Prefix;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Correlated;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityColumn;
import org.mensura.core.QuantityFormat;
import org.mensura.core.Range;
import org.mensura.core.Typed;
import org.mensura.core.quantity.Angle;
import org.mensura.core.quantity.ApparentPower;
import org.mensura.core.quantity.Energy;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Power;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.TemperatureDifference;
import org.mensura.core.quantity.Time;
import org.mensura.parser.Evaluation;
import org.mensura.parser.FieldReader;
import org.mensura.parser.UnitParser;
import org.mensura.ucum.Ucum;

/**
 * A seeded mix of operations on units that are equal but can be told apart, and on texts that differ only in their
 * number. Given the seed of an order, it runs them in that order and says all that can be observed of each result.
 */
public final class Operations implements LongFunction<Map<String, String>> {
    private static final int MIXED_AT_RANDOM = 1500;
    private static final List<String> NUMBERS = List.of("33", "-33", "-0", "1", "150", "NaN");
    private static final List<String> WORDS = List.of(
            "°N",
            "deg N",
            "deg S",
            "°Bé -> kg/m^3",
            "°Bé",
            "km",
            "klik",
            "kliks",
            "F",
            "kVA",
            "frob",
            "ft 11 in",
            "V DC",
            "- pi m",
            "to 5 m",
            "g/hundred oz",
            "job/h",
            "psi gauge",
            "x10E3/uL",
            "°C -> K",
            "speedy");
    private static final List<Class<? extends Typed<?>>> TYPES =
            List.of(Angle.class, Length.class, Temperature.class, Power.class, ApparentPower.class);

    private final Ucum ucum = Ucum.load();
    private final UnitParser plain = UnitParser.load();
    private final List<Unit<?>> codedUnits =
            Stream.of("/uL", "mg", "Cel", "1").<Unit<?>>map(ucum::toUnit).toList();
    private final Map<Unit<?>, Optional<String>> codes = new IdentityHashMap<>();
    private final List<UnitParser> parsers;
    private final Map<String, Supplier<Object>> operations = new TreeMap<>();
    private final List<Correlated> totals = new ArrayList<>(List.of(Correlated.of(0, 0)));

    public Operations() throws IOException {
        parsers = List.of(
                plain,
                plain.literal(),
                defining("klik, kliks = 1 km\njob, jobs = kW h"),
                defining("klik, klikken = 1000 m\njob, tasks = 3600 kJ"),
                plain.withVariable("speedy", plain.evaluate("3 m/s")));
        addUnits();
        addTexts();
        addCorrelations();
    }

    private UnitParser defining(String file) throws IOException {
        return plain.withDefinitions("file" + file.length(), new ByteArrayInputStream(file.getBytes(UTF_8)));
    }

    /** Each list has units that are equal, and differ in something that {@code equals} leaves out. */
    private List<List<Unit<?>>> lookalikes() {
        Unit<?> warm = KELVIN.named("warm").buildOffset(Rational.of(300));
        return List.of(
                List.of(ucum.toUnit("{RBC}/uL"), ucum.toUnit("{WBC}/uL"), ucum.toUnit("/uL")),
                List.of(ucum.toUnit("mg{total}"), ucum.toUnit("mg{free}"), ucum.toUnit("mg")),
                List.of(ucum.toUnit("Cel{body}"), CELSIUS),
                List.of(ucum.toUnit("{score}"), Unit.ONE),
                List.of(parsers.get(2).parseUnit("klik"), parsers.get(3).parseUnit("klik")),
                List.of(parsers.get(2).parseUnit("klik/h"), parsers.get(3).parseUnit("klik/h")),
                List.of(
                        KILOWATT.times(HOUR).named("job").build(),
                        Unit.define("job", KILOWATT_HOUR.dimension(), KILOWATT_HOUR.scale())
                                .source("a time sheet")
                                .build(),
                        plain.parseUnit("kVA·h").named("job").build()),
                List.of(
                        warm,
                        plain.parseUnit("Δ°C").named("warm").plural("warmths").buildOffset(Rational.of(300))),
                List.of(
                        METRE,
                        Length.SPEC.referenceUnit(),
                        METRE.named("metre").symbol("m").build()),
                List.of(HOUR, HOUR.named("hour").symbol("h").aliases("Std").build()),
                List.of(KELVIN, TemperatureDifference.SPEC.referenceUnit()));
    }

    private void addUnits() {
        List<Unit<?>> units = lookalikes().stream().flatMap(List::stream).toList();
        for (int i = 0; i < units.size(); i++) {
            Unit<?> unit = units.get(i);
            Quantity one = Quantity.of(1500, unit);
            operations.put("double " + i, () -> one.plus(one));
            operations.put("square " + i, () -> one.pow(2));
            operations.put("first power " + i, () -> one.pow(1));
            operations.put("per hour " + i, () -> one.dividedBy(Quantity.of(1, HOUR)));
            operations.put("per " + i, () -> Quantity.of(1, unit.per(HOUR)));
            operations.put("typed " + i, one::toTyped);
            operations.put("remainder " + i, () -> one.remainder(Quantity.of(7, unit)));
            operations.put("range " + i, () -> Range.of(one, one).width());
            operations.put("prefix " + i, () -> plain.registry().toBestPrefix(one));
            operations.put("best " + i, () -> plain.registry().toBestUnit(one, "si"));
            operations.put(
                    "simple " + i, () -> one.times(Quantity.of(1, SECOND)).simplified());
            operations.put("law " + i, () -> Energy.from(one).dividedBy(Time.of(1, HOUR)));
            operations.put("point " + i, () -> Temperature.from(one).minus(Temperature.from(one)));
            operations.put(
                    "column " + i,
                    () -> QuantityColumn.of(Energy.SPEC, Energy.unit(unit), 1)
                            .dividedBy(QuantityColumn.of(Time.SPEC, HOUR, 2), Power.SPEC)
                            .get(0));
        }
        Random random = new Random(1);
        for (int i = 0; i < MIXED_AT_RANDOM; i++) {
            int first = random.nextInt(units.size());
            // Neighbours are often of one dimension.
            int second = random.nextBoolean() ? random.nextInt(units.size()) : Math.max(0, first - random.nextInt(3));
            Quantity left = Quantity.of(3, units.get(first));
            Quantity right = Quantity.of(2, units.get(second));
            List<Supplier<Object>> choices = List.of(
                    () -> left.plus(right),
                    () -> left.minus(right),
                    () -> left.times(right),
                    () -> left.dividedBy(right),
                    () -> left.to(right.unit()),
                    () -> exact(left).differenceFrom(exact(right)),
                    () -> exact(left).movedBy(exact(right)),
                    () -> exact(left).times(exact(right)));
            int choice = random.nextInt(choices.size());
            operations.put("mix " + choice + " of " + first + " and " + second, choices.get(choice));
        }
        for (Prefix micro : List.of(MICRO, Prefix.decimal("micro", "µ", -6), MICRO.withAliases("mc"))) {
            operations.put("micro " + micro.aliases(), () -> Quantity.of(1, METRE.withPrefix(micro)));
        }
    }

    @SuppressWarnings("unchecked")
    private static Measure<Rational, Object> exact(Quantity quantity) {
        return Measure.of(ExactNumber.of((long) quantity.value()).toRational(), (Unit<Object>) quantity.unit());
    }

    private void addTexts() {
        for (int i = 0; i < parsers.size(); i++) {
            UnitParser parser = parsers.get(i);
            FieldReader<?> fields = i == 1 ? parser.fields(TYPES.get(1)) : parser.fields();
            for (String text : NUMBERS.stream()
                    .flatMap(number -> WORDS.stream().map(words -> number + " " + words))
                    .toList()) {
                String name = "parser " + i + " on '" + text + "' ";
                operations.put(name + "parse", () -> parser.parse(text));
                operations.put(name + "try", () -> parser.tryParse(text));
                operations.put(name + "evaluate", () -> parser.evaluate(text));
                operations.put(name + "range", () -> parser.parseRange("-50 to " + text));
                operations.put(
                        name + "field",
                        () -> fields.read(text) + " " + fields.read(text).notes());
                for (Class<? extends Typed<?>> type : i == 1 ? TYPES : TYPES.subList(1, 2)) {
                    operations.put(name + "try " + type.getSimpleName(), () -> parser.tryParse(text, type));
                    operations.put(name + "exact " + type.getSimpleName(), () -> parser.parseExact(text, type));
                }
            }
        }
    }

    // Asking one total for its uncertainty must not move the last digit of another that is built on it.
    private void addCorrelations() {
        Random random = new Random(2);
        for (int i = 0; i < 200; i++) {
            Correlated input = Correlated.of(random.nextDouble(), random.nextDouble());
            totals.add(totals.get(i).times(input).plus(totals.get(i / 2)).plus(input));
            Correlated total = totals.get(i + 1);
            operations.put("correlated " + i, () -> total.map(Math::atan) + " " + total);
        }
    }

    @Override
    public Map<String, String> apply(long order) {
        List<String> names = new ArrayList<>(operations.keySet());
        Collections.shuffle(names, new Random(order));
        Map<String, String> observed = new TreeMap<>();
        for (String name : names) {
            try {
                observed.put(name, describe(operations.get(name).get()));
            } catch (UnitException refusal) {
                // Suggesting another word is slow, and one number is enough to see it.
                boolean brief = refusal.kind() == ErrorKind.UNKNOWN_UNIT && !name.contains("'33 ");
                observed.put(name, brief ? "error at " + refusal.position() : refusal.report());
            }
        }
        return observed;
    }

    private String describe(Object result) {
        if (result instanceof Optional<?> optional) {
            return optional.map(this::describe).orElse("empty");
        }
        if (result instanceof Evaluation answer) {
            return answer + " " + answer.notes() + answer.exactValue() + describeUnit(answer.unit());
        }
        if (result instanceof Measure<?, ?> measure) {
            return measure + describeUnit(measure.unit());
        }
        return result instanceof AnyQuantity quantity
                ? quantity + " " + QuantityFormat.ascii().format(quantity) + describeUnit(quantity.unit())
                : result.toString();
    }

    private String describeUnit(Unit<?> unit) {
        // Writing a code is slow, and only these can have come from one.
        boolean coded = codedUnits.contains(unit);
        return " " + (coded ? codes.computeIfAbsent(unit, ucum::toCode) : "")
                + Stream.concat(Stream.of(unit), unit.factors().keySet().stream())
                        .map(part -> List.of(
                                part.getClass().getSimpleName(),
                                part.plural(),
                                part.aliases(),
                                part.otherNames(),
                                part.source(),
                                part.definition(),
                                part.prefixPolicy(),
                                part.prefix().map(Prefix::aliases)))
                        .toList();
    }
}
