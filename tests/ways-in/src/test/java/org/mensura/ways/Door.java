package org.mensura.ways;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.mensura.api.Rational;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.Acidity;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.Power;
import org.mensura.core.quantity.PowerLevel;
import org.mensura.core.quantity.Pressure;
import org.mensura.core.quantity.PricePerMass;
import org.mensura.core.quantity.Ratio;
import org.mensura.core.quantity.Temperature;
import org.mensura.jpa.Entered;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/**
 * One declared type, in every place that Spring fills. A subclass is the controller, the form, the JSON body and the
 * configuration properties of its type.
 */
@RestController
@ConfigurationProperties("door")
public abstract class Door<T, D extends Door<T, D>> {
    /** The name of each type in the table, in a path and in {@link Row}. */
    static Map<String, Class<? extends Door<?, ?>>> all() {
        Map<String, Class<? extends Door<?, ?>>> doors = new TreeMap<>();
        for (Class<?> nested : Door.class.getDeclaredClasses()) {
            @SuppressWarnings("unchecked")
            var door = (Class<? extends Door<?, ?>>) nested;
            doors.put(nested.getAnnotation(RequestMapping.class).value()[0], door);
        }
        return doors;
    }

    T injected;

    private T amount;

    @Autowired
    void inject(@Value("${injected:}") T value) {
        injected = value;
    }

    public T getAmount() {
        return amount;
    }

    public void setAmount(T amount) {
        this.amount = amount;
    }

    @GetMapping("/parameter")
    String parameter(@RequestParam T amount) {
        return amount.toString();
    }

    @GetMapping("/path/{amount}")
    String path(@PathVariable T amount) {
        return amount.toString();
    }

    @PostMapping("/form")
    String form(@ModelAttribute D form) {
        return form.getAmount().toString();
    }

    @PostMapping("/json")
    String json(@RequestBody D body) {
        return body.getAmount().toString();
    }

    @RequestMapping("length")
    public static class OfLength extends Door<Length, OfLength> {}

    @RequestMapping("pressure")
    public static class OfPressure extends Door<Pressure, OfPressure> {}

    @RequestMapping("power")
    public static class OfPower extends Door<Power, OfPower> {}

    @RequestMapping("ratio")
    public static class OfRatio extends Door<Ratio, OfRatio> {}

    @RequestMapping("temperature")
    public static class OfTemperature extends Door<Temperature, OfTemperature> {}

    @RequestMapping("level")
    public static class OfLevel extends Door<PowerLevel, OfLevel> {}

    @RequestMapping("acidity")
    public static class OfAcidity extends Door<Acidity, OfAcidity> {}

    @RequestMapping("money")
    public static class OfMoney extends Door<Money, OfMoney> {}

    @RequestMapping("price")
    public static class OfPrice extends Door<PricePerMass, OfPrice> {}

    @RequestMapping("quantity")
    public static class OfQuantity extends Door<Quantity, OfQuantity> {}

    @RequestMapping("decimalMoney")
    public static class OfDecimalMoney extends Door<Measure<BigDecimal, Money>, OfDecimalMoney> {}

    @RequestMapping("decimalPower")
    public static class OfDecimalPower extends Door<Measure<BigDecimal, Power>, OfDecimalPower> {}

    @RequestMapping("fraction")
    public static class OfFraction extends Door<Measure<Rational, Pressure>, OfFraction> {}

    @RequestMapping("whole")
    public static class OfWhole extends Door<Measure<Long, Mass>, OfWhole> {}

    @RequestMapping("uncertain")
    public static class OfUncertain extends Door<Measure<Uncertain, Mass>, OfUncertain> {}

    @RequestMapping("entered")
    public static class OfEntered extends Door<Entered<Temperature>, OfEntered> {}
}
