package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No vouch and no drop makes a reading proof. Expected β values are the recomputed ones of De Beek. */
class DoubtTest {
    private static final String EXPECTED =
            "microstrain, expected: {within: 15 %, at: [{load: 600, reading: 165}, {load: 1400, reading: 570}]}}";

    private static Site looseFrom(double looseAt) {
        Site site = Site.deBeek().noisy();
        site.gauges.put("SG1", load -> Site.strain(Math.min(load, looseAt)));
        return site.start().steps(600, 1000);
    }

    @Test
    void afterAVouchOnlyTheLowerBoundProves() {
        Site site = looseFrom(650).command(Command.Kind.VOUCH, "SG1");
        assertThat(site.verdict()).isEqualTo(Verdict.CONTINUE);
        assertThat(site.latest().betaAfter()).isCloseTo(1.952, within(0.01));
        assertThat(site.steps(1400).verdict()).isEqualTo(Verdict.PROVEN);
        assertThat(site.latest().basis()).isEqualTo(Step.Basis.LOWER_BOUND);
    }

    @Test
    void theRiskThenRestsOnTheLastTrustedReadingScaledToTheLoad() {
        Site site = looseFrom(650).command(Command.Kind.VOUCH, "SG1");
        assertThat(site.latest().indicator()).isCloseTo(254 + 165 * 1000 / 600.0, within(1.0));
        assertThat(site.latest().betaNext()).isNotNull();
    }

    @Test
    void aDropKeepsThatBoundOnTheRisk() {
        Site site = Site.deBeek()
                .start()
                .steps(600)
                .command(Command.Kind.DROP, "SG1")
                .steps(1000);
        assertThat(site.latest().indicator()).isCloseTo(254 + 165 * 1000 / 600.0, within(1e-6));
    }

