package org.mensura.parser.internal.arithmetic;

import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.check.Compatibility;
import org.mensura.core.internal.law.OperandRole;
import org.mensura.core.internal.number.WorkingNumber;

/**
 * What a part of an expression comes to.
 *
 * @param spread the standard uncertainty, in the same unit
 * @param start where the part starts in the text
 */
public record Value(WorkingNumber number, @Nullable Spread spread, Unit<?> unit, Form form, int start, int end) {
    public enum Form {
        /** Units with no number: km/h. */
        UNIT,
        /** A number and its units, as written: 20 °C. */
        LITERAL,
        /** A result that comes from one point less another. It is never read as a point, even in psi. */
        DIFFERENCE,
        RESULT;

        static Form of(OperandRole role) {
            return role == OperandRole.DIFFERENCE ? DIFFERENCE : RESULT;
        }
    }

    public static Value of(Unit<?> unit, int start, int end) {
        return new Value(WorkingNumber.ONE, null, unit, Form.UNIT, start, end);
    }

    public static Value of(WorkingNumber number, int start, int end) {
        return new Value(number, null, Unit.ONE, Form.LITERAL, start, end);
    }

    public boolean isUnit() {
        return form == Form.UNIT;
    }

    public boolean isLiteral() {
        return form == Form.LITERAL;
    }

    public boolean isNumber() {
        return unit.equals(Unit.ONE);
    }

    public boolean isPoint() {
        return unit instanceof PointScale;
    }

    public OperandRole role() {
        return form == Form.DIFFERENCE && !isPoint() ? OperandRole.DIFFERENCE : OperandRole.of(unit);
    }

    /** Returns this as something worked out, which no later unit or sign can be part of. */
    public Value asResult() {
        return form == Form.DIFFERENCE ? this : new Value(number, spread, unit, Form.RESULT, start, end);
    }

    public Value at(int from, int to) {
        return new Value(number, spread, unit, form, from, to);
    }

    public Value withUnit(Unit<?> other) {
        return new Value(number, spread, other, form, start, end);
    }

    public Value withSpread(@Nullable Spread other) {
        return new Value(number, other, unit, form, start, end);
    }

    /** Returns the spread of something that changes with this at a slope. */
    @Nullable
    Spread spreadTimes(WorkingNumber slope) {
        return spread == null ? null : spread.times(slope);
    }

    public Dimension toDimension() {
        if (!number.equals(WorkingNumber.ONE)
                || spread != null
                || !unit.multiplier().equals(ExactNumber.ONE)) {
            throw new UnitException(ErrorKind.SYNTAX, "a dimension has no number in it");
        }
        return unit.dimension();
    }

    /** Returns this as a unit: 100 km as [100 km]. */
    public Unit<?> toUnit() {
        if (isUnit()) {
            return unit;
        }
        if (spread != null) {
            throw new UnitException(ErrorKind.ARITHMETIC, "an uncertain value cannot be a unit");
        }
        Compatibility.requireAmount(unit, "make a unit of");
        return unit.times(number.value());
    }
}
