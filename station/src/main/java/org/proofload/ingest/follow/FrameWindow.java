package org.proofload.ingest.follow;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proofload.monitor.Frame;

/** Up to a second of readings, gathered channel by channel. Channels with the same times share a frame. */
final class FrameWindow {
    static final int MOST_VALUES = 100_000;

    private static final class Samples {
        long[] times = new long[16];
        double[] values = new double[16];
        int size;
    }

    private final Map<String, Samples> byChannel = new LinkedHashMap<>();

    /** False if the channel's time has gone back, which only the next frame can say. */
    boolean takes(String channel, long nanos) {
        Samples samples = byChannel.get(channel);
        return samples == null || samples.times[samples.size - 1] < nanos;
    }

    void add(String channel, long nanos, double value) {
        Samples samples = byChannel.computeIfAbsent(channel, absent -> new Samples());
        if (samples.size == samples.times.length) {
            samples.times = Arrays.copyOf(samples.times, 2 * samples.size);
            samples.values = Arrays.copyOf(samples.values, 2 * samples.size);
        }
        samples.times[samples.size] = nanos;
        samples.values[samples.size++] = value;
    }

    /** In the order in which a logger would have sent them. */
    List<Frame> frames(long now, String stream) {
        Map<LongBuffer, List<Frame.Series>> byTimes = new LinkedHashMap<>();
        byChannel.forEach((channel, samples) -> byTimes.computeIfAbsent(
                        LongBuffer.wrap(Arrays.copyOf(samples.times, samples.size)), absent -> new ArrayList<>())
                .add(new Frame.Series(channel, Arrays.copyOf(samples.values, samples.size))));
        return byTimes.entrySet().stream()
                .map(each -> new Frame(
                        now,
                        stream,
                        Frame.NO_SEQ,
                        Frame.Origin.SOURCE,
                        each.getKey().array(),
                        each.getValue()))
                .sorted(Comparator.comparingLong(Frame::lastNanos))
                .toList();
    }
}
