package org.mensura.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IllformedLocaleException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ExactNumber;
import org.mensura.api.UnitException;
import org.mensura.api.UnitSystem;
import org.mensura.core.Equivalence;
import org.mensura.core.Measure;
import org.mensura.core.QuantityFormat;
import org.mensura.core.UnitRegistry;
import org.mensura.core.internal.platform.Limits;
import org.mensura.core.internal.text.Separators;
import org.mensura.parser.Evaluation;
import org.mensura.parser.UnitParser;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options, which may stand before or after the subcommand. */
final class Options {

    @Option(
            names = "--prefer",
            paramLabel = "SYSTEM",
            scope = ScopeType.INHERIT,
            description = "The system that wins a contested name such as gal. The last one given is the strongest.")
    List<String> preferences = new ArrayList<>();

    @Option(
            names = "--with",
            paramLabel = "EQUIVALENCE",
            // A comma between digits is part of a number.
            split = "(?<!\\d),|,(?!\\d)",
            splitSynopsisLabel = ",",
            scope = ScopeType.INHERIT,
            completionCandidates = EquivalenceNames.class,
            description = "Allow crossing dimensions: ${COMPLETION-CANDIDATES}, or a ratio such as \"180.16 g/mol\".")
    List<String> equivalences = new ArrayList<>();

    @Option(
            names = "--definitions",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "Load units, prefixes and dimensions from a file.")
    List<Path> definitions = new ArrayList<>();

    @Option(
            names = "--load",
            paramLabel = "JAR",
            scope = ScopeType.INHERIT,
            description = "Load the measurement systems in a jar. Its code is run.")
    List<Path> jars = new ArrayList<>();

    @Option(
            names = "--locale",
            paramLabel = "TAG",
            scope = ScopeType.INHERIT,
            description = "Read and write numbers as a locale does, such as de-DE.")
    @Nullable
    String locale;

    @Option(
            names = "--digits",
            paramLabel = "N",
            scope = ScopeType.INHERIT,
            description = "Round to N significant digits.")
    @Nullable
    Integer digits;

    @Option(names = "--exact", scope = ScopeType.INHERIT, description = "Print the exact fraction.")
    boolean exact;

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print one JSON object a line.")
    boolean json;

    @Option(names = "--literal", scope = ScopeType.INHERIT, description = "Read data: one amount, and no arithmetic.")
    boolean literal;

    @Option(
            names = "--field",
            scope = ScopeType.INHERIT,
            description =
                    "Read TEXT -> TARGET, where the text is what a person typed into a field. A remark is a note.")
    boolean field;

    @Option(
            names = "--simplify",
            scope = ScopeType.INHERIT,
            description = "Show a result with no target in the unit that reads best.")
    boolean simplify;

    @Option(names = "--ucum", scope = ScopeType.INHERIT, description = "Read UCUM codes: VALUE CODE -> CODE.")
    boolean ucum;

    static final class EquivalenceNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Equivalence.builtIn().stream().map(Equivalence::name).iterator();
        }
    }

    /** A wrong option is an {@link IllegalArgumentException}. */
    Session open(Streams streams) throws IOException {
        if (digits != null && (digits < 1 || digits > Limits.SHOWN_DIGITS || exact)) {
            throw new IllegalArgumentException(
                    exact
                            ? "--exact and --digits exclude each other"
                            : "--digits must be from 1 to " + Limits.SHOWN_DIGITS);
        }
        if (ucum && !(preferences.isEmpty() && equivalences.isEmpty() && definitions.isEmpty())) {
            throw new IllegalArgumentException("--prefer, --with and --definitions do not apply to UCUM codes");
        }
        if (field && (literal || ucum)) {
            throw new IllegalArgumentException("--field excludes --literal and --ucum");
        }
        QuantityFormat plain =
                digits != null ? QuantityFormat.symbols().withSignificantDigits(digits) : QuantityFormat.symbols();
        QuantityFormat format = exact ? plain.withFractions() : plain;
        UnitParser parser = UnitParser.of(registry());
        for (String system : preferences) {
            parser = parser.prefer(system);
        }
        for (Path file : definitions) {
            parser = parser.withDefinitions(readable(file));
        }
        if (locale != null) {
            Locale chosen = locale(locale);
            parser = parser.withLocale(chosen);
            format = format.withLocale(chosen);
        }
        UnitParser ratios = parser;
        for (String name : equivalences) {
            parser = parser.withEquivalence(equivalence(name.strip(), ratios));
        }
        return new Session(
                streams,
                literal ? parser.literal() : parser,
                new Display(format, plain, exact, json, simplify),
                ucum,
                field);
    }

    private UnitRegistry registry() throws IOException {
        if (jars.isEmpty()) {
            return UnitRegistry.load();
        }
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            if (!declaresSystem(readable(jar))) {
                throw new IllegalArgumentException(
                        jar + " is not a jar that declares a UnitSystem in META-INF/services");
            }
            urls.add(jar.toUri().toURL());
        }
        return UnitRegistry.load(new URLClassLoader(urls.toArray(URL[]::new), Options.class.getClassLoader()));
    }

    private static boolean declaresSystem(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.getEntry("META-INF/services/" + UnitSystem.class.getName()) != null;
        } catch (ZipException notJar) {
            return false;
        }
    }

    static Path readable(Path file) {
        if (Files.isDirectory(file) || !Files.isReadable(file)) {
            throw new IllegalArgumentException("cannot read " + file + ": "
                    + (Files.isDirectory(file)
                            ? "it is a directory"
                            : Files.exists(file) ? "permission denied" : "there is no such file"));
        }
        return file;
    }

    private static Equivalence equivalence(String name, UnitParser parser) {
        return Equivalence.builtIn().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseGet(() -> substance(name, parser));
    }

    private static Equivalence substance(String ratio, UnitParser parser) {
        if (ratio.chars().noneMatch(Character::isDigit)) {
            throw new IllegalArgumentException("there is no equivalence '" + ratio + "'; those present are "
                    + Equivalence.builtIn() + ", or give a ratio such as \"180.16 g/mol\"");
        }
        try {
            Evaluation answer = parser.evaluate(ratio);
            return answer.uncertainValue()
                    .map(uncertain -> Equivalence.of(Measure.of(uncertain, answer.unit())))
                    .or(() -> answer.exactValue()
                            .filter(ExactNumber::isRational)
                            .map(exact -> Equivalence.of(Measure.of(exact.toRational(), answer.unit()))))
                    .orElseGet(() -> Equivalence.of(answer.toQuantity()));
        } catch (UnitException refusal) {
            throw new IllegalArgumentException("--with \"" + ratio + "\": " + refusal.reason(), refusal);
        }
    }

    private static Locale locale(String tag) {
        try {
            Locale locale =
                    new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
            Separators.of(locale);
            return locale;
        } catch (IllformedLocaleException | UnitException unknown) {
            throw new IllegalArgumentException("'" + tag + "' is not a known locale; write one like de-DE", unknown);
        }
    }
}
