package org.proofload.ingest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.proofload.testing.Programs;

/** Another maker's program, run by one of the scripts in src/test/peers. It ends when its input does. */
public final class Peer implements AutoCloseable {
    private static final Path SCRIPTS = Path.of("src", "test", "peers");

    private final Path output;
    private final Process process;

    public Peer(Path folder, String script, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(Programs.require("node").toString(), script));
        Programs.require(SCRIPTS.resolve("node_modules"), "run 'npm ci' in station/src/test/peers");
        Arrays.stream(arguments).forEach(argument -> command.add(argument.toString()));
        output = Files.createTempFile(folder, "peer", ".log");
        process = new ProcessBuilder(command)
                .directory(SCRIPTS.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    /** Waits for the first whole line that begins so, and gives it. */
    public String awaitLine(String start) throws IOException {
        FakeIntake.until(() -> !process.isAlive() || line(start).isPresent());
        String printed = Files.readString(output);
        return line(start).orElseThrow(() -> new AssertionError("the peer ended with: " + printed));
    }

    private Optional<String> line(String start) throws IOException {
        String printed = Files.readString(output);
        return printed.substring(0, printed.lastIndexOf('\n') + 1)
                .lines()
                .filter(line -> line.startsWith(start))
                .findFirst();
    }

    public void send(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
