package org.proofload.influx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.proofload.ingest.FakeIntake;

/** A stand-in for InfluxDB 3, which answers every request that has come only at its next flush. */
class ParallelWritesTest {
    private static final int BATCH_LINES = ParallelWrites.MOST_AT_ONCE * ParallelWrites.REQUEST_LINES;

    private record Waiting(HttpExchange exchange, List<String> lines) {}

    private final BlockingQueue<Waiting> waiting = new LinkedBlockingQueue<>();
    /** By series and time, as the server keeps them. */
    private final Map<String, String> stored = new HashMap<>();

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private HttpServer server;
    private ParallelWrites writes;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            String body = new String(new GZIPInputStream(exchange.getRequestBody()).readAllBytes(), UTF_8);
            waiting.add(new Waiting(exchange, body.lines().toList()));
        });
        server.start();
        writes = new ParallelWrites(
                new Destination("http://127.0.0.1:" + server.getAddress().getPort(), "site", "roads", null),
                Duration.ofHours(1));
    }

    @AfterEach
    void stop() {
        writes.close();
        server.stop(0);
        threads.shutdownNow();
    }

    private static List<String> points(int count, int value) {
        return IntStream.range(0, count)
                .mapToObj(i -> "m,channel=" + i % 8 + " value=" + value + " " + i / 8 * 10_000_000L)
                .toList();
    }

    /** Answers what has come, the latest first, and says how many points that was. */
    private int flush(int status) throws Exception {
        List<Waiting> due = new ArrayList<>();
        waiting.drainTo(due);
        Collections.reverse(due);
        for (Waiting request : due) {
            if (status == 204) {
                request.lines.forEach(line -> stored.put(line.replaceFirst(" value=\\d+", ""), line));
            }
            request.exchange.sendResponseHeaders(status, -1);
            request.exchange.close();
        }
        return due.stream().mapToInt(request -> request.lines.size()).sum();
    }

    /** Flushes until the write has ended, and gives the points of each flush. */
    private List<Integer> write(ParallelWrites.Batch batch, int status) throws Exception {
        Future<?> done = threads.submit(() -> writes.write(batch));
        List<Integer> flushes = new ArrayList<>();
        Awaitility.await()
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofMinutes(2))
                .until(() -> done.isDone() || !flushes.add(flush(status)));
        done.get();
        return flushes;
    }

    @Test
    void aServerThatAnswersOnceASecondTakesManyRequestsEachTime() throws Exception {
        Future<?> done = threads.submit(() -> {
            writes.write(new ParallelWrites.Batch(points(BATCH_LINES, 1)));
            return writes.write(new ParallelWrites.Batch(points(BATCH_LINES, 2)));
        });
        int lastFlush = 0;
        for (int requests : new int[] {1, 4, 11, 16}) {
            Awaitility.await()
                    .pollInterval(Duration.ofSeconds(1))
                    .atMost(Duration.ofMinutes(2))
                    .until(() -> waiting.size() == requests);
            lastFlush = flush(204);
        }
        done.get();

        assertThat(lastFlush).isEqualTo(80_000);
        assertThat(stored.values()).hasSize(80_000).allMatch(line -> line.contains("value=2"));
    }

    @Test
    void aPointThatIsSentAgainOverwritesTheEarlierOneInWhateverOrderRequestsAreTaken() throws Exception {
        List<String> lines = new ArrayList<>(points(12_000, 1));
        lines.addAll(points(12_000, 2));
        write(new ParallelWrites.Batch(lines), 204);

        assertThat(stored.values()).hasSize(12_000).allMatch(line -> line.contains("value=2"));
    }

    @Test
    void afterAFailureOnlyTheRestIsSent() throws Exception {
        ParallelWrites.Batch batch = new ParallelWrites.Batch(points(20_000, 1));
        Future<?> first = threads.submit(() -> writes.write(batch));
        FakeIntake.until(() -> flush(204) > 0);
        FakeIntake.until(() -> flush(503) == 0 && first.isDone());
        assertThatThrownBy(first::get).hasMessageContaining("status 503");
        int rest = 20_000 - stored.size();

        List<Integer> flushes = write(batch, 204);
        assertThat(flushes.stream().mapToInt(Integer::intValue).sum()).isEqualTo(rest);
        assertThat(stored).hasSize(20_000);
    }
}
