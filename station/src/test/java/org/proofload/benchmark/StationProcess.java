package org.proofload.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.tools.attach.AttachNotSupportedException;
import com.sun.tools.attach.VirtualMachine;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import javax.management.remote.JMXConnector;
import javax.management.remote.JMXConnectorFactory;
import javax.management.remote.JMXServiceURL;
import org.proofload.monitor.Json;
import org.proofload.testing.Programs;

/** The station as a user starts it, on loopback, with a 512 MB heap. */
final class StationProcess implements AutoCloseable {
    static final HttpClient HTTP = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    final String token = UUID.randomUUID().toString();
    final int port = Programs.freePort();
    final int mqttPort = Programs.freePort();
    final Path recording;
    final double secondsToReady;
    private final Process process;

    StationProcess(Path folder, String plan) throws IOException {
        this(Build.OURS, folder, plan);
    }

    StationProcess(Build build, Path folder, String plan) throws IOException {
        Path own = Files.createTempDirectory(folder, "station");
        recording = own.resolve("test.proofload");
        Path planFile = Files.writeString(own.resolve("plan.yaml"), plan);
        ProcessBuilder builder = build.launcher(
                "run", planFile, "--record", recording, "--port", port, "--mqtt-port", mqttPort, "--start");
        builder.environment().put("PROOFLOAD_TOKEN", token);
        long start = System.nanoTime();
        process = builder.start();
        BufferedReader err = process.errorReader(StandardCharsets.UTF_8);
        for (String line = err.readLine(); line == null || !line.startsWith("Ready."); line = err.readLine()) {
            if (line == null) {
                throw new IOException("The station did not start.");
            }
            System.err.println(line);
        }
        secondsToReady = (System.nanoTime() - start) / 1e9;
        Thread relay = new Thread(() -> err.lines().forEach(System.err::println));
        relay.setDaemon(true);
        relay.start();
    }

    JsonNode state() {
        return Json.read(send(request("state")));
    }

    void command(Map<String, Object> body) {
        send(request("commands")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(body))));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/v1/" + path))
                .header("Authorization", "Bearer " + token);
    }

    private static String send(HttpRequest.Builder request) {
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        if (response.statusCode() >= 300) {
            throw new IllegalStateException(response.body());
        }
        return response.body();
    }

    /** The heap in use after a full collection. */
    @SuppressWarnings("BanJNDI") // the address is that of our own child's local agent
    double heapMegabytes() throws IOException, AttachNotSupportedException {
        VirtualMachine machine = VirtualMachine.attach(Long.toString(process.pid()));
        try (JMXConnector connector =
                JMXConnectorFactory.connect(new JMXServiceURL(machine.startLocalManagementAgent()))) {
            MemoryMXBean memory = ManagementFactory.newPlatformMXBeanProxy(
                    connector.getMBeanServerConnection(), ManagementFactory.MEMORY_MXBEAN_NAME, MemoryMXBean.class);
            memory.gc();
            return memory.getHeapMemoryUsage().getUsed() / 1e6;
        } finally {
            machine.detach();
        }
    }

    @Override
    public void close() {
        // Through the handle, which leaves its last words readable.
        process.toHandle().destroy();
        process.onExit().join();
    }
}
