package org.proofload.ingest;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;

/** Keeps what it is given. Its disk can be stalled and its clock moved on. */
public final class FakeIntake implements Intake {
    private final long startNanos = System.currentTimeMillis() * 1_000_000 - System.nanoTime();
    private final AtomicLong skippedNanos = new AtomicLong();
    private final List<Event> events = new ArrayList<>();
    private final List<Runnable> unrecorded = new ArrayList<>();
    private boolean stalled;

    public static void until(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(10))
                .until(condition);
    }

    @Override
    public long now() {
        return startNanos + System.nanoTime() + skippedNanos.get();
    }

    public void skip(Duration time) {
        skippedNanos.addAndGet(time.toNanos());
    }

    @Override
    public synchronized boolean offer(List<? extends Event> given, Runnable whenRecorded) {
        events.addAll(given);
        if (stalled) {
            unrecorded.add(whenRecorded);
        } else {
            whenRecorded.run();
        }
        return true;
    }

    @Override
    public void put(List<? extends Event> given, Runnable whenRecorded) {
        offer(given, whenRecorded);
    }

    public synchronized void stall() {
        stalled = true;
    }

    public synchronized void recover() {
        stalled = false;
        unrecorded.forEach(Runnable::run);
        unrecorded.clear();
    }

    public synchronized List<Event> events() {
        return List.copyOf(events);
    }

    public List<Frame> frames() {
        return frames(events());
    }

    public List<Notice> notices(Notice.Kind kind) {
        return notices(events(), kind);
    }

    public List<Double> values(String channel) {
        return values(events(), channel);
    }

    public static List<Frame> frames(List<? extends Event> events) {
        return events.stream()
                .filter(Frame.class::isInstance)
                .map(Frame.class::cast)
                .toList();
    }

    public static List<Notice> notices(List<? extends Event> events, Notice.Kind kind) {
        return events.stream()
                .filter(event -> event instanceof Notice notice && notice.kind() == kind)
                .map(Notice.class::cast)
                .toList();
    }

    public static List<Double> values(List<? extends Event> events, String channel) {
        return frames(events).stream()
                .flatMap(frame -> frame.series().stream())
                .filter(series -> series.channel().equals(channel))
                .flatMap(series -> Arrays.stream(series.values()).boxed())
                .toList();
    }

    public static List<Long> times(List<? extends Event> events, String channel) {
        return frames(events).stream()
                .flatMap(frame -> frame.series().stream()
                        .filter(series -> series.channel().equals(channel))
                        .flatMap(series -> Arrays.stream(frame.timesNanos(), 0, series.values().length)
                                .boxed()))
                .toList();
    }
}
