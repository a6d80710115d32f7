package org.proofload.recording;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.function.Consumer;
import org.proofload.Internal;
import org.proofload.monitor.Notice;
import org.proofload.plan.InputException;

/** Finds what a source has left in a recording for its own use, without decoding the readings in between. */
@Internal
public final class RecordedEvidence {
    private static final long PAGE_ENTRIES = 20_000;
    private static final String PAGE =
            "SELECT id, time, body FROM entry WHERE id > ? AND id <= ? AND kind = 'notice' ORDER BY id";

    private RecordedEvidence() {}

    /** Gives the committed evidence on a subject, oldest first. Each page is a short transaction of its own. */
    public static void read(Path file, String subject, Consumer<Notice> to) {
        try (Connection connection = Database.connect(file, true);
                PreparedStatement page = connection.prepareStatement(PAGE)) {
            long end = lastEntry(connection);
            for (long from = 0; from < end; from += PAGE_ENTRIES) {
                page.setLong(1, from);
                page.setLong(2, from + PAGE_ENTRIES);
                try (ResultSet row = page.executeQuery()) {
                    while (row.next()) {
                        Notice notice = EventJson.notice(
                                new Entry(row.getLong(1), Entry.NOTICE, row.getLong(2), row.getBytes(3), new byte[0]));
                        if (notice.kind() == Notice.Kind.EVIDENCE
                                && notice.subject().equals(subject)) {
                            to.accept(notice);
                        }
                    }
                }
            }
        } catch (SQLException e) {
            throw InputException.in(
                    file.toString(), "the recording cannot be read (" + e.getMessage() + ")", "Check the disk");
        }
    }

    private static long lastEntry(Connection connection) throws SQLException {
        try (PreparedStatement sql = connection.prepareStatement("SELECT max(id) FROM entry");
                ResultSet row = sql.executeQuery()) {
            row.next();
            return row.getLong(1);
        }
    }
}
