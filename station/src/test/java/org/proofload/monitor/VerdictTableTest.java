package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.monitor.Verdict.CONTINUE;
import static org.proofload.monitor.Verdict.HOLD;
import static org.proofload.monitor.Verdict.PROVEN;
import static org.proofload.monitor.Verdict.STOP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Command.Kind;
import org.proofload.testing.Plans;

/** Expected β values are the recomputed ones of reference/steps.csv. */
class VerdictTableTest {
    @Test
    void deBeekContinuesTwiceAndIsProvenAt1400() {
        Site site = Site.deBeek().start().steps(600, 1000);
        assertThat(site.verdict()).isEqualTo(CONTINUE);
        assertThat(site.latest().betaAfter()).isCloseTo(3.988, within(0.01));
        assertThat(site.latest().betaNext()).isCloseTo(1.752, within(0.01));
        assertThat(site.state().action().text()).isEqualTo("Load to 1400 kN, at a risk of 4 %; 1010 kN would do");
        assertThat(site.state().reasons().get(0)).contains("β = 3.98", "short of the target of 4.00");

        site.steps(1400);
        assertThat(site.stepVerdicts()).containsExactly(CONTINUE, CONTINUE, PROVEN);
        assertThat(site.latest().betaAfter()).isCloseTo(4.951, within(0.01));
    }

    @Test
    void noiselessReadingsThatJumpFromStepToStepAreTrusted() {
        Site site = Site.deBeek().start();
        for (double load : new double[] {600, 1000, 1400, 1700, 1750}) {
            site.ramp(load, 0).hold(121);
        }
        assertThat(site.stepVerdicts()).containsExactly(CONTINUE, CONTINUE, PROVEN, PROVEN, PROVEN);
        assertThat(site.log)
                .noneMatch(entry -> entry.kind() == LogEntry.Kind.CONDITION
                        && !entry.text().matches(".*(loaded-on|No more load).*"));
    }

    @Test
    void holdsUntilStartedAndThenSaysThatTheFirstRiskIsUnknown() {
        Site site = Site.deBeek().hold(3);
        assertThat(site.verdict()).isEqualTo(HOLD);
        assertThat(site.monitor.refusal(new Command(site.now, Kind.START, "site engineer", "")))
                .hasValueSatisfying(why -> assertThat(why).contains("Zero the sensors first"));

        site.command(Kind.ZERO).command(Kind.START).hold(1);
        assertThat(site.verdict()).isEqualTo(CONTINUE);
        assertThat(site.channel("SG1").zero()).isEqualTo(40);
        assertThat(site.state().reasons()).anyMatch(reason -> reason.contains("risk of the first step is not known"));
    }

    @Test
    void aStepBeingHeldGivesHoldWithItsCountdown() {
        Site site = Site.deBeek().start().ramp(600, 1).hold(100);
        assertThat(site.verdict()).isEqualTo(HOLD);
        assertThat(site.state().action().seconds()).isCloseTo(20, within(0.2));
        assertThat(site.hold(19).state().steps()).isEmpty();
        assertThat(site.hold(1.5).state().steps()).hasSize(1);
    }

    @Test
    void aStepIsCreditedWithItsMeasuredMedianEvenOffThePlan() {
        Site site = Site.deBeek().start().steps(591, 800);
        assertThat(site.state().steps().get(0).load()).isCloseTo(591, within(1e-6));
        assertThat(site.latest().effect()).isCloseTo(1500, within(1e-6));
        assertThat(site.state().action().load()).isEqualTo(1000);
    }

    @Test
    void relaxationAfterAnOvershootIsNoNewStep() {
        Site site = Site.deBeek().start().ramp(612, 40).ramp(600, 60).ramp(585, 600);
        assertThat(site.state().steps()).hasSize(1);
    }

