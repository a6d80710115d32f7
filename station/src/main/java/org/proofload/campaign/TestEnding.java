package org.proofload.campaign;

import org.proofload.monitor.Alarm;
import java.util.ArrayList;
import org.proofload.plan.Channel;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.ingest.file.FileImport;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import org.proofload.monitor.internal.Listener;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.log.LogEvent;
import java.util.Map;
import org.proofload.monitor.Nanos;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import org.proofload.plan.Plan;
import java.util.Set;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.log.AlarmKey;

/** Follows a replay for how the test ended: why it was stopped, and what the last unloading left in each channel. */
final class TestEnding implements Listener {
    /** Soon after unloading, because a residual recovers with time and the gauges may be taken down later. */
    private static final long WINDOW_NANOS = 60 * Nanos.SECOND;
    private static final long SPACING_NANOS = Nanos.SECOND / 2;
    /** A smaller residual, in standard deviations of the channel's noise, cannot be told from none. */
    private static final double LEAST_IN_NOISE = 3;

    private final Map<ChannelId, Window> windows = new HashMap<>();
    private final Set<Long> stopsWithoutDistress = new HashSet<>();
    private Plan plan;
    private boolean wasLoaded;
    private boolean loaded;
    private long unloadedNanos;
    private boolean dated = true;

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
        if (event instanceof LogEvent.AlarmRaised alarm
                && (alarm.key().equals(AlarmKey.OPERATOR_STOP) || alarm.key().equals(AlarmKey.PLAN_STOP))) {
            stopsWithoutDistress.add(entry.id());
        } else if (event instanceof LogEvent.Reported reported) {
            dated &= FileImport.standInForADate(reported.notice()).isEmpty();
        }
    }

    Plan plan() {
        return plan;
    }

    boolean isDated() {
        return dated;
    }

    /** A STOP counts as the structure's unless it is known to be an operator's or the plan's. */
    boolean hasFailed(State state) {
        List<Long> stops = state.alarms().stream()
                .filter(alarm -> alarm.level() == Alarm.Level.STOP && alarm.active())
                .map(Alarm::id)
                .toList();
        return state.verdict() == Verdict.STOP && (stops.isEmpty() || !stopsWithoutDistress.containsAll(stops));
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
