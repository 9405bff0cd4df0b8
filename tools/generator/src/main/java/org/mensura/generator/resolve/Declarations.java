package org.mensura.generator.resolve;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.mensura.api.Dimension;
import org.mensura.api.PointScale;
import org.mensura.api.PrefixPolicy;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitBuilder;
import org.mensura.generator.table.Line;
import org.mensura.generator.table.Names;
import org.mensura.generator.table.UnitRow;

/** Evaluates one named row, giving both the unit and the builder calls that make it at run time. */
final class Declarations {
    /** What follows a keyword, as the manual has it and as a pattern. */
    private record Form(String text, String pattern) {}

    private static final Form WITH_ORIGIN =
            new Form("STEP where READING is NUMBER UNIT", " .+ where \\S+ is \\S+ \\S+");
    private static final Form LEVEL = new Form("UNIT", " .+");
    private static final Map<String, Form> FORMS = Map.of(
            "base",
            new Form("DIMENSION SIZE", " \\S+( \\S+)?"),
            "offset",
            WITH_ORIGIN,
            "descending",
            WITH_ORIGIN,
            "power-level",
            LEVEL,
            "amplitude-level",
            LEVEL,
            "function",
            new Form("UNIT then F back G", " .+ then .+ back .+"));

    private final Catalogue catalogue;
    private final UnitRow row;
    private final Products products;

    Declarations(Catalogue catalogue, UnitRow row) {
        this.catalogue = catalogue;
        this.row = row;
        this.products = new Products(catalogue, row.line);
    }

    Code evaluate() {
        List<String> words = Line.split(row.definition, "\\s+");
        String shape = words.get(0);
        Form form = FORMS.get(shape);
        if (form != null) {
            row.line.require(
                    row.definition.matches(shape + form.pattern), "expected '" + shape + " " + form.text + "'");
        }
        if (shape.equals("base")) {
            String size = words.size() > 2 ? words.get(2) : "1";
            // No definitions file can write a space in a name, so a later dimension never meets one of a user's.
            String dimension = words.get(1).replace(':', ' ');
            String start = "Unit.define(" + Names.quoted(row.name) + ", Dimension.base(" + Names.quoted(dimension)
                    + "), " + Products.numberCode(size) + ")";
            return amount(
                    Unit.define(row.name, Dimension.base(dimension), Products.number(size)),
                    new Code(Unit.ONE, start + options(), List.of()));
        }
        boolean scale = form != null;
        if (row.type != null && scale == row.type.isAmount()) {
            throw row.line.error("a scale, and only a scale, stands under a point, level or reading");
        }
        List<String> clauses =
                Line.split(scale ? row.definition.substring(shape.length()) : row.definition, " (where|is|then|back) ");
        Code defined = products.evaluate(clauses.get(0));
        Code start = defined.then(defined.unit(), ".named(" + Names.quoted(row.name) + ")" + options(), List.of());
        UnitBuilder<?> builder = defined.unit().named(row.name).symbol(row.symbol);
        return scale ? scale(shape, clauses, builder, start) : amount(builder, start);
    }

    private Code amount(UnitBuilder<?> builder, Code start) {
        builder.symbol(row.symbol)
                .aliases(row.aliases.toArray(String[]::new))
                .otherNames(row.otherNames.toArray(String[]::new));
        return row.policy() == PrefixPolicy.NONE
                ? start.then(builder.build(), ".build()", List.of())
                : start.then(
                        builder.buildPrefixable(row.policy()),
                        ".buildPrefixable(PrefixPolicy." + row.policy() + ")",
                        List.of());
    }

    private Code scale(String shape, List<String> clauses, UnitBuilder<?> builder, Code start) {
        if (shape.equals("function")) {
            boolean positive = row.flags.containsKey("positive");
            String toBase = positive ? ifPositive(clauses.get(1), clauses.get(1)) : clauses.get(1);
            String fromBase = positive ? ifPositive("x", clauses.get(2)) : clauses.get(2);
            // The functions are Java, so only the generated code can run them.
            return start.then(
                    builder.buildFunction(x -> x, x -> x),
                    ".buildFunction(" + function(toBase) + ", " + function(fromBase) + ")",
                    List.of());
        }
        if (shape.endsWith("level")) {
            return shape.startsWith("power")
                    ? start.then(builder.buildPowerLevel(), ".buildPowerLevel()", List.of())
                    : start.then(builder.buildAmplitudeLevel(), ".buildAmplitudeLevel()", List.of());
        }
        Rational reading =
                Products.number(clauses.get(1)).times(start.unit().scale()).toRational();
        List<String> anchor = Line.split(clauses.get(2), " ");
        Unit<?> anchorUnit = catalogue.lookUp(anchor.get(1), row.line).unit();
        Rational anchorValue = Products.number(anchor.get(0))
                .times(anchorUnit.scale())
                .toRational()
                .plus(anchorUnit instanceof PointScale<?> from ? from.origin() : Rational.ZERO);
        Rational origin = shape.equals("offset") ? anchorValue.minus(reading) : anchorValue.plus(reading);
        String originCode = Products.fraction("Rational", origin);
        return shape.equals("offset")
                ? start.then(
                        builder.buildOffset(origin, row.policy()),
                        ".buildOffset(" + originCode + ", PrefixPolicy." + row.policy() + ")",
                        List.of())
                : start.then(builder.buildDescending(origin), ".buildDescending(" + originCode + ")", List.of());
    }

    /** Only a positive, finite amount has a finite logarithm. NaN is how a scale says that a value is outside it. */
    private static String ifPositive(String amount, String result) {
        return "Double.isFinite(log(" + amount + ")) ? " + result + " : Double.NaN";
    }

    private static String function(String formula) {
        return "⟦" + formula.replaceAll("\\b(pow|log10|log)\\(", "StrictMath.$1(") + "⟧";
    }

    private String options() {
        StringBuilder calls = new StringBuilder();
        option(calls, "plural", row.plural.equals(row.name + "s") ? List.of() : List.of(row.plural));
        option(calls, "symbol", row.line.column(1).isEmpty() ? List.of() : List.of(row.symbol));
        option(calls, "aliases", row.aliases);
        option(calls, "otherNames", row.otherNames);
        option(calls, "spelledOutWith", catalogue.prefixesToSpellOut(row));
        option(
                calls,
                "kind",
                row.type != null
                                && (row.type.flags().contains("kind")
                                        || row.type.role().equals("reading"))
                        ? List.of(row.type.words())
                        : List.of());
        option(calls, "source", List.of(row.source));
        if (row.flags.containsKey("brackets")) {
            calls.append(".bracketedBefore(").append(row.flags.get("brackets")).append(')');
        }
        return calls + (row.flags.containsKey("difference") ? ".difference()" : "");
    }

    private static void option(StringBuilder calls, String method, Collection<String> arguments) {
        if (!arguments.isEmpty()) {
            calls.append('.')
                    .append(method)
                    .append('(')
                    .append(Names.quoted(arguments))
                    .append(')');
        }
    }
}
