package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;

/** A table of steps is judged by the live rules, and says what it cannot judge. */
class StepTableTest {
    private static State assess(Plan plan, double[]... rows) {
        Readings readings = new Readings(plan);
        for (double[] row : rows) {
            readings.add(row[0], Map.of("SG1", row[1], "LVDT1", row.length > 2 ? row[2] : row[0] / 100));
        }
        return readings.state();
    }

    private static Plan with(String criterion) {
        return Plans.parse(Plans.deBeekWith("sections:", "criteria: [" + criterion + "]\nsections:"));
    }

    private static final Plan PLAIN = Plans.parse(Plans.deBeekWith());

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 10, 60, -340})
    void aGaugeThatHardlyMovesProvesNothing(double strain) {
        assertThat(assess(PLAIN, new double[] {1000, strain}).verdict()).isEqualTo(Verdict.HOLD);
    }

    @Test
    void stiffnessIsJudgedFromTheRows() {
        State state = assess(
                with("{kind: stiffness-loss, channel: LVDT1, limit: 25 %}"),
                new double[] {600, 165, 6},
                new double[] {1000, 340, 15});
        // 1 − (1000/15) ÷ (600/6)
        assertThat(state.reasons()).singleElement().asString().contains("reached 33.3 %");
    }

    @Test
    void aCriterionThatNeedsTimeIsNamedAndRulesProvenOut() {
        State state = assess(
                with("{kind: creep, channel: LVDT1, limit: 0.2 mm, over: 30 s}"),
                new double[] {600, 165},
                new double[] {1000, 340},
                new double[] {1400, 570});
        assertThat(state.steps())
                .extracting(Step::verdict)
                .containsExactly(Verdict.CONTINUE, Verdict.CONTINUE, Verdict.HOLD);
        assertThat(state.steps())
                .allMatch(step -> step.reasons().stream()
                        .anyMatch(reason -> reason.contains("cannot judge the criterion creep")));
    }

    @Test
    void aLastRowAtRestChangesNothing() {
        assertThat(assess(PLAIN, new double[] {600, 165}, new double[] {1400, 570}, new double[] {0, 0})
                        .verdict())
                .isEqualTo(Verdict.PROVEN);
    }

    @Test
    void aRowWithLessLoadAndMoreDeflectionIsShedding() {
        assertThat(assess(PLAIN, new double[] {600, 165, 6}, new double[] {500, 140, 9})
                        .verdict())
                .isEqualTo(Verdict.STOP);
    }
}
