package org.mensura.generator;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;

/** Writes the class that holds a vector's or a tensor's components. */
final class ComponentWriter {
    private ComponentWriter() {}

    static String write(QuantityType type, List<Relation> methods) {
        boolean vector = type.flags().contains("vector");
        QuantityType parent = type.parent();
        boolean special = parent != null && parent.flags().contains("vector");
        StringBuilder source = new StringBuilder("""
            /** The $count$ components of $words$, in one unit. */
            public class $A$ extends $Base$ {
                private static final long serialVersionUID = 1L;

                $A$(double[] values, Unit<$R$> unit) {
                    super($superArguments$);
                }

                /** Returns the $character$ with these $parts$. */
                public static $A$ of($parameters$, Unit<$R$> unit) {
                    return new $A$($values$, unit);
                }

                @Override
                protected $A$ create(double[] values, Unit<$R$> unit) {
                    return new $A$(values, unit);
                }
            """);
        methods.stream().filter(law -> !law.isScalar()).forEach(law -> source.append(law(law)));
        return Names.fill(
                source + "}\n",
                "Base",
                special
                        ? requireNonNull(parent).arrayClass()
                        : "Quantity" + (vector ? "Vector" : "Tensor") + "<$A$, $R$>",
                "superArguments",
                special ? "values, unit" : type.name() + ".SPEC, $R$.SPEC, values, unit",
                "A",
                type.arrayClass(),
                "R",
                type.root().name(),
                "words",
                type.words(),
                "count",
                vector ? "three" : "nine",
                "character",
                vector ? "vector" : "tensor",
                "parts",
                vector ? "components" : "three rows of three",
                "parameters",
                vector ? "double x, double y, double z" : "double[][] rows",
                "values",
                vector ? "new double[] {x, y, z}" : "Components.flatten(rows)");
    }

    private static String law(Relation law) {
        String operator = law.operator();
        boolean byScalar = operator.endsWith("scaled");
        String name = Map.of("scaled", "times", "unscaled", "dividedBy", "applied", "dot")
                .getOrDefault(operator, operator);
        return Names.member(
                """
            private static final Law<$Root$> $FIELD$ = Law.$factory$($reference$);

            /** Returns $law$. */
            public $Result$ $name$($Right$ other) {
                Law.Step<$Root$> step = $FIELD$.step(unit(), other.unit());
                return new $Result$(step.apply(Components.$operator$(in(unit()), other.in(other.unit()))), step.unit());
            }
            """,
                "Root",
                law.result().root().name(),
                "FIELD",
                Names.constant(operator + " " + law.right().words()),
                "factory",
                operator.equals("unscaled") ? "quotient" : "product",
                "reference",
                law.result().referenceUnit(),
                "law",
                law.toString(),
                "Result",
                operator.equals("dot") ? law.result().name() : law.result().arrayClass(),
                "name",
                name,
                "Right",
                byScalar ? law.right().name() : law.right().arrayClass(),
                "operator",
                operator);
    }
}
