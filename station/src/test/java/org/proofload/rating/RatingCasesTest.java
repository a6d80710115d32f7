package org.proofload.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.rating.ReferenceValues.check;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.plan.MbeLoading;
import org.proofload.plan.Unit;
import org.proofload.plan.YamlNode;
import org.proofload.planning.beam.Beam;
import org.proofload.planning.beam.InfluenceLine;
import org.proofload.planning.beam.LoadModels;
import org.proofload.reliability.Distribution;
import org.proofload.reliability.Prior;
import org.proofload.reliability.SectionModel;
import org.proofload.reliability.SectionReliability;
import org.proofload.testing.Programs;

/** The reference cases that need no test. Those that do, R5 to R8, are in {@code monitor.CreditedLoadTest}. */
class RatingCasesTest {
    private static final MbeLoading ONE_LANE = new MbeLoading(1, 0.33, List.of());

    private static InfluenceLine line(String unit, String keys) {
        return Beam.influence(YamlNode.parse("beam", "{" + keys + "}"), Unit.of(unit));
    }

    private static RatingVehicle.Effect effect(String vehicle, InfluenceLine line) {
        return RatingVehicle.of(true, List.of()).stream()
                .filter(each -> each.name().replace(" truck", "").equals(vehicle))
                .findFirst()
                .orElseThrow()
                .on(line, ONE_LANE);
    }

    @Test
    void eachVehicleHasItsEffectsOnSixtyFeet() {
        check(
                "R1",
                value -> IntStream.rangeClosed(80, 90)
                        .mapToDouble(thirds -> effect(
                                        "HS20", line("kip-ft", "spans: 60 ft, at: " + thirds / 3.0 + " ft"))
                                .atRest())
                        .max()
                        .orElseThrow());
        check(
                "R2",
                value -> effect(value.inputs().split(",", 2)[0], line("kip-ft", "spans: 60 ft, at: 30 ft"))
                        .atRest());
        check(
                "R3",
                value -> effect(value.inputs().split(",", 2)[0], line("kip", "spans: 60 ft, at: 0 ft"))
                        .atRest());
        check(
                "R3",
                value -> effect(value.inputs().split(",", 2)[0], line("kip", "spans: 60 ft, at: 60 ft"))
                        .atRest());
    }

    @Test
    void theFactorFollowsItsAdjustmentsDownToItsFloor() {
        check(
                "R4",
                value -> MbeLoading.read(YamlNode.parse(
                                "rating",
                                value.inputs().startsWith("one lane")
                                        ? "adjustments: [one-lane-governs, poor-condition]"
                                        : "adjustments: [in-depth-inspection, under-100-trucks-a-day]"))
                        .factor());
    }

    @Test
    void lm1LoadsTwoSpansOnlyWhereThatAddsAndFurtherLanesMoreLightly() {
        check(
                "R9",
                value -> LoadModels.on(line(
                                "kNm",
                                "spans: [10 m, 10 m], at: " + (value.quantity().contains("10 m") ? "10 m" : "4 m")))
                        .lm1());
        check(
                "B4",
                value ->
                        LoadModels.on(line("kNm", "spans: 10 m, at: 5 m"), 4, 0).lm1());
    }

    /** The impact stands in as a second normal load. */
    @Test
    void theMbesFactorAimsAtALowBeta() {
        Distribution one = Distribution.constant(1);
        SectionReliability engine = new SectionReliability(new SectionModel(
                one,
                one,
                one,
                0,
                Distribution.constant(807),
                Distribution.normal(113.2, 0.8 * 113.2),
                one,
                Distribution.normal(1132, 0.14 * 1132),
                0));
        check("R10", value -> {
            double factor = Double.parseDouble(value.inputs().substring("X_p ".length(), "X_p 1.2".length()));
            return engine.betaAfter(new Prior(Distribution.constant(1148 * factor + 904), 0), 0)
                    .value();
        });
    }

    @Test
    void hl93LeavesOutRelievingAxlesAndChoosesItsCaseWithTheAllowance() {
        check(
                "B1",
                value -> LoadModels.on(line("kNm", "spans: [12 m, 12 m], at: 11.4 m, sign: positive"))
                        .hl93());
        check(
                "B2",
                value -> LoadModels.on(line("kNm", "spans: [15 m, 15 m], at: 15 m"))
                        .hl93());
        check(
                "B3",
                value -> effect("HL-93", line("kNm", "spans: [15.5 m, 15.5 m], at: 15.5 m"))
                        .moving(0.33));
    }

    @Test
    void legalTrafficQueuesOverASupportAndOnALongSpan() {
        check(
                "B5",
                value -> effect("Type 3-3", line("kip-ft", "spans: [100 ft, 100 ft], at: 100 ft"))
                        .moving(0.33));
        check(
                "B6",
                value -> effect("Type 3-3", line("kip-ft", "spans: 300 ft, at: 150 ft"))
                        .moving(0.33));
        assertThat(effect("Type 3-3", line("kip", "spans: 200 ft, at: 0 ft")).lane())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.9999, 24", "0.72, 15", "0.7199, 14", "0.384, 3", "0.38, 0", "0.29, 0"})
    void aSignIsRoundedDownAndUnderThreeTonsCloses(double ratingFactor, int tons) {
        assertThat(MbeRules.sign(MbeRules.postingLoad(ratingFactor, 25))).isEqualTo(tons);
    }

    @Test
    void aSeparateScriptFindsEveryReferenceValueAgain() throws IOException, InterruptedException {
        Process script = new ProcessBuilder(
                        Programs.require("python3").toString(),
                        ReferenceValues.FOLDER.resolve("proof-rating.py").toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(script.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(script.waitFor()).as(printed).isZero();
        assertThat(printed.lines()).hasSize(54).allMatch(line -> line.endsWith("agrees"));
    }
}
