package org.proofload.recording;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.TextFile;

/** The rows of a recording, unchecked. Where SQLite finds the file damaged, they are taken from its pages. */
final class EntryRows implements AutoCloseable {
    private static final int PAGE_ROWS = 512;
    private static final int PAGE_BYTES = 1 << 21;

    /**
     * The ends of the table of entries, and what the head table says of them.
     *
     * @param counted -1 unless the head has exactly one row
     */
    @SuppressWarnings("ArrayRecordComponent") // never changed
    record Extent(long first, long last, long counted, byte[] hash) {}

    interface Query<T> {
        T on(Connection connection) throws SQLException;
    }

    private final Path file;
    private @Nullable Connection connection;
    private @Nullable PageScan scan;
    private boolean damaged;
    private boolean photosLeftOut;
    private long format = Versions.FORMAT;

    /** Throws InputException if the file is no recording, or cannot be opened. */
    EntryRows(Path file) {
        this.file = file;
        try {
            checkFormat();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void checkFormat() {
        try {
            if (query(Database::isRecording)) {
                format = query(Database::format);
                if (format < 1 || format > Versions.FORMAT) {
                    throw InputException.in(
                            file.toString(), "this recording has format " + format, "Use a newer Proofload");
                }
                return;
            }
            if (query(Database::isBlank) && Database.lacksItsLog(file)) {
                throw new InputException(
                        file + " holds nothing. " + Shortfall.copiedWhileOpen().why() + " Use the original.");
            }
        } catch (SQLException e) {
            takeAsDamage(e);
            if (!Database.isNoDatabase(e)) {
                return;
            }
        }
        if (!scanned(() -> PageScan.mayHoldEntries(file) && !scan().after(0).isEmpty())) {
            throw Database.notARecording(file);
        }
        damaged = true;
    }

    /** From now on, a photo's entry comes without its body, and without its hash, which SQLite keeps behind that. */
    void leaveOutPhotos() {
        photosLeftOut = true;
    }

    boolean isLeftOut(Entry entry) {
        return photosLeftOut && entry.kind().equals(Entry.PHOTO);
    }

    long format() {
        return format;
    }

    /** Whether SQLite has found fault with the file so far. */
    boolean isDamaged() {
        return damaged;
    }

    /** Tries again on a new connection, as the station may have had to replace its log. */
    <T> T query(Query<T> query) throws SQLException {
        try {
            return query.on(connection());
        } catch (SQLException first) {
            if (damaged) {
                throw first;
            }
            release();
            return query.on(connection());
        }
    }

    private Connection connection() throws SQLException {
        if (connection == null) {
            connection = Database.connectToRead(file);
            if (damaged) {
                try (Statement sql = connection.createStatement()) {
                    // Has SQLite read a file that is shorter than its header says.
                    sql.execute("PRAGMA writable_schema = ON");
                }
            }
        }
        return connection;
    }

    private void takeAsDamage(SQLException failure) {
        if (Database.isOutOfReach(failure)) {
            throw InputException.in(
                    file.toString(),
                    "the file cannot be opened (" + failure.getMessage() + ")",
                    "This says nothing about what it holds. Check that it can be reached, or copy it to a local disk");
        }
        if (!damaged) {
            damaged = true;
            release();
        }
    }

    Extent extent() {
        String query =
                "SELECT (SELECT min(id) FROM entry), (SELECT max(id) FROM entry), iif((SELECT count(*) FROM head) = 1,"
                        + " (SELECT entries FROM head), -1), (SELECT hash FROM head)";
        try {
            return query(open -> {
                try (PreparedStatement sql = open.prepareStatement(query);
                        ResultSet row = sql.executeQuery()) {
                    row.next();
                    return new Extent(row.getLong(1), row.getLong(2), row.getLong(3), bytes(row, 4));
                }
            });
        } catch (SQLException e) {
            takeAsDamage(e);
            long counted = number("SELECT entries FROM head");
            return new Extent(1, Math.max(counted, scanned(() -> scan().lastId())), counted, new byte[0]);
        }
    }

    private long number(String query) {
        try {
            return query(open -> Database.number(open, query));
        } catch (SQLException unreadable) {
            return 0;
        }
    }

    /** Some of the entries after one, up to another. Each call is a short transaction, so that it holds up no station. */
    List<Entry> after(long id, long last) {
        List<Entry> entries = new ArrayList<>();
        try {
            query(open -> read(open, id, last, entries));
        } catch (SQLException e) {
            takeAsDamage(e);
        }
        boolean follows = !entries.isEmpty() && entries.get(0).id() == id + 1;
        return follows || !damaged ? entries : scanned(() -> scan().after(id));
    }

    private List<Entry> read(Connection open, long id, long last, List<Entry> entries) throws SQLException {
        entries.clear();
        try (PreparedStatement sql = open.prepareStatement("SELECT id, kind, time, "
                + (photosLeftOut ? "iif(kind = 'photo', NULL, body), iif(kind = 'photo', NULL, hash)" : "body, hash")
                + " FROM entry WHERE id > ? AND id <= ? ORDER BY id LIMIT ?")) {
            sql.setLong(1, id);
            sql.setLong(2, last);
            sql.setInt(3, PAGE_ROWS);
            try (ResultSet row = sql.executeQuery()) {
                for (long size = 0;
                        size < PAGE_BYTES && row.next();
                        size += entries.get(entries.size() - 1).body().length) {
                    entries.add(new Entry(
                            row.getLong(1),
                            String.valueOf(row.getString(2)),
                            row.getLong(3),
                            bytes(row, 4),
                            bytes(row, 5)));
                }
            }
        }
        return entries;
    }

    /** Gives whatever can be found beyond an entry, across any holes, and perhaps twice. */
    void beyond(long id, Consumer<Entry> to) {
        scanned(() -> {
            scan().beyond(id, to);
            return true;
        });
        for (List<Entry> rows = after(id, Long.MAX_VALUE); !rows.isEmpty(); ) {
            rows.forEach(to);
            long last = rows.stream().mapToLong(Entry::id).max().orElseThrow();
            rows = after(last, Long.MAX_VALUE).stream()
                    .filter(entry -> entry.id() > last)
                    .toList();
        }
    }

    /** The first column of the first row; null if there is none, or it cannot be read. */
    @Nullable
    String text(String query) {
        try {
            return query(open -> {
                        try (PreparedStatement sql = open.prepareStatement(query);
                                ResultSet row = sql.executeQuery()) {
                            return Optional.ofNullable(row.next() ? row.getString(1) : null);
                        }
                    })
                    .orElse(null);
        } catch (SQLException unreadable) {
            // Reading the entries in order will name the damage.
            return null;
        }
    }

    static byte[] bytes(ResultSet row, int column) throws SQLException {
        return Objects.requireNonNullElse(row.getBytes(column), new byte[0]);
    }

    private interface Scan<T> {
        T run() throws IOException;
    }

    private <T> T scanned(Scan<T> job) {
        try {
            return job.run();
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private PageScan scan() throws IOException {
        if (scan == null) {
            scan = new PageScan(file);
        }
        return scan;
    }

    /** Lets go of the database until it is next asked. */
    void release() {
        Database.close(connection);
        connection = null;
    }

    @Override
    public void close() {
        release();
        try (PageScan open = scan) {
            scan = null;
        } catch (IOException ignored) {
            // Nothing was written, so nothing is lost.
        }
    }
}
