package org.mensura.cli;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.mensura.api.UnitException;
import org.mensura.parser.UnitParser;
import org.mensura.parser.internal.LineReader;

/** Answers queries under one set of options. */
final class Session {
    final Streams streams;
    final UnitParser parser;
    final Display display;
    final @Nullable UcumQuery ucum;

    Session(Streams streams) {
        this(streams, UnitParser.load(), new Display(), false);
    }

    Session(Streams streams, UnitParser parser, Display display, boolean ucum) {
        this.streams = streams;
        this.parser = parser;
        this.display = display;
        this.ucum = ucum ? new UcumQuery(parser) : null;
    }

    String line(String query) {
        return ucum != null ? ucum.answer(query, display) : display.line(parser.evaluate(query));
    }

    int answer(String query) {
        try {
            streams.print(line(query));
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
        for (String query = lines.next(); query != null; query = lines.next()) {
            try {
                streams.print(isBlankOrComment(query) ? "" : line(query));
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
