package org.proofload.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A Mosquitto broker on a free loopback port, with its files in a test's folder. */
public final class Mosquitto implements AutoCloseable {
    private final Path program = Programs.require("mosquitto");
    private final int port = Programs.freePort();
    private final Path folder;
    private Process process;

    /** @param settings more lines of mosquitto.conf */
    public Mosquitto(Path folder, String... settings) throws IOException {
        this.folder = folder;
        List<String> lines = new ArrayList<>(List.of(
                // Started by root, it would become another user, who cannot read the folder.
                "user " + System.getProperty("user.name"),
                "listener " + port + " 127.0.0.1",
                "persistence_location " + folder + "/",
                "allow_anonymous " + !String.join(" ", settings).contains("password_file")));
        lines.addAll(List.of(settings));
        Files.write(folder.resolve("mosquitto.conf"), lines);
        start();
    }

    /** The setting that admits this user only. */
    public static String login(Path folder, String user, String password) throws IOException, InterruptedException {
        Path file = folder.resolve("passwords");
        String tool = Programs.require("mosquitto_passwd").toString();
        if (new ProcessBuilder(tool, "-c", "-b", file.toString(), user, password)
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("mosquitto_passwd failed");
        }
        return "password_file " + file;
    }

    public int port() {
        return port;
    }

    public String url() {
        return "mqtt://127.0.0.1:" + port;
    }

    public void start() throws IOException {
        Path log = folder.resolve("mosquitto.log");
        process = new ProcessBuilder(
                        program.toString(),
                        "-c",
                        folder.resolve("mosquitto.conf").toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(10))
                .until(() -> !process.isAlive() || listens());
        if (!process.isAlive()) {
            throw new IOException("Mosquitto did not start: " + Files.readString(log));
        }
    }

    private boolean listens() {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }

    /** Shuts it down in good order: with {@code persistence true} it keeps its sessions and queues. */
    public void stop() {
        Posix.require("the signal that makes Mosquitto save its queues");
        process.destroy();
        process.onExit().join();
    }

    /** Ends it as a power cut would. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
