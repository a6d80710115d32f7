package org.proofload.planning.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.proofload.plan.YamlNode;
import org.proofload.reliability.Beta;
import org.proofload.reliability.Distribution;

class LaneTrafficTest {
    private static Member beam(String keys) throws IOException {
        return Member.read(YamlNode.parse(
                "beam.yaml", Files.readString(Path.of("src/test/resources/reference/system-traffic.yaml")) + keys));
    }

    /** The reference's error is two standard errors; three are allowed, with ours. */
    @ParameterizedTest
    @CsvFileSource(resources = "/reference/system-traffic.csv", numLinesToSkip = 1)
    void theSystemAgreesWithPlainCounting(
            @Nullable String kernel,
            @Nullable String length,
            int years,
            @Nullable String lanes,
            double beta,
            double error)
            throws IOException {
        Member member = beam("yearsSurvived: " + years + "\n"
                + (kernel == null ? "" : "trafficCorrelation: {kernel: " + kernel + ", length: " + length + " m}\n")
                + (lanes == null ? "" : otherLanes(lanes)));
        TestOutcome outcome = TestOutcome.of(member, "", member.tests().get(1).effects(member.sections()));
        Beta ours = Objects.requireNonNull(outcome.system());
        assertThat(ours.value()).isCloseTo(beta, within(1.5 * Math.hypot(error, ours.error())));
        assertThat(ours.error()).isLessThan(0.01);
    }

    private static String otherLanes(String lanes) {
        return Arrays.stream(lanes.split(" \\+ ", -1))
                .map(lane -> lane.replaceFirst(
                        "(.+) (.+) (.+)", "{share: {distribution: lognormal, mean: $1, cov: $2}, correlation: $3}"))
                .collect(Collectors.joining(", ", "otherLanes: [", "]\n"));
    }

    @Test
    void aPlanGetsTheMeanAndVarianceOfAllLanes() throws IOException {
        // The first lane is 900 ± 180 and the second 270 ± 135, correlated 0.5.
        Distribution all = beam(otherLanes("0.3 0.5 0.5")).traffic().together(1);
        assertThat(all.mean()).isCloseTo(1170, within(1e-9));
        assertThat(all.sd()).isCloseTo(Math.sqrt(180 * 180 + 135 * 135 + 180 * 135), within(1e-9));
    }

    @Test
    void aShareInPercentWithoutItsSignIsRefused() {
        assertThatThrownBy(() -> beam("otherLanes: {share: 30}")).hasMessageContaining("above 1");
    }
}
