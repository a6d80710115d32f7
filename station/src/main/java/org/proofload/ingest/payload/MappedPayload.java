package org.proofload.ingest.payload;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.monitor.Event;
import org.proofload.plan.SourcePayload;
import org.proofload.plan.SourcePayload.Paths;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;

/** Any JSON, read by the paths that the plan gives. */
final class MappedPayload implements Payload {
    /** A record, with the key that it stands under, if any. */
    private record Row(String key, JsonNode node) {}

    /** A record that has been checked. */
    private record Checked(long seq, List<Sample> samples) {}

    private record Sample(ChannelMapping target, long timeNanos, double value) {}

    private final ChannelLookup names;
    private final SourcePayload settings;
    private final Paths paths;
    /** The keys with which the plan's paths begin. */
    private final Set<String> used = new HashSet<>();

    private final FrameBuilder frameBuilder = new FrameBuilder();
    private final RecordNumbering numbering = new RecordNumbering();

    MappedPayload(ChannelLookup names, SourcePayload settings) {
        this.names = names;
        this.settings = settings;
        this.paths = settings.paths();
        Stream.of(paths.names(), paths.seq()).forEach(this::use);
        paths.time().forEach(this::use);
        for (ChannelMapping target : names.listed()) {
            use(target.input().from());
            use(Objects.requireNonNullElse(target.input().status(), ""));
        }
    }

    private void use(String path) {
        String plain = fold(path).replaceFirst("^(?:\\$|\\[[^\\]]*])\\.", "");
        used.add(plain);
        used.add(plain.split("[.\\[]", 2)[0]);
    }

    private static String fold(String key) {
        return key.toLowerCase(Locale.ROOT);
    }

    @Override
    public List<Event> decode(Message message) throws IOException {
        List<ChannelMapping> wanted = names.listed().stream()
                .filter(target -> target.isOn(message.topic()))
                .toList();
        if (wanted.isEmpty() && !names.listed().isEmpty()) {
            names.passOver("the whole message");
            return List.of();
        }
        JsonNode root = LoggerJson.tree(message.bytes());
        List<Row> rows = rows(root);
        FrameBuilder.requireRoom((long) rows.size() * wanted.size());
        boolean chosen = !wanted.isEmpty()
                && wanted.stream()
                        .allMatch(
                                target -> JsonPath.choosesRecords(target.input().from()));
        if (rows.size() > 1 && !settings.timed() && !chosen) {
            throw new IllegalArgumentException("it has several records, but the source has 'time: none'");
        }
        List<Checked> records =
                rows.stream().map(row -> check(row, root, wanted, message)).toList();
        FrameBuilder.requireRoom(
                records.stream().mapToLong(record -> record.samples.size()).sum());
        FrameBuilder.Batch batch = frameBuilder.batch();
        RecordNumbering.Tally tally = numbering.tally(message);
        for (Checked record : records) {
            if (!record.samples.isEmpty() && tally.admit("", record.seq, mark(record, message))) {
                record.samples.forEach(sample -> batch.add(sample.target, sample.timeNanos, sample.value));
            }
        }
        if (batch.samples() == 0 && !tally.repeated() && !rows.isEmpty() && !chosen) {
            throw new IllegalArgumentException("it has no value at the paths that the plan gives");
        }
        if (records.stream().anyMatch(record -> record.samples.isEmpty())) {
            names.passOver("records with no value at the plan's paths");
        }
        return tally.events(batch, message.topic(), settings.timed());
    }

    private long mark(Checked record, Message message) {
        return settings.timed() ? record.samples.get(0).timeNanos : Arrays.hashCode(message.bytes());
    }

    private List<Row> rows(JsonNode root) {
        JsonNode records = JsonPath.at(root, paths.records());
        if (!records.isContainerNode()) {
            throw new IllegalArgumentException("it has no records at " + Spelling.quote(paths.records()));
        }
        if (paths.time().contains(Paths.KEY)) {
            return records.propertyStream()
                    .map(entry -> new Row(entry.getKey(), entry.getValue()))
                    .toList();
        }
        return records.isArray() && records.path(0).isContainerNode()
                ? records.valueStream().map(node -> new Row("", node)).toList()
                : List.of(new Row("", records));
    }

    private Checked check(Row row, JsonNode root, List<ChannelMapping> wanted, Message message) {
        JsonNode values = named(JsonPath.at(row.node, paths.values()), root);
        JsonNode time = settings.timed() ? time(row, root) : JsonNodeFactory.instance.missingNode();
        JsonNode seq =
                paths.seq().isEmpty() ? JsonNodeFactory.instance.missingNode() : JsonPath.at(row.node, paths.seq());
        long[] times = times(time, message.arrivalNanos());
        List<Sample> samples = new ArrayList<>();
        find(values, wanted, message.topic()).forEach((target, value) -> {
            int count = value.isArray() ? value.size() : 1;
            long[] own = timesOf(target, count, times, time.isArray());
            boolean good = isGood(target, values);
            for (int i = 0; i < count; i++) {
                double sent = SentValues.of(value.isArray() ? value.path(i) : value, settings.decimalComma());
                samples.add(new Sample(target, own[i], good ? sent : Double.NaN));
            }
        });
        return new Checked(seq.asLong(-1), samples);
    }

