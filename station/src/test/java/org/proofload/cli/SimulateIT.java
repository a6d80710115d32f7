package org.proofload.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.cli.JarProcess.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.sim.Bridge;
import org.proofload.sim.Order;
import org.proofload.sim.Rates;
import org.proofload.sim.Rig;
import org.proofload.testing.Cli;
import org.proofload.testing.Mosquitto;

class SimulateIT {
    @TempDir
    Path folder;

    private JarProcess simulate(Mosquitto broker, String password) throws IOException {
        return new JarProcess(
                folder,
                Map.of("PROOFLOAD_MQTT_USER", "logger", "PROOFLOAD_MQTT_PASSWORD", password),
                "simulate",
                "--broker=" + broker.url(),
                "--topic=site/span1",
                "--steps=0",
                "--hold=120",
                "--speed=60",
                "--linger",
                "--start-time=" + Rig.START);
    }

    @Test
    void everyFrameReachesABrokerThatWantsALoginAndRestartsOnTheWay() throws Exception {
        String login = Mosquitto.login(folder, "logger", "right");
        Set<String> received = ConcurrentHashMap.newKeySet();
        try (Mosquitto broker = new Mosquitto(folder, login, "persistence true", "max_queued_messages 0");
                JarProcess refused = simulate(broker, "wrong");
                MqttClient listener =
                        new MqttClient("tcp://127.0.0.1:" + broker.port(), "t", new MemoryPersistence())) {
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.output()).contains("refused the login").hasLineCount(1);

            MqttConnectOptions options = new MqttConnectOptions();
            options.setUserName("logger");
            options.setPassword("right".toCharArray());
            options.setCleanSession(false);
            listener.connect(options);
            listener.subscribe(
                    "site/span1/+",
                    1,
                    (topic, message) -> received.add(topic + new String(message.getPayload(), StandardCharsets.UTF_8)));
            List<String> expected = new Rig(Bridge.deBeek(), List.of(), 1, Rates.DEFAULT)
                    .advance(120, Order.keep()).stream()
                            .map(message -> message.topic().replace("proofload/data", "site/span1")
                                    + new String(message.payload(), StandardCharsets.UTF_8))
                            .toList();
            try (JarProcess simulator = simulate(broker, "right")) {
                patiently().until(() -> !received.isEmpty());
                broker.stop();
                simulator.printed("(Lost) the broker");
                broker.start();
                patiently().until(() -> !listener.isConnected());
                patiently().ignoreExceptions().untilAsserted(() -> listener.connect(options));
                simulator.printed("(?s)Lost the broker.*(Publishing)");
                patiently().until(() -> received.containsAll(expected));
            }
            listener.disconnect();
        }
    }

    @Test
    void aPlayedLoggerFileGivesItsHeldLevelsAndNoOthers() throws IOException {
        Path recording = folder.resolve("played.db");
        String plan = Cli.CONFIG.resolve("shear-slab.yaml").toString();
        try (JarProcess station = new JarProcess(
                        folder,
                        Map.of(),
                        "run",
                        plan,
                        "--start",
                        "--port=0",
                        "--mqtt-port=0",
                        "--record=" + recording);
                JarProcess player = new JarProcess(
                        folder,
                        Map.of(),
                        "simulate",
                        "play",
                        loggerFile().toString(),
                        "--column=F=Kraft",
                        "--column=DIC1=3",
                        "--column=DIC2=4",
                        "--speed=max",
                        "--mqtt-port=" + station.printed("MQTT: +port (\\d+)\\s"))) {
            assertThat(player.status()).as(player.output()).isZero();
        }
        JsonNode state = Cli.run("verify", recording, "--json").json();
        assertThat(state.get("samples").asLong()).isEqualTo(3 * 500);
        assertThat(state.get("steps")
                        .valueStream()
                        .mapToDouble(step -> step.get("load").asDouble())
                        .toArray())
                .containsExactly(new double[] {450, 550}, within(1.0));
    }

    /** Ramps at 5 kN/s, holding 450 and 550 kN for 150 s each, with a pause at 200 kN that is too short for a step. */
    private Path loggerFile() throws IOException {
        StringBuilder text =
                new StringBuilder("DATAFILE\n\nZeit  1\tKraft CH=1\tRißweite CH=2\tRiß 2\ns\tkN\tmm\tmm\n\n");
        for (int second = 0; second < 500; second++) {
            double load = ramp(second - 10, 200) + ramp(second - 80, 250) + ramp(second - 280, 100);
            double wobble = Math.sin(second * 2.1);
            text.append(String.format(
                    Locale.GERMANY,
                    "%d\t%.2f\t%.5f\t%.5f\t\n",
                    second,
                    load + 0.1 * wobble,
                    load / 7000 + wobble / 3000,
                    second == 200 ? -1_000_000 : load / 8000 - wobble / 3000));
        }
        return Files.writeString(folder.resolve("logger.txt"), text, Charset.forName("windows-1252"));
    }

    private static double ramp(int seconds, double rise) {
        return Math.max(0, Math.min(rise, 5.0 * seconds));
    }
}
