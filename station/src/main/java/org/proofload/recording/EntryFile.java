package org.proofload.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A recording's SQLite file, open for writing. Each write is one transaction, and is on disk when it returns. */
final class EntryFile implements AutoCloseable {
    interface Change {
        void make(Connection connection) throws SQLException;
    }

    private final Path file;
    private final Connection connection;

    /** Without a log at first: every commit then leaves the one file whole. */
    EntryFile(Path file) throws SQLException {
        this.file = file;
        connection = Database.connect(file, false);
        try {
            // Without fullfsync, macOS lets the drive keep a commit in its cache.
            execute("PRAGMA page_size = " + Database.PAGE_BYTES, "PRAGMA synchronous = EXTRA", "PRAGMA fullfsync = ON");
        } catch (SQLException e) {
            close();
            throw e;
        }
    }

    /** With a log, a commit takes one flush, and readers hold up nobody. */
    void useLog() throws SQLException {
        execute("PRAGMA journal_mode = WAL", "PRAGMA synchronous = FULL", "PRAGMA wal_autocheckpoint = 256");
    }

    void write(Change... changes) throws SQLException {
        execute("BEGIN IMMEDIATE");
        try {
            for (Change change : changes) {
                change.make(connection);
            }
            execute("COMMIT");
        } catch (SQLException | RuntimeException e) {
            try {
                execute("ROLLBACK");
            } catch (SQLException ignored) {
                // After a full disk SQLite has rolled back by itself.
            }
            throw e;
        }
    }

    static Change entries(List<Entry> entries) {
        // REPLACE, as a commit that was reported to fail may yet have reached the disk. Text is kept readable as text.
        String row =
                "REPLACE INTO entry VALUES (?1, ?2, ?3, iif(?2 IN ('frame', 'photo'), ?4, CAST(ifnull(?4, '') AS TEXT)), ?5)";
        return open -> {
            if (entries.isEmpty()) {
                return;
            }
            try (PreparedStatement insert = open.prepareStatement(row);
                    PreparedStatement head = open.prepareStatement("UPDATE head SET entries = ?, hash = ?")) {
                for (Entry entry : entries) {
                    insert.setLong(1, entry.id());
                    insert.setString(2, entry.kind());
                    insert.setLong(3, entry.timeNanos());
                    insert.setBytes(4, entry.body());
                    insert.setBytes(5, entry.hash());
                    insert.executeUpdate();
                }
                Entry last = entries.get(entries.size() - 1);
                head.setLong(1, last.id());
                head.setBytes(2, last.hash());
                head.executeUpdate();
            }
        };
    }

    static Change checkpoints(Iterable<Checkpoint.Packed> checkpoints) {
        return open -> {
            for (Checkpoint.Packed checkpoint : checkpoints) {
                CheckpointTables.insert(open, checkpoint);
            }
        };
    }

    static Change standing(Standing standing) {
        return open -> {
            try (PreparedStatement sql = open.prepareStatement("UPDATE standing SET word = ?")) {
                sql.setString(1, standing.word());
                sql.executeUpdate();
            }
        };
    }

    /** Moves what the log holds into the file. False if a reader was in the way. */
    boolean settle() throws SQLException {
        return fold("PASSIVE");
    }

    /** The same, but waits for readers, and leaves nothing in the log. */
    boolean emptyLog() throws SQLException {
        return fold("TRUNCATE");
    }

    private boolean fold(String mode) throws SQLException {
        try (Statement sql = connection.createStatement();
                ResultSet row = sql.executeQuery("PRAGMA wal_checkpoint(" + mode + ")")) {
            return row.next() && row.getInt(1) == 0 && row.getLong(2) == row.getLong(3);
        }
    }

    /** Writes all that this connection sees to a new file. That works even if this one has been deleted. */
    void copyTo(Path target) throws SQLException {
        try (PreparedStatement sql = connection.prepareStatement("VACUUM INTO ?")) {
            sql.setString(1, Database.address(target.toAbsolutePath().toUri()));
            sql.execute();
        }
    }

    /** What tells a file from another of its name; null if there is none. */
    static @Nullable Object identity(Path path) {
        try {
            return Objects.requireNonNullElse(
                    Files.readAttributes(path, BasicFileAttributes.class).fileKey(), path);
        } catch (IOException gone) {
            return null;
        }
    }

    /** Leaves everything in the one file, in a form that also opens from read-only media. False if it could not be marked so. */
    boolean closeWhole() {
        boolean marked = false;
        try {
            write(standing(Standing.CLOSED));
            marked = true;
            emptyLog();
            execute("PRAGMA journal_mode = DELETE");
        } catch (SQLException ignored) {
            // A reader is still on the file, or the disk is full. SQLite's log then stays beside it, and is read too.
        }
        close();
        return marked;
    }

    private void execute(String... statements) throws SQLException {
        try (Statement sql = connection.createStatement()) {
            for (String statement : statements) {
                sql.execute(statement);
            }
        }
    }

    Path path() {
        return file;
    }

    @Override
    public void close() {
        Database.close(connection);
    }
}
