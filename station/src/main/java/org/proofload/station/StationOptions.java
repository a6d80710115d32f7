package org.proofload.station;

import java.util.function.DoubleConsumer;
import org.proofload.Internal;
import org.proofload.recording.CheckpointedTest;

/**
 * How a live station opens its recording.
 *
 * @param amending whether the plan may differ from the one in force
 * @param progress is given the part of an earlier recording that has been read, from 0 to 1
 * @param spacing about how many readings of a channel lie between two checkpoints
 */
@Internal
public record StationOptions(boolean amending, DoubleConsumer progress, int spacing) {
    public static final StationOptions DEFAULT = new StationOptions(false, done -> {}, CheckpointedTest.SPACING);

    public StationOptions withSpacing(int readings) {
        return new StationOptions(amending, progress, readings);
    }
}
