package org.proofload.report;

import java.nio.file.Path;
import org.proofload.Internal;

/** A recording fails verification in a way that leaves nothing to write. Its message is shown as it is. */
public final class UnverifiedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean soundPart;

    UnverifiedException(Path recording, String finding) {
        this(recording, finding, false);
    }

    UnverifiedException(Path recording, String finding, boolean soundPart) {
        super(recording + " fails verification. " + finding
                + (soundPart
                        ? " The table holds what is sound, and each row says so."
                        : " Use an intact copy of the recording."));
        this.soundPart = soundPart;
    }

    /** Whether an export has been written up to the damage, and is marked so. */
    @Internal
    public boolean gaveItsSoundPart() {
        return soundPart;
    }
}
