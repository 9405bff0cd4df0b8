package org.mensura.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.mensura.api.Prefix;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.core.internal.lookup.SpellingIndex;
import org.mensura.parser.Evaluation;
import org.mensura.parser.UnitParser;

/** The interactive prompt, with variables and the last result. */
final class Prompt {
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*+([^\\s=]++)\\s*+=(.*)");
    private static final String LAST_RESULT = "ans";
    private static final String HELP = """
        5 ft 11 in -> cm     convert
        trip = 300 mi        name a result; ans is the last one
        info UNIT, list TEXT, systems
        Tab completes a unit. Type quit or press Ctrl-D to leave.""";
    private final Session session;
    private final Set<String> variables = new TreeSet<>();
    private UnitParser parser;
    private int status;

    Prompt(Session session) {
        this.session = session;
        this.parser = session.parser;
    }

    int run() throws IOException {
        if (Terminals.isInteractive()) {
            try (Terminal terminal =
                    TerminalBuilder.builder().system(true).encoding(UTF_8).build()) {
                session.streams.print("Type a query such as 5 ft 11 in -> cm, or help.");
                converse(reader(terminal));
            }
            return 0;
        }
        var lines = new org.mensura.parser.internal.LineReader(session.streams.in);
        for (String line = lines.next(); line != null && accept(line); line = lines.next()) {
            session.streams.flush();
        }
        return status;
    }

    private LineReader reader(Terminal terminal) {
        DefaultParser words = new DefaultParser() {
            @Override
            public boolean isDelimiterChar(CharSequence buffer, int position) {
                char c = buffer.charAt(position);
                return Character.isWhitespace(c) || Character.isDigit(c) || "+-*/()[]^>=·×".indexOf(c) >= 0;
            }
        };
        words.setQuoteChars(new char[0]);
        words.setEscapeChars(new char[0]);
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(words)
                .completer((reader, line, candidates) ->
                        completions(line.word()).forEach(word -> candidates.add(new Candidate(word))))
                .variable(LineReader.HISTORY_FILE, Path.of(home, ".mensura_history"))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
    }

    private void converse(LineReader reader) {
        while (true) {
            session.streams.flush();
            try {
                if (!accept(reader.readLine("> "))) {
                    return;
                }
            } catch (UserInterruptException cancelled) {
                session.streams.print("Type quit or press Ctrl-D to leave.");
            } catch (EndOfFileException ended) {
                return;
            }
        }
    }

    /** Returns the variables and unit spellings that start with a word, with any prefix that it already has. */
    SortedSet<String> completions(String word) {
        SortedSet<String> found = new TreeSet<>(variables);
        List<Prefix> typed = parser.registry().prefixes().stream()
                .filter(prefix -> word.startsWith(prefix.name()))
                .toList();
        for (Unit<?> unit : parser.registry().units()) {
            SpellingIndex.spellingsOf(unit).forEach(spelling -> found.add(spelling.replace(' ', '_')));
            typed.stream()
                    .filter(unit.prefixPolicy()::permits)
                    .forEach(prefix -> found.add(unit.withPrefix(prefix).name().replace(' ', '_')));
        }
        found.removeIf(candidate -> !candidate.startsWith(word));
        return found;
    }

    /** Returns false when the user leaves. */
    private boolean accept(String line) {
        String[] words = line.strip().split("\\s+", 2);
        String rest = words.length > 1 ? words[1] : "";
        try {
            switch (ASSIGNMENT.matcher(line).matches() ? "" : words[0]) {
                case "quit", "exit" -> {
                    return false;
                }
                case "help" -> session.streams.print(HELP);
                case "info" -> status |= new Browser(session).info(rest);
                case "list" -> status |= new Browser(session).list(rest, null, null);
                case "systems" -> status |= new Browser(session).systems();
                default -> answer(line);
            }
        } catch (UnitException refusal) {
            status |= session.refuse(refusal);
        } catch (IllegalArgumentException misuse) {
            session.streams.complain("error: " + misuse.getMessage());
            status |= Streams.FAILED;
        }
        return true;
    }

    private void answer(String line) {
        if (Session.isBlankOrComment(line)) {
            return;
        }
        if (session.ucum != null || session.fields != null) {
            session.streams.print(session.line(line, 0));
            return;
        }
        Matcher assignment = ASSIGNMENT.matcher(line);
        Evaluation answer = session.display.shown(
                parser.evaluate(assignment.matches() ? assignment.group(2).strip() : line));
        String shown = session.line(answer, 0);
        if (assignment.matches()) {
            remember(assignment.group(1), answer);
        }
        session.streams.print(shown);
        if (answer.components().isEmpty() && Double.isFinite(answer.toQuantity().value())) {
            remember(LAST_RESULT, answer);
        }
    }

    private void remember(String name, Evaluation answer) {
        parser = parser.withVariable(name, answer);
        variables.add(name);
    }
}
