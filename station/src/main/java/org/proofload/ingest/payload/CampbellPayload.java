package org.proofload.ingest.payload;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.monitor.Event;
import org.proofload.plan.SourcePayload;

/** Campbell Scientific's CSIJSON: a head that names the fields, and records with their values by position. */
public final class CampbellPayload implements Payload {
    private final ChannelLookup names;
    private final SourcePayload settings;
    private final FrameBuilder frameBuilder = new FrameBuilder();
    private final RecordNumbering numbering = new RecordNumbering();

    CampbellPayload(ChannelLookup names, SourcePayload settings) {
        this.names = names;
        this.settings = settings;
    }

    public static boolean fits(JsonNode root) {
        return root.path("head").path("fields").isArray() && root.path("data").isArray();
    }

    @Override
    public List<Event> decode(Message message) throws IOException {
        JsonNode root = LoggerJson.tree(message.bytes());
        if (!fits(root)) {
            throw new IllegalArgumentException("it has no head.fields and data, so it is not CSIJSON");
        }
        List<@Nullable ChannelMapping> fields = new ArrayList<>();
        for (JsonNode field : root.path("head").path("fields")) {
            fields.add(names.find(
                    message.topic(),
                    field.path("name").asText(),
                    field.path("units").asText("")));
        }
        ChannelMapping.requireDistinct(fields.stream().filter(Objects::nonNull));
        for (JsonNode record : root.path("data")) {
            if (!record.path("vals").isArray() || record.path("vals").size() != fields.size()) {
                throw new IllegalArgumentException(
                        "a record has not one value for each of " + fields.size() + " fields");
            }
        }
        FrameBuilder.requireRoom(root.path("data").size()
                * fields.stream().filter(Objects::nonNull).count());
        FrameBuilder.Batch batch = frameBuilder.batch();
        RecordNumbering.Tally tally = numbering.tally(message);
        // All are read first: a record that has been counted must not be lost with a later one's fault.
        List<Long> times = root.path("data")
                .valueStream()
                .map(record -> SourceTimes.iso(record.path("time").asText(), settings.zone(), message.arrivalNanos()))
                .toList();
        for (int row = 0; row < times.size(); row++) {
            JsonNode record = root.path("data").path(row);
            if (tally.admit("", record.path("no").asLong(-1), times.get(row))) {
                add(batch, fields, times.get(row), record.path("vals"));
            }
        }
        return tally.events(batch, message.topic(), true);
    }

    private static void add(
            FrameBuilder.Batch batch, List<@Nullable ChannelMapping> fields, long timeNanos, JsonNode values) {
        for (int i = 0; i < fields.size(); i++) {
            ChannelMapping target = fields.get(i);
            if (target != null) {
                batch.add(target, timeNanos, SentValues.of(values.path(i), false));
            }
        }
    }
}
