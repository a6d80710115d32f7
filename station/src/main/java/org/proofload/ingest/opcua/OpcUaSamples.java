package org.proofload.ingest.opcua;

import static org.proofload.ingest.opcua.OpcUaChannel.NO_TIME;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.proofload.ingest.payload.FrameBuilder;
import org.proofload.ingest.support.Reminders;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;
import org.proofload.plan.Source;

/** Turns each publish of one subscription into events. For one thread. */
final class OpcUaSamples {
    /** A variable's new value, for the channels that are read from it; for none, it is the server's clock. */
    record Change(List<OpcUaChannel> channels, DataValue value) {}

    private final Source.OpcUa source;
    private final FrameBuilder frameBuilder = new FrameBuilder();
    private final Reminders faults = new Reminders(10);
    private final Set<OpcUaChannel> channels = new LinkedHashSet<>();
    private long clockNanos = NO_TIME;
    private long usualLeadNanos;

    OpcUaSamples(Source.OpcUa source) {
        this.source = source;
    }

    List<Event> events(long arrivalNanos, List<Change> changes) {
        long earlierNanos = clockNanos;
        changes.stream().filter(change -> change.channels.isEmpty()).forEach(change -> tick(change.value));
        List<Event> notices = new ArrayList<>();
        List<Event> frames = new ArrayList<>();
        Set<String> overflowed = new TreeSet<>();
        FrameBuilder.Batch batch = frameBuilder.batch();
        for (Change change : changes) {
            for (OpcUaChannel channel : change.channels) {
                if (batch.samples() > Frame.MOST_SAMPLES / 2) {
                    frames.addAll(batch.events(arrivalNanos, source.url(), Frame.Origin.SOURCE));
                    batch = frameBuilder.batch();
                }
                // A status with this bit still counts as good.
                if (change.value.statusCode().isOverflowSet()) {
                    overflowed.add(channel.name());
                }
                take(channel, change.value, arrivalNanos, batch, notices);
            }
        }
        if (source.repeat() && earlierNanos != NO_TIME && clockNanos > earlierNanos) {
            // As of the tick before: any change up to then has had a whole publish in which to arrive.
            for (OpcUaChannel channel : channels) {
                channel.repeat(earlierNanos - source.sampling().toNanos(), usualLeadNanos, batch);
            }
        }
        if (!overflowed.isEmpty()) {
            String text = "The queue of " + source.url() + " overflowed, and samples were lost";
            notices.add(
                    new Notice(arrivalNanos, Notice.Kind.DATA_LOST, source.url(), text, List.copyOf(overflowed), ""));
        }
        notices.addAll(frames);
        notices.addAll(batch.events(arrivalNanos, source.url(), Frame.Origin.SOURCE));
        return notices;
    }

    private void tick(DataValue clock) {
        if (clock.statusCode().isGood() && clock.value().value() instanceof DateTime time) {
            try {
                clockNanos = OpcUaChannel.nanos(time);
            } catch (IllegalArgumentException impossible) {
                clockNanos = NO_TIME;
            }
        }
    }

    private void take(
            OpcUaChannel channel, DataValue value, long arrivalNanos, FrameBuilder.Batch batch, List<Event> notices) {
        channels.add(channel);
        StatusCode status = value.statusCode();
        if (!status.isGood() && status.getValue() != StatusCodes.Bad_WaitingForInitialData) {
            remind(Notice.Kind.INFO, channel, "has the status " + OpcUaAccess.name(status), arrivalNanos, notices);
        }
        try {
            channel.take(value, clockNanos == NO_TIME ? arrivalNanos : clockNanos, usualLeadNanos, batch);
        } catch (IllegalArgumentException e) {
            channel.forget();
            remind(Notice.Kind.MALFORMED, channel, "cannot be read: " + e.getMessage(), arrivalNanos, notices);
        }
        Long lead = channel.leadNanos();
        usualLeadNanos = lead == null ? usualLeadNanos : lead;
    }

    private void remind(Notice.Kind kind, OpcUaChannel channel, String what, long nowNanos, List<Event> notices) {
        if (faults.due(channel.name(), nowNanos)) {
            String text = channel.name() + " on " + source.url() + " " + what;
            notices.add(new Notice(nowNanos, kind, source.url(), text, List.of(channel.name()), ""));
        }
    }
}
