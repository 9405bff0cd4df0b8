package org.mensura.ways;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.cfg.GenericConstraintDef;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.mensura.api.UnitException;
import org.mensura.core.DefaultUnit;
import org.mensura.validation.QuantityRange;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.env.MapPropertySource;
import org.springframework.jdbc.core.JdbcTemplate;

/** Sends a table of good and bad texts through every way in, and requires one answer. */
class OneWayInTest {
    private static final Map<String, Class<? extends Door<?, ?>>> DOORS = Door.all();
    private static final App MVC = App.start("servlet", List.copyOf(DOORS.values()));
    private static final App FLUX = App.start("reactive", List.copyOf(DOORS.values()));
    private static final com.fasterxml.jackson.databind.ObjectMapper JACKSON_2 =
            new com.fasterxml.jackson.databind.ObjectMapper().registerModule(new org.mensura.jackson2.MensuraModule());
    private static final tools.jackson.databind.json.JsonMapper JACKSON_3 =
            tools.jackson.databind.json.JsonMapper.builder()
                    .addModule(new org.mensura.jackson.MensuraModule())
                    .build();
    private static final Pattern JSON_NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");

    /** Returns what a way in makes of a sample, or null if it cannot be given that one. */
    private interface Way {
        Object read(Sample sample) throws Exception;
    }

    @AfterAll
    static void stop() {
        MVC.close();
        FLUX.close();
    }

    private static Map<String, Way> ways() {
        Map<String, Way> ways = new LinkedHashMap<>();
        for (boolean objects : List.of(false, true)) {
            String form = objects ? " object" : " string";
            ways.put(
                    "Jackson 2" + form,
                    json(
                            objects,
                            (sample, json) ->
                                    JACKSON_2.readValue(json, door(sample)).getAmount()));
            // By itself Jackson 3 has always done sums.
            ways.put(
                    "Jackson 3" + form,
                    json(
                            objects,
                            (sample, json) -> sample.text().contains(" + ")
                                    ? null
                                    : JACKSON_3.readValue(json, door(sample)).getAmount()));
            ways.put("MVC" + form, json(objects, (sample, json) -> send(MVC, sample, "/json", json)));
            ways.put("WebFlux" + form, json(objects, (sample, json) -> send(FLUX, sample, "/json", json)));
        }
        new TreeMap<>(Map.of("MVC", MVC, "WebFlux", FLUX)).forEach((name, app) -> {
            ways.put(
                    name + " parameter",
                    sample -> send(app, sample, "/parameter?amount=" + App.encoded(sample.text()), null));
            ways.put(name + " form", sample -> send(app, sample, "/form", "amount=" + App.encoded(sample.text())));
            // Tomcat refuses a slash in a path variable.
            ways.put(
                    name + " path",
                    sample -> sample.text().contains("/")
                            ? null
                            : send(app, sample, "/path/" + App.encoded(sample.text()), null));
        });
        ways.put(
                "configuration property",
                sample -> configured("door.amount", sample).getAmount());
        ways.put("@Value", sample -> configured("injected", sample).injected);
        ways.put("@DefaultUnit", OneWayInTest::bare);
        ways.put("@QuantityRange", OneWayInTest::bound);
        ways.put("text column", OneWayInTest::column);
        return ways;
    }

    @TestFactory
    Stream<DynamicTest> everyWayGivesTheOneAnswer() throws IOException {
        List<Sample> samples = Sample.all();
        return ways().entrySet().stream()
                .map(way -> DynamicTest.dynamicTest(way.getKey(), () -> {
                    List<String> wrong = new ArrayList<>();
                    int given = 0;
                    for (Sample sample : samples) {
                        String answer = answer(() -> way.getValue().read(sample));
                        given += answer == null ? 0 : 1;
                        if (answer != null && !answer.equals(sample.answer())) {
                            wrong.add(sample.type() + " '" + sample.text() + "' is " + answer + ", not "
                                    + sample.answer());
                        }
                    }
                    System.out.println(way.getKey() + ": " + given + " of " + samples.size() + " texts");
                    assertEquals("", String.join("\n", wrong), way.getKey());
                    assertTrue(given > samples.size() / 2, way.getKey());
                }));
    }

