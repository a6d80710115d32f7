package org.proofload.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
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
 * The monitor's thread. It gives the monitor what has come, keeps its time, and hands batches to be committed. CONTINUE and
 * PROVEN are shown once their batch is on disk.
 */
final class MonitorThread implements Runnable, CommitThread.Reports {
    private static final long TICK_NANOS = Nanos.SECOND;
    private static final long TURN_NANOS = Nanos.SECOND / 100;
    private static final long MOST_WAITING_BYTES = 32L << 20;
    private static final long ACKNOWLEDGEMENT_BYTES = 128;

    final MonitorQueue queue = new MonitorQueue();
    final ShownState shown;
    final ReceiptBook receipts;
    final CommitThread commits;
    final ChainedMonitor monitor;
    volatile boolean finishedOnDisk;
    volatile boolean diskFailing;

    private final Chain chain;
    private final long mostUnwrittenBytes;
    private final Runnable whenSettled;
    private final Delays delays = new Delays();
    private final @Nullable StationClock clock;
    private final AtomicBoolean overloaded = new AtomicBoolean();
    private final List<CompletableFuture<Void>> commands = new ArrayList<>();
    private List<Runnable> acknowledgements = new ArrayList<>();
    private long overloadNoticedNanos;
    private long withheldNanos;
    private long decisionsOnDisk;
    private volatile @Nullable String diskFault;
    private @Nullable String withheldFor;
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
        this.clock = clock;
        this.whenSettled = whenSettled;
        chain = recording.chain();
        mostUnwrittenBytes = disk.mostUnwrittenBytes();
        State resumed = test.test().monitor().state();
        receipts = new ReceiptBook(recording, resumed);
        shown = new ShownState(resumed.withheld("The station is starting."));
        monitor = new ChainedMonitor(test, recording, shown, spacing, clock != null);
        commits = new CommitThread(recording, disk, this);
    }

    Plan plan() {
        return monitor.plan();
    }

    long now() {
        return clock == null ? monitor.latestNanos() : clock.now();
    }

    @Override
    public void run() {
        try {
            while (!stopping
                    || (diskFault == null && (delays.isWriting() || hasUnwritten() || queue.hasDeliveries()))) {
                boolean ready = !delays.isWriting() && hasUnwritten();
                queue.await(takesDeliveries(), ready ? 0 : ShownState.REFRESH_NANOS / 4);
                turn();
            }
            if (monitor.isUnrecorded()) {
                monitor.endUnrecorded();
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
        followDisk();
        long until = System.nanoTime() + TURN_NANOS;
        MonitorQueue.Delivery delivery;
        while (takesDeliveries() && System.nanoTime() < until && (delivery = queue.nextDelivery()) != null) {
            if (!monitor.isSealed() && judge(delivery.events())) {
                acknowledgements.add(delivery.whenRecorded());
            }
        }
        if (clock != null && !monitor.isSealed()) {
            keepTime(clock);
        }
        if (!delays.isWriting() && hasUnwritten()) {
            write();
        }
        noteStop();
        withholdIfNeeded();
        shown.refresh();
    }

    /** A full memory makes readings wait only if the disk is working. */
    private void followDisk() {
        diskFailing = clock != null && (diskFault != null || delays.isDiskSilent());
        if (diskFailing && !takesDeliveries()) {
            monitor.beginUnrecorded();
        } else if (!diskFailing && monitor.isUnrecorded()) {
            monitor.endUnrecorded();
        }
    }

    /** Returns whether they will be recorded. */
    private boolean judge(List<? extends Event> events) {
        if (monitor.isUnrecorded()) {
            events.forEach(monitor::takeUnrecorded);
            return false;
        }
        events.forEach(monitor::take);
        if (!diskFailing) {
            monitor.checkpointIfDue();
        }
        return true;
    }

    private void keepTime(StationClock live) {
        long step = live.takeStepNanos();
        long now = live.now();
        delays.turn(queue.hasDeliveries() ? now - monitor.latestNanos() : 0, step);
        if (!takesDeliveries()) {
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
        if (now - monitor.latestNanos() >= TICK_NANOS && !queue.hasDeliveries()) {
            judge(List.of(new Event.Tick(now)));
        }
    }

    private boolean takesDeliveries() {
        return monitor.isUnrecorded()
                || chain.waitingBytes() + ACKNOWLEDGEMENT_BYTES * acknowledgements.size()
                        < (diskFailing ? mostUnwrittenBytes : MOST_WAITING_BYTES);
    }

    private boolean hasUnwritten() {
        return chain.waitingBytes() > 0 || !acknowledgements.isEmpty();
    }

    void notice(Notice.Kind kind, String text) {
        notice(kind, Continuation.STATION, text);
    }

    private void notice(Notice.Kind kind, String subject, String text) {
        if (!monitor.isSealed()) {
            monitor.take(new Notice(reachedNanos(), kind, subject, text));
        }
    }

    /** The time that the monitor has reached. An event that is stamped with it makes no waiting frame look stale. */
    long reachedNanos() {
        long latest = monitor.latestNanos();
        return queue.hasDeliveries() && latest > 0 ? latest : now();
    }

    /** Runs once all that the monitor has taken so far is on disk. */
    void whenWritten(Runnable acknowledgement) {
        acknowledgements.add(acknowledgement);
    }

    private void write() {
        List<Runnable> due = acknowledgements;
        acknowledgements = new ArrayList<>();
        State state = monitor.state();
        long withdrawals = monitor.withdrawals();
        long decisions = monitor.decisions();
        boolean finished = state.phase() == State.Phase.FINISHED;
        boolean settle = clock != null && (decisions != decisionsOnDisk || finished);
        delays.writing(true);
        Chain.Batch batch = chain.take();
        commits.write(batch, settle, () -> {
            receipts.committed(batch, finished);
            queue.submit(() -> written(state, withdrawals, decisions, due), true);
            if (settle) {
                whenSettled.run();
            }
        });
    }

    private void written(State state, long withdrawalsThen, long decisionsThen, List<Runnable> due) {
        delays.writing(false);
        decisionsOnDisk = decisionsThen;
        noteStop();
        finishedOnDisk = state.phase() == State.Phase.FINISHED;
        boolean restored = diskFault != null;
        diskFault = null;
        if (restored) {
            notice(Notice.Kind.RECORDING_RESTORED, "The recording is being written again.");
        }
        if (finishedOnDisk || (!restored && monitor.withdrawals() == withdrawalsThen && cannotVouch() == null)) {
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
        return clock == null || finishedOnDisk ? null : delays.why();
    }

    /** While the disk fails, a STOP that it has not taken is kept beside the recording. */
    private void noteStop() {
        if (decisionsOnDisk == monitor.decisions() || monitor.verdict() != Verdict.STOP) {
            commits.unrecordedStop = null;
        } else if (commits.unrecordedStop == null && clock != null && (diskFailing || diskFault != null)) {
            commits.unrecordedStop = String.join(" ", monitor.state().reasons());
        }
    }

    private void withholdIfNeeded() {
        String why = cannotVouch();
        long now = System.nanoTime();
        if (why != null && now - withheldNanos >= ShownState.REFRESH_NANOS) {
            withheldNanos = now;
            if (diskFault == null && !why.equals(withheldFor)) {
                withheldFor = why;
                notice(Notice.Kind.INFO, WithheldVerdict.BEGINS, why);
            }
            monitor.withhold(why);
        }
    }

    @Override
    public void failed(String advice, @Nullable String notedStop) {
        queue.submit(() -> diskFailed(advice, notedStop), true);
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
        queue.submit(() -> notice(Notice.Kind.INFO, text), false);
    }

    void command(Command command, CompletableFuture<Void> done) {
        String refusal = monitor.refusal(command);
        if (refusal != null) {
            done.completeExceptionally(new InputException(refusal));
            return;
        }
        monitor.take(command);
        commands.add(done);
        acknowledgements.add(() -> {
            done.complete(null);
            commands.removeIf(CompletableFuture::isDone);
        });
    }

    void pastIsDamaged() {
        monitor.pastIsDamaged();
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
