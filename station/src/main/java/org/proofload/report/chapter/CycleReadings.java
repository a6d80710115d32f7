package org.proofload.report.chapter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.LimitRules;
import org.proofload.monitor.internal.rules.LoadRules;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Channel;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;

/**
 * Each channel's peak and residual in each load cycle. A cycle runs from one unloaded state to the next, by the
 * monitor's own thresholds. Gauges may be heard before or after the load of their moment, so their readings wait
 * until the load has shown which part of a cycle they belong to.
 */
public final class CycleReadings {
    static final int MOST_CYCLES = 1000;
    /** A residual is the median of this much of a gauge's last readings at rest. */
    private static final long REST_NANOS = 5 * Nanos.SECOND;
    /** Of all channels together: those that wait for the load, and as many again at rest. */
    private static final int MOST_WAITING = 1 << 18;

    /** The load's way from one unloaded state to the next. */
    private static final class Cycle {
        final long fromNanos;
        long unloadedNanos = Long.MAX_VALUE;
        long restToNanos = Long.MIN_VALUE;
        double peakLoad;
        double leastLoad = Double.POSITIVE_INFINITY;
        final @Nullable Swing[] swings;

        Cycle(long fromNanos, int channels) {
            this.fromNanos = fromNanos;
            swings = new Swing[channels];
        }
    }

    /**
     * One channel in one cycle, counted from the test's zero. What was not read is NaN.
     *
     * @param peak the reading of the largest size under load
     * @param restNanos from the unloading to the last reading of the residual
     * @param incomplete whether readings under load are missing or voided, so that the true peak may be larger
     */
    public record Swing(double peak, double residual, long restNanos, boolean incomplete) {
        public static final Swing NONE = new Swing(Double.NaN, Double.NaN, 0, true);
    }

    /** A cycle as it is shown. */
    public static final class Result {
        private final int number;
        private final Cycle cycle;

        private Result(int number, Cycle cycle) {
            this.number = number;
            this.cycle = cycle;
        }

        /** It counts from 1. */
        public int number() {
            return number;
        }

        public long fromNanos() {
            return cycle.fromNanos;
        }

        /** Null if the recording ends under load. */
        public @Nullable Long unloadedNanos() {
            return cycle.unloadedNanos == Long.MAX_VALUE ? null : cycle.unloadedNanos;
        }

        public Swing of(ChannelId channel) {
            Swing swing = cycle.swings[channel.number()];
            return swing == null ? Swing.NONE : swing;
        }
    }

    private final Plan plan;
    private final List<Logbook.Zeroing> zeroings;
    private final Loading loading;
    private final List<Track> tracks = new ArrayList<>();
    private final List<Cycle> cycles = new ArrayList<>();
    /** Up to this time it is known whether the structure was loaded, at rest or neither. */
    private long settledNanos = Long.MIN_VALUE;

    private long loadNanos = Long.MIN_VALUE;
    private boolean loaded;

    /** @param zeroings it grows as the test goes on */
    CycleReadings(Plan plan, List<Logbook.Voided> voided, List<Logbook.Zeroing> zeroings) {
        this.plan = plan;
        this.zeroings = zeroings;
        loading = plan.load();
        List<ChannelId> ids = ChannelId.all(plan);
        for (ChannelId id : ids) {
            tracks.add(new Track(
                    id.number(),
                    Math.max(1024, MOST_WAITING / ids.size()),
                    voided.stream()
                            .filter(stretch -> restsOn(id, stretch.channel()))
                            .toList()));
        }
    }

    /** Whether a channel is the named one, or is worked out from it. */
    private boolean restsOn(ChannelId id, String name) {
        return id.isTotalLoad() ? restsOn(loading.cells(), name) : restsOn(id.channel(plan), name);
    }

    private boolean restsOn(Channel channel, String name) {
        return channel.name().equals(name) || (channel.derived() && restsOn(channel.terms(), name));
    }

    private boolean restsOn(List<Channel.Term> terms, String name) {
        return terms.stream().anyMatch(term -> restsOn(plan.channels().get(term.channel()), name));
    }

    /** Takes a valid reading. */
    void add(ChannelId channel, long timeNanos, double value, boolean afterGap) {
        if (channel.isTotalLoad()) {
            follow(timeNanos, value);
        }
        tracks.get(channel.number()).add(timeNanos, value, afterGap);
    }

    private void follow(long timeNanos, double load) {
        loadNanos = timeNanos;
        if (!loaded && load > LoadRules.loadedAbove(loading)) {
            loaded = true;
            if (!isCut()) {
                cycles.add(new Cycle(timeNanos, tracks.size()));
            }
        }
        Cycle cycle = cycles.isEmpty() || isCut() ? null : cycles.get(cycles.size() - 1);
        if (loaded && load <= loading.unloadedBelow()) {
            loaded = false;
            if (cycle != null) {
                cycle.unloadedNanos = timeNanos;
            }
        }
        if (cycle == null) {
            settledNanos = timeNanos;
        } else if (loaded) {
            cycle.peakLoad = Math.max(cycle.peakLoad, load);
            settledNanos = timeNanos;
        } else {
            cycle.leastLoad = Math.min(cycle.leastLoad, load);
            if (load <= Math.max(cycle.leastLoad, loading.baseline()) + LimitRules.restBand(loading)) {
                cycle.restToNanos = timeNanos;
                settledNanos = timeNanos;
            }
        }
    }

