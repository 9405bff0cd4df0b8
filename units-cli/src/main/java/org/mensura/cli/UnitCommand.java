package org.mensura.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.UnitException;
import org.mensura.core.DiscoveryException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The subcommands and their help. */
@Command(
        name = "unit",
        mixinStandardHelpOptions = true,
        versionProvider = UnitCommand.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Converts and calculates with units. Words that are no command are one query. With none it opens a prompt.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  unit 5 km to mi",
            "  unit convert \"60 mi/h * 30 min\" mi",
            "  unit eval \"180 cm -> ft + in\" --digits 3",
            "  unit convert \"1 gal\" L --prefer imperial",
            "  unit convert \"60 rpm\" Hz --with cycles",
            "  unit eval --ucum \"100 mg/dL -> g/L\"",
            "  unit csv parcels.csv --to weight=kg",
            "  unit list --dimension pressure",
            "",
            "Exit status: 0, 1 where a query failed, 2 for wrong usage."
        })
final class UnitCommand implements Callable<Integer> {
    @Mixin
    final Options options = new Options();

    @Parameters(paramLabel = "WORDS", description = "A query, whose result is simplified.")
    List<String> words = new ArrayList<>();

    private final Streams streams;

    private UnitCommand(Streams streams) {
        this.streams = streams;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream in = requireNonNull(UnitCommand.class.getResourceAsStream("version.txt"))) {
                return new String[] {"Mensura " + new String(in.readAllBytes(), UTF_8).strip()};
            }
        }
    }

    static int execute(String[] args, Streams streams) {
        CommandLine command = commandLine(streams);
        int status = command.execute(args);
        command.getOut().flush();
        command.getErr().flush();
        return status;
    }

    private static CommandLine commandLine(Streams streams) {
        CommandLine command = new CommandLine(new UnitCommand(streams));
        for (CommandLine subcommand : command.getSubcommands().values()) {
            subcommand
                    .getCommandSpec()
                    .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                            .usageHelp(true)
                            .description("Show this help message and exit.")
                            .build());
            subcommand.getCommandSpec().usageMessage().abbreviateSynopsis(true);
            // An expression may start with a minus sign.
            subcommand.setUnmatchedOptionsArePositionalParams(true);
        }
        command.getCommandSpec().parser().unmatchedOptionsArePositionalParams(true);
        return command.setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setOut(new PrintWriter(new OutputStreamWriter(streams.out, UTF_8)))
                .setErr(new PrintWriter(new OutputStreamWriter(streams.err, UTF_8)))
                .setParameterExceptionHandler((wrong, given) -> misused(wrong, streams))
                .setExecutionExceptionHandler((failure, failed, parsed) -> failed(failure, streams));
    }

    private static int misused(Exception wrong, Streams streams) {
        streams.complain("error: " + new UnitException(ErrorKind.SYNTAX, String.valueOf(wrong.getMessage())).reason()
                + "\nTry 'unit --help'.");
        return Streams.MISUSED;
    }

    private static int failed(Exception failure, Streams streams) throws Exception {
        if (failure instanceof UnitException refusal) {
            streams.complain(refusal);
        } else if (failure instanceof IllegalArgumentException) {
            return misused(failure, streams);
        } else if (failure instanceof IOException || failure instanceof DiscoveryException) {
            streams.complain("error: " + failure.getMessage());
        } else if (failure.getCause() instanceof OutOfMemoryError) {
            streams.complain("error[limit]: the input needs more memory; raise -Xmx in JAVA_OPTS");
        } else if (!(failure instanceof UncheckedIOException)) {
            throw failure;
        }
        return Streams.FAILED;
    }

    private static String operand(String text) {
        if (text.matches("--[A-Za-z].*")) {
            throw new IllegalArgumentException("Unknown option: '" + text + "'");
        }
        return text;
    }

    private static String joined(List<String> words) {
        return words.stream().map(UnitCommand::operand).collect(Collectors.joining(" "));
    }

    @Override
    public Integer call() throws IOException {
        options.simplify = true;
        Session session = options.open(streams);
        return words.isEmpty() ? new Prompt(session).run() : session.answer(joined(words));
    }

    @Command(description = "Convert an expression to a unit.")
    int convert(
            @Parameters(
                            paramLabel = "EXPR TARGET",
                            arity = "2..*",
                            hideParamSyntax = true,
                            description = "Such as 5 ft 11 in cm. The last argument is the target.")
                    List<String> words)
            throws IOException {
        return options.open(streams)
                .answer(Main.conversion(words.stream().map(UnitCommand::operand).toList()));
    }

    @Command(description = "Answer one query: EXPR, or EXPR -> TARGET.")
    int eval(
            @Parameters(paramLabel = "QUERY", arity = "1..*", description = "Several arguments are joined by spaces.")
                    List<String> words)
            throws IOException {
        return options.open(streams).answer(joined(words));
    }

    @Command(description = "Answer one query a line, from a file or standard input.")
    int batch(
            @Parameters(paramLabel = "FILE", arity = "0..1", description = "Standard input if absent or -.") @Nullable
                    Path file)
            throws IOException {
        Session session = options.open(streams);
        if (file == null || isStandardInput(file)) {
            return session.batch(streams.in);
        }
        try (InputStream in = Files.newInputStream(Options.readable(file))) {
            return session.batch(in);
        }
    }

    @Command(description = "Copy a CSV file, and after a column add one in another unit.")
    int csv(
            @Parameters(paramLabel = "FILE", arity = "0..1", description = "Standard input if absent or -.") @Nullable
                    Path file,
            @Option(
                            names = "--to",
                            required = true,
                            paramLabel = "COLUMN=UNIT",
                            description = "A column and its target. It may be repeated.")
                    List<String> to,
            @Option(
                            names = "--from",
                            paramLabel = "COLUMN=UNIT",
                            description =
                                    "The unit of a column's bare numbers, or the column that holds each row's unit.")
                    @Nullable
                    List<String> from,
            @Option(names = "--notes", description = "Add a column with each remark, range or problem.") boolean notes)
            throws IOException {
        return CsvCall.run(
                options, streams, isStandardInput(file) ? null : file, to, from == null ? List.of() : from, notes);
    }

    private static boolean isStandardInput(@Nullable Path file) {
        return file == null || operand(file.toString()).equals("-");
    }

    @Command(description = "List the named units.")
    int list(
            @Parameters(paramLabel = "TEXT", arity = "0..1", description = "Only units with this in a spelling.")
                    @Nullable
                    String text,
            @Option(names = "--system", paramLabel = "SYSTEM", description = "Only the units of a system.") @Nullable
                    String system,
            @Option(
                            names = "--dimension",
                            paramLabel = "DIMENSION",
                            description = "Only units of a dimension, such as speed or length/time.")
                    @Nullable
                    String dimension)
            throws IOException {
        return new Browser(options.open(streams)).list(operand(text == null ? "" : text), system, dimension);
    }

    @Command(description = "Show a unit's definition, source and compatible units.")
    int info(@Parameters(paramLabel = "UNIT", arity = "1..*") List<String> words) throws IOException {
        return new Browser(options.open(streams)).info(joined(words));
    }

    @Command(description = "List the measurement systems.")
    int systems() throws IOException {
        return new Browser(options.open(streams)).systems();
    }

    @Command(description = "Print a completion script for bash and zsh: source <(unit completion)")
    int completion() {
        streams.print(AutoComplete.bash("unit", commandLine(streams)));
        return 0;
    }
}
