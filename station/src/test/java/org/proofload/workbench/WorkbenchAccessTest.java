package org.proofload.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;
import org.proofload.testing.Posix;

class WorkbenchAccessTest extends OnWorkbench {
    private static final String SECRET = "not-for-the-page";

    private String address() {
        return workbench.link().split("#", 2)[0];
    }

    private HttpRequest.Builder asking(String path) {
        return HttpRequest.newBuilder(URI.create(address() + "api/v1/" + path));
    }

    private Reply enter(String link) {
        return send(asking("entry")
                .header("Ticket", link.split("#ticket=", 2)[1])
                .POST(HttpRequest.BodyPublishers.noBody()));
    }

    private String raw(String path, String host) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(address()).getPort())) {
            String request = "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Test
    void onlyTheTokenFromThePageItselfGetsIn() throws IOException {
        String bearer = "Bearer " + workbench.link().split("#token=", 2)[1];

        assertThat(send(asking("jobs")).status()).isEqualTo(401);
        assertThat(send(asking("network").header("Authorization", "Bearer guess"))
                        .status())
                .isEqualTo(401);
        assertThat(send(asking("jobs").header("Authorization", bearer).header("Origin", "https://example.org"))
                        .status())
                .isEqualTo(403);
        assertThat(raw("/", "example.org")).startsWith("HTTP/1.1 403");
        assertThat(raw("/", "localhost")).contains("default-src 'none'", "frame-ancestors 'none'", "workbench/main.js");
        assertThat(call("POST", "jobs", new byte[Routes.MOST_BODY_BYTES + 1]).status())
                .isEqualTo(413);
        assertThat(call("POST", "jobs", "[".repeat(100)).status()).isEqualTo(400);
    }

    @Test
    void aSecondStartGivesALinkToTheRunningWorkbenchThatWorksOnce() {
        Cli second = Cli.run("open", folder, "--no-browser");
        String link = second.out().strip();

        assertThat(second.status()).isZero();
        assertThat(link).contains(address() + "#ticket=");
        assertThat(workbench.link()).endsWith(enter(link).json().path("token").asText("none"));
        assertThat(enter(link).status()).isEqualTo(401);
        assertThat(enter("#ticket=../port").status()).isEqualTo(401);
    }

    @Test
    void anOldTicketIsRefused() throws IOException {
        String link = new Entrance(folder).newLink().orElseThrow();
        try (Stream<Path> tickets = Files.list(folder.resolve(".workbench/tickets"))) {
            Files.setLastModifiedTime(
                    tickets.findFirst().orElseThrow(),
                    FileTime.from(Instant.now().minusSeconds(601)));
        }

        assertThat(enter(link).status()).isEqualTo(401);
    }

    @Test
    void noNameLeadsOutOfTheFolderOrToADevice() throws IOException {
        Files.writeString(temporary.resolve("plan.yaml"), SECRET);
        job("a", Plans.deBeekText());

        for (String name : List.of("../plan.yaml", "a/../..", "..\\x", "C:x", "nul", "COM1.txt", "x.", ".workbench")) {
            String given = encoded(name).replace(".", "%2E");
            for (Reply reply : List.of(
                    get("jobs/" + given + "/plan"),
                    get("jobs/a/recordings/" + given + "/report.pdf"),
                    call("PUT", "jobs/a/certificates/" + given, "x"),
                    call("PUT", "jobs/a/imports/" + given + "/x.csv", "x"),
                    call("PUT", "jobs/a/imports/1/" + given, "x"))) {
                assertThat(reply.status()).as(name).isIn(400, 404);
            }
        }
        assertThat(call("POST", "jobs", Map.of("name", "aux", "template", "truck"))
                        .text())
                .contains("for a device");
        assertThat(call("POST", "jobs", Map.of("name", "../A27: span 2", "template", "truck"))
                        .json()
                        .path("name")
                        .asText())
                .isEqualTo("-A27- span 2");
        try (Stream<Path> beside = Files.list(temporary)) {
            assertThat(beside).containsExactlyInAnyOrder(folder, temporary.resolve("plan.yaml"));
        }
    }

    @Test
    void aPlanCannotNameAFileOutsideTheFolder() throws IOException {
        Path outside = Files.writeString(temporary.resolve("log.csv"), "time,F1\n2026-05-06T10:00:00Z,1\n");
        job(
                "a",
                Plans.deBeekText() + "sources: [{type: mqtt, url: 'mqtts://127.0.0.1:" + mqttPort
                        + "', trust: ../../log.csv}]");
        job("b", Plans.deBeekText() + "sources: [{type: file, path: '" + outside + "', backlog: read}]");

        assertThat(call("POST", "jobs/a/tests", "").text()).contains("not in the job's folder");
        assertThat(get("jobs/a/logger-file?path=" + encoded("../../log.csv")).text())
                .contains("outside");
        String link = call("POST", "jobs/b/tests", "").json().path("link").asText();
        patiently()
                .untilAsserted(
                        () -> assertThat(call(link, "GET", "state", "").text()).contains("outside"));
        assertThat(call(link, "GET", "state", "").json().path("samples").asInt())
                .isZero();
    }

    @Test
    void noLinkIsFollowed() throws IOException {
        Posix.require("symbolic links");
        Path elsewhere = Files.createDirectory(temporary.resolve("elsewhere"));
        Path secret = Files.writeString(elsewhere.resolve("plan.yaml"), SECRET);
        Files.createSymbolicLink(folder.resolve("linked"), elsewhere);
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("b")).resolve("plan.yaml"), secret);
        job("a", Plans.deBeekText());
        Files.createSymbolicLink(folder.resolve("a/certificates"), elsewhere);
        Files.createSymbolicLink(folder.resolve("a/test-1.proofload-wal"), secret);

        assertThat(get("jobs").json().path("jobs").findValuesAsText("name")).containsExactly("a");
        assertThat(get("jobs/linked/plan").status()).isEqualTo(404);
        assertThat(get("jobs/b/plan").status()).isEqualTo(404);
        assertThat(call("PUT", "jobs/a/certificates/plan.yaml", "x").status()).isEqualTo(403);
        assertThat(call("POST", "jobs/a/tests", "").status()).isEqualTo(403);
        assertThat(call("POST", "jobs/a/copies", Map.of("name", "c")).status()).isEqualTo(200);
        assertThat(folder.resolve("c").toFile().list()).containsExactly("plan.yaml");
        assertThat(secret).hasContent(SECRET);
        assertThat(Files.getPosixFilePermissions(folder.resolve(".workbench/network.json")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
}
