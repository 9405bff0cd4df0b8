package org.mensura.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mensura.api.UnitException;
import org.mensura.core.Typed;
import org.mensura.core.quantity.Angle;
import org.mensura.core.quantity.Energy;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.Power;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.TemperatureDifference;

/** What a parser remembers never changes its answer. A leading space keeps a text from every short cut. */
class ShortCutsTest {
    private static final UnitParser PARSER = UnitParser.load();
    private static final UnitParser LITERAL = PARSER.literal();
    private static final List<String> WORDS =
            List.of("ft in lb oz st h min s d m cm km mi ° arcmin °C K to a k M x e kg/m frob n/a % mph".split(" "));

    private static String pick(Random random) {
        return WORDS.get(random.nextInt(WORDS.size()));
    }

    private static String number(Random random) {
        return List.of("0", "1", "3", "5", "11", "12", "59", "60", "007", "100", "1000", "2.5", "-4", "1e3")
                .get(random.nextInt(14));
    }

    private static String byGrammar(UnitParser parser, String text, boolean typed) {
        try {
            return String.valueOf(typed ? parser.parse(" " + text, Length.class) : parser.parse(" " + text));
        } catch (UnitException refused) {
            return "refused";
        }
    }

    private static String orRefusal(Supplier<Object> parse) {
        try {
            return parse.get().toString();
        } catch (UnitException refused) {
            return refused.kind().id();
        }
    }

    @Property(seed = "21", tries = 20_000)
    void exactAndUncertainAmountsAgreeWithTheGrammar(@ForAll long seed, @ForAll boolean literal) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        String words = List.of(
                        pick(random),
                        "ft 11 in",
                        "m ± 0.1 m",
                        "km -> mi",
                        "ft in m",
                        "1/2 in",
                        "kVA",
                        "F",
                        "C",
                        "Δ°C",
                        "K",
                        "EUR",
                        "Nm",
                        "million m",
                        "m AC",
                        "psig",
                        "dBm",
                        "m*pi",
                        "°")
                .get(random.nextInt(19));
        String text = number(random) + " " + (random.nextBoolean() ? words : pick(random));
        Class<? extends Typed<?>> type = List.<Class<? extends Typed<?>>>of(
                        Length.class,
                        Temperature.class,
                        TemperatureDifference.class,
                        Power.class,
                        Energy.class,
                        Money.class,
                        Angle.class)
                .get(random.nextInt(7));
        UnitParser parser = literal ? LITERAL : PARSER;
        assertEquals(
                orRefusal(() -> parser.parseExact(" " + text, type)),
                orRefusal(() -> parser.parseExact(text, type)),
                text);
        assertEquals(
                orRefusal(() -> parser.parseUncertain(" " + text, type)),
                orRefusal(() -> parser.parseUncertain(text, type)),
                text);
        assertEquals(orRefusal(() -> parser.parse(" " + text, type)), orRefusal(() -> parser.parse(text, type)), text);
    }

    @Property(seed = "21", tries = 20_000)
    void mixedAmountsAndRefusalsAgreeWithTheGrammar(@ForAll long seed, @ForAll boolean typed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        String text = number(random) + " " + pick(random)
                + (random.nextInt(4) == 0
                        ? ""
                        : (random.nextInt(4) == 0 ? "" : " " + number(random)) + " " + pick(random));
        assertEquals(
                byGrammar(PARSER, text, typed),
                (typed ? PARSER.tryParse(text, Length.class) : PARSER.tryParse(text))
                        .map(Object::toString)
                        .orElse("refused"),
                text);
    }
}
