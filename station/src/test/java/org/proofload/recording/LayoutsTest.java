package org.proofload.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

class LayoutsTest {
    @Test
    void framesKeepTheirStreamAndChannelsWhenLayoutNumbersAreUsedAgainAfter4096(@TempDir Path folder) throws Exception {
        // The first layouts come again, after their numbers have gone to others.
        List<Event> written = IntStream.range(0, 4120)
                .<Event>mapToObj(i -> frame(i, i % 4100))
                .toList();
        Path file = folder.resolve("test.proofload");
        String seal = Recordings.write(Plans.example("de-beek"), file, written);

        List<String> read = new ArrayList<>();
        try (RecordingReader reader = RecordingReader.open(file)) {
            for (Event event = reader.nextEvent(); event != null; event = reader.nextEvent()) {
                if (event instanceof Frame) {
                    read.add(describe(event));
                }
            }
        }
        assertThat(read).isEqualTo(written.stream().map(LayoutsTest::describe).toList());
        assertThat(Verification.of(file, seal).outcome()).isEqualTo(Verification.Outcome.VERIFIED);
    }

    private static Frame frame(int seq, int layout) {
        long time = (seq + 1) * Nanos.SECOND / 100;
        Frame.Series series = new Frame.Series(List.of("LVDT1", "CW1", "SG1").get(layout % 3), new double[] {seq});
        return new Frame(time, "s" + layout, seq, Frame.Origin.SOURCE, new long[] {time}, List.of(series));
    }

    private static String describe(Event event) {
        Frame frame = (Frame) event;
        Frame.Series series = frame.series().get(0);
        return frame.stream() + " " + series.channel() + " " + series.values()[0];
    }
}
