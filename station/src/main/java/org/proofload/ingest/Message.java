package org.proofload.ingest;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;

/**
 * An MQTT message as it arrived.
 *
 * @param retained whether a broker replayed it from its store, so that its age is unknown
 */
@SuppressWarnings("ArrayRecordComponent") // megabytes are not copied
public record Message(long arrivalNanos, String topic, byte[] bytes, boolean retained) {
    static final int MOST_BYTES = 16 << 20;
    static final int LONGEST_TOPIC = 512;
    private static final int BYTES_QUOTED = 256;

    /** The origin of a frame made from this message. */
    public Frame.Origin origin(boolean timed) {
        if (retained) {
            return Frame.Origin.RETAINED;
        }
        return timed ? Frame.Origin.SOURCE : Frame.Origin.ARRIVAL;
    }

    Notice malformed(String cause) {
        return new Notice(
                arrivalNanos, Notice.Kind.MALFORMED, Text.line(topic, LONGEST_TOPIC), cause, List.of(), start());
    }

    /** The first bytes, as text if they are text and otherwise in hexadecimal. */
    String start() {
        int length = Math.min(bytes.length, BYTES_QUOTED);
        String text = new String(bytes, 0, length, StandardCharsets.UTF_8);
        boolean binary = text.chars().anyMatch(c -> Character.isISOControl(c) && !Character.isWhitespace(c));
        return binary ? "0x" + HexFormat.of().formatHex(bytes, 0, length) : text;
    }
}
