package org.proofload.recording;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** Opens a recording's SQLite file. */
final class Database {
    /** "PrLd" */
    private static final int APPLICATION_ID = 0x50724c64;

    static final int PAGE_BYTES = 16384;
    private static final int BUSY_MILLIS = 2000;
    private static final int WRITE_VERSION_AT = 18;

    private Database() {}

    static Connection connect(Path file, boolean readOnly) throws SQLException {
        return connect(address(file.toAbsolutePath().toUri()), readOnly);
    }

    private static Connection connect(String address, boolean readOnly) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        config.setBusyTimeout(BUSY_MILLIS);
        config.setGetGeneratedKeys(false);
        return config.createConnection("jdbc:sqlite:" + address);
    }

    /** A temporary database, which SQLite deletes when it is closed. */
    static Connection scratch() throws SQLException {
        return connect("", false);
    }

    /**
     * A URI, so that a question mark in the name is not taken for an option. SQLite refuses a host in it, so the server of
     * a Windows share goes into the path.
     */
    static String address(URI file) {
        return "file://" + (file.getRawAuthority() == null ? "" : "//" + file.getRawAuthority()) + file.getRawPath();
    }

    /** Leaves nothing beside a file that had no log, and also opens one on read-only media. */
    static Connection connectToRead(Path file) throws SQLException {
        undoUnfinishedWrite(file);
        boolean alone = !Files.exists(log(file)) && usesLog(file);
        return connect(address(file.toAbsolutePath().toUri()) + (alone ? "?immutable=1" : ""), true);
    }

    /** A stick that is pulled in mid-write keeps a journal, which only a connection that may write can roll back. */
    static void undoUnfinishedWrite(Path file) throws SQLException {
        if (Files.exists(beside(file, "-journal")) && Files.exists(file)) {
            try (Connection connection = connect(file, false)) {
                isBlank(connection);
            }
        }
    }

    static Path log(Path file) {
        return beside(file, "-wal");
    }

    /** SQLite keeps its files beside the one that a link leads to. */
    static Path beside(Path file, String ending) {
        try {
            return Path.of(file.toRealPath() + ending);
        } catch (IOException absent) {
            return Path.of(file + ending);
        }
    }

    /** Whether the file needs a log and has none. A log that a mere reader made is empty. */
    static boolean lacksItsLog(Path file) {
        return log(file).toFile().length() == 0 && usesLog(file);
    }

    /** Never for a file that has a log: closing it would release the locks of a station in this process. */
    private static boolean usesLog(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] header = in.readNBytes(WRITE_VERSION_AT + 1);
            return header.length > WRITE_VERSION_AT && header[WRITE_VERSION_AT] == 2;
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Makes the tables that a blank file, or one of an earlier format, lacks. */
    static void bringUpToDate(Connection connection) throws SQLException {
        long format = format(connection);
        try (Statement sql = connection.createStatement()) {
            if (format < 1) {
                sql.execute("PRAGMA application_id = " + APPLICATION_ID);
                sql.execute("CREATE TABLE entry (id INTEGER PRIMARY KEY, kind TEXT NOT NULL, time INTEGER NOT NULL,"
                        + " body ANY NOT NULL, hash BLOB NOT NULL) STRICT");
                sql.execute("CREATE TABLE head (entries INTEGER NOT NULL, hash BLOB NOT NULL) STRICT");
                sql.execute("INSERT INTO head VALUES (0, zeroblob(32))");
            }
            if (format < 2) {

                sql.execute(
                        "CREATE INDEX entry_kind ON entry (kind) WHERE kind = 'command' OR kind = 'verdict' OR kind = 'notice'");
                sql.execute("CREATE TABLE standing (word TEXT NOT NULL) STRICT");
                sql.execute("INSERT INTO standing VALUES ('closed')");
                CheckpointTables.create(sql);
            }
            if (format < Versions.FORMAT) {
                sql.execute("PRAGMA user_version = " + Versions.FORMAT);
            }
        }
    }

    /** Whether the database holds nothing, as after a crash before the first commit. */
    static boolean isBlank(Connection connection) throws SQLException {
        return number(connection, "SELECT count(*) FROM sqlite_schema") == 0;
    }

    static boolean isRecording(Connection connection) throws SQLException {
        return number(connection, "PRAGMA application_id") == APPLICATION_ID;
    }

    static long format(Connection connection) throws SQLException {
        return number(connection, "PRAGMA user_version");
    }

    static InputException notARecording(Path file) {
        return InputException.in(file.toString(), "this is not a Proofload recording", "Check the file's name");
    }

    static boolean isNoDatabase(SQLException failure) {
        return code(failure) == SQLiteErrorCode.SQLITE_NOTADB.code;
    }

    /** Whether the failure says nothing about what the file holds. */
    static boolean isOutOfReach(SQLException failure) {
        return Stream.of(
                                SQLiteErrorCode.SQLITE_CANTOPEN,
                                SQLiteErrorCode.SQLITE_BUSY,
                                SQLiteErrorCode.SQLITE_LOCKED,
                                SQLiteErrorCode.SQLITE_PERM,
                                SQLiteErrorCode.SQLITE_READONLY,
                                SQLiteErrorCode.SQLITE_NOMEM,
                                SQLiteErrorCode.SQLITE_PROTOCOL,
                                SQLiteErrorCode.SQLITE_IOERR)
                        .anyMatch(each -> each.code == code(failure))
                || !(failure instanceof SQLiteException);
    }

    static boolean isFull(SQLException failure) {
        return code(failure) == SQLiteErrorCode.SQLITE_FULL.code;
    }

    private static int code(SQLException failure) {
        return failure.getErrorCode() & 0xff;
    }

    static long number(Connection connection, String query) throws SQLException {
        try (Statement sql = connection.createStatement();
                ResultSet row = sql.executeQuery(query)) {
            return row.next() ? row.getLong(1) : 0;
        }
    }

    static void close(@Nullable Connection connection) {
        try (connection) {
            // This statement closes it.
        } catch (SQLException ignored) {
            // Every commit is already on disk.
        }
    }
}
