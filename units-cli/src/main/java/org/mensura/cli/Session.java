package org.mensura.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.mensura.core.Quantity;
import org.mensura.parser.Evaluation;
import org.mensura.parser.FieldValue;
import org.mensura.parser.UnitParser;
import org.mensura.parser.internal.LineReader;

/** Answers queries under one set of options. */
final class Session {
    final Streams streams;
    final UnitParser parser;
    final Display display;
    final @Nullable UcumQuery ucum;
    final @Nullable FieldQuery fields;

    Session(Streams streams, boolean simplify) {
        this(streams, UnitParser.load(), new Display(simplify), false, false);
    }

    Session(Streams streams, UnitParser parser, Display display, boolean ucum, boolean field) {
        this.streams = streams;
        this.parser = parser;
        this.display = display;
        this.ucum = ucum ? new UcumQuery(parser) : null;
        this.fields = field ? new FieldQuery(parser) : null;
    }

    /** Answers a query. Its notes name the number of its line, unless that is 0. */
    String line(String query, long number) {
        if (fields != null) {
            FieldValue<Quantity> value = fields.read(query);
            List<String> notes = FieldQuery.notes(value);
            String line = value.range().isPresent()
                    ? display.line(value.range().get(), notes)
                    : display.line(display.shown(value.evaluation().get()), notes);
            return noted(line, notes, number);
        }
        return ucum != null ? ucum.answer(query, display) : line(display.shown(parser.evaluate(query)), number);
    }

    /** Returns the line for an answer. Its notes go to standard error, unless they are in the JSON. */
    String line(Evaluation answer, long number) {
        return noted(display.line(answer, answer.notes()), answer.notes(), number);
    }

    private String noted(String line, List<String> notes, long number) {
        for (int i = 0; i < notes.size() && !display.json(); i++) {
            streams.complain("note: " + (number > 0 ? "line " + number + ": " : "") + notes.get(i));
        }
        return line;
    }

    int answer(String query) {
        try {
            streams.print(line(query, 0));
            return 0;
        } catch (UnitException refusal) {
            return refuse(refusal);
        }
    }

    int refuse(UnitException refusal) {
        if (display.json()) {
            streams.print(display.line(refusal));
        } else {
            streams.complain(refusal);
        }
        return Streams.FAILED;
    }

    /** Writes one line for each line read, and flushes whenever the next would have to wait. */
    int batch(InputStream in) throws IOException {
        int status = 0;
        LineReader lines = new LineReader(in);
        long number = 1;
        for (String query = lines.next(); query != null; query = lines.next(), number++) {
            try {
                streams.print(isBlankOrComment(query) ? "" : line(query, number));
            } catch (UnitException refusal) {
                streams.print(display.line(refusal));
                status = Streams.FAILED;
            }
            if (!lines.hasBufferedLine()) {
                streams.flush();
            }
        }
        return status;
    }

    static boolean isBlankOrComment(String line) {
        int first = 0;
        while (first < line.length()
                && (Character.isWhitespace(line.charAt(first)) || Character.isSpaceChar(line.charAt(first)))) {
            first++;
        }
        return first == line.length() || line.charAt(first) == '#';
    }
}
