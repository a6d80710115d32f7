package org.proofload.ingest;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.proofload.monitor.Json;

/** A logger or a crew's display, on Paho. */
public final class Client implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 60_000;

    public final MqttAsyncClient paho;
    public final List<MqttMessage> received = new CopyOnWriteArrayList<>();

    public Client(int port) throws MqttException {
        this("tcp://127.0.0.1:" + port, options -> {});
    }

    public Client(String url, Consumer<MqttConnectOptions> settings) throws MqttException {
        paho = new MqttAsyncClient(url, UUID.randomUUID().toString(), new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMaxInflight(20_000);
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        settings.accept(options);
        paho.connect(options).waitForCompletion(PATIENCE_MILLIS);
    }

    public IMqttDeliveryToken send(String topic, byte[] payload, int qos) throws MqttException {
        return paho.publish(topic, payload, qos, false);
    }

    /** Sends at QoS 1 and waits for the acknowledgement. */
    public void deliver(String topic, byte[] payload) throws MqttException {
        send(topic, payload, 1).waitForCompletion(PATIENCE_MILLIS);
    }

    public void retain(String topic, byte[] payload) throws MqttException {
        paho.publish(topic, payload, 1, true).waitForCompletion(PATIENCE_MILLIS);
    }

    public Client subscribe(String filter) throws MqttException {
        paho.subscribe(filter, 1, (topic, message) -> received.add(message)).waitForCompletion(PATIENCE_MILLIS);
        return this;
    }

    public List<JsonNode> documents() {
        return received.stream()
                .map(message -> Json.read(new String(message.getPayload(), StandardCharsets.UTF_8)))
                .toList();
    }

    /** Waits until the latest message is a verdict with this text in it. */
    public JsonNode awaitVerdict(String text) {
        JsonNode[] latest = new JsonNode[1];
        FakeIntake.until(() -> {
            documents().forEach(document -> latest[0] = document);
            return String.valueOf(latest[0]).contains(text);
        });
        return latest[0];
    }

    /** Drops the connection as a pulled cable would. */
    public void vanish() throws MqttException {
        paho.disconnectForcibly(0, 1, false);
    }

    @Override
    public void close() throws MqttException {
        if (paho.isConnected()) {
            paho.disconnect(0).waitForCompletion(PATIENCE_MILLIS);
        }
    }
}
