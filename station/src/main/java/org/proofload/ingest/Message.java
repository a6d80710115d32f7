package org.proofload.ingest;

import org.proofload.monitor.Frame;

/**
 * An MQTT message as it arrived.
 *
 * @param retained whether a broker replayed it from its store, so that its age is unknown
 */
@SuppressWarnings("ArrayRecordComponent") // megabytes are not copied
public record Message(long arrivalNanos, String topic, byte[] bytes, boolean retained) {
    /** The origin of a frame made from this message. */
    public Frame.Origin origin(boolean timed) {
        if (retained) {
            return Frame.Origin.RETAINED;
        }
        return timed ? Frame.Origin.SOURCE : Frame.Origin.ARRIVAL;
    }
}
