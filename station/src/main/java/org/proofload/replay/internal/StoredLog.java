package org.proofload.replay.internal;

import java.util.ArrayList;
import java.util.List;
import org.proofload.history.ReplayControls.Marker;
import org.proofload.history.ReplayControls.Skip;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;

/** A test's whole event log, and the steps and alarms in it that can be skipped to. */
final class StoredLog {
    private static final int MOST_MARKERS_A_KIND = 500;

    private final ScratchDatabase database;

    StoredLog(ScratchDatabase database) {
        this.database = database;
    }

    void add(LogEntry entry) {
        database.insert(
                "INSERT INTO log VALUES (?, ?, ?, ?)",
                entry.id(),
                entry.kind().name(),
                Nanos.of(entry.time()),
                CompressedJson.pack(entry));
    }

    List<LogEntry> between(long afterId, long lastId, int most) {
        return database.select(
                "SELECT body FROM log WHERE id > ? AND id <= ? ORDER BY id LIMIT ?",
                row -> CompressedJson.unpack(row.getBytes(1), LogEntry.class),
                afterId,
                lastId,
                most);
    }

    /** Of those too close together to be drawn apart, the first. */
    List<Marker> markers(long lengthNanos) {
        List<Marker> markers = new ArrayList<>();
        for (Marker.Kind kind : Marker.Kind.values()) {
            markers.addAll(database.select(
                    "SELECT min(time) FROM log WHERE kind = ? GROUP BY time / ? ORDER BY 1",
                    row -> new Marker(kind, Nanos.instant(row.getLong(1))),
                    kind.name(),
                    1 + lengthNanos / MOST_MARKERS_A_KIND));
        }
        return markers;
    }

    /** Where a skip leads; where it starts if there is no such marker. */
    long skip(Skip skip, long fromNanos) {
        String query = skip.forward()
                ? "SELECT ifnull(min(time), ?2) FROM log WHERE kind = ?1 AND time > ?2"
                : "SELECT ifnull(max(time), ?2) FROM log WHERE kind = ?1 AND time < ?2";
        return database.select(query, row -> row.getLong(1), skip.kind().name(), fromNanos)
                .get(0);
    }
}
