package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Trust;

class TrustChangesTest {
    private final TrustChanges changes = new TrustChanges();

    private static Trust trust(double risk, String... waived) {
        Trust.Comparison comparison = new Trust.Comparison("SG1", "µε", 600, 160, 165, 0.15, true);
        return new Trust(risk, 600.0, List.of(), List.of(waived), List.of(), Collections.nCopies(100, comparison));
    }

    @Test
    void changeOfTheRiskAloneWaitsAndIsThenSentOnce() {
        assertThat(changes.isDue(trust(0.01), true)).isTrue();

        List<Boolean> sent = IntStream.range(0, 40)
                .mapToObj(i -> changes.isDue(trust(0.02), true))
                .toList();

        assertThat(sent).startsWith(false).containsOnlyOnce(true);
    }

    @Test
    void waiverAndReplayNeverWait() {
        changes.isDue(trust(0.01), true);

        assertThat(changes.isDue(trust(0.01, "creep"), true)).isTrue();
        assertThat(changes.isDue(trust(0.02, "creep"), false)).isTrue();
    }
}
