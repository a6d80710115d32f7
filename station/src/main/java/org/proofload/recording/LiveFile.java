package org.proofload.recording;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The place that a station records to: the file with its lock, its log and its note. It notices when one of them goes. */
final class LiveFile {
    private final RecordingLock lock;
    private final String firstHash;
    private final Path path;
    private final @Nullable Object identity;
    private EntryFile file;
    private SideNote note;
    private List<@Nullable Object> companions = List.of();
    private long entries;

    /** Takes over a file that holds so many entries, and marks it as open. The caller closes both if this fails. */
    LiveFile(RecordingLock lock, EntryFile file, String firstHash, long entries) throws SQLException, IOException {
        this.lock = lock;
        this.file = file;
        this.firstHash = firstHash;
        this.entries = entries;
        path = file.path();
        identity = EntryFile.identity(path);
        note = new SideNote(path, firstHash, entries);
        try {
            begin();
        } catch (SQLException e) {
            note.close();
            throw e;
        }
    }

    /** The mark goes into the file itself at once, so that any copy of it has the mark too. */
    private void begin() throws SQLException {
        file.useLog();
        file.write(EntryFile.standing(Standing.CLOSED), EntryFile.standing(Standing.OPEN));
        file.settle();
        companions = companions();
    }

    private List<@Nullable Object> companions() {
        return Stream.of("-wal", "-shm", "-note")
                .map(ending -> EntryFile.identity(Database.beside(path, ending)))
                .toList();
    }

    /** Returns whether the log had been deleted, and was replaced. */
    boolean write(Chain.Batch batch) throws SQLException, IOException {
        requireInPlace();
        file.write(
                EntryFile.entries(batch.entries),
                EntryFile.checkpoints(
                        batch.checkpoints.stream().map(Checkpoint::pack).toList()));
        entries = batch.entries.isEmpty()
                ? entries
                : batch.entries.get(batch.entries.size() - 1).id();
        // Writing on to a deleted file succeeds, and loses everything.
        requireInPlace();
        boolean lost = !companions.equals(companions());
        if (lost) {
            replaceLog();
        }
        try {
            note.count(entries);
        } catch (IOException ignored) {
            // The entries are on disk, and a count that is too low does no harm.
        }
        return lost;
    }

    void requireInPlace() throws IOException {
        if (!Objects.equals(identity, EntryFile.identity(path))) {
            throw new NoSuchFileException(path.toString());
        }
    }

    /** The open connection still reads the deleted log. */
    private void replaceLog() throws SQLException, IOException {
        if (!file.emptyLog()) {
            throw new IOException("its log was deleted, and another program is reading the file");
        }
        EntryFile old = file;
        file = new EntryFile(path);
        old.close();
        SideNote before = note;
        before.close();
        note = new SideNote(path, firstHash, entries);
        note.lacksTheSameAs(before);
        begin();
    }

    boolean settle() throws SQLException {
        return file.settle();
    }

    void noteUnwritten(boolean readings, @Nullable String stop) throws IOException {
        note.lacks(readings, stop);
    }

    /** Copies the recording to a new file, and leaves this one saying where it went. */
    LiveFile moveTo(Path target) throws SQLException, IOException {
        RecordingLock taken = RecordingLock.take(target);
        Path part = Path.of(target + "-part");
        EntryFile moved = null;
        try {
            Files.deleteIfExists(part);
            file.copyTo(part);
            try (FileChannel copy = FileChannel.open(part, StandardOpenOption.WRITE)) {
                copy.force(true);
            }
            Files.move(part, target);
            moved = new EntryFile(target);
            LiveFile next = new LiveFile(taken, moved, firstHash, entries);
            next.note.lacksTheSameAs(note);
            leave(target);
            return next;
        } catch (SQLException | IOException | RuntimeException e) {
            if (moved != null) {
                moved.close();
                target.toFile().delete();
            }
            part.toFile().delete();
            taken.close();
            throw e;
        }
    }

    private void leave(Path target) {
        try {
            note.movedTo(target);
        } catch (IOException ignored) {
            // The file still says that it was not closed.
        }
        try {
            file.write(EntryFile.standing(Standing.COPY));
        } catch (SQLException ignored) {
            // The note says so too.
        }
        note.close();
        file.close();
        lock.close();
    }

    Path path() {
        return path;
    }

    void close() {
        if (file.closeWhole()) {
            note.discard();
        } else {
            note.close();
        }
        lock.close();
    }
}
