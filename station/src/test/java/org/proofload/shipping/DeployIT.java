package org.proofload.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttSecurityException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.testing.Programs;

/** What can be tried of the archive's deploy folder without Docker and without a running systemd. */
class DeployIT {
    private static final String TOKEN = "the-token-of-the-operator";

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        Archive.unpack(folder.resolve("home"));
    }

    @Test
    void theShippedBrokerAndPlanProveABridgeAndNoSecretIsLogged() throws IOException, MqttException {
        Programs.require("mosquitto");
        int port = Programs.freePort();
        // Started by root, Mosquitto would become another user, who cannot read the folder.
        String listener = "user " + System.getProperty("user.name") + "\nlistener " + port + " 127.0.0.1";
        replace("home/deploy/mosquitto/mosquitto.conf", "listener 1883", listener);
        replace("home/deploy/plans/example.yaml", "mosquitto:1883", "127.0.0.1:" + port);
        String secrets = "export MQTT_STATION_PASSWORD='secret: 1' MQTT_LOGGER_PASSWORD=secret2\n";
        try (Shell broker = new Shell(folder, secrets + "exec sh home/deploy/mosquitto/start");
                Shell station = new Shell(folder, secrets + """
                        export PROOFLOAD_TOKEN=%s
                        exec home/deploy/unattended run home/deploy/plans/example.yaml --record test.proofload \\
                          --port 0 --mqtt-port 0 --start
                        """.formatted(TOKEN))) {
            broker.awaitText("u'station'");
            try (Shell logger = new Shell(folder, """
                    export PROOFLOAD_MQTT_USER=logger PROOFLOAD_MQTT_PASSWORD=secret2
                    exec home/proofload simulate de-beek --speed max --rate 2 --mqtt-port %d
                    """.formatted(port))) {
                assertThat(logger.status()).as(logger.err()).isZero();
            }
            station.awaitText("PROVEN. After");
            try (MqttClient stranger = new MqttClient("tcp://127.0.0.1:" + port, "no-login", null)) {
                assertThatThrownBy(stranger::connect).isInstanceOf(MqttSecurityException.class);
            }
            station.process.destroy();
            assertThat(station.status()).as("the unit's SuccessExitStatus").isEqualTo(143);
            Shell.until(() -> station.out().contains("\nSeal: "));
            assertThat(station.out() + station.err() + broker.out() + broker.err())
                    .contains("Operator:  http://127.0.0.1:")
                    .doesNotContain(TOKEN, "secret");
        }
    }

    @Test
    void anUnattendedStationNeedsItsTokenSet() throws IOException {
        Programs.require("bash");
        Shell refused = Shell.run(folder, 2, "PROOFLOAD_TOKEN=' ' home/deploy/unattended run");
        assertThat(refused.err()).contains("Set PROOFLOAD_TOKEN");
    }

    @Test
    void composeNeedsEverySecretAndPublishesOnLoopback() throws IOException {
        Programs.require("docker-compose");
        String example = Files.readString(folder.resolve("home/deploy/env.example"));
        String config = "cd home/deploy; docker-compose -f compose.yaml config";
        Path settings = Files.writeString(folder.resolve("home/deploy/.env"), example.replace("=\n", "=filled\n"));
        assertThat(Shell.run(folder, 0, config).out().split("127\\.0\\.0\\.1", -1))
                .as("four ports")
                .hasSize(5);
        Files.writeString(settings, example);
        assertThat(Shell.run(folder, 1, config).err()).contains("see env.example");

        String compose = Files.readString(folder.resolve("home/deploy/compose.yaml"));
        List<String> secrets =
                example.lines().filter(line -> line.endsWith("=")).toList();
        assertThat(secrets).hasSize(7).allSatisfy(line -> {
            String use = "${" + line.replace("=", "");
            assertThat(compose).contains(use + ":?");
            assertThat(compose.replace(use + ":?", "")).doesNotContain(use);
        });
    }

    @Test
    void systemdFindsNoFaultInTheUnitAndRatesItsExposureLow() throws IOException {
        Programs.require("systemd-analyze");
        replace("home/deploy/proofload@.service", "/opt/proofload", folder.resolve("home") + "");
        Shell checks = Shell.run(folder, 0, """
                cp home/deploy/proofload@.service proofload@bridge.service
                systemd-analyze verify ./proofload@bridge.service
                systemd-analyze security --offline=true --threshold=20 ./proofload@bridge.service
                """);
        assertThat(checks.err()).doesNotContain("proofload@");
    }

    private static void replace(String name, String old, String with) throws IOException {
        Path file = folder.resolve(name);
        assertThat(Files.readString(file)).contains(old);
        Files.writeString(file, Files.readString(file).replace(old, with));
    }
}
