package org.proofload.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Event;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.AmendableMonitor;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;
import org.proofload.recording.Chain;
import org.proofload.recording.CheckpointedTest;
import org.proofload.recording.Continuation;
import org.proofload.recording.ReceiptBook;
import org.proofload.recording.Recording;
import org.proofload.recording.WithheldVerdict;
import org.slf4j.LoggerFactory;

/**
 * The monitor's thread. It applies each event, chains it, and hands batches to be committed. CONTINUE and PROVEN
 * are shown once their batch is on disk; a change to HOLD or STOP is shown at once.
 */
final class MonitorThread implements Runnable {
    private static final long TICK_NANOS = Nanos.SECOND;
    private static final long TURN_NANOS = Nanos.SECOND / 100;

    private static final long MOST_WAITING_BYTES = 32L << 20;
    private static final long ACKNOWLEDGEMENT_BYTES = 128;

    /** Saving the state takes the monitor some milliseconds, so a station under a high load does it less often. */
    private static final long CHECKPOINTS_APART_NANOS = 10 * Nanos.SECOND;

    private static final String STATION = Continuation.STATION;

    final MonitorQueue queue = new MonitorQueue();
    final ShownState shown;
    final ReceiptBook receipts;
    volatile boolean finishedOnDisk;
    final CommitThread commits;
    private final CheckpointedTest test;
    private final AmendableMonitor monitor;
    private final Chain chain;
    private final int spacing;
    private final long mostUnwrittenBytes;
    private final Runnable whenSettled;
    private final Delays delays = new Delays();
    private final @Nullable StationClock clock;
    private final AtomicBoolean overloaded = new AtomicBoolean();
    private final List<CompletableFuture<Void>> commands = new ArrayList<>();
    private List<Runnable> acknowledgements = new ArrayList<>();
    private volatile Plan plan;
    private volatile long latestNanos;
    private long overloadNoticedNanos;
    private long withdrawals;
    private long checkpointNanos = System.nanoTime() - CHECKPOINTS_APART_NANOS;
    private boolean decided;
    private @Nullable UnrecordedWatch unrecorded;
    private long unrecordedShownNanos;
    private volatile @Nullable String diskFault;
    private @Nullable String monitorFault;
    private @Nullable String withheldFor;
    private boolean stopOnDisk = true;
    private boolean stopping;

    /**
     * Without a clock, time is what the events say it is, and nothing goes stale by itself.
     *
     * @param whenSettled runs once a change of verdict is on disk
     */
    MonitorThread(
            CheckpointedTest test,
            Recording recording,
            Disk disk,
            @Nullable StationClock clock,
            int spacing,
            Runnable whenSettled) {
        this.test = test;
        this.clock = clock;
        this.spacing = spacing;
        this.whenSettled = whenSettled;
        monitor = test.test().amendable();
        plan = monitor.plan();
        chain = recording.chain();
        mostUnwrittenBytes = disk.mostUnwrittenBytes();
        State resumed = monitor.pipeline().state();
        receipts = new ReceiptBook(recording, resumed);
        shown = new ShownState(resumed.withheld("The station is starting."));
        commits = new CommitThread(recording, disk, new DiskReports());
    }

    Plan plan() {
        return plan;
    }

    long now() {
        return clock == null ? latestNanos : clock.now();
    }

    @Override
    public void run() {
        try {
            while (!stopping
                    || (diskFault == null && (delays.isWriting() || hasUnwritten() || queue.hasDeliveries()))) {
                boolean ready = !delays.isWriting() && hasUnwritten();
                queue.await(hasRoom() || isDiskFailing(), ready ? 0 : ShownState.REFRESH_NANOS / 4);
                turn();
            }
            commits.stop();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            queue.close();
        }
    }

    private void turn() {
        for (Runnable task = queue.nextTask(); task != null; task = queue.nextTask()) {
            task.run();
        }
        long until = System.nanoTime() + TURN_NANOS;
        MonitorQueue.Delivery delivery;
        followRoom();
        while ((unrecorded != null || hasRoom())
                && System.nanoTime() < until
                && (delivery = queue.nextDelivery()) != null) {
            if (isSealed()) {
                continue;
            }
            if (unrecorded != null) {
                delivery.events().forEach(this::takeUnrecorded);
            } else {
                delivery.events().forEach(this::take);
                acknowledgements.add(delivery.whenRecorded());
                checkpointIfDue();
            }
        }
        if (clock != null && !isSealed()) {
            keepTime(clock);
        }
        if (!delays.isWriting() && hasUnwritten()) {
            write();
        }
        noteStop();
        showUnrecorded();
        shown.refresh();
    }

