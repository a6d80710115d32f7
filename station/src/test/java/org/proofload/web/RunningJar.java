package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.proofload.testing.Programs;

/** A command of the built jar that serves the page, in a process of its own. */
final class RunningJar implements AutoCloseable {
    final String link;
    final Client operator;

    private final Process process;

    RunningJar(Path folder, String... arguments) throws IOException {
        int port = Programs.freePort();
        Path log = folder.resolve(arguments[0] + ".log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-jar",
                "target/proofload.jar"));
        command.addAll(List.of(arguments));
        command.add("--port=" + port);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("PROOFLOAD_TOKEN", "token");
        link = "http://127.0.0.1:" + port + "/#token=token";
        operator = new Client(port, "token");
        process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            patiently().until(() -> !process.isAlive() || Files.readString(log).matches("(?s).*(Ready\\.|Ctrl).*"));
            assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
        } catch (RuntimeException e) {
            process.destroyForcibly();
            throw e;
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
