package org.proofload.report;

import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.proofload.Internal;
import org.proofload.monitor.Observer;
import org.proofload.monitor.State;
import org.proofload.planning.sensitivity.Sensitivity;
import org.proofload.planning.sensitivity.SensitivityRequest;
import org.proofload.planning.sensitivity.SensitivityTool;
import org.proofload.recording.Verification;

/** How firm the β in a recording is. */
@Internal
public final class RecordedSensitivity {
    private RecordedSensitivity() {}

    /** Throws {@link UnverifiedException} unless the recording is intact. */
    public static Sensitivity of(Path recording, SensitivityRequest request, DoubleConsumer progress) {
        SensitivityTool tool = new SensitivityTool(
                IntactRecording.plan(recording),
                request,
                SensitivityTool.MOST_SECTIONS,
                done -> progress.accept(0.8 + 0.2 * done));
        Verification verification =
                Verification.of(recording, null, plan -> Observer.NONE, done -> progress.accept(0.8 * done));
        State state = IntactRecording.requireIntact(recording, verification);
        Sensitivity found = tool.ofTest(state);
        return verification.outcome() == Verification.Outcome.VERIFIED
                ? found
                : found.withCaution(verification.message());
    }
}
