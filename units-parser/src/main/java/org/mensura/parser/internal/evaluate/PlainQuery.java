package org.mensura.parser.internal.evaluate;

import java.util.List;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.core.internal.number.WorkingNumber;
import org.mensura.parser.internal.arithmetic.Value;
import org.mensura.parser.internal.scan.Source;

/**
 * What any plain number comes to before one text, such as {@code km/h -> mph}: itself times a factor, plus an offset.
 *
 * @param unitLength how much of the text is the number's own unit
 */
public record PlainQuery(Unit<?> to, boolean converts, int unitLength, ExactNumber factor, ExactNumber offset) {
    /** Returns the answer for a number that ends at an index of a text. */
    public Answer answer(Rational number, Source source, int numberEnd) {
        WorkingNumber result = WorkingNumber.of(number).times(factor).plus(WorkingNumber.of(offset));
        Value value = new Value(result, null, to, Value.Form.LITERAL, 0, numberEnd + unitLength);
        return new Answer(value, null, converts, source, List.of(), null, null, null, null);
    }
}
