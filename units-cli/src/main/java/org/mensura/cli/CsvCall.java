package org.mensura.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mensura.cli.csv.Request;
import org.mensura.cli.csv.TableCopy;

/** Runs {@code unit csv}, and shows its progress to a person who is watching. */
final class CsvCall implements TableCopy.Progress {
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(500);

    private final Streams streams;
    private final long size;

    private long shownAt = System.nanoTime() + PAUSE;
    private @Nullable Boolean watched;

    private CsvCall(Streams streams, long size) {
        this.streams = streams;
        this.size = size;
    }

    /** Takes a file, or null for standard input. */
    static int run(
            Options options, Streams streams, @Nullable Path file, List<String> to, List<String> from, boolean notes)
            throws IOException {
        if (options.literal || options.ucum || options.json || options.exact || options.simplify) {
            throw new IllegalArgumentException(
                    "--literal, --ucum, --json, --exact and --simplify do not apply to a table");
        }
        Session session = options.open(streams);
        Request request = new Request(
                to.stream().map(argument -> Request.Pair.of("--to", argument)).toList(),
                from.stream()
                        .map(argument -> Request.Pair.of("--from", argument))
                        .toList(),
                notes,
                session.parser,
                options.locale != null,
                options.digits == null ? null : session.display.plainFormat());
        long size = file != null && Files.isRegularFile(Options.readable(file)) ? Files.size(file) : 0;
        CsvCall call = new CsvCall(streams, size);
        TableCopy.Result result;
        try (InputStream in = file == null ? streams.in : Files.newInputStream(file)) {
            result = new TableCopy(in, request, call).writeTo(streams.out);
        } catch (UncheckedIOException unwritten) {
            streams.complainOfOutput(unwritten);
            return Streams.FAILED;
        } finally {
            call.show("");
        }
        result.report().forEach(streams::complain);
        return result.hasRefusals() ? Streams.FAILED : 0;
    }

    @Override
    public void at(long rows, long bytes) {
        if (System.nanoTime() - shownAt >= PAUSE) {
            // Asking for the terminal takes a moment, which a short run does not pay.
            watched = watched == null ? Terminals.wantsProgress() : watched;
            shownAt = System.nanoTime();
            show(String.format(Locale.ROOT, "%,d rows", rows) + (size > 0 ? ", " + 100 * bytes / size + "%" : ""));
        }
    }

    private void show(String state) {
        if (Boolean.TRUE.equals(watched)) {
            streams.overwrite(state);
        }
    }
}
