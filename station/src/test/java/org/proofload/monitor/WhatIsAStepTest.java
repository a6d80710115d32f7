package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.testing.Plans;

class WhatIsAStepTest {
    @ParameterizedTest
    @ValueSource(ints = {2400, 12_000, 40_000})
    void aSteadyRampIsNoHoldHoweverSlow(int seconds) {
        Site site = Site.deBeek().start().steps(600).ramp(1000, seconds).hold(130);
        assertThat(site.state().steps()).hasSize(2);
        assertThat(site.state().steps().get(1).load()).isCloseTo(1000, within(5.0));
    }

    @Test
    void aSeatingLoadIsNoStep() {
        Site site = Site.deBeek().start().steps(100);
        assertThat(site.state().steps()).isEmpty();
        assertThat(site.verdict()).isEqualTo(Verdict.CONTINUE);
    }

    @ParameterizedTest
    @CsvSource({"0.35, 0", "0, 0.15"})
    void aPassIsCreditedWithWhatItSustained(double jolt, double bounce) {
        Site site = Site.deBeek("hold: 2 min", "passes: true").start();
        long joltAt = site.now + 10 * Nanos.SECOND;
        for (String cell : List.of("F1", "F2")) {
            DoubleUnaryOperator calm = site.gauges.get(cell);
            site.gauges.put(
                    cell,
                    load -> calm.applyAsDouble(load
                            * (1
                                    + bounce * Math.sin(14.5 * (site.now - joltAt) / 1e9)
                                    + (Math.abs(site.now - joltAt) < 1.5e8 ? jolt : 0))));
        }
        site.ramp(600, 8).hold(4).ramp(0, 8).hold(5);
        assertThat(site.state().steps().get(0).load()).isCloseTo(600, withinPercentage(2));
    }

    @Test
    void aHeavierLoadingNeverChangesAnEarlierStep() {
        Site site = Site.deBeek().start().steps(600);
        Step before = site.state().steps().get(0);
        site.ramp(950, 40).gauges.put("SG1", load -> 40 + Site.strain(950) * load / 950);
        assertThat(site.ramp(600, 40).hold(200).state().steps()).containsExactly(before);
    }

    @Test
    void aLoadThatWouldDoCanBePlannedWithinTheLastStepsTolerance() {
        Site site = Site.deBeek().start().steps(600, 1000).amend(1015.0, 1400.0);
        assertThat(site.state().action().load()).isEqualTo(1015);
        assertThat(site.steps(1015).verdict()).isEqualTo(Verdict.PROVEN);
    }

    /** An invented ACI 318 test, read by hand: minutes, psf and inches. */
    private static Site readByHand(String staleAfter) {
        Site site = new Site(Plans.parse("""
                format: 1
                name: A floor
                channels:
                  Q: {kind: load, unit: psf, zero: false%1$s}
                  G: {kind: displacement, unit: in%1$s}
                load: {channels: [Q], unit: psf, hold: 10 min, tolerance: 2 %%}
                code: {standard: aci-318, testLoad: 120, deflection: G, span: 16 ft, depth: 10 in}
                """.formatted(staleAfter)));
        site.command(Command.Kind.ZERO_ON_NEXT_DATA).command(Command.Kind.START);
        double[][] rows = {
            {0, 0, 0},
            {20, 0, 0},
            {50, 30, .05},
            {70, 30, .051},
            {100, 60, .105},
            {120, 60, .107},
            {150, 90, .165},
            {170, 90, .168},
            {200, 120, .23},
            {220, 120, .235},
            {900, 120, .26},
            {1660, 120, .27},
            {1720, 0, .06},
            {3200, 0, .03}
        };
        for (double[] row : rows) {
            long time = Site.START + Math.round(row[0]) * 60 * Nanos.SECOND;
            site.apply(new Frame(
                    time,
                    "hand",
                    Frame.NO_SEQ,
                    Frame.Origin.SOURCE,
                    new long[] {time},
                    List.of(new Frame.Series("Q", new double[] {row[1]}), new Frame.Series("G", new double[] {row[2]
                    }))));
        }
        return site;
    }

    @Test
    void readingsHoursApartMakeHoldsIfThePlanAllowsThem() {
        Site site = readByHand(", staleAfter: 25 h");
        assertThat(site.verdict()).isEqualTo(Verdict.PROVEN);
        assertThat(site.criterion("residual").value()).isCloseTo(100 * 0.03 / 0.27, within(1e-6));
    }

    @Test
    void rowsThatAreTooSparseAreCalledSo() {
        assertThat(readByHand("").reasons()).contains("too seldom to show a hold of 10 min", "staleAfter");
    }
}
