package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PROVEN is the last word, and the risk is followed until then. */
class ProofTest {
    private static final String RESIDUAL = "{kind: residual-deflection, channel: LVDT1, limit: 20 %, wait: 5 min}";
    private static final String DEFLECTION = "{kind: deflection, channel: LVDT1, limit: 20 mm, name: sag}";

    @ParameterizedTest
    @CsvSource({"0, PROVEN", "5, STOP"})
    void theLastResidualIsJudgedFirst(double left, Verdict end) {
        Site site = Site.withCriteria(RESIDUAL).start().steps(600, 1000, 1400);
        assertThat(site.verdict()).isEqualTo(Verdict.HOLD);
        assertThat(site.state().action().text()).isEqualTo("Target reached. Unload, and wait 5 min");
        site.gauges.put("LVDT1", load -> left + (14 - left) * load / 1400);
        assertThat(site.ramp(0, 40).hold(290).verdicts).doesNotContain(Verdict.PROVEN);
        assertThat(site.hold(15).stepVerdicts()).endsWith(end);
        assertThat(site.verdict()).isEqualTo(end);
    }

    @Test
    void aResidualOfAnEarlierCycleDoesNotStandForTheLast() {
        Site site = Site.withCriteria(RESIDUAL)
                .start()
                .steps(600)
                .ramp(0, 30)
                .hold(310)
                .steps(1000, 1400);
        assertThat(site.command(Command.Kind.FINISH).verdict()).isEqualTo(Verdict.STOP);
        assertThat(site.criterion("residual").status()).isEqualTo(State.Status.WAITING);
    }

    @Test
    void everyPlannedCycleOfTheLevelComesFirst() {
        Site site = Site.deBeek("600, 1000, 1400, 1700, 1750", "1400", "  hold:", "  cycles: 2\n  hold:")
                .start()
                .steps(1400)
                .ramp(0, 40)
                .hold(10);
        assertThat(site.state().action().text()).isEqualTo("Target reached. Load to 1400 kN (cycle 2 of 2)");
        assertThat(site.verdicts).doesNotContain(Verdict.PROVEN);
        assertThat(site.steps(1400).verdict()).isEqualTo(Verdict.PROVEN);
    }

    @Test
    void aCriterionWhoseGaugeWasDroppedMustBeWaivedByName() {
        Site site = Site.withCriteria(DEFLECTION)
                .start()
                .command(Command.Kind.DROP, "LVDT1")
                .steps(600, 1000, 1400);
        assertThat(site.verdict()).isEqualTo(Verdict.HOLD);
        assertThat(site.monitor.refusal(new Command(0, Command.Kind.WAIVE, "who", "why", "LVDT1")))
                .hasValueSatisfying(why -> assertThat(why).contains("sag"));
        assertThat(site.command(Command.Kind.WAIVE, "Sag").verdict()).isEqualTo(Verdict.PROVEN);
        assertThat(site.reasons()).contains("waived the criterion sag");
    }

    @Test
    void aCriterionOnAGaugeThatWasVouchedForIsNotMet() {
        Site site = Site.withCriteria(DEFLECTION);
        site.gauges.put("LVDT1", load -> Math.min(load, 700) / 100);
        site.start().steps(600, 1000).command(Command.Kind.VOUCH, "LVDT1").steps(1400);
        assertThat(site.verdicts).doesNotContain(Verdict.PROVEN);
        assertThat(site.criterion("sag").status()).isEqualTo(State.Status.NOT_JUDGED);
    }

    @Test
    void aWaiverLiftsNoStop() {
        Site site =
                Site.withCriteria(DEFLECTION.replace("20 mm", "5 mm")).start().steps(600);
        assertThat(site.monitor.refusal(new Command(0, Command.Kind.WAIVE, "who", "why", "sag")))
                .isPresent();
    }

    @Test
    void theStatedFirmnessIsWhereTheProofEnds() {
        Site site = Site.deBeek().start().steps(600, 1100);
        double lowBy = site.state().trust().firmness().get(0).lowBy();
        assertThat(site.reasons()).contains("holds unless SG1 reads over " + Math.round(100 * lowBy) + " % low");
        for (double more : new double[] {0, 0.01}) {
            Site truth = Site.deBeek();
            truth.gauges.put("SG1", load -> Site.strain(load) / (1 - lowBy - more));
            assertThat(truth.start().steps(600, 1100).latest().betaAfter() >= 4).isEqualTo(more == 0);
        }
    }

    @Test
    void loadingOnAfterProvenRaisesAnAlarmWithItsRisk() {
        Site site = Site.deBeek().start().steps(600, 1000, 1400).ramp(1450, 10);
        assertThat(site.state().alarms())
                .singleElement()
                .satisfies(alarm -> assertThat(alarm.text()).contains("No more load is needed", "1700 kN has β 0.9"));
    }

    @Test
    void anIndicatorThatRunsAwayOnTheRampStopsBeforeTheStep() {
        Site site = Site.deBeek().start().steps(600, 1000);
        site.gauges.put("SG1", load -> 40 + Site.strain(load) + 1.5 * (load - 1000));
        assertThat(site.ramp(1150, 60).reasons()).contains("going on to 1400 kN is too risky");
        assertThat(site.state().steps()).hasSize(2);
    }

    @Test
    void theRiskTakenAddsUpTheSteps() {
        Site site = Site.deBeek().start().steps(600, 1000, 1400);
        List<Step> steps = site.state().steps();
        NormalDistribution normal = new NormalDistribution();
        double survives =
                normal.cumulativeProbability(steps.get(0).sections().get(0).betaNext())
                        * normal.cumulativeProbability(1.752);
        assertThat(site.state().trust().riskTaken()).isCloseTo(1 - survives, within(0.001));
        assertThat(site.state().trust().riskKnownFrom()).isCloseTo(600, within(1e-6));
    }
}
