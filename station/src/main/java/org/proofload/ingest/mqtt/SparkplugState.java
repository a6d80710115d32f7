package org.proofload.ingest.mqtt;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.payload.SparkplugPayload;

/** What a Sparkplug host says of itself. A node that has a primary host sends nothing until that is online. */
final class SparkplugState {
    private static final String PREFIX = SparkplugPayload.NAMESPACE + "/STATE/";

    private SparkplugState() {}

    static String topic(String hostId) {
        return PREFIX + hostId;
    }

    /** @param sinceNanos the same for a connection's birth and its will, by which nodes tell an old will */
    static byte[] message(boolean online, long sinceNanos) {
        return ("{\"online\":" + online + ",\"timestamp\":" + sinceNanos / 1_000_000 + "}")
                .getBytes(StandardCharsets.UTF_8);
    }

    /** The message that says "online" on a topic; null if that is not the STATE topic of one host. */
    static byte @Nullable [] online(String topic, long nowNanos) {
        if (topic.matches("STATE/[^/+#]+")) {
            // As Sparkplug 2.2 has it.
            return "ONLINE".getBytes(StandardCharsets.UTF_8);
        }
        return topic.matches(Pattern.quote(PREFIX) + "[^/+#]+") ? message(true, nowNanos) : null;
    }
}
