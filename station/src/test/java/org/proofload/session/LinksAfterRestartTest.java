package org.proofload.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.ingest.Sources;
import org.proofload.monitor.Json;
import org.proofload.plan.InputException;
import org.proofload.testing.Plans;
import org.proofload.web.WebServer;

/** Whom a station lets in when it starts on a file name that was used before. */
class LinksAfterRestartTest {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    private Path recording;
    private Path links;
    private Session session;
    private String operator;
    private String supervisor;

    @BeforeEach
    void beginATest(@TempDir Path folder) {
        recording = folder.resolve("test.proofload");
        links = folder.resolve("test.proofload-links");
        open(null, 0);
        operator = printedToken();
        HttpRequest.Builder issue =
                request("links", operator).POST(HttpRequest.BodyPublishers.ofString("{\"name\": \"owner\"}"));
        supervisor = Json.read(send(issue).body()).get("token").asText();
    }

    @AfterEach
    void close() {
        session.close();
    }

    @Test
    void everyLinkOutlastsCrashesAndNoTokenIsOnDisk() throws IOException {
        crash();
        open(null, 0);
        String second = printedToken();
        crash();
        open(null, 0);

        assertThat(List.of(roleOf(operator), roleOf(second), roleOf(printedToken()), roleOf(supervisor)))
                .containsExactly("OPERATOR", "OPERATOR", "OPERATOR", "SUPERVISOR");
        crash();
        String hash = Json.read(Files.readString(links)).at("/operators/0").asText();
        assertThat(Files.readString(links)).doesNotContain(operator, second, supervisor);
        assertThat(Files.readString(recording, StandardCharsets.ISO_8859_1)).doesNotContain(operator, supervisor, hash);
    }

    @Test
    void anOrderlyEndEndsOnlyTheOperatorsLink() {
        session.close();
        open(null, 0);

        assertThat(roleOf(operator)).isEqualTo("refused");
        assertThat(roleOf(supervisor)).isEqualTo("SUPERVISOR");
    }

    @Test
    void aRestartThatFailsDoesNotEndIt() throws IOException {
        crash();
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> open(null, taken.getLocalPort())).isInstanceOf(InputException.class);
        }
        open(null, 0);

        assertThat(roleOf(operator)).isEqualTo("OPERATOR");
    }

    @Test
    void aTokenThatIsGivenIsTheOnlyOneAndIsNotRemembered() throws IOException {
        crash();
        open("given", 0);
        assertThat(roleOf(operator)).isEqualTo("refused");

        crash();
        open(null, 0);
        assertThat(List.of(roleOf("given"), roleOf(operator))).containsOnly("refused");
    }

    @Test
    void aNewRecordingUnderTheSameNameAdmitsNobodyFromTheOld() throws IOException {
        crash();
        Files.delete(recording);
        open(null, 0);

        assertThat(List.of(roleOf(operator), roleOf(supervisor))).containsOnly("refused");
        assertThat(send(request("links", printedToken())).body()).doesNotContain("owner");
    }

    @Test
    void linksThatNameNoRecordingHoldOnlyForTheTestInWhichTheyWereIssued() throws IOException {
        session.close();
        String released = Json.write(((ObjectNode) Json.read(Files.readString(links))).retain("format", "links"));
        Files.writeString(links, released);
        open(null, 0);
        assertThat(roleOf(supervisor)).isEqualTo("SUPERVISOR");

        session.close();
        Files.delete(recording);
        Files.writeString(links, released);
        open(null, 0);
        assertThat(roleOf(supervisor)).isEqualTo("refused");
    }

    private void open(String token, int mqttPort) {
        WebServer.Options web = new WebServer.Options("127.0.0.1", 0, token, null, null, List.of(), links);
        session = Session.open(
                Plans.example("de-beek"),
                recording,
                new Session.Options(web, new Sources.Options(mqttPort), null, null));
    }

    /** Leaves the links as a crash would. */
    private void crash() throws IOException {
        byte[] before = Files.readAllBytes(links);
        session.close();
        Files.write(links, before);
    }

    private String printedToken() {
        return URI.create(session.operatorLink()).getFragment().replace("token=", "");
    }

    private String roleOf(String token) {
        HttpResponse<String> answer = send(request("session", token));
        return answer.statusCode() == 401
                ? "refused"
                : Json.read(answer.body()).get("role").asText();
    }

    private HttpRequest.Builder request(String path, String token) {
        return HttpRequest.newBuilder(URI.create(session.operatorLink()).resolve("/api/v1/" + path))
                .header("Authorization", "Bearer " + token);
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}
