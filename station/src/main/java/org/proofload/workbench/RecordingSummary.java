package org.proofload.workbench;

import java.nio.file.Path;
import java.time.Instant;
import org.proofload.monitor.Action;
import org.proofload.monitor.Decision;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.Notice;
import org.proofload.monitor.SimulatedMark;
import org.proofload.monitor.State;
import org.proofload.recording.Item;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Shortfall;
import org.proofload.workbench.JobRecordings.Kind;

/**
 * What a list says of one recording. It is read from the file's two ends, and the chain between is not checked.
 *
 * @param verdict the last that was recorded; empty if there is none
 * @param incomplete why the file is only a part of its test, such as a copy taken meanwhile; else empty
 */
record RecordingSummary(
        Kind kind, boolean simulated, Instant begun, State.Phase phase, String verdict, String incomplete) {
    /** A live station's first notice comes after its version and its first verdict. */
    private static final int ITEMS_AT_START = 8;

    /** Throws InputException or DamageException if the file cannot be read. */
    static RecordingSummary of(Path file) {
        try (RecordingReader reader = RecordingReader.open(file)) {
            Instant begun =
                    reader.next() instanceof Item.Opened first ? Nanos.instant(first.timeNanos()) : Instant.EPOCH;
            Decision last = reader.latestDecision();
            Shortfall shortfall = reader.shortfall();
            State.Phase open =
                    last == null || last.action() == Action.Kind.START ? State.Phase.SETUP : State.Phase.RUNNING;
            return new RecordingSummary(
                    kind(reader),
                    reader.hasNotice(SimulatedMark.SUBJECT, null),
                    begun,
                    reader.isFinished() ? State.Phase.FINISHED : open,
                    last == null ? "" : last.verdict().name(),
                    shortfall == null || shortfall.resumable() ? "" : shortfall.why());
        }
    }

    private static Kind kind(RecordingReader reader) {
        if (reader.hasNotice(SimulatedMark.SUBJECT, SimulatedMark.REHEARSAL)) {
            return Kind.REHEARSAL;
        }
        for (int i = 0; i < ITEMS_AT_START; i++) {
            if (reader.next() instanceof Item.Happened happened
                    && happened.event() instanceof Notice notice
                    && notice.kind() == Notice.Kind.STATION_STARTED) {
                return Kind.TEST;
            }
        }
        return Kind.IMPORT;
    }
}