    /** A full memory only makes readings wait if the disk is working. */
    private void followRoom() {
        if (unrecorded == null && monitorFault == null && isDiskFailing() && !hasRoom()) {
            unrecorded = new UnrecordedWatch(monitor);
        } else if (unrecorded != null && !isDiskFailing()) {
            Notice cut = unrecorded.cut(latestNanos);
            unrecorded = null;
            take(cut);
        }
    }

    /** Such readings are not acknowledged. */
    private void takeUnrecorded(Event event) {
        latestNanos = Math.max(latestNanos, event.arrivalNanos());
        String stop = unrecorded == null ? null : unrecorded.take(event);
        if (stop != null && monitor.pipeline().verdict() != Verdict.STOP) {
            take(Continuation.unrecordedStop(latestNanos, stop));
        }
    }

    private void checkpointIfDue() {
        if (monitorFault == null
                && !isSealed()
                && test.isDue(spacing)
                && !isDiskFailing()
                && (clock == null
                        || spacing < CheckpointedTest.SPACING
                        || System.nanoTime() - checkpointNanos >= CHECKPOINTS_APART_NANOS)) {
            chain.addCheckpoint(test);
            checkpointNanos = System.nanoTime();
        }
    }

    private void keepTime(StationClock live) {
        long step = live.takeStepNanos();
        long now = live.now();
        delays.turn(queue.hasDeliveries() ? now - latestNanos : 0, step);
        if (unrecorded != null && now - latestNanos >= TICK_NANOS && !queue.hasDeliveries()) {
            takeUnrecorded(new Event.Tick(now));
        }
        if (!hasRoom()) {
            return;
        }
        if (step != 0) {
            notice(
                    Notice.Kind.INFO,
                    "The computer's clock stepped " + Words.duration(Math.abs(step) / 1e9)
                            + (step > 0 ? " forward, or the computer slept." : " back."));
        }
        if (now - overloadNoticedNanos >= Nanos.SECOND && overloaded.getAndSet(false)) {
            overloadNoticedNanos = now;
            notice(Notice.Kind.OVERLOAD, "Data is coming faster than the station can take it. " + delays.remedy());
        }
        if (now - latestNanos >= TICK_NANOS && !queue.hasDeliveries()) {
            take(new Event.Tick(now));
            checkpointIfDue();
        }
    }

    private boolean hasRoom() {
        return chain.waitingBytes() + ACKNOWLEDGEMENT_BYTES * acknowledgements.size()
                < (isDiskFailing() ? mostUnwrittenBytes : MOST_WAITING_BYTES);
    }

    private boolean isDiskFailing() {
        return clock != null && (diskFault != null || delays.isDiskSilent());
    }

    private boolean hasUnwritten() {
        return chain.waitingBytes() > 0 || !acknowledgements.isEmpty();
    }

    private boolean isSealed() {
        return monitor.pipeline().phase() == State.Phase.FINISHED;
    }

    void notice(Notice.Kind kind, String text) {
        notice(kind, STATION, text);
    }

    private void notice(Notice.Kind kind, String subject, String text) {
        if (!isSealed()) {
            // Stamped with the time that the monitor has reached, so that waiting frames do not look stale.
            take(new Notice(queue.hasDeliveries() && latestNanos > 0 ? latestNanos : now(), kind, subject, text));
        }
    }

    private void take(Event given) {
        Event event = monitor.pipeline().admit(given);
        latestNanos = Math.max(latestNanos, event.arrivalNanos());
        chain.add(event);
        if (monitorFault != null) {
            return;
        }
        Verdict before = monitor.pipeline().verdict();
        if (AmendableMonitor.isRevision(event)) {
            withdrawals++;
            shown.show(shown.state().withheld("The test is being worked out again."));
            shown.refresh();
        }
        try {
            Decision decision = test.apply(event);
            plan = monitor.plan();
            if (decision != null) {
                chain.add(decision);
                decided = true;
            }
        } catch (RuntimeException e) {
            // The readings of a test that cannot be repeated are still worth recording.
            LoggerFactory.getLogger(MonitorThread.class).error("The monitor failed", e);
            monitorFault = "The monitor has failed (" + e + "). Readings are still being recorded.";
            shown.show(shown.state().withheld(monitorFault));
            withdrawals++;
        }
        Verdict after = monitor.pipeline().verdict();
        if (after != before && (after == Verdict.STOP || before == Verdict.STOP)) {
            stopOnDisk = false;
        }
        if (after != before && (after == Verdict.STOP || (after == Verdict.HOLD && before != Verdict.STOP))) {
            withdrawals++;
            shown.show(monitor.pipeline().state());
            shown.refresh();
        }
    }

    private void write() {
        List<Runnable> due = acknowledgements;
        acknowledgements = new ArrayList<>();
        State state = monitorFault == null ? monitor.pipeline().state() : shown.state();
        long withdrawalsThen = withdrawals;
        boolean finished = state.phase() == State.Phase.FINISHED;
        boolean settle = clock != null && (decided || finished);
        decided = false;
        delays.writing(true);
        Chain.Batch batch = chain.take();
        commits.write(batch, settle, () -> {
            receipts.committed(batch, finished);
            queue.submit(() -> written(state, withdrawalsThen, due), true);
            if (settle) {
                whenSettled.run();
            }
        });
    }

