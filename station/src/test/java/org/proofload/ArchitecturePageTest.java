package org.proofload;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proofload.testing.StationClasses;

/** The tables of docs/architecture.md send a reader to the code, so they must follow when it is renamed or moved. */
class ArchitecturePageTest {
    private static final JavaClasses STATION = StationClasses.ALL;
    private static final Pattern IN_BACKTICKS = Pattern.compile("`([^`]+)`");
    /** A class, perhaps with the end of its package's name before it and a member after it. */
    private static final Pattern CLASS_NAME = Pattern.compile("([a-z]+\\.)*[A-Z][a-z]\\w*(\\.\\w+)*");

    @Test
    void everyClassAndMemberInTheTablesExists() throws IOException {
        List<String> inCode =
                STATION.stream().flatMap(ArchitecturePageTest::namesOf).toList();
        List<String> onPage =
                namesInTables().filter(CLASS_NAME.asMatchPredicate()).toList();

        assertThat(onPage).isNotEmpty();
        assertThat(onPage)
                .filteredOn(name -> inCode.stream().noneMatch(full -> full.endsWith("." + name)))
                .as("names in docs/architecture.md that the code does not have")
                .isEmpty();
    }

    @Test
    void everyPackageIsInTheTables() throws IOException {
        List<String> packages = STATION.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> !name.equals("org.proofload"))
                .map(name -> name.substring("org.proofload.".length()))
                .distinct()
                .toList();

        assertThat(namesInTables()).containsAll(packages);
    }

    private static Stream<String> namesOf(JavaClass type) {
        String name = type.getName().replace('$', '.');
        return Stream.concat(Stream.of(name), type.getMembers().stream().map(member -> name + "." + member.getName()));
    }

    private static Stream<String> namesInTables() throws IOException {
        return Files.readAllLines(Path.of("..", "docs", "architecture.md")).stream()
                .filter(line -> line.startsWith("|"))
                .flatMap(line -> IN_BACKTICKS.matcher(line).results())
                .map(match -> match.group(1));
    }
}
