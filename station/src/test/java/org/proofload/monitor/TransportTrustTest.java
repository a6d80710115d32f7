package org.proofload.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.monitor.Verdict.CONTINUE;
import static org.proofload.monitor.Verdict.HOLD;
import static org.proofload.monitor.Verdict.STOP;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.monitor.Command.Kind;

class TransportTrustTest {
    @Test
    void repeatedFramesAreCountedOnceHoweverOld() {
        Site site = Site.deBeek();
        List<Frame> sent = new ArrayList<>();
        site.link = frame -> {
            sent.add(frame);
            site.apply(frame);
        };
        site.start().hold(35_000);
        long samples = site.state().samples();
        sent.forEach(site::apply);
        assertThat(site.state().samples()).isEqualTo(samples);
        assertThat(site.state().counts().duplicates()).isEqualTo(sent.size());
        assertThat(site.conditions()).containsExactly("duplicate all");
    }

    @Test
    void aLoggerThatRestartsItsCountIsNotRepeating() {
        Site site = Site.deBeek();
        site.link = frame -> site.apply(new Frame(
                frame.arrivalNanos(), "all", frame.seq() % 50, frame.origin(), frame.timesNanos(), frame.series()));
        assertThat(site.start().steps(600).stepVerdicts()).containsExactly(CONTINUE);
        assertThat(site.state().counts().duplicates()).isZero();
    }

    @Test
    void lostFramesAreCountedAndReorderedOnesAreNot() {
        Site site = Site.deBeek().start();
        List<Frame> kept = new ArrayList<>();
        site.link = kept::add;
        site.hold(1.5);
        site.link = site::apply;
        site.hold(1);
        site.apply(kept.get(1));
        assertThat(site.state().counts().lostFrames()).isEqualTo(2);
        assertThat(site.conditions()).containsExactly("sequence-gap all", "late all");
    }

    @Test
    void aLateFrameCanStillTripALimit() {
        Site site = Site.withCriteria("{kind: deflection, channel: LVDT1, limit: 7 mm}")
                .start()
                .steps(600);
        List<Frame> kept = new ArrayList<>();
        site.link = kept::add;
        DoubleUnaryOperator usual = site.gauges.put("LVDT1", load -> 8);
        site.hold(0.5);
        site.gauges.put("LVDT1", usual);
        site.link = site::apply;
        assertThat(site.hold(1).verdict()).isEqualTo(CONTINUE);
        site.apply(kept.get(0));
        assertThat(site.verdict()).isEqualTo(STOP);
    }

    @Test
    void lateFramesOfOneSampleEachCanTripALimitTogether() {
        Site site = Site.deBeek().start().steps(600);
        for (int i = 0; i < 2; i++) {
            assertThat(site.verdict()).isEqualTo(CONTINUE);
            long[] time = {site.now - (3 - i) * Nanos.SECOND};
            site.apply(new Frame(
                    site.now, "late", i, Frame.Origin.SOURCE, time, List.of(new Frame.Series("SG1", new double[] {1200
                    }))));
        }
        assertThat(site.verdict()).isEqualTo(STOP);
    }

    @Test
    void retainedMessagesAreNeverFresh() {
        Site site = Site.deBeek().start();
        site.link = frame -> site.apply(new Frame(
                frame.arrivalNanos(), "all", frame.seq(), Frame.Origin.RETAINED, frame.timesNanos(), frame.series()));
        site.steps(600);
        assertThat(site.state().steps()).isEmpty();
        assertThat(site.conditions()).contains("retained all", "stale F1");
    }

    @Test
    void aClockThatJumpsAheadEarnsNoHold() {
        Site site = Site.deBeek().start().ramp(600, 40).hold(30);
        site.link = frame -> site.apply(Site.shifted(frame, 300));
        assertThat(site.hold(10).conditions()).contains("clock-jump F1");
        assertThat(site.hold(100).state().steps()).isEmpty();
        assertThat(site.hold(15).stepVerdicts()).containsExactly(CONTINUE);
    }

    @Test
    void oneFrameFromTheFarFutureDoesNotMakeAllOthersLate() {
        Site site = Site.deBeek().start();
        site.link = frame -> site.apply(Site.shifted(frame, 1_000_000_000));
        site.hold(0.5);
        site.link = site::apply;
        assertThat(site.steps(600).stepVerdicts()).containsExactly(CONTINUE);
    }

    @Test
    void aClockThatJumpsBackHoldsUntilTheOperatorAlignsIt() {
        Site site = Site.deBeek().start().steps(600);
        site.link = frame -> site.apply(Site.shifted(frame, -3600));
        assertThat(site.hold(10).conditions()).contains("clock-jump F1", "clock-jump SG1");
        assertThat(site.verdict()).isEqualTo(HOLD);
        assertThat(site.command(Kind.ALIGN_CLOCKS).steps(1000).stepVerdicts()).containsExactly(CONTINUE, CONTINUE);
        assertThat(site.latest().betaAfter()).isCloseTo(3.988, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"90, clock-differs SG1", "3600, clock-differs SG1", "-90, delayed SG1", "-3600, delayed SG1"})
    void aStreamWhoseClockDiffersHoldsUntilAligned(long seconds, String condition) {
        Site site = Site.deBeek()
                .separate("SG1", frame -> Site.shifted(frame, seconds))
                .start();
        assertThat(site.conditions()).containsExactly(condition);
        assertThat(site.verdict()).isEqualTo(HOLD);
        assertThat(site.command(Kind.ALIGN_CLOCKS).steps(600, 1000).verdict()).isEqualTo(CONTINUE);
        assertThat(site.latest().betaAfter()).isCloseTo(3.988, within(0.01));
    }

