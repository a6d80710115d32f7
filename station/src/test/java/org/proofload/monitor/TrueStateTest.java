package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.proofload.sim.Bridge;
import org.proofload.sim.Fault;
import org.proofload.sim.Order;
import org.proofload.sim.Rig;
import org.proofload.sim.Weakness;

/** An oracle that found nothing would let the fault campaign pass whatever the station did. */
class TrueStateTest {
    /** Ramps to 1000 kN in 100 s, and holds that. */
    private static TrueState after(int seconds, Bridge bridge, @Nullable Weakness weakness, Fault... faults) {
        CampaignCase test = new CampaignCase(1, bridge, weakness, 0.3, List.of(faults), Set.of(), 1, null);
        Rig rig = test.rig();
        TrueState truth = new TrueState(test, rig);
        for (int second = 0; second < seconds; second++) {
            rig.advance(1, Order.goTo(1000));
            truth.observe();
        }
        return truth;
    }

    @Test
    void deBeekIsJustShortAt1000WhateverItsGaugeReads() {
        TrueState truth = after(300, Bridge.deBeek(), null, Fault.of(Fault.Kind.FROZEN, "SG1"));
        assertThat(truth.heldLoad()).isCloseTo(1000, within(1.0));
        assertThat(truth.betaShortfall()).isBetween(0.0, 0.04);
        assertThat(truth.failedAt()).isNull();
    }

    @Test
    void aLoadThatWasOnlyTouchedIsNotHeld() {
        assertThat(after(110, Bridge.deBeek(), null).heldLoad()).isLessThan(600);
    }

    @ParameterizedTest
    @EnumSource(Weakness.class)
    void everyWeaknessWellUnderTheLoadIsAFailure(Weakness weakness) {
        assertThat(after(300, Bridge.deBeek().withWeakness(weakness, 700), weakness)
                        .failedAt())
                .isBetween(70.0, 200.0);
    }

    @Test
    void yieldingInTheLastPerCentOfARampIsNoFailure() {
        Bridge bridge = Bridge.deBeek().withWeakness(Weakness.YIELDING, 995);
        assertThat(after(300, bridge, Weakness.YIELDING).failedAt()).isNull();
    }
}
