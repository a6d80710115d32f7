package org.proofload.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.Event;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;

/** A recording open for writing: one SQLite file, to which whole batches of entries are committed durably. */
public final class Recording implements AutoCloseable {
    /** Whoever goes on from what a file already holds. */
    @Internal
    public interface Successor {
        /** Reads to the end, or refuses by throwing. It is not called for a new file. */
        void read(RecordingReader earlier);

        /** Adds the opening, and whatever must reach the disk together with it. */
        default void goOn(Chain chain, Runnable opening) {
            opening.run();
        }

        /** The entry of the last checkpoint in the file that still holds. */
        default long keptCheckpoint() {
            return Long.MAX_VALUE;
        }

        /** The checkpoints that were made while reading, which follow that one. */
        default CheckpointTables madeCheckpoints() {
            return CheckpointTables.scratch();
        }
    }

    private final Chain chain;
    private final boolean resumed;
    private final String firstHash;
    private volatile LiveFile file;
    private volatile String seal;
    private boolean logReplaced;
    private final List<Observation> observations;

    private Recording(
            Chain chain, boolean resumed, String firstHash, LiveFile file, Entry last, List<Observation> observations) {
        this.observations = observations;
        this.chain = chain;
        this.resumed = resumed;
        this.firstHash = firstHash;
        this.file = file;
        seal = HexFormat.of().formatHex(last.hash());
    }

    /**
     * Creates the file, or resumes it. Throws InputException if it cannot be used, and then leaves it as it was.
     *
     * @param earlier is given the events that the file already holds, and may refuse them by throwing
     */
    public static Recording open(Path file, Plan plan, long timeNanos, Consumer<Event> earlier) {
        return openFor(file, plan, false, timeNanos, reader -> {
            Shortfall shortfall = reader.shortfall();
            if (shortfall != null) {
                throw shortfall.refusal(file);
            }
            for (Event event = reader.nextEvent(); event != null; event = reader.nextEvent()) {
                earlier.accept(event);
            }
        });
    }

    /** The same for a successor that reads the file itself. With {@code amending}, the plan may differ from the one in force. */
    @Internal
    public static Recording openFor(Path file, Plan plan, boolean amending, long timeNanos, Successor successor) {
        RecordingLock lock = null;
        EntryFile open = null;
        try {
            if (Files.isDirectory(file)) {
                throw InputException.in(file.toString(), "this is a folder", "Name a file to record to");
            }
            lock = RecordingLock.take(file);
            boolean resumed = holdsAnything(file);
            Chain chain;
            String firstHash;
            List<Observation> observations = List.of();
            if (resumed) {
                try (RecordingReader reader = RecordingReader.open(file)) {
                    check(reader, plan, amending);
                    successor.read(reader);
                    chain = new Chain(reader.last());
                    firstHash = reader.firstHash();
                    observations = RecordedObservations.in(reader);
                }
            } else {
                requireNoEarlierTest(file);
                chain = new Chain(Entry.origin());
                chain.addPlan(plan.text(), timeNanos);
                firstHash = HexFormat.of().formatHex(chain.unwritten().get(0).hash());
            }
            successor.goOn(chain, () -> chain.addOpened(timeNanos));
            List<Entry> first = chain.take().entries;
            Entry last = first.get(first.size() - 1);
            CheckpointTables made = successor.madeCheckpoints();
            open = new EntryFile(file);
            open.write(
                    Database::bringUpToDate,
                    EntryFile.entries(first),
                    connection -> CheckpointTables.dropAfter(connection, successor.keptCheckpoint()),
                    EntryFile.checkpoints(made::packed));
            return new Recording(
                    chain, resumed, firstHash, new LiveFile(lock, open, firstHash, last.id()), last, observations);
        } catch (IOException | SQLException | RuntimeException e) {
            if (open != null) {
                open.close();
            }
            if (lock != null) {
                lock.close();
            }
            throw explain(file, e);
        }
    }

    /** A crash before the first commit leaves a blank file. One that is blank for want of its log is a copy. */
    private static boolean holdsAnything(Path file) {
        try {
            Database.undoUnfinishedWrite(file);
            if (file.toFile().length() == 0) {
                return false;
            }
            boolean copied = Database.lacksItsLog(file);
            try (Connection connection = Database.connectToRead(file)) {
                return copied || !Database.isBlank(connection);
            }
        } catch (SQLException unreadable) {
            // The reader names the cause.
            return true;
        }
    }

    /** A new test would be zeroed under the load of the old one, and would wipe out its log. Whoever deletes both the file and
     * its log after a crash does want a new test.
     */
    private static void requireNoEarlierTest(Path file) {
        SideNote.Content note = SideNote.read(file);
        if (note == null
                || !(Files.exists(Database.log(file))
                        || note.behind()
                        || note.stop() != null
                        || note.movedTo() != null)) {
            return;
        }
        String fresh = ". For a new test, name another file";
        throw note.movedTo() != null
                ? InputException.in(
                        file.toString(), "this recording was moved to " + note.movedTo(), "Resume that file" + fresh)
                : InputException.in(
                        file.toString(),
                        "the file is gone, but " + SideNote.path(file).getFileName()
                                + " shows that a test was going on in it"
                                + (note.stop() == null ? "" : ", and was stopped"),
                        "Put the file back, or go on from its second copy" + fresh);
    }

