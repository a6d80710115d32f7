package org.proofload.ingest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Event;
import org.proofload.plan.SourcePayload;

/** Campbell Scientific's CSIJSON: a head that names the fields, and records with their values by position. */
final class CampbellPayload implements Payload {
    private final Names names;
    private final SourcePayload settings;
    private final Framer framer = new Framer();
    private final Numbering numbering = new Numbering();

    CampbellPayload(Names names, SourcePayload settings) {
        this.names = names;
        this.settings = settings;
    }

    static boolean fits(JsonNode root) {
        return root.path("head").path("fields").isArray() && root.path("data").isArray();
    }

    @Override
    public List<Event> decode(Message message) throws IOException {
        JsonNode root = LoggerJson.tree(message.bytes());
        if (!fits(root)) {
            throw new IllegalArgumentException("it has no head.fields and data, so it is not CSIJSON");
        }
        List<@Nullable Target> fields = new ArrayList<>();
        for (JsonNode field : root.path("head").path("fields")) {
            fields.add(names.find(
                    message.topic(),
                    field.path("name").asText(),
                    field.path("units").asText("")));
        }
        Target.requireDistinct(fields.stream().filter(Objects::nonNull));
        for (JsonNode record : root.path("data")) {
            if (!record.path("vals").isArray() || record.path("vals").size() != fields.size()) {
                throw new IllegalArgumentException(
                        "a record has not one value for each of " + fields.size() + " fields");
            }
        }
        Framer.requireRoom(root.path("data").size()
                * fields.stream().filter(Objects::nonNull).count());
        Framer.Batch batch = framer.batch();
        Numbering.Tally tally = numbering.tally(message);
        // All are read first: a record that has been counted must not be lost with a later one's fault.
        List<Long> times = root.path("data")
                .valueStream()
                .map(record -> Times.iso(record.path("time").asText(), settings.zone(), message.arrivalNanos()))
                .toList();
        for (int row = 0; row < times.size(); row++) {
            JsonNode record = root.path("data").path(row);
            if (tally.admit("", record.path("no").asLong(-1), times.get(row))) {
                add(batch, fields, times.get(row), record.path("vals"));
            }
        }
        return tally.events(batch, message.topic(), true);
    }

    private static void add(Framer.Batch batch, List<@Nullable Target> fields, long timeNanos, JsonNode values) {
        for (int i = 0; i < fields.size(); i++) {
            Target target = fields.get(i);
            if (target != null) {
                batch.add(target, timeNanos, Numbers.of(values.path(i), false));
            }
        }
    }
}
