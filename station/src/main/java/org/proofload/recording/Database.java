package org.proofload.recording;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.proofload.plan.InputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** Opens a recording's SQLite file. */
final class Database {
    /** "PrLd" */
    private static final int APPLICATION_ID = 0x50724c64;

    private static final int BUSY_MILLIS = 2000;

    private Database() {}

    static Connection connect(Path file, boolean readOnly) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        config.setBusyTimeout(BUSY_MILLIS);
        config.setGetGeneratedKeys(false);
        // As a URI, so that a question mark in the name is not taken for an option.
        return config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    }

    static void createTables(Statement sql) throws SQLException {
        sql.execute("PRAGMA application_id = " + APPLICATION_ID);
        sql.execute("PRAGMA user_version = " + Versions.FORMAT);
        sql.execute("CREATE TABLE entry (id INTEGER PRIMARY KEY, kind TEXT NOT NULL, time INTEGER NOT NULL,"
                + " body ANY NOT NULL, hash BLOB NOT NULL) STRICT");
        sql.execute("CREATE TABLE head (entries INTEGER NOT NULL, hash BLOB NOT NULL) STRICT");
        sql.execute("INSERT INTO head VALUES (0, zeroblob(32))");
    }

    /** Whether the database holds nothing, as after a crash before the first commit. */
    static boolean isBlank(Connection connection) throws SQLException {
        return number(connection, "SELECT count(*) FROM sqlite_schema") == 0;
    }

    static void checkFormat(Connection connection, Path file) throws SQLException {
        if (number(connection, "PRAGMA application_id") != APPLICATION_ID) {
            throw notARecording(file);
        }
        long format = number(connection, "PRAGMA user_version");
        if (format != Versions.FORMAT) {
            throw InputException.in(file.toString(), "this recording has format " + format, "Use a newer Proofload");
        }
    }

    static InputException notARecording(Path file) {
        return InputException.in(file.toString(), "this is not a Proofload recording", "Check the file's name");
    }

    static boolean isNoDatabase(SQLException failure) {
        return failure.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code;
    }

    private static long number(Connection connection, String query) throws SQLException {
        try (Statement sql = connection.createStatement();
                ResultSet row = sql.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }
}
