package org.mensura.parser.internal.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns text in another language into texts that the grammar reads. */
public interface Translator {
    /**
     * What a text may mean.
     *
     * @param own the text with plain digits and its words as they are
     * @param local what it says in that language, in our symbols: none, one or several
     * @param contestedWord a word of the text that the language gives another size than we do, or null
     */
    record Translation(
            String own, List<String> local, @Nullable String contestedWord) {}

    Translation translate(String text);

    /** Returns a text with the language's digits, separators and spaces as the ASCII ones. */
    String plain(String text);
}
