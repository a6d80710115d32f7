package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A failing structure stops the test with or without a criterion, and a failing sensor does not. */
class DistressTest {
    private static Site onTheThirdRamp(Site site) {
        return site.noisy().start().steps(600, 1000).ramp(1300, 45);
    }

    /** CW1 becomes a second deflection, of half the first. */
    private static Site withTwoDeflections() {
        Site site = Site.deBeek("CW1:   {kind: crack-width", "CW1: {kind: displacement");
        site.gauges.put("CW1", load -> load / 200);
        return site;
    }

    @ParameterizedTest
    @CsvSource({"0.03, 1", "0.07, 1", "0.3, 1", "1.0, 1", "0.08, 20", "0.5, 10"})
    void aDeflectionThatGrowsWhileTheLoadFallsStopsWithinTenSeconds(double lost, double seconds) {
        Site site = onTheThirdRamp(Site.deBeek()).grow("LVDT1", 5, seconds).ramp(1300 * (1 - lost), seconds);
        assertThat(site.hold(10).verdict()).isEqualTo(Verdict.STOP);
        assertThat(site.reasons()).contains("LVDT1 went from");
    }

    @Test
    void slowSheddingOverMinutesStopsToo() {
        Site site = Site.deBeek().noisy().start().steps(600, 1000).grow("LVDT1", 3, 600);
        assertThat(site.ramp(920, 600).verdict()).isEqualTo(Verdict.STOP);
    }

    @Test
    void aSnapThroughStopsThoughTheJackCatchesUp() {
        Site site =
                onTheThirdRamp(Site.deBeek()).shift("LVDT1", 3).ramp(1240, 0).ramp(1330, 4);
        assertThat(site.ramp(1400, 10).verdict()).isEqualTo(Verdict.STOP);
    }

    @Test
    void aJumpThatASecondGaugeConfirmsStopsAtConstantLoad() {
        Site site = Site.deBeek().noisy().start().steps(600).shift("LVDT1", 1.5).shift("CW1", 0.05);
        assertThat(site.hold(8).reasons()).contains("The structure is damaged", "CW1 jumped too");
    }

    @Test
    void aGaugeThatRunsOutOfRangeAsTheLoadDropsIsACollapse() {
        Site site = onTheThirdRamp(Site.deBeek("displacement, unit: mm", "displacement, unit: mm, range: [-25, 25]"));
        assertThat(site.shift("LVDT1", 60).ramp(700, 0.5).hold(10).reasons()).contains("ran out of its range");
    }

    @Test
    void twoDeflectionsThatRunAwayAtOneLoadStopBeforeAnyProof() {
        Site site = withTwoDeflections()
                .noisy()
                .start()
                .steps(600, 1000)
                .ramp(1400, 40)
                .hold(30)
                .grow("LVDT1", 9, 90)
                .grow("CW1", 4, 90);
        assertThat(site.hold(95).reasons()).contains("giving way");
        assertThat(site.verdicts).doesNotContain(Verdict.PROVEN);
    }

    @Test
    void oneDeflectionThatRunsAwayNeedsAnInspection() {
        Site site =
                Site.deBeek().noisy().start().steps(600).grow("LVDT1", 4, 60).hold(300);
        assertThat(site.conditions()).containsExactly("jump LVDT1");
    }

    @Test
    void aSharpJumpShowsOnABriskRamp() {
        Site site = withTwoDeflections()
                .noisy()
                .start()
                .steps(600, 1000)
                .ramp(1200, 5)
                .shift("LVDT1", 3.5)
                .shift("CW1", 1.7);
        assertThat(site.ramp(1400, 5).hold(10).verdict()).isEqualTo(Verdict.STOP);
    }

    @Test
    void aLorryThatStopsInTheNextLaneOnlyHoldsUntilItLeaves() {
        Site site = Site.deBeek().noisy().start().ramp(600, 40).hold(20);
        long from = site.now;
        for (String gauge : List.of("SG1", "LVDT1")) {
            DoubleUnaryOperator own = site.gauges.get(gauge);
            site.gauges.put(
                    gauge,
                    load -> own.applyAsDouble(load
                            + 35
                                    * Math.max(
                                            0,
                                            Math.min(
                                                    2,
                                                    Math.min((site.now - from) / 1e9, 40 - (site.now - from) / 1e9)))));
        }
        assertThat(site.hold(30).verdict()).isEqualTo(Verdict.HOLD);
        assertThat(site.hold(80).latest().betaAfter()).isCloseTo(3.580, within(0.02));
        assertThat(site.verdict()).isEqualTo(Verdict.CONTINUE);
    }

