package org.proofload.cli;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.history.LiveHistory;
import org.proofload.influx.Copier;
import org.proofload.ingest.Sources;
import org.proofload.plan.Plan;
import org.proofload.station.Station;
import org.proofload.web.ServedContent;
import org.proofload.web.WebServer;

/** A station with its dashboard and its sources. */
final class LiveTest implements AutoCloseable {
    final Station station;
    final WebServer web;
    final Sources sources;
    private final Deque<AutoCloseable> parts = new ArrayDeque<>();

    LiveTest(Plan plan, Path recording, WebServer.Options webOptions, Sources.Options sourceOptions, boolean start) {
        this(plan, recording, webOptions, sourceOptions, start, null);
    }

    /**
     * @param start whether to zero on the first second of data and begin
     * @param influx starts a copy to InfluxDB
     */
    LiveTest(
            Plan plan,
            Path recording,
            WebServer.Options webOptions,
            Sources.Options sourceOptions,
            boolean start,
            @Nullable Function<Station, Copier> influx) {
        // Vert.x and SQLite each take a good part of a second to load, so they load side by side.
        CompletableFuture<Vertx> loading = CompletableFuture.supplyAsync(LiveTest::newVertx);
        parts.push(() -> loading.join().close().await());
        try {
            LiveHistory history = new LiveHistory(plan);
            station = add(Station.open(plan, recording, history.asObserver(plan)));
            if (start) {
                station.startOnFirstData("command line").join();
            }
            Copier copier = influx == null ? null : add(influx.apply(station));
            web = add(WebServer.start(
                    loading.join(), new ServedContent(station, history, recording, copier, null), webOptions));
            sources = add(Sources.start(loading.join(), plan, station, sourceOptions));
            station.onChange(sources::publish);
        } catch (RuntimeException e) {
            closeParts();
            throw e;
        }
    }

    static Vertx newVertx() {
        return Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(2)
                .setFileSystemOptions(new FileSystemOptions()
                        .setClassPathResolvingEnabled(false)
                        .setFileCachingEnabled(false)));
    }

    /** Takes on a part, to be closed before those that were started earlier. */
    synchronized <T extends AutoCloseable> T add(T part) {
        parts.push(part);
        return part;
    }

    /** Says where the test is, and reports on it until the process is told to end. */
    void runUntilEnded(PrintWriter out, PrintWriter err) throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> end(out, err), "shutdown"));
        out.println(station.plan().name());
        out.println("Recording: " + station.file() + (station.wasResumed() ? " (resumed)" : ""));
        out.println("MQTT:      port " + sources.mqttPort());
        out.println("Operator:  " + web.operatorLink());
        station.onChange(new AdvicePrinter(station, out));
        err.println("Ready. Open the operator link in a browser; press Ctrl+C to end.");
        new CountDownLatch(1).await();
    }

    private void end(PrintWriter out, PrintWriter err) {
        try {
            close();
        } catch (RuntimeException e) {
            err.println(e.getMessage());
        }
        out.println("Seal: " + station.seal());
    }

    @Override
    public void close() {
        RuntimeException failure = closeParts();
        if (failure != null) {
            throw failure;
        }
    }

    /** One part's failure must not keep the recording from being closed. */
    private synchronized @Nullable RuntimeException closeParts() {
        RuntimeException first = null;
        while (!parts.isEmpty()) {
            try {
                parts.pop().close();
            } catch (Exception e) {
                RuntimeException failure = e instanceof RuntimeException known ? known : new IllegalStateException(e);
                first = first == null ? failure : first;
            }
        }
        return first;
    }
}
