package org.mensura.parser.internal.range;

import org.mensura.core.Quantity;
import org.mensura.parser.internal.arithmetic.Value;

/** What a parser of data does for the parts of a range. */
public interface Amounts {
    /** Reads an amount of the wanted type, which has no uncertainty. */
    Quantity certain(String text);

    /** Reads an amount of the wanted type, which may have one. */
    Value uncertain(String text);

    /** Reads an amount of any type. */
    Value ofAnyType(String text);

    /** Attaches an uncertainty, as the sign ± does. */
    Value withUncertainty(Value value, Value margin);
}
