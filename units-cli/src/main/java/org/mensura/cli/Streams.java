package org.mensura.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.mensura.api.UnitException;

/** The command's input and output. Output is UTF-8 in every locale. */
final class Streams {
    static final int FAILED = 1;
    static final int MISUSED = 2;
    final InputStream in;
    final OutputStream out;
    final OutputStream err;

    Streams(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.err = err;
    }

    void print(String line) {
        write(out, line);
    }

    void complain(String text) {
        flush();
        write(err, text);
    }

    /** Writes a refusal with its place underlined. */
    void complain(UnitException refusal) {
        String report = refusal.report();
        complain(Terminals.wantsColour() ? Terminals.coloured(report) : report);
    }

    /** Says why the output could not be written, unless its reader has only stopped early, as {@code head} does. */
    void complainOfOutput(UncheckedIOException failure) {
        String cause = String.valueOf(failure.getMessage());
        if (!cause.contains("Broken pipe")) {
            write(err, "error: cannot write the output: " + cause.replace("java.io.IOException: ", ""));
        }
    }

    /** Replaces the last line of a terminal's standard error. */
    void overwrite(String line) {
        try {
            err.write(("\r\u001B[K" + line).getBytes(StandardCharsets.UTF_8));
        } catch (IOException closed) {
            throw new UncheckedIOException(closed);
        }
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException closed) {
            throw new UncheckedIOException(closed);
        }
    }

    private static void write(OutputStream stream, String line) {
        try {
            stream.write(line.getBytes(StandardCharsets.UTF_8));
            stream.write('\n');
        } catch (IOException closed) {
            throw new UncheckedIOException(closed);
        }
    }
}
