package org.proofload.sim;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.StreamSupport;

/** Reads messages from their bytes, as a station would. */
final class Readings {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Readings() {}

    static JsonNode json(byte[] payload) {
        try {
            return JSON.readTree(payload);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double[] of(List<Message> messages, String channel) {
        return messages.stream()
                .map(message -> json(message.payload()).path("values").path(channel))
                .flatMap(values -> StreamSupport.stream(values.spliterator(), false))
                .mapToDouble(value -> value.isNull() ? Double.NaN : value.doubleValue())
                .toArray();
    }

    static double max(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
