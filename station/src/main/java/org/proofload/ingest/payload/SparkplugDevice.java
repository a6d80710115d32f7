package org.proofload.ingest.payload;

import static org.proofload.ingest.payload.SparkplugMetric.NONE;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.plan.Unit;

/** The metrics of one Sparkplug device, or a node's own, as their birth described them. */
final class SparkplugDevice {
    private static final Unit MILLISECOND = Unit.of("ms");
    private static final long MILLI_NANOS = 1_000_000;

    private record Born(List<ChannelMapping> targets, int type) {}

    private final ChannelLookup names;
    private final String topic;
    private final Map<String, Born> byKey = new HashMap<>();
    private final List<ChannelMapping> targets = new ArrayList<>();

    /** @param topic that of its data */
    SparkplugDevice(ChannelLookup names, String topic, SparkplugMessage birth) {
        this.names = names;
        this.topic = topic;
        Set<String> seen = new HashSet<>();
        for (SparkplugMetric metric : birth.metrics()) {
            boolean numbers = SparkplugMetric.isNumeric(metric.type) || SparkplugMetric.isArray(metric.type);
            List<ChannelMapping> found = metric.isControl() || !numbers || !seen.add(metric.name)
                    ? List.of()
                    : names.findAll(topic, metric.name, metric.unit);
            targets.addAll(found);
            for (String key : found.isEmpty() ? List.<String>of() : metric.keys) {
                if (byKey.put(key, new Born(found, metric.type)) != null) {
                    throw new IllegalArgumentException("it gives the alias " + metric.alias + " to two metrics");
                }
            }
        }
        ChannelMapping.requireDistinct(targets.stream());
    }

    List<String> channels() {
        return targets.stream().map(ChannelMapping::name).sorted().toList();
    }

    /** The frames of a birth or of data. */
    List<Event> read(SparkplugMessage body, boolean birth, SteadyMetrics steady, FrameBuilder frames, long nowNanos) {
        Reading reading = new Reading(body, birth, steady, frames);
        for (SparkplugMetric metric : body.metrics()) {
            Born born = metric.keys.isEmpty() ? null : byKey.get(metric.keys.get(0));
            if (born != null) {
                double[] values = metric.values(born.type);
                born.targets.forEach(target -> reading.take(target, metric, values, born.type));
            } else if (!metric.isControl()) {
                names.passOver(metric.label());
                if (metric.missing) {
                    // It may be a template that has lost all its members.
                    steady.forget(topic, metric.name);
                }
            }
        }
        List<Event> events = new ArrayList<>(reading.stored.events(nowNanos, topic, Frame.Origin.RETAINED));
        events.addAll(reading.live.events(nowNanos, topic, Frame.Origin.SOURCE));
        return events;
    }

    static long nanos(long millis) {
        if (millis == NONE) {
            throw new IllegalArgumentException("it has no timestamp");
        }
        return SourceTimes.count(BigDecimal.valueOf(millis), MILLISECOND);
    }

    private final class Reading {
        final FrameBuilder.Batch live;
        final FrameBuilder.Batch stored;
        private final SparkplugMessage body;
        private final boolean birth;
        private final SteadyMetrics steady;

        Reading(SparkplugMessage body, boolean birth, SteadyMetrics steady, FrameBuilder frames) {
            this.body = body;
            this.birth = birth;
            this.steady = steady;
            live = frames.batch();
            stored = frames.batch();
        }

        void take(ChannelMapping target, SparkplugMetric metric, double[] values, int bornType) {
            long[] rowMillis = metric.rows == null ? null : metric.rows.timesMillis();
            // A birth shows the latest list again, of any age.
            FrameBuilder.Batch lists = metric.historical || birth ? stored : live;
            if (rowMillis != null) {
                for (int i = 0; i < values.length; i++) {
                    lists.add(target, nanos(rowMillis[i]), values[i]);
                }
                return;
            }
            // A birth gives the values of its own moment; a metric's time may be that of its last change.
            boolean ownTime = metric.timeMillis != NONE && !(birth && body.timeMillis() != NONE);
            long time = nanos(ownTime ? metric.timeMillis : body.timeMillis());
            boolean list = SparkplugMetric.isArray(bornType) || values.length != 1;
            Integer index = target.input().index();
            Duration interval = target.input().interval();
            if (index != null && (metric.missing || index < values.length)) {
                one(target, metric, time, metric.missing ? Double.NaN : values[index]);
            } else if (index != null) {
                refuse(target, metric, time, "has " + values.length + " elements, and the first has index 0");
            } else if (interval != null) {
                spread(target, lists, time, interval.toNanos() / 1e9, values);
            } else if (!list) {
                one(target, metric, time, values[0]);
            } else if (!target.planned()) {
                names.noteList(target.name());
                spread(target, stored, time, 1e-9, values);
            } else if (values.length > 0) {
                refuse(
                        target,
                        metric,
                        time,
                        "is a list. Give it an interval if it holds samples in time,"
                                + " or an index to take one element");
            }
        }

        private void spread(
                ChannelMapping target, FrameBuilder.Batch batch, long firstNanos, double seconds, double[] values) {
            long[] times = SourceTimes.spaced(firstNanos, seconds, values.length);
            for (int i = 0; i < values.length; i++) {
                batch.add(target, times[i], values[i]);
            }
        }

        private void refuse(ChannelMapping target, SparkplugMetric metric, long timeNanos, String cause) {
            one(target.refusing(cause), metric, timeNanos, Double.NaN);
        }

        private void one(ChannelMapping target, SparkplugMetric metric, long timeNanos, double value) {
            if (metric.historical) {
                steady.history(target, timeNanos);
                stored.add(target, timeNanos, value);
            } else if (birth
                    && metric.timeMillis > 0
                    && metric.timeMillis < timeNanos / MILLI_NANOS
                    && steady.isOld(metric.timeMillis * MILLI_NANOS, timeNanos)) {
                stored.add(target, metric.timeMillis * MILLI_NANOS, value);
            } else if (birth) {
                steady.born(target, topic, timeNanos, value, live);
            } else {
                steady.changed(target, topic, timeNanos, value, live);
            }
        }
    }
}
