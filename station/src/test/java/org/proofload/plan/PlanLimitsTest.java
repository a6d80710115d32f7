package org.proofload.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proofload.testing.Plans.deBeekText;
import static org.proofload.testing.Plans.deBeekWith;
import static org.proofload.testing.Texts.numbered;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.testing.Plans;

/** Each limit from both sides: a plan that was once valid must stay valid. */
class PlanLimitsTest {
    private static final String LINE = """
            dic:
              north: {pixel: 1 mm, origin: [0, 0], yAxis: down, effectiveDepth: 500 mm, reinforcement: 60 mm,
                      from: 1 m, to: 2 m, spacing: 100 mm, support: 0 m}
            """;

    @Test
    void aChannelsNameIsOneLineOfAtMost64Characters() {
        allowsUpTo(64, n -> deBeekWith("CW1:", "c".repeat(n) + ":"), "at most 64 characters");
        refuses(deBeekWith("CW1:", "\"C\\nW\":"), "cannot name a channel");
    }

    @Test
    void aDicLinesNameIsOneLineOfAtMost40Characters() {
        allowsUpTo(40, n -> deBeekText() + LINE.replace("north", "n".repeat(n)), "at most 40 characters");
        refuses(deBeekText() + LINE.replace("north", "\"n\\tn\""), "cannot name a DIC line");
    }

    @Test
    void aDicLineHasAtMost500Gauges() {
        allowsUpTo(
                500,
                n -> deBeekText() + LINE.replace("to: 2 m", "to: " + (900 + 100 * n) + " mm"),
                "more than 500 gauges");
    }

    @ParameterizedTest
    @CsvSource({"1e15, 1.1e15", "-1e15, -1.1e15", "1e-15, 9e-16"})
    void aNumberLiesWithin15PowersOfTenOfOne(String last, String beyond) {
        String channel = "CW1: {calibration: {gain: #}, ";
        Plans.parse(deBeekWith("CW1:   {", channel.replace("#", last)));
        refuses(deBeekWith("CW1:   {", channel.replace("#", beyond)), "'" + beyond + "', which is out of range");
    }

    @Test
    void aDurationIsFromNothingTo365Days() {
        allowsUpTo(365, n -> deBeekWith("2 min", n + " d"), "from 0 s to 365 d");
        refuses(deBeekWith("2 min", "-1 s"), "from 0 s to 365 d");
    }

    @Test
    void aTopicHasAtMost512Characters() {
        allowsUpTo(
                512,
                n -> deBeekText() + "sources: [{type: endpoint, topics: " + "t".repeat(n) + "}]",
                "at most 512 characters");
    }

    @Test
    void theSourcesOfOneBrokerShare2048Topics() {
        String first = deBeekText() + "sources:\n  - {type: endpoint, topics: [" + numbered(2047, "a#", ",") + "]}\n";
        allowsUpTo(
                2048,
                n -> first + "  - {type: endpoint, topics: [" + numbered(n - 2047, "b#", ",") + "]}",
                "there are more than 2048 topics");
        assertThat(Plans.parse(first + "  - {type: mqtt, url: 'mqtt://127.0.0.1', topics: [b, c]}")
                        .sources())
                .hasSize(2);
    }

    @Test
    void aPlanHasAtMost64Sources() {
        allowsUpTo(
                64,
                n -> deBeekText() + "sources: [" + numbered(n, "{type: endpoint, topics: t#}", ",") + "]",
                "from 1 to 64");
    }

    @Test
    void aStepHasAtMost50Cycles() {
        allowsUpTo(50, n -> deBeekWith("  hold:", "  cycles: " + n + "\n  hold:"), "from 1 to 50");
    }

    private static void allowsUpTo(int most, IntFunction<String> plan, String message) {
        Plans.parse(plan.apply(most));
        refuses(plan.apply(most + 1), message);
    }

    private static void refuses(String text, String message) {
        assertThatThrownBy(() -> Plans.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("plan.yaml, line ")
                .hasMessageContaining(message);
    }
}
