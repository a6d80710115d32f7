package org.proofload.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.proofload.monitor.Json;

/** A logger with a JSON of its own, that keeps trying one port on this computer as real ones do. */
final class JsonLogger implements AutoCloseable {
    /** What each input reads. */
    final Map<String, Double> inputs = new ConcurrentSkipListMap<>();

    final Map<String, String> units = new ConcurrentSkipListMap<>();

    /** What the load adds to each input. */
    final Map<String, DoubleUnaryOperator> responses = new ConcurrentSkipListMap<>();

    /** The load that the jacks move to. Once they have moved, the logger's clock runs a hundred times too fast. */
    volatile double order;

    /** The width of the band in which every reading wanders. */
    volatile double scatter = 1e-5;

    private double load;
    private long millis = System.currentTimeMillis();

    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final Random noise = new Random(1);
    private final MqttConnectOptions options = new MqttConnectOptions();
    private final MqttClient client;

    JsonLogger(int port, Map<String, Double> first) throws MqttException {
        this(port, first, "", "");
    }

    JsonLogger(int port, Map<String, Double> first, String user, String password) throws MqttException {
        inputs.putAll(first);
        client = new MqttClient("tcp://127.0.0.1:" + port, "daq", new MemoryPersistence());
        client.setTimeToWait(5000);
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        if (!user.isEmpty()) {
            options.setUserName(user);
            options.setPassword(password.toCharArray());
        }
        var unused = clock.scheduleWithFixedDelay(this::tick, 0, 100, TimeUnit.MILLISECONDS);
    }

    private void tick() {
        for (int i = order > 0 ? 50 : 1; i > 0; i--) {
            millis += 200;
            load += Math.max(-10, Math.min(10, order - load));
            publish();
        }
    }

    private void publish() {
        Map<String, Double> data = new LinkedHashMap<>();
        inputs.forEach((name, value) -> data.put(
                name,
                value
                        + responses.getOrDefault(name, any -> 0).applyAsDouble(load)
                        + (noise.nextDouble() - 0.5) * scatter));
        try {
            if (!client.isConnected()) {
                client.connect(options);
            }
            String message = Json.write(Map.of("ts", millis, "data", data, "units", units));
            client.publish("site/daq1", message.getBytes(UTF_8), 0, false);
        } catch (MqttException nobodyListens) {
            // It tries again with its next reading.
        }
    }

    @Override
    public void close() {
        clock.shutdown();
        try {
            clock.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        try {
            client.disconnectForcibly(1, 100, false);
            client.close(true);
        } catch (MqttException midway) {
            // Paho refuses while it is still giving up on a connection, and then ends its threads by itself.
        }
    }
}
