package org.proofload.ingest.payload;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.ingest.dic.Field;
import org.proofload.ingest.dic.VirtualGauges;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.plan.SourcePayload;

/** One DIC field a message, as arrays of x, y, u and v or as a list of points. It gives the virtual gauges' frame. */
final class FieldPayload implements Payload {
    private static final List<String> NEEDED = List.of("x", "y", "u", "v");
    private static final List<String> OPTIONAL = List.of("sigma", "valid");

    private final SourcePayload settings;

    FieldPayload(SourcePayload settings) {
        this.settings = settings;
    }

    @Override
    public List<Event> decode(Message message) throws IOException {
        JsonNode root = LoggerJson.tree(message.bytes());
        JsonNode time = LoggerJson.member(root, "time");
        if (!time.isTextual()) {
            // A field comes long after its image, so its arrival would credit it to the wrong load.
            throw new IllegalArgumentException("it has no 'time' of its image, like 2026-05-06T10:00:00.000Z");
        }
        long[] times = {SourceTimes.iso(time.textValue(), settings.zone(), message.arrivalNanos())};
        JsonNode points = LoggerJson.member(root, "points");
        VirtualGauges gauges =
                new VirtualGauges(settings.dic(), points.isMissingNode() ? fromArrays(root) : fromPoints(points));
        return List.of(
                gauges.evidence(message.arrivalNanos(), message.topic()),
                new Frame(
                        message.arrivalNanos(),
                        message.topic(),
                        seq(LoggerJson.member(root, "seq")),
                        message.origin(true),
                        times,
                        gauges.series()));
    }

    private static long seq(JsonNode seq) {
        if (seq.isMissingNode() || seq.isNull()) {
            return Frame.NO_SEQ;
        }
        if (!seq.canConvertToExactIntegral() || !seq.canConvertToLong() || seq.longValue() < 0) {
            throw new IllegalArgumentException("its 'seq' is not a whole number from 0 up");
        }
        return seq.longValue();
    }

    private Field fromArrays(JsonNode root) {
        int size = member(root, "x").size();
        Map<String, JsonNode> arrays = new HashMap<>();
        for (String role : Stream.concat(NEEDED.stream(), OPTIONAL.stream()).toList()) {
            JsonNode array = member(root, role);
            if (array.isArray() ? array.size() != size : NEEDED.contains(role) || !array.isMissingNode()) {
                throw new IllegalArgumentException(
                        "its '" + name(role) + "' is not a list with one value for each point");
            }
            arrays.put(role, array);
        }
        Field field = new Field();
        for (int i = 0; i < size; i++) {
            int point = i;
            add(field, role -> Objects.requireNonNull(arrays.get(role)).path(point));
        }
        return field;
    }

    private Field fromPoints(JsonNode points) {
        if (!points.isArray()) {
            throw new IllegalArgumentException("its 'points' are not a list");
        }
        Field field = new Field();
        for (JsonNode point : points) {
            if (point.isObject() && !member(point, "x").isMissingNode()) {
                add(field, role -> member(point, role));
            } else if (point.isArray() && point.size() == NEEDED.size()) {
                add(field, role -> point.path(NEEDED.indexOf(role)));
            } else {
                throw new IllegalArgumentException("a point is neither [x, y, u, v] nor an object with those keys");
            }
        }
        return field;
    }

    private String name(String role) {
        return settings.dic().get(0).columns().getOrDefault(role, role);
    }

    private JsonNode member(JsonNode object, String role) {
        return LoggerJson.member(object, name(role));
    }

    private void add(Field field, Function<String, JsonNode> point) {
        JsonNode sigma = point.apply("sigma");
        JsonNode valid = point.apply("valid");
        field.add(
                number(point.apply("x")),
                number(point.apply("y")),
                number(point.apply("u")),
                number(point.apply("v")),
                (sigma.isMissingNode() || number(sigma) >= 0)
                        && (valid.isMissingNode() || valid.booleanValue() || number(valid) > 0));
    }

    private double number(JsonNode node) {
        double value = SentValues.of(node, false);
        return settings.missing().contains(value) ? Double.NaN : value;
    }
}