    @Test
    void aTenthOfTheLoadThatGoesAtOnceNeedsAnInspectionToo() {
        assertThat(onTheThirdRamp(Site.deBeek()).ramp(1170, 0.5).hold(5).conditions())
                .containsExactly("load-lost load");
    }

    @Test
    void withEveryDeflectionDroppedTheStationSaysThatItCannotSee() {
        assertThat(Site.deBeek().start().command(Command.Kind.DROP, "LVDT1").reasons())
                .contains("may not see the structure fail");
    }

    @Test
    void aJumpThatAFilterSmearsOverARampIsSeenAfterwards() {
        Site site = Site.deBeek().noisy();
        site.gauges.put("LVDT1", load -> load / 100 + 1.6 * (1 - Math.exp(-Math.max(0, load - 380) / 15)));
        assertThat(site.start().ramp(600, 60).hold(60).conditions()).containsExactly("jump LVDT1");
    }

    @Test
    void provenDoesNotEndTheWatch() {
        Site site = Site.deBeek().noisy().start().steps(600, 1000, 1400);
        assertThat(site.verdict()).isEqualTo(Verdict.PROVEN);
        assertThat(site.grow("LVDT1", 9, 1).ramp(0, 1).hold(10).verdict()).isEqualTo(Verdict.STOP);
    }

    @Test
    void takingTheSensorsDownAfterUnloadingChangesNothing() {
        Site site = Site.withCriteria("{kind: deflection, channel: LVDT1, limit: 20 mm}")
                .noisy()
                .start()
                .steps(600, 1000, 1400)
                .ramp(0, 40)
                .hold(10);
        assertThat(site.shift("LVDT1", -25).shift("SG1", 3000).hold(60).verdict())
                .isEqualTo(Verdict.PROVEN);
    }

    @Test
    void aLoneJumpHoldsUntilItIsInspected() {
        Site site = Site.deBeek().noisy().start().steps(600).shift("LVDT1", 2).hold(120);
        assertThat(site.conditions()).containsExactly("jump LVDT1");
        assertThat(site.verdict()).isEqualTo(Verdict.HOLD);
        assertThat(site.command(Command.Kind.INSPECTION).hold(10).verdict()).isEqualTo(Verdict.CONTINUE);
    }

