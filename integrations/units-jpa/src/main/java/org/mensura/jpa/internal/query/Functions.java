package org.mensura.jpa.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.sql.ast.tree.SqlAstNode;
import org.hibernate.sql.ast.tree.expression.CastTarget;
import org.hibernate.sql.ast.tree.expression.Expression;
import org.hibernate.sql.ast.tree.expression.FunctionExpression;
import org.hibernate.sql.ast.tree.expression.Literal;
import org.hibernate.sql.ast.tree.expression.OrderedSetAggregateFunctionExpression;
import org.hibernate.sql.ast.tree.expression.SqlTuple;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.jpa.internal.column.Capacity;

/** The units of the functions in a query. */
final class Functions {
    // Each gives one of its arguments.
    private static final Set<String> CHOOSING =
            Set.of("coalesce", "ifnull", "nvl", "nullif", "any_value", "first_value", "last_value");
    private static final Set<String> CHOOSING_BY_SIZE = Set.of("min", "max", "least", "greatest", "abs", "mod");

    // The second argument of each is a count of rows or of digits.
    private static final Set<String> SHIFTING = Set.of("lag", "lead", "nth_value");
    private static final Set<String> ROUNDING = Set.of("round", "floor", "ceiling", "trunc", "truncate");

    private static final Set<String> AVERAGING = Set.of(
            "avg", "median", "stddev", "stddev_pop", "stddev_samp", "percentile_cont", "percentile_disc", "mode");

    private final Meanings meanings;
    private final Alignment alignment;

    Functions(Meanings meanings, Alignment alignment) {
        this.meanings = meanings;
        this.alignment = alignment;
    }

    Counted check(String name, FunctionExpression call) {
        List<Slot> arguments = argumentsOf(call);
        JdbcMapping declared = Meanings.declaredType(call);
        if (CHOOSING.contains(name)) {
            return alignment.merge(arguments, declared);
        }
        if (SHIFTING.contains(name)) {
            if (arguments.size() > 1) {
                arguments.remove(1);
            }
            return alignment.merge(arguments, declared);
        }
        if (CHOOSING_BY_SIZE.contains(name)) {
            return amount(alignment.merge(arguments, declared));
        }
        if (arguments.isEmpty() && !AVERAGING.contains(name)) {
            return Counted.of(declared);
        }
        if (name.equals("sum")) {
            Counted added = amount(meanings.of(arguments.get(0).get()));
            return added.giving(Capacity.ofDecimals(added.capacity().decimals()));
        }
        if (AVERAGING.contains(name)) {
            return amount(meanings.of(averaged(call, arguments))).giving(Capacity.ANY);
        }
        return ROUNDING.contains(name) ? rounded(arguments) : unknown(name, arguments, declared);
    }

    @SuppressWarnings("unchecked") // Hibernate keeps the arguments in a list of its own, which takes any node.
    private static List<Slot> argumentsOf(FunctionExpression call) {
        List<SqlAstNode> nodes = (List<SqlAstNode>) call.getArguments();
        List<Slot> arguments = new ArrayList<>();
        for (int index = 0; index < nodes.size(); index++) {
            SqlAstNode node = nodes.get(index);
            if (node instanceof Expression && !(node instanceof CastTarget) && !(node instanceof SqlTuple)) {
                arguments.add(Slot.at(nodes, index));
            }
        }
        return arguments;
    }

    private static Counted amount(Counted operand) {
        Alignment.requireAmount(operand);
        return operand;
    }

    private static Expression averaged(FunctionExpression call, List<Slot> arguments) {
        return call instanceof OrderedSetAggregateFunctionExpression ordered
                        && !ordered.getWithinGroup().isEmpty()
                ? ordered.getWithinGroup().get(0).getSortExpression()
                : arguments.get(0).get();
    }

    private Counted rounded(List<Slot> arguments) {
        Counted operand = amount(meanings.of(arguments.get(0).get()));
        Capacity digits = Capacity.WHOLE;
        if (arguments.size() > 1) {
            digits = arguments.get(1).get() instanceof Literal literal
                            && literal.getLiteralValue() instanceof Number count
                    ? Capacity.ofDecimals(count.intValue())
                    : Capacity.ANY;
        }
        return new Counted(
                operand.column(), operand.scaled(), digits, operand.hasColumn() ? List.of() : operand.parameters());
    }

    /** Nothing is known of what it does, so nothing is converted. Its result is plain unless Hibernate has typed it. */
    private Counted unknown(String name, List<Slot> arguments, @Nullable JdbcMapping declared) {
        Counted result = Counted.of(declared);
        boolean test = declared != null && declared.getMappedJavaType().getJavaTypeClass() == Boolean.class;
        if (declared != null
                && !test
                && !result.hasColumn()
                && declared.getJdbcType().isStringLike()) {
            return result;
        }
        List<Counted> columns = new ArrayList<>();
        arguments.stream()
                .map(slot -> meanings.of(slot.get()))
                .filter(Counted::hasColumn)
                .forEach(columns::add);
        if (!columns.isEmpty()) {
            alignment.align(
                    arguments.stream()
                            .filter(slot -> !meanings.of(slot.get()).hasColumn())
                            .toList(),
                    columns.get(0));
        }
        if (result.hasColumn()) {
            columns.add(result);
        }
        for (Counted one : columns) {
            for (Counted other : columns) {
                boolean related = test || result.hasColumn() || one.form().isKindLike(other.form());
                if (related && !one.form().countsLike(other.form())) {
                    throw Alignment.refusal(
                            ErrorKind.DIMENSION, one, other, "nothing is converted for the function " + name);
                }
            }
        }
        return result.hasColumn() ? result.giving(Capacity.ANY) : result;
    }
}
