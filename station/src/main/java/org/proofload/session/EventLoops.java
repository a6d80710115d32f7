package org.proofload.session;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import java.util.concurrent.CompletableFuture;

/** The network's threads. Vert.x and SQLite each take a good part of a second to load, so these start in the background. */
public final class EventLoops implements AutoCloseable {
    private final CompletableFuture<Vertx> loading = CompletableFuture.supplyAsync(EventLoops::newVertx);

    private static Vertx newVertx() {
        VertxOptions options = new VertxOptions();
        if (System.getenv("PROOFLOAD_DEBUG") == null) {
            // Loading classes on a busy laptop takes long enough to look like a blocked thread. A monitor that is
            // really behind gives HOLD and says so itself.
            options.setMaxEventLoopExecuteTime(Long.MAX_VALUE).setMaxWorkerExecuteTime(Long.MAX_VALUE);
            // Netty warns, with a stack trace, of each client that connects just as its port is being closed.
            System.setProperty("org.slf4j.simpleLogger.log.io.netty.bootstrap.ServerBootstrap", "error");
        }
        return Vertx.vertx(options.setEventLoopPoolSize(2)
                .setFileSystemOptions(new FileSystemOptions()
                        .setClassPathResolvingEnabled(false)
                        .setFileCachingEnabled(false)));
    }

    /** Waits until they have started. */
    public Vertx vertx() {
        return loading.join();
    }

    @Override
    public void close() {
        vertx().close().await();
    }
}
