package org.proofload.recording;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.history.ChannelTrace;
import org.proofload.history.TracePiece;
import org.proofload.history.TracePoints;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.recording.Checkpoint.Packed;
import org.proofload.recording.Checkpoint.Place;

/**
 * The checkpoints in a recording, or in a scratch file. They only save time and are outside the chain, so one that cannot
 * be read is passed over. Reading such a one throws IllegalArgumentException. For one thread at a time.
 */
@Internal
public final class CheckpointTables implements AutoCloseable {
    private static final String PLACES = "SELECT entry, since, time, hash FROM checkpoint";

    private interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final @Nullable EntryRows recording;
    private @Nullable Connection scratch;

    private CheckpointTables(@Nullable EntryRows recording) {
        this.recording = recording;
    }

    static CheckpointTables of(EntryRows recording) {
        return new CheckpointTables(recording);
    }

    /** For checkpoints that are made while a recording is read. Memory then stays flat. */
    public static CheckpointTables scratch() {
        return new CheckpointTables(null);
    }

    static void create(Statement sql) throws SQLException {
        sql.execute(
                "CREATE TABLE checkpoint (entry INTEGER PRIMARY KEY, since INTEGER, time INTEGER, hash TEXT, build TEXT, log BLOB, state BLOB) STRICT");
        sql.execute(
                "CREATE TABLE trace (entry INTEGER, channel INTEGER, points BLOB, PRIMARY KEY (entry, channel)) STRICT");
    }

    /** Those of this build that follow each other from the start, and belong to the entries that are there. */
    public List<Place> usable() {
        return after(0);
    }

    /** The same from one of them on. */
    List<Place> after(long entry) {
        List<Place> usable = new ArrayList<>();
        String fits = recording == null
                ? ""
                : " AND hash = (SELECT lower(hex(entry.hash)) FROM entry WHERE id = checkpoint.entry)";
        try {
            for (Place place : select(
                    PLACES + " WHERE entry > ? AND build = ?" + fits + " ORDER BY entry",
                    CheckpointTables::place,
                    entry,
                    BuildStamp.OURS)) {
                if (place.since()
                        == (usable.isEmpty()
                                ? entry
                                : usable.get(usable.size() - 1).entry())) {
                    usable.add(place);
                }
            }
        } catch (IllegalArgumentException none) {
            // The format has no such table, or it is damaged.
        }
        return usable;
    }

    Checkpoint.Saved saved(Place place) {
        return Checkpoint.saved(column("state", place));
    }

    /** The whole log up to the last of these. */
    public List<LogEntry> log(List<Place> places) {
        return places.stream()
                .flatMap(place -> Checkpoint.log(column("log", place)).stream())
                .toList();
    }

    /** A channel's trace up to the last of these. A stretch that cannot be read is a gap. */
    public TracePoints trace(List<Place> places, ChannelId channel, Plan plan) {
        List<@Nullable TracePiece> pieces = new ArrayList<>();
        for (Place place : places) {
            try {
                pieces.addAll(select(
                        "SELECT points FROM trace WHERE entry = ? AND channel = ?",
                        row -> Checkpoint.trace(EntryRows.bytes(row, 1)),
                        place.entry(),
                        channel.number()));
            } catch (IllegalArgumentException damaged) {
                pieces.add(null);
            }
        }
        return TracePiece.join(pieces, ChannelTrace.share(plan) / 2);
    }

    /** All that a scratch file holds, read one at a time. */
    Iterator<Packed> packed() {
        Iterator<Place> places =
                select(PLACES + " ORDER BY entry", CheckpointTables::place).iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return places.hasNext();
            }

            @Override
            public Packed next() {
                return packed(places.next());
            }
        };
    }

    private static Place place(ResultSet row) throws SQLException {
        return new Place(row.getLong(1), row.getLong(2), row.getLong(3), String.valueOf(row.getString(4)));
    }

    Packed packed(Place place) {
        return new Packed(
                place,
                column("state", place),
                column("log", place),
                select(
                        "SELECT points FROM trace WHERE entry = ? ORDER BY channel",
                        row -> EntryRows.bytes(row, 1),
                        place.entry()));
    }

    private byte[] column(String name, Place place) {
        return select(
                        "SELECT " + name + " FROM checkpoint WHERE entry = ?",
                        row -> EntryRows.bytes(row, 1),
                        place.entry())
                .stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the checkpoint is gone"));
    }

    private <T> List<T> select(String query, RowReader<T> reader, Object... values) {
        EntryRows.Query<List<T>> job = connection -> {
            try (PreparedStatement sql = bound(connection, query, values);
                    ResultSet row = sql.executeQuery()) {
                List<T> found = new ArrayList<>();
                while (row.next()) {
                    found.add(reader.read(row));
                }
                return found;
            }
        };
        try {
            return recording != null ? recording.query(job) : scratch == null ? List.of() : job.on(scratch);
        } catch (SQLException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** Adds one to a scratch file. Throws InputException if there is no room. */
    public void add(Checkpoint checkpoint) {
        try {
            if (scratch == null) {
                scratch = Database.scratch();
                try (Statement sql = scratch.createStatement()) {
                    sql.execute("PRAGMA journal_mode = OFF");
                    create(sql);
                }
            }
            insert(scratch, checkpoint.pack());
        } catch (SQLException e) {
            throw new InputException(
                    "The scratch file cannot be used (" + e.getMessage()
                            + "). Free some disk, or set SQLITE_TMPDIR to a folder with room.",
                    e);
        }
    }

    static void insert(Connection connection, Packed packed) throws SQLException {
        Place place = packed.place();
        update(
                connection,
                "REPLACE INTO checkpoint VALUES (?, ?, ?, ?, ?, ?, ?)",
                place.entry(),
                place.since(),
                place.timeNanos(),
                place.hash(),
                BuildStamp.OURS,
                packed.log(),
                packed.state());
        for (int channel = 0; channel < packed.traces().size(); channel++) {
            update(
                    connection,
                    "REPLACE INTO trace VALUES (?, ?, ?)",
                    place.entry(),
                    channel,
                    packed.traces().get(channel));
        }
    }

    static void dropAfter(Connection connection, long entry) throws SQLException {
        update(connection, "DELETE FROM checkpoint WHERE entry > ?", entry);
        update(connection, "DELETE FROM trace WHERE entry > ?", entry);
    }

    private static void update(Connection connection, String statement, Object... values) throws SQLException {
        try (PreparedStatement sql = bound(connection, statement, values)) {
            sql.executeUpdate();
        }
    }

    private static PreparedStatement bound(Connection connection, String statement, Object... values)
            throws SQLException {
        PreparedStatement sql = connection.prepareStatement(statement);
        for (int i = 0; i < values.length; i++) {
            sql.setObject(i + 1, values[i]);
        }
        return sql;
    }

    /** Deletes a scratch file. A recording's tables end with its reader. */
    @Override
    public void close() {
        Database.close(scratch);
        scratch = null;
    }
}
