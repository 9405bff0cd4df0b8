package org.mensura.benchmarks;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.fhir.ucum.Decimal;
import org.fhir.ucum.UcumEssenceService;
import org.fhir.ucum.UcumException;
import org.mensura.parser.UnitParser;
import org.mensura.ucum.Ucum;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import tech.units.indriya.format.SimpleQuantityFormat;
import tech.units.indriya.format.SimpleUnitFormat;

/** Work on text. The state is shared, so two threads use one parser. */
@State(Scope.Benchmark)
public class Texts {
    UnitParser parser = UnitParser.load();
    Ucum ucum = Ucum.load();
    String speed = "12.34 km/h";
    String from = "mg/dL";
    String to = "g/L";
    double value = 12.34;

    /** Far more expressions than any cache holds, so each is new when it comes round. */
    @State(Scope.Thread)
    public static class Fresh {
        private final String[] expressions = new String[1 << 17];
        private int next;

        @Setup
        public void compose() {
            Random random = new Random(1);
            List<String> prefixes = List.of("", "k", "m", "M", "n", "G");
            List<String> stems = List.of("m", "s", "A", "K", "mol", "N", "W", "J", "V", "Hz", "Pa");
            Supplier<String> unit =
                    () -> prefixes.get(random.nextInt(prefixes.size())) + stems.get(random.nextInt(stems.size()));
            Set<String> distinct = new LinkedHashSet<>();
            while (distinct.size() < expressions.length) {
                distinct.add(unit.get() + "·" + unit.get() + "/" + unit.get() + "^" + (2 + random.nextInt(2)));
            }
            distinct.toArray(expressions);
        }

        String next() {
            return expressions[next++ & (expressions.length - 1)];
        }
    }

    @State(Scope.Thread)
    public static class Peers {
        final SimpleQuantityFormat quantities = SimpleQuantityFormat.getInstance();
        final SimpleUnitFormat units = SimpleUnitFormat.getInstance();
        final UcumEssenceService fhir = load();

        private static UcumEssenceService load() {
            try {
                return new UcumEssenceService(UcumEssenceService.class.getResourceAsStream("/ucum-essence.xml"));
            } catch (UcumException failure) {
                throw new IllegalStateException(failure);
            }
        }
    }

    @Benchmark
    public Object parse() {
        return parser.parse(speed);
    }

    @Benchmark
    @Threads(2)
    public Object parseOnTwoThreads() {
        return parser.parse(speed);
    }

    @Benchmark
    public Object parseIndriya(Peers peers) {
        return peers.quantities.parse(speed);
    }

    @Benchmark
    public Object newUnit(Fresh fresh) {
        return parser.parseUnit(fresh.next());
    }

    @Benchmark
    public Object newUnitIndriya(Fresh fresh, Peers peers) {
        return peers.units.parse(fresh.next());
    }

    @Benchmark
    public double ucum() {
        return ucum.convert(value, from, to);
    }

    @Benchmark
    public Object ucumFhir(Peers peers) throws UcumException {
        return peers.fhir.convert(new Decimal("12.34"), from, to);
    }
}
