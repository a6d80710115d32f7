package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Simulated tests with sensor faults, failing bridges and field conditions, judged by the bridge's true state. It prints
 * the counts in the docs.
 *
 * <p>{@code -Dcampaign.tests=10000} runs the whole campaign, and {@code -Dcampaign.first=N} starts it at another seed.
 * {@code -Dcampaign.seed=N} runs one test and prints its log.
 */
class FaultCampaignTest {
    private static final int TESTS = Integer.getInteger("campaign.tests", 120);
    private static final long FIRST_SEED = Long.getLong("campaign.first", 1);
    private static final Long ONLY_SEED = Long.getLong("campaign.seed");

    private static CampaignTally tally;

    @BeforeAll
    static void runCampaign() {
        if (ONLY_SEED == null) {
            tally = new CampaignTally(LongStream.range(FIRST_SEED, FIRST_SEED + TESTS)
                    .parallel()
                    .mapToObj(CampaignCase::draw)
                    .map(CampaignRun::of)
                    .toList());
            System.out.println(tally.report());
        } else {
            CampaignOutcome outcome = CampaignRun.logged(CampaignCase.draw(ONLY_SEED), System.out::println);
            tally = new CampaignTally(List.of(outcome));
            System.out.println(outcome.describe());
        }
    }

    @Test
    void noFaultAndNoOverrideProvesABridgeWrongly() {
        assertThat(tally.seeds(CampaignOutcome::isWrongProven)).isEmpty();
    }

    @Test
    void everyFailureThatASensorCanShowGetsAStop() {
        assertThat(tally.seeds(CampaignOutcome::isMissedFailure)).isEmpty();
    }

    @Test
    void noSoundTestIsStopped() {
        assertThat(tally.seeds(CampaignOutcome::isSoundButStopped)).isEmpty();
    }

    /** A station that always held would never be wrong otherwise. */
    @Test
    void atMostOneSoundTestInFiftyIsNotProvenUnaided() {
        int sound = tally.count(outcome -> outcome.test().isSound());
        assertThat(tally.seeds(CampaignOutcome::isSoundButNotProvenUnaided))
                .hasSizeLessThanOrEqualTo(Math.round(sound / 50f));
    }
}
