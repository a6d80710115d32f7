package org.proofload.ingest.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.proofload.ingest.Intake;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;

/**
 * The thread that decodes one link's messages and hands them to the station, so that network threads never wait for
 * the disk. Its queue stays bounded because a link stops reading while it is full.
 */
public final class DecoderThread implements AutoCloseable {
    public static final int MOST_MESSAGES = 4096;
    private static final long MOST_BYTES = 32 << 20;
    private static final long CLOSING_SECONDS = 5;
    private static final long IDLE_NANOS = SourceTimes.SECOND / 5;

    private record Job(int bytes, Supplier<List<? extends Event>> events, Runnable whenRecorded) {}

    private final Intake intake;
    private final String name;
    private final BlockingQueue<Job> jobs = new LinkedBlockingQueue<>();
    private final List<Runnable> waiting = new ArrayList<>();
    private final Thread thread;
    private LongFunction<List<? extends Event>> whenIdle = now -> List.of();
    private long idleNanos = System.nanoTime();
    private int messages;
    private long bytes;
    private Deque<Integer> handedOver = new ArrayDeque<>();

    public DecoderThread(Intake intake, String name) {
        this.intake = intake;
        this.name = name;
        thread = new Thread(this::work, "decoder " + name);
        thread.setDaemon(true);
    }

    /** Starts it. A few times a second, when no job is waiting, it asks {@code whenIdle} for events. */
    public void start(LongFunction<List<? extends Event>> whenIdle) {
        this.whenIdle = whenIdle;
        thread.start();
    }

    /** Never blocks. The events are worked out on the decoder thread; callbacks come in the order of adding. */
    public synchronized void add(int size, Supplier<List<? extends Event>> events, Runnable whenRecorded) {
        messages++;
        bytes += size;
        jobs.add(new Job(size, events, whenRecorded));
    }

    public void add(Supplier<List<? extends Event>> events) {
        add(0, events, () -> {});
    }

    /** Whether too much is not yet on disk. */
    public synchronized boolean full() {
        return messages >= MOST_MESSAGES || bytes >= MOST_BYTES;
    }

    /** Calls back once, when there is room; the callback must not block. */
    public synchronized void whenRoom(Runnable callback) {
        if (full()) {
            waiting.add(callback);
        } else {
            callback.run();
        }
    }

    /** Blocks while it is full, or until it is closed. */
    public synchronized void awaitRoom() throws InterruptedException {
        while (full() && thread.isAlive()) {
            wait(100);
        }
    }

    private void work() {
        try {
            while (true) {
                Job job = next();
                Deque<Integer> sizes = handOver(job.bytes);
                Runnable whenRecorded = job.whenRecorded;
                intake.put(events(job.events), () -> {
                    recorded(sizes);
                    whenRecorded.run();
                });
                readOnIfTheDiskFails();
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private Job next() throws InterruptedException {
        Job job = jobs.poll();
        while (job == null) {
            readOnIfTheDiskFails();
            if (System.nanoTime() - idleNanos >= IDLE_NANOS) {
                idleNanos = System.nanoTime();
                List<? extends Event> events = events(() -> whenIdle.apply(intake.now()));
                if (!events.isEmpty()) {
                    intake.put(events, () -> {});
                }
            }
            job = jobs.poll(IDLE_NANOS, TimeUnit.NANOSECONDS);
        }
        return job;
    }

    /** A fault in one job must not end the thread, and with it the link. */
    private List<? extends Event> events(Supplier<List<? extends Event>> job) {
        try {
            return job.get();
        } catch (RuntimeException e) {
            return List.of(new Notice(intake.now(), Notice.Kind.MALFORMED, name, ForeignText.cause(e) + "."));
        }
    }

    private synchronized Deque<Integer> handOver(int size) {
        handedOver.add(size);
        return handedOver;
    }

    private synchronized void recorded(Deque<Integer> sizes) {
        if (!sizes.isEmpty()) {
            release(sizes.removeFirst());
        }
    }

    /** The station must go on judging, so the link does not wait for what the station already has. */
    private synchronized void readOnIfTheDiskFails() {
        if (!handedOver.isEmpty() && intake.isDiskFailing()) {
            handedOver.forEach(this::release);
            handedOver.clear();
            handedOver = new ArrayDeque<>();
        }
    }

    private synchronized void release(int size) {
        messages--;
        bytes -= size;
        if (messages <= MOST_MESSAGES / 2 && bytes <= MOST_BYTES / 2) {
            waiting.forEach(Runnable::run);
            waiting.clear();
            notifyAll();
        }
    }

    /** Gives what has been received a few seconds to reach the disk. */
    public void flush() {
        CountDownLatch recorded = new CountDownLatch(1);
        synchronized (this) {
            if (messages == 0 || !thread.isAlive()) {
                return;
            }
            add(0, List::of, recorded::countDown);
        }
        try {
            recorded.await(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        flush();
        thread.interrupt();
    }
}