    private static void check(RecordingReader reader, Plan plan, boolean amending) {
        Shortfall shortfall = reader.shortfall();
        if (shortfall != null && !shortfall.resumable()) {
            throw shortfall.refusal(reader.file());
        }
        if (!amending
                && !reader.isDamagedAsAFile()
                && !reader.latestPlan()
                        .text()
                        .lines()
                        .toList()
                        .equals(plan.text().lines().toList())) {
            throw InputException.in(
                    reader.file().toString(),
                    "this recording was made with a different plan",
                    "Resume it with the plan in force, add --amend REASON to change the plan, or record to a new file");
        }
    }

    private static RuntimeException explain(Path file, Exception failure) {
        String name = file.toString();
        if (failure instanceof DamageException) {
            return new InputException(name + " is damaged and cannot be resumed. " + failure.getMessage()
                    + " Keep it for the audit. To go on, " + Salvage.REMEDY);
        }
        if (failure instanceof RuntimeException unchecked) {
            return unchecked;
        }
        if (failure instanceof NoSuchFileException) {
            return InputException.in(name, "its folder does not exist", "Create the folder, or name another");
        }
        SideNote.Content note = SideNote.read(file);
        String stopped = note == null || note.stop() == null
                ? ""
                : ". Do not load again, as this test was stopped: "
                        + note.stop().replaceFirst("\\.$", "");
        return failure instanceof SQLException sql && Database.isFull(sql)
                ? InputException.in(
                        name,
                        FULL + stopped,
                        "Free some space, or copy every file whose name begins with " + file.getFileName()
                                + " to another drive")
                : InputException.in(
                        name,
                        "the file cannot be written (" + failure.getMessage() + ")" + stopped,
                        "Check the folder and the disk");
    }

    /** Gives the first events again, with those that are still on their way to the disk. For the chain's thread. */
    @Internal
    public void replay(long events, Consumer<Event> to) {
        RecordingReader.replay(path(), chain.unwritten(), events, to);
    }

    public boolean wasResumed() {
        return resumed;
    }

    /** Those that the file held when it was opened. */
    @Internal
    public List<Observation> earlierObservations() {
        return observations;
    }

    /** Where new entries are made. */
    public Chain chain() {
        return chain;
    }

    /** Returns once the batch is on disk. After a failure the same batch may be tried again. */
    public void commit(Chain.Batch batch) throws IOException {
        if (batch.entries.isEmpty() && batch.checkpoints.isEmpty()) {
            return;
        }
        try {
            logReplaced |= file.write(batch);
        } catch (SQLException e) {
            throw failure(e);
        }
        if (!batch.entries.isEmpty()) {
            seal = HexFormat.of()
                    .formatHex(batch.entries.get(batch.entries.size() - 1).hash());
        }
    }

    private static IOException failure(SQLException cause) {
        return new IOException(Database.isFull(cause) ? FULL : cause.getMessage(), cause);
    }

    /** The message of a failure for want of room. */
    @Internal
    public static final String FULL = "the disk is full";

    /** Whether SQLite's log was deleted and replaced since the last call. This and the next four are for the committing thread. */
    @Internal
    public boolean takeLogReplaced() {
        boolean replaced = logReplaced;
        logReplaced = false;
        return replaced;
    }

    /** Makes the one file hold all that is committed. False if that must be tried again. */
    @Internal
    public boolean settle() {
        try {
            return file.settle();
        } catch (SQLException failing) {
            return false;
        }
    }

    /** Says beside the file whether readings could not be committed, and which STOP, if any. */
    @Internal
    public void noteUnwritten(boolean readings, @Nullable String stop) throws IOException {
        file.noteUnwritten(readings, stop);
    }

    /** Throws NoSuchFileException if the file has been moved, replaced or deleted. */
    @Internal
    public void requireInPlace() throws IOException {
        file.requireInPlace();
    }

    /** Goes on in a new file, which is given all that this one holds. After a failure this one is still in use. */
    @Internal
    public void moveTo(Path target) throws IOException {
        try {
            file = file.moveTo(target);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** Commits whatever is still in the chain. Call it once nothing else uses the chain or commits. */
    @Internal
    public void commitTheRest() throws IOException {
        commit(chain.rest());
        file.noteUnwritten(false, null);
    }

    @Internal
    public Path path() {
        return file.path();
    }

    /** The hash of the first entry, which tells this recording from every other. */
    @Internal
    public String firstHash() {
        return firstHash;
    }

    /** The hash of the last entry on disk. */
    public String seal() {
        return seal;
    }

    /** Leaves everything in the one file, in a form that also opens from read-only media. */
    @Override
    public void close() {
        file.close();
    }
}
