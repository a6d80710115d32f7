package org.proofload.session;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.history.LiveHistory;
import org.proofload.monitor.Nanos;
import org.proofload.plan.Plan;
import org.proofload.web.ServedContent;
import org.proofload.web.WebServer;

/** Follows the reading of a recording, and serves the dashboard meanwhile if that will take long. */
final class SlowStart implements DoubleConsumer, AutoCloseable {
    /** The first moments say little of the pace, as the code is not compiled yet. */
    private static final long JUDGED_AFTER_NANOS = Nanos.SECOND;

    private static final long SLOW_NANOS = 3 * Nanos.SECOND;

    private final Vertx vertx;
    private final Plan plan;
    private final Path recording;
    private final Safekeeping.Watcher watcher;
    private final long beganNanos = System.nanoTime();
    private WebServer.Options web;
    private @Nullable StartingFeed feed;
    private @Nullable WebServer server;

    SlowStart(Vertx vertx, Plan plan, Path recording, WebServer.Options web, Safekeeping.Watcher watcher) {
        this.vertx = vertx;
        this.plan = plan;
        this.recording = recording;
        this.web = web;
        this.watcher = watcher;
    }

    @Override
    public void accept(double done) {
        long taken = System.nanoTime() - beganNanos;
        if (feed == null && taken > JUDGED_AFTER_NANOS && (double) taken * (1 - done) > SLOW_NANOS * done) {
            serve();
        }
        if (feed != null) {
            feed.progress(done);
        }
        watcher.progress(done);
    }

    void serve() {
        feed = new StartingFeed(plan, recording);
        server = WebServer.start(vertx, new ServedContent(feed, new LiveHistory(plan), recording, null, null), web);
        web = web.onPort(server.port());
        watcher.slow(server.operatorLink());
    }

    /** For the station's own server, which must be where the page already looks. */
    WebServer.Options web() {
        return web;
    }

    @Override
    public void close() {
        if (server != null) {
            server.keepOperatorLinks();
            server.close();
        }
    }
}
