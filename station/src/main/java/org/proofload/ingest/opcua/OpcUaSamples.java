package org.proofload.ingest.opcua;

import static org.proofload.ingest.opcua.OpcUaChannel.NO_TIME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.payload.FrameBuilder;
import org.proofload.ingest.support.Milestones;
import org.proofload.ingest.support.Reminders;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;
import org.proofload.plan.Source;

/** Turns each publish of one subscription into events. For one thread. */
final class OpcUaSamples {
    /** A variable's new value, for the channels that are read from it; for none, it is the server's clock. */
    record Change(List<OpcUaChannel> channels, DataValue value) {
        boolean isUnstamped() {
            return isAbsent(value.sourceTime()) && isAbsent(value.serverTime());
        }

        private static boolean isAbsent(@Nullable DateTime time) {
            return time == null || time.getJavaTime() <= 0;
        }
    }

    private final Source.OpcUa source;
    private final FrameBuilder frameBuilder = new FrameBuilder();
    private final Reminders faults = new Reminders(10);
    private final Set<OpcUaChannel> channels = new LinkedHashSet<>();
    private final ServerClock clock = new ServerClock();
    private final Milestones oldValues = new Milestones();
    /** The channels, and the number of values, that could be given no time since the publishes were last prompt. */
    private final Set<String> untimed = new TreeSet<>();

    private long untimedValues;
    private long usualLeadNanos;

    OpcUaSamples(Source.OpcUa source) {
        this.source = source;
    }

    /** @param changes none for a keep-alive */
    List<Event> events(long arrivalNanos, List<Change> changes) {
        long earlierNanos = clock.tickNanos();
        clock.heard(arrivalNanos);
        changes.stream().filter(change -> change.channels.isEmpty()).forEach(change -> clock.tick(change.value));
        Publish publish = new Publish(arrivalNanos, changes);
        if (clock.isPrompt() && !untimed.isEmpty()) {
            publish.lost(
                    untimed,
                    untimedValues + " values without timestamps had waited on " + source.url()
                            + ". Their times are unknown, so they are recorded but not used");
            untimed.clear();
            untimedValues = 0;
        }
        changes.forEach(change -> change.channels.forEach(channel -> publish.take(channel, change)));
        if (source.repeat() && earlierNanos != NO_TIME && clock.tickNanos() > earlierNanos) {
            // As of the tick before: any change up to then has had a whole publish in which to arrive.
            channels.forEach(channel -> channel.repeat(earlierNanos, usualLeadNanos, publish.live));
        }
        return publish.events();
    }

    private final class Publish {
        private final long arrivalNanos;
        private final List<Event> notices = new ArrayList<>();
        private final List<Event> frames = new ArrayList<>();
        private final Set<String> overflowed = new TreeSet<>();
        private final Map<OpcUaChannel, Integer> unstamped = new HashMap<>();
        private final Map<OpcUaChannel, Integer> placed = new HashMap<>();
        private long old;
        private FrameBuilder.Batch live = frameBuilder.batch();
        private FrameBuilder.Batch unused = frameBuilder.batch();

        Publish(long arrivalNanos, List<Change> changes) {
            this.arrivalNanos = arrivalNanos;
            changes.stream()
                    .filter(Change::isUnstamped)
                    .forEach(change -> change.channels.forEach(channel -> unstamped.merge(channel, 1, Integer::sum)));
        }

        void take(OpcUaChannel channel, Change change) {
            if (live.samples() + unused.samples() > Frame.MOST_SAMPLES / 2) {
                makeFrames();
            }
            channels.add(channel);
            StatusCode status = change.value.statusCode();
            // A status with this bit still counts as good.
            if (status.isOverflowSet()) {
                overflowed.add(channel.name());
            }
            if (!status.isGood() && status.getValue() != StatusCodes.Bad_WaitingForInitialData) {
                remind(Notice.Kind.INFO, channel, "has the status " + OpcUaAccess.name(status));
            }
            int count = change.isUnstamped() ? unstamped.getOrDefault(channel, 1) : 1;
            int later = change.isUnstamped() ? count - placed.merge(channel, 1, Integer::sum) : 0;
            int unusedBefore = unused.samples();
            try {
                FrameBuilder.Batch batch = change.isUnstamped() && !clock.isPrompt() ? unused : live;
                old += channel.take(change.value, clock.estimateNanos(later, count), usualLeadNanos, batch) ? 0 : 1;
            } catch (IllegalArgumentException e) {
                channel.forget();
                remind(Notice.Kind.MALFORMED, channel, "cannot be read: " + e.getMessage());
            }
            if (unused.samples() > unusedBefore) {
                untimed.add(channel.name());
                untimedValues += unused.samples() - unusedBefore;
            }
            usualLeadNanos = Objects.requireNonNullElse(channel.leadNanos(), usualLeadNanos);
        }

        private void remind(Notice.Kind kind, OpcUaChannel channel, String what) {
            long values = faults.count(kind + channel.name(), arrivalNanos);
            if (values > 0) {
                String text = channel.name() + " on " + source.url() + " " + what
                        + (values == 1 ? "" : " (" + values + " values since the last notice)");
                notices.add(new Notice(arrivalNanos, kind, source.url(), text, List.of(channel.name()), ""));
            }
        }

        void lost(Set<String> names, String text) {
            notices.add(new Notice(arrivalNanos, Notice.Kind.DATA_LOST, source.url(), text, List.copyOf(names), ""));
        }

        private void makeFrames() {
            frames.addAll(unused.events(arrivalNanos, source.url(), Frame.Origin.RETAINED));
            frames.addAll(live.events(arrivalNanos, source.url(), Frame.Origin.SOURCE));
            live = frameBuilder.batch();
            unused = frameBuilder.batch();
        }

        List<Event> events() {
            makeFrames();
            if (!overflowed.isEmpty()) {
                lost(overflowed, "The queue of " + source.url() + " overflowed, and samples were lost");
            }
            if (oldValues.add(old)) {
                String text = "The first values from " + source.url() + ", and those that come again with the same"
                        + " stamp, may be of any age and are not recorded as samples (" + oldValues.total()
                        + " so far)";
                notices.add(new Notice(arrivalNanos, Notice.Kind.INFO, source.url(), text));
            }
            notices.addAll(frames);
            return notices;
        }
    }
}
