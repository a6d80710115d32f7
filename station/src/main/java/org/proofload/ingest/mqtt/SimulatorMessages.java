package org.proofload.ingest.mqtt;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.proofload.ingest.Message;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Json;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.SimulatedMark;

/**
 * Knows the simulator's messages by their first bytes, and marks the recording before any of them is used. The
 * simulated crew's messages are its greeting, typed entries and, if the load is typed, the time.
 */
final class SimulatorMessages {
    private static final byte[] SIMULATED = ascii("{\"simulated\":true,");
    private static final byte[] CREW = ascii("{\"simulated\":true,\"crew\":");
    private static final int MOST_CREW_BYTES = 1 << 18;

    private final Predicate<String> reads;
    private final Function<Message, List<? extends Event>> usual;
    private boolean marked;

    /** No logger stamps a typed load, so a test with one goes faster than real time only if its arrivals do. */
    private long clockNanos;

    /**
     * @param reads whether the plan reads a topic
     * @param usual reads a message as the plan's sources say
     */
    SimulatorMessages(Predicate<String> reads, Function<Message, List<? extends Event>> usual) {
        this.reads = reads;
        this.usual = usual;
    }

    List<? extends Event> decode(Message message) {
        // A retained message is never used, and may be left over from a rehearsal long ago.
        if (message.retained() || !startsWith(message, SIMULATED)) {
            return usual.apply(message);
        }
        if (!startsWith(message, CREW) || message.bytes().length > MOST_CREW_BYTES) {
            List<? extends Event> events =
                    usual.apply(new Message(arrival(message), message.topic(), message.bytes(), false));
            return events.stream().anyMatch(Frame.class::isInstance) ? marked(message, events) : events;
        }
        JsonNode crew =
                Json.read(new String(message.bytes(), StandardCharsets.UTF_8)).path("crew");
        // A stray simulator whose frames are not read must not spoil a real test.
        boolean unread =
                crew.path("topic").isTextual() && !reads.test(crew.path("topic").asText());
        return unread ? List.of() : marked(message, ofCrew(message, crew));
    }

    private List<? extends Event> marked(Message message, List<? extends Event> events) {
        if (marked) {
            return events;
        }
        marked = true;
        List<Event> all = new ArrayList<>(events);
        all.add(0, SimulatedMark.ofFeed(message.arrivalNanos()));
        return all;
    }

    private List<Event> ofCrew(Message message, JsonNode crew) {
        if (crew.has("clock")) {
            long clock = Nanos.of(Instant.parse(crew.path("clock").asText()));
            clockNanos = Math.max(clockNanos, Math.min(clock, Frame.LATEST_NANOS));
        }
        Map<String, Double> values = new TreeMap<>();
        for (Map.Entry<String, JsonNode> typed : crew.path("enter").properties()) {
            if (typed.getValue().isNumber() && Double.isFinite(typed.getValue().asDouble())) {
                values.put(typed.getKey(), typed.getValue().asDouble());
            }
        }
        if (!values.isEmpty()) {
            return List.of(Command.enter(arrival(message), SimulatedMark.CREW, "", values));
        }
        return clockNanos > message.arrivalNanos() ? List.of(new Event.Tick(clockNanos)) : List.of();
    }

    private long arrival(Message message) {
        return Math.max(message.arrivalNanos(), clockNanos);
    }

    private static boolean startsWith(Message message, byte[] start) {
        byte[] bytes = message.bytes();
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
