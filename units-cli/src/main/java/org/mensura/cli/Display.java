package org.mensura.cli;

import java.util.List;
import java.util.Optional;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityFormat;
import org.mensura.core.Range;
import org.mensura.core.internal.number.Decimals;
import org.mensura.parser.Evaluation;

/** How answers are written. */
record Display(QuantityFormat format, QuantityFormat plainFormat, boolean exact, boolean json, boolean simplify) {
    Display(boolean simplify) {
        this(QuantityFormat.symbols(), QuantityFormat.symbols(), false, false, simplify);
    }

    /** Returns an answer in the unit that it is to be shown in. */
    Evaluation shown(Evaluation answer) {
        return simplify ? answer.simplified() : answer;
    }

    String line(Evaluation answer, List<String> notes) {
        String text;
        if (exact && answer.uncertainValue().isEmpty()) {
            ExactNumber value = requireExact(answer.exactValue()
                    .filter(number -> number.isRational() || answer.mixedUnit().isEmpty()));
            text = value.isRational()
                    ? answer.format(format)
                    : Decimals.withUnit(value.toString(), answer.unit().symbol());
        } else {
            text = answer.format(format);
        }
        if (!json) {
            return text;
        }
        return Json.answer(
                answer.components().orElseGet(() -> List.of(answer.toQuantity())).stream()
                        .map(part -> number(part.value()))
                        .toList(),
                answer.components().isPresent(),
                answer.uncertainValue()
                        .map(value -> number(value.uncertainty()))
                        .orElse(null),
                answer.unit().symbol(),
                text,
                notes);
    }

    String line(Range<Quantity> range, List<String> notes) {
        String text = range.format(format::format);
        Quantity end = range.lower().or(range::upper).get();
        return json
                ? Json.range(
                        range.lower().map(lower -> number(lower.in(end.unit()))).orElse(null),
                        range.upper().map(upper -> number(upper.in(end.unit()))).orElse(null),
                        end.unit().symbol(),
                        text,
                        notes)
                : text;
    }

    /** Writes a result whose unit is a UCUM code. */
    String line(Optional<ExactNumber> exactValue, double nearest, String code) {
        String text = Decimals.withUnit(
                exact ? requireExact(exactValue).toString() : format.format(Quantity.of(nearest, Unit.ONE)), code);
        return json ? Json.answer(List.of(number(nearest)), false, null, code, text, List.of()) : text;
    }

    String line(UnitException refusal) {
        return json ? Json.error(refusal) : "error[" + refusal.kind().id() + "]: " + refusal.getMessage();
    }

    private String number(double value) {
        return plainFormat.format(Quantity.of(value, Unit.ONE));
    }

    private static ExactNumber requireExact(Optional<ExactNumber> value) {
        return value.orElseThrow(
                () -> new UnitException(ErrorKind.ARITHMETIC, "the result has no exact form: it has been rounded")
                        .withHint("leave out --exact"));
    }
}
