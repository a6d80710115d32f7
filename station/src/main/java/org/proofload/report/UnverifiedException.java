package org.proofload.report;

import java.nio.file.Path;

/** A recording fails verification in a way that leaves nothing to write. Its message is shown as it is. */
public final class UnverifiedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnverifiedException(Path recording, String finding) {
        super(recording + " fails verification. " + finding + " Use an intact copy of the recording.");
    }
}
