package org.mensura.binding.internal;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The names of the object form's properties under a mapper's naming strategy.
 *
 * @param renamed the strategy's name for each of our own
 */
public record JsonNames(Map<String, String> renamed) {
    public static final JsonNames PLAIN = new JsonNames(Map.of());

    private static final List<String> OWN = List.of("value", "uncertainty", "unit");

    /** A strategy names the fields of a class, so it is shown these. */
    public static final class Fields {
        public double value;
        public double uncertainty;
        public String unit = "";

        private Fields() {}
    }

    public String of(String own) {
        return renamed.getOrDefault(own, own);
    }

    /** Returns our own name for one that was written with or without the strategy, or null if it is neither. */
    @Nullable
    String own(String written, UnaryOperator<String> affixes) {
        return OWN.stream()
                .filter(own -> written.equals(affixes.apply(own)) || written.equals(affixes.apply(of(own))))
                .findFirst()
                .orElse(null);
    }
}
