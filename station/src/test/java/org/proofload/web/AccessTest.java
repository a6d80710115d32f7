package org.proofload.web;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Command;
import org.proofload.plan.InputException;

class AccessTest extends Served {
    @Test
    void supervisorMayOnlyNoteAndAskAndOnlyUnderTheLinksName() {
        Client supervisor = operator.supervisor("owner");
        for (Command.Kind kind : Command.Kind.values()) {
            boolean allowed = kind == Command.Kind.NOTE || kind == Command.Kind.REQUEST_STOP;
            int status = supervisor
                    .command(Map.of("kind", kind.label(), "by", "operator", "reason", "r"))
                    .statusCode();
            assertThat(status).as(kind.label()).isEqualTo(allowed ? 204 : 403);
        }
        assertThat(feed.commands).extracting(Command::by).containsExactly("owner (supervisor)", "owner (supervisor)");
        assertThat(supervisor.get("/api/v1/links").statusCode()).isEqualTo(403);
        assertThat(supervisor.send("POST", "/api/v1/links", "{\"name\":\"x\"}").statusCode())
                .isEqualTo(403);
        assertThat(supervisor.send("DELETE", "/api/v1/links/x", "").statusCode())
                .isEqualTo(403);
    }

    @Test
    void linksAndRevocationsOutlastARestartAndNoTokenIsStored() throws IOException {
        Client kept = operator.supervisor("owner");
        JsonNode revoked = operator.issue("former");
        operator.send("DELETE", "/api/v1/links/" + revoked.get("id").asText(), "");

        server.close();
        serve();

        assertThat(new Client(server.port(), kept.token())
                        .json("/api/v1/session")
                        .get("name")
                        .asText())
                .isEqualTo("owner");
        assertThat(new Client(server.port(), revoked.get("token").asText())
                        .get("/api/v1/state")
                        .statusCode())
                .isEqualTo(401);
        assertThat(Files.readString(linksFile())).doesNotContain(kept.token(), TOKEN);
        assertThat(operator.get("/api/v1/links").body()).contains("owner").doesNotContain(kept.token(), "sha256");
    }

    @Test
    void damagedListOfLinksIsNamed() throws IOException {
        for (String damaged : List.of("", "{\"links\": [", "{\"links\": [{\"name\": \"x\"}]}")) {
            Files.writeString(linksFile(), damaged);
            assertThatThrownBy(this::serve).isInstanceOf(InputException.class).hasMessageContaining("-links: ");
        }
    }

    @Test
    void linksAreLimitedAndTheirNamesDiffer() {
        operator.issue("owner");
        assertThat(operator.issue("Owner").get("error").asText()).contains("has a link already");
        IntStream.range(1, AccessLinks.MOST).forEach(i -> operator.issue("owner " + i));
        assertThat(operator.issue("one more").get("error").asText()).contains("100 links");
    }

    @Test
    void pageFromAnotherSiteIsRefusedEvenWithTheToken() {
        for (String origin : List.of("https://other.example", "null", "http://127.0.0.1:1")) {
            assertThat(operator.send("GET", "/api/v1/state", "", "Origin", origin)
                            .statusCode())
                    .isEqualTo(403);
            assertThatThrownBy(() -> operator.watch("Origin", origin)).hasStackTraceContaining("403");
        }
        for (String origin : List.of("http://127.0.0.1:" + server.port(), "https://bridge.example")) {
            assertThat(operator.send("GET", "/api/v1/state", "", "Origin", origin)
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void onlyItsOwnNamesAreAnswered() throws IOException {
        assertThat(raw("/", "other.example")).startsWith("HTTP/1.1 403");
        for (String host : List.of("localhost:80", "BRIDGE.example", "[::1]:8080")) {
            assertThat(raw("/health", host)).startsWith("HTTP/1.1 200");
        }
    }

    @Test
    void onlyTheDashboardsOwnFilesAreServedUnderAStrictPolicy() throws IOException {
        assertThat(raw("/", "localhost"))
                .contains("default-src 'none'", "frame-ancestors 'none'", "nosniff")
                .doesNotContain("unsafe-");
        for (String path : List.of(
                "/../config/de-beek.yaml",
                "/%2e%2e/config/de-beek.yaml",
                "/js/..%2f..%2fconfig/de-beek.yaml",
                "/%zz")) {
            assertThat(raw(path, "localhost")).as(path).startsWith("HTTP/1.1 4");
        }
    }

    @Test
    void floodIsRefusedButNeverBlocksAStop() {
        Client supervisor = operator.supervisor("owner");
        for (Client client : List.of(supervisor, operator)) {
            assertThat(Stream.generate(() -> client.command(Map.of("kind", "note", "by", "x", "reason", "again")))
                            .limit(20_000)
                            .anyMatch(response -> response.statusCode() == 429))
                    .isTrue();
        }
        assertThat(supervisor.command(Map.of("kind", "request-stop")).statusCode())
                .isEqualTo(204);
        assertThat(operator.command(Map.of("kind", "stop", "by", "x")).statusCode())
                .isEqualTo(204);
    }

    @Test
    void supervisorsCannotFillTheOperatorsHalfOfABacklog() {
        RequestBacklog backlog = new RequestBacklog(2);
        Caller supervisor = Caller.linked(Caller.Role.SUPERVISOR, "id", "owner");
        Promise<String> slow = Promise.promise();
        backlog.admit(supervisor, slow::future);

        assertThatThrownBy(() -> backlog.admit(supervisor, slow::future)).hasMessageContaining("busy");
        Future<String> operators = backlog.admit(Caller.operator(), slow::future);
        slow.complete("done");
        assertThat(operators.result()).isEqualTo("done");
        assertThat(backlog.admit(supervisor, slow::future).result()).isEqualTo("done");
    }

    private String raw(String path, String host) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            String request = "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), US_ASCII);
        }
    }
}
