package org.proofload.recording;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.history.HistoryCutter;
import org.proofload.history.TracePiece;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.state.SavedState;
import org.proofload.recording.FrameCodec.Layout;

/** A test's state after one entry, and its history since the checkpoint before, as they were just cut. */
@Internal
public final class Checkpoint {
    /** Shared among the traces of a stretch. */
    private static final int POINTS = 1 << 14;

    private static final int LEAST_POINTS_A_TRACE = 64;
    private static final int MOST_POINTS_A_TRACE = 1 << 12;
    private static final int MOST_UNPACKED_BYTES = 1 << 28;

    /**
     * Where a checkpoint stands.
     *
     * @param since the entry of the one before, or 0
     * @param timeNanos the latest arrival up to it
     * @param hash that of its entry
     */
    public record Place(long entry, long since, long timeNanos, String hash) {}

    /** The parts of the state, and the layouts that later frames may use. */
    record Saved(List<byte[]> test, List<byte[]> history, Map<Integer, Layout> layouts) {}

    /** Compressed, as the tables hold it. */
    @SuppressWarnings("ArrayRecordComponent") // never changed
    record Packed(Place place, byte[] state, byte[] log, List<byte[]> traces) {}

    final Place place;
    private final Supplier<Saved> state;
    private final HistoryCutter.Stretch stretch;

    Checkpoint(Place place, Supplier<Saved> state, HistoryCutter.Stretch stretch) {
        this.place = place;
        this.state = state;
        this.stretch = stretch;
    }

    /** Takes time, so keep it off the monitor's thread. */
    Packed pack() {
        return new Packed(
                place,
                deflate(SavedState.pack(state.get())),
                deflate(SavedState.pack(stretch.log())),
                traces().map(Checkpoint::deflate).toList());
    }

    private Stream<byte[]> traces() {
        int most = Math.max(LEAST_POINTS_A_TRACE, POINTS / stretch.traces().size());
        return stretch.traces().stream()
                .map(piece -> piece.pack(piece.afresh() ? Math.min(MOST_POINTS_A_TRACE, 16 * most) : most));
    }

    /** The part that a stored checkpoint has otherwise; null if none. A part that cannot be unpacked misleads nobody. */
    @Nullable
    String difference(Packed stored) {
        if (!stored.place.equals(place) || differs(() -> isSame(saved(stored.state)))) {
            return "state";
        }
        if (differs(() -> SavedState.same(inflate(stored.log), SavedState.pack(stretch.log())))) {
            return "log";
        }
        List<byte[]> ours = traces().toList();
        return ours.size() != stored.traces.size()
                        || IntStream.range(0, ours.size())
                                .anyMatch(i -> differs(() -> Arrays.equals(ours.get(i), inflate(stored.traces.get(i)))))
                ? "traces"
                : null;
    }

    private static boolean differs(BooleanSupplier same) {
        try {
            return !same.getAsBoolean();
        } catch (IllegalArgumentException unreadable) {
            return false;
        }
    }

    private boolean isSame(Saved theirs) {
        Saved saved = state.get();
        return same(theirs.test, saved.test)
                && same(theirs.history, saved.history)
                && saved.layouts.entrySet().containsAll(theirs.layouts.entrySet());
    }

    private static boolean same(List<byte[]> one, List<byte[]> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> SavedState.same(one.get(i), other.get(i)));
    }

    static Saved saved(byte[] state) {
        return SavedState.unpack(inflate(state), Saved.class);
    }

    static List<LogEntry> log(byte[] log) {
        return List.of(SavedState.unpack(inflate(log), LogEntry[].class));
    }

    static TracePiece trace(byte[] trace) {
        return TracePiece.unpack(inflate(trace));
    }

    private static byte[] deflate(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, 4096)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    /** The format's own checksum shows damage. */
    private static byte[] inflate(byte[] packed) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readNBytes(MOST_UNPACKED_BYTES);
        } catch (IOException e) {
            throw new IllegalArgumentException("the checkpoint is damaged", e);
        }
    }
}
