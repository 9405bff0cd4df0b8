package org.mensura.generator.emit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mensura.generator.table.Relation;

/** Says which methods a law gives the type on its left, as values for a template. */
final class LawMethods {
    private LawMethods() {}

    /** Takes the law, and all those that have the same type on the left. */
    static Map<String, Object> scalar(Relation law, List<Relation> all) {
        String result = law.result().name();
        Map<String, Object> values = new HashMap<>(Map.of(
                "Result",
                result,
                "resultWords",
                law.result().words(),
                "Right",
                law.right().name(),
                "resultUnit",
                law.result().referenceUnit(),
                "law",
                law.toString(),
                "radians",
                law.flags().contains("radians"),
                "reciprocal",
                law.operator().equals("1/"),
                "operator",
                law.operator()));
        boolean product = law.operator().equals("*");
        String verb = product ? "times" : "dividedBy";
        boolean contested = all.stream().anyMatch(other -> other.competesWith(law) && !other.equals(law));
        values.put(
                "names",
                !law.hasPlainName(all)
                        ? List.of(verb + "As" + result)
                        : contested ? List.of(verb, verb + "As" + result) : List.of(verb));
        // A field that was named for its law would add a hundredth to the jar.
        values.put("number", all.indexOf(law));
        values.put("factory", product ? "product" : "quotient");
        values.put("root", law.operator().equals("/") && law.result().equals(law.right()));
        return values;
    }

    static Map<String, Object> ofComponents(Relation law, List<Relation> all) {
        String operator = law.operator();
        return Map.of(
                "Root",
                law.result().root().name(),
                "number",
                all.indexOf(law),
                "factory",
                operator.equals("unscaled") ? "quotient" : "product",
                "resultUnit",
                law.result().referenceUnit(),
                "law",
                law.toString(),
                "Result",
                operator.equals("dot") ? law.result().name() : law.result().arrayClass(),
                "name",
                Map.of("scaled", "times", "unscaled", "dividedBy", "applied", "dot")
                        .getOrDefault(operator, operator),
                "Right",
                operator.endsWith("scaled") ? law.right().name() : law.right().arrayClass(),
                "operator",
                operator);
    }
}
