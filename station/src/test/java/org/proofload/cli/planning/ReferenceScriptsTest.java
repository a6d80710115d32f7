package org.proofload.cli.planning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.testing.Programs;

/** Each script recomputes reference values without the station, and fails if its table holds others. */
class ReferenceScriptsTest {
    @ParameterizedTest
    @CsvSource({"codes-and-priors.py, 58", "resistance-factors.py, 31", "traffic-proof.py, 6"})
    void itGivesTheValuesInItsTable(String name, int values) throws Exception {
        Process script = new ProcessBuilder(
                        Programs.require("python3").toString(),
                        References.FOLDER.resolve(name).toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(script.getInputStream().readAllBytes(), UTF_8);
        assertThat(script.waitFor()).as(printed).isZero();
        assertThat(printed.lines()).hasSize(values);
    }
}