    @Test
    void unloadingAndLowerCyclesChangeNeitherLoadNorIndicator() {
        Site site = Site.deBeek().start().steps(600, 1000);
        Step.Result before = site.latest();
        site.ramp(0, 40).hold(200).steps(600, 1000);
        assertThat(site.state().steps()).hasSize(2);
        assertThat(site.state().cycles()).hasSize(4);
        assertThat(site.latest()).isEqualTo(before);
    }

    @Test
    void aGapInTheDataIsNoHold() {
        Site site = Site.deBeek().start().ramp(600, 40).hold(70).silence(20).hold(110);
        assertThat(site.state().steps()).isEmpty();
        assertThat(site.log).anyMatch(entry -> entry.kind() == LogEntry.Kind.GAP);
        assertThat(site.hold(12).state().steps()).hasSize(1);
    }

    @Test
    void loadAboveTheClearedLevelGivesHold() {
        Site site = Site.deBeek().start().ramp(700, 40);
        assertThat(site.verdict()).isEqualTo(HOLD);
        assertThat(site.state().reasons().get(0)).contains("above the cleared level of 600 kN");
    }

    @Test
    void provenSurvivesUnpluggingTheSensors() {
        assertThat(Site.deBeek().start().steps(600, 1000, 1400).silence(60).verdict())
                .isEqualTo(PROVEN);
    }

    @Test
    void theLatestStepCountsAndNeverTheBest() {
        Site site = Site.deBeek().start().steps(600, 1050);
        assertThat(site.verdict()).isEqualTo(PROVEN);
        site.gauges.put("SG1", load -> 40 + Site.strain(1050) + 8 * (load - 1050));
        assertThat(site.steps(1100).verdict()).isNotEqualTo(PROVEN);
    }

    @Test
    void anIndicatorThatGrowsAtTheSameLoadTakesProvenBack() {
        Site site = Site.deBeek().start().steps(600, 1030);
        assertThat(site.verdict()).isEqualTo(PROVEN);
        site.gauges.put("SG1", load -> 40 + Site.strain(load) + 60);
        assertThat(site.hold(5).verdict()).isEqualTo(HOLD);
        assertThat(site.hold(35).verdict()).isNotEqualTo(PROVEN);
        assertThat(site.latest().indicator()).isCloseTo(254 + Site.strain(1030) + 60, within(1e-6));
    }

    @Test
    void growthAfterTheLoadHasTouchedAHigherLevelCountsTowardsTheRisk() {
        Site site = Site.deBeek()
                .start()
                .steps(600, 1000)
                .ramp(1030, 3)
                .ramp(1000, 3)
                .hold(10);
        site.gauges.put("SG1", load -> 40 + Site.strain(load) + 300);
        assertThat(site.hold(40).verdict()).isEqualTo(STOP);
    }

    @Test
    void aLoadingThatIsBrokenOffLeavesTheStepBeforeItAlone() {
        Site site = Site.deBeek()
                .start()
                .steps(600)
                .ramp(1000, 40)
                .hold(60)
                .ramp(0, 40)
                .hold(20)
                .steps(300);
        assertThat(site.latest().betaAfter()).isCloseTo(3.580, within(0.01));
        assertThat(site.steps(1000).stepVerdicts()).containsExactly(CONTINUE, CONTINUE);
    }

    @Test
    void leavingTheTopOfTheRatioCurveStopsEvenAProvenTest() {
        Site site = Site.deBeek().start().steps(600, 1000, 1400).ramp(1760, 40);
        assertThat(site.verdict()).isEqualTo(STOP);
        assertThat(site.state().reasons().get(0)).contains("top of its ratio curve, 1084 microstrain");
    }

    @Test
    void aRiskyNextStepStopsUntilTheStepsAreAmended() {
        Site site = Site.deBeek("minBeta: 1.5", "minBeta: 2.0").start().steps(600, 1000);
        assertThat(site.stepVerdicts()).containsExactly(CONTINUE, STOP);
        assertThat(site.silence(30).verdict()).isEqualTo(STOP);

        site.hold(2).amend(1050.0);
        assertThat(site.verdict()).isEqualTo(CONTINUE);
        assertThat(site.steps(1050).verdict()).isEqualTo(PROVEN);
        assertThat(site.log).anyMatch(entry -> entry.kind() == LogEntry.Kind.OVERRIDE && "less".equals(entry.reason()));
    }

