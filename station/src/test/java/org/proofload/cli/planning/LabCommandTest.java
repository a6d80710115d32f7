package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.cli.planning.Tools.EXAMPLES;
import static org.proofload.cli.planning.Tools.answer;
import static org.proofload.cli.planning.Tools.number;
import static org.proofload.cli.planning.Tools.pasted;
import static org.proofload.cli.planning.Tools.read;
import static org.proofload.cli.planning.Tools.refusal;
import static org.proofload.cli.planning.Tools.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.reliability.RatioCurve;

/** The simulated specimens have X = 0.9 + k·exp(−3w) for k = 1.2, 1.5 and 1.8, and fail at X = 1. */
class LabCommandTest {
    private static final double[] K = {1.2, 1.5, 1.8};
    private static final String HEAD = "unit: mm\nnoiseFloor: 0.08\nat: [0.1, 0.3, 0.6]\nspecimens:\n";
    private static final String ONE_FILE = HEAD + "  - {file: all.csv, permanent: 30, effectPerLoad: 0.5}\n";

    @TempDir
    Path folder;

    /** Loads to 300 kN in steps of 2, with an unloading after every twentieth. */
    private static List<Integer> loads() {
        return IntStream.rangeClosed(0, 150)
                .flatMap(n -> n % 20 == 19 ? IntStream.of(2 * n, n / 2, 2 * n) : IntStream.of(2 * n))
                .boxed()
                .toList();
    }

    private static double width(double k, int load) {
        return Math.max(0, -Math.log((180 / (30 + 0.5 * load) - 0.9) / k) / 3);
    }

    private JsonNode fromOneLongTable(String more) {
        StringBuilder table = new StringBuilder("specimen,load,indicator\n");
        for (double k : K) {
            loads().forEach(load -> table.append("S" + k + "," + load + "," + width(k, load) + "\n"));
        }
        write(folder, "all.csv", table.toString());
        return answer("calibrate lab", write(folder, "lab.yaml", ONE_FILE + more), "--plot", folder.resolve("lab.svg"));
    }

    private static void assertKnownAnswer(JsonNode answer) {
        assertThat(answer.get("ratio")).hasSize(3);
        for (JsonNode point : answer.get("ratio")) {
            double decay = Math.exp(-3 * number(point, "/at"));
            assertThat(number(point, "/mean")).isCloseTo(0.9 + 1.5 * decay, within(0.002));
            assertThat(number(point, "/sd")).isCloseTo(0.3 * decay, within(0.002));
            assertThat(number(point, "/fittedMean")).isCloseTo(0.9 + 1.5 * decay, within(0.01));
            assertThat(number(point, "/fittedSd")).isCloseTo(0.3 * decay, within(0.01));
        }
    }

    @Test
    void aLongTableGivesTheKnownCurveAndItsBlockLoadsInAPlan() {
        JsonNode answer = fromOneLongTable("");
        assertKnownAnswer(answer);
        RatioCurve curve =
                pasted("shear-slab", answer).sections().get(0).indicator().ratio();
        assertThat(curve.specimens()).isEqualTo(3);
        assertThat(curve.at(0.3).mean()).isCloseTo(1.510, within(0.01));
        assertThat(curve.at(curve.top()).mean()).isBetween(0.999, 1.01);
        assertThat(read(folder.resolve("lab.svg"))).contains("below the noise floor");
    }

    @Test
    void asATableTheCurveStaysLevelBelowTheNoiseFloor() {
        RatioCurve curve = pasted("shear-slab", fromOneLongTable("form: table"))
                .sections()
                .get(0)
                .indicator()
                .ratio();
        assertThat(curve.at(0.01).mean()).isCloseTo(0.9 + 1.5 * Math.exp(-0.24), within(0.01));
    }

    @Test
    void theWideLayoutWeighsEachGaugeAndTakesTheLargest() {
        StringBuilder file = new StringBuilder(HEAD);
        for (double k : K) {
            StringBuilder table = new StringBuilder("M/(Vd) \\ P");
            loads().forEach(load -> table.append(";" + load));
            table.append("\r\n3");
            loads().forEach(load -> table.append(";" + 2.7 * width(k, load)));
            table.append("\r\n2.5");
            loads().forEach(load -> table.append(";" + 2.5 * width(k, load)));
            write(folder, k + ".csv", table.toString().replace('.', ','));
            file.append("  - {file: " + k + ".csv, layout: wide, permanent: 30, effectPerLoad: 0.5}\n");
        }
        assertKnownAnswer(answer("calibrate lab", write(folder, "lab.yaml", file.toString())));
    }

    @Test
    void columnsAreConvertedFromTheirOwnUnitsAndSign() {
        StringBuilder file = new StringBuilder(HEAD);
        for (double k : K) {
            StringBuilder table = new StringBuilder("Jack [N]\tCW [µm]\n");
            loads().forEach(load -> table.append(-1000 * load + "\t" + Math.round(2000 * width(k, load)) + "\n"));
            write(folder, k + ".txt", table.toString());
            file.append("  - {file: " + k
                    + ".txt, load: jack, sign: -1, weights: {CW: 0.5}, permanent: 30, effectPerLoad: 0.5}\n");
        }
        assertKnownAnswer(answer("calibrate lab", write(folder, "lab.yaml", file.toString())));
        assertThat(refusal(
                        "calibrate lab",
                        write(folder, "lab.yaml", file.toString().replace("sign: -1, ", ""))))
                .contains("sign: -1");
    }

    @Test
    void theExampleRecoversTheCurveThatItWasSimulatedFrom() {
        JsonNode answer = answer("calibrate lab", EXAMPLES.resolve("lab.yaml"));
        assertThat(number(answer, "/ratio/2/fittedMean")).isCloseTo(0.88 + 1.5 * Math.exp(-0.9), within(0.03));
    }

    @Test
    void recordsThatCannotMakeACurveAreRefused() {
        Path file = write(folder, "lab.yaml", ONE_FILE);
        assertThat(refusal("calibrate lab", file)).contains("all.csv", "no such file");
        write(folder, "all.csv", "specimen,load,indicator\nA,0,0\nA,150,0.3\nA,300,0.9\nTotal,450,1.2\n");
        assertThat(refusal("calibrate lab", file)).contains("'Total' has fewer than 3 readings");
        write(folder, "all.csv", "load,indicator\n0,0\n150,0.3\n300,0.9\n");
        assertThat(refusal("calibrate lab", file)).contains("from 2 to 200");
        write(folder, "all.csv", "load,indicator\n0,0\n150,-0.3\n300,-0.9\n");
        assertThat(refusal("calibrate lab", file)).contains("never rises above the noise floor");
        write(
                folder,
                "all.csv",
                "specimen,load,indicator\n"
                        + IntStream.range(0, 201)
                                .mapToObj(n -> "S" + n + ",1,1\n")
                                .collect(Collectors.joining()));
        assertThat(refusal("calibrate lab", file)).contains("line 202", "at most 200");
    }
}
