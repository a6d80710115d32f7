package org.proofload.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.ingest.dic.CrackedBeam;
import org.proofload.testing.Cli;

class ImportCommandTest {
    private static final Path DE_BEEK = Cli.CONFIG.resolve("de-beek.yaml");

    @TempDir
    Path folder;

    private Path recording;
    private final Random random = new Random(3);

    @BeforeEach
    void nameRecording() {
        recording = folder.resolve("test.db");
    }

    private double noisy(double value, double sd) {
        return value + sd * random.nextGaussian();
    }

    /** Ten seconds unloaded, then each level reached in ten seconds and held for the rest of its period. */
    private static double staircase(int second, int period, double... levels) {
        int step = Math.min(Math.floorDiv(second - 10, period), levels.length - 1);
        double below = step > 0 ? levels[step - 1] : 0;
        return step < 0 ? 0 : below + (levels[step] - below) * Math.min(1, (second - 10 - step * period) / 10.0);
    }

    /** The published loads and strains of De Beek's first steps, on sensors that do not read 0 unloaded. */
    private Path deBeek(int steps) throws IOException {
        StringBuilder text = new StringBuilder("time,F1,F2,SG1,LVDT1,CW1\n");
        for (int second = 0; second < 10 + 140 * steps; second++) {
            double load = staircase(second, 140, 600, 1000, 1400);
            double strain = staircase(second, 140, 165, 340, 570);
            text.append(DoubleStream.of(
                            second,
                            noisy(3 + load / 2, 0.1),
                            noisy(load / 2, 0.1),
                            noisy(strain - 80, 0.05),
                            noisy(load / 100, 0.002),
                            noisy(0, 0.001))
                    .mapToObj(Double::toString)
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return Files.writeString(folder.resolve("log.csv"), text);
    }

    private static double[] each(JsonNode state, String pointer) {
        return state.get("steps")
                .valueStream()
                .mapToDouble(step -> step.at(pointer).asDouble())
                .toArray();
    }

    @Test
    void aTableWithTheChannelsNamesGivesThePublishedStepsAndARecordingThatVerifies() throws IOException {
        Cli run = Cli.run("import", DE_BEEK, deBeek(3), "--record", recording, "--json");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().get("verdict").asText()).isEqualTo("PROVEN");
        assertThat(run.json().get("samples").asInt()).isEqualTo(5 * 430);
        assertThat(each(run.json(), "/load")).containsExactly(new double[] {600, 1000, 1400}, within(0.5));
        assertThat(each(run.json(), "/sections/0/indicator"))
                .containsExactly(new double[] {419, 594, 824}, within(0.5));
        assertThat(each(run.json(), "/sections/0/betaAfter")[1]).isCloseTo(3.988, within(0.01));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("log.csv", "test.db");
        assertThat(Cli.run("verify", recording).status()).isZero();
    }

    @Test
    void filesThatEndInMidTestKeepTheirVerdictAndGiveItEveryTime() throws IOException {
        Path log = deBeek(1);
        Cli run = Cli.run("import", DE_BEEK, log, "--record", recording, "--json");
        assertThat(run.json().get("verdict").asText()).isEqualTo("CONTINUE");
        assertThat(Cli.run("import", DE_BEEK, log, "--record", folder.resolve("new/again.db"), "--json")
                        .out())
                .isEqualTo(run.out());
    }

    @Test
    void aBadFileLeavesNothingBehind() throws IOException {
        Path log = deBeek(1);
        Files.writeString(log, Files.readString(log) + "150,1,2,oops,4,5\n");
        Cli run = Cli.run("import", DE_BEEK, log, "--record", recording);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("log.csv, line 152: 'oops' in column 'SG1' is not a number");
        assertThat(folder.toFile().list()).containsExactly("log.csv");
    }

    @Test
    void anExistingRecordingIsNeverOverwritten() throws IOException {
        Files.writeString(recording, "a day's work");
        Cli run = Cli.run("import", DE_BEEK, deBeek(1), "--record", recording);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("already exists");
        assertThat(recording).hasContent("a day's work");
    }

    /** One invented cycle in the columns of the openLAB plan: 0.06 mm a kN under the load, and 0.5 mm that stays. */
    private Path cycle(String start, double level, IntToDoubleFunction blocked, int cellsFailAt) throws IOException {
        StringBuilder text = new StringBuilder("HBM_CATMAN_DATAFILE_40\n\nCHANNELS: 5\nSEPARATOR: 9\n\n"
                + "Zeit  1\tKraft_N CH=1\tKraft_A CH=2\tLWA_3 CH=3\tLWA_4 CH=4\ns\tkN\tkN\tmm\tmm\n"
                + ("T0 =06.05.2025 " + start + "\t").repeat(5) + "\n" + "dt =100 ms\t".repeat(5) + "\n\n");
        for (int second = 0; second < 130; second++) {
            double load = staircase(second, 90, level, 0);
            double deflection = 0.06 * load + (second > 100 ? 0.05 * Math.min(10, second - 100) : 0);
            List<String> cells = new ArrayList<>();
            for (double value : new double[] {
                second,
                second < cellsFailAt ? noisy(load / 2, 0.02) : -1e6,
                second < cellsFailAt ? noisy(load / 2, 0.02) : -1e6,
                noisy(deflection / 2, 0.005),
                noisy(deflection, 0.005) + blocked.applyAsDouble(second)
            }) {
                cells.add(String.format(Locale.GERMANY, "%.3f", value));
            }
            text.append(String.join("\t", cells)).append("\t\n");
        }
        return Files.writeString(folder.resolve(level + ".txt"), text, Charset.forName("windows-1252"));
    }

    @Test
    void aBlockedBeamAndALoadCellDropoutAreSensorFaultsAndTaredFilesCarryOn() throws IOException {
        Path plan = Cli.CONFIG.resolve("openlab.yaml");
        Cli run = Cli.run(
                "import",
                plan,
                cycle("11:00:00", 75, second -> second > 124 ? 160 : 0, 92),
                cycle("10:00:00", 39, second -> second > 85 && second < 95 ? 220 : 0, 999),
                "--record",
                recording,
                "--json");
        JsonNode state = run.json();
        assertThat(each(state, "/load")).containsExactly(new double[] {39, 75}, within(0.1));
        assertThat(state.get("verdict").asText()).isEqualTo("HOLD");
        assertThat(state.at("/load/value").isNull()).isTrue();
        assertThat(state.get("conditions")
                        .valueStream()
                        .map(each -> each.get("name").asText() + " "
                                + each.get("subject").asText()))
                .contains("missing F1", "missing F2", "out-of-range LWA4");
        // The second cycle's 4.5 mm, on top of what the first left.
        assertThat(state.at("/criteria/1/worst").asDouble() * 68).isCloseTo(5.0, within(0.05));
    }

    @Test
    void dicFieldsBesideTheLoggersFileGiveTheWeightedCrackWidth() throws IOException {
        StringBuilder log = new StringBuilder("time,F\n");
        StringBuilder fields = new StringBuilder("time,x,y,u,v\n");
        for (int second = 0; second < 190; second++) {
            log.append(second + "," + noisy(staircase(second, 90, 457, 549), 0.1) + "\n");
            for (double[] p :
                    second % 10 == 5 ? CrackedBeam.points(staircase(second, 90, 0.1, 0.2), 0) : List.<double[]>of()) {
                fields.append(second + "," + p[0] + "," + p[1] + "," + noisy(p[2], 0.001) + "," + p[3] + "\n");
            }
        }
        Cli run = Cli.run(
                "import",
                Files.writeString(folder.resolve("plan.yaml"), CrackedBeam.PLAN + CrackedBeam.DIC),
                Files.writeString(folder.resolve("fields.csv"), fields),
                Files.writeString(folder.resolve("log.csv"), log),
                "--record",
                recording,
                "--json");
        // Of the gauges over the crack, that at 0.9 m has the largest V·d/M.
        assertThat(each(run.json(), "/sections/0/indicator"))
                .containsExactly(new double[] {0.1 * 0.5 / 0.9, 0.2 * 0.5 / 0.9}, within(0.002));
        assertThat(run.json().at("/steps/1/sections/0/basis").asText()).isEqualToIgnoringCase("indicator");
    }
}
