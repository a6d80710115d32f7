package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.cli.planning.Tools.EXAMPLES;
import static org.proofload.cli.planning.Tools.answer;
import static org.proofload.cli.planning.Tools.changed;
import static org.proofload.cli.planning.Tools.number;
import static org.proofload.cli.planning.Tools.read;
import static org.proofload.cli.planning.Tools.reference;
import static org.proofload.cli.planning.Tools.refusal;
import static org.proofload.cli.planning.Tools.where;
import static org.proofload.cli.planning.Tools.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemCommandTest {
    @TempDir
    Path folder;

    @Test
    void transferFactorsMatchTheThesis() {
        JsonNode cases =
                answer("plan system", EXAMPLES.resolve("transfer-factors.yaml")).get("cases");
        List<List<String>> rows = reference("transfer-factors.csv");
        assertThat(cases).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            assertThat(number(cases.get(i), "/transferFactor"))
                    .as(rows.get(i).toString())
                    .isCloseTo(Double.parseDouble(rows.get(i).get(3)), within(0.02))
                    .isCloseTo(Double.parseDouble(rows.get(i).get(4)), within(0.02));
            assertThat(number(cases.get(i), "/transferFactorError")).isBetween(1e-4, 0.015);
        }
    }

    @Test
    void optionsGiveOneCase() {
        assertThat(number(answer("plan system --mode shear --components 5 --tested 2"), "/transferFactor"))
                .isCloseTo(1.40, within(0.02));
        assertThat(number(answer("plan system --mode Bending --components 1 --tested 1"), "/transferFactor"))
                .isEqualTo(1);
    }

    @Test
    void twoSpansMatchTheThesisWhereItsValuesAreNotNoisy() {
        Path plot = folder.resolve("spans.svg");
        JsonNode tests = answer("plan system", EXAMPLES.resolve("two-span.yaml"), "--plot", plot)
                .get("tests");
        int judged = 0;
        for (List<String> row : reference("two-span.csv")) {
            for (int test = 0; test < 4; test++) {
                JsonNode result = tests.get(test);
                double beta = row.get(0).equals("system")
                        ? number(result, "/system/value")
                        : number(where(result.get("sections"), "name", row.get(0) + row.get(1)), "/beta/value");
                double published = Double.parseDouble(row.get(6 + test).replace(">", ""));
                if (published <= 4.3) {
                    assertThat(beta).as(row + ", test " + test).isCloseTo(published, within(0.15));
                    judged++;
                } else {
                    assertThat(beta).as(row + ", test " + test).isGreaterThan(4.1);
                }
            }
        }
        assertThat(judged).isGreaterThan(40);
        assertThat(read(plot)).contains("tipper");
    }

    /** Two like spans in the bending model, of which the first is tested to 1.133 × 1.447 times the mean traffic. */
    private JsonNode twoLikeSpans(String correlations) {
        return answer("plan system", write(folder, "pair.yaml", """
                target: {beta: 4}
                spans: [10 m, 10 m]
                model:
                  effectModel: &factor {distribution: lognormal, mean: 1, cov: 0.1}
                  proofEffectModel: *factor
                  trafficBias: *factor
                  correlation: 0.7
                  proofLoadCov: 0.02
                  permanentCorrelation: 0.7
                families:
                  span:
                    unit: kNm
                    resistanceModel: {distribution: lognormal, mean: 1, cov: 0.05}
                    meanResistance: {distribution: lognormal, mean: 2550, cov: 0.5}
                    resistanceCov: {distribution: lognormal, mean: 0.05, cov: 0.1}
                sections:
                  - {family: span, at: 5 m, permanent: &g {distribution: normal, mean: 700, cov: 0.07},
                     traffic: &q {distribution: gumbel, mean: 1000, cov: 0.025}}
                  - {family: span, at: 15 m, permanent: *g, traffic: *q}
                tests: [{name: first span, loadings: [{axle: 807 kN, at: 5 m}]}]
                """ + correlations))
                .at("/tests/1");
    }

    @Test
    void aMemberAtItsTransferFactorJustMeetsTheTargetAndCorrelationHelpsIt() {
        JsonNode independent = twoLikeSpans("");
        assertThat(number(independent, "/sections/0/proofEffect")).isCloseTo(807 * 10 * 13 / 64.0, within(1e-6));
        assertThat(number(independent, "/system/value")).isCloseTo(4, within(0.06));
        // Matérn 3/2 at one correlation length is (1 + √3)·exp(−√3).
        double byKernel = number(
                twoLikeSpans("correlations: [{sections: [M5, M15], kernel: matern, length: 10 m}]"), "/system/value");
        double byMatrix = number(
                twoLikeSpans("correlations: [{sections: [M5, M15], matrix: [[1, 0.48336], [0.48336, 1]]}]"),
                "/system/value");
        assertThat(byKernel).isCloseTo(byMatrix, within(0.005)).isGreaterThan(4.15);
    }

    @Test
    void impossibleCasesAreRefused() {
        assertThat(refusal("plan system --mode shear --components 3 --tested 4"))
                .contains("--tested is 4");
        assertThat(refusal("plan system --mode shear --components 1001 --tested 1"))
                .contains("1 to 1000");
        assertThat(refusal("plan system --mode shear --components 3")).contains("--tested");
        assertThat(refusal("plan system --mode shear --components 3 --tested 1 --target NaN"))
                .contains("--target");
        assertThat(refusal("plan system --tested 1", EXAMPLES.resolve("two-span.yaml")))
                .contains("not both");
        assertThat(refusal("plan system", changed(folder, "two-span.yaml", "0.9", "-0.9")))
                .contains("contradict");
        assertThat(refusal("plan system", changed(folder, "two-span.yaml", "at: 8.5 m", "at: 10 m")))
                .contains("two values over a support");
        assertThat(refusal("plan system", changed(folder, "two-span.yaml", "mean: 897", "mean: -897")))
                .contains("line", "positive in the direction of failure");
    }
}
