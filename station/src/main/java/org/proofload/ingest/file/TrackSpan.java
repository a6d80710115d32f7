package org.proofload.ingest.file;

import java.util.function.DoubleConsumer;
import org.proofload.plan.InputException;

/**
 * A track that has been read to its end without a fault, and where it lies in time.
 *
 * @param first its first sample, with the track's own time
 * @param shift what is added to the track's own times to give test time
 */
record TrackSpan(
        FileTrack track,
        boolean dated,
        FileTrack.Sample first,
        long lastOwn,
        long samples,
        String account,
        long shift) {

    static TrackSpan survey(FileTrack track, DoubleConsumer progress) {
        try (FileTrack.Cursor cursor = track.open()) {
            FileTrack.Sample first = cursor.next();
            if (first == null) {
                throw InputException.in(
                        track.file().toString(), "there are no rows of data", "Check that it is the right file");
            }
            long last = first.nanos();
            long samples = 1;
            for (FileTrack.Sample sample = cursor.next(); sample != null; sample = cursor.next()) {
                last = sample.nanos();
                if (++samples % 1024 == 0 || !sample.evidence().isEmpty()) {
                    progress.accept(cursor.progress());
                }
            }
            return new TrackSpan(track, cursor.dated(), first, last, samples, cursor.account(), 0);
        }
    }

    long from() {
        return first.nanos() + shift;
    }

    long to() {
        return lastOwn + shift;
    }

    TrackSpan shifted(long nanos) {
        return new TrackSpan(track, dated, first, lastOwn, samples, account, nanos);
    }

    String file() {
        return track.file().toString();
    }
}
