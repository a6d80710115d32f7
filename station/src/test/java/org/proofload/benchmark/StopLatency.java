package org.proofload.benchmark;

import java.net.URI;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** From publishing a frame beyond a limit to STOP at the last of the viewers, while data flows in real time. */
final class StopLatency {
    private static final int TRIALS = 200;
    private static final long FRAME_NANOS = 20_000_000;
    private static final int WARM_FRAMES = 500;
    private static final int FRAMES_BETWEEN = 13;
    private static final int MOST_FRAMES_A_TRIAL = 40;

    private final AtomicInteger stopped = new AtomicInteger();
    private volatile long lastStopNanos;

    static void run(Path folder) throws Exception {
        new StopLatency().measure(folder, 256, 100, "Sample to STOP, 256 channels, 100 viewers");
        new StopLatency().measure(folder, 2, 1, "  load and one gauge, one viewer");
    }

    private final class Viewer implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();
        private boolean stop;

        /** No step is completed, so the only verdict in a message is the test's. */
        private void read(String text) {
            if (text.contains("\"verdict\":\"") && text.contains("\"verdict\":\"STOP\"") != stop) {
                stop = !stop;
                lastStopNanos = stop ? System.nanoTime() : lastStopNanos;
                stopped.addAndGet(stop ? 1 : -1);
            }
        }

        @Override
        public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                read(message.toString());
                message.setLength(0);
            }
            socket.request(1);
            return null;
        }
    }

    private void measure(Path folder, int channels, int viewers, String title) throws Exception {
        Workload workload = new Workload(channels, 1000, 20);
        List<Double> millis = new ArrayList<>();

        try (StationProcess station =
                        new StationProcess(folder, workload.bridgePlan().replace("2 min", "1 h"));
                Logger logger = new Logger(station.mqttPort)) {
            for (int i = 0; i < viewers; i++) {
                StationProcess.HTTP
                        .newWebSocketBuilder()
                        .header("Authorization", "Bearer " + station.token)
                        .subprotocols("proofload.v1")
                        .buildAsync(URI.create("ws://127.0.0.1:" + station.port + "/api/v1/live"), new Viewer())
                        .join();
            }
            byte[] offence = workload.offence(600);
            CompletableFuture<Void> lifting = CompletableFuture.completedFuture(null);
            Instant offended = null;
            long sentNanos = 0;
            long start = System.nanoTime();
            for (int frame = 0, quiet = -WARM_FRAMES; millis.size() < TRIALS; frame++) {
                if (frame > WARM_FRAMES + MOST_FRAMES_A_TRIAL * (millis.size() + 10)
                        || lifting.isCompletedExceptionally()) {
                    Benchmarks.check(
                            false,
                            millis.size() + " trials done, " + stopped + " viewers at STOP, " + lifting
                                    + station.state().get("reasons"));
                }
                LockSupport.parkNanos(start + frame * FRAME_NANOS - System.nanoTime());
                if (offended == null && stopped.get() == 0 && ++quiet >= FRAMES_BETWEEN) {
                    quiet = 0;
                    offended = workload.time();
                    sentNanos = System.nanoTime();
                    logger.publish(workload.frame(offence));
                    continue;
                }
                logger.publish(workload.next(workload.seconds() < 2 ? 0 : 600));
                if (offended != null && stopped.get() == viewers) {
                    millis.add((lastStopNanos - sentNanos) / 1e6);
                    Map<String, Object> lift = Map.of(
                            "kind", "void",
                            "by", "benchmark",
                            "reason", "next trial",
                            "channel", "D1",
                            "from", offended,
                            "to", offended.plusNanos(FRAME_NANOS));
                    lifting = CompletableFuture.runAsync(() -> station.command(lift));
                    offended = null;
                }
            }
            logger.drain();
        }
        millis.sort(null);
        Benchmarks.row(
                title,
                "p99 %.0f ms, median %.0f ms, worst %.0f ms",
                millis.get(TRIALS * 99 / 100 - 1),
                millis.get(TRIALS / 2),
                millis.get(TRIALS - 1));
    }
}
