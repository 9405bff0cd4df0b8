package org.mensura.parser.internal.tree;

import org.jspecify.annotations.Nullable;
import org.mensura.core.internal.text.Separators;

/** Which notations a text may use. */
public record Dialect(Use use, boolean strict, @Nullable Separators locale) {
    public enum Use {
        CALCULATION,
        /** One amount, and no arithmetic. */
        LITERAL,
        /** One amount that has been cut from a field. What follows it there may be the same amount again. */
        FIELD,
        /** A line of a definitions file. That is stored text, so it is a plain calculation whose meaning never moves. */
        DEFINITION
    }

    /** Whether to read m2, N-m, a name in any case and their like. */
    public boolean hasShortForms() {
        return !strict;
    }

    /** Whether to read labels, number words, joining hyphens and the other habits of text from the field. */
    public boolean hasFieldNotations() {
        return !strict && use != Use.DEFINITION;
    }

    /** Whether what looks like a range, a date or a restatement is not simply worked out. */
    public boolean isGuarded() {
        return use != Use.DEFINITION;
    }

    public boolean isLiteral() {
        return use == Use.LITERAL || use == Use.FIELD;
    }
}
