package org.proofload.ingest.payload;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.monitor.Event;
import org.proofload.plan.SourcePayload;

/** OPC UA PubSub in JSON (Part 14): data set messages, alone or in a network message, of plain or stamped fields. */
public final class PubSubPayload implements Payload {
    private static final long NO_TIME = -1;
    /** The two highest bits of a status code, which are clear when it is good. */
    private static final long SEVERITY = 0xC000_0000L;

    private record Field(ChannelMapping target, long timeNanos, double value) {}

    private record DataSet(String writer, long seq, long timeNanos, List<Field> fields) {}

    private final ChannelLookup names;
    private final SourcePayload settings;
    private final FrameBuilder frameBuilder = new FrameBuilder();
    private final RecordNumbering numbering = new RecordNumbering();
    private final Map<String, Field> latest = new HashMap<>();

    PubSubPayload(ChannelLookup names, SourcePayload settings) {
        this.names = names;
        this.settings = settings;
    }

    public static boolean fits(JsonNode root) {
        JsonNode first = root.isArray() ? root.path(0) : root;
        return first.has("Messages")
                || first.path("Payload").isObject()
                || first.path("MessageType").asText().startsWith("ua-");
    }

    @Override
    public List<Event> decode(Message message) throws IOException {
        JsonNode root = LoggerJson.tree(message.bytes());
        if (!fits(root)) {
            throw new IllegalArgumentException("it has no Messages or Payload, so it is not OPC UA PubSub");
        }
        List<DataSet> sets = each(root)
                .flatMap(outer -> each(outer.has("Messages") ? outer.path("Messages") : outer)
                        .filter(set -> hasFields(outer, set))
                        .map(set -> read(outer.path("PublisherId").asText(), set, message)))
                .toList();
        FrameBuilder.requireRoom(
                sets.stream().mapToLong(set -> set.fields.size()).sum());
        // Each writer is a sender of its own, so that two with one field name are never mixed.
        Map<String, List<DataSet>> byWriter =
                sets.stream().collect(Collectors.groupingBy(DataSet::writer, LinkedHashMap::new, Collectors.toList()));
        List<Event> events = new ArrayList<>();
        byWriter.forEach((writer, own) -> {
            FrameBuilder.Batch batch = frameBuilder.batch();
            RecordNumbering.Tally tally = numbering.tally(message);
            for (DataSet set : own) {
                if (tally.admit(writer, set.seq, set.timeNanos)) {
                    set.fields.forEach(field -> add(batch, field, set.timeNanos, message.retained()));
                }
            }
            events.addAll(tally.events(batch, message.topic() + (writer.isEmpty() ? "" : " from " + writer), true));
        });
        return events;
    }

    /** Keep-alives and descriptions rightly have none. */
    private boolean hasFields(JsonNode outer, JsonNode set) {
        boolean fields = set.path("Payload").isObject();
        String type = set.path("MessageType").asText(outer.path("MessageType").asText());
        if (!fields && type.matches("|ua-data|ua-keyframe|ua-deltaframe|ua-event")) {
            names.passOver("a data set message without a Payload");
        }
        return fields && !set.path("Payload").isEmpty();
    }

    private static Stream<JsonNode> each(JsonNode node) {
        return node.isArray() ? node.valueStream() : Stream.of(node);
    }

    private DataSet read(String publisher, JsonNode set, Message message) {
        boolean good = isGood(set);
        List<Field> fields = new ArrayList<>();
        set.path("Payload").forEachEntry((name, field) -> {
            ChannelMapping target = names.find(message.topic(), name);
            if (target != null) {
                double value = good && isGood(field) ? SentValues.of(unwrap(field), false) : Double.NaN;
                fields.add(new Field(
                        unwrap(field).isArray()
                                ? target.refusing("is an array, which is not read in PubSub messages")
                                : target,
                        time(field, message, "SourceTimestamp", "ServerTimestamp"),
                        value));
            }
        });
        long time = time(set, message, "Timestamp");
        if (time == NO_TIME) {
            time = fields.stream().mapToLong(Field::timeNanos).max().orElse(NO_TIME);
        }
        if (time == NO_TIME && fields.stream().anyMatch(field -> !Double.isNaN(field.value))) {
            throw new IllegalArgumentException("it has no Timestamp or SourceTimestamp. Have the publisher send one");
        }
        ChannelMapping.requireDistinct(fields.stream().map(Field::target));
        String writer =
                ForeignText.line((publisher + " " + set.path("DataSetWriterId").asText()).strip(), 100);
        return new DataSet(writer, set.path("SequenceNumber").asLong(-1), time, fields);
    }

    private void add(FrameBuilder.Batch batch, Field field, long setNanos, boolean retained) {
        Field last = retained ? null : latest.get(field.target.name());
        long time = field.timeNanos == NO_TIME ? setNanos : field.timeNanos;
        if (last != null && Double.isNaN(field.value) && (time == NO_TIME || time == last.timeNanos)) {
            // A fault that brings no time of its own still ends the reading before it.
            time = Double.isNaN(last.value) ? NO_TIME : last.timeNanos + 1;
        }
        // A key frame repeats unchanged fields with their old times.
        if (time == NO_TIME || (last != null && time == last.timeNanos && field.value == last.value)) {
            return;
        }
        if (!retained) {
            latest.put(field.target.name(), new Field(field.target, time, field.value));
        }
        batch.add(field.target, time, field.value);
    }

    /** The value inside a DataValue, a Variant or both. */
    private static JsonNode unwrap(JsonNode field) {
        return field.isObject() ? unwrap(field.has("Value") ? field.path("Value") : field.path("Body")) : field;
    }

    private static boolean isGood(JsonNode holder) {
        JsonNode status = holder.has("StatusCode") ? holder.path("StatusCode") : holder.path("Status");
        JsonNode code = status.isObject() ? status.path(status.has("Code") ? "Code" : "Symbol") : status;
        if (code.isNumber()) {
            return (code.asLong() & SEVERITY) == 0;
        }
        return code.isMissingNode() || code.isNull() || code.asText().startsWith("Good");
    }

    private long time(JsonNode holder, Message message, String... keys) {
        for (String key : keys) {
            String text = holder.path(key).asText("");
            // The earliest date of OPC UA, or of .NET, stands for none.
            if (!text.isEmpty() && !text.startsWith("1601-") && !text.startsWith("0001-")) {
                return SourceTimes.iso(text, settings.zone(), message.arrivalNanos());
            }
        }
        return NO_TIME;
    }
}
