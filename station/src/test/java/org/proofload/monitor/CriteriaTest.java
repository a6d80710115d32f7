package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.monitor.Verdict.CONTINUE;
import static org.proofload.monitor.Verdict.HOLD;
import static org.proofload.monitor.Verdict.STOP;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.monitor.State.Status;

/** Each expected value is worked by hand in the test. */
class CriteriaTest {
    @Test
    void aLimitWarnsThenHoldsWhileConfirmingThenLatches() {
        Site site = Site.withCriteria("{kind: deflection, channel: LVDT1, limit: 5 mm, confirm: 2 s}")
                .start();
        site.ramp(450, 30);
        assertThat(site.criterion("deflection").utilisation()).isCloseTo(0.9, within(1e-9));
        assertThat(site.criterion("deflection").status()).isEqualTo(Status.WARNING);
        assertThat(site.verdict()).isEqualTo(CONTINUE);

        assertThat(site.ramp(505, 2).hold(1).verdict()).isEqualTo(HOLD);
        assertThat(site.ramp(450, 2).verdict()).isEqualTo(CONTINUE);
        assertThat(site.ramp(520, 2).hold(2).verdict()).isEqualTo(STOP);
        assertThat(site.ramp(0, 20).verdict()).isEqualTo(STOP);
        assertThat(site.state().alarms().get(0).evidence().worst()).isCloseTo(5.2, within(1e-9));
        assertThat(site.amend(600.0).verdict()).isEqualTo(STOP);
    }

    @Test
    void aReversedGaugeCannotHideALimit() {
        Site site = Site.withCriteria("{kind: crack-width, channel: CW1, crack: existing, limit: 0.05 mm}");
        site.gauges.put("CW1", load -> -load / 10_000);
        assertThat(site.start().ramp(510, 30).verdict()).isEqualTo(STOP);
    }

    @Test
    void voidingLiftsAStopOnlyIfItCoversAllTheEvidence() {
        Site site = Site.withCriteria("{kind: strain, channel: SG1, limit: 700 microstrain}")
                .start()
                .steps(600);
        long from = site.now;
        DoubleUnaryOperator working = site.gauges.put("SG1", load -> 3000);
        site.hold(4);
        site.gauges.put("SG1", working);
        site.hold(10);
        assertThat(site.state().reasons()).hasSize(2);

        assertThat(site.voidStretch("SG1", from, from + 2 * Nanos.SECOND).verdict())
                .isEqualTo(STOP);
        assertThat(site.voidStretch("LVDT1", from, site.now).verdict()).isEqualTo(STOP);
        assertThat(site.voidStretch("SG1", from, from + 5 * Nanos.SECOND).verdict())
                .isEqualTo(CONTINUE);
        assertThat(site.criterion("strain").worst()).isCloseTo(165 / 700.0, within(1e-9));
        assertThat(site.steps(1000).latest().betaAfter()).isCloseTo(3.988, within(0.01));
    }

    @Test
    void aGaugeThatWasBlindDuringAPeakNearItsLimitIsSuspect() {
        Site site = Site.withCriteria("{kind: deflection, channel: LVDT1, limit: 6.05 mm}")
                .start()
                .ramp(590, 40);
        DoubleUnaryOperator working = site.gauges.remove("LVDT1");
        site.ramp(610, 5).ramp(598, 5);
        site.gauges.put("LVDT1", working);
        assertThat(site.hold(130).conditions()).containsExactly("unseen LVDT1");
        assertThat(site.verdict()).isEqualTo(HOLD);
    }

    @ParameterizedTest
    @CsvSource({"1.1, CONTINUE", "1.3, STOP"})
    void residualDeflectionIsReadAfterItsWait(double left, Verdict expected) {
        Site site = Site.withCriteria("{kind: residual-deflection, channel: LVDT1, limit: 20 %, wait: 1 min}");
        site.start().steps(600);
        site.gauges.put("LVDT1", load -> 2 + 4 * load / 600);
        site.ramp(0, 30).hold(30);
        assertThat(site.state().action().kind()).isEqualTo(Action.Kind.WAIT);
        site.gauges.put("LVDT1", load -> left);
        assertThat(site.hold(35).criterion("residual").value()).isCloseTo(100 * left / 6, within(1e-6));
        assertThat(site.verdict()).isEqualTo(expected);
    }

    @Test
    void aBaselineLoadIsNotCountedAsResidualCrackWidth() {
        Site site = Site.deBeek(
                "  hold:",
                "  baseline: 100\n  hold:",
                "sections:",
                "criteria: [{kind: residual-crack-width, channel: CW1, limit: 0.005 mm, wait: 10 s}]\nsections:");
        site.start().steps(600).ramp(100, 30).hold(20);
        assertThat(site.criterion("residual").value()).isCloseTo(0, within(1e-9));
    }

    @Test
    void stiffnessLossComparesSecants() {
        Site site = Site.withCriteria("{kind: stiffness-loss, channel: SG1, limit: 25 %}")
                .start()
                .steps(600, 1000);
        // 1 − (1000/340) / (600/165); at 1400 kN it would be 32.5 %.
        assertThat(site.criterion("stiffness").value()).isCloseTo(19.118, within(0.001));
        assertThat(site.ramp(1400, 40).verdict()).isEqualTo(STOP);
    }

    @ParameterizedTest
    @CsvSource({"0.002, CONTINUE", "0.004, STOP"})
    void creepIsTheGrowthAtConstantLoad(double mmPerSecond, Verdict expected) {
        Site site = Site.withCriteria("{kind: creep, channel: LVDT1, limit: 0.1 mm, over: 30 s, after: 10 s}");
        site.start().ramp(600, 40);
        long from = site.now;
        site.gauges.put("LVDT1", load -> 6 + mmPerSecond * (site.now - from) / 1e9);
        assertThat(site.hold(125).criterion("creep").value()).isCloseTo(30 * mmPerSecond, within(1e-6));
        assertThat(site.verdict()).isEqualTo(expected);
    }

    @Test
    void aStepWaitsUntilItsCreepHasBeenJudged() {
        Site site = Site.withCriteria("{kind: creep, channel: LVDT1, limit: 0.1 mm, over: 1 min, after: 2 min}");
        assertThat(site.start().steps(600).verdict()).isEqualTo(HOLD);
        assertThat(site.hold(60).stepVerdicts()).containsExactly(CONTINUE);
    }

    @Test
    void aCrackThatStaysShutIsNoFault() {
        Site site = Site.withCriteria("{kind: crack-width, channel: CW1, limit: 0.3 mm}");
        site.gauges.put("CW1", load -> 0.12);
        assertThat(site.start().steps(600).conditions()).isEmpty();
        assertThat(site.verdict()).isEqualTo(CONTINUE);
    }

    @Test
    void aChangeOfProfileShapeStops() {
        Site site = Site.deBeek(
                "CW1:   {kind: crack-width",
                "CW1: {kind: displacement",
                "sections:",
                "criteria: [{kind: deflection-profile, channels: [LVDT1, CW1], limit: 15 %}]\nsections:");
        site.gauges.put("CW1", load -> load <= 600 ? load / 200 : 3 + (load - 600) * 0.0075);
        site.start().steps(600, 1000);
        // 3/6 at the first step, 6/10 at the second; later 9.6/12 or more.
        assertThat(site.criterion("deflection profile").value()).isCloseTo(10, within(1e-6));
        site.gauges.put("CW1", load -> 6 + (load - 1000) * 0.018);
        assertThat(site.ramp(1200, 20).verdict()).isEqualTo(STOP);
    }
}
