package org.proofload.report.chapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.testing.Texts.numbered;

import org.junit.jupiter.api.Test;
import org.proofload.monitor.Nanos;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;

class EvidenceLimitsTest {
    @Test
    void aChannelsLongest20GapsAreKeptAndAllAreCounted() {
        ChannelStatistics statistics = new ChannelStatistics("W", "mm", 1024, Nanos.SECOND);
        long seconds = 0;
        statistics.add(0, 1);
        for (int pause = 26; pause > 1; pause--) {
            seconds += pause;
            statistics.add(seconds * Nanos.SECOND, 1);
        }
        assertThat(statistics.longestGaps()).hasSize(20).allMatch(gap -> gap.nanos() >= 7 * Nanos.SECOND);
        assertThat(statistics.gapCount()).isEqualTo(25);
        assertThat(statistics.gapNanos()).isEqualTo(seconds * Nanos.SECOND);
    }

    @Test
    void atMost48ChannelsArePlottedAndThoseInTheVerdictComeFirst() {
        Plan plan = Plans.parse(
                Plans.deBeekWith("  SG1: ", numbered(60, "  X#: {kind: strain, unit: microstrain}\n", "") + "  SG1: "));
        assertThat(new EvidenceCollector(plan).plotted)
                .extracting(Channel::name)
                .hasSize(48)
                .containsSubsequence("SG1", "X1");
    }
}
