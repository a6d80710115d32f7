package org.proofload.influx;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.station.Station;

/**
 * Copies a live test to InfluxDB on a thread of its own. The recording is its queue, so no
 * outage can hold up a verdict. Close it before the station.
 */
public final class Copier implements AutoCloseable {
    private static final long POLL_MILLIS = 250;
    private static final long LONGEST_RETRY_MILLIS = 2000;
    private static final Duration LAST_CHANCE = Duration.ofSeconds(5);

    private Path file;
    private final Destination destination;
    private final Station station;
    private final Consumer<String> news;
    private final Thread thread = new Thread(this::run, "influx");
    private final CountDownLatch closing = new CountDownLatch(1);
    private volatile @Nullable ParallelWrites store;
    private volatile @Nullable String fault;
    private volatile InfluxStore.Rejected rejected = InfluxStore.Rejected.NONE;
    private volatile long waitingFromNanos;
    private volatile boolean abandoned;
    private volatile boolean complete;
    private @Nullable RecordingCursor cursor;
    private boolean unsaved;

    private Copier(Station station, Destination destination, Consumer<String> news) {
        this.station = station;
        this.file = station.file();
        this.destination = destination;
        this.news = news;
        waitingFromNanos = station.now();
    }

    /**
     * Returns at once, whether or not the server is there.
     *
     * @param news is told of an outage, its end, rejected points and an unfinished copy
     */
    public static Copier start(Station station, Destination destination, Consumer<String> news) {
        Copier copier = new Copier(station, destination, news);
        copier.thread.setDaemon(true);
        copier.thread.start();
        return copier;
    }

    /** Safe from any thread, and never blocks. */
    public CopyStatus status() {
        long from = waitingFromNanos;
        InfluxStore.Rejected known = rejected;
        long lag = from == 0 ? 0 : Math.max(0, station.now() - from) / Nanos.SECOND;
        return new CopyStatus(lag, fault, known.points(), known.why());
    }

    private void run() {
        try (ParallelWrites server = new ParallelWrites(destination)) {
            store = server;
            while (!complete) {
                try {
                    follow(server);
                } catch (RuntimeException e) {
                    giveUpIfAbandoned();
                    // A busy or failing disk may be readable again, and the bookmark says where to go on.
                    failed("The recording cannot be copied. " + e.getMessage());
                    pause(10 * LONGEST_RETRY_MILLIS);
                    giveUpIfClosing();
                }
            }
        } catch (RuntimeException e) {
            if (!abandoned) {
                failed(String.valueOf(e.getMessage()));
            }
        }
    }

    private void follow(ParallelWrites server) {
        CopyBookmark bookmark = CopyBookmark.read(file, destination);
        if (bookmark == null || !followFrom(bookmark, server)) {
            followFrom(null, server);
        }
    }

    /** False if the bookmark belongs to another recording. */
    private boolean followFrom(@Nullable CopyBookmark bookmark, ParallelWrites server) {
        try (RecordingCursor reading = new RecordingCursor(file, lines -> send(server, lines))) {
            cursor = reading;
            if (bookmark != null && !reading.skipTo(bookmark, this::giveUpIfAbandoned)) {
                return false;
            }
            rejected = bookmark == null
                    ? InfluxStore.Rejected.NONE
                    : new InfluxStore.Rejected(bookmark.rejected(), bookmark.rejection());
            while (!complete) {
                if (!file.equals(station.file())) {
                    // The operator has moved the recording, and the copy goes on from there.
                    file = station.file();
                    reading.bookmark(destination, rejected).save(file);
                    return true;
                }
                boolean last = closing.getCount() == 0;
                reading.catchUp();
                drain(reading);
                waitingFromNanos = 0;
                recovered();
                complete = last;
                pause(POLL_MILLIS);
            }
            return true;
        }
    }

    private void drain(RecordingCursor reading) {
        for (boolean more = true; more; ) {
            giveUpIfAbandoned();
            more = reading.advance();
            if (unsaved) {
                reading.bookmark(destination, rejected).save(file);
                unsaved = false;
            }
        }
    }

    private void send(ParallelWrites server, List<String> lines) {
        waitingFromNanos = cursor == null ? waitingFromNanos : cursor.firstUnsentNanos();
        ParallelWrites.Batch batch = new ParallelWrites.Batch(lines);
        for (long wait = POLL_MILLIS; ; wait = Math.min(2 * wait, LONGEST_RETRY_MILLIS)) {
            giveUpIfAbandoned();
            boolean lastTry = closing.getCount() == 0;
            try {
                count(server.write(batch));
                unsaved = true;
                recovered();
                return;
            } catch (IOException e) {
                giveUpIfAbandoned();
                failed(String.valueOf(e.getMessage()));
                if (lastTry) {
                    giveUpIfClosing();
                }
                pause(wait);
            }
        }
    }

    private void count(InfluxStore.Rejected more) {
        if (more.points() > 0 && rejected.points() == 0) {
            news.accept("InfluxDB rejected points, which are left out of the copy: " + more.why());
        }
        rejected = rejected.and(more);
    }

    private void failed(String why) {
        if (fault == null) {
            news.accept(why + " The test and its recording go on.");
        }
        fault = why;
    }

    private void recovered() {
        if (fault != null) {
            fault = null;
            news.accept("InfluxDB is taking the copy again.");
        }
    }

    private void pause(long millis) {
        try {
            closing.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            abandoned = true;
        }
    }

    private void giveUpIfClosing() {
        abandoned = abandoned || closing.getCount() == 0;
        giveUpIfAbandoned();
    }

    private void giveUpIfAbandoned() {
        if (abandoned) {
            throw new CancellationException();
        }
    }

    /** Gives what is still waiting a few seconds, and lets go of the recording. */
    @Override
    public void close() {
        if (closing.getCount() == 0) {
            return;
        }
        try {
            awaitCommit();
            closing.countDown();
            thread.join(LAST_CHANCE.toMillis());
            abandoned = true;
            while (thread.isAlive()) {
                ParallelWrites server = store;
                if (server != null) {
                    server.abort();
                }
                thread.join(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            abandoned = true;
            Thread.currentThread().interrupt();
        }
        if (rejected.points() > 0) {
            news.accept("InfluxDB rejected " + rejected.points() + " points: " + rejected.why());
        }
        if (!complete) {
            news.accept("The InfluxDB copy is not complete. Finish it with \"proofload upload\".");
        }
    }

    /** Lets what the station has already taken in reach the file. A finished test has nothing more to write. */
    private void awaitCommit() throws InterruptedException {
        CountDownLatch recorded = new CountDownLatch(1);
        if (station.state().phase() != State.Phase.FINISHED && station.offer(List.of(), recorded::countDown)) {
            recorded.await(LAST_CHANCE.toMillis(), TimeUnit.MILLISECONDS);
        }
    }
}
