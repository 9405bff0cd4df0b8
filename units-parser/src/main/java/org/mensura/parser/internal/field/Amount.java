package org.mensura.parser.internal.field;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.UnitException;
import org.mensura.parser.internal.arithmetic.Value;
import org.mensura.parser.internal.evaluate.Answer;

/**
 * One number with its unit, or one mixed amount, as the grammar has read it from some pieces.
 *
 * @param text what the grammar was given
 * @param bare whether it is a number with no unit
 * @param labels the pieces within it that are no part of it
 * @param misfit why it is not what the reader asks for, or null if it is
 * @param otherwise what it is with no type, if that has another dimension: 12 oz is a volume only when one is asked for
 * @param notLonger why the pieces after it are no part of it, if they could have been
 */
record Amount(
        int from,
        int to,
        String text,
        boolean bare,
        BitSet labels,
        Answer answer,
        @Nullable UnitException misfit,
        @Nullable Value otherwise,
        @Nullable UnitException notLonger) {
    Value value() {
        return answer.value();
    }

    Dimension dimension() {
        return value().unit().dimension();
    }
}
