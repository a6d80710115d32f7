package org.proofload.monitor.internal.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;

/** Those who were wired to one signal: watchers, who judge it in a running test, and sums, which are made from it. */
final class Followers {
    private final List<LongConsumer> rewindListeners = new ArrayList<>();
    private Sink[] watchers = {};
    private Sink[] sums = {};

    void addWatcher(Sink watcher) {
        watchers = appended(watchers, watcher);
    }

    void addSum(Sink sum) {
        sums = appended(sums, sum);
    }

    void onRewind(LongConsumer listener) {
        rewindListeners.add(listener);
    }

    private static Sink[] appended(Sink[] sinks, Sink sink) {
        Sink[] longer = Arrays.copyOf(sinks, sinks.length + 1);
        longer[sinks.length] = sink;
        return longer;
    }

    void watch(long timeNanos, double reading) {
        for (Sink watcher : watchers) {
            watcher.accept(timeNanos, reading);
        }
    }

    double quietBelow() {
        double size = Double.POSITIVE_INFINITY;
        for (Sink watcher : watchers) {
            size = Math.min(size, watcher.quietBelow());
        }
        return size;
    }

    void watch(QuietRun run) {
        for (Sink watcher : watchers) {
            watcher.acceptQuiet(run.lastNanos(), run.last(), run.extreme);
        }
    }

    void watchJump(long timeNanos, double reading) {
        for (Sink watcher : watchers) {
            watcher.acceptJump(timeNanos, reading);
        }
    }

    void watchLate(long[] timesNanos, double[] readings) {
        for (Sink watcher : watchers) {
            watcher.acceptLate(timesNanos, readings);
        }
    }

    void sum(long timeNanos, double reading) {
        for (Sink sum : sums) {
            sum.accept(timeNanos, reading);
        }
    }

    /** A sum only collects its terms until the frame is over, so it cannot tell a run from single samples. */
    void sum(QuietRun run) {
        for (Sink sum : sums) {
            for (int i = 0; i < run.length; i++) {
                sum.accept(run.timesNanos[i], run.readings[i]);
            }
        }
    }

    void leaveOut(long fromNanos, long toNanos) {
        for (Sink watcher : watchers) {
            watcher.leaveOut(fromNanos, toNanos);
        }
    }

    void rewind(long timeNanos) {
        rewindListeners.forEach(listener -> listener.accept(timeNanos));
        for (Sink watcher : watchers) {
            watcher.rewind(timeNanos);
        }
        for (Sink sum : sums) {
            sum.rewind(timeNanos);
        }
    }
}
