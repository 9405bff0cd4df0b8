package org.mensura.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mensura.core.quantity.Speed;
import org.mensura.parser.UnitParser;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import tools.jackson.databind.json.JsonMapper;

/** Other ways in for text. Each takes texts whose numbers vary, in turn. */
@State(Scope.Thread)
public class Inputs {
    private static final int TEXTS = 1024;
    private static final int IN_JSON = 100_000;

    final UnitParser parser = UnitParser.load();
    final UnitParser literal = parser.literal();
    final String[] speeds = texts(random -> random.nextInt(10_000) / 100.0 + " km/h");
    final String[] unspaced = texts(random -> random.nextInt(10_000) / 100.0 + "km/h");
    final String[] heights = texts(random -> (1 + random.nextInt(7)) + " ft " + random.nextInt(12) + " in");
    final String[] queries = texts(random -> (1 + random.nextInt(10_000)) / 100.0 + " km -> mi");
    final String[] refused = texts(random -> random.nextInt(10_000) / 100.0
            + List.of(" frobs", " kg", " kmm/h", " n/a").get(random.nextInt(4)));
    final JsonMapper mapper = JsonMapper.builder()
            .addModule(new org.mensura.jackson.MensuraModule().withParser(literal))
            .build();
    final byte[] json = mapper.writeValueAsBytes(
            IntStream.range(0, IN_JSON).mapToObj(i -> speeds[i % TEXTS]).toList());
    int next;

    private static String[] texts(Function<Random, String> make) {
        Random random = new Random(1);
        return Stream.generate(() -> make.apply(random)).limit(TEXTS).toArray(String[]::new);
    }

    private String next(String[] texts) {
        return texts[next++ & (TEXTS - 1)];
    }

    @Benchmark
    public Object varied() {
        return parser.parse(next(speeds));
    }

    @Benchmark
    public Object variedTyped() {
        return parser.parse(next(speeds), Speed.class);
    }

    @Benchmark
    public Object variedLiteral() {
        return literal.parse(next(speeds), Speed.class);
    }

    @Benchmark
    public Object variedExact() {
        return parser.parseExact(next(speeds), Speed.class);
    }

    @Benchmark
    public Object variedByGrammar() {
        return parser.parse(next(unspaced));
    }

    @Benchmark
    public Object variedMixed() {
        return parser.parse(next(heights));
    }

    @Benchmark
    public Object variedQuery() {
        return parser.evaluate(next(queries)).toQuantity();
    }

    @Benchmark
    public Object variedRefused() {
        return parser.tryParse(next(refused), Speed.class);
    }

    @Benchmark
    public Object json() {
        return mapper.readValue(json, Speed[].class);
    }

    @Benchmark
    public Object jsonStrings() {
        return mapper.readValue(json, String[].class);
    }
}
