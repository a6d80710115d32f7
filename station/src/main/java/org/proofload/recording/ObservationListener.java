package org.proofload.recording;

import java.nio.file.Path;
import org.proofload.Internal;
import org.proofload.monitor.internal.Listener;

/** A listener that is also told each observation, note and inspection while a recording is verified. */
@Internal
public interface ObservationListener extends Listener {
    /** Its photo stays in the recording. */
    void observed(Observation observation, Path recording);
}
