package org.proofload.recording;

import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.state.Part;

/**
 * Follows, in a recording, the HOLDs that came from the station's own disk or workload. The monitor does not give these,
 * so they are known only from the station's notices.
 */
@Internal
public final class WithheldVerdict implements Part {
    /** The subjects of two INFO notices. Recordings store them. */
    public static final String BEGINS = "verdict withheld";

    public static final String ENDS = "verdict shown";

    private @Nullable String diskFault;
    private @Nullable String delay;

    /** Takes the recording's next event. */
    public void take(Event event) {
        if (!(event instanceof Notice notice)) {
            return;
        }
        switch (notice.kind()) {
            case RECORDING_FAILED -> diskFault = notice.text();
            case RECORDING_RESTORED -> diskFault = null;
            case STATION_STARTED -> {
                diskFault = null;
                delay = null;
            }
            case INFO -> {
                if (notice.subject().equals(BEGINS)) {
                    delay = notice.text();
                } else if (notice.subject().equals(ENDS)) {
                    delay = null;
                }
            }
            default -> {}
        }
    }

    /** The monitor's state as the crew saw it. Nothing is recorded after the finish, not even the end of a HOLD. */
    public State asShown(State state) {
        String why = diskFault == null ? delay : diskFault;
        return why == null || state.phase() == State.Phase.FINISHED ? state : state.withheld(why);
    }
}