    @Test
    void vouchingForAJumpLetsTheTestGoOnButProvesNothingBeforeAnInspection() {
        Site site = Site.deBeek()
                .noisy()
                .start()
                .steps(600)
                .shift("LVDT1", 2)
                .hold(20)
                .command(Command.Kind.VOUCH, "LVDT1");
        assertThat(site.steps(1000, 1400).verdicts).doesNotContain(Verdict.PROVEN);
        assertThat(site.reasons()).contains("has not been inspected");
        assertThat(site.command(Command.Kind.INSPECTION).verdict()).isEqualTo(Verdict.PROVEN);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 7})
    void aJumpThatReturnsIsLeftOutOfTheIndicator(double seconds) {
        Site site = Site.deBeek()
                .start()
                .steps(600)
                .ramp(1000, 40)
                .hold(50)
                .shift("SG1", 150)
                .hold(seconds)
                .shift("SG1", -150)
                .hold(75);
        assertThat(site.latest().indicator()).isCloseTo(594, within(1e-6));
        assertThat(site.verdict()).isEqualTo(Verdict.CONTINUE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-20, -19.5, 115, 116, 117, 118.5, 130})
    void aBurstStopsNothingOnTheRampOrAtTheEndOfAHold(double secondsIntoHold) {
        Site site = Site.deBeek().start().steps(600);
        long from = site.now + (long) ((40 + secondsIntoHold) * 1e9);
        site.gauges.put("SG1", load -> 40 + Site.strain(load) + (site.now > from && site.now < from + 2.5e9 ? 300 : 0));
        assertThat(site.steps(1000).hold(30).verdicts).doesNotContain(Verdict.STOP);
        assertThat(site.latest().indicator()).isCloseTo(594, within(1e-6));
    }

    @Test
    void theEdgeOfABlockedBeamTripsNoLimit() {
        Site site = Site.deBeek(
                        "displacement, unit: mm",
                        "displacement, unit: mm, range: [-5, 40]",
                        "sections:",
                        "criteria: [{kind: deflection, channel: LVDT1, limit: 20 mm}]\nsections:")
                .noisy()
                .start()
                .steps(600);
        DoubleUnaryOperator clear = site.gauges.get("LVDT1");
        site.grow("LVDT1", 70, 1).hold(3).gauges.put("LVDT1", clear);
        assertThat(site.hold(15).verdicts).doesNotContain(Verdict.STOP);
        assertThat(site.verdict()).isEqualTo(Verdict.CONTINUE);
    }

    @Test
    void aBeamBlockedAsTheUnloadingBeginsIsNoSheddingWhileAnotherDeflectionRecovers() {
        Site site = withTwoDeflections().noisy().start().steps(600, 1000);
        DoubleUnaryOperator clear = site.gauges.get("LVDT1");
        site.grow("LVDT1", 20, 0.1).ramp(700, 20).gauges.put("LVDT1", clear);
        assertThat(site.ramp(0, 40).hold(10).verdict()).isEqualTo(Verdict.CONTINUE);
        assertThat(site.verdicts).doesNotContain(Verdict.STOP);
    }

    @Test
    void aBeamBlockedHalfwayDownIsNoSheddingEvenWithOneGauge() {
        Site site = Site.deBeek().noisy().start().steps(600, 1000).ramp(800, 15);
        DoubleUnaryOperator clear = site.gauges.get("LVDT1");
        site.grow("LVDT1", 20, 0.1).ramp(500, 20).gauges.put("LVDT1", clear);
        assertThat(site.ramp(0, 40).hold(10).verdict()).isEqualTo(Verdict.CONTINUE);
    }

    @Test
    void crackingThatMakesAMemberFourTimesSofterIsNoJump() {
        Site site = withTwoDeflections().noisy();
        site.gauges.put("LVDT1", load -> load / 400 + 3 * Math.max(0, load - 400) / 400);
        site.gauges.put("CW1", load -> load / 800 + 3 * Math.max(0, load - 400) / 800);
        assertThat(site.start().ramp(600, 15).hold(125).steps(1000).stepVerdicts())
                .containsExactly(Verdict.CONTINUE, Verdict.CONTINUE);
        assertThat(site.log).noneMatch(entry -> entry.kind() == LogEntry.Kind.ALARM);
    }

    @Test
    void aLoadFarAboveTheClearedLevelIsNotForgotten() {
        Site site = Site.deBeek().start().ramp(900, 60).ramp(0, 60).hold(60);
        assertThat(site.reasons()).contains("far above the cleared level of 600 kN");
        assertThat(site.command(Command.Kind.INSPECTION).verdict()).isEqualTo(Verdict.CONTINUE);
    }

    @Test
    void aLoadThatIsLostAtOnceNeedsAnInspectionUnlessItWasDueToComeOff() {
        Site site = Site.deBeek().start().steps(600).ramp(0, 0.5).hold(30);
        assertThat(site.conditions()).containsExactly("load-lost load");
        assertThat(site.command(Command.Kind.INSPECTION)
                        .steps(1000, 1400)
                        .ramp(0, 0.5)
                        .hold(30)
                        .verdict())
                .isEqualTo(Verdict.PROVEN);
    }

    @Test
    void whatAPassLeavesBehindOnTwoGaugesStopsBeforeAnyProof() {
        Site site = Site.deBeek("hold: 2 min", "passes: true").noisy().start();
        site.ramp(600, 5).ramp(0, 5).hold(15).ramp(1000, 5).ramp(0, 5).hold(15);
        site.ramp(1400, 5).grow("LVDT1", -3, 5).grow("CW1", 0.3, 5).ramp(0, 5).hold(15);
        assertThat(site.reasons()).contains("in one pass");
        assertThat(site.verdicts).doesNotContain(Verdict.PROVEN);
    }

    @Test
    void stiffnessIsJudgedAgainstAnUnplannedFirstHold() {
        Site site = Site.withCriteria("{kind: stiffness-loss, channel: LVDT1, limit: 25 %}")
                .start()
                .steps(300);
        site.gauges.put("LVDT1", load -> 3 + (load - 300) / 50);
        // At 600 kN the secant would be 600/9 against 300/3.
        assertThat(site.ramp(600, 60).reasons()).contains("Stiffness loss");
    }

    @Test
    void creepIsJudgedOnThroughASaggingLoad() {
        Site site = Site.withCriteria("{kind: creep, channel: LVDT1, limit: 0.1 mm, over: 30 s, after: 10 s}")
                .start()
                .steps(600);
        assertThat(site.ramp(580, 5).grow("LVDT1", 0.2, 30).ramp(540, 40).reasons())
                .contains("Creep LVDT1 reached");
    }
}
