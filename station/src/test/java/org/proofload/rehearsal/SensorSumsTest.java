package org.proofload.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.proofload.testing.Plans;

class SensorSumsTest {
    private final SensorSums sums = new SensorSums(Plans.parse("""
                    format: 1
                    name: Two gauges, two sums
                    channels:
                      F: {kind: load, unit: kN}
                      A: {kind: displacement, unit: mm}
                      B: {kind: displacement, unit: cm}
                      SUM:  {kind: displacement, unit: mm, sum: [A, B]}
                      TILT: {kind: displacement, unit: mm, difference: [A, B]}
                    load: {channels: [F], unit: kN, steps: [100], hold: 1 min, tolerance: 2 %}
                    criteria: [{kind: deflection, channel: A, limit: 20 mm}]
                    """).channels());

    @Test
    void twoWishesOnTheSameSensorsAreBothMetAndAThirdChangesNothing() {
        sums.start("A", new double[] {1}, 1);
        sums.start("B", new double[] {1}, 0.03);

        sums.wish("SUM", new double[] {10});
        sums.wish("TILT", new double[] {4});
        sums.wish("A", new double[] {99});

        assertThat(sums.of("A")[0]).isCloseTo(7, within(1e-9));
        assertThat(sums.of("B")[0]).isCloseTo(0.3, within(1e-9));
    }
}
