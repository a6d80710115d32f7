package org.proofload.web;

import io.vertx.core.Vertx;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.proofload.monitor.Verdict;
import org.proofload.web.Client.Watcher;

/** Times a STOP on its way to 100 viewers, and the history's intake. docs/api.md says how to run it. */
final class WebBenchmark {
    private static final int VIEWERS = 100;
    private static final int ROUNDS = 200;
    private static final int READINGS = 100_000_000;

    private WebBenchmark() {}

    public static void main(String[] args) throws InterruptedException {
        Vertx vertx = Vertx.vertx();
        FakeFeed feed = new FakeFeed();
        History history = new History(feed.plan());
        try (WebServer server = WebServer.start(vertx, feed, history, WebServer.Options.loopback(0, "benchmark"))) {
            Client supervisor = new Client(server.port(), "benchmark").supervisor("viewer");
            List<Watcher> viewers =
                    Stream.generate(supervisor::watch).limit(VIEWERS).toList();
            double[] millis = new double[2 * ROUNDS];
            for (int round = 0; round < millis.length; round++) {
                millis[round] = stop(feed, viewers) / 1e6;
            }
            double[] warm =
                    Arrays.stream(millis, ROUNDS, millis.length).sorted().toArray();
            System.out.printf(
                    Locale.ROOT,
                    "STOP at the last of %d viewers: median %.1f ms, 95th percentile %.1f ms%n",
                    VIEWERS,
                    warm[ROUNDS / 2],
                    warm[ROUNDS * 95 / 100]);
        }
        vertx.close().await();

        long start = System.nanoTime();
        for (int i = 0; i < READINGS; i++) {
            history.reading(i % 5, i * 200_000L, (i * 31) % 1013);
        }
        System.out.printf(Locale.ROOT, "History: %.0f ns a reading%n", (System.nanoTime() - start) / (double) READINGS);
    }

    private static long stop(FakeFeed feed, List<Watcher> viewers) throws InterruptedException {
        feed.show(FakeFeed.state(Verdict.CONTINUE, List.of(), List.of(), List.of()));
        Thread.sleep(30);
        long start = System.nanoTime();
        feed.show(FakeFeed.state(Verdict.STOP, List.of(), List.of(), List.of()));
        while (!viewers.stream().allMatch(viewer -> viewer.stopNanos - start > 0)) {
            Thread.sleep(5);
        }
        viewers.forEach(viewer -> viewer.messages.clear());
        return viewers.stream()
                .mapToLong(viewer -> viewer.stopNanos - start)
                .max()
                .orElseThrow();
    }
}
