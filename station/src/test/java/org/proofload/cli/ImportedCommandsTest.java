package org.proofload.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.testing.Cli;

/** Imports with a table of commands, and with channels that were read by hand. */
class ImportedCommandsTest {
    private static final String FLOOR = """
            format: 1
            name: Floor
            channels:
              Q:  {kind: load, unit: psf, entry: manual}
              G1: {kind: displacement, unit: in, entry: manual}
            load: {channels: [Q], unit: psf, hold: 10 min, tolerance: 2 %}
            code: {standard: aci-318, testLoad: 160, deflection: G1, span: 24 ft, depth: 9 in}
            """;
    private static final String BY_HAND = """
            time,Q,G1
            2026-05-06 08:00,0,1.000
            2026-05-06 08:45,40,1.061
            2026-05-06 09:00,40,1.063
            2026-05-06 09:45,80,1.128
            2026-05-06 10:00,80,1.131
            2026-05-06 10:45,120,1.203
            2026-05-06 11:00,120,1.207
            2026-05-06 11:45,160,1.290
            2026-05-06 12:00,160,1.296
            2026-05-07 12:00,160,1.334
            2026-05-07 13:30,0,1.072
            2026-05-08 13:45,0,1.041
            """;
    private static final String HEAD = "time,command,by,reason,channel,steps,from,to\n";

    @TempDir
    Path folder;

    private Path recording() {
        return folder.resolve("test.proofload");
    }

    private Cli run(String plan, String readings, String commands) throws IOException {
        return Cli.run(
                "import",
                Files.writeString(folder.resolve("plan.yaml"), plan),
                Files.writeString(folder.resolve("log.csv"), readings),
                "--commands",
                Files.writeString(folder.resolve("commands.csv"), HEAD + commands),
                "--record",
                recording(),
                "--json");
    }

    @Test
    void aFloorReadByHandIsProvenAndFinished() throws IOException {
        Cli run = run(FLOOR, BY_HAND, "2026-05-06 09:05,Note,Ann,no cracks\n2026-05-08 14:00,finish,Ann\n");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().get("verdict").asText()).as(run.out()).isEqualTo("PROVEN");
        assertThat(run.json().get("phase").asText()).isEqualTo("FINISHED");
        assertThat(Cli.run("verify", recording()).status()).isZero();
        assertThat(Cli.run("check", folder.resolve("plan.yaml")).out())
                .contains("Typed in by hand: Q, G1. No logger is needed.");
    }

    @Test
    void typedLoadsBesideALoggerTakeCommandsAtTheirTimes() throws IOException {
        String plan = """
                format: 1
                name: Slab
                channels:
                  Q:  {kind: load, unit: kN, entry: manual}
                  G1: {kind: displacement, unit: mm}
                  G2: {kind: displacement, unit: mm}
                load: {channels: [Q], unit: kN, steps: [100, 200], hold: 20 s, tolerance: 2 %}
                """;
        StringBuilder log = new StringBuilder("time,Q,G1,G2\n");
        for (int second = 0; second < 60; second++) {
            double sag = Math.max(0, Math.min(1, (second - 10) / 5.0)) + second % 3 * 1e-3;
            log.append(second + "," + (second == 0 ? "0" : second == 15 ? "100" : "") + "," + sag + "," + sag + "\n");
        }
        Cli run = run(
                plan,
                log.toString(),
                "20,void,Ann,a boot,G1,,5,8\n30,drop,Ann,knocked,G2\n50,amend steps,Ann,smaller,,150 200\n");
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode state = run.json();
        assertThat(state.at("/steps/0/load").asDouble()).as(run.out()).isEqualTo(100);
        assertThat(state.at("/channels/2/status").asText()).isEqualTo("dropped");
        assertThat(state.at("/action/load").asDouble()).isEqualTo(150);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "60,drop,Ann,broken,G9|There is no channel",
                "60,resume,Ann|not suspended",
                "60,dorp,Ann|no command that an import takes",
                "60,amend-steps,Ann,why,,\"600,1000\"|cannot be read in one way",
                "60,void,Ann,why,G1|void has no 'from'",
                "09:00:00,note,Ann,text|time of day",
                "2025-05-06 09:00,note,Ann,text|outside the readings"
            })
    void aBadCommandNamesItsLineAndLeavesNoRecording(String row, String cause) throws IOException {
        Cli run = run(FLOOR, BY_HAND, row + "\n");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("commands.csv, line 2", cause);
        assertThat(recording()).doesNotExist();
    }

    @Test
    void onlyARecordingThatExistsCanBeAmended() {
        Cli run = Cli.run("run", Cli.CONFIG.resolve("de-beek.yaml"), "--record", recording(), "--amend", "gain");
        assertThat(run.err()).contains("no recording to amend");
        assertThat(recording()).doesNotExist();
    }
}
