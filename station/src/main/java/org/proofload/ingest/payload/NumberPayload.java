package org.proofload.ingest.payload;

import java.util.List;
import java.util.regex.Pattern;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.monitor.Event;
import org.proofload.plan.SourcePayload;

/** One number as text on each topic. A channel with no topic of its own takes the one that ends in its name. */
final class NumberPayload implements Payload {
    private static final Pattern NO_NUMBER =
            Pattern.compile("[+-]?(?:nan|inf|infinity)|null|none", Pattern.CASE_INSENSITIVE);

    private final ChannelLookup names;
    private final boolean decimalComma;
    private final FrameBuilder frameBuilder = new FrameBuilder();

    NumberPayload(ChannelLookup names, SourcePayload settings) {
        this.names = names;
        this.decimalComma = settings.decimalComma();
    }

    /** Without the quotes that some loggers put round it. */
    static String text(Message message) {
        String text = LoggerJson.text(message.bytes());
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1) : text;
    }

    @Override
    public List<Event> decode(Message message) {
        String topic = message.topic();
        ChannelMapping target = names.listed().stream()
                .filter(listed -> listed.input().topic() != null && listed.isOn(topic))
                .findFirst()
                .orElseGet(() -> names.find(topic, topic.substring(topic.lastIndexOf('/') + 1)));
        if (target == null) {
            return List.of();
        }
        String text = text(message);
        double value = SentValues.parse(text, decimalComma);
        if (Double.isNaN(value) && !NO_NUMBER.matcher(text).matches()) {
            throw new IllegalArgumentException("it is not a number with a decimal " + (decimalComma ? "comma" : "point")
                    + (text.contains(",") && !decimalComma
                            ? ". If the logger writes commas, add 'decimal: comma'"
                            : ""));
        }
        FrameBuilder.Batch batch = frameBuilder.batch();
        batch.add(target, message.arrivalNanos(), value);
        return batch.events(message.arrivalNanos(), topic, message.origin(false));
    }
}
