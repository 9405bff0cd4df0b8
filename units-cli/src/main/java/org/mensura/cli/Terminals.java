package org.mensura.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/** Finds out whether a person is watching. */
final class Terminals {
    private Terminals() {}

    // Only a quick way to rule a terminal out, which saves loading JLine. Some JDKs always have a console.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean mayBeTerminal() {
        return System.console() != null;
    }

    static boolean isInteractive() {
        return mayBeTerminal() && isTerminal(SystemStream.Input) && isTerminal(SystemStream.Output);
    }

    static boolean wantsColour() {
        return mayBeTerminal()
                && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty()
                && !"dumb".equals(System.getenv("TERM"))
                && isTerminal(SystemStream.Error);
    }

    /** Whether errors go to a terminal, and the output, which a line of progress would break up, does not. */
    static boolean wantsProgress() {
        return !"dumb".equals(System.getenv("TERM"))
                && isTerminal(SystemStream.Error)
                && !isTerminal(SystemStream.Output);
    }

    private static boolean isTerminal(SystemStream stream) {
        for (String provider : List.of("jni", "exec")) {
            Optional<Boolean> answer = ask(provider, stream);
            if (answer.isPresent()) {
                return answer.get();
            }
        }
        return false;
    }

    private static Optional<Boolean> ask(String provider, SystemStream stream) {
        try {
            return Optional.of(TerminalProvider.load(provider).isSystemStream(stream));
        } catch (IOException | LinkageError unavailable) {
            return Optional.empty();
        }
    }

    static String coloured(String report) {
        return report.replaceFirst("^error\\[[a-z-]+]", "\u001B[1;31m$0\u001B[0m")
                .replaceFirst("(?m)^ +\\^[ ^]*$", "\u001B[31m$0\u001B[0m")
                .replaceFirst("(?m)^  hint:", "\u001B[36m$0\u001B[0m");
    }
}
