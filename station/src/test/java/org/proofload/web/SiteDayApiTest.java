package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.ingest.Sources;
import org.proofload.monitor.Json;
import org.proofload.session.Session;
import org.proofload.testing.Plans;
import org.proofload.testing.Programs;

/** Typed entries, readers and amendments, through the API of a real station. */
class SiteDayApiTest {
    private static final String PLAN = """
            format: 1
            name: Floor
            channels:
              Q: {kind: load, unit: kN, entry: manual}
              G1: {kind: displacement, unit: mm, entry: manual}
            load: {channels: [Q], unit: kN, steps: [40, 80], hold: 60 s, tolerance: 2 %}
            criteria:
              - {kind: deflection, channel: G1, limit: 10 mm}
            """;

    private final int port = Programs.freePort();
    private final Client operator = new Client(port, "token");

    @TempDir
    Path folder;

    private Session session;

    @BeforeEach
    void open() {
        WebServer.Options web =
                new WebServer.Options("127.0.0.1", port, "token", null, null, List.of(), folder.resolve("links"));
        session = Session.open(
                Plans.parse(PLAN),
                folder.resolve("test.proofload"),
                new Session.Options(web, new Sources.Options(0), "tester", null));
    }

    @AfterEach
    void close() {
        session.close();
    }

    private static int enter(Client client, Map<String, ?> values) {
        return client.command(Map.of("kind", "enter", "by", "Ann", "values", values))
                .statusCode();
    }

    private HttpResponse<String> preview(Client client, String plan) {
        return client.send("POST", "/api/v1/plan/preview", Json.write(Map.of("plan", plan)));
    }

    private double lastOf(String channel) {
        JsonNode values = operator.json("/api/v1/trace?channel=" + channel).get("values");
        return values.get(values.size() - 1).asDouble();
    }

    @Test
    void aReaderTypesInGaugesAndNothingElseEvenAfterARestart() {
        String issued = operator.send("POST", "/api/v1/links", "{\"name\": \"Bo\", \"role\": \"reader\"}")
                .body();
        Client reader = new Client(port, Json.read(issued).get("token").asText());
        close();
        open();

        assertThat(reader.json("/api/v1/session").get("role").asText()).isEqualTo("READER");
        assertThat(reader.json("/api/v1/plan").get("text").isNull()).isTrue();
        assertThat(reader.json("/api/v1/plan").at("/channels/1/manual").asBoolean())
                .isTrue();
        assertThat(enter(reader, Map.of("G1", 1.1))).isEqualTo(204);
        assertThat(reader.json("/api/v1/state").at("/course/entries/0/by").asText())
                .isEqualTo("Bo (reader)");
        assertThat(List.of(
                        enter(reader, Map.of(" q", 40, "G1", 2)),
                        reader.command(Map.of("kind", "note", "reason", "x")).statusCode(),
                        reader.get("/api/v1/log").statusCode(),
                        preview(reader, PLAN).statusCode(),
                        enter(operator.supervisor("Cy"), Map.of("G1", 2))))
                .containsOnly(403);
    }

    @Test
    void plansTracesAndPagesFollowACorrectionAndAnAmendment() {
        Client.Watcher page = operator.watch();
        assertThat(enter(operator, Map.of("Q", 0, "G1", 1))).isEqualTo(204);
        assertThat(enter(operator, Map.of("Q", 40, "G1", 3))).isEqualTo(204);
        assertThat(enter(operator, Map.of("G1", "3,5"))).isEqualTo(400);
        String entry =
                operator.json("/api/v1/state").at("/course/entries/1/time").asText();
        operator.command(Map.of(
                "kind", "correct", "by", "Ann", "reason", "misread", "entry", entry, "values", Map.of("G1", 2.5)));
        assertThat(lastOf("G1")).isEqualTo(1.5);

        String amended = PLAN.replace(
                                "  G1: {",
                                "  G0: {kind: displacement, unit: mm, entry: manual}\n  G1: {calibration: {gain: 2}, ")
                        .replace("limit: 10 mm", "limit: 12 mm")
                + "# A long plan.\n".repeat(3000);
        JsonNode preview = Json.read(preview(operator, amended).body());
        assertThat(preview.path("changes").findValuesAsText("key"))
                .as(preview.toString())
                .contains("channels.G1.calibration.gain");
        assertThat(preview.get("loosened")).isNotEmpty();
        assertThat(preview(operator, PLAN).body()).contains("unchanged");
        assertThat(operator.json("/api/v1/plan").get("text").asText()).isEqualTo(PLAN);

        assertThat(operator.command(Map.of("kind", "amend-plan", "by", "Ann", "reason", "gain", "plan", amended))
                        .statusCode())
                .isEqualTo(204);
        assertThat(operator.json("/api/v1/plan").get("text").asText()).isEqualTo(amended);
        assertThat(lastOf("G1")).isEqualTo(3);
        assertThat(operator.get("/api/v1/log").body()).contains("misread");
        await().atMost(Duration.ofSeconds(20)).until(() -> page.heard("\"revision\":2"));
    }

    @Test
    void sourcesThatCannotStartAreShownAsAFault() {
        enter(operator, Map.of("Q", 0, "G1", 1));
        String amended = PLAN.replace("channels:\n", "channels:\n  T: {kind: temperature, unit: degC}\n")
                + "sources:\n  - {type: mqtt, url: \"mqtt://127.0.0.1:" + Programs.freePort()
                + "\", username: site, passwordEnv: PROOFLOAD_TEST_UNSET, topics: [a]}\n";
        HttpResponse<String> answer =
                operator.command(Map.of("kind", "amend-plan", "by", "Ann", "reason", "logger", "plan", amended));
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(204);
        await().atMost(Duration.ofSeconds(20))
                .untilAsserted(() -> assertThat(
                                operator.json("/api/v1/state").get("conditions").toString())
                        .contains("PROOFLOAD_TEST_UNSET"));
    }
}