    /** Values given by position, under their names. */
    private JsonNode named(JsonNode values, JsonNode root) {
        if (paths.names().isEmpty()) {
            return values;
        }
        JsonNode labels = JsonPath.at(root, paths.names());
        ObjectNode named = JsonNodeFactory.instance.objectNode();
        for (int i = 0; labels.size() == values.size() && i < labels.size(); i++) {
            named.set(labels.path(i).asText(), values.path(i));
        }
        if (!labels.isArray() || !values.isArray() || named.size() != values.size()) {
            throw new IllegalArgumentException(
                    "it has not one name at " + Spelling.quote(paths.names()) + " for each value");
        }
        return named;
    }

    private Map<ChannelMapping, JsonNode> find(JsonNode values, List<ChannelMapping> wanted, String topic) {
        Map<ChannelMapping, JsonNode> found = new LinkedHashMap<>();
        for (ChannelMapping target : wanted) {
            JsonNode value = JsonPath.at(values, target.input().from());
            if (!value.isMissingNode()) {
                found.put(target, value);
            }
        }
        if (wanted.isEmpty()) {
            values.forEachEntry((key, value) -> {
                ChannelMapping target = isBookkeeping(key) ? null : names.find(topic, key);
                if (target != null
                        && (target.planned()
                                || value.isNumber()
                                || value.path(0).isNumber())) {
                    found.put(target, value);
                } else if (target != null && value.isContainerNode() && !used.contains(fold(key))) {
                    names.passOver(key);
                }
            });
        } else {
            values.forEachEntry((key, value) -> {
                if ((value.isNumber() || value.isContainerNode()) && !used.contains(fold(key))) {
                    names.passOver(key);
                }
            });
        }
        ChannelMapping.requireDistinct(found.keySet().stream());
        return found;
    }

    private boolean isBookkeeping(String key) {
        return key.equalsIgnoreCase(paths.seq()) || paths.time().stream().anyMatch(key::equalsIgnoreCase);
    }

    private static boolean isGood(ChannelMapping target, JsonNode values) {
        String path = target.input().status();
        if (path == null) {
            return true;
        }
        JsonNode status = JsonPath.at(values, path);
        return target.input().good().stream()
                .anyMatch(good -> good.equalsIgnoreCase(status.asText())
                        || SentValues.parse(good, false) == SentValues.of(status, false));
    }

    private JsonNode time(Row row, JsonNode root) {
        for (String path : paths.time()) {
            JsonNode time = path.equals(Paths.KEY) ? TextNode.valueOf(row.key) : JsonPath.at(row.node, path);
            if (time.isMissingNode() && root.isObject()) {
                time = JsonPath.at(root, path);
            }
            if (!time.isMissingNode()) {
                return time;
            }
        }
        throw new IllegalArgumentException("it has no time at " + Spelling.quote(String.join(" or ", paths.time())));
    }

    private long[] times(JsonNode time, long arrivalNanos) {
        if (time.isArray()) {
            return time.valueStream()
                    .mapToLong(each -> nanos(each, arrivalNanos))
                    .toArray();
        }
        return new long[] {time.isMissingNode() ? arrivalNanos : nanos(time, arrivalNanos)};
    }

    private long nanos(JsonNode time, long arrivalNanos) {
        double count = SentValues.of(time, false);
        if (!Double.isFinite(count)) {
            return SourceTimes.iso(time.asText(), settings.zone(), arrivalNanos);
        }
        if (count == 0) {
            throw new IllegalArgumentException("its time is 0. Set the logger's clock, or write 'time: none'");
        }
        Unit unit = paths.timeUnit();
        if (unit == null) {
            throw new IllegalArgumentException("its time is a number. Add 'timeUnit:' with s, ms, µs or ns");
        }
        return SourceTimes.count(new BigDecimal(time.asText().strip()), unit);
    }

    private long[] timesOf(ChannelMapping target, int count, long[] times, boolean oneEach) {
        if (oneEach && times.length != count) {
            throw new IllegalArgumentException(
                    "it has " + times.length + " times for " + count + " values of " + target.name());
        }
        if (oneEach || count <= 1) {
            return times;
        }
        Duration interval = paths.interval();
        if (interval == null) {
            throw new IllegalArgumentException(
                    "it has several values of " + target.name() + ", but no time for each and no 'interval:'");
        }
        return SourceTimes.spaced(times[0], interval.toNanos() / 1e9, count);
    }
}
