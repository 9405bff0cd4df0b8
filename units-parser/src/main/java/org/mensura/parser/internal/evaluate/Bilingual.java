package org.mensura.parser.internal.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Dimension;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.core.internal.check.Denomination;
import org.mensura.parser.internal.language.Translator;
import org.mensura.parser.internal.scan.Source;

/**
 * Chooses between our reading of a text and those of another language. A type or a target rules some out, and one must be left.
 *
 * @param typed whether a type is asked for
 * @param ours reads a text in its own words
 * @param translated reads a translation, which is in our stored symbols
 */
public record Bilingual(
        Translator translator, boolean typed, Function<String, Answer> ours, Function<String, Answer> translated) {
    public Answer answer(String text) {
        Source source = Source.of(text, true);
        Translator.Translation translation = translator.translate(text);
        if (translation.local().isEmpty()) {
            Answer own = ours.apply(translation.own());
            if (translation.contestedWord() != null) {
                throw source.error(
                                ErrorKind.AMBIGUOUS,
                                "'" + translation.contestedWord() + "' has another meaning in this language",
                                0,
                                text.length())
                        .withHint("write the unit's name");
            }
            return own;
        }
        List<Answer> fits = new ArrayList<>();
        List<UnitException> refusals = new ArrayList<>();
        translation.local().forEach(local -> add(translated, local, fits, refusals));
        List<Answer> own = new ArrayList<>();
        add(ours, translation.own(), own, refusals);
        if (fits.isEmpty()) {
            // Only our reading is of the type that was asked for.
            return own.stream().findFirst().orElseThrow(() -> refusals.get(0));
        }
        return chosen(fits, own.isEmpty() ? null : own.get(0), source);
    }

    private Answer chosen(List<Answer> local, @Nullable Answer own, Source source) {
        List<Answer> rivals = new ArrayList<>(local);
        if (own != null && local.stream().anyMatch(own::agreesWith)) {
            // With nothing to go by, a symbol that both sides declare is as declared: 5m is no time.
            rivals.removeIf(other -> !typed && !dimensionOf(other).equals(dimensionOf(own)));
            rivals.sort(Comparator.comparing(
                    other -> !other.value().unit().equals(own.value().unit())));
        } else if (own != null && own.notes().isEmpty() && !(isMoney(own) && isMoney(local.get(0)))) {
            // The region settles whose dollar it is, and a guess at the case yields to a word of the language.
            rivals.add(own);
        }
        if (rivals.stream().allMatch(rivals.get(0)::agreesWith)) {
            return rivals.get(0);
        }
        throw source.ambiguous(
                0,
                source.text().length(),
                rivals.stream()
                        .map(rival -> "in " + rival.value().unit())
                        .distinct()
                        .collect(Collectors.joining(" or ")),
                "write the unit's name");
    }

    private static Dimension dimensionOf(Answer answer) {
        return answer.value().unit().dimension();
    }

    private static boolean isMoney(Answer answer) {
        return Denomination.involvesMoney(dimensionOf(answer));
    }

    private static void add(
            Function<String, Answer> reader, String text, List<Answer> fits, List<UnitException> refusals) {
        try {
            fits.add(reader.apply(text));
        } catch (UnitException unfit) {
            refusals.add(unfit);
        }
    }
}
