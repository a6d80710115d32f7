package org.proofload.station;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.ingest.Intake;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.AmendableMonitor;
import org.proofload.monitor.internal.Listener;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.Receipt;
import org.proofload.recording.ReceiptBook;
import org.proofload.recording.RecordedEvidence;
import org.proofload.recording.Recording;

/** A test being monitored and recorded. */
public final class Station implements Intake, Feed, AutoCloseable {
    private final Path file;
    private final Recording recording;
    private final MonitorThread monitorThread;
    private final Thread thread;
    private final State.Phase openedIn;
    private boolean closed;

    private Station(
            Plan plan,
            Path file,
            boolean amending,
            Observer observer,
            @Nullable StationClock clock,
            UnaryOperator<Disk> disk) {
        this.file = file;
        Resumption earlier = new Resumption(file, plan, Listener.of(plan, observer), clock);
        recording = Recording.openWithItems(file, plan, amending, StationClock.wall(), earlier::begin);
        AmendableMonitor monitor = earlier.end(recording);
        openedIn = monitor.pipeline().phase();
        ReceiptBook receipts = new ReceiptBook(file, monitor.pipeline().state());
        monitorThread =
                new MonitorThread(monitor, recording.chain(), disk.apply(Disk.of(recording, file)), clock, receipts);
        if (clock != null) {
            monitorThread.notice(
                    Notice.Kind.STATION_STARTED,
                    recording.wasResumed() ? "The station resumed this recording." : "The station started.");
        }
        thread = new Thread(monitorThread, "monitor");
        thread.setDaemon(true);
        thread.start();
    }

    /** A live test, which resumes the file if it exists. The observer is first told what the file already holds. */
    public static Station open(Plan plan, Path file, Observer observer) {
        return open(plan, file, observer, UnaryOperator.identity());
    }

    static Station open(Plan plan, Path file, Observer observer, UnaryOperator<Disk> disk) {
        return new Station(plan, file, false, observer, new StationClock(), disk);
    }

    /** Resumes a live test under a changed plan, and records the change. If the plan is the one in force, it just resumes. */
    public static Station openAmended(Plan plan, Path file, Observer observer, String by, String reason) {
        Station station = new Station(plan, file, true, observer, new StationClock(), UnaryOperator.identity());
        try {
            if (!station.plan()
                    .text()
                    .lines()
                    .toList()
                    .equals(plan.text().lines().toList())) {
                station.command(Command.amendPlan(station.now(), by, reason, plan.text()))
                        .join();
            }
            return station;
        } catch (CompletionException refused) {
            station.close();
            throw refused.getCause() instanceof InputException why ? why : refused;
        }
    }

    /** A test from files, whose only clock is the events' own arrival times. */
    public static Station openOffline(Plan plan, Path file, Observer observer) {
        return new Station(plan, file, false, observer, null, UnaryOperator.identity());
    }

    /** Zeroes on the first second of data and starts, unless the recording had already started. */
    public CompletableFuture<Void> startOnFirstData(String by) {
        if (openedIn != State.Phase.SETUP) {
            return CompletableFuture.completedFuture(null);
        }
        return CompletableFuture.allOf(
                command(new Command(now(), Command.Kind.ZERO_ON_NEXT_DATA, by, "")),
                command(new Command(now(), Command.Kind.START, by, "")));
    }

    public Path file() {
        return file;
    }

    public boolean wasResumed() {
        return recording.wasResumed();
    }

    /** The hash of the last entry on disk. It is final once the test is finished or the station closed. */
    public String seal() {
        return recording.seal();
    }

    @Internal
    @Override
    public @Nullable String finalSeal() {
        return monitorThread.finishedOnDisk ? seal() : null;
    }

    @Internal
    @Override
    public List<Receipt> receipts() {
        return monitorThread.receipts.all();
    }

    /** The plan in force, which an amendment changes. */
    @Override
    public Plan plan() {
        return monitorThread.plan();
    }

    @Override
    public long now() {
        return monitorThread.now();
    }

    @Override
    public boolean offer(List<? extends Event> events, Runnable whenRecorded) {
        boolean taken = monitorThread.queue.offer(events, whenRecorded);
        if (!taken) {
            monitorThread.overload();
        }
        return taken;
    }

    @Override
    public void put(List<? extends Event> events, Runnable whenRecorded) throws InterruptedException {
        monitorThread.queue.put(events, whenRecorded);
    }

    @Internal
    @Override
    public void evidence(String subject, Consumer<Notice> to) {
        RecordedEvidence.read(file, subject, to);
    }

    @Override
    public State state() {
        return monitorThread.shown.state();
    }

    @Override
    public void onChange(Consumer<State> listener) {
        monitorThread.shown.listen(listener);
    }

    /** A command goes ahead of any readings that are waiting; to keep it in line with them, {@link #put} it. */
    @Override
    public CompletableFuture<Void> command(Command command) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        submit(() -> monitorThread.command(command, done), done);
        return done;
    }

    @Override
    public <T> CompletableFuture<T> ask(Supplier<T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        submit(() -> answer.complete(question.get()), answer);
        return answer;
    }

    private void submit(Runnable task, CompletableFuture<?> outcome) {
        Runnable guarded = () -> {
            try {
                task.run();
            } catch (RuntimeException e) {
                outcome.completeExceptionally(e);
            }
        };
        if (!monitorThread.queue.submit(guarded, false)) {
            outcome.completeExceptionally(new InputException("The station is busy or has stopped. Try again."));
        }
    }

    /** Records what is waiting and closes the file. Throws InputException if the disk would not take it all. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        monitorThread.queue.submit(monitorThread::stop, true);
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        monitorThread.shown.end();
        recording.close();
        String fault = monitorThread.diskFault();
        if (fault != null) {
            throw new InputException(file + ": " + fault);
        }
    }
}