    /** The channel fell silent before the others, and stayed so. */
    void endsInAGap(ChannelId channel, long timeNanos) {
        tracks.get(channel.number()).queue(timeNanos, Double.NaN);
    }

    /** Call once, after the last reading. A typed load stays as it is until another is typed. */
    void end(boolean typedLoad) {
        if (typedLoad && !cycles.isEmpty() && cycles.get(cycles.size() - 1).restToNanos == loadNanos) {
            cycles.get(cycles.size() - 1).restToNanos = Long.MAX_VALUE;
        }
        settledNanos = Long.MAX_VALUE;
        tracks.forEach(Track::end);
    }

    /** Without those that only seated the jacks. */
    public List<Result> all() {
        List<Result> results = new ArrayList<>();
        cycles.stream()
                .limit(MOST_CYCLES)
                .filter(cycle -> LimitRules.isRealLoading(cycle.peakLoad, loading))
                .forEach(cycle -> results.add(new Result(results.size() + 1, cycle)));
        return results;
    }

    /** Whether the test has more cycles than are kept. */
    public boolean isCut() {
        return cycles.size() > MOST_CYCLES;
    }

    /** How many loadings had begun by this time. */
    long numberAt(long timeNanos) {
        return cycles.stream().filter(cycle -> cycle.fromNanos <= timeNanos).count();
    }

    boolean isLoadedWithin(long fromNanos, long toNanos) {
        return cycles.stream().anyMatch(cycle -> cycle.fromNanos <= toNanos && fromNanos < cycle.unloadedNanos);
    }

    /** One channel's way through the cycles. */
    private final class Track {
        private final int number;
        private final List<Logbook.Voided> voided;
        private final ReadingQueue waiting;
        private final ReadingQueue atRest;
        private int index = -1;
        private double peak = Double.NaN;
        private boolean incomplete;
        private long lastNanos = Long.MIN_VALUE;

        Track(int number, int capacity, List<Logbook.Voided> voided) {
            this.voided = voided;
            this.number = number;
            waiting = new ReadingQueue(capacity);
            atRest = new ReadingQueue(capacity);
        }

        void add(long timeNanos, double value, boolean afterGap) {
            if (afterGap) {
                // NaN stands for the gap that ends here.
                queue(timeNanos, Double.NaN);
            }
            queue(timeNanos, value);
        }

        private void queue(long timeNanos, double value) {
            if (waiting.isEmpty() && timeNanos <= settledNanos) {
                take(timeNanos, value);
                return;
            }
            if (waiting.isFull()) {
                takeFirst();
            }
            waiting.add(timeNanos, value);
            takeSettled();
        }

        private void takeSettled() {
            while (!waiting.isEmpty() && waiting.firstNanos() <= settledNanos) {
                takeFirst();
            }
        }

        private void takeFirst() {
            take(waiting.firstNanos(), waiting.firstValue());
            waiting.removeFirst();
        }

        private void take(long timeNanos, double value) {
            boolean missing = Double.isNaN(value) || isVoided(timeNanos);
            incomplete |= missing && index >= 0 && lastNanos < cycles.get(index).unloadedNanos;
            while (index + 1 < cycles.size() && cycles.get(index + 1).fromNanos <= timeNanos) {
                close();
                index++;
                incomplete = missing;
            }
            lastNanos = timeNanos;
            if (missing || index < 0) {
                return;
            }
            Cycle cycle = cycles.get(index);
            if (timeNanos < cycle.unloadedNanos) {
                peak = Math.abs(peak) >= Math.abs(value) ? peak : value;
            } else if (timeNanos <= cycle.restToNanos && !isZeroedWithin(cycle.unloadedNanos, timeNanos)) {
                while (!atRest.isEmpty() && (atRest.isFull() || timeNanos - atRest.firstNanos() >= REST_NANOS)) {
                    atRest.removeFirst();
                }
                atRest.add(timeNanos, value);
            }
        }

        /** A new zero carries the gauge on from where it was, so what it reads after that shows no recovery. */
        private boolean isZeroedWithin(long fromNanos, long toNanos) {
            for (int i = zeroings.size() - 1; i >= 0 && zeroings.get(i).nanos() >= fromNanos; i--) {
                String name = zeroings.get(i).channel();
                if (zeroings.get(i).nanos() < toNanos && (name.isEmpty() || restsOn(new ChannelId(number), name))) {
                    return true;
                }
            }
            return false;
        }

        private boolean isVoided(long timeNanos) {
            for (int i = 0; i < voided.size(); i++) {
                if (voided.get(i).fromNanos() <= timeNanos
                        && timeNanos <= voided.get(i).toNanos()) {
                    return true;
                }
            }
            return false;
        }

        private void close() {
            if (index >= 0) {
                Cycle cycle = cycles.get(index);
                cycle.swings[number] = atRest.isEmpty()
                        ? new Swing(peak, Double.NaN, 0, incomplete)
                        : new Swing(peak, atRest.median(), atRest.lastNanos() - cycle.unloadedNanos, incomplete);
            }
            peak = Double.NaN;
            atRest.clear();
        }

        void end() {
            takeSettled();
            close();
        }
    }
}