    @Test
    void aRiskyNextStepGivesNoAdviceToGoOnOnceALimitIsExceeded() {
        String limit = "criteria:\n  - {kind: strain, channel: SG1, limit: 400 microstrain}\nsections:";
        Site site = Site.deBeek("minBeta: 1.5", "minBeta: 2.0", "sections:", limit)
                .start()
                .steps(600, 1000);
        assertThat(site.state().reasons()).singleElement().asString().contains("Amend the steps to go on");

        site.ramp(1200, 10).hold(5);
        assertThat(site.state().reasons()).singleElement().asString().contains("SG1", "beyond");
    }

    @Test
    void theLoadThatWouldDoCountsEvenWithinTheLastStepsTolerance() {
        Site site = Site.deBeek().start().steps(600, 1000);
        assertThat(site.state().action().text()).contains("1010 kN would do");
        assertThat(site.steps(1005).hold(130).stepVerdicts()).containsExactly(CONTINUE, CONTINUE);

        assertThat(site.ramp(1000, 5).ramp(1010, 1).hold(110).verdict()).isEqualTo(HOLD);
        assertThat(site.state().action().text()).startsWith("Hold 1010 kN");
        assertThat(site.hold(15).stepVerdicts()).containsExactly(CONTINUE, CONTINUE, PROVEN);
        assertThat(site.state().steps().get(2).load()).isCloseTo(1010, within(1e-6));
    }

    @Test
    void aLoadCellThatDriftsUpToTheLoadThatWouldDoProvesNothing() {
        Site site = Site.deBeek().start().steps(600, 1000);
        site.gauges.put("F1", load -> 15 + load / 2);
        assertThat(site.hold(130).verdict()).isEqualTo(HOLD);
        assertThat(site.verdicts).doesNotContain(PROVEN);
    }

    @Test
    void stepsWithinTheServiceLoadAreNotRiskChecked() {
        Site site =
                Site.deBeek("minBeta: 1.5", "minBeta: 3.5, serviceLoad: 1000").start();
        assertThat(site.steps(600, 1000).stepVerdicts()).containsExactly(CONTINUE, STOP);
    }

    @Test
    void aPlanThatEndsShortOfTheTargetStops() {
        Site site = Site.deBeek("600, 1000, 1400, 1700, 1750", "600, 1000").start();
        assertThat(site.steps(600, 1000).verdict()).isEqualTo(STOP);
        assertThat(site.state().reasons().get(0)).contains("ended short of the target");
    }

    @Test
    void aWeakPriorStopsTheFirstStep() {
        String prior = "    prior: {resistance: {distribution: lognormal, mean: 2000, cov: 0.2}}\n    indicator:";
        Site site = Site.deBeek("    indicator:", prior).start();
        assertThat(site.verdict()).isEqualTo(STOP);
        assertThat(site.state().reasons().get(0)).contains("600 kN, is too risky");
    }

    @Test
    void theWorstSectionGoverns() {
        String text = Plans.deBeekText();
        String bare = text.substring(text.indexOf("  - name: midspan"), text.indexOf("    indicator:"));
        Site site = Site.deBeek("sections:\n", "sections:\n" + bare.replace("midspan", "support"))
                .start()
                .steps(600, 1050);
        assertThat(site.state().steps().get(1).sections().get(1).betaAfter()).isGreaterThan(4);
        assertThat(site.verdict()).isEqualTo(CONTINUE);
        assertThat(site.steps(1400).verdict()).isEqualTo(PROVEN);
        assertThat(site.latest().betaAfter()).isCloseTo(4.117, within(0.01));
    }

