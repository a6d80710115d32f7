package org.proofload.ingest.payload;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;

/**
 * The values of one Sparkplug node that reports only changes. The station's own clock never makes a reading: a value is
 * repeated only at a time for which the node has sent a later message in unbroken sequence. A node that sends nothing is
 * asked for its births, which hold its present values.
 */
final class SteadyMetrics {
    private static final long REPEAT_NANOS = SourceTimes.SECOND / 2;
    /** A change may wait this long on the node while other messages go out. */
    private static final long WAIT_NANOS = SourceTimes.SECOND;
    /** A change stamped further than this before a repeat is on another clock, which the monitor must see. */
    private static final long LONGEST_OVERLAP_NANOS = 5 * SourceTimes.SECOND;

    private static final long SILENCE_NANOS = SourceTimes.SECOND;
    private static final long ASKING_PAUSE_NANOS = 2 * SourceTimes.SECOND;
    /** Messages this close together belong to one scan. */
    private static final long SCAN_NANOS = SourceTimes.SECOND / 5;

    private static final class Held {
        ChannelMapping target;
        final String topic;
        final ScanPeriod scans = new ScanPeriod();
        double value = Double.NaN;
        /** The value and time of the latest sample, be it a change, a birth or a repeat. */
        double sampled = Double.NaN;

        long sampleNanos;
        long changeNanos;
        /** How long the oldest change in its latest message had waited. The next may wait as long. */
        long lagNanos;

        long message = -1;

        Held(ChannelMapping target, String topic) {
            this.target = target;
            this.topic = topic;
        }

        void sample(long timeNanos, double sent, FrameBuilder.Batch batch) {
            sampleNanos = timeNanos;
            sampled = sent;
            batch.add(target, timeNanos, sent);
        }
    }

    private final boolean repeat;
    private final Map<String, Held> byChannel = new LinkedHashMap<>();
    private long message;
    private long messageNanos;
    private long repeatedNanos;
    private long scanNanos;
    private long pauseNanos;
    private boolean regular;
    private long heardNanos;
    private boolean heardData;
    private long nextRequestNanos;

    /** @param repeat false for a node whose silence is a fault */
    SteadyMetrics(boolean repeat) {
        this.repeat = repeat;
    }

    /** Notes a message before its values. Its stamp is 0 if it has none. */
    void heard(long stampNanos, boolean data, long arrivalNanos) {
        message++;
        messageNanos = stampNanos;
        if (data && Math.abs(stampNanos - scanNanos) > SCAN_NANOS) {
            long pause = stampNanos - scanNanos;
            regular = Math.abs(pause - pauseNanos) < pause / 10;
            pauseNanos = pause;
            scanNanos = stampNanos;
        }
        heardNanos = arrivalNanos;
        heardData = data;
        nextRequestNanos = arrivalNanos + SILENCE_NANOS;
    }

    /** Whether a value in a birth is too old to be used. Only where changes alone are sent is an old stamp no sign. */
    boolean isOld(long stampNanos, long birthNanos) {
        return !repeat && birthNanos - stampNanos > WAIT_NANOS;
    }

    void born(ChannelMapping target, String topic, long timeNanos, double value, FrameBuilder.Batch batch) {
        Held held = hold(target, topic, value);
        if (held == null) {
            batch.add(target, timeNanos, value);
            return;
        }
        long measuredNanos = held.scans.lastScanBy(timeNanos);
        if (measuredNanos > held.sampleNanos || (timeNanos <= held.sampleNanos && !overlaps(held, timeNanos))) {
            held.sample(measuredNanos, value, batch);
        } else if (Double.compare(value, held.sampled) != 0) {
            held.sample(held.sampleNanos + 1, value, batch);
        }
    }

