package org.proofload.replay.internal;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proofload.history.StepSnapshots.Shape;
import org.proofload.monitor.Alarm;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;

/** The states of a test by the station's time. The lists that seldom change are stored only when they do. */
final class StoredMoments {
    /** @param points how many each trace had by then, by the number of its channel */
    @SuppressWarnings("ArrayRecordComponent") // never changed
    record Moment(State state, List<Shape> snapshots, int[] points) {}

    private record Part(List<?> items, long id) {}

    private final ScratchDatabase database;
    private final Map<String, Part> latest = new HashMap<>();
    private long parts;

    StoredMoments(ScratchDatabase database) {
        this.database = database;
    }

    void add(long nanos, Moment moment) {
        State state = moment.state();
        ByteBuffer points = ByteBuffer.allocate(Integer.BYTES * moment.points().length);
        points.asIntBuffer().put(moment.points());
        database.insert(
                "INSERT INTO moment VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
                nanos,
                CompressedJson.pack(with(state, List.of(), List.of(), List.of())),
                points.array(),
                stored("steps", state.steps()),
                stored("cycles", state.cycles()),
                stored("alarms", state.alarms()),
                stored("snapshots", moment.snapshots()));
    }

    /** The last at or before a time, which must not be before the first. */
    Moment at(long nanos) {
        String query = "SELECT state, points, steps, cycles, alarms, snapshots FROM moment WHERE time <= ?"
                + " ORDER BY time DESC, id DESC LIMIT 1";
        ScratchDatabase.RowReader<Moment> reader = row -> {
            byte[] counts = row.getBytes(2);
            int[] points = new int[counts.length / Integer.BYTES];
            ByteBuffer.wrap(counts).asIntBuffer().get(points);
            State state = with(
                    CompressedJson.unpack(row.getBytes(1), State.class),
                    part(row.getLong(3), Step[].class),
                    part(row.getLong(4), State.Cycle[].class),
                    part(row.getLong(5), Alarm[].class));
            return new Moment(state, part(row.getLong(6), Shape[].class), points);
        };
        return database.select(query, reader, nanos).get(0);
    }

    private long stored(String name, List<?> items) {
        Part part = latest.get(name);
        if (part == null || !part.items().equals(items)) {
            part = new Part(items, ++parts);
            latest.put(name, part);
            database.insert("INSERT INTO part VALUES (?, ?)", part.id(), CompressedJson.pack(items));
        }
        return part.id();
    }

    private <T> List<T> part(long id, Class<T[]> type) {
        return database.select(
                        "SELECT body FROM part WHERE id = ?",
                        row -> List.of(CompressedJson.unpack(row.getBytes(1), type)),
                        id)
                .get(0);
    }

    private static State with(State state, List<Step> steps, List<State.Cycle> cycles, List<Alarm> alarms) {
        return new State(
                state.verdict(),
                state.reasons(),
                state.samples(),
                steps,
                state.name(),
                state.phase(),
                state.time(),
                state.testTime(),
                state.action(),
                state.load(),
                state.outlook(),
                state.indicators(),
                state.criteria(),
                state.channels(),
                state.conditions(),
                alarms,
                cycles,
                state.counts(),
                state.logSize(),
                state.trust(),
                state.course(),
                state.simulated());
    }
}
