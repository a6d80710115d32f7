package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import io.vertx.core.Vertx;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.history.LiveHistory;
import org.proofload.monitor.Command;
import org.proofload.monitor.Json;
import org.proofload.plan.Plan;
import org.proofload.station.Station;
import org.proofload.testing.Photos;
import org.proofload.testing.Pictures;
import org.proofload.testing.Plans;

class ObservationApiTest {
    private static final String PATH = "/api/v1/observations";
    private static final Plan PLAN = Plans.parse(Plans.deBeekWith(
            "unit: microstrain}", "unit: microstrain, position: 10 ft, across: 4 ft}",
            "sections:", "deck: {unit: ft, size: [30, 20]}\nsections:"));

    @TempDir
    Path folder;

    private final Vertx vertx = Vertx.vertx();
    private final LiveHistory history = new LiveHistory(PLAN);
    private Station station;
    private WebServer server;
    private Client operator;

    @BeforeEach
    void open() {
        station = Station.open(PLAN, folder.resolve("test.proofload"), history.asObserver(PLAN));
        serve();
    }

    private void serve() {
        server = WebServer.start(
                vertx,
                new ServedContent(station, history, station.file(), null, null),
                new WebServer.Options("127.0.0.1", 0, "token", null, null, List.of(), folder.resolve("links")));
        operator = new Client(server.port(), "token");
    }

    @AfterEach
    void close() {
        vertx.close().await();
        station.close();
    }

    private Client linked(String name, String role) {
        String issued = operator.send("POST", "/api/v1/links", Json.write(Map.of("name", name, "role", role)))
                .body();
        return new Client(server.port(), Json.read(issued).get("token").asText());
    }

    private static HttpResponse<String> observe(Client who, Map<String, ?> fields) {
        return who.send("POST", PATH, Json.write(fields));
    }

    @Test
    void theCrewObservesInSetUpUnderItsOwnNameAndOnlyTheCountIsPushed() {
        Client.Watcher watcher = operator.watch();
        Client crew = linked("Anna", "crew");
        String photo = Pictures.base64("jpeg", 400, 300);
        Map<String, ?> fields = Map.of(
                "text",
                "Old crack",
                "by",
                "the operator",
                "channel",
                "sg1",
                "photo",
                photo,
                "requestId",
                "a",
                "waitedSeconds",
                90);
        HttpResponse<String> answer = observe(crew, fields);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(201);
        assertThat(observe(crew, fields).body()).isEqualTo(answer.body());
        observe(linked("Owner", "supervisor"), Map.of("text", "Puddle", "x", 25, "y", -1, "requestId", "a"));

        JsonNode all = operator.json(PATH).get("observations");
        assertThat(all.valueStream()
                        .map(seen -> "%s %s %.1f %.1f %s %s"
                                .formatted(
                                        seen.get("by").asText(),
                                        seen.get("channel"),
                                        seen.at("/at/x").asDouble(),
                                        seen.at("/at/y").asDouble(),
                                        seen.get("load"),
                                        seen.get("late"))
                                .replace(',', '.')))
                .containsExactly(
                        "Anna (crew) \"SG1\" 10.0 4.0 null true", "Owner (supervisor) \"\" 25.0 -1.0 null false");
        assertThat(station.observations().all().get(1).at().x()).isEqualTo(25 * 0.3048);
        assertThat(operator.json(PATH + "?after=1").get("observations")).containsExactly(all.get(1));
        assertThat(crew.get(PATH + "/1/photo").headers().firstValue("Content-Type"))
                .hasValue("image/jpeg");
        assertThat(operator.get("/api/v1/downloads/observations.zip").body())
                .contains("observation-0001.jpg", "observations.csv");
        assertThat(crew.get(PATH + "/2/photo").statusCode()).isEqualTo(404);
        patiently().until(() -> watcher.heard("\"observations\":2"));
        assertThat(watcher.heard("Old crack") || watcher.heard(photo.substring(0, 20)))
                .isFalse();
    }

    @Test
    void aCrewsLinkMayDoNoMoreThanASupervisorsAlsoAfterARestart() {
        String token = linked("Anna", "crew").token();
        server.close();
        serve();
        Client crew = new Client(server.port(), token);
        assertThat(crew.json("/api/v1/session").get("role").asText()).isEqualTo("CREW");
        for (Command.Kind kind : Command.Kind.values()) {
            assertThat(crew.command(Map.of("kind", kind.label(), "reason", "why"))
                            .statusCode())
                    .as(kind.label())
                    .isEqualTo(kind == Command.Kind.NOTE || kind == Command.Kind.REQUEST_STOP ? 204 : 403);
        }
        assertThat(crew.get("/api/v1/links").statusCode()).isEqualTo(403);
        assertThat(crew.get("/api/v1/downloads/recording.proofload").statusCode())
                .isEqualTo(403);
        assertThat(observe(linked("Bram", "reader"), Map.of("text", "Crack")).statusCode())
                .isEqualTo(403);
    }

    @Test
    void whatCannotBeTakenIsRefusedWithItsCause() {
        Client crew = linked("Anna", "crew");
        Map.of(
                        "\\\"text\\\" is missing", Map.of("text", " "),
                        "Unknown key \\\"load", Map.of("text", "Crack", "load", 1400),
                        "no channel", Map.of("text", "Crack", "channel", "SG9"),
                        "needs both", Map.of("text", "Crack", "x", 1),
                        "must be a number from", Map.of("text", "Crack", "x", 1e12, "y", 0),
                        "in Base64", Map.of("text", "Crack", "photo", "crack.jpg"),
                        "HEIC",
                                Map.of(
                                        "text",
                                        "Crack",
                                        "photo",
                                        Base64.getEncoder().encodeToString(Photos.HEIC)),
                        "larger than 2 MB", Map.of("text", "Crack", "photo", "A".repeat(3 << 20)))
                .forEach((cause, fields) ->
                        assertThat(observe(crew, fields).body()).contains(cause));
        assertThat(IntStream.range(0, 200)
                        .map(i -> observe(crew, Map.of()).statusCode())
                        .anyMatch(status -> status == 429))
                .isTrue();
        assertThat(observe(operator, Map.of("text", "Crack", "by", "site engineer"))
                        .statusCode())
                .isEqualTo(201);
        assertThat(observe(operator, Map.of("text", "Crack", "by", "me", "recording", "3f9a1c0b77d2"))
                        .body())
                .contains("another test");
        operator.command(Map.of("kind", "finish", "by", "site engineer"));
        assertThat(observe(operator, Map.of("text", "Late", "by", "me")).statusCode())
                .isEqualTo(409);
        assertThat(station.observations().all()).hasSize(1);
    }

    @Test
    void aLinksQrCodeReadsAsTheLink() throws Exception {
        String link = operator.issue("Anna").get("link").asText();
        JsonNode rows = Json.read(operator.send("POST", "/api/v1/links/qr-code", Json.write(Map.of("link", link)))
                        .body())
                .get("rows");
        String squares =
                String.join("\n", rows.valueStream().map(JsonNode::asText).toList());
        assertThat(new Decoder().decode(BitMatrix.parse(squares, "1", "0")).getText())
                .isEqualTo(link);
    }
}
