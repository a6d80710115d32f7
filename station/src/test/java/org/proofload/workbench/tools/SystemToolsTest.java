package org.proofload.workbench.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.proofload.testing.Cli;
import org.proofload.workbench.OnWorkbench;

class SystemToolsTest extends OnWorkbench {
    private static final String PLAN = "format: 1\nname: Bridge\ntarget: {class: CC3}\n";

    private Reply run(String tool) {
        String route = "jobs/Bridge/tools/" + tool + "/0";
        return call("POST", route + "/run", Map.of("version", get(route).json().get("version")));
    }

    @Test
    void aCancelledSearchLeavesNoResultAndTheNextToolRuns() throws IOException {
        var job = job("Bridge", PLAN);
        job.write(
                "tools/system.yaml",
                Files.readString(Cli.CONFIG.resolve("planning/two-span.yaml"))
                        + "search: {positions: 12, equipment: {name: axle, axle: 900 kN}}\n");
        job.write("tools/transfer.yaml", "cases: {mode: bending, components: 1, tested: 1}\n");

        CompletableFuture<Reply> search = CompletableFuture.supplyAsync(() -> run("system"));
        await().atMost(Duration.ofMinutes(2)).until(() -> {
            assertThat(call("DELETE", "tool-progress", Map.of()).status()).isEqualTo(200);
            return search.isDone();
        });
        JsonNode cancelled = search.join().json();
        assertThat(cancelled.get("result").isNull()).isTrue();
        assertThat(cancelled.get("errors")).isEmpty();

        assertThat(run("transfer").json().at("/result/lines/0").asText()).contains("system β of 4.00");
    }
}
