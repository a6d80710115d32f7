package org.proofload.benchmark;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.http.WebSocketClient;
import io.vertx.core.http.WebSocketClientOptions;
import io.vertx.core.http.WebSocketConnectOptions;
import java.util.concurrent.atomic.AtomicInteger;

/** WebSockets that follow a station's verdict. They share one thread, since real viewers take no core from the station. */
final class Viewers implements AutoCloseable {
    private static final int LONGEST_MESSAGE = 16 << 20;

    private final Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
    // Vert.x closes a client that nothing refers to.
    private final WebSocketClient client;
    private final AtomicInteger stopped = new AtomicInteger();
    private volatile long lastStopNanos;

    Viewers(StationProcess station, int count) {
        client = vertx.createWebSocketClient(new WebSocketClientOptions()
                .setMaxConnections(count)
                .setMaxFrameSize(LONGEST_MESSAGE)
                .setMaxMessageSize(LONGEST_MESSAGE));
        WebSocketConnectOptions live = new WebSocketConnectOptions()
                .setHost("127.0.0.1")
                .setPort(station.port)
                .setURI("/api/v1/live")
                .addSubProtocol("proofload.v1")
                .addHeader("Authorization", "Bearer " + station.token);
        for (int i = 0; i < count; i++) {
            client.webSocket()
                    .textMessageHandler(new Viewer()::read)
                    .connect(live)
                    .await();
        }
    }

    private final class Viewer {
        private boolean stop;

        /** No step is completed, so the only verdict in a message is the test's. */
        void read(String text) {
            if (text.contains("\"verdict\":\"") && text.contains("\"verdict\":\"STOP\"") != stop) {
                stop = !stop;
                lastStopNanos = stop ? System.nanoTime() : lastStopNanos;
                stopped.addAndGet(stop ? 1 : -1);
            }
        }
    }

    /** How many show STOP now. */
    int stopped() {
        return stopped.get();
    }

    /** When the last of them heard of it. */
    long lastStopNanos() {
        return lastStopNanos;
    }

    @Override
    public void close() {
        client.close().await();
        vertx.close().await();
    }
}
