package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rates are those of docs/api.md. */
class RateLimitTest {
    private static final long SECOND = 1_000_000_000;

    @Test
    void operatorHasTheStatedRates() {
        Caller operator = Caller.operator();
        assertAllows(operator.requests, 5000, 1, 2000);
        assertAllows(operator.commands, 300, 1, 2);
    }

    @Test
    void supervisorHasTheStatedRates() {
        Caller supervisor = Caller.linked(Caller.Role.SUPERVISOR, "id", "owner");
        assertAllows(supervisor.requests, 2000, 1, 600);
        assertAllows(supervisor.commands, 20, 5, 1);
        assertAllows(supervisor.stopRequests, 5, 10, 1);
    }

    private static void assertAllows(RateLimit limit, int atOnce, int afterSeconds, int more) {
        long now = System.nanoTime();
        assertThat(allowedAt(limit, now)).isEqualTo(atOnce);
        assertThat(allowedAt(limit, now + afterSeconds * SECOND)).isEqualTo(more);
        assertThat(allowedAt(limit, now + 86_400 * SECOND))
                .as("after a quiet day")
                .isEqualTo(atOnce);
    }

    private static long allowedAt(RateLimit limit, long nanos) {
        return Stream.generate(() -> limit.allows(nanos))
                .limit(100_000)
                .filter(allowed -> allowed)
                .count();
    }
}
