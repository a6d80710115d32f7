package org.proofload.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.cli.JarProcess.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.testing.Cli;
import org.proofload.testing.Posix;

class DemoIT {
    @TempDir
    Path folder;

    @Test
    void theDemoProvesDeBeekOverBothProtocolsAndItsSimulatorDiesWithIt() throws IOException {
        Posix.require("a way to read another process's command line");
        Path recording = folder.resolve("demo.db");
        List<ProcessHandle> simulator;
        try (JarProcess demo = new JarProcess(
                folder, Map.of(), "demo", "--speed=max", "--port=0", "--mqtt-port=0", "--record=" + recording)) {
            assertThat(demo.printed("Operator: +(\\S+)\\s")).startsWith("http://127.0.0.1:");
            demo.printed("(PROVEN)\\. After");
            simulator = demo.process.children().toList();
            assertThat(simulator).hasSize(1);
            assertThat(simulator.get(0).info().commandLine().orElseThrow()).contains("--opcua-streams=gauges");
        }
        // An orphan may linger as a zombie, which has no command any more.
        patiently().until(() -> simulator.get(0).info().command().isEmpty());

        JsonNode steps = Cli.run("verify", recording, "--json").json().get("steps");
        assertThat(steps.valueStream().map(step -> step.get("verdict").asText()))
                .containsExactly("CONTINUE", "CONTINUE", "PROVEN");
        assertThat(steps.valueStream().map(step -> Math.round(step.get("load").asDouble())))
                .containsExactly(600L, 1000L, 1400L);
        // The published strain of 340, on top of the 254 from permanent load.
        assertThat(steps.at("/1/sections/0/indicator").asDouble()).isBetween(594.0, 596.0);
    }

    @Test
    void aDemoNeverAddsToAnExistingRecording() throws IOException {
        Path recording = Files.writeString(folder.resolve("real.db"), "a real test");
        Cli run = Cli.run("demo", "--record", recording);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Choose another --record");
        assertThat(recording).hasContent("a real test");
    }

    @Test
    void aWrongNamePointsToTheList() {
        assertThat(Cli.run("demo", "de-bek").err()).contains("no demo 'de-bek'", "--list");
        assertThat(Cli.run("demo", "--list").out()).contains("de-beek", "shear-slab", "frozen", "yielding");
    }
}
