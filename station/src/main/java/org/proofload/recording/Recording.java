package org.proofload.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.Event;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;

/** A recording open for writing: one SQLite file, to which whole batches of entries are committed durably. */
public final class Recording implements AutoCloseable {
    private final Path file;
    private final RecordingLock lock;
    private final Connection connection;
    private Chain chain = new Chain(Entry.origin());
    private volatile String seal = "";
    private boolean resumed;

    private Recording(Path file, RecordingLock lock, Connection connection) {
        this.file = file;
        this.lock = lock;
        this.connection = connection;
    }

    /**
     * Creates the file, or resumes it. Throws InputException if it cannot be used, and then leaves it as it was.
     *
     * @param earlier is given the events that the file already holds, and may refuse them by throwing
     */
    public static Recording open(Path file, Plan plan, long timeNanos, Consumer<Event> earlier) {
        return openWithItems(file, plan, false, timeNanos, first -> item -> {
            if (item instanceof Item.Happened happened) {
                earlier.accept(happened.event());
            }
        });
    }

    /**
     * The same with the recorded decisions and versions too.
     *
     * @param amending whether the plan may differ from the one in force
     * @param earlier is given the plan that the test began with, and returns what takes the items
     */
    @Internal
    public static Recording openWithItems(
            Path file, Plan plan, boolean amending, long timeNanos, Function<Plan, Consumer<Item>> earlier) {
        RecordingLock lock = null;
        Connection connection = null;
        try {
            if (Files.isDirectory(file)) {
                throw InputException.in(file.toString(), "this is a folder", "Name a file to record to");
            }
            lock = RecordingLock.take(file);
            connection = Database.connect(file, false);
            Recording recording = new Recording(file, lock, connection);
            recording.begin(plan, amending, timeNanos, earlier);
            return recording;
        } catch (IOException | SQLException | RuntimeException e) {
            release(connection, lock);
            throw explain(file, e);
        }
    }

    private static RuntimeException explain(Path file, Exception failure) {
        String name = file.toString();
        if (failure instanceof DamageException) {
            return new InputException(name + " is damaged and cannot be resumed. " + failure.getMessage()
                    + " Keep it for the audit, and record to a new file.");
        }
        if (failure instanceof RuntimeException unchecked) {
            return unchecked;
        }
        if (failure instanceof NoSuchFileException) {
            return InputException.in(name, "its folder does not exist", "Create the folder, or name another");
        }
        if (failure instanceof SQLException sql && Database.isNoDatabase(sql)) {
            return Database.notARecording(file);
        }
        return InputException.in(
                name, "the file cannot be written (" + failure.getMessage() + ")", "Check the folder and the disk");
    }

    private void begin(Plan plan, boolean amending, long timeNanos, Function<Plan, Consumer<Item>> earlier)
            throws SQLException, IOException {
        resumed = !Database.isBlank(connection);
        if (resumed) {
            resume(plan, amending, earlier);
        } else {
            chain.addPlan(plan.text(), timeNanos);
        }
        try (Statement sql = connection.createStatement()) {
            sql.execute("PRAGMA page_size = 16384");
            sql.execute("PRAGMA journal_mode = WAL");
            sql.execute("PRAGMA synchronous = FULL");
            // Without this, macOS lets the drive keep a commit in its cache.
            sql.execute("PRAGMA fullfsync = ON");
            sql.execute("PRAGMA wal_autocheckpoint = 256");
        }
        chain.addOpened(timeNanos);
        write(chain.take(), !resumed);
    }

    private void resume(Plan plan, boolean amending, Function<Plan, Consumer<Item>> earlier) {
        try (RecordingReader reader = RecordingReader.open(file)) {
            if (!amending
                    && !reader.latestPlan()
                            .text()
                            .lines()
                            .toList()
                            .equals(plan.text().lines().toList())) {
                throw InputException.in(
                        file.toString(),
                        "this recording was made with a different plan",
                        "Resume it with the plan in force, add --amend REASON to change the plan, or record to a new file");
            }
            Consumer<Item> taker = earlier.apply(reader.planText().equals(plan.text()) ? plan : reader.plan());
            for (Item item = reader.next(); item != null; item = reader.next()) {
                taker.accept(item);
            }
            chain = new Chain(reader.last());
        }
    }

    /** Gives the first events again, with those that are still on their way to the disk. For the chain's thread. */
    @Internal
    public void replay(long events, Consumer<Event> to) {
        RecordingReader.replay(file, chain.unwritten(), events, to);
    }

    public boolean wasResumed() {
        return resumed;
    }

    /** Where new entries are made. */
    public Chain chain() {
        return chain;
    }

    /** Returns once the batch is on disk. After a failure none of it is, and the same batch may be tried again. */
    public void commit(Chain.Batch batch) throws IOException {
        write(batch, false);
    }

    private void write(Chain.Batch batch, boolean first) throws IOException {
        if (batch.entries.isEmpty()) {
            return;
        }
        Entry last = batch.entries.get(batch.entries.size() - 1);
        try (Statement sql = connection.createStatement()) {
            try {
                sql.execute("BEGIN IMMEDIATE");
                if (first) {
                    Database.createTables(sql);
                }
                insert(batch, last);
                sql.execute("COMMIT");
            } catch (SQLException e) {
                rollBack(sql);
                throw e;
            }
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
        seal = HexFormat.of().formatHex(last.hash());
    }

    private void insert(Chain.Batch batch, Entry last) throws SQLException {
        // REPLACE, as a commit that was reported to fail may yet have reached the disk. Text is kept readable as text.
        String row = "REPLACE INTO entry VALUES (?1, ?2, ?3, iif(?2 = 'frame', ?4, CAST(ifnull(?4, '') AS TEXT)), ?5)";
        try (PreparedStatement entries = connection.prepareStatement(row);
                PreparedStatement head = connection.prepareStatement("UPDATE head SET entries = ?, hash = ?")) {
            for (Entry entry : batch.entries) {
                entries.setLong(1, entry.id());
                entries.setString(2, entry.kind());
                entries.setLong(3, entry.timeNanos());
                entries.setBytes(4, entry.body());
                entries.setBytes(5, entry.hash());
                entries.executeUpdate();
            }
            head.setLong(1, last.id());
            head.setBytes(2, last.hash());
            head.executeUpdate();
        }
    }

    private static void rollBack(Statement sql) {
        try {
            sql.execute("ROLLBACK");
        } catch (SQLException ignored) {
            // After a full disk SQLite has rolled back by itself.
        }
    }

    /** The hash of the last entry on disk. */
    public String seal() {
        return seal;
    }

    /** Leaves everything in the one file, in a form that also opens from read-only media. */
    @Override
    public void close() {
        try (Statement sql = connection.createStatement()) {
            sql.execute("PRAGMA wal_checkpoint(TRUNCATE)");
            sql.execute("PRAGMA journal_mode = DELETE");
        } catch (SQLException ignored) {
            // A reader is still on the file, or the disk is full. SQLite's log then stays beside it, and is read too.
        }
        release(connection, lock);
    }

    private static void release(@Nullable Connection connection, @Nullable RecordingLock lock) {
        try (lock;
                connection) {
            // Both are closed by this statement, the connection first.
        } catch (SQLException ignored) {
            // Every commit is already on disk.
        }
    }
}
