package org.mensura.spring;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.mensura.api.Unit;
import org.mensura.core.Measure;
import org.mensura.core.Range;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Temperature;
import org.mensura.core.quantity.Volume;
import org.mensura.si.SI;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** An application with no configuration for quantities. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@EnableConfigurationProperties(Service.Depot.class)
@RestController
class Service {
    @ConfigurationProperties("depot")
    record Depot(Mass heaviest, List<Length> doors, Unit<Length> shown, Range<Temperature> cold) {}

    record Limits(Range<Mass> load) {}

    record Parcel(Mass mass, List<Length> sides) {}

    @Value("${depot.air:20 °C}")
    Temperature air;

    static ConfigurableApplicationContext start(List<Class<?>> more, String... properties) {
        SpringApplication application = new SpringApplication(Service.class);
        application.addPrimarySources(more);
        return application.run(Stream.concat(
                        Stream.of(
                                "server.port=0",
                                "server.address=127.0.0.1",
                                "logging.level.root=off",
                                "spring.main.banner-mode=off"),
                        Stream.of(properties))
                .map(property -> "--" + property)
                .toArray(String[]::new));
    }

    @GetMapping("/litres")
    double litres(@RequestParam Volume volume) {
        return volume.in(SI.LITRE);
    }

    @GetMapping("/exact/{mass}")
    String exact(@PathVariable Measure<BigDecimal, Mass> mass) {
        return mass.value().toString();
    }

    @GetMapping("/range")
    String range(@RequestParam Range<Mass> load) {
        return load.toString();
    }

    @PostMapping("/json/limits")
    Limits limits(@RequestBody Limits limits) {
        return limits;
    }

    @PostMapping("/json")
    Parcel json(@RequestBody Parcel parcel) {
        return parcel;
    }

    @PostMapping("/form")
    Parcel form(Parcel parcel) {
        return parcel;
    }
}
