package org.proofload.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.testing.Cli;

class AssessTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"de-beek", "shear-slab"})
    void givesThePublishedCases(String plan) throws IOException {
        JsonNode steps = Cli.run(
                        "assess", Cli.CONFIG.resolve(plan + ".yaml"), Cli.CONFIG.resolve(plan + "-steps.csv"), "--json")
                .json()
                .get("steps");
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/reference/steps.csv"));
        List<String> names = List.of(lines.get(0).split(",", -1));
        List<String> rows = lines.stream().filter(line -> line.startsWith(plan)).toList();
        assertThat(steps).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            String[] row = rows.get(i).split(",", -1);
            assertThat(steps.get(i).get("verdict").asText()).isEqualTo(row[names.indexOf("verdict")]);
            for (String name : names) {
                JsonNode found = steps.get(i).at("/sections/0/" + name);
                String expected = row[names.indexOf(name)];
                if (expected.isEmpty()) {
                    assertThat(found.isNull()).as(name).isTrue();
                } else if (name.startsWith("beta")) {
                    assertThat(found.asDouble()).as(name).isCloseTo(Double.parseDouble(expected), within(0.01));
                } else if (!found.isMissingNode()) {
                    assertThat(found.asDouble())
                            .as(name)
                            .isCloseTo(Double.parseDouble(expected), withinPercentage(0.5));
                }
            }
        }
    }

    @Test
    void printedLoadsAreRoundedToTheSafeSide() throws IOException {
        // The reference table has 1006.2 to the target and 1479.5 at the risk limit.
        assertThat(assess("load,SG1/1000,340").out()).containsPattern(" 1007 +1479 +CONTINUE");
    }

    private Cli assess(String table, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("steps.csv"), table.replace("/", "\n"));
        return options.length == 0
                ? Cli.run("assess", Cli.CONFIG.resolve("de-beek.yaml"), file)
                : Cli.run("assess", Cli.CONFIG.resolve("de-beek.yaml"), file, options[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load,SG1/600,165/1000,165          | CONTINUE HOLD
            load,SG1/600,165/1000,190/1400,570 | CONTINUE HOLD HOLD
            load,SG1/600,-165                  | HOLD
            load,SG1/600,165/1000,             | CONTINUE HOLD
            load,SG1/600,165/1000,900/600,100  | CONTINUE STOP STOP
            load,SG1/600,165/1000,340/600,200  | CONTINUE CONTINUE CONTINUE
            load,SG1/0,0/600,165               | CONTINUE
            F1,F2,SG1/300,300,165/700,700,570  | CONTINUE PROVEN
            Load [MN];sg1/0,6;165/1,4;570      | CONTINUE PROVEN
            """)
    void rowsFollowTheRulesOfALiveTest(String table, String verdicts) throws IOException {
        assertThat(assess(table, "--json").json().get("steps").findValuesAsText("verdict"))
                .containsExactly(verdicts.split(" ", -1));
    }

    @Test
    void betaIsRoundedDown() throws IOException {
        assertThat(assess("load,SG1/600,165/1000,340").out()).contains("3.98").doesNotContain("3.99");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load,LVDT1/600,5      | no column 'SG1'
            load,SG1              | no steps
            load,SG1/600,165/,340 | line 3: the load is missing
            load,SG1/600000,165   | line 2: a load of 600000 kN is far from
            load,SG1/600,abc      | line 2
            """)
    void aBadTableIsExplained(String table, String message) throws IOException {
        Cli run = assess(table);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("steps.csv", message);
    }

    @Test
    void moreThanAThousandRowsAreRefused() throws IOException {
        assertThat(assess("load,SG1" + "/600,".repeat(1001)).err()).contains("more than 1000 steps");
    }
}
