package org.proofload.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Estimate;

class LoadSearchTest {
    /** Two lines, one up to three times as steep, meet near the target. The index reaches that at exactly 600. */
    @Test
    void theStatedErrorHoldsAtAKinkAndAfterAPoorRoughIndex() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            double kink = 600 + 60 * (random.nextDouble() - 0.5);
            double below = 0.001 * Math.pow(3, random.nextDouble());
            double above = 0.001 * Math.pow(3, random.nextDouble());
            double atKink = 4 + (kink - 600) * (kink > 600 ? below : above);
            double bias = 0.6 * (random.nextDouble() - 0.5);
            LoadSearch.Index fine = load -> Beta.of(atKink + (load - kink) * (load < kink ? below : above), 0.003);
            LoadSearch.Index rough = load -> Beta.of(fine.apply(load).value() + bias, 0.03);
            double guess = 400 + 400 * random.nextDouble();

            LoadSearch search = new LoadSearch(4);
            for (Estimate found : new Estimate[] {search.find(fine, guess), search.find(rough, fine, guess)}) {
                assertThat(found.value()).as("round %d", round).isCloseTo(600, within(found.error()));
                assertThat(found.error()).isLessThan(6.1);
            }
        }
    }
}
