package org.proofload.ingest.mqtt;

import io.netty.handler.codec.DecoderException;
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
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.proofload.ingest.Intake;
import org.proofload.ingest.Message;
import org.proofload.ingest.link.DecoderThread;
import org.proofload.ingest.payload.MessageLimits;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.TopicFilters;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;

/** One connection to the endpoint. Everything here runs on the endpoint's context. */
final class EndpointClient {
    static final int MOST_FILTERS = 64;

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

    void accept(Supplier<Buffer> verdict, Runnable whenClosed) {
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
                .subscribeHandler(request -> subscribe(request, verdict.get()))
                .unsubscribeHandler(request -> {
                    request.topics().forEach(filters::remove);
                    connection.unsubscribeAcknowledge(request.messageId());
                })
                .disconnectHandler(nothing -> leaving = true)
                .exceptionHandler(this::fail)
                .closeHandler(nothing -> {
                    whenClosed.run();
                    ended();
                })
                .accept(false);
        PacketLimit.install(socket.channelHandlerContext().pipeline());
    }

    private void take(MqttPublishMessage published) {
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
                    intake.now(), published.topicName(), published.payload().getBytes(), false);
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

    private void subscribe(MqttSubscribeMessage request, Buffer verdict) {
        List<MqttQoS> granted = new ArrayList<>();
        boolean wantsVerdict = false;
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
            wantsVerdict |= TopicFilters.matches(filter, TopicFilters.VERDICT);
        }
        connection.subscribeAcknowledge(request.messageId(), granted);
        if (wantsVerdict) {
            send(TopicFilters.VERDICT, verdict, true);
        }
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
