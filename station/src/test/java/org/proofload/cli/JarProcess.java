package org.proofload.cli;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.core.ConditionFactory;

/** The packaged program, running as a user would start it. */
final class JarProcess implements AutoCloseable {
    final Process process;
    private final Path log;

    JarProcess(Path folder, Map<String, String> environment, String... arguments) throws IOException {
        log = Files.createTempFile(folder, arguments[0], ".log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of("target", "proofload.jar").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);
        process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    static ConditionFactory patiently() {
        return await().atMost(Duration.ofMinutes(4));
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    /** Waits for the pattern to be printed, and returns its first group. */
    String printed(String pattern) throws IOException {
        Pattern wanted = Pattern.compile(pattern);
        patiently().until(() -> !process.isAlive() || wanted.matcher(output()).find());
        Matcher found = wanted.matcher(output());
        if (!found.find()) {
            throw new AssertionError("It ended without printing " + pattern + ":\n" + output());
        }
        return found.group(1);
    }

    int status() {
        patiently().until(() -> !process.isAlive());
        return process.exitValue();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
