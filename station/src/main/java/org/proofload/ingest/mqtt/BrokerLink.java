package org.proofload.ingest.mqtt;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Intake;
import org.proofload.ingest.Message;
import org.proofload.ingest.link.Link;
import org.proofload.ingest.link.LinkOptions;
import org.proofload.ingest.support.TopicFilters;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.plan.SourcePayload;

/**
 * The station as a client of a site broker, in a persistent session. Each connection has a Paho client of its own, so
 * an acknowledgement or a verdict meant for an old connection can never go out on a new one.
 */
public final class BrokerLink extends Link {

    private final BrokerAccess access;
    private final TopicRoutes routes;
    private final String clientId;
    private final Map<String, Integer> qosByFilter = new LinkedHashMap<>();
    private final List<String> hostIds;
    private final SilentTopics silent;
    private final Object verdictLock = new Object();
    private volatile @Nullable MqttAsyncClient current;
    private volatile byte[] verdict = VerdictTopic.will();
    private boolean wasConnected;

    public BrokerLink(Plan plan, Source.Broker broker, List<Source.Mqtt> sources, Intake intake, LinkOptions options) {
        super(intake, broker.url());
        routes = new TopicRoutes(plan, sources, (topic, message) -> send(topic, message, false));
        clientId = Objects.requireNonNullElse(broker.clientId(), clientId(plan, options));
        sources.forEach(source -> source.topics().forEach(filter -> qosByFilter.put(filter, queued(source) ? 1 : 0)));
        access = new BrokerAccess(broker, options);
        hostIds = sources.stream()
                .map(source -> source.payload().hostId())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        silent = new SilentTopics(url, sources, access.explainSilence());
    }

    /** The same when a test is resumed, and 23 letters and digits, which every broker must accept. */
    private static String clientId(Plan plan, LinkOptions options) {
        UUID hash = UUID.nameUUIDFromBytes((options.session() + plan.text()).getBytes(StandardCharsets.UTF_8));
        return "proofload" + hash.toString().replace("-", "").substring(0, 14);
    }

    /** A message with no time must not wait in the broker, as it would pass for fresh. Sparkplug's never do. */
    private static boolean queued(Source.Mqtt source) {
        return source.payload().timed() && source.payload().format() != SourcePayload.Format.SPARKPLUG;
    }

    @Override
    protected void connectAndStay() throws MqttException {
        MqttAsyncClient client = access.client(clientId);
        Receiver receiver = new Receiver(client);
        client.setManualAcks(true);
        client.setCallback(receiver);
        MqttConnectOptions settings = access.settings();
        settings.setCleanSession(false);
        settings.setWill(TopicFilters.VERDICT, VerdictTopic.will(), 1, true);
        List<SparkplugHost> hosts = new ArrayList<>();
        try {
            IMqttToken connected = client.connect(settings);
            connected.waitForCompletion(BrokerAccess.PATIENCE_MILLIS);
            if (wasConnected && !connected.getSessionPresent()) {
                report(
                        Notice.Kind.DATA_LOST,
                        url + " did not keep the messages sent while the link was down",
                        this::channels);
            }
            wasConnected = true;
            current = client;
            synchronized (verdictLock) {
                send(TopicFilters.VERDICT, verdict, true);
            }
            subscribe(client);
            // Only now, or the births that they set off would be missed.
            for (String hostId : hostIds) {
                hosts.add(new SparkplugHost(access, hostId, intake.now()));
            }
            silent.subscribed(intake.now());
            up();
            while (!closed() && client.isConnected() && hosts.stream().allMatch(SparkplugHost::isConnected)) {
                pause(100);
            }
            if (!closed()) {
                throw new MqttException(MqttException.REASON_CODE_CONNECTION_LOST);
            }
            // Nodes that store what their host cannot take must learn of it while the station still listens.
            hosts.forEach(SparkplugHost::close);
            hosts.clear();
            receiver.stopped = true;
            decoder.flush();
            client.publish(TopicFilters.VERDICT, verdict, 1, true).waitForCompletion(3000);
            BrokerAccess.discard(client, true);
        } finally {
            receiver.stopped = true;
            silent.unsubscribed();
            hosts.forEach(SparkplugHost::close);
            BrokerAccess.discard(client, false);
            ended();
        }
    }

    // On this thread and not in Paho's callback, where a backlog would keep the broker's answer from being read.
    private void subscribe(MqttAsyncClient client) throws MqttException {
        BrokerAccess.subscribe(
                client,
                qosByFilter.keySet().toArray(String[]::new),
                qosByFilter.values().stream().mapToInt(Integer::intValue).toArray());
    }

    private void ended() {
        if (current != null && !closed()) {
            report(Notice.Kind.DATA_LOST, url + " does not keep these messages while the link is down", () -> {
                routes.interrupted();
                return routes.channels(source -> !queued(source));
            });
        }
        current = null;
    }

    @Override
    protected List<Event> idle(long nowNanos) {
        List<Event> events = new ArrayList<>(silent.notices(nowNanos));
        if (current != null) {
            events.addAll(routes.idle(nowNanos));
        }
        return events;
    }

    @Override
    protected String explain(Exception failure) {
        return BrokerAccess.explain(failure);
    }

    @Override
    protected Collection<String> channels() {
        return routes.channels(source -> true);
    }

    public void showVerdict(byte[] message) {
        synchronized (verdictLock) {
            verdict = message;
            send(TopicFilters.VERDICT, message, true);
        }
    }

    // At QoS 0, so that the broker queues no old CONTINUE for a display that is away.
    private void send(String topic, byte[] message, boolean retained) {
        MqttAsyncClient client = current;
        try {
            if (client != null) {
                client.publish(topic, message, 0, retained);
            }
        } catch (MqttException | RuntimeException e) {
            // The link is down or congested. Verdicts and rebirth requests are both repeated.
        }
    }

    private final class Receiver implements MqttCallback {
        private final MqttAsyncClient client;
        volatile boolean stopped;

        Receiver(MqttAsyncClient client) {
            this.client = client;
        }

        @Override
        public void messageArrived(String topic, MqttMessage received) throws InterruptedException {
            if (stopped) {
                return;
            }
            Message message = new Message(intake.now(), topic, received.getPayload(), received.isRetained());
            int id = received.getId();
            int qos = received.getQos();
            decoder.add(
                    message.bytes().length + topic.length(),
                    () -> topic.equals(TopicFilters.VERDICT)
                            ? List.of()
                            : silent.withEnd(message, routes.decode(message)),
                    () -> acknowledge(id, qos));
            decoder.awaitRoom();
        }

        private void acknowledge(int id, int qos) {
            try {
                client.messageArrivedComplete(id, qos);
            } catch (MqttException | RuntimeException e) {
                // The connection has gone. The broker will send the message again, and it will count as a duplicate.
            }
        }

        @Override
        public void connectionLost(Throwable cause) {}

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {}
    }
}
