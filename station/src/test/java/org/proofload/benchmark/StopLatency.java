package org.proofload.benchmark;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javax.net.SocketFactory;
import org.jspecify.annotations.Nullable;

/** From publishing a frame beyond a limit to STOP at the last of the viewers, while data flows in real time. */
final class StopLatency {
    private static final int TRIALS = 200;
    private static final long FRAME_NANOS = 20_000_000;
    private static final int WARM_FRAMES = 500;
    private static final int FRAMES_BETWEEN = 13;
    private static final int LONGEST_TRIAL_SECONDS = 60;

    private StopLatency() {}

    /** Who sends and who watches. */
    private record Site(int channels, int viewers, SocketFactory sockets) {}

    static void run(Path folder, @Nullable Build beside) throws Exception {
        SocketFactory usual = SocketFactory.getDefault();
        compare(beside, folder, new Site(256, 100, usual), "Sample to STOP, 256 channels, 100 viewers");
        compare(beside, folder, new Site(256, 100, new NoDelaySockets()), "The same from a logger with TCP_NODELAY");
        measure(Build.OURS, folder, new Site(2, 1, usual), "The same with one gauge and one viewer");
    }

    private static void compare(@Nullable Build beside, Path folder, Site site, String title) throws Exception {
        double ours = measure(Build.OURS, folder, site, title);
        if (beside != null) {
            double theirs = measure(beside, folder, site, "  " + beside.name());
            Benchmarks.row("  our p99 as a part of that", "%.2f", ours / theirs);
        }
    }

    /** Prints a row, and returns its p99. */
    private static double measure(Build build, Path folder, Site site, String title) throws Exception {
        Workload workload = new Workload(site.channels, 1000, 20);
        List<Double> millis = new ArrayList<>();

        try (StationProcess station =
                        new StationProcess(build, folder, workload.bridgePlan().replace("2 min", "1 h"));
                Logger logger = new Logger(station.mqttPort, site.sockets);
                Viewers viewers = new Viewers(station, site.viewers)) {
            // The first request loads the HTTP client, which is not to happen during a trial.
            station.state();
            byte[] offence = workload.offence(600);
            CompletableFuture<Void> lifting = CompletableFuture.completedFuture(null);
            Instant offended = null;
            long sentNanos = 0;
            long start = System.nanoTime();
            long trialStart = start;
            for (int frame = 0, quiet = -WARM_FRAMES; millis.size() < TRIALS; frame++) {
                if (Benchmarks.secondsSince(trialStart) > LONGEST_TRIAL_SECONDS || lifting.isCompletedExceptionally()) {
                    Benchmarks.check(
                            false,
                            millis.size() + " trials done, " + viewers.stopped() + " viewers at STOP, " + lifting
                                    + station.state().get("reasons"));
                }
                LockSupport.parkNanos(start + frame * FRAME_NANOS - System.nanoTime());
                if (offended == null && viewers.stopped() == 0 && ++quiet >= FRAMES_BETWEEN) {
                    quiet = 0;
                    offended = workload.time();
                    sentNanos = System.nanoTime();
                    logger.publish(workload.frame(offence));
                    continue;
                }
                logger.publish(workload.next(workload.seconds() < 2 ? 0 : 600));
                if (offended != null && viewers.stopped() == site.viewers) {
                    millis.add((viewers.lastStopNanos() - sentNanos) / 1e6);
                    Map<String, Object> lift = Map.of(
                            "kind", "void",
                            "by", "benchmark",
                            "reason", "next trial",
                            "channel", "D1",
                            "from", offended,
                            "to", offended.plusNanos(FRAME_NANOS));
                    lifting = CompletableFuture.runAsync(() -> station.command(lift));
                    offended = null;
                    trialStart = System.nanoTime();
                }
            }
            logger.drain();
        }
        millis.sort(null);
        double p99 = millis.get(TRIALS * 99 / 100 - 1);
        Benchmarks.row(
                title,
                "p99 %.1f ms, median %.1f ms, worst %.1f ms",
                p99,
                millis.get(TRIALS / 2),
                millis.get(TRIALS - 1));
        return p99;
    }
}
