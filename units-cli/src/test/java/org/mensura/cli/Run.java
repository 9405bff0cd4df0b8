package org.mensura.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** One run of the command, in this JVM. */
record Run(int status, String out, String err) {
    static Run of(String... args) {
        return withInput(new byte[0], args);
    }

    static Run withInput(byte[] input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        return new Run(
                Main.run(args, new Streams(new ByteArrayInputStream(input), out, err)),
                out.toString(UTF_8),
                err.toString(UTF_8));
    }
}
