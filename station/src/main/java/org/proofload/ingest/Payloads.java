package org.proofload.ingest;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.proofload.monitor.Event;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.plan.SourcePayload;

/** The readers of every payload format. */
final class Payloads {
    private Payloads() {}

    /** @param replies sends a message back to where the source's messages come from */
    static Payload of(Plan plan, Source.Mqtt source, BiConsumer<String, byte[]> replies) {
        SourcePayload settings = source.payload();
        return of(new Names(plan.channels()::find, source.inputs(), settings.missing()), settings, replies);
    }

    static Payload of(Names names, SourcePayload settings, BiConsumer<String, byte[]> replies) {
        return switch (settings.format()) {
            case PROOFLOAD -> new NativePayload(names, settings);
            case CSIJSON -> new CampbellPayload(names, settings);
            case SPARKPLUG -> new SparkplugPayload(names, replies);
            case OPCUA_JSON -> new PubSubPayload(names, settings);
            case NUMBER -> new NumberPayload(names, settings);
            case DIC -> new FieldPayload(settings);
            case JSON -> new MappedPayload(names, settings);
        };
    }

    /** Never throws: whatever cannot be read comes back as a notice. */
    static List<? extends Event> decode(Payload payload, Message message) {
        try {
            if (message.bytes().length > Message.MOST_BYTES) {
                throw new IllegalArgumentException("it is larger than " + (Message.MOST_BYTES >> 20) + " MB");
            }
            if (message.topic().length() > Message.LONGEST_TOPIC) {
                throw new IllegalArgumentException("its topic has more than " + Message.LONGEST_TOPIC + " characters");
            }
            return payload.decode(message);
        } catch (JsonProcessingException e) {
            return skipped(message, "it is not valid JSON (" + Text.line(e.getOriginalMessage(), 120) + ")");
        } catch (IllegalArgumentException e) {
            return skipped(message, Text.line(String.valueOf(e.getMessage()), 400));
        } catch (IOException | RuntimeException e) {
            return skipped(message, "it cannot be read (" + Text.cause(e) + ")");
        }
    }

    static List<Event> skipped(Message message, String cause) {
        return List.of(message.malformed(cause + "."));
    }
}
