package org.proofload.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.stream.LongStream;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Event;
import org.proofload.monitor.Frame;
import org.proofload.recording.RecordingReader;
import org.proofload.recording.Verification;
import org.proofload.testing.Cli;
import org.proofload.testing.Posix;
import org.proofload.testing.Programs;

/** Kills the real jar while a logger publishes as fast as it can. {@code -Dcrash.kills=50} is the long form. */
class CrashIT {
    private static final int KILLS = Integer.getInteger("crash.kills", 5);
    private static final int WINDOW = 32;
    private static final int SAMPLES = 100;
    private static final Instant START = Instant.parse("2026-05-06T10:00:00Z");

    @TempDir
    Path folder;

    private final Set<Long> acknowledged = ConcurrentHashMap.newKeySet();
    private final List<Process> processes = new ArrayList<>();
    private long sent;

    @AfterEach
    void endProcesses() {
        processes.forEach(Process::destroyForcibly);
    }

    @Test
    void nothingAcknowledgedIsLostOrDoubled() throws Exception {
        Path file = folder.resolve("test.proofload");
        SplittableRandom random = new SplittableRandom(11);
        for (int kill = 0; kill < KILLS; kill++) {
            int port = Programs.freePort();
            Process station = start(file, port);
            if (kill % 4 == 3) {
                // In the middle of starting or resuming.
                Thread.sleep(random.nextInt(2000));
                station.destroyForcibly().waitFor();
                continue;
            }
            awaitReady(station);
            publishAndKill(port, station, random.nextInt(1, 400));
            assertThat(recorded(file)).doesNotHaveDuplicates().containsAll(acknowledged);
        }

        Posix.require("the signal that ends a station in good order");
        Process last = start(file, Programs.freePort());
        awaitReady(last);
        Process second = start(file, Programs.freePort());
        assertThat(second.waitFor(120, SECONDS)).isTrue();
        assertThat(second.exitValue()).isEqualTo(2);
        last.destroy();
        last.waitFor();

        Verification found = Verification.of(file, null);
        assertThat(found.outcome()).isEqualTo(Verification.Outcome.VERIFIED);
        assertThat(found.state().samples())
                .isEqualTo(3L * SAMPLES * recorded(file).size());
        assertThat(found.state().channels().get(2).zero()).isEqualTo(30);
        assertThat(Files.readString(log(last))).contains("Seal: " + found.seal());
        assertThat(folder.toFile().list((parent, name) -> name.startsWith("test.")))
                .containsExactly("test.proofload");
        System.out.println(KILLS + " kills: " + acknowledged.size() + " frames acknowledged, none lost or doubled");
    }

    private Process start(Path file, int port) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + folder,
                        "-jar",
                        "target/proofload.jar",
                        "run",
                        Cli.CONFIG.resolve("de-beek.yaml").toString(),
                        "--record=" + file,
                        "--port=0",
                        "--mqtt-port=" + port,
                        "--start")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(processes.size() + ".log").toFile())
                .start();
        processes.add(process);
        return process;
    }

    private Path log(Process process) {
        return folder.resolve(processes.indexOf(process) + ".log");
    }

    private void awaitReady(Process station) throws IOException {
        await().atMost(180, SECONDS)
                .until(() ->
                        !station.isAlive() || Files.readString(log(station)).contains("Ready."));
        assertThat(Files.readString(log(station))).contains("Ready.");
    }

    /** Sends again what was never acknowledged, as a logger does, and kills with a window of frames in flight. */
    private void publishAndKill(int port, Process station, int fresh) throws Exception {
        MqttAsyncClient logger = new MqttAsyncClient("tcp://127.0.0.1:" + port, "logger", new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMaxInflight(10 * WINDOW);
        logger.connect(options).waitForCompletion();
        Semaphore window = new Semaphore(WINDOW);
        sent += fresh;
        for (long seq : LongStream.range(0, sent)
                .filter(each -> !acknowledged.contains(each))
                .toArray()) {
            assertThat(window.tryAcquire(120, SECONDS)).isTrue();
            logger.publish("proofload/data/all", frame(seq), 1, false, null, new IMqttActionListener() {
                @Override
                public void onSuccess(IMqttToken token) {
                    acknowledged.add(seq);
                    window.release();
                }

                @Override
                public void onFailure(IMqttToken token, Throwable cause) {}
            });
        }
        station.destroyForcibly().waitFor();
        await().atMost(60, SECONDS).until(() -> !logger.isConnected());
        try {
            logger.close(true);
        } catch (MqttException stillClosing) {
            // Its threads end with the lost connection.
        }
    }

    /** The strain drifts after the first second, so a second zeroing would show. */
    private static byte[] frame(long seq) {
        String flat = "[" + "0,".repeat(SAMPLES - 1) + "0]";
        return ("{\"time\":\"" + START.plusSeconds(seq) + "\",\"interval\":0.01,\"seq\":" + seq + ",\"values\":{\"F1\":"
                        + flat + ",\"F2\":" + flat + ",\"SG1\":" + flat.replace("0", seq == 0 ? "30" : "31") + "}}")
                .getBytes(UTF_8);
    }

    private static List<Long> recorded(Path file) {
        List<Long> frames = new ArrayList<>();
        try (RecordingReader reader = RecordingReader.open(file)) {
            for (Event event = reader.nextEvent(); event != null; event = reader.nextEvent()) {
                if (event instanceof Frame frame) {
                    frames.add(frame.seq());
                }
            }
        }
        return frames;
    }
}
