package org.mensura.generator;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
    @TempDir
    Path root;

    private Path table;

    @BeforeEach
    void copyTheTables() throws IOException {
        Path real = Path.of(System.getProperty("root.dir"));
        for (String module : List.of("core", "si", "imperial", "uscustomary", "nonstandard")) {
            try (Stream<Path> files = Files.walk(real.resolve("units-" + module + "/src/main/tables"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path copy = root.resolve(real.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
        table = root.resolve("units-core/src/main/tables/quantities.txt");
    }

    private void generateWith(String line) throws IOException {
        Files.writeString(table, line + "\n", StandardOpenOption.APPEND);
        Generator.main(
                new String[] {root.toString(), "units-core", root.resolve("out").toString()});
    }

    private String source(String type) throws IOException {
        return Files.readString(root.resolve("out/org/mensura/core/quantity/" + type + ".java"));
    }

    @Test
    void oneLineAddsAQuantityAndEveryRearrangement() throws IOException {
        generateWith("quantity Snap = Jerk / Time | m / s^4");
        assertThat(
                source("Jerk"),
                allOf(containsString("public Snap dividedBy(Time"), containsString("public Time dividedBy(Snap")));
        assertThat(source("Snap"), containsString("public Jerk times(Time"));
        assertThat(source("Time"), containsString("public Jerk times(Snap"));
    }

    @Test
    void oneLineAddsALaw() throws IOException {
        generateWith("law ForceRate = Mass * Jerk");
        assertThat(source("Mass"), containsString("public ForceRate times(Jerk"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"law Speed = Mass * Time", "quantity Snap = Jerk / Time | m / s^3", "law Speed = Length / Tiem"})
    void aWrongLineFailsTheBuildAndIsNamed(String line) throws IOException {
        int number = Files.readAllLines(table).size() + 1;
        assertThat(
                assertThrows(RuntimeException.class, () -> generateWith(line)).getMessage(),
                containsString("quantities.txt:" + number));
    }
}
