package org.mensura.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.UncheckedIOException;
import org.mensura.core.DiscoveryException;

/** Starts the {@code unit} command. */
public final class Main {
    private Main() {}

    /** Runs the command and exits with its status. */
    public static void main(String[] args) {
        System.exit(run(
                args,
                new Streams(
                        System.in,
                        new FileOutputStream(FileDescriptor.out),
                        new FileOutputStream(FileDescriptor.err))));
    }

    static int run(String[] args, Streams streams) {
        try {
            int status = isPlainQuery(args)
                    ? new Session(streams).answer(args.length == 2 ? args[1] : args[1] + " -> " + args[2])
                    : UnitCommand.execute(args, streams);
            streams.flush();
            return status;
        } catch (UncheckedIOException closed) {
            return Streams.FAILED;
        } catch (DiscoveryException failure) {
            streams.complain("error: " + failure.getMessage());
            return Streams.FAILED;
        }
    }

    // Loading picocli takes longer than all the rest, so a query with no options does without it.
    private static boolean isPlainQuery(String[] args) {
        boolean plain = (args.length == 3 && args[0].equals("convert")) || (args.length == 2 && args[0].equals("eval"));
        for (int i = 1; plain && i < args.length; i++) {
            plain = !args[i].startsWith("-") || (args[i].length() > 1 && Character.isDigit(args[i].charAt(1)));
        }
        return plain;
    }
}
