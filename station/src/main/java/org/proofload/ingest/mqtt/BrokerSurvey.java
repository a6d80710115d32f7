package org.proofload.ingest.mqtt;

import static org.proofload.ingest.support.PlanSnippet.quoted;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.ingest.payload.CampbellPayload;
import org.proofload.ingest.payload.ChannelLookup;
import org.proofload.ingest.payload.JsonSurvey;
import org.proofload.ingest.payload.LoggerJson;
import org.proofload.ingest.payload.MessageLimits;
import org.proofload.ingest.payload.Payloads;
import org.proofload.ingest.payload.PubSubPayload;
import org.proofload.ingest.payload.SentValues;
import org.proofload.ingest.payload.SparkplugPayload;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.Offer;
import org.proofload.ingest.support.PlanSnippet;
import org.proofload.ingest.support.RecentMap;
import org.proofload.ingest.support.TopicFilters;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.plan.SourcePayload;
import org.proofload.plan.SourcePayload.Format;
import org.proofload.plan.Words;

/** Listens to a broker for a while, and works out the format and the values of each topic. */
public final class BrokerSurvey implements MqttCallback {
    private static final int MOST_UNREAD = 20;

    private record Reader(ChannelLookup names, Payload payload) {}

    private final BiConsumer<String, byte[]> replies;
    private final Map<String, Reader> readers = new RecentMap<>(256);
    private final Map<String, Offer> offers = new LinkedHashMap<>();
    private final Set<String> unread = new TreeSet<>();

    BrokerSurvey(BiConsumer<String, byte[]> replies) {
        this.replies = replies;
    }

    public static BrokerSurvey listen(BrokerAccess access, List<String> filters, Duration time)
            throws MqttException, InterruptedException {
        MqttAsyncClient client =
                access.client("discover" + UUID.randomUUID().toString().substring(24));
        BrokerSurvey survey = new BrokerSurvey((topic, message) -> {
            try {
                client.publish(topic, message, 0, false);
            } catch (MqttException e) {
                // The request is repeated with the node's next message.
            }
        });
        client.setCallback(survey);
        try {
            client.connect(access.settings()).waitForCompletion(BrokerAccess.PATIENCE_MILLIS);
            client.subscribe(filters.toArray(String[]::new), new int[filters.size()])
                    .waitForCompletion(BrokerAccess.PATIENCE_MILLIS);
            Thread.sleep(time.toMillis());
        } finally {
            BrokerAccess.discard(client, true);
        }
        return survey;
    }

    public synchronized List<Offer> offers() {
        return offers.values().stream()
                .sorted(Comparator.comparing(offer -> offer.place().split("  ", 2)[0]))
                .toList();
    }

    /** Some of the topics on which no value could be read. */
    public synchronized Set<String> unread() {
        return new TreeSet<>(unread);
    }

    @Override
    public synchronized void messageArrived(String topic, MqttMessage received) {
        if (topic.equals(TopicFilters.VERDICT) || topic.length() > MessageLimits.LONGEST_TOPIC) {
            return;
        }
        Message message = new Message(
                System.currentTimeMillis() * 1_000_000, topic, received.getPayload(), received.isRetained());
        List<Offer> found = message.bytes().length > MessageLimits.MOST_BYTES ? List.of() : offers(message);
        for (Offer offer : found) {
            if (offers.size() < Offer.MOST_LISTED || offers.containsKey(offer.entry())) {
                offers.put(offer.entry(), message.retained() ? ofUnknownAge(offer) : offer);
            }
        }
        if (!found.isEmpty()) {
            unread.remove(topic);
        } else if (unread.size() < MOST_UNREAD
                && !isSparkplug(topic)
                && offers.values().stream().noneMatch(offer -> offer.place().startsWith(topic + "  "))) {
            unread.add(topic);
        }
    }

    private static Offer ofUnknownAge(Offer offer) {
        return new Offer(
                offer.name(),
                offer.place() + "  (retained)",
                offer.value(),
                offer.unit(),
                offer.source(),
                offer.filter(),
                offer.entry());
    }

    private static boolean isSparkplug(String topic) {
        return topic.startsWith(SparkplugPayload.NAMESPACE + "/");
    }

    private List<Offer> offers(Message message) {
        String topic = message.topic();
        if (isSparkplug(topic)) {
            return read(Format.SPARKPLUG, "", message);
        }
        JsonNode root;
        try {
            root = LoggerJson.tree(message.bytes());
        } catch (IOException | IllegalArgumentException noJson) {
            return number(topic, LoggerJson.text(message.bytes()));
        }
        if (CampbellPayload.fits(root)) {
            return read(Format.CSIJSON, "\nzone: " + PlanSnippet.UNKNOWN, message);
        }
        if (PubSubPayload.fits(root)) {
            return read(Format.OPCUA_JSON, "", message);
        }
        if (root.path("time").isTextual() && root.path("values").isObject()) {
            return read(
                    Format.PROOFLOAD, Objects.requireNonNullElse(JsonSurvey.timeKeys(root.path("time")), ""), message);
        }
        return JsonSurvey.offers(topic, root);
    }

    private static List<Offer> number(String topic, String text) {
        boolean comma = text.contains(",");
        double value = SentValues.parse(text, comma);
        if (Double.isNaN(value)) {
            return List.of();
        }
        String source = "payload: number" + (comma ? "\ndecimal: " + PlanSnippet.UNKNOWN : "");
        String name = topic.substring(topic.lastIndexOf('/') + 1);
        return List.of(new Offer(
                name,
                topic + "  ",
                comma ? ForeignText.line(text, 16) : Words.number(value),
                "",
                source,
                "",
                "topic: " + quoted(topic)));
    }

    private List<Offer> read(Format format, String moreKeys, Message message) {
        List<String> levels = List.of(message.topic().split("/", -1));
        // One reader follows a Sparkplug node through all its topics.
        String filter = format == Format.SPARKPLUG && levels.size() > 3
                ? String.join("/", levels.get(0), levels.get(1), "+", levels.get(3), "#")
                : "";
        Reader reader = readers.computeIfAbsent(format + " " + (filter.isEmpty() ? message.topic() : filter), key -> {
            ChannelLookup names = new ChannelLookup(name -> Optional.empty(), List.of(), List.of());
            SourcePayload settings =
                    new SourcePayload(format, ZoneOffset.UTC, List.of(), false, SourcePayload.Paths.NONE);
            return new Reader(names, Payloads.of(names, settings, replies));
        });
        String topic = format == Format.SPARKPLUG
                ? message.topic().replaceFirst("^([^/]+/[^/]+/[ND])BIRTH/", "$1DATA/")
                : message.topic();
        List<Offer> found = new ArrayList<>();
        for (Event event : Payloads.decode(reader.payload, message)) {
            for (Frame.Series series : event instanceof Frame frame ? frame.series() : List.<Frame.Series>of()) {
                String name = series.channel();
                if (!name.isBlank()) {
                    found.add(new Offer(
                            name,
                            topic + "  " + name,
                            Words.number(series.values()[series.values().length - 1]),
                            reader.names.statedUnit(name),
                            "payload: " + format.label() + moreKeys,
                            filter,
                            "from: " + quoted(name) + ", topic: " + quoted(topic)));
                }
            }
        }
        return found;
    }

    @Override
    public void connectionLost(Throwable cause) {}

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
}