    private static String answer(Callable<Object> way) {
        try {
            return Objects.toString(way.call(), null);
        } catch (Exception failure) {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof UnitException refusal) {
                    return refusal.kind().id();
                }
            }
            return failure.toString();
        }
    }

    private static Class<? extends Door<?, ?>> door(Sample sample) {
        return DOORS.get(sample.type());
    }

    private static ResolvableType type(Sample sample) {
        return ResolvableType.forClass(door(sample)).as(Door.class).getGeneric(0);
    }

    private static String send(App app, Sample sample, String path, String body) throws Exception {
        return app.answer("/" + sample.type() + path, body, "de-DE");
    }

    private interface JsonWay {
        Object read(Sample sample, String json) throws Exception;
    }

    private static Way json(boolean objects, JsonWay way) {
        return sample -> {
            if (!objects) {
                return way.read(sample, "{\"amount\":\"" + sample.text() + "\"}");
            }
            if (sample.number() == null) {
                return null;
            }
            String value =
                    JSON_NUMBER.matcher(sample.number()).matches() ? sample.number() : '"' + sample.number() + '"';
            return way.read(sample, "{\"amount\":{\"value\":" + value + ",\"unit\":\"" + sample.unit() + "\"}}");
        };
    }

    private static Door<?, ?> configured(String name, Sample sample) {
        var sources = MVC.context().getEnvironment().getPropertySources();
        sources.addFirst(new MapPropertySource("sample", Map.of(name, sample.text())));
        try {
            return MVC.context().getAutowireCapableBeanFactory().createBean(door(sample));
        } finally {
            sources.remove("sample");
        }
    }

    private static Object bare(Sample sample) {
        if (sample.number() == null) {
            return null;
        }
        Annotation unit = AnnotationUtils.synthesizeAnnotation(Map.of("value", sample.unit()), DefaultUnit.class, null);
        try {
            return MVC.context()
                    .getBean("mvcConversionService", ConversionService.class)
                    .convert(sample.number(), new TypeDescriptor(type(sample), null, new Annotation[] {unit}));
        } catch (RuntimeException failure) {
            // A wrong annotation is the program's fault, so it has no kind of refusal.
            if (failure.getCause() instanceof IllegalArgumentException && sample.isRefused()) {
                return sample.answer();
            }
            throw failure;
        }
    }

    static class Bounded {
        Object amount;
    }

    /** A range from the text to the text must hold the answer, and nothing else. */
    private static Object bound(Sample sample) throws IOException {
        boolean measure = Sample.MEASURES.contains(sample.type());
        // A validator is not told a measure's type, so it cannot refuse a bound for that. NaN is no bound.
        if ((measure && sample.isRefused())
                || sample.type().equals("uncertain")
                || sample.answer().startsWith("NaN")) {
            return null;
        }
        var configuration = Validation.byProvider(HibernateValidator.class).configure();
        var mapping = configuration.createConstraintMapping();
        mapping.type(Bounded.class)
                .field("amount")
                .constraint(new GenericConstraintDef<>(QuantityRange.class)
                        .param("min", sample.text())
                        .param("max", sample.text()));
        try (var factory = configuration.addMapping(mapping).buildValidatorFactory()) {
            String unit = Sample.all().stream()
                    .filter(other -> other.type().equals(sample.type()) && other.unit() != null)
                    .findFirst()
                    .orElseThrow()
                    .unit();
            if (holds(factory.getValidator(), sample, "7 " + unit)) {
                return "7 " + unit;
            }
            return !sample.isRefused() && holds(factory.getValidator(), sample, sample.answer())
                    ? sample.answer()
                    : "another amount";
        }
    }

    private static boolean holds(Validator validator, Sample sample, String stored) throws IOException {
        Object value = JACKSON_2
                .readValue("{\"amount\":\"" + stored + "\"}", door(sample))
                .getAmount();
        return validator.validateValue(Bounded.class, "amount", value).isEmpty();
    }

    private static Object column(Sample sample) throws ReflectiveOperationException {
        if (sample.type().equals("entered")) {
            return null;
        }
        JdbcTemplate sql = MVC.context().getBean(JdbcTemplate.class);
        sql.update("delete from texts");
        String column = sample.type().replaceAll("([A-Z])", "_$1");
        sql.update("insert into texts (id, " + column + ") values (1, ?)", sample.text());
        try (EntityManager entities =
                MVC.context().getBean(EntityManagerFactory.class).createEntityManager()) {
            return Row.class.getDeclaredField(sample.type()).get(entities.find(Row.class, 1L));
        }
    }
}