    @Test
    void theOperatorsStopLatchesAndOnlyANamedReasonLiftsIt() {
        Site site = Site.deBeek().start().command(Kind.STOP).command(Kind.ACKNOWLEDGE);
        assertThat(site.hold(5).verdict()).isEqualTo(STOP);
        assertThat(site.state().alarms().get(0).acknowledgedBy()).isEqualTo("site engineer");
        assertThat(site.monitor.refusal(new Command(0, Kind.AMEND_STEPS, "", "why", "", List.of(600.0), 0, 0)))
                .isPresent();
        assertThat(site.monitor.refusal(new Command(0, Kind.AMEND_STEPS, "who", " ", "", List.of(600.0), 0, 0)))
                .isPresent();
        assertThat(site.amend(600.0, 1000.0).verdict()).isEqualTo(CONTINUE);
    }

    @Test
    void aSupervisorsRequestAlarmsWithoutChangingTheVerdict() {
        Site site = Site.deBeek().start().command(Kind.REQUEST_STOP);
        assertThat(site.verdict()).isEqualTo(CONTINUE);
        assertThat(site.state().alarms()).extracting(Alarm::level).containsExactly(Alarm.Level.REQUEST);
        assertThat(site.command(Kind.ACKNOWLEDGE).state().alarms()).isEmpty();
    }

    @Test
    void finishingKeepsProvenAndNeverLeavesContinueOnShow() {
        assertThat(Site.deBeek().start().steps(600).command(Kind.FINISH).verdict())
                .isEqualTo(STOP);
        Site proven = Site.deBeek().start().steps(600, 1000, 1400).command(Kind.FINISH);
        assertThat(proven.ramp(2000, 10).verdict()).isEqualTo(PROVEN);
    }

    @Test
    void cyclesAreRepeatedWithUnloadingBeforeTheNextLevel() {
        Site site =
                Site.deBeek("  hold:", "  cycles: 2\n  baseline: 20\n  hold:").start();
        assertThat(site.steps(600).state().action().kind()).isEqualTo(Action.Kind.UNLOAD);
        assertThat(site.ramp(20, 30).state().action().text()).isEqualTo("Load to 600 kN (cycle 2 of 2)");
        assertThat(site.steps(600).ramp(20, 30).state().action().text()).startsWith("Load to 1000 kN (cycle 1 of 2)");
        assertThat(site.state().steps()).hasSize(1);
    }

    @Test
    void aSmoothVehiclePassIsCreditedByItsPeakUnlessPartOfItWasNotSeen() {
        Site site = Site.deBeek("hold: 2 min", "passes: true").start();
        assertThat(site.state().action().kind()).isEqualTo(Action.Kind.PASS);
        site.ramp(600, 3).ramp(0, 3).hold(5).ramp(1000, 3).ramp(0, 3).hold(5);
        assertThat(site.latest().betaAfter()).isCloseTo(3.988, within(0.01));

        site.ramp(1400, 3).silence(3).ramp(0, 3).hold(5);
        assertThat(site.state().steps()).hasSize(2);
    }

    @Test
    void oneLongFrameGivesTheSameStepsAsManyShortOnes() {
        Site whole = Site.deBeek();
        List<Frame> frames = new ArrayList<>();
        whole.link = frames::add;
        whole.start().steps(600, 1000, 1400).ramp(0, 30);
        List<Frame.Series> series = new ArrayList<>();
        for (String name : whole.gauges.keySet()) {
            int column = series.size();
            series.add(new Frame.Series(
                    name,
                    frames.stream()
                            .flatMapToDouble(frame ->
                                    Arrays.stream(frame.series().get(column).values()))
                            .toArray()));
        }
        long[] times = frames.stream()
                .flatMapToLong(frame -> Arrays.stream(frame.timesNanos()))
                .toArray();
        whole.apply(new Frame(whole.now, "all", 0, Frame.Origin.SOURCE, times, series));

        assertThat(whole.state().steps())
                .isEqualTo(Site.deBeek().start().steps(600, 1000, 1400).state().steps());
    }
}
