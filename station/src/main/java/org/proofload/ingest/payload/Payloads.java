package org.proofload.ingest.payload;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.ingest.support.ForeignText;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.plan.SourcePayload;

/** The readers of every payload format. */
public final class Payloads {
    private static final int BYTES_QUOTED = 256;

    private Payloads() {}

    /**
     * The decoder for a source's messages.
     *
     * @param replies sends a message back to where the source's messages come from
     */
    public static Payload of(Plan plan, Source.Mqtt source, BiConsumer<String, byte[]> replies) {
        SourcePayload settings = source.payload();
        // A node that connects to the endpoint sends its births unasked; one on a broker may have done so long ago.
        List<String> awaited = new ArrayList<>();
        if (source.broker() != null) {
            awaited.addAll(source.topics());
            source.inputs().forEach(input -> awaited.add(Objects.requireNonNullElse(input.topic(), "")));
        }
        ChannelLookup names = new ChannelLookup(plan.channels()::find, source.inputs(), settings.missing());
        return of(names, settings, awaited, replies);
    }

    public static Payload of(ChannelLookup names, SourcePayload settings, BiConsumer<String, byte[]> replies) {
        return of(names, settings, List.of(), replies);
    }

    private static Payload of(
            ChannelLookup names, SourcePayload settings, List<String> awaited, BiConsumer<String, byte[]> replies) {
        Payload payload = switch (settings.format()) {
            case PROOFLOAD -> new NativePayload(names, settings);
            case CSIJSON -> new CampbellPayload(names, settings);
            case SPARKPLUG -> new SparkplugPayload(names, settings, awaited, replies);
            case OPCUA_JSON -> new PubSubPayload(names, settings);
            case NUMBER -> new NumberPayload(names, settings);
            case DIC -> new FieldPayload(settings);
            case JSON -> new MappedPayload(names, settings);
        };
        return new AccountedPayload(payload, names);
    }

    /** Never throws: whatever cannot be read comes back as a notice. */
    public static List<? extends Event> decode(Payload payload, Message message) {
        try {
            if (message.bytes().length > MessageLimits.MOST_BYTES) {
                throw new IllegalArgumentException("it is larger than " + (MessageLimits.MOST_BYTES >> 20) + " MB");
            }
            if (message.topic().length() > MessageLimits.LONGEST_TOPIC) {
                throw new IllegalArgumentException(
                        "its topic has more than " + MessageLimits.LONGEST_TOPIC + " characters");
            }
            return payload.decode(message);
        } catch (JsonProcessingException e) {
            return skipped(message, "it is not valid JSON (" + ForeignText.line(e.getOriginalMessage(), 120) + ")");
        } catch (IllegalArgumentException e) {
            return skipped(message, ForeignText.line(String.valueOf(e.getMessage()), 400));
        } catch (IOException | RuntimeException e) {
            return skipped(message, "it cannot be read (" + ForeignText.cause(e) + ")");
        }
    }

    public static List<Event> skipped(Message message, String cause) {
        String topic = ForeignText.line(message.topic(), MessageLimits.LONGEST_TOPIC);
        return List.of(new Notice(
                message.arrivalNanos(),
                Notice.Kind.MALFORMED,
                topic,
                cause + ".",
                List.of(),
                firstBytes(message.bytes())));
    }

    /** As text if they are text, and otherwise in hexadecimal. */
    private static String firstBytes(byte[] bytes) {
        int length = Math.min(bytes.length, BYTES_QUOTED);
        String text = new String(bytes, 0, length, StandardCharsets.UTF_8);
        boolean binary = text.chars().anyMatch(c -> Character.isISOControl(c) && !Character.isWhitespace(c));
        return binary ? "0x" + HexFormat.of().formatHex(bytes, 0, length) : text;
    }
}
