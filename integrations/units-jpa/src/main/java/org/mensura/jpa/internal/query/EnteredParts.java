package org.mensura.jpa.internal.query;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.query.sqm.tree.domain.SqmPath;
import org.hibernate.spi.NavigablePath;
import org.hibernate.sql.ast.Clause;
import org.hibernate.sql.ast.tree.expression.Expression;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.jpa.Entered;

/**
 * Checks what one query does with the single columns of each {@code Entered}. The unit of its {@code value} differs by
 * row, so a query that relies on that number must also look at {@code unit}, which it may do in a later clause.
 */
final class EnteredParts {
    private static final long COLUMNS = 3;

    private final IdentityHashMap<Expression, NavigablePath> units = new IdentityHashMap<>();
    private final Set<NavigablePath> named = new HashSet<>();
    private final Set<NavigablePath> tested = new HashSet<>();
    private final Map<NavigablePath, String> toBeNamed = new LinkedHashMap<>();
    private final Map<NavigablePath, String> toBeTested = new LinkedHashMap<>();

    /** Returns the {@code Entered} of which a path is the given part, or null. */
    static @Nullable NavigablePath ownerOf(SqmPath<?> path, String part) {
        SqmPath<?> owner = path.getLhs();
        return isEntered(owner) && path.getReferencedPathSource().getPathName().equals(part)
                ? owner.getNavigablePath()
                : null;
    }

    private static boolean isEntered(@Nullable SqmPath<?> path) {
        return path != null && path.getJavaType() == Entered.class;
    }

    /** Refuses an update or an insert that writes some of the three columns. */
    static void requireWhole(Stream<? extends SqmPath<?>> targets) {
        targets.<SqmPath<?>>map(SqmPath::getLhs)
                .filter(EnteredParts::isEntered)
                .collect(groupingBy(SqmPath::getNavigablePath, counting()))
                .forEach((owner, columns) -> {
                    if (columns < COLUMNS) {
                        throw new UnitException(
                                        ErrorKind.KIND,
                                        "the query sets only a part of " + owner.getLocalName()
                                                + ", whose columns would then disagree")
                                .withHint("set it to an Entered");
                    }
                });
    }

    void noteUnit(Expression column, NavigablePath owner, @Nullable Clause clause) {
        units.put(column, owner);
        if (clause != Clause.ORDER) {
            named.add(owner);
        }
        if (clause == Clause.WHERE) {
            tested.add(owner);
        }
    }

    void noteCompared(Expression operand) {
        NavigablePath owner = units.get(operand);
        if (owner != null) {
            named.add(owner);
            tested.add(owner);
        }
    }

    void noteAggregate(String function, Counted operand) {
        operand.origins().entered().forEach(owner -> toBeNamed.putIfAbsent(owner, "takes the " + function + " of"));
    }

    void noteMeeting(Counted one, Counted other) {
        for (NavigablePath owner : one.origins().entered()) {
            if (!other.forms().isEmpty()) {
                toBeTested.putIfAbsent(owner, "mixes " + other.forms().get(0) + " with");
            }
            other.origins().entered().stream()
                    .filter(second -> !second.equals(owner))
                    .forEach(second -> toBeNamed.putIfAbsent(owner, "mixes " + second.getLocalName() + ".value with"));
        }
    }

    /** Called once the whole query has been seen. */
    void requireUnits() {
        require(toBeTested, tested, "filter on");
        require(toBeNamed, named, "group by or filter on");
    }

    private static void require(Map<NavigablePath, String> uses, Set<NavigablePath> safe, String remedy) {
        uses.forEach((owner, use) -> {
            String name = owner.getLocalName();
            if (!safe.contains(owner)) {
                throw new UnitException(
                                ErrorKind.AMBIGUOUS,
                                "the query " + use + " " + name + ".value, whose unit differs from row to row")
                        .withHint("use " + name + ".reference, or " + remedy + " " + name
                                + ".unit. If the rows are known to share a unit, write cast(… as Double)");
            }
        });
    }
}
