package org.mensura.api;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * Words that people type into a form field or a cell, beside an amount. Only a field reader knows them, so they never
 * change what stored text means.
 *
 * <pre>{@code
 * FieldWord.of(FieldWord.Role.UNIT, GRAM, "gr", "grammi");    // 500 gr
 * FieldWord.of(FieldWord.Role.HEDGE, "ongeveer");             // ongeveer 5 kg
 * }</pre>
 */
public final class FieldWord {
    /** What the words do in a field. A later release may add roles. */
    public enum Role {
        /** They spell the unit: {@code gr}. With no spellings, the unit is read by its own, as a common unit is. */
        UNIT,
        /** They are no unit unless the asked type has that unit: {@code pm} is a time of day. */
        NO_UNIT,
        /** They are a number, which is the size of the unit: {@code twelve}, {@code half}. */
        NUMBER,
        /** They say that there is no value: {@code N/A}. */
        MISSING,
        /** They make the amount approximate: {@code about}. */
        HEDGE,
        /** They may stand between a number and its unit: {@code heaped}. */
        MODIFIER,
        /** They say what an amount is, before or after it: {@code net}. With a unit, they follow only its dimension. */
        LABEL,
        /** They name a thing that is counted, and so may stand beside a slash: {@code cells}, {@code tablet}. */
        COUNTED,
        /** They name something that holds an amount, so that a count of them multiplies it: {@code cans}. */
        PACKAGE,
        /** They say that an amount is that of one item: {@code each}. */
        EACH,
        /** They say that an amount is that of all the items: {@code total}. */
        TOTAL,
        /** They lead from a count or a fraction to its amount: {@code of}. */
        OF,
        /** They multiply: {@code x}. */
        TIMES,
        /** They divide: {@code per}. */
        PER,
        /** They add any two amounts: {@code plus}. */
        PLUS,
        /** They add a smaller part to a larger one: {@code and}. */
        AND,
        /** They offer another amount: {@code or}. */
        OR,
        /** They start a range: {@code between}. */
        FROM,
        /** They stand between the ends of a range: {@code to}. */
        TO,
        /** They make the amount an upper bound that includes it: {@code max}. */
        AT_MOST,
        /** They make the amount a lower bound that includes it: {@code min}. */
        AT_LEAST,
        /** They make the next amount an upper bound that excludes it: {@code under}. */
        LESS_THAN,
        /** They make the next amount a lower bound that excludes it: {@code over}. */
        GREATER_THAN,
        /** They start a condition, whose amounts are never the field's: {@code at}. */
        CONDITION,
        /** They change the amount in a way that is not read, so the field is refused: {@code twice}. */
        CHANGE
    }

    private final Role role;
    private final Unit<?> unit;
    private final List<String> spellings;

    private FieldWord(Role role, Unit<?> unit, List<String> spellings) {
        this.role = role;
        this.unit = unit;
        this.spellings = spellings;
    }

    /**
     * Returns words whose role needs no unit.
     *
     * @throws UnitException {@code syntax} if a spelling is empty, starts with a digit or has space around it
     */
    public static FieldWord of(Role role, String... spellings) {
        return of(role, Unit.ONE, spellings);
    }

    /**
     * Returns words with their unit. A spelling of several small letters matches in any case, and any other only as it is.
     *
     * @throws UnitException {@code syntax} if a spelling is empty, starts with a digit or has space around it
     */
    public static FieldWord of(Role role, Unit<?> unit, String... spellings) {
        return new FieldWord(
                requireNonNull(role, "role"), requireNonNull(unit, "unit"), Declaration.checkedSpellings(spellings));
    }

    /** Returns what the words do. */
    public Role role() {
        return role;
    }

    /** Returns the unit, which is {@link Unit#ONE} if none was given. */
    public Unit<?> unit() {
        return unit;
    }

    /** Returns the spellings. */
    public List<String> spellings() {
        return spellings;
    }
}
