package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.monitor.Verdict.HOLD;
import static org.proofload.monitor.Verdict.STOP;
import static org.proofload.testing.Texts.numbered;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.monitor.internal.signal.FrameSequences;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;

/** What the monitor forgets to keep its memory flat must never hide a danger. */
class BoundedMemoryTest {
    private static final String DEFLECTION = "{kind: deflection, channel: LVDT1, limit: 7 mm}";

    @Test
    void aStreamBeyondThe4096thLosesOnlyItsCountOfMissingFrames() {
        Site site = Site.withCriteria(DEFLECTION).start();
        for (int stream = 2; stream <= 4097; stream++) {
            site.apply(spare("s" + stream, 0, site.now));
        }
        site.apply(spare("s4096", 2, site.now + 1));
        site.apply(spare("s4097", 5, site.now + 1));
        site.apply(spare("s4097", 5, site.now + 1));
        assertThat(site.state().counts().lostFrames()).isEqualTo(1);
        assertThat(site.state().counts().duplicates()).isEqualTo(1);

        site.separate("LVDT1", frame -> frame).gauges.put("LVDT1", load -> 8);
        assertThat(site.hold(3).verdict()).isEqualTo(STOP);
    }

    @Test
    void aFrameFromBeforeTheLast256RunsIsTakenAgainAndALostOneIsNeverARepeat() {
        FrameSequences sequences = new FrameSequences();
        for (int run = 0; run <= 256; run++) {
            sequences.add(spare("patchy", 2L * run, 2L * run));
        }
        // Enough to push them out of the frames that are remembered one by one.
        for (int seq = 0; seq < 1 << 16; seq++) {
            sequences.add(spare("steady", seq, seq));
        }
        assertThat(IntStream.rangeClosed(0, 512).filter(seq -> sequences.isRepeat(spare("patchy", seq, seq))))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, 256).mapToObj(run -> 2 * run).toList());
        assertThat(sequences.lost()).isEqualTo(256);
    }

    @Test
    void beyond200AlarmsEveryFaultStillHoldsAndIsLoggedAndAStopStillSounds() {
        Site site = Site.deBeek(
                "  CW1: ", numbered(256, "  G#: {kind: displacement, unit: mm}\n", "") + "  CW1: ",
                "sections:",
                        "criteria:\n" + numbered(256, "  - {kind: deflection, channel: G#, limit: 7 mm}\n", "")
                                + "sections:");
        IntStream.rangeClosed(1, 256).forEach(i -> site.gauges.put("G" + i, load -> 0));
        site.start().gauges.keySet().removeIf(name -> name.startsWith("G"));
        assertThat(site.hold(10).verdict()).isEqualTo(HOLD);
        assertThat(site.state().alarms()).hasSize(200);
        assertThat(site.state().conditions()).hasSize(256);
        assertThat(site.log.stream().map(LogEntry::text).toList())
                .containsAll(
                        site.state().conditions().stream().map(Condition::text).toList());

        site.command(Command.Kind.REQUEST_STOP).command(Command.Kind.STOP);
        assertThat(site.state().alarms()).extracting(Alarm::level).startsWith(Alarm.Level.STOP, Alarm.Level.REQUEST);
    }

    @Test
    void aFloodOfStrayMessagesCrowdsOutNoFaultThatHolds() {
        Site site = Site.deBeek().start();
        for (int topic = 0; topic < 100; topic++) {
            site.apply(new Notice(site.now, Notice.Kind.MALFORMED, "t" + topic, "Junk."));
        }
        assertThat(site.conditions()).hasSize(64);
        assertThat(site.state().counts().malformed()).isEqualTo(100);
        site.apply(new Notice(site.now, Notice.Kind.RECORDING_FAILED, "station", "The disk is full."));
        assertThat(site.verdict()).isEqualTo(HOLD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"F1", "F2"})
    void aSumWhoseTermIsOverdueByMoreThanItKeepsNeverAddsReadingsOfDifferentTimes(String overdue) {
        List<Double> sums = new ArrayList<>();
        Plan plan = Plans.parse(Plans.deBeekWith("  SG1: ", "  SUM: {kind: load, unit: kN, sum: [F1, F2]}\n  SG1: "));
        int sum = plan.channels().all().indexOf(plan.channels().get("SUM"));
        Monitor monitor = new Monitor(plan, new Observer() {
            @Override
            public void reading(int channel, long timeNanos, double value) {
                if (channel == sum && !Double.isNaN(value)) {
                    sums.add(value);
                }
            }
        });
        monitor.apply(new Command(Site.START, Command.Kind.ZERO_ON_NEXT_DATA, "site engineer", ""));
        for (int from = 0; from < 10_000; from += 100) {
            monitor.apply(ramp("F1", from, from + 100));
            monitor.apply(ramp("F2", from, from + 100));
        }
        sums.clear();
        int kept = 1 << 17;
        monitor.apply(ramp(overdue.equals("F1") ? "F2" : "F1", 10_000, 30_000 + kept));
        monitor.apply(ramp(overdue, 10_000, 30_000 + kept));
        assertThat(sums.stream().mapToDouble(Math::abs).max().orElseThrow()).isLessThan(0.1);
        assertThat(sums.size()).isBetween(kept - 100, kept + 100);
    }

    /** At 1 kHz, F1 rises as F2 falls: their sum is 0 at any one time, and far from it across times. */
    private static Frame ramp(String cell, int fromMillis, int toMillis) {
        long[] times = LongStream.range(fromMillis, toMillis)
                .map(i -> Site.START + i * 1_000_000)
                .toArray();
        double[] values = IntStream.range(fromMillis, toMillis)
                .mapToDouble(i -> i / (cell.equals("F1") ? 1e3 : -1e3))
                .toArray();
        return new Frame(
                times[times.length - 1],
                cell,
                Frame.NO_SEQ,
                Frame.Origin.SOURCE,
                times,
                List.of(new Frame.Series(cell, values)));
    }

    @Test
    void theLatest1000CyclesAreListedAndTheStepOutlastsItsOwn() {
        Site site = Site.deBeek("hold: 2 min", "hold: 2 s").start();
        site.ramp(600, 2).hold(4);
        State.Cycle first = site.state().cycles().get(0);
        List<Step> steps = site.state().steps();
        for (int cycle = 0; cycle < 1000; cycle++) {
            site.ramp(0, 1).hold(2).ramp(600, 1).hold(4);
        }
        assertThat(site.state().cycles()).hasSize(1000).doesNotContain(first);
        assertThat(site.state().steps()).hasSize(1).isEqualTo(steps);
    }

    private static Frame spare(String stream, long seq, long timeNanos) {
        return new Frame(
                timeNanos,
                stream,
                seq,
                Frame.Origin.SOURCE,
                new long[] {timeNanos},
                List.of(new Frame.Series("spare", new double[1])));
    }
}
