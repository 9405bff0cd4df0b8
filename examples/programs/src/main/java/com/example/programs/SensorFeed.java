package com.example.programs;

import static org.mensura.si.SI.CELSIUS;
import static org.mensura.si.SI.METRE_PER_SECOND;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.mensura.core.quantity.Speed;
import org.mensura.core.quantity.Temperature;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Reads samples from sensors that report in different units, one JSON object a line. */
public final class SensorFeed {
    public record Sample(String sensor, Temperature temperature, Speed wind) {}

    private static final String FEED = """
        {"sensor": "roof", "temperature": "21.5 °C", "wind": "18 km/h"}
        {"sensor": "mast", "temperature": {"value": 77, "unit": "°F"}, "wind": "10 mph"}
        {"sensor": "gate", "temperature": "20 °C", "wind": "12 km"}
        """;

    private SensorFeed() {}

    public static void main(String[] args) {
        JsonMapper json = JsonMapper.builder().findAndAddModules().build();
        List<Sample> samples = new ArrayList<>();
        for (String line : FEED.lines().toList()) {
            try {
                samples.add(json.readValue(line, Sample.class));
            } catch (JacksonException bad) {
                System.out.println(
                        "skipped " + bad.getPath().get(0).getPropertyName() + ": " + bad.getOriginalMessage());
            }
        }
        Sample warmest = Collections.max(samples, Comparator.comparing(Sample::temperature));
        Speed wind = samples.stream().map(Sample::wind).collect(Speed.averaging());
        System.out.println(
                "warmest " + warmest.sensor() + " at " + warmest.temperature().format(CELSIUS, 1));
        System.out.println("mean wind " + wind.format(METRE_PER_SECOND, 2));
    }
}