    @Test
    void aLoadThatNoGaugeFollowsIsNoProofByTheLowerBound() {
        Site site = Site.deBeek().noisy();
        site.gauges.put("SG1", load -> Site.strain(Math.min(load, 1100)));
        site.gauges.put("LVDT1", load -> Math.min(load, 1100) / 100);
        site.start().steps(600, 1000, 1400).command(Command.Kind.VOUCH, "SG1").command(Command.Kind.VOUCH, "F1");
        assertThat(site.verdicts).doesNotContain(Verdict.PROVEN);
        assertThat(site.reasons()).contains("The load is in doubt");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 0.93})
    void gainThatIsLostBetweenCyclesDoesNotRaiseBeta(double gain) {
        Site site = Site.deBeek().noisy().start().steps(600).ramp(0, 40).hold(20);
        site.gauges.put("SG1", load -> 40 + gain * Site.strain(load));
        assertThat(site.steps(1000).verdicts).doesNotContain(Verdict.PROVEN);
    }

    @Test
    void aGaugeThatStaysUpAsTheLoadComesOffLosesItsProof() {
        Site site = Site.deBeek().noisy().start().steps(600, 1050).grow("SG1", 0, 1);
        assertThat(site.ramp(0, 40).verdict()).isEqualTo(Verdict.HOLD);
    }

    @Test
    void aGaugeThatIsReplacedAndZeroedIsTrustedAgain() {
        Site site = looseFrom(650).ramp(0, 40).hold(20);
        site.gauges.put("SG1", load -> 300 + Site.strain(load));
        assertThat(site.hold(20)
                        .command(Command.Kind.ZERO, "SG1")
                        .hold(10)
                        .steps(1000)
                        .latest()
                        .betaAfter())
                .isCloseTo(3.988, within(0.02));
    }

    @Test
    void aVouchGivenBeforehandCoversNothing() {
        Site site = Site.deBeek().start().ramp(600, 40).command(Command.Kind.VOUCH, "SG1");
        site.gauges.put("SG1", load -> 40 - Site.strain(load));
        assertThat(site.hold(140).verdict()).isEqualTo(Verdict.HOLD);
    }

    @Test
    void aLaterDropWithdrawsTheProof() {
        Site site = Site.deBeek().start().steps(600, 1050);
        assertThat(site.verdict()).isEqualTo(Verdict.PROVEN);
        assertThat(site.command(Command.Kind.DROP, "SG1").stepVerdicts()).doesNotContain(Verdict.PROVEN);
        assertThat(site.verdict()).isEqualTo(Verdict.CONTINUE);
    }

    @Test
    void aRepairAndANewCycleEndTheDoubt() {
        Site site = looseFrom(650).ramp(0, 40).hold(20);
        site.gauges.put("SG1", Site::strain);
        assertThat(site.steps(1000).conditions()).isEmpty();
        assertThat(site.latest().betaAfter()).isCloseTo(3.988, within(0.02));
    }

    @Test
    void aNewCycleWithoutARepairDoesNot() {
        Site site = looseFrom(650).ramp(0, 40).hold(20).steps(600, 1000);
        assertThat(site.conditions()).contains("loose SG1");
        assertThat(site.verdicts).doesNotContain(Verdict.PROVEN);
    }

    @Test
    void aGaugeThatStiffensWhileTheDeflectionDoesNotIsDoubted() {
        Site site = Site.deBeek().noisy().start().steps(600);
        site.gauges.put("SG1", load -> 205 + 0.15 * (load - 600));
        assertThat(site.steps(1000).reasons()).contains("has not stiffened");
    }

    @Test
    void aDeadGaugeBesideALiveOneIsDoubtedAndDroppingItProvesNothing() {
        Site site = Site.deBeek(
                "CW1:   {kind: crack-width, unit: mm}",
                "CW1: {kind: strain, unit: microstrain}",
                "{SG1: 1.0}",
                "{SG1: 1.0, CW1: 1.0}");
        assertThat(site.start().steps(600).conditions())
                .singleElement()
                .asString()
                .endsWith("CW1");
        assertThat(site.command(Command.Kind.DROP, "CW1").steps(1050).verdicts).doesNotContain(Verdict.PROVEN);
    }

    @Test
    void aReadingOutsideTheExpectedBandNeedsAnIndependentCheck() {
        Site site = Site.deBeek("microstrain}", EXPECTED);
        site.gauges.put("SG1", load -> 0.8 * Site.strain(load));
        assertThat(site.start().steps(600).conditions()).containsExactly("unexpected SG1");
        assertThat(site.state().trust().comparisons()).singleElement().satisfies(each -> {
            assertThat(each.measured()).isCloseTo(132, within(1e-6));
            assertThat(each.expected()).isCloseTo(165, within(1e-6));
        });
        assertThat(site.command(Command.Kind.VOUCH, "SG1").steps(1000).verdicts).doesNotContain(Verdict.PROVEN);
        assertThat(site.command(Command.Kind.INDEPENDENT_CHECK, "SG1").verdict())
                .isEqualTo(Verdict.PROVEN);
    }

    @Test
    void anyOtherChannelOutsideItsBandOnlyWarns() {
        Site site = Site.deBeek(
                        "displacement, unit: mm",
                        "displacement, unit: mm, expected: {within: 10 %, at: [{load: 1000, reading: 14}]}")
                .start()
                .steps(600);
        assertThat(site.verdict()).isEqualTo(Verdict.CONTINUE);
        assertThat(site.state().alarms()).extracting(Alarm::level).containsExactly(Alarm.Level.WARNING);
    }

    @Test
    void twoGaugesThatBothReadLowPutTheLoadItselfInDoubt() {
        Site site = Site.deBeek(
                "microstrain}",
                EXPECTED,
                "displacement, unit: mm",
                "displacement, unit: mm, expected: {within: 15 %, at: [{load: 1400, reading: 14}]}");
        site.gauges.put("SG1", load -> Site.strain(load / 1.3));
        site.gauges.put("LVDT1", load -> load / 130);
        site.start().steps(600).command(Command.Kind.VOUCH, "SG1");
        assertThat(site.steps(1000, 1400).verdicts).doesNotContain(Verdict.PROVEN);
        assertThat(site.reasons()).contains("the load cells may read high");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.5})
    void aGaugeThatReadsFarTooLowMakesTheImpliedResistanceClimb(double gain) {
        Site site = Site.deBeek();
        site.gauges.put("SG1", load -> gain * Site.strain(load));
        assertThat(site.start().steps(600, 1000).reasons()).contains("implies a resistance");
        assertThat(site.verdicts).doesNotContain(Verdict.PROVEN);
    }

    @Test
    void aResistanceThatThePriorRulesOutIsDoubted() {
        String prior = "    prior: {resistance: {distribution: lognormal, mean: 3200, cov: 0.05}}\n    indicator:";
        assertThat(Site.deBeek("    indicator:", prior).start().steps(600).reasons())
                .contains("rules out");
    }

    @Test
    void loadCellsThatDisagreeAreAllNamedAndTheLowestCounts() {
        Site site = Site.deBeek().start();
        site.gauges.put("F1", load -> 3 + 0.7 * load);
        assertThat(site.steps(600).reasons()).contains("F1 implies", "F2 implies");
        assertThat(site.command(Command.Kind.VOUCH, "F2")
                        .hold(125)
                        .state()
                        .steps()
                        .get(0)
                        .load())
                .isCloseTo(600, within(1e-6));
    }

    @Test
    void cellsThatWereCheckedIndependentlyCountInFull() {
        Site site = Site.deBeek().start();
        site.gauges.put("F1", load -> 3 + 0.7 * load);
        site.gauges.put("F2", load -> -2 + 0.3 * load);
        site.steps(600).command(Command.Kind.INDEPENDENT_CHECK, "F1");
        assertThat(site.hold(125).state().steps().get(0).load()).isCloseTo(600, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"100, weak-response LVDT1, CONTINUE", "15, frozen LVDT1, HOLD"})
    void aCriterionsGaugeThatStallsHoldsOnlyIfItCouldNearItsLimit(int limit, String condition, Verdict verdict) {
        Site site = Site.withCriteria("{kind: deflection, channel: LVDT1, limit: " + limit + " mm}");
        site.gauges.put("LVDT1", load -> Math.min(load, 700) / 100);
        assertThat(site.start().steps(600, 1000).conditions()).containsExactly(condition);
        assertThat(site.verdict()).isEqualTo(verdict);
    }

    @Test
    void aQuantisedGaugeThatComesToRestIsNotFrozen() {
        Site site = Site.withCriteria("{kind: deflection, channel: LVDT1, limit: 20 mm}")
                .start();
        SplittableRandom random = new SplittableRandom(3);
        site.gauges.put("LVDT1", load -> 0.00125 * Math.round(load * 8 + (load < 600 ? random.nextInt(9) : 0)));
        assertThat(site.steps(600).hold(300).log)
                .noneMatch(entry -> entry.text().contains("frozen"));
    }

    @ParameterizedTest
    @EnumSource(names = {"ZERO", "ZERO_ON_NEXT_DATA"})
    void zeroingAgainAfterAZeroUnderLoadRestoresBeta(Command.Kind zero) {
        Site site = Site.deBeek();
        site.load = 300;
        site.start().ramp(0, 30).hold(10).command(zero).hold(10).steps(600);
        assertThat(site.latest().betaAfter()).isCloseTo(3.580, within(0.01));
        assertThat(site.verdict()).isEqualTo(Verdict.CONTINUE);
    }
}
