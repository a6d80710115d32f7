package org.proofload.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.proofload.monitor.Frame;
import org.proofload.monitor.Json;
import org.proofload.monitor.Nanos;

/** Publishes some of a {@link Jack}'s channels to a station's MQTT endpoint. */
final class SiteLogger implements AutoCloseable {
    /** Each name that is published, with the jack's channel that it reads. Empty while the logger is off. */
    final Map<String, String> wiring = new ConcurrentHashMap<>();

    final Jack jack;

    private final MqttClient client;

    SiteLogger(int port) throws MqttException {
        client = new MqttClient("tcp://127.0.0.1:" + port, "logger", new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMaxInflight(1000);
        // A finished test acknowledges nothing more.
        client.setTimeToWait(30_000);
        client.connect(options);
        jack = new Jack(() -> Nanos.of(Instant.now()), this::publish);
    }

    synchronized void connect(String... channels) {
        for (String channel : channels) {
            wiring.put(channel, channel);
        }
    }

    synchronized void switchOff() {
        wiring.clear();
    }

    private synchronized boolean publish(Frame frame) {
        Map<String, double[]> values = new HashMap<>();
        for (Frame.Series series : frame.series()) {
            wiring.forEach((name, source) -> {
                if (source.equals(series.channel())) {
                    values.put(name, series.values());
                }
            });
        }
        if (values.isEmpty()) {
            return true;
        }
        String time = Nanos.instant(frame.timesNanos()[0]).toString();
        try {
            String payload = Json.write(Map.of("time", time, "interval", 0.1, "values", values));
            client.publish("proofload/data/rig", payload.getBytes(UTF_8), 1, false);
            return true;
        } catch (MqttException e) {
            return false;
        }
    }

    @Override
    public void close() throws MqttException {
        jack.close();
        client.disconnectForcibly(1, 1000);
        client.close(true);
    }
}
