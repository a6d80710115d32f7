package org.proofload.station;

import java.util.ArrayList;
import java.util.List;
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
import org.proofload.recording.ReceiptBook;
import org.slf4j.LoggerFactory;

/**
 * The monitor's thread. It applies each event, chains it, and hands batches to be committed. CONTINUE and PROVEN
 * are shown once their batch is on disk; a change to HOLD or STOP is shown at once.
 */
final class MonitorThread implements Runnable {
    private static final long TICK_NANOS = Nanos.SECOND;
    private static final long TURN_NANOS = Nanos.SECOND / 100;
    private static final long BEHIND_NANOS = 3 * Nanos.SECOND;
    private static final long MOST_WAITING_BYTES = 32L << 20;
    private static final String STATION = "station";

    final MonitorQueue queue = new MonitorQueue();
    final ShownState shown;
    final ReceiptBook receipts;
    volatile boolean finishedOnDisk;
    private final AmendableMonitor monitor;
    private final Chain chain;
    private final CommitThread commits;
    private final @Nullable StationClock clock;
    private final AtomicBoolean overloaded = new AtomicBoolean();
    private final List<CompletableFuture<Void>> commands = new ArrayList<>();
    private List<Runnable> acknowledgements = new ArrayList<>();
    private volatile Plan plan;
    private volatile long latestNanos;
    private long overloadNoticedNanos;
    private long withdrawals;
    private boolean writing;
    private long writingFromNanos;
    private long behindNanos;
    private long unrecordedShownNanos;
    private @Nullable String diskFault;
    private @Nullable String monitorFault;
    private @Nullable String withheldFor;
    private boolean stopping;

    /** Without a clock, time is what the events say it is, and nothing goes stale by itself. */
    MonitorThread(
            AmendableMonitor monitor, Chain chain, Disk disk, @Nullable StationClock clock, ReceiptBook receipts) {
        this.receipts = receipts;
        this.monitor = monitor;
        this.plan = monitor.plan();
        this.chain = chain;
        this.clock = clock;
        this.shown = new ShownState(monitor.pipeline().state().withheld("The station is starting."));
        MonitorQueue tasks = queue;
        this.commits = new CommitThread(
                disk,
                cause -> tasks.submit(() -> diskFailed(cause), true),
                free -> tasks.submit(() -> diskLow(free), true));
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
            while (!stopping || (diskFault == null && (writing || hasUnwritten() || queue.hasDeliveries()))) {
                boolean ready = !writing && hasUnwritten();
                queue.await(hasRoom(), ready ? 0 : ShownState.REFRESH_NANOS / 4);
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
        while (hasRoom() && System.nanoTime() < until && (delivery = queue.nextDelivery()) != null) {
            if (!isSealed()) {
                delivery.events().forEach(this::take);
                acknowledgements.add(delivery.whenRecorded());
            }
        }
        if (clock != null && !isSealed()) {
            keepTime(clock);
        }
        if (!writing && hasUnwritten()) {
            write();
        }
        showUnrecorded();
        shown.refresh();
    }

    private void keepTime(StationClock live) {
        long step = live.takeStepNanos();
        long now = live.now();
        behindNanos = queue.hasDeliveries() ? now - latestNanos : 0;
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
            notice(Notice.Kind.OVERLOAD, "Data is coming faster than the station can take it. Lower the rate.");
        }
        if (now - latestNanos >= TICK_NANOS && !queue.hasDeliveries()) {
            take(new Event.Tick(now));
        }
    }

    private boolean hasRoom() {
        return chain.waitingBytes() < MOST_WAITING_BYTES;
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
            Decision decision = monitor.apply(event);
            plan = monitor.plan();
            if (decision != null) {
                chain.add(decision);
            }
        } catch (RuntimeException e) {
            // The readings of a test that cannot be repeated are still worth recording.
            LoggerFactory.getLogger(MonitorThread.class).error("The monitor failed", e);
            monitorFault = "The monitor has failed (" + e + "). Readings are still being recorded.";
            shown.show(shown.state().withheld(monitorFault));
            withdrawals++;
        }
        Verdict after = monitor.pipeline().verdict();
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
        writing = true;
        writingFromNanos = System.nanoTime();
        Chain.Batch batch = chain.take();
        commits.write(batch, () -> {
            receipts.committed(batch, state.phase() == State.Phase.FINISHED);
            queue.submit(() -> written(state, withdrawalsThen, due), true);
        });
    }

    private void written(State state, long withdrawalsThen, List<Runnable> due) {
        writing = false;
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
        if (clock != null && writing && System.nanoTime() - writingFromNanos > BEHIND_NANOS) {
            return "The disk is not answering, so the recording is not being written.";
        }
        return behindNanos > BEHIND_NANOS ? "The station is behind with its data. Lower the rate." : null;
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
            shown.show(monitor.pipeline().state().withheld(why));
        }
    }

    private void diskFailed(String cause) {
        boolean first = diskFault == null;
        diskFault = "The recording cannot be written: " + cause + ". Free some space, or check the disk.";
        if (first) {
            notice(Notice.Kind.RECORDING_FAILED, diskFault);
        }
        commands.forEach(done -> done.completeExceptionally(
                new InputException("The command has been carried out, but is not on disk yet. " + diskFault)));
        commands.clear();
        if (clock == null) {
            // Nobody is there to free the disk for an import.
            stop();
        }
    }

    private void diskLow(long freeBytes) {
        if (clock != null) {
            notice(Notice.Kind.DISK_LOW, "Only " + (freeBytes >> 20) + " MB of disk are left for the recording.");
        }
    }

    void command(Command command, CompletableFuture<Void> done) {
        String refusal = monitor.refusal(command);
        if (refusal != null) {
            done.completeExceptionally(new InputException(refusal));
            return;
        }
        take(command);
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

    /** Why some events did not reach the disk; to be read once the thread has ended. */
    @Nullable
    String diskFault() {
        return diskFault;
    }
}
