package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.monitor.Verdict.CONTINUE;
import static org.proofload.monitor.Verdict.HOLD;
import static org.proofload.monitor.Verdict.PROVEN;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.monitor.Command.Kind;

class SensorTrustTest {
    private static Site noisy() {
        Site site = Site.deBeek();
        site.noise.put("SG1", 0.4);
        site.noise.put("F1", 0.2);
        site.noise.put("F2", 0.2);
        return site;
    }

    @Test
    void frozenGaugeNeverProvesTheBridge() {
        Site site = noisy().start().steps(600);
        site.noise.remove("SG1");
        site.gauges.put("SG1", load -> 205);
        assertThat(site.hold(5).conditions()).contains("frozen SG1");

        site.steps(1000);
        assertThat(site.verdicts).doesNotContain(PROVEN);
        assertThat(site.verdict()).isEqualTo(HOLD);
        assertThat(site.latest().betaAfter()).isNull();
        assertThat(site.latest().betaLowerBound()).isCloseTo(1.952, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {600, 700, 850, 950})
    void gaugeThatComesLooseAnywhereOnTheRampNeverProvesTheBridge(double looseAt) {
        Site site = noisy().start().steps(600);
        site.gauges.put("SG1", load -> 40 + Site.strain(Math.min(load, looseAt)));
        site.steps(1000);
        assertThat(site.verdicts).doesNotContain(PROVEN);
        assertThat(site.conditions()).contains("loose SG1");
    }

    @ParameterizedTest
    @CsvSource({"8,40", "20,30", "15,60"})
    void aSmallSlipIsAddedBackAndCostsNoTime(double slip, double rampSeconds) {
        Site site = noisy().start().steps(600);
        site.gauges.put("SG1", load -> 40 + Site.strain(load) - (load > 800 ? slip : 0));
        site.ramp(1000, rampSeconds).hold(125);
        assertThat(site.stepVerdicts()).containsExactly(CONTINUE, CONTINUE);
        // The loss is made good as a factor: 252.5 µε at the slip, and 340 at the step.
        assertThat(site.latest().indicator()).isCloseTo(254 + (340 - slip) * 252.5 / (252.5 - slip), within(3.0));
        assertThat(site.log).anyMatch(entry -> entry.text().contains("The indicator adds it back"));
    }

    @Test
    void aLargeSlipOnAQuickRampIsALooseGauge() {
        Site site = noisy().start().steps(600);
        site.gauges.put("SG1", load -> 40 + Site.strain(load) - (load > 800 ? 40 : 0));
        site.ramp(1000, 10).hold(125);
        assertThat(site.verdicts).doesNotContain(PROVEN);
        assertThat(site.conditions()).contains("loose SG1");
    }

    @Test
    void aGaugeThatSticksForAWhileDoesNotRaiseBeta() {
        Site site = noisy().start().steps(600);
        site.gauges.put("SG1", load -> 40 + Site.strain(load) - 0.4375 * Math.min(50, Math.max(0, load - 800)));
        assertThat(site.ramp(1000, 100).hold(125).stepVerdicts()).containsExactly(CONTINUE, CONTINUE);
        assertThat(site.latest().indicator()).isBetween(590.0, 610.0);
    }

    @Test
    void aGaugeThatFreezesWhileCreepingFastIsFrozenToo() {
        Site site = noisy().start().ramp(600, 40);
        long from = site.now;
        site.gauges.put("SG1", load -> 205 + 20 * (site.now - from) / 1e9);
        site.hold(10).noise.remove("SG1");
        site.gauges.put("SG1", load -> 405);
        assertThat(site.hold(3).conditions()).contains("frozen SG1");
    }

    @Test
    void steadyNoiselessReadingsAreNotFrozen() {
        Site site = Site.deBeek().start().steps(600).hold(600);
        assertThat(site.conditions()).isEmpty();
    }

    @Test
    void aLoggerThatWritesFourDigitsIsNotFrozenWhenTheyGetCoarse() {
        Site site = Site.deBeek();
        SplittableRandom random = new SplittableRandom(2);
        site.gauges.put(
                "SG1",
                load -> new BigDecimal(Site.strain(load) + 0.04 * random.nextGaussian())
                        .round(new MathContext(4))
                        .doubleValue());
        site.start().steps(600, 1000).hold(1000);
        assertThat(site.log).noneMatch(entry -> entry.text().contains("frozen"));
    }

    @Test
    void aBlockedBeamThatDipsIntoTheRangeIsNoCollapse() {
        Site site = Site.deBeek(
                "displacement, unit: mm", "displacement, unit: mm, range: [-5, 70]",
                "sections:", "criteria: [{kind: deflection, channel: LVDT1, limit: 20 mm}]\nsections:");
        site.start().steps(600);
        DoubleUnaryOperator clear = site.gauges.put("LVDT1", load -> 150);
        site.hold(2).gauges.put("LVDT1", load -> 54);
        assertThat(site.hold(5).conditions()).contains("out-of-range LVDT1");
        site.gauges.put("LVDT1", clear);
        assertThat(site.hold(1).verdict()).isEqualTo(CONTINUE);
    }

    @Test
    void reversedGaugeIsNamed() {
        Site site = noisy();
        site.gauges.put("SG1", load -> -Site.strain(load));
        assertThat(site.start().steps(1000).conditions()).contains("reversed SG1");
        assertThat(site.latest().betaAfter()).isNull();
    }

    @Test
    void gaugeThatWasNeverBondedFailsTheFirstStep() {
        Site site = noisy();
        site.gauges.put("SG1", load -> 40);
        assertThat(site.start().steps(1000).conditions()).contains("loose SG1");
        assertThat(site.verdicts).doesNotContain(PROVEN);
    }

    @Test
    void aLoadGlitchDoesNotStretchAVouchOverLaterSteps() {
        Site site = noisy().start().steps(600);
        DoubleUnaryOperator cell = site.gauges.put("F1", load -> 2000);
        site.hold(3).gauges.put("F1", cell);
        assertThat(site.hold(5).conditions()).isEmpty();
        site.command(Kind.VOUCH, "SG1").gauges.put("SG1", load -> 205);
        assertThat(site.steps(1000).verdicts).doesNotContain(PROVEN);
    }

    @Test
    void aZeroThatIsTooHighDoesNotRaiseBeta() {
        Site site = Site.deBeek().start();
        site.gauges.put("SG1", load -> 10 + Site.strain(load));
        assertThat(site.hold(10).steps(600, 1000).latest().betaAfter()).isCloseTo(3.988, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.5})
    void loadCellsThatAreDeadOrReversedDoNotReadAsUnloaded(double gain) {
        Site site = Site.deBeek();
        site.gauges.put("F1", load -> gain * load);
        site.gauges.put("F2", load -> gain * load);
        assertThat(site.start().ramp(450, 45).verdict()).isEqualTo(HOLD);
    }

    @Test
    void noKindOfZeroingIsTakenUnderLoad() {
        Site site = Site.deBeek().start().ramp(300, 30);
        assertThat(site.monitor.refusal(new Command(0, Kind.ZERO_ON_NEXT_DATA, "who", "why")))
                .hasValueSatisfying(why -> assertThat(why).contains("Unload"));
    }

    @Test
    void droppingTheIndicatorLeavesTheLowerBound() {
        Site site = noisy().start().steps(600);
        site.gauges.put("SG1", load -> 205);
        site.steps(1000).command(Kind.DROP, "sg1");
        assertThat(site.verdict()).isEqualTo(CONTINUE);
        assertThat(site.latest().betaAfter()).isCloseTo(1.952, within(0.01));
        assertThat(site.steps(1400).verdict()).isEqualTo(PROVEN);
        assertThat(site.monitor.refusal(new Command(0, Kind.DROP, "who", "why", "F1")))
                .isPresent();
    }

    @Test
    void missingIsNeverZeroAndTheStepCountsOnceTheGaugeIsBack() {
        Site site = Site.deBeek().start().steps(600);
        DoubleUnaryOperator working = site.gauges.put("SG1", load -> Double.NaN);
        site.steps(1000);
        assertThat(site.conditions()).containsExactly("missing SG1");
        assertThat(site.channel("SG1").value()).isNull();
        assertThat(site.stepVerdicts()).containsExactly(CONTINUE, HOLD);

        site.gauges.put("SG1", working);
        assertThat(site.hold(3).verdict()).isEqualTo(CONTINUE);
        assertThat(site.latest().betaAfter()).isCloseTo(3.988, within(0.01));
    }

    @Test
    void aLoadCellDropoutIsAFaultAndNotAnUnloading() {
        Site site = Site.deBeek("F1:    {kind: load, unit: kN", "F1: {kind: load, unit: kN, range: [-10, 1200]")
                .start()
                .steps(600);
        site.gauges.put("F1", load -> -2_000_000);
        site.hold(30);
        assertThat(site.conditions()).containsExactly("out-of-range F1");
        assertThat(site.state().load().value()).isNull();
        assertThat(site.verdict()).isEqualTo(HOLD);
    }

    @Test
    void onlyANeededChannelGoingStaleGivesHold() {
        Site site = Site.deBeek().start();
        site.gauges.remove("CW1");
        assertThat(site.hold(7).verdict()).isEqualTo(CONTINUE);
        assertThat(site.conditions()).containsExactly("stale CW1");
        site.gauges.remove("SG1");
        assertThat(site.hold(7).verdict()).isEqualTo(HOLD);
    }

    @Test
    void aLoneSpikeNeitherStopsNorEntersTheRunningMaximum() {
        Site site = Site.deBeek().start().ramp(600, 40).hold(20);
        long spikeAt = site.now + 3 * Nanos.SECOND;
        site.gauges.put("SG1", load -> site.now == spikeAt ? 5000 : 40 + Site.strain(load));
        site.hold(10);
        assertThat(site.conditions()).containsExactly("spiking SG1");
        assertThat(site.hold(100).latest().indicator()).isCloseTo(419, within(1e-6));
        assertThat(site.verdict()).isEqualTo(CONTINUE);
    }

    @Test
    void loadCellsThatDisagreeEarnNoStepUntilVouchedFor() {
        Site site = Site.deBeek().start();
        site.gauges.put("F1", load -> 3 + 0.7 * load);
        site.gauges.put("F2", load -> -2 + 0.3 * load);
        site.steps(600);
        assertThat(site.conditions()).anyMatch(name -> name.startsWith("load-cells-disagree"));
        assertThat(site.state().steps()).isEmpty();
        assertThat(site.command(Kind.VOUCH, "F1").hold(125).stepVerdicts()).containsExactly(CONTINUE);
    }

    @Test
    void aGaugeThatFirstAppearsUnderLoadIsNotZeroedThere() {
        Site site = Site.deBeek();
        DoubleUnaryOperator late = site.gauges.remove("SG1");
        site.start().ramp(400, 30);
        site.gauges.put("SG1", late);
        site.steps(1000);
        assertThat(site.conditions()).contains("not-zeroed SG1");
        assertThat(site.verdicts).doesNotContain(PROVEN);
        assertThat(site.monitor.refusal(new Command(0, Kind.ZERO, "who", "why", "SG1")))
                .hasValueSatisfying(why -> assertThat(why).contains("Unload"));
    }

    @Test
    void zeroingAgainKeepsWhatTheTestLeftInAGauge() {
        Site site = Site.deBeek().start().steps(600).ramp(0, 30);
        site.gauges.put("SG1", load -> 52 + Site.strain(load));
        site.hold(5).command(Kind.ZERO_ON_NEXT_DATA);
        site.gauges.put("SG1", Site::strain);
        assertThat(site.hold(5).channel("SG1").value()).isCloseTo(12, within(1e-9));
    }

    @Test
    void calibrationSumsGaugeLengthAndCompensationGiveTheHandWorkedReading() {
        Site site = Site.deBeek("  CW1:   {kind: crack-width, unit: mm}", """
                  CW1: {kind: displacement, unit: in, calibration: {gain: 2, offset: 5, sign: -1}}
                  T: {kind: temperature, unit: degC}
                  NET: {kind: displacement, unit: mm, sum: {LVDT1: 1, CW1: 0.5}}
                  EPS: {kind: strain, unit: microstrain, of: NET, gaugeLength: 2 m, compensate: {reference: T, factor: 10}}
                """);
        site.gauges.put("T", load -> 15 + load / 200);
        site.start().ramp(600, 40).hold(2);
        // CW1 = −2 × 0.06 in = −3.048 mm; NET = 6 − 1.524 mm; over 2 m that is 2238 µε, less 3 K × 10.
        assertThat(site.channel("NET").value()).isCloseTo(4.476, within(1e-9));
        assertThat(site.channel("EPS").value()).isCloseTo(2208, within(1e-6));
    }
}
