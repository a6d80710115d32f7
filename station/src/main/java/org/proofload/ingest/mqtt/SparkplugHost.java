package org.proofload.ingest.mqtt;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;

/**
 * Says on a broker that the station is online as a Sparkplug host. It needs a connection of its own, because a
 * connection has one will, and the verdict has taken that of the link.
 */
final class SparkplugHost implements AutoCloseable {
    private final MqttAsyncClient client;
    private final String topic;
    private final long sinceNanos;
    private boolean closed;

    SparkplugHost(BrokerAccess access, String hostId, long nowNanos) throws MqttException {
        topic = SparkplugState.topic(hostId);
        sinceNanos = nowNanos;
        client = access.client("proofhost" + UUID.randomUUID().toString().substring(24));
        MqttConnectOptions settings = access.settings();
        settings.setWill(topic, SparkplugState.message(false, sinceNanos), 1, true);
        try {
            client.connect(settings).waitForCompletion(BrokerAccess.PATIENCE_MILLIS);
            client.subscribe(topic, 1, (same, heard) -> correct(heard)).waitForCompletion(BrokerAccess.PATIENCE_MILLIS);
            say(true).waitForCompletion(BrokerAccess.PATIENCE_MILLIS);
        } catch (MqttException | RuntimeException e) {
            BrokerAccess.discard(client, false);
            throw e;
        }
    }

    /** The will of an earlier connection may come after this one's birth. */
    private synchronized void correct(MqttMessage heard) throws MqttException {
        if (!closed
                && !heard.isRetained()
                && new String(heard.getPayload(), StandardCharsets.UTF_8).contains("false")) {
            say(true);
        }
    }

    private IMqttToken say(boolean online) throws MqttException {
        return client.publish(topic, SparkplugState.message(online, sinceNanos), 1, true);
    }

    boolean isConnected() {
        return client.isConnected();
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        try {
            say(false).waitForCompletion(1000);
            BrokerAccess.discard(client, true);
        } catch (MqttException e) {
            // The broker says it with the will.
            BrokerAccess.discard(client, false);
        }
    }
}
