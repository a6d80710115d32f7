package org.proofload.influx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.proofload.influx.Server.patiently;

import io.vertx.core.Vertx;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.ingest.Sources;
import org.proofload.monitor.Json;
import org.proofload.monitor.Observer;
import org.proofload.plan.Plan;
import org.proofload.recording.Verification;
import org.proofload.station.Station;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.Transferable;

/** InfluxDB 2 and Mosquitto in Docker. Without an engine these are skipped, in CI too. */
class ContainersTest {
    private static final String TOKEN = "a-token-for-this-test";

    @TempDir
    Path folder;

    @BeforeAll
    static void requireDocker() {
        // Testcontainers is only asked where there is a sign of an engine, as its search is slow and noisy.
        Path home = Path.of(System.getProperty("user.home"));
        boolean likely = System.getenv("DOCKER_HOST") != null
                || Stream.of(Path.of("/var/run/docker.sock"), home.resolve(".docker"))
                        .anyMatch(Files::exists);
        if (!likely || !DockerClientFactory.instance().isDockerAvailable()) {
            System.err.println("SKIPPED " + ContainersTest.class.getName() + ": no Docker engine is running");
            abort("no Docker engine is running");
        }
    }

    @Test
    void influxDb2HoldsEveryRawValueOnceAfterTwoUploads() throws Exception {
        Path file = folder.resolve("test.proofload");
        Recordings.write(Plans.example("de-beek"), file, Recordings.deBeek(600, 1000));
        try (GenericContainer<?> influx = new GenericContainer<>("influxdb:2.7")) {
            influx.withExposedPorts(8086)
                    .withEnv(Map.of(
                            "DOCKER_INFLUXDB_INIT_MODE", "setup",
                            "DOCKER_INFLUXDB_INIT_USERNAME", "station",
                            "DOCKER_INFLUXDB_INIT_PASSWORD", "a-password-for-this-test",
                            "DOCKER_INFLUXDB_INIT_ORG", "roads",
                            "DOCKER_INFLUXDB_INIT_BUCKET", "site",
                            "DOCKER_INFLUXDB_INIT_ADMIN_TOKEN", TOKEN,
                            "INFLUXD_REPORTING_DISABLED", "true"))
                    .waitingFor(Wait.forHttp("/health"))
                    .start();
            String url = "http://" + influx.getHost() + ":" + influx.getMappedPort(8086);
            for (int i = 0; i < 2; i++) {
                assertThat(Upload.of(file, new Destination(url, "site", "roads", TOKEN), done -> {})
                                .rejected())
                        .isZero();
            }
            String count = "from(bucket: \"site\") |> range(start: 0, stop: 2200-01-01T00:00:00Z)"
                    + " |> filter(fn: (r) => r._measurement == \"proofload_raw\") |> group() |> count()";
            assertThat(influx.execInContainer("influx", "query", "--raw", "-o", "roads", "-t", TOKEN, count)
                            .getStdout()
                            .strip())
                    .endsWith("," + Verification.of(file, null).state().samples());
        }
    }

    @Test
    void aStationRecordsWhatALoggerPublishesToMosquitto() throws Exception {
        Vertx vertx = Vertx.vertx();
        try (GenericContainer<?> broker = new GenericContainer<>("eclipse-mosquitto:2")) {
            broker.withExposedPorts(1883)
                    .withCopyToContainer(
                            Transferable.of("listener 1883\nallow_anonymous true\n"),
                            "/mosquitto/config/mosquitto.conf")
                    .start();
            String address = broker.getHost() + ":" + broker.getMappedPort(1883);
            Plan plan = Plans.parse(Plans.deBeekText() + "\nsources: [{type: mqtt, url: 'mqtt://" + address + "'}]\n");
            try (Station station = Station.open(plan, folder.resolve("test.proofload"), Observer.NONE);
                    MqttClient logger = new MqttClient("tcp://" + address, "logger", new MemoryPersistence())) {
                Sources sources = Sources.start(vertx, plan, station, new Sources.Options(0));
                try (sources) {
                    logger.connect();
                    // What is published before the station has subscribed reaches nobody.
                    patiently().until(() -> {
                        String frame =
                                Json.write(Map.of("time", Instant.now(), "values", Map.of("SG1", List.of(165.2))));
                        logger.publish("proofload/data/rig", frame.getBytes(StandardCharsets.UTF_8), 1, false);
                        return station.state().samples() > 0;
                    });
                    logger.disconnect();
                }
                assertThat(station.state().channels().get(2).raw()).isEqualTo(165.2);
            }
        } finally {
            vertx.close().await();
        }
    }
}
