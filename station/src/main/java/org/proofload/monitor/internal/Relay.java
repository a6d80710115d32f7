package org.proofload.monitor.internal;

import java.util.List;
import java.util.Optional;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.Plan;

/** Passes on what a monitor works out, with the channel ids that its listener knows. It is silent in a recomputation. */
final class Relay implements Listener {
    private final Listener listener;
    private final List<Optional<ChannelId>> ids;
    private boolean readings = true;
    private boolean log = true;

    /** @param known the plan whose channel ids the listener uses. A channel that it lacks is not passed on */
    Relay(Listener listener, Plan plan, Plan known) {
        this.listener = listener;
        ids = ChannelId.all(plan).stream()
                .map(id -> id.isTotalLoad()
                        ? Optional.of(id)
                        : known.channels().find(id.channel(plan).name()).map(channel -> ChannelId.of(known, channel)))
                .toList();
    }

    void pass(boolean theReadings, boolean theLog) {
        readings = theReadings;
        log = theLog;
    }

    @Override
    public void reading(ChannelId channel, long timeNanos, double value) {
        Optional<ChannelId> id = ids.get(channel.number());
        if (readings && id.isPresent()) {
            listener.reading(id.get(), timeNanos, value);
        }
    }

    @Override
    public void logged(LogEntry entry, LogEvent event) {
        if (log) {
            listener.logged(entry, event);
        }
    }
}
