package org.mensura.parser;

import org.mensura.core.Quantity;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.reference.TypeIndex;
import org.mensura.parser.internal.evaluate.Question;

/** What a parser has refused for each type, since a column of bad data repeats itself. */
final class RefusedTexts {
    // Each text with the name of the type that it is not.
    private final BoundedCache<String> afterAnyNumber = new BoundedCache<>(256);
    private final BoundedCache<String> whole = new BoundedCache<>(256);

    /** The words start after a plain number and a space, or at 0 if the text has another shape. */
    boolean has(String text, int startOfWords, Class<?> type) {
        return type.getName()
                .equals(startOfWords > 0 ? afterAnyNumber.get(text, startOfWords, text.length()) : whole.get(text));
    }

    void add(String text, int startOfWords, Class<?> type, Question question) {
        // Only a built-in class is known by its name alone.
        if (type != Quantity.class && TypeIndex.nameOf(type) == null) {
            return;
        }
        if (startOfWords == 0) {
            whole.put(text, type.getName());
        } else if (question.refusedItsWords()) {
            afterAnyNumber.put(text.substring(startOfWords), type.getName());
        }
    }
}
