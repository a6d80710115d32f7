package org.proofload.report.chapter;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.recording.DamageException;
import org.proofload.recording.Observation;
import org.proofload.recording.RecordedObservations;

/** A report's observations. Their photos stay in the recording until each is drawn. */
final class ObservationList {
    private final List<Observation> all = new ArrayList<>();
    private @Nullable Path recording;

    void add(Observation seen, Path file) {
        all.add(seen);
        recording = file;
    }

    List<Observation> all() {
        return all;
    }

    /** Without plain notes and inspections. */
    List<Observation> numbered() {
        return all.stream()
                .filter(seen -> seen.kind() == Observation.Kind.OBSERVATION)
                .toList();
    }

    byte[] photo(Observation seen) {
        try {
            return RecordedObservations.photo(Objects.requireNonNull(recording), seen);
        } catch (DamageException damage) {
            throw new InputException(
                    recording + " has changed since it was verified. " + damage.getMessage()
                            + " Make the report again.",
                    damage);
        }
    }
}
