package org.proofload.shipping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import org.proofload.testing.Posix;
import org.proofload.testing.Programs;

/** Lines typed into a shell that has no locale. They go through a file, which keeps their accents. */
final class Shell implements AutoCloseable {
    final Process process;
    private final Path out;
    private final Path err;

    Shell(Path folder, String lines) throws IOException {
        Posix.require("a POSIX shell");
        Path script = Files.writeString(Files.createTempFile(folder, "typed", ".sh"), lines);
        out = Path.of(script + ".out");
        err = Path.of(script + ".err");
        ProcessBuilder builder = new ProcessBuilder(Programs.require("sh").toString(), "-e", script.toString());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of(
                        "PATH",
                        System.getenv("PATH") + ":/usr/sbin",
                        "LANG",
                        "C",
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1"));
        process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    /** Runs to the end, which must have this exit status. */
    static Shell run(Path folder, int status, String lines) throws IOException {
        Shell shell = new Shell(folder, lines);
        assertThat(shell.status()).as(shell.out() + shell.err()).isEqualTo(status);
        return shell;
    }

    String out() {
        return read(out);
    }

    String err() {
        return read(err);
    }

    void awaitText(String text) {
        until(() -> !process.isAlive() || (out() + err()).contains(text));
        assertThat(out() + err()).contains(text);
    }

    int status() {
        until(() -> !process.isAlive());
        return process.exitValue();
    }

    static void until(Callable<Boolean> condition) {
        await().atMost(Duration.ofMinutes(4))
                .pollInterval(Duration.ofMillis(20))
                .until(condition);
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
