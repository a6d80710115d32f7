package org.proofload.ingest.payload;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.ingest.payload.JsonLabels.Label;
import org.proofload.ingest.support.Findings;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.FoundChannel;
import org.proofload.ingest.support.Offer;
import org.proofload.ingest.support.RecentMap;
import org.proofload.ingest.support.TopicFilters;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Notice;
import org.proofload.plan.SourcePayload;
import org.proofload.plan.SourcePayload.Format;
import org.proofload.plan.Words;

/** Works out the format and the values of each topic from its messages. For one thread at a time. */
public final class MessageSurvey {
    private record Decoder(ChannelLookup names, Payload payload) {}

    private final Findings findings;
    private final BiConsumer<String, byte[]> replies;
    private final Map<String, Decoder> decoders = new RecentMap<>(256);
    private final Map<String, Boolean> readTopics = new RecentMap<>(2 * Offer.MOST_LISTED);
    /** Why the message in hand could not be read, if its decoder said so. */
    private String cause = "";

    /** @param replies sends a message back to where the messages come from */
    public MessageSurvey(Findings findings, BiConsumer<String, byte[]> replies) {
        this.findings = findings;
        this.replies = replies;
    }

    public void take(Message message) {
        String topic = ForeignText.line(message.topic(), 200);
        if (topic.equals(TopicFilters.VERDICT)) {
            return;
        }
        boolean tooLarge = message.bytes().length > MessageLimits.MOST_BYTES
                || message.topic().length() > MessageLimits.LONGEST_TOPIC;
        cause = tooLarge ? "the message or its topic is too long." : "";
        List<Offer> found = tooLarge ? List.of() : offers(message);
        found.forEach(offer -> findings.add(offer, message.retained()));
        if (!found.isEmpty()) {
            readTopics.put(topic, true);
            findings.withdraw(topic);
        } else if (!readTopics.containsKey(topic) && !(isSparkplug(topic) && cause.isEmpty())) {
            findings.remark(topic, "No number could be read on " + topic + (cause.isEmpty() ? "" : ": " + cause));
        }
    }

    private static boolean isSparkplug(String topic) {
        return topic.startsWith(SparkplugPayload.NAMESPACE + "/");
    }

    private List<Offer> offers(Message message) {
        JsonNode none = MissingNode.getInstance();
        if (isSparkplug(message.topic())) {
            return read(Format.SPARKPLUG, Map.of(), none, message);
        }
        JsonNode root;
        try {
            root = LoggerJson.tree(message.bytes());
        } catch (IOException | IllegalArgumentException noJson) {
            return number(message);
        }
        if (CampbellPayload.fits(root)) {
            return read(Format.CSIJSON, Map.of("zone", FoundChannel.UNKNOWN), none, message);
        }
        if (PubSubPayload.fits(root)) {
            return read(Format.OPCUA_JSON, Map.of(), none, message);
        }
        Map<String, Object> time = root.path("time").isTextual() ? JsonSurvey.timeKeys(root.path("time")) : null;
        if (time != null && root.path("values").isObject()) {
            List<Offer> frame = read(Format.PROOFLOAD, time, JsonLabels.units(root), message);
            if (!frame.isEmpty()) {
                return frame;
            }
        }
        return JsonSurvey.offers(message, root);
    }

    private static List<Offer> number(Message message) {
        String topic = message.topic();
        String text = NumberPayload.text(message);
        boolean comma = text.contains(",");
        double value = SentValues.parse(text, comma);
        if (Double.isNaN(value)) {
            return List.of();
        }
        Map<String, Object> source = Offer.keys("payload", Format.NUMBER.label());
        if (comma) {
            source.put("decimal", FoundChannel.UNKNOWN);
        }
        Label label = JsonLabels.label(topic.substring(topic.lastIndexOf('/') + 1), "");
        Map<String, Object> entry = JsonLabels.entry("", topic, label.unit());
        entry.remove("from");
        String shown = comma ? ForeignText.line(text, 16) : Words.number(value);
        Offer.Latest latest = new Offer.Latest(value, shown, 1, message.arrivalNanos());
        return List.of(new Offer(label.name(), topic, label.unit(), latest, source, entry));
    }

    /** @param units by name, where the message has them in a place that its format does not know */
    private List<Offer> read(Format format, Map<String, Object> moreKeys, JsonNode units, Message message) {
        Map<String, Object> source = Offer.keys("payload", format.label());
        source.putAll(moreKeys);
        String topic = message.topic();
        String sender = topic;
        List<String> levels = List.of(topic.split("/", -1));
        if (format == Format.SPARKPLUG && levels.size() > 3) {
            // One decoder follows a node through all its topics.
            sender = String.join("/", levels.get(0), levels.get(1), "+", levels.get(3), "#");
            source.put("topics", List.of(sender));
            topic = topic.replaceFirst("^([^/]+/[^/]+/[ND])BIRTH/", "$1DATA/");
        }
        Decoder decoder = decoders.computeIfAbsent(format + " " + sender, key -> decoder(format));
        List<Offer> found = new ArrayList<>();
        for (Event event : Payloads.decode(decoder.payload, message)) {
            if (event instanceof Notice notice && notice.kind() == Notice.Kind.MALFORMED) {
                cause = notice.text();
            } else if (event instanceof Frame frame) {
                for (Frame.Series series : frame.series()) {
                    String name = series.channel();
                    String stated = decoder.names.statedUnit(name);
                    Label label = JsonLabels.label(name, units.path(name).asText(stated));
                    int count = series.values().length;
                    Offer.Latest latest =
                            new Offer.Latest(series.values()[count - 1], count, frame.timesNanos()[count - 1]);
                    Map<String, Object> entry = JsonLabels.entry(name, topic, stated.isEmpty() ? label.unit() : "");
                    if (decoder.names.isList(name)) {
                        entry.put("interval", FoundChannel.UNKNOWN);
                    }
                    if (!name.isBlank()) {
                        found.add(new Offer(label.name(), topic + "  " + name, label.unit(), latest, source, entry));
                    }
                }
            }
        }
        return found;
    }

    private Decoder decoder(Format format) {
        ChannelLookup names = new ChannelLookup(name -> Optional.empty(), List.of(), List.of());
        SourcePayload settings = new SourcePayload(format, ZoneOffset.UTC, List.of(), false, SourcePayload.Paths.NONE);
        return new Decoder(names, Payloads.of(names, settings, replies));
    }
}
