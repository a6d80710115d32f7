package org.proofload.replay;

import java.util.ArrayList;
import java.util.List;
import org.proofload.monitor.LogEntry;
import org.proofload.monitor.Nanos;
import org.proofload.web.Playback.Jump;
import org.proofload.web.Playback.Mark;

/** A test's whole event log, and the steps and alarms in it that can be jumped to. */
final class Log {
    private static final int MOST_MARKS_A_KIND = 500;

    private final Index index;

    Log(Index index) {
        this.index = index;
    }

    void add(LogEntry entry) {
        index.insert(
                "INSERT INTO log VALUES (?, ?, ?, ?)",
                entry.id(),
                entry.kind().name(),
                Nanos.of(entry.time()),
                Packing.pack(entry));
    }

    List<LogEntry> between(long afterId, long lastId, int most) {
        return index.select(
                "SELECT body FROM log WHERE id > ? AND id <= ? ORDER BY id LIMIT ?",
                row -> Packing.unpack(row.getBytes(1), LogEntry.class),
                afterId,
                lastId,
                most);
    }

    /** Of those too close together to be drawn apart, the first. */
    List<Mark> marks(long lengthNanos) {
        List<Mark> marks = new ArrayList<>();
        for (Mark.Kind kind : Mark.Kind.values()) {
            marks.addAll(index.select(
                    "SELECT min(time) FROM log WHERE kind = ? GROUP BY time / ? ORDER BY 1",
                    row -> new Mark(kind, Nanos.instant(row.getLong(1))),
                    kind.name(),
                    1 + lengthNanos / MOST_MARKS_A_KIND));
        }
        return marks;
    }

    /** Where a jump leads; where it starts if there is no such mark. */
    long jump(Jump jump, long fromNanos) {
        String query = jump.forward()
                ? "SELECT ifnull(min(time), ?2) FROM log WHERE kind = ?1 AND time > ?2"
                : "SELECT ifnull(max(time), ?2) FROM log WHERE kind = ?1 AND time < ?2";
        return index.select(query, row -> row.getLong(1), jump.kind().name(), fromNanos)
                .get(0);
    }
}
