package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.testing.Cli;
import org.proofload.testing.Programs;

/** An open page while the jar is killed and the same command is run again. */
class CrashedStationPageIT {
    private final int port = Programs.freePort();

    @TempDir
    Path folder;

    private Process station;

    @AfterEach
    void crash() throws InterruptedException {
        if (station != null) {
            station.destroyForcibly().waitFor();
        }
    }

    @Test
    void thePageKeepsItsStopAndComesBackToItsOwnTestOnly() throws Exception {
        Browser page = Browser.fresh();
        String link = run();
        Client operator = new Client(port, link.substring(link.indexOf('=') + 1));
        Client supervisor = operator.supervisor("owner");
        page.open(link);
        page.see("#link", "Live");
        assertThat(operator.command(Map.of("kind", "stop", "by", "site engineer", "reason", "a new crack"))
                        .statusCode())
                .isEqualTo(204);
        page.see("#verdict", "STOP");
        page.script("""
                window.shown = new Set();
                new MutationObserver(() => shown.add(document.querySelector("#verdict")?.innerText))
                    .observe(document.body, {subtree: true, childList: true, characterData: true});
                """);

        crash();
        page.see("#reasons", "Reconnecting", "a new crack");
        run();
        page.see("#link", "Live");
        page.command("note", "reason", "back again", "by", "site engineer");
        assertThat(page.script("return [...shown].join()")).isEqualTo("STOP");
        assertThat(supervisor.get("/api/v1/state").statusCode()).isEqualTo(200);

        crash();
        for (String ending : new String[] {"", "-wal", "-shm"}) {
            Files.deleteIfExists(folder.resolve("test.proofload" + ending));
        }
        run();
        page.see(".doorstep", "no longer valid", "The last verdict was STOP");
        assertThat(supervisor.get("/api/v1/state").statusCode()).isEqualTo(401);
        assertThat(page.errors()).isEmpty();
        page.leave();
    }

    /** Returns the operator's link. */
    private String run() throws IOException {
        Path log = folder.resolve("console.log");
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-jar",
                "target/proofload.jar",
                "run",
                Cli.CONFIG.resolve("de-beek.yaml").toString(),
                "--record=" + folder.resolve("test.proofload"),
                "--port=" + port,
                "--mqtt-port=0");
        command.environment().remove("PROOFLOAD_TOKEN");
        station = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        patiently().until(() -> !station.isAlive() || Files.readString(log).contains("Ready."));
        assertThat(Files.readString(log)).contains("Ready.");
        return Files.readString(log).replaceFirst("(?s).*Operator: +(\\S+).*", "$1");
    }
}
