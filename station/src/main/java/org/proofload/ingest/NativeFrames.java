package org.proofload.ingest;

import java.util.List;
import org.proofload.ingest.payload.ChannelLookup;
import org.proofload.ingest.payload.Payloads;
import org.proofload.monitor.Event;
import org.proofload.plan.Plan;
import org.proofload.plan.SourcePayload;

/** Reads the station's own frame without a socket. For one thread at a time. */
public final class NativeFrames {
    private final Payload payload;

    public NativeFrames(Plan plan) {
        ChannelLookup names = new ChannelLookup(plan.channels()::find, List.of(), List.of());
        payload = Payloads.of(names, SourcePayload.NATIVE, (topic, reply) -> {});
    }

    /** A frame, or a notice that says why the message is malformed. */
    public Event decode(long arrivalNanos, String topic, byte[] bytes, boolean retained) {
        return Payloads.decode(payload, new Message(arrivalNanos, topic, bytes, retained))
                .get(0);
    }
}
