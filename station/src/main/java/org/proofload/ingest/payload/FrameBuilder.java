package org.proofload.ingest.payload;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.support.Reminders;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;

/** Gathers a message's samples, each with a time of its own, into as few frames as their times allow. */
public final class FrameBuilder {
    private static final long RIVALRY_NANOS = 30 * SourceTimes.SECOND;

    /** The topic that a channel last came on, and any other that has brought it lately. */
    private record Claim(String topic, long seenNanos, String rival, long rivalSeenNanos) {}

    private final Map<String, Claim> claims = new HashMap<>();
    private final Reminders refusals = new Reminders(10);

    /** The samples of one message. */
    public final class Batch {
        private final Map<String, SampleBuffer> tracks = new LinkedHashMap<>();
        private final Map<String, ChannelMapping> targets = new HashMap<>();
        private int samples;

        /** Adds a value as the source sent it. */
        public void add(ChannelMapping target, long timeNanos, double sent) {
            requireRoom(++samples);
            targets.put(target.name(), target);
            tracks.computeIfAbsent(target.name(), name -> new SampleBuffer()).add(timeNanos, target.reading(sent));
        }

        public int samples() {
            return samples;
        }

        List<String> channels() {
            return List.copyOf(tracks.keySet());
        }

        /** The frames, after a notice for any channel whose values cannot be used. */
        public List<Event> events(long arrivalNanos, String topic, Frame.Origin origin) {
            List<Event> events = new ArrayList<>();
            Map<LongBuffer, List<Frame.Series>> byTimes = new LinkedHashMap<>();
            tracks.forEach((channel, found) -> {
                SampleBuffer track = found.inOrder();
                double[] values = track.values();
                String refusal = refusal(targets.get(channel), topic, origin, arrivalNanos);
                if (refusal != null) {
                    Arrays.fill(values, Double.NaN);
                    if (refusals.due(channel, arrivalNanos)) {
                        events.add(new Notice(
                                arrivalNanos, Notice.Kind.MALFORMED, topic, refusal + ".", List.of(channel), ""));
                    }
                }
                byTimes.computeIfAbsent(LongBuffer.wrap(track.times()), times -> new ArrayList<>())
                        .add(new Frame.Series(channel, values));
            });
            // Named for its first channel, a stream never has two frames of one time unless one is a duplicate.
            byTimes.forEach((times, series) -> events.add(new Frame(
                    arrivalNanos,
                    topic + " (" + series.get(0).channel() + ")",
                    Frame.NO_SEQ,
                    origin,
                    times.array(),
                    series)));
            return events;
        }
    }

    /** Call it before a message's records are counted, or a refused record would be a repeat when it comes again. */
    static void requireRoom(long samples) {
        if (samples > Frame.MOST_SAMPLES) {
            throw new IllegalArgumentException("it holds more than " + Frame.MOST_SAMPLES + " samples");
        }
    }

    public Batch batch() {
        return new Batch();
    }

    private @Nullable String refusal(
            @Nullable ChannelMapping target, String topic, Frame.Origin origin, long nowNanos) {
        if (target == null || !target.planned()) {
            return null;
        }
        String rival = origin == Frame.Origin.RETAINED ? null : rival(target.name(), topic, nowNanos);
        return rival == null
                ? target.refusal()
                : target.name() + " comes on both " + topic + " and " + rival
                        + ". Rename one, or give it a 'topic:' in the source's channels";
    }

    /** Two loggers often use one name for different sensors, and nothing says which of them is meant. */
    private @Nullable String rival(String channel, String topic, long nowNanos) {
        Claim last = claims.getOrDefault(channel, new Claim(topic, nowNanos, "", 0));
        Claim claim = last.topic.equals(topic)
                ? new Claim(topic, nowNanos, last.rival, last.rivalSeenNanos)
                : new Claim(topic, nowNanos, last.topic, last.seenNanos);
        claims.put(channel, claim);
        return !claim.rival.isEmpty() && nowNanos - claim.rivalSeenNanos < RIVALRY_NANOS ? claim.rival : null;
    }
}