    void changed(ChannelMapping target, String topic, long timeNanos, double value, FrameBuilder.Batch batch) {
        Held held = hold(target, topic, value);
        if (held == null) {
            batch.add(target, timeNanos, value);
            return;
        }
        held.lagNanos = Math.max(held.message == message ? held.lagNanos : 0, messageNanos - timeNanos);
        held.message = message;
        if (timeNanos < held.changeNanos) {
            // It is not the latest value, or the clock was set back.
            held.value = Double.NaN;
        }
        // A change that a repeat has overtaken follows it, or the monitor would pass it over as late.
        boolean overtaken = timeNanos > held.changeNanos && overlaps(held, timeNanos);
        held.changeNanos = timeNanos;
        held.scans.changed(timeNanos);
        held.sample(overtaken ? held.sampleNanos + 1 : timeNanos, value, batch);
    }

    private static boolean overlaps(Held held, long timeNanos) {
        return timeNanos <= held.sampleNanos && held.sampleNanos - timeNanos < LONGEST_OVERLAP_NANOS;
    }

    private @Nullable Held hold(ChannelMapping target, String topic, double value) {
        if (!repeat || !target.planned()) {
            return null;
        }
        Held held = byChannel.compute(
                target.name(),
                (name, known) -> known == null || !known.topic.equals(topic) ? new Held(target, topic) : known);
        held.target = target;
        held.value = Double.isNaN(target.reading(value)) ? Double.NaN : value;
        return held;
    }

    /** History that is newer than the value held shows that it has changed. */
    void history(ChannelMapping target, long timeNanos) {
        Held held = byChannel.get(target.name());
        if (held != null && timeNanos > held.changeNanos) {
            held.value = Double.NaN;
        }
    }

    /** Repeats each good value that the message heard last has shown to be unchanged. */
    List<Event> repeats(FrameBuilder frames, long arrivalNanos) {
        if (messageNanos == 0 || Math.abs(messageNanos - repeatedNanos) < SCAN_NANOS) {
            return List.of();
        }
        repeatedNanos = messageNanos;
        Map<String, FrameBuilder.Batch> byTopic = new LinkedHashMap<>();
        for (Held held : byChannel.values()) {
            long time = held.scans.lastScanBy(messageNanos - held.lagNanos - WAIT_NANOS);
            if (!Double.isNaN(held.value) && time - held.sampleNanos >= REPEAT_NANOS) {
                held.sample(time, held.value, byTopic.computeIfAbsent(held.topic, topic -> frames.batch()));
            }
        }
        List<Event> events = new ArrayList<>();
        byTopic.forEach((topic, batch) -> events.addAll(batch.events(arrivalNanos, topic, Frame.Origin.SOURCE)));
        return events;
    }

    /** Whether the node has been silent for so long that it should be asked for its births now. */
    boolean isDueForRebirth(long nowNanos) {
        // Between the messages of a node that keeps a schedule or a buffer, a birth would hide what it is about to
        // send.
        long usualNanos = byChannel.values().stream()
                .mapToLong(held -> held.lagNanos)
                .reduce(regular ? pauseNanos : 0, Math::max);
        boolean overdue = !heardData || nowNanos - heardNanos >= usualNanos + usualNanos / 2;
        boolean due = overdue && nowNanos >= nextRequestNanos && !byChannel.isEmpty();
        if (due) {
            nextRequestNanos = nowNanos + ASKING_PAUSE_NANOS;
        }
        return due;
    }

    /** Any value may have changed unseen. */
    void forget() {
        byChannel.values().forEach(held -> held.value = Double.NaN);
    }

    /** The same for one device's metrics whose names begin so. */
    void forget(String topic, String start) {
        for (Held held : byChannel.values()) {
            if (held.topic.equals(topic)
                    && held.target.input().from().regionMatches(true, 0, start, 0, start.length())) {
                held.value = Double.NaN;
            }
        }
    }

    /** A dead device is not asked for. */
    void died(String topic) {
        byChannel.values().removeIf(held -> held.topic.equals(topic));
    }
}
