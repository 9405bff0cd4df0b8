package org.mensura.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mensura.core.DiscoveryException;

/** Starts the {@code unit} command. */
public final class Main {
    private static final Set<String> CALLS =
            Set.of("convert", "eval", "batch", "csv", "list", "info", "systems", "completion");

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
            String query = plainQuery(args);
            int status = query != null
                    ? new Session(streams, !CALLS.contains(args[0])).answer(query)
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
    private static @Nullable String plainQuery(String[] args) {
        for (String word : args) {
            if (word.startsWith("-") && !isNumberOrArrow(word)) {
                return null;
            }
        }
        if (args.length > 0 && !CALLS.contains(args[0])) {
            return String.join(" ", args);
        }
        List<String> words = Arrays.asList(args).subList(Math.min(1, args.length), args.length);
        if (words.size() >= 2 && args[0].equals("convert")) {
            return conversion(words);
        }
        return !words.isEmpty() && args[0].equals("eval") ? String.join(" ", words) : null;
    }

    private static boolean isNumberOrArrow(String word) {
        return word.length() > 1 && (Character.isDigit(word.charAt(1)) || word.charAt(1) == '>');
    }

    /** Returns the query for the words after "convert". The last is the target, unless a word before it says where that starts. */
    static String conversion(List<String> words) {
        int last = words.size() - 1;
        List<String> between = words.subList(1, last);
        if (between.contains("to") || between.contains("->") || between.contains("→")) {
            return String.join(" ", words);
        }
        // The "in" of "5 ft in m" converts, and that of "5 in m" is the inch.
        boolean linked = last > 1
                && List.of("in", "as").contains(words.get(last - 1))
                && !words.get(last - 2).matches("[^\\p{L}°%'\"]*");
        return linked ? String.join(" ", words) : String.join(" ", words.subList(0, last)) + " -> " + words.get(last);
    }
}
