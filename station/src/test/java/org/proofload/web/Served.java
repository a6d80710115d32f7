package org.proofload.web;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.history.LiveHistory;

/** Gives each test a real server over a feed that it controls. */
abstract class Served {
    static final String TOKEN = "the-operator's token+1";
    static Vertx vertx;

    @TempDir
    Path folder;

    final FakeFeed feed = new FakeFeed();
    final LiveHistory history = new LiveHistory(FakeFeed.DE_BEEK);
    final ServedContent content = new ServedContent(feed, history, null, null, null);
    WebServer server;
    Client operator;

    @BeforeAll
    static void startVertx() {
        vertx = Vertx.vertx();
    }

    @AfterAll
    static void closeVertx() {
        vertx.close().await();
    }

    @BeforeEach
    void serve() {
        server =
                start(new WebServer.Options("127.0.0.1", 0, TOKEN, null, null, List.of("bridge.example"), linksFile()));
        operator = new Client(server.port(), TOKEN);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    WebServer start(WebServer.Options options) {
        return WebServer.start(vertx, content, options);
    }

    Path linksFile() {
        return folder.resolve("test.proofload-links");
    }
}
