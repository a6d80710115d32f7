package org.proofload.recording;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.proofload.Internal;
import org.proofload.monitor.Command;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Json;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.monitor.State;
import org.proofload.recording.FrameCodec.Layout;

/** Turns what happens into chained entries, which wait here until they are taken to be written. For one thread. */
public final class Chain {
    private static final int MOST_LAYOUTS = 4096;
    private static final int ROW_BYTES = 128;

    /** About what a large rig's checkpoint takes until it is packed. */
    private static final int CHECKPOINT_BYTES = 12 << 20;

    /** Entries to commit together. */
    public static final class Batch {
        final List<Entry> entries;
        final List<Checkpoint> checkpoints;

        private Batch(List<Entry> entries, List<Checkpoint> checkpoints) {
            this.entries = entries;
            this.checkpoints = checkpoints;
        }
    }

    private final MessageDigest sha256 = Entry.digest();
    private final FrameCodec frames = new FrameCodec();
    private final Map<Layout, Integer> layouts = new HashMap<>();
    private List<Entry> waiting = new ArrayList<>();
    private List<Entry> taken = List.of();
    private List<Checkpoint> checkpoints = new ArrayList<>();
    private long waitingBytes;
    private Entry last;

    Chain(Entry last) {
        this.last = last;
    }

    void addPlan(String text, long timeNanos) {
        add(Entry.PLAN, timeNanos, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Says which program writes the entries that follow. */
    void addOpened(long timeNanos) {
        addJson(
                Entry.OPENED,
                timeNanos,
                Map.of(
                        "format", Versions.FORMAT,
                        "program", Versions.PROGRAM,
                        "method", Versions.METHOD,
                        "java", Runtime.version().toString()));
    }

    public void add(Event event) {
        long time = event.arrivalNanos();
        if (event instanceof Frame frame) {
            add(Entry.FRAME, time, frames.write(frame, layout(frame)));
        } else if (event instanceof Notice notice) {
            addJson(Entry.NOTICE, time, EventJson.of(notice));
        } else if (event instanceof Command command) {
            addJson(Entry.COMMAND, time, EventJson.of(command));
        } else {
            add(Entry.TICK, time, new byte[0]);
        }
    }

    /**
     * Adds an observation's photo, and then its note.
     *
     * @param load as the station shows it now
     */
    @Internal
    public Observation addObservation(Command note, ObservationDraft draft, int number, State.Load load) {
        if (draft.photo() != null) {
            add(last.next(draft.photo(), note.arrivalNanos(), sha256));
        }
        Observation seen = new Observation(
                last.id() + 1,
                Observation.Kind.OBSERVATION,
                number,
                draft.requestId(),
                Nanos.instant(note.arrivalNanos()),
                note.by(),
                note.reason(),
                load.value(),
                load.peak(),
                draft.channel(),
                draft.at(),
                draft.waitedSeconds(),
                draft.facts());
        addJson(Entry.COMMAND, note.arrivalNanos(), ObservationJson.of(note, seen));
        return seen;
    }

    /** Adds the decision that the last event brought. */
    public void add(Decision decision) {
        addJson(Entry.VERDICT, last.timeNanos(), decision);
    }

    /** Adds a checkpoint after the last entry, which the test has taken. Layouts are then given anew. */
    @Internal
    public void addCheckpoint(CheckpointedTest test) {
        layouts.clear();
        checkpoints.add(test.cut(last, Map.of()));
        waitingBytes += CHECKPOINT_BYTES;
    }

    private int layout(Frame frame) {
        Layout layout = Layout.of(frame);
        Integer number = layouts.get(layout);
        if (number == null) {
            if (layouts.size() == MOST_LAYOUTS) {
                layouts.clear();
            }
            number = layouts.size();
            layouts.put(layout, number);
            addJson(
                    Entry.LAYOUT,
                    frame.arrivalNanos(),
                    Map.of("number", number, "stream", layout.stream(), "channels", layout.channels()));
        }
        return number;
    }

    private void addJson(String kind, long timeNanos, Object body) {
        add(kind, timeNanos, Json.write(body).getBytes(StandardCharsets.UTF_8));
    }

    private void add(String kind, long timeNanos, byte[] body) {
        add(last.next(kind, timeNanos, body, sha256));
    }

    private void add(Entry entry) {
        last = entry;
        waiting.add(entry);
        waitingBytes += entry.body().length + ROW_BYTES;
    }

    /** Roughly the memory that the waiting entries take; 0 if there are none. */
    public long waitingBytes() {
        return waitingBytes;
    }

    public Batch take() {
        Batch batch = new Batch(waiting, checkpoints);
        checkpoints = new ArrayList<>();
        taken = waiting;
        waiting = new ArrayList<>();
        waitingBytes = 0;
        return batch;
    }

    /** All that may not be on disk yet, for a last try. */
    Batch rest() {
        return new Batch(unwritten(), List.of());
    }

    /** Those that may not be on disk yet. Only one batch is written at a time. */
    List<Entry> unwritten() {
        return Stream.concat(taken.stream(), waiting.stream()).toList();
    }
}