    private void written(State state, long withdrawalsThen, List<Runnable> due) {
        delays.writing(false);
        stopOnDisk = state.verdict() == Verdict.STOP && monitor.pipeline().verdict() == Verdict.STOP && !decided;
        noteStop();
        finishedOnDisk = state.phase() == State.Phase.FINISHED;
        if (diskFault != null) {
            diskFault = null;
            notice(Notice.Kind.RECORDING_RESTORED, "The recording is being written again.");
        } else if (withdrawals == withdrawalsThen && cannotVouch() == null) {
            shown.show(state);
            if (withheldFor != null) {
                withheldFor = null;
                notice(Notice.Kind.INFO, WithheldVerdict.ENDS, "The station has caught up.");
            }
        }
        for (Runnable acknowledgement : due) {
            try {
                acknowledgement.run();
            } catch (RuntimeException e) {
                LoggerFactory.getLogger(MonitorThread.class).warn("An acknowledgement failed: {}", e.toString());
            }
        }
    }

    private @Nullable String cannotVouch() {
        if (diskFault != null) {
            return diskFault;
        }
        return clock == null ? null : delays.why();
    }

    /** While the disk fails, a STOP that it has not taken is kept beside the recording. */
    private void noteStop() {
        if (stopOnDisk || monitor.pipeline().verdict() != Verdict.STOP) {
            commits.unrecordedStop = null;
        } else if (commits.unrecordedStop == null && isDiskFailing()) {
            commits.unrecordedStop = String.join(" ", monitor.pipeline().state().reasons());
        }
    }

    /** While nothing reaches the disk, the readings stay live on screen, but only STOP is vouched for. */
    private void showUnrecorded() {
        String why = cannotVouch();
        long now = System.nanoTime();
        if (why != null && monitorFault == null && now - unrecordedShownNanos >= ShownState.REFRESH_NANOS) {
            unrecordedShownNanos = now;
            if (diskFault == null && !why.equals(withheldFor)) {
                withheldFor = why;
                notice(Notice.Kind.INFO, WithheldVerdict.BEGINS, why);
            }
            withdrawals++;
            State recorded = monitor.pipeline().state();
            shown.show(
                    unrecorded == null || recorded.verdict() == Verdict.STOP
                            ? recorded.withheld(why)
                            : unrecorded
                                    .state()
                                    .withheld(why + " The memory is full too: readings are judged, but not kept."));
        }
    }

    private void diskFailed(String advice, @Nullable String notedStop) {
        boolean first = diskFault == null;
        diskFault = advice;
        if (first) {
            notice(Notice.Kind.RECORDING_FAILED, advice);
        }
        noteStop();
        // An operator who is told that a STOP was carried out may rely on it after a restart.
        if (Objects.equals(notedStop, commits.unrecordedStop)) {
            commands.forEach(done -> done.completeExceptionally(
                    new InputException("The command has been carried out, but is not on disk yet. " + advice)));
            commands.clear();
        }
        if (clock == null) {
            // Nobody is there to free the disk for an import.
            stop();
        }
    }

    /** For the log, from any thread. */
    void remark(String text) {
        queue.submit(() -> notice(Notice.Kind.INFO, text), false);
    }

    private final class DiskReports implements CommitThread.Reports {
        @Override
        public void failed(String advice, @Nullable String notedStop) {
            queue.submit(() -> diskFailed(advice, notedStop), true);
        }

        @Override
        public void low(long freeBytes) {
            if (clock != null) {
                queue.submit(
                        () -> notice(
                                Notice.Kind.DISK_LOW,
                                "Only " + (freeBytes >> 20) + " MB of disk are left for the recording."),
                        true);
            }
        }

        @Override
        public void remark(String text) {
            MonitorThread.this.remark(text);
        }
    }

    void command(Command command, CompletableFuture<Void> done) {
        String refusal = monitor.refusal(command);
        if (refusal != null) {
            done.completeExceptionally(new InputException(refusal));
            return;
        }
        take(command);
        if (unrecorded != null) {
            unrecorded.take(command);
        }
        commands.add(done);
        acknowledgements.add(() -> {
            done.complete(null);
            commands.removeIf(CompletableFuture::isDone);
        });
    }

    void overload() {
        overloaded.set(true);
    }

    /** Takes nothing new, and ends once what it has is on disk or cannot be. */
    void stop() {
        queue.close();
        stopping = true;
    }

    /** Why some events did not reach the disk; null while it works. Safe from any thread. */
    @Nullable
    String diskFault() {
        return diskFault;
    }
}
