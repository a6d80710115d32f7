package org.proofload.ingest.mqtt;

import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.mqtt.MqttProperties;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.internal.net.NetSocketInternal;
import io.vertx.mqtt.MqttEndpoint;
import io.vertx.mqtt.MqttTopicSubscription;
import io.vertx.mqtt.MqttWill;
import io.vertx.mqtt.messages.MqttPublishMessage;
import io.vertx.mqtt.messages.MqttSubscribeMessage;
import io.vertx.mqtt.messages.MqttUnsubscribeMessage;
import io.vertx.mqtt.messages.codes.MqttDisconnectReasonCode;
import io.vertx.mqtt.messages.codes.MqttUnsubAckReasonCode;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.proofload.ingest.Intake;
import org.proofload.ingest.Message;
import org.proofload.ingest.link.DecoderThread;
import org.proofload.ingest.payload.MessageLimits;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.ingest.support.TopicFilters;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;

/** One connection to the endpoint. Everything here runs on the endpoint's context. */
final class EndpointClient {
    static final int MOST_FILTERS = 64;
    /** Those that have never sent a reading, and then by how long they have been silent. */
    static final Comparator<EndpointClient> IDLEST_FIRST = Comparator.<EndpointClient, Boolean>comparing(
                    client -> client.hasPublished)
            .thenComparingLong(client -> client.heardNanos);

    private static final long LONG_SILENCE_NANOS = 120 * SourceTimes.SECOND;

    private final MqttEndpoint connection;
    private final NetSocketInternal socket;
    private final Context context;
    private final Intake intake;
    private final DecoderThread decoder;
    private final MessageRoutes routes;
    private final EndpointOutages outages;
    private final String name;
    private final Map<String, MqttQoS> filters = new HashMap<>();
    /** The ids of QoS 2 messages that have been taken but not yet released. */
    private final BitSet unreleased = new BitSet();
    /** Used on the decoder thread only. */
    private final Set<String> delivered = new TreeSet<>();

    private final Promise<Void> answered = Promise.promise();
    private long heardNanos;
    private boolean hasPublished;
    private int unanswered;
    private boolean parting;
    private boolean paused;
    private boolean leaving;
    private boolean closed;

    EndpointClient(
            MqttEndpoint connection,
            Context context,
            Intake intake,
            DecoderThread decoder,
            MessageRoutes routes,
            EndpointOutages outages) {
        this.connection = connection;
        this.socket = socketOf(connection);
        this.context = context;
        this.intake = intake;
        this.decoder = decoder;
        this.routes = routes;
        this.outages = outages;
        this.name = "MQTT client " + ForeignText.line(connection.clientIdentifier(), 64);
    }

    // vertx-mqtt offers no way to stop reading, without which a fast sender could only be cut off.
    private static NetSocketInternal socketOf(MqttEndpoint connection) {
        try {
            Field field = connection.getClass().getDeclaredField("conn");
            field.setAccessible(true);
            return (NetSocketInternal) field.get(connection);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this version of vertx-mqtt keeps its socket elsewhere", e);
        }
    }

    static boolean isVersion5(MqttEndpoint connection) {
        return connection.protocolVersion() == 5;
    }

    /** @param retained gives the messages, by topic, with which a subscription to a filter begins */
    void accept(Function<String, Map<String, Buffer>> retained, Runnable whenClosed) {
        heardNanos = intake.now();
        connection.publishAcknowledgeHandler(id -> {
            if (--unanswered <= 0 && parting) {
                answered.tryComplete();
            }
        });
        connection
                .publishHandler(this::take)
                .publishReleaseHandler(id -> {
                    unreleased.clear(id);
                    connection.publishComplete(id);
                })
                .subscribeHandler(request -> subscribe(request, retained))
                .unsubscribeHandler(this::unsubscribe)
                .pingHandler(nothing -> heardNanos = intake.now())
                // With any other reason, MQTT 5 has the will sent.
                .disconnectMessageHandler(farewell -> leaving |= farewell.code() == MqttDisconnectReasonCode.NORMAL)
                .exceptionHandler(this::fail)
                .closeHandler(nothing -> {
                    whenClosed.run();
                    ended();
                })
                .accept(false, greeting());
        PacketLimit.install(socket.channelHandlerContext().pipeline());
    }

    /** What MQTT 5 has a server say of itself. */
    private MqttProperties greeting() {
        MqttProperties properties = new MqttProperties();
        // The library makes up such an id for a client that has none, and does not say that it did.
        if (connection.clientIdentifier().matches("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")) {
            properties.add(new MqttProperties.StringProperty(
                    MqttProperties.ASSIGNED_CLIENT_IDENTIFIER, connection.clientIdentifier()));
        }
        IntStream.of(
                        MqttProperties.SESSION_EXPIRY_INTERVAL,
                        MqttProperties.SUBSCRIPTION_IDENTIFIER_AVAILABLE,
                        MqttProperties.SHARED_SUBSCRIPTION_AVAILABLE)
                .forEach(absent -> properties.add(new MqttProperties.IntegerProperty(absent, 0)));
        return properties;
    }

    /** Whether it may be cut off to let another in. One that sends readings or keep-alives never is. */
    boolean mayGiveWay(long nowNanos) {
        int keepAlive = connection.keepAliveTimeSeconds();
        boolean unwatched = keepAlive == 0 || keepAlive * SourceTimes.SECOND > LONG_SILENCE_NANOS;
        return unwatched && !paused && (!hasPublished || nowNanos - heardNanos > LONG_SILENCE_NANOS);
    }

