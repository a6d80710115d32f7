package org.proofload.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.InputException;

/**
 * A second file that is given a recording's entries, with their hashes. It keeps no log, so it is one file after each
 * batch, and nothing of it is mapped into memory, where a pulled stick would end the process. It says that it is a copy
 * until it is told that it is whole. For one thread.
 */
@Internal
public final class RecordingCopy implements AutoCloseable {
    private static final long BATCH_BYTES = 8 << 20;
    private static final int ROW_BYTES = 64;

    private final RecordingLock lock;
    private final EntryFile file;
    private final @Nullable Object identity;
    private long entries;
    private long checkpoint;
    private boolean marked;

    private RecordingCopy(RecordingLock lock, Path target) throws SQLException {
        this.lock = lock;
        file = new EntryFile(target);
        identity = EntryFile.identity(target);
    }

    /** In a file that does not exist yet. */
    static RecordingCopy create(Path target) throws IOException {
        RecordingLock lock = RecordingLock.take(target);
        try {
            return new RecordingCopy(lock, target);
        } catch (SQLException e) {
            lock.close();
            throw new IOException(e.getMessage(), e);
        }
    }

    /** A new copy, or one that goes on in an earlier copy. Null if the file is there and is not the start of this recording. */
    public static @Nullable RecordingCopy open(Path target, RecordingReader source) throws IOException {
        RecordingLock lock;
        try {
            lock = RecordingLock.take(target);
        } catch (InputException inUse) {
            return null;
        }
        RecordingCopy copy = null;
        try {
            Database.undoUnfinishedWrite(target);
            if (target.toFile().length() == 0) {
                copy = new RecordingCopy(lock, target);
                return copy;
            }
            try (RecordingReader earlier = RecordingReader.open(target)) {
                EntryRows.Extent end = earlier.rows().extent();
                List<Entry> ours = source.rows().after(end.last() - 1, end.last());
                if (!earlier.isDamagedAsAFile()
                        && !Files.exists(Database.log(target))
                        && !ours.isEmpty()
                        && Arrays.equals(ours.get(0).hash(), end.hash())) {
                    List<Checkpoint.Place> kept = earlier.checkpoints().usable();
                    copy = new RecordingCopy(lock, target);
                    copy.entries = end.last();
                    copy.checkpoint =
                            kept.isEmpty() ? 0 : kept.get(kept.size() - 1).entry();
                }
            }
            return copy;
        } catch (InputException | DamageException another) {
            return null;
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        } finally {
            if (copy == null) {
                lock.close();
            }
        }
    }

    /**
     * Copies the next batch, and lets go of the source before it writes. False once it has reached the end. At a damaged
     * entry it copies those before, and then throws DamageException.
     */
    public boolean advance(RecordingReader source) throws IOException {
        List<Entry> batch = new ArrayList<>();
        if (entries == 0) {
            source.rewind();
            batch.add(source.last());
        } else if (source.position() != entries) {
            source.skipTo(entries, Map.of());
        }
        boolean more = true;
        try {
            for (long bytes = 0; more && bytes < BATCH_BYTES; ) {
                Entry entry = source.nextEntry();
                more = entry != null;
                if (entry != null) {
                    batch.add(entry);
                    bytes += entry.body().length + ROW_BYTES;
                }
            }
        } finally {
            source.release();
            write(batch);
        }
        return more;
    }

    private void write(List<Entry> batch) throws IOException {
        if (!marked) {
            change(
                    Database::bringUpToDate,
                    connection -> CheckpointTables.dropAfter(connection, checkpoint),
                    EntryFile.standing(Standing.COPY),
                    EntryFile.entries(batch));
            marked = true;
        } else if (!batch.isEmpty()) {
            change(EntryFile.entries(batch));
        }
        entries += batch.size();
    }

    /** Copies those that stand in the part that has been copied. */
    public void copyCheckpoints(RecordingReader source) throws IOException {
        CheckpointTables tables = source.checkpoints();
        try {
            for (Checkpoint.Place place : tables.after(checkpoint)) {
                if (place.entry() <= entries) {
                    Checkpoint.Packed packed = tables.packed(place);
                    source.release();
                    change(EntryFile.checkpoints(List.of(packed)));
                    checkpoint = place.entry();
                }
            }
        } catch (IllegalArgumentException damaged) {
            // The copy only opens more slowly without it.
        } finally {
            source.release();
        }
    }

    /** Keeps a STOP that is not among the entries beside the copy; null takes it away. */
    public void noteStop(String firstHash, @Nullable String why) throws IOException {
        SideNote note = new SideNote(file.path(), firstHash, 0);
        try {
            note.lacks(false, why);
        } finally {
            note.discard();
        }
    }

    /** Says that the test has no entries but these. */
    public void markWhole() throws IOException {
        change(EntryFile.standing(Standing.CLOSED));
        marked = false;
    }

    void change(EntryFile.Change... changes) throws IOException {
        try {
            file.write(changes);
        } catch (SQLException e) {
            throw new IOException(Database.isFull(e) ? Recording.FULL : e.getMessage(), e);
        }
        if (!Objects.equals(identity, EntryFile.identity(file.path()))) {
            throw new NoSuchFileException(file.path().toString());
        }
    }

    /** Writes all that a recording holds by now to a new file. Throws DamageException if it is damaged. */
    public static void snapshot(Path recording, Path target, DoubleConsumer progress) throws IOException {
        try (RecordingReader source = RecordingReader.open(recording);
                RecordingCopy copy = create(target)) {
            while (copy.advance(source)) {
                progress.accept((double) source.position() / (double) source.entries());
            }
            copy.copyCheckpoints(source);
            if (source.isFinished() || (source.shortfall() == null && !Files.exists(Database.log(recording)))) {
                copy.markWhole();
            }
        }
    }

    public Path path() {
        return file.path();
    }

    @Override
    public void close() {
        file.close();
        lock.close();
    }
}
