package org.proofload.monitor.internal;

import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Frame;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;

/** Passes on what a monitor works out, with the channel ids that its listener knows. It is silent in a recomputation. */
final class Relay implements Listener {
    private final Listener listener;
    private final Listener keeper;
    private final @Nullable ChannelId[] ids;
    private boolean readings = true;
    private boolean log = true;

    /**
     * @param known the plan whose channel ids the listener uses. A channel that it lacks is not passed on
     * @param keeper hears every reading, with the ids of the monitor's own plan
     */
    Relay(Listener listener, Plan known, Listener keeper, Plan plan) {
        this.listener = listener;
        this.keeper = keeper;
        ids = ChannelId.all(plan).stream()
                .map(id -> id.isTotalLoad()
                        ? id
                        : known.channels()
                                .find(id.channel(plan).name())
                                .map(channel -> ChannelId.of(known, channel))
                                .orElse(null))
                .toArray(ChannelId[]::new);
    }

    void pass(boolean theReadings, boolean theLog) {
        readings = theReadings;
        log = theLog;
    }

    @Override
    public void reading(ChannelId channel, long timeNanos, double value) {
        keeper.reading(channel, timeNanos, value);
        ChannelId id = ids[channel.number()];
        if (readings && id != null) {
            listener.reading(id, timeNanos, value);
        }
    }

    @Override
    public void readings(ChannelId channel, long[] timesNanos, double[] values, int count) {
        keeper.readings(channel, timesNanos, values, count);
        ChannelId id = ids[channel.number()];
        if (readings && id != null) {
            listener.readings(id, timesNanos, values, count);
        }
    }

    @Override
    public void received(Frame frame) {
        if (readings) {
            listener.received(frame);
        }
    }

    @Override
    public void unused(ChannelId channel, Unused why) {
        ChannelId id = ids[channel.number()];
        if (readings && id != null) {
            listener.unused(id, why);
        }
    }

    @Override
    public void leftOut(ChannelId channel, long fromNanos, long toNanos) {
        ChannelId id = ids[channel.number()];
        if (readings && id != null) {
            listener.leftOut(id, fromNanos, toNanos);
        }
    }

    @Override
    public void logged(LogEntry entry, LogEvent event) {
        if (log) {
            keeper.logged(entry, event);
            listener.logged(entry, event);
        }
    }
}
