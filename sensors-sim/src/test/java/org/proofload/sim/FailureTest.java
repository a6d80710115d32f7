package org.proofload.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTest {
    /** Ramps at 10 kN/s to just over the resistance of 1000 kN. */
    private static Rig atOnset(Weakness weakness, double lostShare) {
        Bridge bridge = Bridge.deBeek().withWeakness(weakness, 1000).withLostShare(lostShare);
        Rig rig = new Rig(bridge, List.of(), 1, Rates.DEFAULT);
        while (rig.failedAt().isEmpty()) {
            rig.advance(0.1, Order.goTo(1400));
        }
        return rig;
    }

    @ParameterizedTest
    @EnumSource(Weakness.class)
    void theRigKnowsWhenTheBridgeBeganToFail(Weakness weakness) {
        Rig rig = atOnset(weakness, 0.3);
        rig.advance(5, Order.goTo(1400));
        assertThat(rig.failedAt().orElseThrow()).isCloseTo(100, within(0.2));
        assertThat(rig.distress("LVDT1")).isPositive();
        assertThat(rig.distress("F1")).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3, 0.9})
    void aSheddingBridgeDeflectsWhileItsLoadFallsAndTakesNoMore(double lostShare) {
        Rig rig = atOnset(Weakness.SHEDDING, lostShare);
        double before = rig.truth("LVDT1");
        rig.advance(21, Order.keep());
        double after = rig.truth("LVDT1");
        assertThat(rig.load()).isCloseTo(1000 * (1 - lostShare), within(0.1));
        assertThat(after / before).isGreaterThan(1.15);

        rig.advance(20, Order.goTo(1400));
        assertThat(rig.load()).isCloseTo(1000 * (1 - lostShare), within(0.1));
        assertThat(rig.truth("LVDT1")).isGreaterThan(1.2 * after);
        rig.advance(100, Order.goTo(0));
        assertThat(rig.load()).isZero();
    }

    @Test
    void afterASnapTheJacksCatchUpAndTheDeflectionStays() {
        Rig rig = atOnset(Weakness.SNAP_THROUGH, 0.1);
        double before = rig.truth("LVDT1");
        rig.advance(0.3, Order.keep());
        assertThat(rig.load()).isBetween(900.0, 910.0);
        assertThat(rig.truth("LVDT1") / before).isGreaterThan(1.25);
        rig.advance(6, Order.keep());
        assertThat(rig.load()).isCloseTo(1000, within(1.5));
        assertThat(rig.truth("LVDT1") / before).isGreaterThan(1.25);
    }

    @Test
    void anOutageLosesNothingAndItsBacklogTakesANinthOfItsLength() {
        Fault outage = Fault.of(Fault.Kind.OUTAGE, null).atSecond(10).sized(90);
        List<Message> messages =
                new Rig(Bridge.deBeek(), List.of(outage), 1, Rates.DEFAULT).advance(120, Order.goTo(600));
        assertThat(Readings.of(messages, "F1")).hasSize(1200);
        assertThat(messages.stream()
                        .filter(message -> Duration.between(message.frame().time(), message.arrival())
                                        .toMillis()
                                > 1000)
                        .map(message -> Frame.secondsBetween(Rig.START, message.arrival())))
                .allMatch(second -> second > 100 && second < 111)
                .anyMatch(second -> second > 109);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shedding:800,size=30  | between 0 and 1
            yielding:800,size=0.1 | Only shedding and snap-through
            shedding:800,0.1      | is not a number
            """)
    void aBadSizeIsRefused(String weakness, String explanation) {
        Run run = Run.of("--weak=" + weakness);
        assertThat(run.err()).contains(explanation);
        assertThat(run.status()).isEqualTo(2);
    }
}
