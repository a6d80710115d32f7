package org.proofload.sim;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.UUID;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/**
 * Publishes at QoS 1 as a logger with a buffer does: what was not acknowledged is sent again, in order, after a
 * reconnect. One thread uses it and calls {@link #pump} often.
 */
final class MqttLink implements AutoCloseable {
    private static final int WINDOW = 100;

    /** A broker may answer a topic that its access list lacks by closing the connection. */
    private static final int MOST_GREETINGS_CUT_OFF = 2;

    private static final int MAX_BACKLOG = 100_000;
    private static final double RETRY_SECONDS = 0.25;

    private record Outgoing(String topic, MqttMessage message) {}

    private record Sent(Outgoing outgoing, IMqttToken token) {}

    private final MqttAsyncClient client;
    private final MqttConnectOptions options = new MqttConnectOptions();
    private final PrintWriter progress;
    private final double patienceSeconds;
    private final Deque<Outgoing> waiting = new ArrayDeque<>();
    private final Deque<Sent> unacknowledged = new ArrayDeque<>();
    private @Nullable IMqttToken attempt;
    private @Nullable String topic;
    private Consumer<byte[]> listener = payload -> {};
    private @Nullable Outgoing greeting;
    private int greetingsCutOff;
    private boolean up;
    private double lastAttempt = Double.NEGATIVE_INFINITY;
    private double lastHealthy = Pacer.wallSeconds();

    MqttLink(String broker, @Nullable Login login, double patienceSeconds, PrintWriter progress) throws IOException {
        this.progress = progress;
        this.patienceSeconds = patienceSeconds;
        try {
            String id = "proofload-sim-" + UUID.randomUUID().toString().substring(0, 8);
            client = new MqttAsyncClient(broker, id, new MemoryPersistence());
        } catch (MqttException e) {
            throw new IOException("Cannot use the broker " + broker + ": " + e.getMessage(), e);
        }
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setConnectionTimeout(5);
        options.setKeepAliveInterval(10);
        // Paho frees a slot a moment after it completes the token, so its own limit must be well above ours.
        options.setMaxInflight(10 * WINDOW);
        if (login != null) {
            options.setUserName(login.user());
            options.setPassword(login.password().toCharArray());
        }
    }

    /** Passes on live messages only: a retained one may come from a station that is long gone. */
    void listen(String newTopic, Consumer<byte[]> newListener) {
        topic = newTopic;
        listener = newListener;
    }

    /** Sends this first on every connection, unless the broker keeps hanging up on it. */
    void greetWith(String to, byte[] payload) {
        greeting = new Outgoing(to, new MqttMessage(payload));
    }

    void connect() throws IOException {
        lastHealthy = Pacer.wallSeconds();
        while (!up) {
            pump();
            Pacer.nap();
        }
    }

    void send(String to, byte[] payload, boolean retained) {
        if (waiting.size() >= MAX_BACKLOG) {
            waiting.removeFirst();
        }
        MqttMessage message = new MqttMessage(payload);
        message.setRetained(retained);
        waiting.add(new Outgoing(to, message));
    }

    /** True while the broker is away or has not kept up. */
    boolean congested() {
        return !up || !waiting.isEmpty();
    }

    void pump() throws IOException {
        while (!unacknowledged.isEmpty() && succeeded(unacknowledged.element().token)) {
            unacknowledged.remove();
            lastHealthy = Pacer.wallSeconds();
        }
        if (up && !client.isConnected()) {
            up = false;
            progress.println("Lost the broker; keeping the readings until it is back.");
            unacknowledged.descendingIterator().forEachRemaining(sent -> waiting.addFirst(sent.outgoing));
            unacknowledged.clear();
            greetingsCutOff = waiting.removeIf(each -> each.equals(greeting)) ? greetingsCutOff + 1 : 0;
        }
        if (up && unacknowledged.isEmpty()) {
            lastHealthy = Pacer.wallSeconds();
        } else if (Pacer.wallSeconds() - lastHealthy > patienceSeconds) {
            throw new IOException("No answer from " + client.getServerURI() + " for " + Math.round(patienceSeconds)
                    + " s. Start the station or broker first, or name it with --broker.");
        }
        try {
            if (!up) {
                reconnect();
            }
            while (up && !waiting.isEmpty() && unacknowledged.size() < WINDOW) {
                Outgoing next = waiting.element();
                unacknowledged.add(new Sent(
                        next, client.publish(next.topic, next.message.getPayload(), 1, next.message.isRetained())));
                waiting.remove();
            }
        } catch (MqttException e) {
            // The connection has just dropped, or is still closing: the next call tries again.
            attempt = null;
        }
    }

    private void reconnect() throws MqttException, IOException {
        MqttException failure = attempt == null ? null : attempt.getException();
        if (failure != null
                && (failure.getReasonCode() == MqttException.REASON_CODE_FAILED_AUTHENTICATION
                        || failure.getReasonCode() == MqttException.REASON_CODE_NOT_AUTHORIZED)) {
            throw new IOException(
                    client.getServerURI() + " refused the login. Set PROOFLOAD_MQTT_USER and PROOFLOAD_MQTT_PASSWORD.");
        }
        if (client.isConnected()) {
            if (topic != null) {
                client.subscribe(topic, 0, (from, message) -> {
                    if (!message.isRetained()) {
                        listener.accept(message.getPayload());
                    }
                });
            }
            if (greeting != null && greetingsCutOff < MOST_GREETINGS_CUT_OFF) {
                waiting.addFirst(greeting);
            }
            up = true;
            attempt = null;
            progress.println("Publishing to " + client.getServerURI());
        } else if ((attempt == null || failure != null || attempt.isComplete())
                && Pacer.wallSeconds() - lastAttempt > RETRY_SECONDS) {
            lastAttempt = Pacer.wallSeconds();
            attempt = client.connect(options);
        }
    }

    private static boolean succeeded(IMqttToken token) {
        return token.isComplete() && token.getException() == null;
    }

    /** Returns once the broker has acknowledged everything. */
    void drain() throws IOException {
        while (!waiting.isEmpty() || !unacknowledged.isEmpty()) {
            pump();
            Pacer.nap();
        }
    }

    @Override
    public void close() {
        try {
            if (client.isConnected()) {
                client.disconnect(0).waitForCompletion(2000);
            }
            client.close(true);
        } catch (MqttException e) {
            // Still connecting or already gone: there is nothing left to deliver.
        }
    }
}
