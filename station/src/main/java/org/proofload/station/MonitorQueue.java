package org.proofload.station;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;

/** What waits for the monitor's thread: deliveries of events, bounded by their size, and tasks, which go first. */
final class MonitorQueue {
    private static final long MOST_BYTES = 32L << 20;
    private static final int MOST_TASKS = 10_000;

    record Delivery(List<? extends Event> events, Runnable whenRecorded, long bytes) {}

    private final Deque<Delivery> deliveries = new ArrayDeque<>();
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private long bytes;
    private boolean closed;

    synchronized boolean offer(List<? extends Event> events, Runnable whenRecorded) {
        if (bytes >= MOST_BYTES) {
            return false;
        }
        if (!closed) {
            Delivery delivery = new Delivery(events, whenRecorded, size(events));
            deliveries.add(delivery);
            bytes += delivery.bytes;
            notifyAll();
        }
        return true;
    }

    synchronized void put(List<? extends Event> events, Runnable whenRecorded) throws InterruptedException {
        // Far from the bound, so that a source that can wait leaves room for those that cannot.
        while (bytes >= MOST_BYTES / 4 && !closed) {
            wait();
        }
        offer(events, whenRecorded);
    }

    private static long size(List<? extends Event> events) {
        long size = 256;
        for (Event event : events) {
            if (event instanceof Frame frame) {
                size += 128
                        + 8L * (frame.samples() + frame.timesNanos().length)
                        + 48L * frame.series().size();
            } else if (event instanceof Notice notice) {
                size += 256 + 2L * (notice.detail().length() + notice.text().length());
            }
        }
        return size;
    }

    /** False if the station has stopped or is far behind, unless the task is its own. */
    synchronized boolean submit(Runnable task, boolean own) {
        if (!own && (closed || tasks.size() >= MOST_TASKS)) {
            return false;
        }
        tasks.add(task);
        notifyAll();
        return true;
    }

    /** Waits for a task, or for a delivery if one is wanted, or until the time is up. */
    @SuppressWarnings("WaitNotInLoop") // the caller's loop copes with waking early
    synchronized void await(boolean wantsDeliveries, long nanos) throws InterruptedException {
        if (tasks.isEmpty() && (!wantsDeliveries || deliveries.isEmpty())) {
            TimeUnit.NANOSECONDS.timedWait(this, nanos);
        }
    }

    synchronized @Nullable Runnable nextTask() {
        return tasks.poll();
    }

    synchronized @Nullable Delivery nextDelivery() {
        Delivery delivery = deliveries.poll();
        if (delivery != null) {
            bytes -= delivery.bytes;
            notifyAll();
        }
        return delivery;
    }

    synchronized boolean hasDeliveries() {
        return !deliveries.isEmpty();
    }

    /** Deliveries that come from now on are neither recorded nor acknowledged. */
    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
