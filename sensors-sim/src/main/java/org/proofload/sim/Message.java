package org.proofload.sim;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;

/** One MQTT message as it reaches the station. */
public final class Message {
    static final String TOPIC_PREFIX = "proofload/data/";

    /** Whether the frame arrives as it was sent, or what became of it. */
    enum Form {
        INTACT,
        RETAINED,
        CUT_SHORT,
        NOT_JSON,
        NOT_TEXT,
        BAD_TIME,
        EMPTY
    }

    private final String stream;
    private final Frame frame;
    private final Form form;
    private final Instant arrival;

    Message(String stream, Frame frame, Form form, Instant arrival) {
        this.stream = stream;
        this.frame = frame;
        this.form = form;
        this.arrival = arrival;
    }

    /** {@code proofload/data/} and then {@code load}, {@code gauges} or {@code dic}. */
    public String topic() {
        return TOPIC_PREFIX + stream;
    }

    public byte[] payload() {
        return switch (form) {
            case INTACT, RETAINED -> frame.json();
            case CUT_SHORT -> Arrays.copyOf(frame.json(), 60);
            case NOT_JSON -> "ERR 17: buffer overrun".getBytes(StandardCharsets.UTF_8);
            case NOT_TEXT -> new byte[] {(byte) 0xC3, 0x28, 0, (byte) 0xFF, 0x7B};
            case BAD_TIME -> "{\"time\":\"--:--\",\"values\":{}}".getBytes(StandardCharsets.UTF_8);
            case EMPTY -> new byte[0];
        };
    }

    public boolean retained() {
        return form == Form.RETAINED;
    }

    /** By the true clock, whatever the logger's says. */
    public Instant arrival() {
        return arrival;
    }

    String stream() {
        return stream;
    }

    Frame frame() {
        return frame;
    }

    boolean intact() {
        return form == Form.INTACT;
    }
}
