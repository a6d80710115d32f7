package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Targets, going on, breaks, and commands that do what they say. */
class CourseTest {
    private static Command steps(Command.Kind kind, Double... loads) {
        return new Command(0, kind, "site engineer", "the contract", "", List.of(loads), 0, 0);
    }

    @Test
    void eachNamedTargetSaysWhereItWasReached() {
        Site site = Site.deBeek(
                        "target: {beta: 4.0}",
                        "target: [{name: design, class: CC3}, {name: reconstruction, beta: 3.8}, {name: new, beta: 5.2}]")
                .start()
                .steps(600, 1000, 1400);
        assertThat(site.state().course().targets())
                .extracting(Course.Target::reachedAt)
                .containsExactly(1400.0, 1000.0, null);
        assertThat(site.reasons()).contains("meets the target of 4.00 (design)", "is short of 5.20 (new)");
    }

    @Test
    void goingOnPastProvenGivesOrdersAndEndsProven() {
        Site site = Site.deBeek().start().steps(600, 1000, 1400).command(steps(Command.Kind.GO_ON, 1500.0));
        assertThat(site.state().action().text()).startsWith("Load to 1500 kN, at a risk of");
        assertThat(site.ramp(1500, 20).verdict()).isEqualTo(Verdict.HOLD);
        assertThat(site.hold(125).verdict()).isEqualTo(Verdict.PROVEN);
        assertThat(site.state().alarms()).isEmpty();
    }

    @Test
    void goingOnIsRefusedWhereItIsTooRisky() {
        Site site = Site.deBeek().start().steps(600, 1000, 1400);
        assertThat(site.monitor.refusal(steps(Command.Kind.GO_ON, 1700.0)))
                .hasValueSatisfying(why -> assertThat(why).contains("too risky"));
    }

    @ParameterizedTest
    @CsvSource({"0.5, CONTINUE", "1.5, PROVEN"})
    void aContractLoadIsOrderedOnlyWithinTheRiskLimit(String minBeta, Verdict verdict) {
        Site site = Site.deBeek("minBeta: 1.5", "minBeta: " + minBeta, "  hold:", "  contract: 1700\n  hold:")
                .start()
                .steps(600, 1000, 1400);
        assertThat(site.verdict()).isEqualTo(verdict);
        assertThat(site.state().alarms()).hasSize(verdict == Verdict.PROVEN ? 1 : 0);
        assertThat(site.command(Command.Kind.FINISH).verdict()).isEqualTo(Verdict.PROVEN);
    }

    private static Site overnight(double drift) {
        Site site = Site.deBeek()
                .noisy()
                .start()
                .steps(600)
                .ramp(0, 30)
                .hold(10)
                .command(Command.Kind.SUSPEND)
                .silence(600);
        site.now += 12 * 3600 * Nanos.SECOND;
        return site.shift("SG1", drift).hold(30).command(Command.Kind.RESUME).hold(5);
    }

    @Test
    void aNightRaisesNoAlarmAndIsNoGap() {
        Site site = overnight(1);
        assertThat(site.log)
                .noneMatch(entry -> entry.kind() == LogEntry.Kind.ALARM || entry.kind() == LogEntry.Kind.GAP)
                .anyMatch(entry -> entry.text().startsWith("Zero check"));
        assertThat(site.state().course().breaks())
                .singleElement()
                .satisfies(night -> assertThat(
                                Duration.between(night.from(), night.to()).toHours())
                        .isEqualTo(12));
        assertThat(site.steps(1000, 1400).verdict()).isEqualTo(Verdict.PROVEN);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-60, 60, 2000})
    void aGaugeThatDriftedOvernightMustBeZeroed(double drift) {
        Site site = overnight(drift);
        assertThat(site.conditions()).containsExactly("zero-drift SG1");
        assertThat(site.command(Command.Kind.ZERO, "SG1")
                        .hold(5)
                        .steps(1000)
                        .latest()
                        .betaAfter())
                .isCloseTo(3.988, within(0.02));
    }

    @Test
    void aLoadedStructureIsNeverLeftUnwatched() {
        assertThat(Site.deBeek().start().steps(600).monitor.refusal(new Command(0, Command.Kind.SUSPEND, "who", "")))
                .isPresent();
    }

    @Test
    void aStopPressedByAccidentIsLiftedWithoutAHigherLoad() {
        Site site = Site.deBeek("600, 1000, 1400, 1700, 1750", "600, 1000, 1400")
                .start()
                .steps(600, 1000)
                .ramp(1400, 40)
                .command(Command.Kind.STOP)
                .hold(125);
        assertThat(site.state().course().stopCanBeLifted()).isTrue();
        assertThat(site.command(Command.Kind.LIFT_STOP).verdict()).isEqualTo(Verdict.PROVEN);
        assertThat(site.stepVerdicts()).endsWith(Verdict.PROVEN);
    }

    @Test
    void aStopFromTheReadingsIsNotLiftedSo() {
        Site site = Site.withCriteria("{kind: deflection, channel: LVDT1, limit: 5 mm}")
                .start()
                .steps(600);
        assertThat(site.monitor.refusal(new Command(0, Command.Kind.LIFT_STOP, "who", "why")))
                .isPresent();
    }

    @Test
    void anAmendmentThatWouldLoseAStepIsRefused() {
        Site site = Site.deBeek().start().steps(600, 1000);
        assertThat(site.monitor.refusal(steps(Command.Kind.AMEND_STEPS, 900.0, 1400.0)))
                .hasValueSatisfying(why -> assertThat(why).contains("900 kN is not above"));
        assertThat(site.amend(600.0, 1000.0, 1010.0, 1400.0).log)
                .anyMatch(entry -> entry.text().equals("Amended the steps to 1010, 1400 kN."));
        assertThat(site.state().action().load()).isEqualTo(1010);
    }

    @Test
    void aHugeFirstStepOfUnknownRiskIsRefused() {
        assertThat(Site.deBeek().start().monitor.refusal(steps(Command.Kind.AMEND_STEPS, 6000.0)))
                .hasValueSatisfying(why -> assertThat(why).contains("cannot be checked"));
    }

    @Test
    void amendedStepsKeepTheirCycles() {
        Site site = Site.deBeek("  hold:", "  cycles: 2\n  hold:").start().amend(550.0, 900.0);
        assertThat(site.state().action().text()).isEqualTo("Load to 550 kN (cycle 1 of 2)");
    }

    @ParameterizedTest
    @EnumSource(names = {"VOUCH", "ALIGN_CLOCKS", "INSPECTION"})
    void aCommandThatFindsNothingToDoSaysSo(Command.Kind kind) {
        Site site = Site.deBeek().start().command(kind, kind == Command.Kind.VOUCH ? "SG1" : "");
        assertThat(site.log.get(site.log.size() - 1).text()).startsWith("That changed nothing");
    }

    @Test
    void theOrderMovesOn() {
        Site site = Site.deBeek().hold(3);
        assertThat(site.command(Command.Kind.ZERO).state().action().text()).isEqualTo("Start the test");
        assertThat(site.command(Command.Kind.START)
                        .steps(600, 1000, 1400)
                        .ramp(0, 30)
                        .state()
                        .action()
                        .text())
                .isEqualTo("The load is off. Finish the test");
    }

    @Test
    void aDroppedGaugeShowsNoValue() {
        assertThat(Site.deBeek()
                        .start()
                        .steps(600)
                        .command(Command.Kind.DROP, "LVDT1")
                        .hold(5)
                        .channel("LVDT1")
                        .value())
                .isNull();
    }
}
