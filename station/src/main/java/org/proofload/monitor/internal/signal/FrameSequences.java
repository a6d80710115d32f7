package org.proofload.monitor.internal.signal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.internal.rules.Bounds;
import org.proofload.monitor.internal.rules.ClockRules;
import org.proofload.monitor.internal.state.Part;

/** Remembers which frames have come, in bounded memory, to know a repeat and to count the missing. */
public final class FrameSequences implements Part {
    /** A frame without a number is known by its content, as one time may carry other channels or better values. */
    private record Key(String stream, long seq, long timeNanos, long content) {}

    /** Frames with consecutive numbers and rising times. */
    private record Run(long firstSeq, long lastSeq, long fromNanos, long toNanos) {}

    private static final class Stream {
        TreeMap<Long, Run> runsByTime = new TreeMap<>();
        long highestSeq = -1;
        long latestNanos = Nanos.NEVER;
        long missing;
    }

    private Map<String, Stream> streams = new HashMap<>();
    private Set<Key> recent = new LinkedHashSet<>();
    private Set<Key> older = new LinkedHashSet<>();
    private long lost;

    public boolean isRepeat(Frame frame) {
        if (frame.origin() == Frame.Origin.ARRIVAL) {
            return false;
        }
        Key key = key(frame);
        if (recent.contains(key) || older.contains(key)) {
            return true;
        }
        Stream stream = streams.get(frame.stream());
        if (stream == null || older.isEmpty() || frame.seq() == Frame.NO_SEQ) {
            return false;
        }
        Map.Entry<Long, Run> entry = stream.runsByTime.floorEntry(frame.firstNanos());
        return entry != null
                && frame.firstNanos() <= entry.getValue().toNanos
                && frame.seq() >= entry.getValue().firstSeq
                && frame.seq() <= entry.getValue().lastSeq;
    }

    /** Remembers a frame, and returns how many numbers were skipped before it. */
    public long add(Frame frame) {
        if (recent.size() == Bounds.RECENT_FRAMES) {
            older = recent;
            recent = new LinkedHashSet<>();
        }
        recent.add(key(frame));
        if (frame.seq() == Frame.NO_SEQ || (streams.size() == Bounds.STREAMS && !streams.containsKey(frame.stream()))) {
            return 0;
        }
        Stream stream = streams.computeIfAbsent(frame.stream(), name -> new Stream());
        addToRuns(stream.runsByTime, frame);
        long skipped = 0;
        if (frame.seq() > stream.highestSeq && frame.firstNanos() < stream.latestNanos - ClockRules.STRAY_NANOS) {
            // A frame from long ago says nothing of the present count.
            return 0;
        }
        if (frame.seq() > stream.highestSeq) {
            skipped = stream.highestSeq < 0 ? 0 : Math.min(frame.seq() - stream.highestSeq - 1, Integer.MAX_VALUE);
            stream.missing += skipped;
            lost += skipped;
            stream.highestSeq = frame.seq();
        } else if (frame.firstNanos() > stream.latestNanos) {
            // The source has restarted its count.
            stream.highestSeq = frame.seq();
            stream.missing = 0;
        } else if (stream.missing > 0) {
            stream.missing--;
            lost--;
        }
        stream.latestNanos = Math.max(stream.latestNanos, frame.firstNanos());
        return skipped;
    }

    private static void addToRuns(NavigableMap<Long, Run> runs, Frame frame) {
        long time = frame.firstNanos();
        Map.Entry<Long, Run> before = runs.floorEntry(time);
        Run run = new Run(frame.seq(), frame.seq(), time, time);
        if (before != null && before.getValue().lastSeq + 1 == frame.seq() && before.getValue().toNanos <= time) {
            run = new Run(before.getValue().firstSeq, frame.seq(), before.getKey(), time);
        }
        runs.put(run.fromNanos, run);
        if (runs.size() > Bounds.RUNS) {
            runs.pollFirstEntry();
        }
    }

    private static Key key(Frame frame) {
        long content = 0;
        if (frame.seq() == Frame.NO_SEQ) {
            for (Frame.Series series : frame.series()) {
                content = content * 1_000_003 + series.channel().hashCode();
                for (double value : series.values()) {
                    // Adding 0 makes −0 the 0 that a recording gives back.
                    content = content * 1_000_003 + Double.hashCode(value + 0.0);
                }
            }
        }
        return new Key(frame.stream(), frame.seq(), frame.firstNanos(), content);
    }

    public long lost() {
        return lost;
    }
}
