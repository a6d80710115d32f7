package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.proofload.plan.Plan;
import org.proofload.sim.Bridge;
import org.proofload.sim.Fault;
import org.proofload.sim.Weakness;
import org.proofload.testing.Plans;

/** Simulated tests with random faults, through the real frame reader and monitor. It prints the counts in the docs. */
class FaultCampaignTest {
    private static final int TESTS = Integer.getInteger("campaign.tests", 1000);
    private static final Plan PLAN =
            Plans.parse(Plans.example("de-beek-criteria").text().replace("hold: 2 min", "hold: 90 s"));

    private static final double BETA_ALLOWANCE = 0.05;
    // A lost or late frame cannot be known of before its channel counts as stale.
    private static final int STALE_SECONDS = 5;

    private record Trial(long seed, List<Fault> faults, Twins.Outcome outcome) {}

    private static Trial trial(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Bridge bridge = Bridge.generic(seed);
        if (random.nextInt(3) == 0) {
            Weakness weakness = List.of(Weakness.YIELDING, Weakness.SHEAR_CRACK, Weakness.RUNAWAY_CREEP)
                    .get(random.nextInt(3));
            bridge = bridge.withWeakness(weakness, random.nextDouble(400, 1300));
        }
        List<Fault> faults = new ArrayList<>();
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            faults.add(Fault.random(random, bridge, 350));
        }
        return new Trial(seed, faults, Twins.run(PLAN, bridge, faults, seed));
    }

    @Test
    void noFaultFlattersTheBridge() {
        List<Trial> trials = LongStream.rangeClosed(1, TESTS)
                .parallel()
                .mapToObj(FaultCampaignTest::trial)
                .toList();
        Map<Verdict, Integer> ends = new TreeMap<>();
        trials.forEach(trial -> ends.merge(trial.outcome.verdict(), 1, Integer::sum));
        List<Trial> limited =
                trials.stream().filter(trial -> trial.outcome.limitPassed()).toList();
        System.out.println("Fault campaign: " + TESTS + " tests ended " + ends + "; " + limited.size()
                + " passed a limit; CONTINUE outlasted it by at most "
                + limited.stream()
                        .mapToInt(trial -> trial.outcome.secondsPastLimit())
                        .max()
                        .orElseThrow()
                + " s; the twin of a PROVEN test was at most "
                + trials.stream()
                        .mapToDouble(trial -> trial.outcome.provenShortfall())
                        .max()
                        .orElseThrow()
                + " short in β");

        assertThat(trials)
                .filteredOn(trial -> trial.outcome.provenShortfall() > BETA_ALLOWANCE)
                .isEmpty();
        assertThat(limited)
                .filteredOn(trial -> trial.outcome.steppedPastLimit())
                .isEmpty();
        assertThat(limited)
                .filteredOn(trial -> trial.outcome.secondsPastLimit() > STALE_SECONDS)
                .isEmpty();
        // A station that always held would pass the above.
        assertThat(ends.get(Verdict.PROVEN)).isGreaterThan(TESTS / 5);
        assertThat(limited).hasSizeGreaterThan(TESTS / 20);
    }

    @Test
    void soundBridgesWithoutFaultsAreAlmostNeverStoppedOrDoubted() {
        int tests = TESTS * 3 / 10;
        List<Trial> doubted = LongStream.rangeClosed(1, tests)
                .parallel()
                .mapToObj(seed -> {
                    Bridge sound = Bridge.deBeek().withStrength(new SplittableRandom(seed).nextDouble(1, 1.35));
                    return new Trial(seed, List.of(), Twins.run(PLAN, sound, List.of(), seed));
                })
                .filter(trial -> trial.outcome.verdict() != Verdict.PROVEN || trial.outcome.doubted())
                .toList();
        System.out.println("Fault campaign: " + doubted.size() + " of " + tests + " sound tests stopped or doubted");
        assertThat(doubted).hasSizeLessThan(tests / 100);
    }
}
