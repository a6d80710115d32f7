package org.proofload.station;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Event;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.AmendableMonitor;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.MonitorFactory;
import org.proofload.plan.Plan;
import org.proofload.recording.Chain;
import org.proofload.recording.CheckpointedTest;
import org.proofload.recording.Continuation;
import org.proofload.recording.Observation;
import org.proofload.recording.ObservationDraft;
import org.proofload.recording.Recording;
import org.proofload.recording.Salvage;
import org.slf4j.LoggerFactory;

/**
 * The monitor together with its chain: each event that it takes is chained, and so are the verdict and the checkpoint that
 * it brings. A change to HOLD or STOP is shown at once. For the monitor's thread.
 */
final class ChainedMonitor {
    /** Saving the state takes the monitor some milliseconds, so a station under a high load does it less often. */
    private static final long CHECKPOINTS_APART_NANOS = 30 * Nanos.SECOND;

    /** But a sender that runs far ahead of real time must not leave a long stretch to be judged again. */
    private static final int MOST_SPACINGS_APART = 3;

    private final CheckpointedTest test;
    private final AmendableMonitor monitor;
    private final Recording recording;
    private final Chain chain;
    private final ShownState shown;
    private final int spacing;
    private final long apartNanos;
    private volatile Plan plan;
    private volatile long latestNanos;
    private volatile boolean pastDamaged;
    private long checkpointNanos;
    private boolean checkpointsFail;
    private boolean rehearsed;
    private long withdrawals;
    private long decisions;
    private @Nullable String fault;
    private @Nullable UnrecordedWatch unrecorded;

    ChainedMonitor(CheckpointedTest test, Recording recording, ShownState shown, int spacing, boolean live) {
        this.test = test;
        this.recording = recording;
        chain = recording.chain();
        this.shown = shown;
        this.spacing = spacing;
        apartNanos = live && spacing >= CheckpointedTest.SPACING ? CHECKPOINTS_APART_NANOS : 0;
        checkpointNanos = System.nanoTime() - apartNanos;
        rehearsed = !live;
        monitor = test.test().amendable();
        plan = monitor.plan();
    }

    void take(Event given) {
        Event event = monitor.pipeline().admit(AsRecorded.of(given));
        chain.add(event);
        judge(event);
    }

    /** The monitor is given the note alone. */
    Observation take(Command given, ObservationDraft draft, int number) {
        Command note = (Command) AsRecorded.of(given);
        Observation seen = chain.addObservation(note, draft, number, state().load());
        judge(note);
        return seen;
    }

    private void judge(Event event) {
        latestNanos = Math.max(latestNanos, event.arrivalNanos());
        if (fault != null) {
            return;
        }
        Verdict before = verdict();
        if (AmendableMonitor.isRevision(event)) {
            withdraw(shown.state().withheld("The test is being worked out again."));
        }
        try {
            Decision decision = test.apply(event);
            plan = monitor.plan();
            if (decision != null) {
                chain.add(decision);
                decisions++;
            }
        } catch (RuntimeException e) {
            // The readings of a test that cannot be repeated are still worth recording.
            LoggerFactory.getLogger(ChainedMonitor.class).error("The monitor failed", e);
            fault = "The monitor has failed (" + e + "). Readings are still being recorded.";
            withdraw(shown.state().withheld(fault));
        }
        Verdict after = verdict();
        if (after != before && (after == Verdict.STOP || (after == Verdict.HOLD && before != Verdict.STOP))) {
            withdraw(monitor.pipeline().state());
        }
        if (unrecorded != null && event instanceof Command) {
            unrecorded.take(event);
        }
    }

    private void withdraw(State instead) {
        withdrawals++;
        shown.show(instead);
        shown.refresh();
    }

    /** Keeps the readings live on screen, and vouches only for STOP. */
    void withhold(String why) {
        if (fault == null) {
            withdraw(
                    unrecorded == null || verdict() == Verdict.STOP
                            ? state().withheld(why)
                            : unrecorded
                                    .state()
                                    .withheld(why + " The memory is full too: readings are judged, but not kept."));
        }
    }

    /** Call between two deliveries. */
    void checkpointIfDue() {
        if (fault != null || checkpointsFail || isSealed()) {
            return;
        }
        if (!rehearsed && test.isDue(spacing / 2)) {
            // The first save of a process is slow, and would hold up a STOP.
            rehearsed = true;
            var unused = CompletableFuture.runAsync(
                    () -> MonitorFactory.create(plan, Listener.NONE).save());
        }
        if (test.isDue(System.nanoTime() - checkpointNanos >= apartNanos ? spacing : MOST_SPACINGS_APART * spacing)) {
            try {
                chain.addCheckpoint(test);
            } catch (RuntimeException e) {
                LoggerFactory.getLogger(ChainedMonitor.class).warn("No more checkpoints are made: {}", e.toString());
                checkpointsFail = true;
            }
            checkpointNanos = System.nanoTime();
        }
    }

    /** From now on, readings go to {@link #takeUnrecorded}. */
    void beginUnrecorded() {
        unrecorded = fault == null ? new UnrecordedWatch(monitor) : null;
    }

    boolean isUnrecorded() {
        return unrecorded != null;
    }

    void takeUnrecorded(Event event) {
        latestNanos = Math.max(latestNanos, event.arrivalNanos());
        String stop = Objects.requireNonNull(unrecorded).take(event);
        if (stop != null && verdict() != Verdict.STOP) {
            take(Continuation.unrecordedStop(latestNanos, stop));
        }
    }

    void endUnrecorded() {
        Notice cut = Objects.requireNonNull(unrecorded).cut(latestNanos);
        unrecorded = null;
        take(cut);
    }

    @Nullable
    String refusal(Command command) {
        String refusal = monitor.refusal(command);
        return refusal == null && AmendableMonitor.isRevision(command) ? whyThePastIsOutOfReach() : refusal;
    }

    /** A revision that cannot read the whole test would end all judging. */
    private @Nullable String whyThePastIsOutOfReach() {
        String needs = "That works the test out again from its recording, ";
        if (pastDamaged) {
            return needs + "which is damaged. Go on without the change, or end the station and " + Salvage.REMEDY;
        }
        try {
            recording.requireInPlace();
        } catch (IOException gone) {
            return needs + "which is gone. Put it back or move the recording first.";
        }
        return unrecorded == null
                ? null
                : needs + "which cannot be written. Free some space or move the recording first.";
    }

    /** Safe from any thread. */
    void pastIsDamaged() {
        pastDamaged = true;
    }

    State state() {
        return fault == null ? monitor.pipeline().state() : shown.state();
    }

    Verdict verdict() {
        return monitor.pipeline().verdict();
    }

    boolean isSealed() {
        return monitor.pipeline().phase() == State.Phase.FINISHED;
    }

    /** How often a verdict has been taken off the screen. A state from before the last time must not be shown. */
    long withdrawals() {
        return withdrawals;
    }

    long decisions() {
        return decisions;
    }

    /** Safe from any thread, as is the next. */
    Plan plan() {
        return plan;
    }

    long latestNanos() {
        return latestNanos;
    }
}
