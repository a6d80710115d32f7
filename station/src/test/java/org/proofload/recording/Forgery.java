package org.proofload.recording;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Changes a recording as a forger would. */
final class Forgery {
    private Forgery() {}

    static void execute(Path file, String script) throws SQLException {
        try (Connection connection = Database.connect(file, false);
                Statement sql = connection.createStatement()) {
            sql.executeUpdate(script);
        }
    }

    /** Makes the chain whole again after a change, as a forger would. */
    static void rechain(Path file) throws SQLException {
        try (Connection connection = Database.connect(file, false);
                Statement sql = connection.createStatement()) {
            connection.setAutoCommit(false);
            List<Entry> entries = new ArrayList<>(List.of(Entry.origin()));
            try (ResultSet row = sql.executeQuery("SELECT kind, time, body FROM entry ORDER BY id")) {
                while (row.next()) {
                    byte[] body = row.getBytes(3) == null ? new byte[0] : row.getBytes(3);
                    entries.add(entries.get(entries.size() - 1)
                            .next(row.getString(1), row.getLong(2), body, Entry.digest()));
                }
            }
            sql.executeUpdate("DELETE FROM entry");
            try (PreparedStatement insert = connection.prepareStatement("INSERT INTO entry VALUES (?, ?, ?, ?, ?)")) {
                for (Entry entry : entries.subList(1, entries.size())) {
                    insert.setLong(1, entry.id());
                    insert.setString(2, entry.kind());
                    insert.setLong(3, entry.timeNanos());
                    insert.setBytes(4, entry.body());
                    insert.setBytes(5, entry.hash());
                    insert.executeUpdate();
                }
            }
            sql.executeUpdate(
                    "UPDATE head SET (entries, hash) = (SELECT id, hash FROM entry ORDER BY id DESC LIMIT 1)");
            connection.commit();
        }
    }
}
