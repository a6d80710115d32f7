package org.proofload.station;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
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
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.RecordCut;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.CheckpointedTest;
import org.proofload.recording.Continuation;
import org.proofload.recording.DamageException;
import org.proofload.recording.Receipt;
import org.proofload.recording.RecordedEvidence;
import org.proofload.recording.RecordedTest;
import org.proofload.recording.Recording;

/** A test being monitored and recorded. */
public final class Station implements Intake, Feed, AutoCloseable {

    private final Recording recording;
    private final MonitorThread monitorThread;
    private final LiveStorage storage;
    private final ObservationBook observations;
    private final Thread thread;
    private final Thread lookingBack;
    private final State.Phase openedIn;
    private final boolean cutShort;
    private boolean closed;

    private Station(
            Plan plan,
            Path file,
            Observer observer,
            StationOptions options,
            @Nullable StationClock clock,
            UnaryOperator<Disk> disk) {
        AtomicReference<Recording> opened = new AtomicReference<>();
        AmendableMonitor.Past past = (events, to) -> {
            Recording writing = opened.get();
            if (writing == null) {
                RecordedTest.replay(file, events, to);
            } else {
                writing.replay(events, to);
            }
        };
        Continuation earlier =
                new Continuation(plan, Listener.of(plan, observer), past, options.spacing(), options.progress());
        try (earlier) {
            recording = Recording.openFor(file, plan, options.amending(), StationClock.wall(), earlier);
        }
        opened.set(recording);
        CheckpointedTest test = earlier.test();
        openedIn = test.test().monitor().phase();
        cutShort = test.test().monitor().state().conditions().stream()
                .anyMatch(each -> each.name().equals(Fault.Kind.RECORD_CUT.label()));
        storage = new LiveStorage(recording, this::monitorThread);
        monitorThread = new MonitorThread(
                test, recording, disk.apply(Disk.of(recording)), clock, options.spacing(), storage::hurryMirror);
        observations = new ObservationBook(monitorThread, recording.earlierObservations());
        if (clock != null) {
            clock.notBefore(Math.max(0, test.latestNanos()));
            monitorThread.notice(
                    Notice.Kind.STATION_STARTED,
                    recording.wasResumed() ? "The station resumed this recording." : "The station started.");
        }
        thread = started(monitorThread, "monitor");
        lookingBack = started(() -> lookBack(earlier, file), "looking back");
    }

    MonitorThread monitorThread() {
        return monitorThread;
    }

    private static Thread started(Runnable job, String name) {
        Thread thread = new Thread(job, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** The test goes on by its checkpoint, but the crew must know that its record will not verify. */
    private void lookBack(Continuation earlier, Path file) {
        try {
            earlier.lookBack(file);
        } catch (DamageException damage) {
            monitorThread.pastIsDamaged();
            monitorThread.queue.offer(
                    List.of(RecordCut.notice(
                            now(),
                            "An earlier part of the recording is damaged, so it will not verify. "
                                    + damage.getMessage())),
                    () -> {});
        } catch (InputException gone) {
            // The next commit notices that too.
        }
    }

    /** A live test, which resumes the file if it exists. The observer is first told what the file already holds. */
    public static Station open(Plan plan, Path file, Observer observer) {
        return open(plan, file, observer, UnaryOperator.identity());
    }

    static Station open(Plan plan, Path file, Observer observer, UnaryOperator<Disk> disk) {
        return new Station(plan, file, observer, StationOptions.DEFAULT, new StationClock(), disk);
    }

    @Internal
    public static Station openWith(Plan plan, Path file, Observer observer, StationOptions options) {
        return new Station(plan, file, observer, options, new StationClock(), UnaryOperator.identity());
    }

    /** Resumes a live test under a changed plan, and records the change. If the plan is the one in force, it just resumes. */
    public static Station openAmended(Plan plan, Path file, Observer observer, String by, String reason) {
        return openWith(plan, file, observer, new StationOptions(true, done -> {}, CheckpointedTest.SPACING))
                .amendedTo(plan, by, reason);
    }

    /** Records the change to this plan, if it is one. Closes the station if that is refused. */
    @Internal
    public Station amendedTo(Plan plan, String by, String reason) {
        try {
            if (!plan().text().lines().toList().equals(plan.text().lines().toList())) {
                command(Command.amendPlan(now(), by, reason, plan.text())).join();
            }
            return this;
        } catch (CompletionException refused) {
            close();
            throw refused.getCause() instanceof InputException why ? why : refused;
        }
    }

    /** A test from files, whose only clock is the events' own arrival times. */
    public static Station openOffline(Plan plan, Path file, Observer observer) {
        return openOfflineWith(plan, file, observer, StationOptions.DEFAULT);
    }

    @Internal
    public static Station openOfflineWith(Plan plan, Path file, Observer observer, StationOptions options) {
        return new Station(plan, file, observer, options, null, UnaryOperator.identity());
    }

    /** Zeroes on the first second of data and starts, unless the recording had already started, or may have. */
    public CompletableFuture<Void> startOnFirstData(String by) {
        if (openedIn != State.Phase.SETUP || mayHaveStarted()) {
            return CompletableFuture.completedFuture(null);
        }
        return CompletableFuture.allOf(
                command(new Command(now(), Command.Kind.ZERO_ON_NEXT_DATA, by, "")),
                command(new Command(now(), Command.Kind.START, by, "")));
    }

    /** Whether it resumed a copy that ends before the start. The structure may be under load by now. */
    @Internal
    public boolean mayHaveStarted() {
        return cutShort && openedIn == State.Phase.SETUP;
    }

    /** It changes if the operator moves the recording. */
    public Path file() {
        return recording.path();
    }

    @Internal
    @Override
    public Storage storage() {
        return storage;
    }

    @Internal
    @Override
    public Observations observations() {
        return observations;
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
        RecordedEvidence.read(file(), subject, to);
    }

    @Internal
    @Override
    public boolean isDiskFailing() {
        return monitorThread.diskFailing;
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
        lookingBack.interrupt();
        try {
            thread.join();
            lookingBack.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        monitorThread.shown.end();
        storage.close();
    }
}