    @Test
    void aStepWaitsForAStreamThatComesLater() {
        Deque<Frame> queue = new ArrayDeque<>();
        Site site = Site.deBeek();
        site.separate("SG1", frame -> {
            queue.add(frame);
            Frame old = queue.size() > 30 ? queue.poll() : null;
            return old == null
                    ? null
                    : new Frame(site.now, "SG1", old.seq(), old.origin(), old.timesNanos(), old.series());
        });
        site.start().hold(10).steps(600);
        assertThat(site.state().steps()).isEmpty();
        assertThat(site.state().reasons().get(0)).contains("waiting for a reading from SG1");
        assertThat(site.hold(15).stepVerdicts()).containsExactly(CONTINUE);
    }

    @Test
    void aLiveSourceThatFallsBehindIsNotTakenForThePresent() {
        Site site = Site.deBeek().start().hold(30);
        site.link = frame -> site.apply(new Frame(
                frame.arrivalNanos() + 60 * Nanos.SECOND,
                "all",
                frame.seq(),
                frame.origin(),
                frame.timesNanos(),
                frame.series()));
        assertThat(site.hold(10).conditions()).containsExactly("delayed F1");
        assertThat(site.verdict()).isEqualTo(HOLD);
    }

    @Test
    void aSourceWithoutAClockFollowsTheLoadsTime() {
        Site site = Site.deBeek();
        Site sent = Site.deBeek();
        sent.link = frame -> {
            site.apply(Site.shifted(only(frame, "F1", "F2"), -86_400));
            Frame gauge = only(frame, "SG1");
            site.apply(new Frame(
                    gauge.arrivalNanos(),
                    "SG1",
                    Frame.NO_SEQ,
                    Frame.Origin.ARRIVAL,
                    gauge.timesNanos(),
                    gauge.series()));
        };
        site.command(Kind.ZERO_ON_NEXT_DATA).command(Kind.START);
        sent.hold(10).steps(600, 1000);
        assertThat(site.latest().betaAfter()).isCloseTo(3.988, within(0.01));
    }

    private static Frame only(Frame frame, String... channels) {
        return Site.part(
                frame,
                "all",
                frame.series().stream()
                        .filter(series -> List.of(channels).contains(series.channel()))
                        .toList());
    }

    @Test
    void aRestartOrALostLinkHoldsUntilDataComesAgainAndKeepsTheZero() {
        Site site = Site.deBeek().start().steps(600);
        site.apply(new Notice(site.now, Notice.Kind.STATION_STARTED, "station", "Resumed."));
        assertThat(site.verdict()).isEqualTo(HOLD);
        assertThat(site.hold(0.5).verdict()).isEqualTo(CONTINUE);
        site.apply(new Notice(site.now, Notice.Kind.LINK_DOWN, "broker", "Lost.", List.of("SG1"), ""));
        assertThat(site.verdict()).isEqualTo(HOLD);
        assertThat(site.hold(0.5).channel("SG1").value()).isCloseTo(165, within(1e-9));
    }

    /** Two loggers lose their link for ten minutes. The load's backlog comes first, and the gauge's a little later. */
    @Test
    void aBacklogHoldsUntilEveryLoggerHasCaughtUp() {
        Site site = Site.withCriteria("{kind: deflection, channel: LVDT1, limit: 7 mm}");
        site.separate("LVDT1", frame -> frame).start().steps(600);
        List<Frame> backlog = new ArrayList<>();
        site.link = backlog::add;
        site.hold(300).ramp(750, 20).ramp(600, 20).hold(260);
        site.verdicts.clear();
        long arrival = site.now;
        for (List<String> channels : List.of(List.of("F1", "F2", "SG1", "CW1"), List.of("LVDT1"))) {
            for (Frame frame : backlog) {
                arrival += Nanos.SECOND / 2000;
                site.apply(new Frame(
                        arrival,
                        channels.size() == 1 ? "LVDT1" : "all",
                        frame.seq(),
                        frame.origin(),
                        frame.timesNanos(),
                        only(frame, channels.toArray(String[]::new)).series()));
            }
        }
        assertThat(site.verdicts).doesNotContain(CONTINUE).endsWith(STOP);
    }

    @Test
    void aSenderThatRunsAheadOfRealTimeIsNotLateWhenItPauses() {
        Site site = Site.deBeek().start().hold(30);
        long[] arrival = {site.now};
        site.link = frame -> site.apply(new Frame(
                arrival[0] += Nanos.SECOND / 100,
                "all",
                frame.seq(),
                frame.origin(),
                frame.timesNanos(),
                frame.series()));
        site.steps(600);
        arrival[0] += 30 * Nanos.SECOND;
        assertThat(site.hold(5).verdict()).isEqualTo(CONTINUE);
    }

    @Test
    void cellsThatAServerStampsApartAreSummedScanByScan() {
        Site site = Site.deBeek();
        site.link = frame -> {
            for (String channel : frame.seq() % 2 == 0 ? List.of("F1", "F2", "SG1") : List.<String>of()) {
                long[] time = {frame.firstNanos() + (channel.equals("F2") ? 100_000 : 0)};
                double[] value = {only(frame, channel).series().get(0).values()[0]};
                site.apply(new Frame(
                        site.now,
                        channel,
                        Frame.NO_SEQ,
                        frame.origin(),
                        time,
                        List.of(new Frame.Series(channel, value))));
            }
        };
        site.start().ramp(600, 4).ramp(0, 4).ramp(600, 4).hold(125);
        assertThat(site.log).noneMatch(entry -> entry.text().contains("disagree"));
        assertThat(site.stepVerdicts()).containsExactly(CONTINUE);
    }
}
