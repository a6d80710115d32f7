package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.monitor.Verdict.CONTINUE;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.monitor.Command.Kind;

/** Zeros that rest on a sample or two. De Beek at 1000 kN and 340 + 254 microstrain is just short of its target. */
class FirstZeroTest {
    private final Site site = Site.deBeek().command(Kind.ZERO_ON_NEXT_DATA).command(Kind.START);

    @ParameterizedTest
    @CsvSource({"F1,-40,10", "F1,-900,10", "F1,80,5", "F2,-80,20", "SG1,100,10", "SG1,-900,10", "SG1,-900,5"})
    void aSpikeInTheFirstSampleIsNoZero(String channel, double spike, int tenthsApart) {
        site.noise.putAll(Map.of("F1", 0.1, "F2", 0.1, "SG1", 0.2));
        thin(tenthsApart, Map.of(channel, spike));
        assertSecondStepIsAsMeasured(site.hold(10).steps(600, 1000));
    }

    @Test
    void aStartUpRowOfZerosIsNoZero() {
        site.gauges.put("F1", load -> 30 + load / 2);
        thin(10, Map.of("F1", -30.0, "F2", 2.0, "SG1", -40.0));
        assertSecondStepIsAsMeasured(site.hold(10).steps(600, 1000));
    }

    @Test
    void aTableThatGoesFromOneRowWithoutLoadToAStepKeepsItsZero() {
        thin(10, Map.of());
        site.hold(1).load = 600;
        assertSecondStepIsAsMeasured(site.hold(125).steps(1000));
    }

    @Test
    void aSlowGaugeThatWasLoadedAfterItsFirstSampleKeepsItsZero() {
        site.separate("SG1", frame -> rows(frame, i -> (5 * frame.seq() + i) % 15 == 0, Map.of()));
        site.hold(1).load = 600;
        assertSecondStepIsAsMeasured(site.hold(125).steps(1000));
    }

    @Test
    void aZeroThatMayHaveBeenTakenUnderLoadIsQueried() {
        site.load = 600;
        assertThat(site.hold(5).state().reasons())
                .anyMatch(reason -> reason.contains("read 601 kN when they were zeroed"));
        assertThat(Site.deBeek().start().state().reasons()).noneMatch(reason -> reason.contains("zeroed"));
    }

    private static void assertSecondStepIsAsMeasured(Site site) {
        assertThat(site.stepVerdicts()).containsExactly(CONTINUE, CONTINUE);
        assertThat(site.state().steps().get(1).load()).isCloseTo(1000, within(0.5));
        assertThat(site.latest().indicator()).isCloseTo(594, within(1.5));
    }

    private void thin(int tenthsApart, Map<String, Double> firstErrors) {
        site.link = frame -> {
            Frame kept = rows(
                    frame, i -> (5 * frame.seq() + i) % tenthsApart == 0, frame.seq() == 0 ? firstErrors : Map.of());
            if (kept != null) {
                site.apply(kept);
            }
        };
    }

    private static Frame rows(Frame frame, IntPredicate keep, Map<String, Double> errors) {
        return IntStream.range(0, frame.timesNanos().length)
                .filter(keep)
                .mapToObj(i -> {
                    List<Frame.Series> series = frame.series().stream()
                            .map(each -> new Frame.Series(
                                    each.channel(),
                                    new double[] {each.values()[i] + errors.getOrDefault(each.channel(), 0.0)}))
                            .toList();
                    long[] time = {frame.timesNanos()[i]};
                    return new Frame(frame.arrivalNanos(), frame.stream(), Frame.NO_SEQ, frame.origin(), time, series);
                })
                .findFirst()
                .orElse(null);
    }
}
