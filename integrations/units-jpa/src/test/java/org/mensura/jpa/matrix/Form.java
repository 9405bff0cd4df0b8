package org.mensura.jpa.matrix;

import jakarta.persistence.AttributeConverter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.quantity.Energy;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.Torque;
import org.mensura.jpa.QuantityConverter;
import org.mensura.si.SI;

/**
 * A column form, as the attribute {@code a}, beside an attribute {@code b} whose column counts otherwise.
 *
 * @param unit that of a's column, or null for text
 * @param values five ascending values of a, and then one between the third and the fourth
 * @param others the same for b
 */
public record Form(
        String name, String a, String b, String unit, List<Object> values, List<Object> others, Set<Trait> traits) {
    enum Trait {
        /** Java would not compare a with b. */
        UNLIKE,
        TEXT,
        POINT,
        /** A's column rounds some values of b's. */
        NARROW,
        CONVERTER,
        ENTERED
    }

    public static class InCentimetres extends QuantityConverter<Length> implements AttributeConverter<Length, Double> {
        public InCentimetres() {
            super(Length.SPEC, SI.CENTIMETRE);
        }
    }

    // As bare numbers, and as text, each list is out of order.
    private static final String LENGTH = "50 cm; 1200 mm; 9 m; 100 m; 0.2 km; 9000.5 mm";
    private static final String MASS = "500 g; 1.2 kg; 9 kg; 100 kg; 0.2 t; 9000.5 g";
    private static final List<Object> LENGTHS = parse(LENGTH, Length::parse);
    private static final List<Object> INCHES = parse("20 in; 5 ft; 10 yd; 4000 in; 0.25 mi; 360.5 in", Length::parse);
    private static final List<Object> MASSES = parse(MASS, Mass::parse);
    private static final List<Object> EXACT = parse(MASS, Form::exact);
    private static final List<Object> WARM =
            parse("-40 °F; 20 °C; 303.15 K; 100 °C; 400 °C; 30.5 °C", Temperature::parse);

    static final List<Form> ALL = List.of(
            alike("Centimetres", "@StoredIn(\"cm\") Length", "Length", "cm", LENGTHS),
            alike("Reference", "Length", "@StoredIn(\"cm\") Length", "m", LENGTHS),
            alike("Inches", "@StoredIn(\"in\") Length", "@StoredIn(\"mm\") Length", "in", INCHES),
            alike("Scaled", "@StoredIn(\"cm\") @Column(precision = 12, scale = 3) Length", "Length", "cm", LENGTHS),
            alike("Whole", "@StoredIn(\"g\") @JdbcTypeCode(4) Mass", "Mass", "g", MASSES, Trait.NARROW),
            alike("Celsius", "@StoredIn(\"°C\") Temperature", "Temperature", "°C", WARM, Trait.POINT),
            alike(
                    "Untyped",
                    "@StoredIn(\"cm\") Quantity",
                    "@StoredIn(\"km\") Quantity",
                    "cm",
                    parse(LENGTH, Quantity::parse)),
            alike(
                    "Exact",
                    "@StoredIn(\"g\") @Column(precision = 12, scale = 0) Measure<BigDecimal, Mass>",
                    "@StoredIn(\"kg\") @Column(precision = 12, scale = 4) Measure<BigDecimal, Mass>",
                    "g",
                    EXACT,
                    Trait.NARROW),
            alike("Text", "Measure<BigDecimal, Mass>", "Measure<BigDecimal, Mass>", null, EXACT, Trait.TEXT),
            alike(
                    "Converter",
                    "@Convert(converter = Form.InCentimetres.class) Length",
                    "Length",
                    "cm",
                    LENGTHS,
                    Trait.CONVERTER),
            alike("Entered", "Entered<Length>", "@StoredIn(\"cm\") Length", "m", LENGTHS, Trait.ENTERED),
            unlike(
                    "Euros",
                    "@StoredIn(\"EUR\") Money",
                    "Money",
                    "EUR",
                    sums("EUR", Money::parse),
                    sums("USD", Money::parse)),
            unlike("Dimensions", "@StoredIn(\"cm\") Length", "Mass", "cm", LENGTHS, MASSES),
            unlike("Kinds", "Energy", "Torque", "J", sums("J", Energy::parse), sums("N·m", Torque::parse)));

    private static Form alike(String name, String a, String b, String unit, List<Object> values, Trait... traits) {
        return new Form(name, a, b, unit, values, values, Set.of(traits));
    }

    private static Form unlike(String name, String a, String b, String unit, List<Object> values, List<Object> others) {
        return new Form(name, a, b, unit, values, others, Set.of(Trait.UNLIKE));
    }

    private static List<Object> parse(String texts, Function<String, Object> parser) {
        return Stream.of(texts.split("; ")).map(parser).toList();
    }

    private static List<Object> sums(String unit, Function<String, Object> parser) {
        return parse("0.5 #; 1.25 #; 9 #; 100 #; 200 #; 9.5 #".replace("#", unit), parser);
    }

    private static Object exact(String text) {
        Quantity parsed = Quantity.parse(text);
        return Measure.of(new BigDecimal(text.split(" ")[0]), parsed.unit()).as(Mass.SPEC);
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
