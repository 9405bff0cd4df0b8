package org.mensura.tests.promises;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mensura.imperial.Imperial.FOOT;
import static org.mensura.imperial.Imperial.INCH;
import static org.mensura.si.SI.HOUR;
import static org.mensura.si.SI.METRE;
import static org.mensura.si.SI.MINUTE;
import static org.mensura.si.SI.SECOND;
import static org.mensura.tests.Fixtures.PARSER;
import static org.mensura.tests.Fixtures.REGISTRY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.AnyQuantity;
import org.mensura.core.MixedUnit;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityFormat;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Typed;
import org.mensura.core.UnitProfile;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Time;
import org.mensura.parser.UnitParser;

/** Every format rounds, carries and only then chooses a unit, and its plain text reads back to the last digit shown. */
class DisplayPromisesTest {
    private static final List<String> SYSTEMS = List.of("si", "imperial", "uscustomary", "nonstandard");
    private static final double[] EDGES = {0, -0.0, -1e-5, 0.99996, 11.9999, 59.96, 999.96, -999.96, 1023.99};
    private static final Pattern NEGATIVE_ZERO = Pattern.compile("-0[0.,:]*(?![\\d.,:/])[^1-9]*");
    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+(e-?\\d+)?");

    private final List<String> faults = new ArrayList<>();
    private int checks;

    private void forEveryTypeAndUnit(BiConsumer<QuantitySpec<?>, AnyQuantity> check) {
        Random random = new Random(31);
        for (Class<? extends Typed<?>> type : QuantitySpec.builtInTypes()) {
            QuantitySpec<?> spec = QuantitySpec.forClass(type);
            for (Unit<?> unit : REGISTRY.commonUnits(spec)) {
                for (int i = 0; i < EDGES.length + 2; i++) {
                    double value = i < EDGES.length ? EDGES[i] : Math.pow(10, random.nextDouble() * 9 - 4);
                    checks++;
                    try {
                        check.accept(
                                spec, (AnyQuantity) Quantity.of(value, unit).as(spec));
                    } catch (UnitException failure) {
                        faults.add(spec.name() + ", " + value + " " + unit + ": " + failure.getMessage());
                    }
                }
            }
        }
        assertThat(checks, greaterThan(5000));
        assertEquals("", String.join("\n", faults.subList(0, Math.min(faults.size(), 40))), faults.size() + " faults");
    }

    @Test
    void everyProfileShowsEveryTypeAndItReadsBack() {
        List<UnitProfile> profiles = SYSTEMS.stream().map(REGISTRY::profile).toList();
        forEveryTypeAndUnit((spec, value) -> {
            readsBack(value, value.format(), PARSER);
            for (UnitProfile profile : profiles) {
                readsBack(value, profile.format(value), PARSER);
            }
        });
    }

    @Test
    void everyPlainFormatReadsBack() {
        QuantityFormat three = QuantityFormat.symbols().withSignificantDigits(3);
        List<QuantityFormat> formats = List.of(
                three.withBestPrefix(),
                three.withBestUnit().withTrailingZeros().withNoBreakSpace(),
                three.withoutExponent().withBinaryPrefixes(),
                three.withDecimalPrefixes().withGrouping(),
                QuantityFormat.ascii().withSignificantDigits(3).withBestUnit());
        forEveryTypeAndUnit((spec, value) -> formats.forEach(format -> readsBack(value, format.format(value), PARSER)));
    }

    /** Three significant digits are within half a unit of the third. A clock has whole seconds, and money its cents. */
    private void readsBack(AnyQuantity value, String text, UnitParser parser) {
        Quantity read = parser.parse(text);
        double exact = value.toQuantity().in(read.unit());
        double allowed = Math.abs(exact) * 0.005001;
        if (text.contains(":")) {
            allowed = 0.5001 / 60;
        } else if (read.unit().isNamed() && read.unit().symbol().matches("[A-Z]{3}") && !text.matches(".*PPM")) {
            allowed = Math.max(allowed, text.contains(".") ? 0.005001 : 0.5001);
        }
        if (Math.abs(read.value() - exact) > allowed + 1e-12
                || NEGATIVE_ZERO.matcher(text).matches()) {
            faults.add(value + " was written " + text + ", and read as " + read);
        }
    }

