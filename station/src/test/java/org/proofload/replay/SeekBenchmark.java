package org.proofload.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.proofload.monitor.Nanos;
import org.proofload.web.Playback.Order;

/** Times random seeks, each with the log and four traces. Arguments: a file to use or make, channels, and hertz. */
public final class SeekBenchmark {
    private static final int SEEKS = 200;

    private SeekBenchmark() {}

    public static void main(String[] args) throws InterruptedException {
        Path file = Path.of(args[0]);
        if (!Files.exists(file)) {
            EightHours.record(file, Integer.parseInt(args[1]), Integer.parseInt(args[2]));
        }
        long start = System.nanoTime();
        try (Player player = Player.open(file, done -> {})) {
            double opening = (System.nanoTime() - start) / 1e9;
            double[] millis = new Random(1)
                    .longs(SEEKS, player.now(), Nanos.of(player.position().to()))
                    .mapToDouble(nanos -> seekMillis(player, nanos))
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "opening %.0f s; a seek: median %.0f ms, worst %.0f ms%n",
                    opening,
                    millis[SEEKS / 2],
                    millis[SEEKS - 1]);
        }
    }

    private static double seekMillis(Player player, long nanos) {
        long start = System.nanoTime();
        player.control(new Order(nanos, null, null, null)).join();
        player.ask(() -> player.log(0, Long.MAX_VALUE, 500)).join();
        for (int channel : new int[] {0, 1, 2, player.plan().channels().all().size()}) {
            player.ask(() -> player.trace(channel, Long.MIN_VALUE, Long.MAX_VALUE))
                    .join();
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
