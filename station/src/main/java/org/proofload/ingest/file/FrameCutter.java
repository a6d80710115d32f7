package org.proofload.ingest.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;
import org.proofload.plan.InputException;

/** Cuts one span into frames, each within one second, so that spans interleave as live streams would. */
final class FrameCutter implements AutoCloseable {
    private static final int MOST_VALUES = 100_000;

    private final TrackSpan span;
    private final List<String> channels;
    private final Predicate<String> manual;
    private final FileTrack.Cursor cursor;
    private final List<FileTrack.Sample> batch = new ArrayList<>();
    private FileTrack.@Nullable Sample ahead;
    private long taken;

    /** @param after samples up to this test time have been given by the file before */
    FrameCutter(TrackSpan span, long after, Predicate<String> manual) {
        this.manual = manual;
        this.span = span;
        channels = span.track().channels();
        cursor = span.track().open();
        do {
            ahead = read();
        } while (ahead != null && time(ahead) <= after);
    }

    private FileTrack.@Nullable Sample read() {
        FileTrack.Sample sample = cursor.next();
        if (sample == null ? taken != span.samples() : ++taken > span.samples() || time(sample) > span.to()) {
            throw changed(span.file());
        }
        return sample;
    }

    static InputException changed(String file) {
        return InputException.in(file, "the file changed while it was read", "Stop the logger, or import a copy");
    }

    private long time(FileTrack.Sample sample) {
        return sample.nanos() + span.shift();
    }

    /** Reads the next frame's samples; false at the end. */
    boolean advance() {
        batch.clear();
        while (ahead != null && (batch.isEmpty() || fits(ahead))) {
            batch.add(ahead);
            ahead = read();
        }
        return !batch.isEmpty();
    }

    private boolean fits(FileTrack.Sample sample) {
        return time(sample) / Stamps.SECOND == time(batch.get(0)) / Stamps.SECOND
                && batch.size() * channels.size() < MOST_VALUES
                && sample.evidence().isEmpty();
    }

    /** The time of the frame's last sample, which is when it would have been sent. */
    long arrival() {
        return time(batch.get(batch.size() - 1));
    }

    int size() {
        return batch.size();
    }

    /** The frame, after what it was worked out from. */
    List<Event> events() {
        long arrival = arrival();
        List<Event> events = new ArrayList<>();
        for (Notice each : batch.get(0).evidence()) {
            events.add(new Notice(arrival, each.kind(), each.subject(), each.text(), each.channels(), each.detail()));
        }
        List<Frame.Series> series = new ArrayList<>();
        for (int channel = 0; channel < channels.size(); channel++) {
            if (manual.test(channels.get(channel))) {
                continue;
            }
            double[] values = new double[batch.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = batch.get(i).values()[channel];
            }
            series.add(new Frame.Series(channels.get(channel), values));
        }
        long[] times = batch.stream().mapToLong(this::time).toArray();
        if (!series.isEmpty()) {
            events.add(new Frame(arrival, "file/" + channels.get(0), Frame.NO_SEQ, Frame.Origin.SOURCE, times, series));
        }
        return events;
    }

    /** The values of manual channels, which the frame leaves out: one map for each row that has any. */
    List<Map<String, Double>> typed() {
        List<Integer> columns = IntStream.range(0, channels.size())
                .filter(i -> manual.test(channels.get(i)))
                .boxed()
                .toList();
        return columns.isEmpty()
                ? List.of()
                : batch.stream()
                        .map(sample -> columns.stream()
                                .filter(i -> !Double.isNaN(sample.values()[i]))
                                .collect(Collectors.toMap(channels::get, i -> sample.values()[i])))
                        .filter(values -> !values.isEmpty())
                        .toList();
    }

    TrackSpan span() {
        return span;
    }

    @Override
    public void close() {
        cursor.close();
    }
}