    @Test
    void noFormatWritesANegativeZero() {
        List<QuantityFormat> formats = new ArrayList<>();
        for (QuantityFormat style : List.of(
                QuantityFormat.symbols(),
                QuantityFormat.ascii(),
                QuantityFormat.names(),
                QuantityFormat.html(),
                QuantityFormat.latex(),
                QuantityFormat.everyday().withLocale(Locale.GERMANY))) {
            formats.addAll(
                    List.of(style.withDecimals(0), style.withDecimals(2).withClock(), style.withFractions(16), style));
        }
        forEveryTypeAndUnit((spec, value) -> {
            for (QuantityFormat format : Math.abs(value.value()) < 1e-4 ? formats : List.<QuantityFormat>of()) {
                String text = format.format(value).replaceFirst("^\\\\\\w+(\\[.*?])?\\{", "");
                if (text.matches("-0[0.,:]*([^\\d.,:/{].*)?")) {
                    faults.add(value + " was written " + text);
                }
            }
        });
    }

    @Test
    void aValueThatRoundsToTheNextUnitIsWrittenInIt() {
        List<UnitProfile> profiles = SYSTEMS.stream().map(REGISTRY::profile).toList();
        forEveryTypeAndUnit((spec, value) -> {
            // What is shown is then a value of its own, and must be shown in the same way.
            for (UnitProfile profile : profiles) {
                String text = profile.format(value);
                Quantity shown = PARSER.parse(text);
                String again = profile.format((AnyQuantity) shown.as(spec));
                Matcher number = NUMBER.matcher(again);
                boolean carried = number.lookingAt() && number.group().matches("-?1");
                if (carried && !text.matches("-?1(\\D.*)?") && Math.abs(shown.value()) > 1) {
                    faults.add(value + " was written " + text + ", which is " + again);
                }
            }
        });
    }

    @Property(tries = 500, seed = "31")
    void feetAndInchesAreTheNearestSixteenth(@ForAll @IntRange(min = 1, max = 30_000) int tenthsOfMillimetre) {
        // An inch is 254 tenths of a millimetre.
        long sixteenths = (tenthsOfMillimetre * 32L + 254) / 508;
        long rest = sixteenths % 16;
        long divisor = Long.lowestOneBit(rest);
        long inches = sixteenths / 16 % 12;
        String fraction = rest == 0 ? "" : rest / divisor + "/" + 16 / divisor;
        assertEquals(
                sixteenths / 192 + " ft " + (inches == 0 && rest != 0 ? fraction : (inches + " " + fraction).strip())
                        + " in",
                QuantityFormat.symbols()
                        .withFractions(16)
                        .format(Length.of(tenthsOfMillimetre / 1e4, METRE), MixedUnit.of(FOOT, INCH)));
    }

    @Property(tries = 500, seed = "31")
    void clocksAndPartsCarry(
            @ForAll @IntRange(min = 60, max = 600) int minutes,
            @ForAll @IntRange(min = 5940, max = 5999) int hundredths) {
        Time time = Time.of((minutes * 6000L + hundredths) / 100.0, SECOND);
        long seconds = minutes * 60L + (hundredths + 50) / 100;
        Object[] parts = {seconds / 3600, seconds / 60 % 60, seconds % 60};
        assertEquals(
                String.format(Locale.ROOT, "%d:%02d:%02d", parts),
                QuantityFormat.symbols().withClock().format(time));
        assertEquals(String.format(Locale.ROOT, "%d h %d min %d s", parts), time.format(HOUR, MINUTE, SECOND));
    }

    @Property(tries = 500, seed = "31")
    void wattsTakeThePrefixOfTheirRoundedValue(
            @ForAll @IntRange(min = 998_000, max = 1_002_000) int digits,
            @ForAll @IntRange(min = -5, max = 3) int power) {
        BigDecimal watts = BigDecimal.valueOf(digits).scaleByPowerOfTen(power);
        BigDecimal rounded = watts.round(new MathContext(3, RoundingMode.HALF_UP));
        int thousands = (rounded.precision() - rounded.scale() - 1) / 3;
        String expected =
                rounded.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString() + " "
                        + List.of("W", "kW", "MW", "GW").get(thousands);
        Quantity value = PARSER.parse(watts.toPlainString() + " W");
        assertEquals(expected, value.format());
        assertEquals(
                expected,
                QuantityFormat.symbols()
                        .withSignificantDigits(3)
                        .withBestPrefix()
                        .format(value));
    }

    @Test
    void aProfileOfAnyCommonUnitIsStoredAndShowsThatUnit() {
        for (Class<? extends Typed<?>> type : QuantitySpec.builtInTypes()) {
            QuantitySpec<?> spec = QuantitySpec.forClass(type);
            for (Unit<?> unit : REGISTRY.commonUnits(spec)) {
                UnitProfile profile = REGISTRY.profile("si").with(spec, List.of(unit));
                UnitProfile read = REGISTRY.profile(profile.toString());
                assertEquals(profile, read);
                AnyQuantity value = (AnyQuantity) Quantity.of(2.5, unit).as(spec);
                assertEquals(value.toString(), read.convert(value).toString());
            }
        }
    }
}
