package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.monitor.Verdict.CONTINUE;
import static org.proofload.monitor.Verdict.HOLD;
import static org.proofload.monitor.Verdict.PROVEN;
import static org.proofload.monitor.Verdict.STOP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.monitor.Command.Kind;

/** An indicator that is read only now and then, as DIC is. */
class SlowGaugeTest {
    private static Site every(int seconds) {
        return Site.deBeek()
                .separate(
                        "SG1",
                        frame -> frame.seq() % (2L * seconds) != 0
                                ? null
                                : Site.part(frame, "SG1", List.of(new Frame.Series("SG1", new double[] {
                                    frame.series().get(0).values()[0]
                                }))))
                .start()
                .hold(170);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 30, 60})
    void theLoadsChangesAreNotTakenForItsNoise(int seconds) {
        Site site = every(seconds);
        for (double load : new double[] {600, 1000, 1400}) {
            site.steps(load).hold(60).ramp(0, 40).hold(30);
        }
        assertThat(site.stepVerdicts()).containsExactly(CONTINUE, CONTINUE, PROVEN);
    }

    @Test
    void aJumpAtTheEndOfAHoldIsWaitedForAndCountsEvenIfTheNextReadingIsLost() {
        Site site = every(30).steps(600).hold(15).ramp(1400, 40).hold(100);
        site.gauges.put("SG1", load -> 2000);
        assertThat(site.hold(30).verdict()).isEqualTo(HOLD);
        site.gauges.put("SG1", load -> Double.NaN);
        assertThat(site.hold(30).verdict()).isEqualTo(STOP);
        assertThat(site.verdicts).doesNotContain(PROVEN);
    }

    @Test
    void voidingAGaugeBeforeDroppingItDoesNotLetALesserOneStandIn() {
        Site site = Site.deBeek(
                "CW1:   {kind: crack-width, unit: mm}",
                "CW1: {kind: strain, unit: microstrain}",
                "{SG1: 1.0}",
                "{SG1: 1.0, CW1: 1.0}");
        site.gauges.put("CW1", load -> load / 10);
        site.start().steps(600).voidStretch("SG1", 0, site.now).command(Kind.DROP, "SG1");
        assertThat(site.steps(1000).latest().betaAfter()).isCloseTo(1.952, within(0.01));
    }
}
