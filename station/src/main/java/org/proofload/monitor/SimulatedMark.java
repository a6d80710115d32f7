package org.proofload.monitor;

import java.util.List;
import org.proofload.Internal;

/** The notice that marks a recording as simulated. It is in the hash chain, and nothing takes it back. */
@Internal
public final class SimulatedMark {
    public static final String SUBJECT = "simulated readings";

    /** The notice's detail in a recording that was opened as a rehearsal. */
    public static final String REHEARSAL = "rehearsal";

    public static final String CREW = "simulated crew";
    public static final String WARNING = "The readings are simulated, and say nothing about any structure.";

    private SimulatedMark() {}

    public static Notice ofRehearsal(long arrivalNanos) {
        return new Notice(
                arrivalNanos, Notice.Kind.INFO, SUBJECT, "This is a rehearsal. " + WARNING, List.of(), REHEARSAL);
    }

    /** For a test that was opened as a real one, and is fed by the simulator. */
    public static Notice ofFeed(long arrivalNanos) {
        return new Notice(arrivalNanos, Notice.Kind.INFO, SUBJECT, "The simulator feeds this test. " + WARNING);
    }

    public static boolean is(Event event) {
        return event instanceof Notice notice
                && notice.kind() == Notice.Kind.INFO
                && notice.subject().equals(SUBJECT);
    }
}
