package org.proofload.recording;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.proofload.monitor.Frame;

/** The body of a frame entry, as docs/recording.md describes it. */
final class FrameCodec {
    /** The names that many frames share, which a recording states once. */
    record Layout(String stream, List<String> channels) {
        static Layout of(Frame frame) {
            return new Layout(
                    frame.stream(),
                    frame.series().stream().map(Frame.Series::channel).toList());
        }
    }

    private static final List<Frame.Origin> ORIGINS =
            List.of(Frame.Origin.SOURCE, Frame.Origin.ARRIVAL, Frame.Origin.RETAINED);

    private ByteBuffer buffer = ByteBuffer.allocate(4096);

    byte[] write(Frame frame, int layout) {
        long[] times = frame.timesNanos();
        int count = times.length;
        int most = (times.length + frame.series().size() + 6) * Varint.MOST_BYTES
                + frame.samples() * SeriesCodec.MOST_BYTES_PER_VALUE;
        buffer = buffer.capacity() < most ? ByteBuffer.allocate(most) : buffer.clear();
        Varint.write(layout, buffer);
        Varint.write(frame.seq() + 1, buffer);
        Varint.write(ORIGINS.indexOf(frame.origin()), buffer);
        Varint.write(count, buffer);
        Varint.write(Varint.zigzag(times[0] - frame.arrivalNanos()), buffer);
        writeIntervals(times, count);
        frame.series().forEach(series -> SeriesCodec.write(series.values(), count, buffer));
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private void writeIntervals(long[] times, int count) {
        boolean even = count > 1;
        for (int i = 2; i < count && even; i++) {
            even = times[i] - times[i - 1] == times[1] - times[0];
        }
        Varint.write(even ? times[1] - times[0] : 0, buffer);
        long before = 0;
        for (int i = 1; i < count && !even; i++) {
            Varint.write(Varint.zigzag(times[i] - times[i - 1] - before), buffer);
            before = times[i] - times[i - 1];
        }
    }

    static Frame read(Entry entry, Map<Integer, Layout> layouts) {
        ByteBuffer in = ByteBuffer.wrap(entry.body());
        Layout layout = layouts.get(Varint.readCount(in, Integer.MAX_VALUE));
        if (layout == null) {
            throw new IllegalArgumentException("its layout is unknown");
        }
        long seq = Varint.read(in) - 1;
        Frame.Origin origin = ORIGINS.get(Varint.readCount(in, ORIGINS.size() - 1));
        long[] times = new long[Varint.readCount(in, Frame.MOST_SAMPLES)];
        times[0] = entry.timeNanos() + Varint.unzigzag(Varint.read(in));
        long even = Varint.read(in);
        long interval = even;
        for (int i = 1; i < times.length; i++) {
            interval += even == 0 ? Varint.unzigzag(Varint.read(in)) : 0;
            times[i] = times[i - 1] + interval;
        }
        List<Frame.Series> series = new ArrayList<>(layout.channels.size());
        for (String channel : layout.channels) {
            series.add(new Frame.Series(channel, SeriesCodec.read(times.length, in)));
        }
        return new Frame(entry.timeNanos(), layout.stream, seq, origin, times, series);
    }
}
