package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.monitor.Verdict.CONTINUE;
import static org.proofload.monitor.Verdict.HOLD;
import static org.proofload.monitor.Verdict.STOP;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.proofload.card.CardMaker;
import org.proofload.card.PocketCard;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;

/** In each case a simpler sum would let the crew go on. The sum that the card prints gives the monitor's value. */
class CardCriteriaTest {
    private Site site;
    private PocketCard card;

    private void start(String load, String criterion) {
        Plan plan = Plans.parse("""
                format: 1
                name: Floor
                channels: {F: {kind: load, unit: kN}, D: {kind: displacement, unit: mm}}
                load: {channels: [F], unit: kN, hold: 1 min, tolerance: 2 %%, %s}
                criteria: [{channel: D, %s}]
                """.formatted(load, criterion));
        card = CardMaker.of(plan, List.of(), done -> {});
        site = new Site(plan);
        site.gauges.put("F", force -> force);
        site.gauges.put("D", force -> force / 100);
        site.start();
    }

    private String rules() {
        return card.rules().stream().map(PocketCard.Rule::text).collect(Collectors.joining(" "));
    }

    @Test
    void aHoldLastsUntilCreepIsJudged() {
        start("steps: [400, 600]", "kind: creep, limit: 0.1 mm, over: 1 min, after: 1 min");

        assertThat(site.ramp(400, 20).hold(100).verdict()).isEqualTo(HOLD);
        assertThat(site.hold(25).verdict()).isEqualTo(CONTINUE);
        assertThat(card.scales().get(0).steps()).allMatch(step -> step.hold().equals("2 min"));
    }

    @Test
    void aReadingThatStaysWhileTheLoadSagsIsCreep() {
        start("steps: [400, 600]", "kind: creep, limit: 0.03 mm, over: 20 s, after: 10 s");

        site.ramp(400, 20).hold(40).grow("D", 0.004, 10).ramp(396, 10).hold(5);

        assertThat(site.criterion("creep").value()).isCloseTo(4.004 - 4 * 396 / 400.0, within(0.001));
        assertThat(site.verdict()).isEqualTo(STOP);
        assertThat(rules()).contains("if the load sags, lower the earlier reading in proportion");
    }

    @Test
    void theOnlyStepIsComparedWithHalfItsLoad() {
        start("steps: [600]", "kind: stiffness-loss, limit: 10 %");
        site.gauges.put("D", force -> force / 100 + Math.max(0, force - 320) / 280);

        site.ramp(600, 60).hold(10);

        assertThat(site.criterion("stiffness").value()).isCloseTo(100 * (1 - 600 / 7.0 / 100), within(0.01));
        assertThat(site.verdict()).isEqualTo(STOP);
        assertThat(rules()).contains("compare with the readings at 300 kN on the way up.");
    }

    /** From the zero, 600 ÷ 7.8 is only 23 % below 100. */
    @Test
    void stiffnessCountsFromTheBaseline() {
        start("steps: [400, 600], cycles: [1, 1], baseline: 100", "kind: stiffness-loss, limit: 25 %");
        site.ramp(400, 20).hold(70).ramp(100, 20).hold(20);
        site.gauges.put("D", force -> force / 100 + Math.max(0, force - 400) * 0.009);

        site.ramp(600, 60).hold(10);

        assertThat(site.criterion("stiffness").value()).isCloseTo(100 * (1 - 500 / 6.8 / 100), within(0.3));
        assertThat(site.verdict()).isEqualTo(STOP);
        assertThat(rules()).contains("both counted from the cycle's start", "at 250 kN on the way up, with 50 %");
    }

    /** The second cycle starts at 100 kN and ends at none, so the gauge ends where that cycle began. */
    @Test
    void aResidualIsAwaitedAndCorrectedForTheLoad() {
        start(
                "steps: [400, 600], cycles: [1, 1], baseline: 100",
                "kind: residual-deflection, limit: 15 %, wait: 1 min");
        assertThat(site.ramp(400, 20).hold(70).ramp(100, 20).hold(30).verdict()).isEqualTo(HOLD);
        site.hold(40).ramp(600, 20).hold(70);
        site.gauges.put("D", force -> 1 + force / 120);

        site.ramp(0, 20).hold(70);

        assertThat(site.criterion("residual").value()).isCloseTo(100 * (0 - 5 * (0 - 100) / 500.0) / 5, within(0.5));
        assertThat(site.verdict()).isEqualTo(STOP);
        assertThat(rules())
                .contains("and stay there for 1 min", "peak × (load now − load at start) ÷ (top load − load at start)");
    }
}
