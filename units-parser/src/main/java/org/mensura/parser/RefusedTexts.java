package org.mensura.parser;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.mensura.core.Quantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.internal.cache.BoundedCache;
import org.mensura.core.internal.reference.TypeIndex;
import org.mensura.parser.internal.evaluate.Question;

/** What a parser has refused for each type, since a column of bad data repeats itself. */
final class RefusedTexts {
    // Each text with the name of the type that it is not.
    private final BoundedCache<String> afterAnyNumber = new BoundedCache<>(256);
    private final BoundedCache<String> whole = new BoundedCache<>(256);

    /** Returns what a parser reads, or nothing. A refusal is remembered. */
    <T> Optional<T> tryParse(UnitParser parser, String text, Class<T> type, @Nullable QuantitySpec<T> spec) {
        int words = parser.plain.startOfWords(requireNonNull(text, "text"));
        if (has(text, words, type)) {
            return Optional.empty();
        }
        Question question = null;
        try {
            Object quantity = parser.plainly(text, spec);
            if (quantity == null) {
                question = parser.translator == null
                        ? new Question(text, parser.settings, spec, Question.Holder.DOUBLE)
                        : null;
                Quantity read = Evaluation.certain(
                                question == null
                                        ? parser.read(text, spec, Question.Holder.DOUBLE)
                                        : parser.evaluation(question.answer()))
                        .toQuantity();
                quantity = spec == null ? read : read.as(spec);
            }
            return Optional.of(type.cast(quantity));
        } catch (UnitException refusal) {
            if (question != null) {
                add(text, words, type, question);
            }
            return Optional.empty();
        }
    }

    /** The words start after a plain number and a space, or at 0 if the text has another shape. */
    private boolean has(String text, int startOfWords, Class<?> type) {
        return type.getName()
                .equals(startOfWords > 0 ? afterAnyNumber.get(text, startOfWords, text.length()) : whole.get(text));
    }

    private void add(String text, int startOfWords, Class<?> type, Question question) {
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
