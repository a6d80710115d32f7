package org.proofload.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.SimulatedMark;
import org.proofload.plan.InputException;
import org.proofload.plan.Source;
import org.proofload.recording.DamageException;
import org.proofload.recording.RecordingReader;
import org.proofload.web.Trainer;

/**
 * What makes a session a rehearsal.
 *
 * @param sources what it reads in place of the plan's sources, whatever an amendment says
 * @param trainer null if the station did not start the simulator
 */
@Internal
public record Simulation(List<Source> sources, @Nullable Trainer trainer) {
    /** For a simulator that is started apart, and publishes to the station's own endpoint. */
    public static final Simulation UNATTENDED = new Simulation(List.of(Source.DEFAULT), null);

    /** Who the log says started the test. */
    public static final String CREW = SimulatedMark.CREW;

    /** Whether a recording was begun as a rehearsal. False also for a file that cannot be read. */
    public static boolean begunAsRehearsal(Path recording) {
        try (RecordingReader reader = RecordingReader.open(recording)) {
            return reader.hasNotice(SimulatedMark.SUBJECT, SimulatedMark.REHEARSAL);
        } catch (InputException | DamageException unreadable) {
            return false;
        }
    }

    /** A recording goes on as what it began as. What else is wrong with the file is for the station to say. */
    static void requireSameKind(Path recording, boolean rehearsal) {
        if (!rehearsal && begunAsRehearsal(recording)) {
            throw InputException.in(
                    recording.toString(),
                    "this is a rehearsal, and can never become a test",
                    "Record the test to a new file, or add --rehearsal to go on rehearsing");
        }
        if (rehearsal
                && recording.toFile().length() > 0
                && Files.isRegularFile(recording)
                && !begunAsRehearsal(recording)) {
            throw InputException.in(
                    recording.toString(),
                    "this was not begun as a rehearsal, and a rehearsal must not add to it",
                    "Record to a new file");
        }
    }
}
