package org.proofload.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Frame;

class FrameCodecTest {
    @Test
    void theWorkedExampleOfTheDocsHasTheseBytes() {
        Frame frame = new Frame(
                1000,
                "t",
                17,
                Frame.Origin.SOURCE,
                new long[] {998, 1098, 1198},
                List.of(new Frame.Series("F1", new double[] {0.5, Double.NaN, 0.3})));
        assertThat(HexFormat.ofDelimiter(" ").formatHex(new FrameCodec().write(frame, 0)))
                .isEqualTo("00 12 00 03 03 64 01 0b 00 04");
    }

    @Test
    void everyFrameComesBackExactly() {
        SplittableRandom random = new SplittableRandom(3);
        double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, Double.MIN_VALUE, -Double.MAX_VALUE, 1e15, 0.1 + 0.2, 0};
        List<DoubleSupplier> kinds = List.of(
                random::nextGaussian,
                () -> (float) random.nextGaussian(),
                () -> random.nextInt(-1_000_000, 1_000_000) / Math.pow(10, random.nextInt(10)),
                () -> (double) random.nextLong(-999_999_999_999_999L, 999_999_999_999_999L),
                () -> random.nextInt(4) == 0 ? odd[random.nextInt(odd.length)] : random.nextInt(100) / 10.0);
        FrameCodec codec = new FrameCodec();
        for (int i = 0; i < 2000; i++) {
            long[] times = new long[random.nextInt(1, 40)];
            long even = random.nextBoolean() ? random.nextLong(1, 1L << 40) : 0;
            times[0] = random.nextLong(1L << 62);
            for (int k = 1; k < times.length; k++) {
                times[k] = times[k - 1] + (even > 0 ? even : random.nextLong(1, 1L << 40));
            }
            List<Frame.Series> series = new ArrayList<>();
            for (DoubleSupplier kind : kinds) {
                int count = random.nextBoolean() ? times.length : random.nextInt(1, times.length + 1);
                series.add(new Frame.Series(
                        "c" + series.size(),
                        DoubleStream.generate(kind).limit(count).toArray()));
            }
            Frame frame = new Frame(
                    random.nextLong(1L << 62),
                    "s",
                    random.nextLong(-1, 1L << i % 62),
                    List.of(Frame.Origin.values()).get(i % 3),
                    times,
                    series);
            Entry entry = new Entry(1, Entry.FRAME, frame.arrivalNanos(), codec.write(frame, i), new byte[0]);
            Frame read = FrameCodec.read(entry, Map.of(i, FrameCodec.Layout.of(frame)));

            assertThat(List.of(read.seq(), read.origin())).isEqualTo(List.of(frame.seq(), frame.origin()));
            assertThat(read.timesNanos()).isEqualTo(times);
            for (int k = 0; k < series.size(); k++) {
                assertThat(read.series().get(k).values())
                        .isEqualTo(series.get(k).values());
            }
        }
    }
}
