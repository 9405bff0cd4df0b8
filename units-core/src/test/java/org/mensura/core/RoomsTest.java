package org.mensura.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoomsTest {
    @Test
    void eachRoomUsesOnlyThoseBeforeIt() {
        JavaClasses core = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.mensura.core");
        List<String> rooms = new ArrayList<>();
        for (String room :
                List.of("platform", "cache", "number", "reference", "check", "convert", "law", "lookup", "text")) {
            rooms.add("org.mensura.core.internal." + room);
            classes()
                    .that()
                    .resideInAPackage("org.mensura.core.internal." + room)
                    .should()
                    .onlyDependOnClassesThat()
                    .resideInAnyPackage(Stream.concat(
                                    rooms.stream(), Stream.of("", "java..", "org.mensura.api..", "org.jspecify.."))
                            .toArray(String[]::new))
                    .check(core);
        }
        // The index of the generated types stands on top of them, and the core finds it as a service.
        rooms.add("org.mensura.core.internal.types");
        classes()
                .that()
                .resideInAPackage("..internal..")
                .should()
                .resideInAnyPackage(rooms.toArray(String[]::new))
                .check(core);
    }
}
