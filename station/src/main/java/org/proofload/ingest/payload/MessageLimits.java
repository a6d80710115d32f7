package org.proofload.ingest.payload;

/** The largest MQTT message that is read. A larger one is recorded as malformed. */
public final class MessageLimits {
    public static final int MOST_BYTES = 16 << 20;
    public static final int LONGEST_TOPIC = 512;

    private MessageLimits() {}
}
