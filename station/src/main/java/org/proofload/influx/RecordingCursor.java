package org.proofload.influx;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.proofload.recording.Item;
import org.proofload.recording.Receipt;
import org.proofload.recording.ReceiptIssuer;
import org.proofload.recording.RecordingReader;

/** Goes through what a recording has committed, and hands its points over in batches. */
final class RecordingCursor implements AutoCloseable {
    static final int BATCH_LINES = ParallelWrites.MOST_AT_ONCE * ParallelWrites.REQUEST_LINES;
    private static final int NEARLY_FULL = BATCH_LINES - ParallelWrites.REQUEST_LINES;
    private static final int BATCH_ITEMS = BATCH_LINES / 2;

    private final RecordingReader reader;
    private final Consumer<List<String>> send;
    private final Transcript transcript;
    private final ReceiptIssuer receipts;
    private final List<String> lines = new ArrayList<>();
    private boolean skipping;
    private boolean ended;
    private long firstUnsentNanos;

    /** @param send returns once the store has the lines, or throws */
    RecordingCursor(Path file, Consumer<List<String>> send) {
        this.send = send;
        reader = RecordingReader.open(file);
        try {
            receipts = new ReceiptIssuer(reader.hash());
            transcript = new Transcript(file, reader.plan(), receipts.recording(), this::add);
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    /** Passes over what was copied before. False if the bookmark is not this recording's. */
    boolean skipTo(CopyBookmark bookmark, Runnable eachItem) {
        skipping = true;
        while (reader.position() < bookmark.entry() && takeNext()) {
            eachItem.run();
        }
        skipping = false;
        return reader.hash().equals(bookmark.hash());
    }

    /** Sends the next batch, which ends with an entry. False if that reached the end. */
    boolean advance() {
        boolean more = true;
        for (int items = 0; more && items < BATCH_ITEMS && lines.size() < NEARLY_FULL; items++) {
            more = takeNext();
        }
        flush();
        return more;
    }

    private boolean takeNext() {
        Item item = reader.next();
        if (item == null) {
            if (transcript.isFinished() && !ended && !skipping) {
                ended = true;
                transcript.receipt(receipts.end(reader));
            }
            return false;
        }
        if (lines.isEmpty() && item instanceof Item.Happened happened) {
            firstUnsentNanos = happened.event().arrivalNanos();
        }
        transcript.take(item);
        Receipt receipt = receipts.take(item, reader::hash);
        if (receipt != null) {
            transcript.receipt(receipt);
        }
        return true;
    }

    private void add(String line) {
        // One frame may hold a million samples.
        if (lines.size() == BATCH_LINES) {
            flush();
        }
        if (!skipping) {
            lines.add(line);
        }
    }

    void flush() {
        if (!lines.isEmpty()) {
            send.accept(lines);
            lines.clear();
        }
    }

    /** Moves the end on to what has been committed by now. */
    void catchUp() {
        reader.catchUp();
    }

    /** The station's time of the first event in the present batch; 0 before any. */
    long firstUnsentNanos() {
        return firstUnsentNanos;
    }

    /** The value of the points' {@code recording} tag. */
    String recording() {
        return receipts.recording();
    }

    double partDone() {
        return (double) reader.position() / (double) reader.entries();
    }

    CopyBookmark bookmark(Destination destination, InfluxStore.Rejected rejected) {
        return new CopyBookmark(
                destination.toString(), reader.position(), reader.hash(), rejected.points(), rejected.why());
    }

    @Override
    public void close() {
        reader.close();
    }
}
