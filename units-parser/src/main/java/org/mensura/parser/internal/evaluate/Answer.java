package org.mensura.parser.internal.evaluate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.MixedUnit;
import org.mensura.core.internal.convert.ExactConversion;
import org.mensura.core.internal.law.Simplification;
import org.mensura.core.internal.number.WorkingNumber;
import org.mensura.parser.internal.arithmetic.Arithmetic;
import org.mensura.parser.internal.arithmetic.Budget;
import org.mensura.parser.internal.arithmetic.Value;
import org.mensura.parser.internal.scan.Source;
import org.mensura.parser.internal.vocabulary.Vocabulary;

/**
 * What a query comes to.
 *
 * @param converted whether the query had a target
 * @param beyondExact the value, if it is one that only a double has: NaN, an infinity or −0
 * @param marginBeyondExact the uncertainty, if it is NaN or infinite
 * @param components the numbers of a vector, in the value's unit
 * @param writtenTarget the target as it was typed, if it is per a number of a unit and has no symbol of its own: mg/5mL
 */
public record Answer(
        Value value,
        @Nullable MixedUnit<?> mixed,
        boolean converted,
        Source source,
        List<String> notes,
        @Nullable Double beyondExact,
        @Nullable Double marginBeyondExact,
        @Nullable List<Double> components,
        @Nullable String writtenTarget) {

    public UnitException placed(UnitException refusal) {
        return source.placed(refusal, value.start(), value.end());
    }

    /** Returns this in the unit that reads best, unless a target has chosen one. */
    public Answer simplified(Vocabulary vocabulary) {
        if (converted || beyondExact != null || marginBeyondExact != null || components != null) {
            return this;
        }
        try {
            Unit<?> unit = Simplification.unitFor(value.number().value().toDouble(), value.unit(), null);
            Value simple = new Arithmetic(vocabulary, new Budget(Budget.FOR_EXPRESSION)).convert(value, unit);
            return new Answer(simple, mixed, false, source, notes, null, null, null, null);
        } catch (UnitException refusal) {
            throw placed(refusal);
        }
    }

    /** Whether two readings of one text come to the same. */
    boolean agreesWith(Answer other) {
        return value.unit().dimension().equals(other.value.unit().dimension())
                && (!converted || value.number().equals(other.value.number()))
                && inReferenceUnit().equals(other.inReferenceUnit());
    }

    private WorkingNumber inReferenceUnit() {
        return ExactConversion.convert(value.number(), value.unit(), Unit.ONE);
    }
}
