package org.mensura.parser;

import org.jspecify.annotations.Nullable;
import org.mensura.core.Quantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Typed;
import org.mensura.parser.internal.arithmetic.Arithmetic;
import org.mensura.parser.internal.arithmetic.Budget;
import org.mensura.parser.internal.arithmetic.Value;
import org.mensura.parser.internal.evaluate.Question;
import org.mensura.parser.internal.range.Amounts;

/**
 * Reads the parts of a range with a parser of data.
 *
 * @param spec the type of the ends, or null for any
 */
record RangeAmounts(UnitParser data, @Nullable QuantitySpec<? extends Typed<?>> spec) implements Amounts {
    @Override
    public Quantity certain(String text) {
        return spec == null ? data.parse(text) : data.parse(text, spec).toQuantity();
    }

    @Override
    public Value uncertain(String text) {
        return data.read(text, spec, Question.Holder.DOUBLE).answer.value();
    }

    @Override
    public Value ofAnyType(String text) {
        return data.read(text, null, Question.Holder.DOUBLE).answer.value();
    }

    @Override
    public Value withUncertainty(Value value, Value margin) {
        return new Arithmetic(data.settings.vocabulary(), new Budget(Budget.FOR_EXPRESSION))
                .withUncertainty(value, margin);
    }
}
