package org.proofload.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ReleasedSeedsTest {
    /** From the simulator as it was before it had field conditions. */
    private static final String DIGEST = "42a72932613cc2df3bca3ce516ebfdc5a23435e30ce28a5815a078f8fb459572";

    @Test
    void withoutFieldConditionsASeedGivesTheBytesThatItAlwaysGave() throws NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        List<Weakness> weaknesses = List.of(Weakness.YIELDING, Weakness.SHEAR_CRACK, Weakness.RUNAWAY_CREEP);
        for (int seed = 1; seed <= 20; seed++) {
            Bridge sound = List.of(Bridge.generic(seed), Bridge.shearSlab(), Bridge.floor())
                    .get(seed % 3);
            Bridge bridge = seed % 4 == 0 ? sound : sound.withWeakness(weaknesses.get(seed % 4 - 1), 300);
            Fault fault = Fault.random(new SplittableRandom(seed), bridge, 100);
            Schedule schedule = seed % 5 == 0 ? Schedule.passes(5, 200, 400) : Schedule.steps(20, 200, 50, 400);
            for (Message message : schedule.play(new Rig(bridge, List.of(fault), seed, Rates.DEFAULT))) {
                digest.update(message.payload());
                digest.update(message.arrival().toString().getBytes(StandardCharsets.UTF_8));
            }
        }
        assertThat(HexFormat.of().formatHex(digest.digest())).isEqualTo(DIGEST);
    }
}
