package org.proofload.report;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.file.FileImport;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;
import org.proofload.monitor.SimulatedMark;
import org.proofload.monitor.State;
import org.proofload.plan.Plan;
import org.proofload.recording.DamageException;
import org.proofload.recording.Item;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Shortfall;
import org.proofload.recording.Verification;
import org.proofload.report.chapter.Evidence;

/** Reads from a recording that must be intact. Every method throws {@link UnverifiedException} if it is not. */
final class IntactRecording {
    private static final int ENTRIES_PER_REPORT = 256;

    private IntactRecording() {}

    /** After its last amendment. */
    static Plan plan(Path recording) {
        return read(recording, RecordingReader::latestPlan);
    }

    static Plan firstPlan(Path recording) {
        return read(recording, RecordingReader::plan);
    }

    static boolean isSimulated(Path recording) {
        return read(recording, reader -> reader.hasNotice(SimulatedMark.SUBJECT, null));
    }

    /** The moment that stands in for the zero of imported files without a date. An import notes it before any frame. */
    static Optional<Instant> standInForADate(Path recording, long entries) {
        return read(recording, reader -> {
            reader.endAt(entries);
            for (Event event = reader.nextEvent();
                    event != null && !(event instanceof Frame);
                    event = reader.nextEvent()) {
                if (event instanceof Notice notice
                        && FileImport.standInForADate(notice).isPresent()) {
                    return FileImport.standInForADate(notice);
                }
            }
            return Optional.empty();
        });
    }

    /**
     * How far a recording can be read.
     *
     * @param finding why that is not to the end of the test; null if it is
     */
    record SoundPart(long entries, @Nullable String finding) {}

    /** Checks the chain alone, which is quick. */
    static SoundPart soundPart(Path recording) {
        return read(recording, reader -> {
            try {
                reader.checkToEnd();
                Shortfall shortfall = reader.shortfall();
                return new SoundPart(reader.position(), shortfall == null ? null : shortfall.why());
            } catch (DamageException damage) {
                return new SoundPart(reader.position(), damage.getMessage());
            }
        });
    }

    /** Hands over the events in the first so many entries. */
    static void events(Path recording, long entries, DoubleConsumer progress, Consumer<Event> consumer) {
        read(recording, reader -> {
            reader.endAt(entries);
            for (Item item = reader.next(); item != null; item = reader.next()) {
                if (item instanceof Item.Happened happened) {
                    consumer.accept(happened.event());
                }
                if (item.id() % ENTRIES_PER_REPORT == 0) {
                    progress.accept((double) item.id() / (double) reader.entries());
                }
            }
            return reader.position();
        });
    }

    static State requireIntact(Path recording, Verification verification) {
        State state = verification.state();
        if (state == null || !Evidence.isIntact(verification)) {
            throw new UnverifiedException(recording, verification.message());
        }
        return state;
    }

    private static <T> T read(Path recording, Function<RecordingReader, T> job) {
        try (RecordingReader reader = RecordingReader.open(recording)) {
            return job.apply(reader);
        } catch (DamageException damage) {
            throw new UnverifiedException(recording, String.valueOf(damage.getMessage()));
        }
    }
}
