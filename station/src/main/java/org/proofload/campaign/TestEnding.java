package org.proofload.campaign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.file.FileImport;
import org.proofload.monitor.Command;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.internal.log.CommandGiven;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Channel;
import org.proofload.plan.Plan;
import org.proofload.rating.JumpsSetAside;

/** Follows a replay for how the test ended: under which plan, and what the last unloading left in each channel. */
final class TestEnding implements Listener {
    /** Soon after unloading, because a residual recovers with time and the gauges may be taken down later. */
    private static final long WINDOW_NANOS = 60 * Nanos.SECOND;

    private static final long SPACING_NANOS = Nanos.SECOND / 2;
    /** A smaller residual, in standard deviations of the channel's noise, cannot be told from none. */
    private static final double LEAST_IN_NOISE = 3;

    private final Map<ChannelId, Window> windows = new HashMap<>();
    private final JumpsSetAside jumps = new JumpsSetAside();

    private Plan plan;
    private boolean wasLoaded;
    private boolean loaded;
    private long unloadedNanos;
    private boolean dated = true;
    private boolean inspected;
    private boolean stopLifted;

    TestEnding(Plan plan) {
        this.plan = plan;
    }

    /** A channel's first readings after the latest unloading. */
    private final class Window {
        private final List<Double> values = new ArrayList<>();
        private long firstNanos;
        private long takenNanos;
        private long latestNanos = Long.MIN_VALUE;
        private double latest;

        void add(long timeNanos, double value) {
            latestNanos = timeNanos;
            latest = value;
            if (loaded || !wasLoaded || timeNanos < unloadedNanos) {
                return;
            }
            if (values.isEmpty()) {
                firstNanos = timeNanos;
            } else if (timeNanos - firstNanos > WINDOW_NANOS || timeNanos - takenNanos < SPACING_NANOS) {
                return;
            }
            takenNanos = timeNanos;
            values.add(value);
        }

        /** A gauge's reading may have come just before the load's that goes with it. */
        void begin() {
            values.clear();
            add(latestNanos, latest);
        }

        double median() {
            return values.stream().sorted().skip(values.size() / 2).findFirst().orElse(Double.NaN);
        }
    }

    @Override
    public void reading(ChannelId channel, long timeNanos, double value) {
        if (Double.isNaN(value)) {
            return;
        }
        if (!channel.isTotalLoad()) {
            windows.computeIfAbsent(channel, id -> new Window()).add(timeNanos, value);
        } else if (value > plan.load().unloadedBelow()) {
            wasLoaded = true;
            loaded = true;
        } else if (loaded) {
            loaded = false;
            unloadedNanos = timeNanos;
            windows.values().forEach(Window::begin);
        }
    }

    @Override
    public boolean revising(Plan amended) {
        plan = amended;
        windows.clear();
        wasLoaded = false;
        loaded = false;
        return true;
    }

    @Override
    public void logged(LogEntry entry, LogEvent event) {
        jumps.logged(entry, event);
        if (event instanceof LogEvent.Reported reported) {
            dated &= FileImport.standInForADate(reported.notice()).isEmpty();
        } else if (event instanceof CommandGiven given) {
            Command.Kind kind = given.command().kind();
            stopLifted |= kind == Command.Kind.LIFT_STOP;
            inspected |= kind == Command.Kind.INSPECTION;
        }
    }

    CheckedTest.Conduct conduct(State state) {
        boolean asked = Stream.of(Fault.Kind.values())
                .filter(Fault.Kind::needsInspection)
                .anyMatch(kind ->
                        state.conditions().stream().anyMatch(each -> each.name().equals(kind.label())));
        // PROVEN waits for every inspection, and what jumps later is a gauge being taken down.
        return new CheckedTest.Conduct(
                state.verdict() != Verdict.PROVEN && (asked || jumps.awaitInspection(plan)), inspected, stopLifted);
    }

    Plan plan() {
        return plan;
    }

    boolean isDated() {
        return dated;
    }

    /** By channel, for the gauges that can be relied on; null if the load is still on. */
    @Nullable
    Map<String, Double> residuals(State state) {
        if (loaded) {
            return null;
        }
        Map<String, Double> residuals = new LinkedHashMap<>();
        for (State.Channel shown : state.channels()) {
            Channel channel = plan.channels().find(shown.name()).orElse(null);
            if (channel == null || !isOnTheStructure(channel) || shown.health() == State.Health.DROPPED) {
                continue;
            }
            Window window = windows.get(ChannelId.of(plan, channel));
            double residual = window == null ? Double.NaN : window.median();
            if (Math.abs(residual) > LEAST_IN_NOISE * Objects.requireNonNullElse(shown.noise(), 0.0)) {
                residuals.put(channel.name(), residual);
            }
        }
        return residuals;
    }

    private static boolean isOnTheStructure(Channel channel) {
        return channel.kind() != Channel.Kind.LOAD && channel.kind() != Channel.Kind.TEMPERATURE;
    }
}
