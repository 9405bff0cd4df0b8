package org.mensura.tests.usage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mensura.tests.Fixtures;

/** The outcome of a real process. */
record Command(int status, String out, String err) {
    static final Path LIB = Fixtures.ROOT.resolve("tests/target/lib");
    static final Path EXAMPLES = Fixtures.ROOT.resolve("tests/target/it");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String VERSION = System.getProperty("project.version");
    static final Path UNIT_JAR = Fixtures.ROOT.resolve("units-cli/target/units-cli-" + VERSION + ".jar");

    static Command run(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile("mensura", ".out");
        Path err = Files.createTempFile("mensura", ".err");
        builder.environment().putIfAbsent("LC_ALL", "C.UTF-8");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), "hung: " + builder.command());
            return new Command(
                    process.exitValue(),
                    new String(Files.readAllBytes(out), UTF_8),
                    new String(Files.readAllBytes(err), UTF_8));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    static Command run(Object... words) throws IOException, InterruptedException {
        return run(new ProcessBuilder(Stream.of(words).map(Object::toString).toList()));
    }

    /** Returns the lines printed by a process that has to succeed. */
    static List<String> lines(Object... words) throws IOException, InterruptedException {
        Command command = run(words);
        assertEquals(0, command.status, command.err);
        return command.out.lines().toList();
    }

    static Path jar(String module) {
        return LIB.resolve("units-" + module + ".jar");
    }

    static String path(Stream<?> entries) {
        return entries.map(Object::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
