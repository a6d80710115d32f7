package org.proofload.web;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Vertx;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.replay.Player;
import org.proofload.report.Export;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

/** The routes of a replay, and the downloads. */
class ReplayApiTest {
    private static final String TOKEN = "token";
    private static final String DOWNLOADS = "/api/v1/downloads/";

    private static Vertx vertx;
    private static Path file;
    private static Player player;
    private static Client operator;

    @BeforeAll
    static void serve(@TempDir Path folder) throws InterruptedException {
        file = folder.resolve("span 1; east.proofload");
        Recordings.write(Plans.example("de-beek"), file, Recordings.deBeek(600, 1000, 1400));
        vertx = Vertx.vertx();
        player = Player.open(file, done -> {});
        operator = serving(file);
    }

    private static Client serving(Path recording) {
        WebServer.Extras extras = new WebServer.Extras(recording, null, player);
        return new Client(
                WebServer.start(vertx, player, player, WebServer.Options.loopback(0, TOKEN), extras)
                        .port(),
                TOKEN);
    }

    @AfterAll
    static void stop() {
        vertx.close().await();
        player.close();
    }

    private static HttpResponse<String> steer(Client client, String order) {
        return client.send("POST", "/api/v1/replay", order);
    }

    @Test
    void aReplayIsLabelledTakesNoCommandAndHasNoMetrics() {
        steer(operator, "{\"time\": \"2199-01-01T00:00:00Z\"}");
        JsonNode state = operator.json("/api/v1/state");
        assertThat(state.get("verdict").asText()).isEqualTo("PROVEN");
        assertThat(state.at("/replay/time")).isEqualTo(state.at("/replay/to")).isEqualTo(state.get("time"));
        HttpResponse<String> refused = operator.command(Map.of("kind", "stop", "by", "auditor", "reason", "no"));
        assertThat(refused.statusCode()).isEqualTo(409);
        assertThat(refused.body()).contains("takes no commands");
        assertThat(operator.get("/metrics").statusCode()).isEqualTo(404);
    }

    @Test
    void afterASeekBackNoRouteTellsTheOutcome() {
        steer(operator, "{\"time\": \"2199-01-01T00:00:00Z\"}");
        assertThat(operator.get("/api/v1/log").body()).contains("PROVEN");
        steer(operator, "{\"time\": \"1970-01-01T00:00:00Z\", \"jump\": \"next-step\"}");
        for (String route : new String[] {"state", "log", "replay/marks", "snapshots"}) {
            assertThat(operator.get("/api/v1/" + route).body()).doesNotContain("PROVEN");
        }
        assertThat(operator.json("/api/v1/trace").get("values")).isNotEmpty().allMatch(load -> load.asDouble() < 650);
        assertThat(operator.json("/api/v1/replay/marks").findValuesAsText("kind"))
                .containsExactly("STEP", "STEP", "STEP");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'speed': 0",
                "'speed': 1e999",
                "'speed': '2'",
                "'playing': 1",
                "'jump': 'end'",
                "'time': 'noon'",
                "'fast': true"
            })
    void aBadOrderIsRefused(String field) {
        assertThat(steer(operator, "{" + field.replace('\'', '"') + "}").statusCode())
                .isEqualTo(400);
    }

    @Test
    void aSupervisorNeitherSteersNorDownloads() {
        Client supervisor = operator.supervisor("owner");
        assertThat(steer(supervisor, "{\"playing\": true}").statusCode()).isEqualTo(403);
        assertThat(supervisor.get(DOWNLOADS + "steps.csv").statusCode()).isEqualTo(403);
    }

    @Test
    void aDownloadIsTheExportUnderASafeName() throws IOException {
        ByteArrayOutputStream exported = new ByteArrayOutputStream();
        Export.readings(file, exported, done -> {});
        HttpResponse<String> download = operator.get(DOWNLOADS + "readings.csv");
        assertThat(download.body()).isEqualTo(exported.toString(UTF_8));
        assertThat(download.headers().firstValue("Content-Disposition"))
                .hasValue("attachment; filename=\"span_1_east-readings.csv\"");
        assertThat(operator.get(DOWNLOADS + "steps.csv").body().lines()).hasSize(4);
        assertThat(operator.get(DOWNLOADS + "log.csv").body()).contains("PROVEN");
        assertThat(operator.get(DOWNLOADS + "report.html").body()).contains("De Beek", "PROVEN");
        assertThat(operator.get(DOWNLOADS + "..%2Fplan.yaml").statusCode()).isEqualTo(404);
    }

    @Test
    void oneDownloadIsMadeAtATimeUntilItsClientLeaves() throws IOException {
        try (Socket stalled = new Socket()) {
            stalled.setReceiveBufferSize(1024);
            stalled.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), operator.port()));
            String request = "GET " + DOWNLOADS + "readings.csv HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                    + TOKEN + "\r\n\r\n";
            stalled.getOutputStream().write(request.getBytes(US_ASCII));
            assertThat(stalled.getInputStream().read()).isEqualTo('H');
            assertThat(operator.get(DOWNLOADS + "steps.csv").statusCode()).isEqualTo(429);
            assertThat(operator.get("/api/v1/state").statusCode()).isEqualTo(200);
        }
        patiently().until(() -> operator.get(DOWNLOADS + "steps.csv").statusCode() == 200);
    }

    @Test
    void aDamagedRecordingNeverGivesAnExportThatLooksWhole(@TempDir Path folder) throws Exception {
        Path damaged = Files.copy(file, folder.resolve("damaged.proofload"));
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + damaged);
                Statement sql = connection.createStatement()) {
            sql.executeUpdate("UPDATE entry SET time = 0 WHERE id = (SELECT max(id) FROM entry)");
        }
        Client client = serving(damaged);
        for (String table : List.of("steps.csv", "readings.csv", "log.csv")) {
            List<String> rows = client.get(DOWNLOADS + table).body().lines().toList();
            assertThat(rows.get(0)).endsWith(",incomplete");
            assertThat(rows.subList(1, rows.size()))
                    .isNotEmpty()
                    .allMatch(row -> row.contains("recording damaged or cut after entry"));
        }
        HttpResponse<String> whole = client.get(DOWNLOADS + "recording.proofload");
        assertThat(whole.statusCode()).isEqualTo(409);
        assertThat(whole.body()).contains("has been altered");
    }
}
