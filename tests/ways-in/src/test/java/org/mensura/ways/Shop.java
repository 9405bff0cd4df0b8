package org.mensura.ways;

import com.fasterxml.jackson.annotation.JsonFormat;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.mensura.core.DefaultUnit;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.Ratio;
import org.mensura.core.quantity.Temperature;
import org.mensura.jpa.Entered;
import org.mensura.si.SI;
import org.mensura.validation.QuantityFinite;
import org.mensura.validation.QuantityMax;
import org.mensura.validation.QuantityMin;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A controller with default units, constraints and each JSON form. */
@RestController
@EnableConfigurationProperties(Shop.Limits.class)
class Shop {
    @ConfigurationProperties("shop")
    record Limits(
            Mass heaviest,
            @DefaultUnit("mm") Length width,
            @DefaultUnit("%") List<Ratio> discounts,
            @DefaultUnit("mm") Length[] gaps,
            @DefaultUnit("kg") Map<String, Mass> loads) {}

    record Order(
            Mass mass,
            @NotBlank String name,
            Integer count,
            @QuantityFinite @QuantityMax("2 m") Length side,
            @DefaultUnit("mm") List<Length> holes) {}

    record Kept(
            @QuantityMin("0 °C") @QuantityFinite Entered<Temperature> air,
            @Positive Entered<Mass> mass,
            @JsonFormat(shape = JsonFormat.Shape.OBJECT) Entered<Length> side) {}

    record Priced(
            @QuantityMax("10 EUR") Measure<BigDecimal, Money> price,
            @Positive Quantity any) {}

    record Forms(
            Mass usual,
            List<Mass> usuals,
            @JsonFormat(shape = JsonFormat.Shape.STRING) Mass text,
            @JsonFormat(shape = JsonFormat.Shape.OBJECT) Mass object,
            @JsonFormat(shape = JsonFormat.Shape.OBJECT) List<Mass> objects,
            @JsonFormat(shape = JsonFormat.Shape.OBJECT) Measure<Uncertain, Mass> rough,

            @DefaultUnit("g") @JsonFormat(shape = JsonFormat.Shape.NUMBER)
            Mass number,

            @DefaultUnit("g") @JsonFormat(shape = JsonFormat.Shape.NUMBER)
            Map<String, Mass> numbers,

            Entered<Mass> entered) {}

    private static final Mass FIVE = Mass.of(5, SI.KILOGRAM);

    private final ObjectProvider<Limits> limits;

    Shop(ObjectProvider<Limits> limits) {
        this.limits = limits;
    }

    @GetMapping("/heaviest")
    String heaviest() {
        return limits.getObject().heaviest().toString();
    }

    @GetMapping("/weigh")
    String weigh(@RequestParam(defaultValue = "0 kg") Mass mass, @RequestParam(required = false) List<Mass> more) {
        return mass.toString();
    }

    @GetMapping("/cut")
    String cut(@RequestParam @DefaultUnit("mm") Length width) {
        return width.toString();
    }

    @GetMapping("/drill")
    String drill(@RequestParam @DefaultUnit("mm") List<Length> holes) {
        return holes.toString();
    }

    @PostMapping("/order")
    String order(@Valid Order order) {
        return order.mass() + " " + order.holes();
    }

    @PostMapping("/kept")
    Kept kept(@Valid @RequestBody Kept kept) {
        return kept;
    }

    @PostMapping("/priced")
    Priced priced(@Valid @RequestBody Priced priced) {
        return priced;
    }

    @GetMapping("/forms")
    Forms forms() {
        return new Forms(
                FIVE,
                List.of(FIVE),
                FIVE,
                FIVE,
                List.of(FIVE),
                Measure.of(Uncertain.of(5, 1), SI.GRAM),
                FIVE,
                Map.of("a", FIVE),
                Entered.of(FIVE));
    }

    @GetMapping("/one")
    Mass one() {
        return FIVE;
    }

    @GetMapping("/several")
    List<Mass> several() {
        return List.of(FIVE);
    }

    @PostMapping("/echo")
    Mass echo(@RequestBody Mass mass) {
        return mass;
    }
}