    private void unsubscribe(MqttUnsubscribeMessage request) {
        List<MqttUnsubAckReasonCode> reasons = new ArrayList<>();
        request.topics()
                .forEach(filter -> reasons.add(
                        filters.remove(filter) == null
                                ? MqttUnsubAckReasonCode.NO_SUBSCRIPTION_EXISTED
                                : MqttUnsubAckReasonCode.SUCCESS));
        connection.unsubscribeAcknowledge(
                request.messageId(), isVersion5(connection) ? reasons : List.of(), MqttProperties.NO_PROPERTIES);
    }

    private void take(MqttPublishMessage published) {
        heardNanos = intake.now();
        hasPublished = true;
        int id = published.messageId();
        MqttQoS qos = published.qosLevel();
        Runnable acknowledge = () -> {
            if (qos != MqttQoS.AT_MOST_ONCE) {
                context.runOnContext(nothing -> acknowledge(qos, id));
            }
        };
        if (qos == MqttQoS.EXACTLY_ONCE && unreleased.get(id)) {
            decoder.add(0, List::of, acknowledge);
        } else {
            if (qos == MqttQoS.EXACTLY_ONCE) {
                unreleased.set(id);
            }
            // The retain flag asks a broker to keep a message; this one has come straight from its sender.
            Message message = new Message(
                    heardNanos, published.topicName(), published.payload().getBytes(), false);
            decoder.add(message.bytes().length + message.topic().length(), () -> decode(message), acknowledge);
        }
        pushBackIfFull();
    }

    private List<? extends Event> decode(Message message) {
        List<? extends Event> events = routes.decode(message);
        routes.note(events, delivered);
        return outages.withRecoveries(message.arrivalNanos(), events);
    }

    private void pushBackIfFull() {
        if (!paused && decoder.full()) {
            paused = true;
            read(false);
            decoder.whenRoom(() -> context.runOnContext(nothing -> {
                paused = false;
                read(!leaving);
            }));
        }
    }

    // Not the socket's pause(), which keeps messages back and drops them if the client hangs up meanwhile.
    private void read(boolean on) {
        socket.channelHandlerContext().channel().config().setAutoRead(on);
    }

    private void acknowledge(MqttQoS qos, int id) {
        if (!isOpen()) {
            return;
        }
        if (socket.writeQueueFull()) {
            // It sends without reading its acknowledgements, which would pile up here.
            connection.close();
        } else if (qos == MqttQoS.AT_LEAST_ONCE) {
            connection.publishAcknowledge(id);
        } else {
            connection.publishReceived(id);
        }
    }

    private void subscribe(MqttSubscribeMessage request, Function<String, Map<String, Buffer>> retained) {
        List<MqttQoS> granted = new ArrayList<>();
        Map<String, Buffer> first = new LinkedHashMap<>();
        for (MqttTopicSubscription wanted : request.topicSubscriptions()) {
            String filter = wanted.topicName();
            if (filter.length() > MessageLimits.LONGEST_TOPIC
                    || !TopicFilters.isFilter(filter)
                    || (filters.size() >= MOST_FILTERS && !filters.containsKey(filter))) {
                granted.add(MqttQoS.FAILURE);
                continue;
            }
            MqttQoS qos = MqttQoS.valueOf(Math.min(1, wanted.qualityOfService().value()));
            filters.put(filter, qos);
            granted.add(qos);
            first.putAll(retained.apply(filter));
        }
        connection.subscribeAcknowledge(request.messageId(), granted);
        first.forEach((topic, message) -> send(topic, message, true));
    }

    /** Sends a message if the client has subscribed to it. One that is not reading misses it. */
    void send(String topic, Buffer message, boolean retained) {
        if (isOpen() && !socket.writeQueueFull()) {
            filters.entrySet().stream()
                    .filter(filter -> TopicFilters.matches(filter.getKey(), topic))
                    .map(Map.Entry::getValue)
                    .max(MqttQoS::compareTo)
                    .ifPresent(qos -> {
                        unanswered += qos == MqttQoS.AT_LEAST_ONCE ? 1 : 0;
                        connection.publish(topic, message, qos, false, retained);
                    });
        }
    }

    private void fail(Throwable fault) {
        if (!isOpen()) {
            return;
        }
        if (fault instanceof DecoderException && !decoder.full()) {
            long now = intake.now();
            String text = "it broke the protocol (" + ForeignText.cause(fault) + "), and the client was cut off.";
            decoder.add(() -> List.of(new Notice(now, Notice.Kind.MALFORMED, name, text)));
        }
        connection.close();
    }

    private void ended() {
        if (!closed && !leaving) {
            long now = intake.now();
            MqttWill will = connection.will();
            if (will != null && will.isWillFlag() && routes.takes(will.getWillTopic())) {
                Message last = new Message(now, will.getWillTopic(), will.getWillMessageBytes(), false);
                decoder.add(last.bytes().length, () -> routes.decode(last), () -> {});
            }
            decoder.add(() -> outages.lost(now, name, delivered));
        }
        closed = true;
    }

    private boolean isOpen() {
        return !closed && connection.isConnected();
    }

    void stopReading() {
        leaving = true;
        read(false);
    }

    /** Completes once the client has taken what was sent to it. Paho discards what it holds when a connection ends. */
    Future<Void> lastMessagesTaken() {
        parting = true;
        return unanswered <= 0 || !isOpen() ? Future.succeededFuture() : answered.future();
    }

    /** Hangs up without reporting a lost link: the client has a new connection, or the station is closing. */
    void drop() {
        leaving = true;
        if (isOpen()) {
            connection.close();
        }
        closed = true;
    }
}
