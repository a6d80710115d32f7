package org.proofload.replay.internal;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proofload.plan.InputException;
import org.sqlite.SQLiteConfig;

/**
 * A scratch database that holds a test moment by moment, so that memory does not grow with its length. SQLite deletes
 * it when it is closed. For one thread at a time.
 */
final class ScratchDatabase implements AutoCloseable {
    private static final List<String> SETUP = List.of(
            "PRAGMA page_size = 16384",
            "PRAGMA cache_size = -8000",
            "PRAGMA journal_mode = OFF",
            "CREATE TABLE moment (id INTEGER PRIMARY KEY, time, state, points, steps, cycles, alarms, snapshots)",
            "CREATE INDEX moment_time ON moment (time)",
            "CREATE TABLE part (id INTEGER PRIMARY KEY, body)",
            "CREATE TABLE points (id INTEGER PRIMARY KEY, body)",
            "CREATE TABLE log (id INTEGER PRIMARY KEY, kind, time, body)",
            "CREATE INDEX log_kind ON log (kind, time)",
            "BEGIN");

    /** Makes a value of the present row. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException, IOException;
    }

    private final Connection connection;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();

    ScratchDatabase() {
        try {
            SQLiteConfig config = new SQLiteConfig();
            config.setGetGeneratedKeys(false);
            // Without a name, the database is a temporary file.
            connection = config.createConnection("jdbc:sqlite:");
            try (Statement sql = connection.createStatement()) {
                for (String statement : SETUP) {
                    sql.execute(statement);
                }
            }
        } catch (SQLException e) {
            throw unusable(e);
        }
    }

    void insert(String statement, Object... values) {
        try {
            bound(statement, values).executeUpdate();
        } catch (SQLException e) {
            throw unusable(e);
        }
    }

    <T> List<T> select(String query, RowReader<T> reader, Object... values) {
        try (ResultSet row = bound(query, values).executeQuery()) {
            List<T> found = new ArrayList<>();
            while (row.next()) {
                found.add(reader.read(row));
            }
            return found;
        } catch (SQLException | IOException e) {
            throw unusable(e);
        }
    }

    private PreparedStatement bound(String text, Object... values) throws SQLException {
        PreparedStatement sql = prepared.get(text);
        if (sql == null) {
            sql = connection.prepareStatement(text);
            prepared.put(text, sql);
        }
        for (int i = 0; i < values.length; i++) {
            sql.setObject(i + 1, values[i]);
        }
        return sql;
    }

    private static InputException unusable(Exception cause) {
        return new InputException(
                "The replay's scratch file cannot be used (" + cause.getMessage()
                        + "). Free some disk, or set SQLITE_TMPDIR to a folder with room.",
                cause);
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException ignored) {
            // It holds nothing that the recording lacks.
        }
    }
}
