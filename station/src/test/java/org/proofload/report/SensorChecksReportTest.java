package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.plan.Plan;
import org.proofload.plan.PlanSummary;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

class SensorChecksReportTest {
    private static final String TWO_POINTS =
            "{kind: two-point, by: Ada, date: 2026-05-06, raw: [1, 5], known: [0, 10]}";

    private static Plan withLvdt(String calibration) {
        return Plans.parse(Plans.deBeekWith(
                "LVDT1: {kind: displacement, unit: mm}",
                "LVDT1: {kind: displacement, unit: mm, calibration: {" + calibration + "}}"));
    }

    @Test
    void theReportJudgesEachCheckByTheCalibrationThatTheTestUsed(@TempDir Path folder) throws Exception {
        // 4 raw units at a gain of 2.52 are 10.08 mm, and 0.4 are 1.008 mm.
        Plan plan = withLvdt("gain: 2.52, offset: 3, checks: [" + TWO_POINTS
                + ", {kind: shunt, raw: [0, 0.4], known: [0, 1.12]}, {kind: sign, raw: [1, 0.5]}"
                + ", {kind: shunt, raw: [0, 1], known: [0, 2.52], setGain: true}]");
        Path file = folder.resolve("test.proofload");
        Recordings.write(plan, file, Recordings.deBeek(600).subList(0, 20));

        String html = Reports.html(Report.of(file));
        assertThat(html.substring(html.indexOf("Checks on site"), html.indexOf("The measured change is"))
                        .replaceAll("(<[^>]+>|\\s)+", " ")
                        .replace(" –", ""))
                .contains(
                        "LVDT1 two-point 2026-05-06 Ada mm 10 10.08 0.8 % agrees",
                        "LVDT1 shunt mm 1.12 1.008 -10 % does not agree",
                        "LVDT1 sign mm positive -1.26 does not agree",
                        "LVDT1 shunt mm 2.52 2.52 0 % gave the gain");
    }

    @Test
    void theLastCheckOfAKindThatDisagreesIsACaution() {
        String failed = "{kind: two-point, raw: [1, 2], known: [0, 10]}";

        assertThat(PlanSummary.cautions(withLvdt("gain: 2.5, checks: [" + failed + ", " + TWO_POINTS + "]")))
                .noneMatch(caution -> caution.contains("LVDT1"));
        assertThat(PlanSummary.cautions(withLvdt("gain: 2.5, sign: -1, checks: [" + TWO_POINTS + "]")))
                .filteredOn(caution -> caution.contains("LVDT1"))
                .singleElement()
                .asString()
                .contains("LVDT1", "changed by -10 mm, and should have changed by 10 mm");
    }

    @Test
    void aCheckThatSaysNothingIsRefused() {
        assertThatThrownBy(() -> withLvdt("checks: [{kind: shunt, raw: [0, 1], known: [5, 5]}]"))
                .hasMessageContaining("the two known values are the same");
        assertThatThrownBy(() -> withLvdt("checks: [{kind: shunt, raw: [1], known: [0, 5]}]"))
                .hasMessageContaining("raw is not two values");
    }
}
