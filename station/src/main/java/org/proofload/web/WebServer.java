package org.proofload.web;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.ext.web.Router;
import java.net.SocketException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.history.HistoryView;
import org.proofload.history.ReplayControls;
import org.proofload.influx.Copier;
import org.proofload.plan.InputException;
import org.proofload.plan.TextFile;
import org.proofload.station.Feed;
import org.proofload.station.Storage;

/** The dashboard, the HTTP API and the WebSocket of one test, on an event loop of their own. */
public final class WebServer implements AutoCloseable {
    private static final int SHORTEST_PUBLIC_TOKEN = 16;
    private static final int MOST_PEM_BYTES = 1 << 20;

    /**
     * Where the server listens, and whom it lets in.
     *
     * @param port 0 for any that is free
     * @param token the operator's; null for a new one
     * @param certificate a PEM file, with its {@code key}; null for plain HTTP
     * @param hostNames further names that the server answers to; links use the first
     * @param links where the hashes of tokens are kept; null to forget them on closing
     */
    public record Options(
            String host,
            int port,
            @Nullable String token,
            @Nullable Path certificate,
            @Nullable Path key,
            List<String> hostNames,
            @Nullable Path links) {

        @Internal
        public Options onPort(int other) {
            return new Options(host, other, token, certificate, key, hostNames, links);
        }

        public static Options loopback(int port, @Nullable String token) {
            return new Options("127.0.0.1", port, token, null, null, List.of(), null);
        }

        @Override
        public String toString() {
            return host + ":" + port;
        }
    }

    /**
     * What only some servers have.
     *
     * @param recording the file to make downloads of
     */
    public record Extras(
            @Nullable Path recording,
            @Nullable Copier influx,
            @Nullable Playback replay) {}

    private final Vertx vertx;
    private final ServedContent content;
    private final @Nullable Downloads downloads;
    private final ServerAddress address;
    private final String token;
    private volatile int port;
    private volatile @Nullable StatePush push;
    private @Nullable String deployment;
    private volatile @Nullable AccessLinks endedOnClosing;

    private WebServer(Vertx vertx, Options options, ServedContent content) {
        this.content = content;
        this.downloads = content.recording() == null
                ? null
                : new Downloads(content.recording(), () -> Objects.requireNonNull(content.recordingNow()));
        this.vertx = vertx;
        this.address = ServerAddress.of(options);
        this.token = tokenFor(options, address);
    }

    /** The operator's token. Throws InputException if it, or the port, will not do. */
    static String tokenFor(Options options, ServerAddress address) {
        String token = options.token() == null
                ? AccessLinks.newToken()
                : options.token().strip();
        if (options.port() < 0 || options.port() > 65_535) {
            throw new InputException("There is no port " + options.port() + ". Give --port one from 0 to 65535.");
        }
        if (!token.matches("[ -~]{1,512}")) {
            throw new InputException(
                    "PROOFLOAD_TOKEN cannot be sent in a header. Use up to 512 ASCII letters, digits and signs.");
        }
        boolean reachable =
                !address.bound().isLoopbackAddress() || !options.hostNames().isEmpty();
        if (reachable && token.length() < SHORTEST_PUBLIC_TOKEN) {
            throw new InputException("PROOFLOAD_TOKEN is too short for a station that others can reach. Use at least "
                    + SHORTEST_PUBLIC_TOKEN + " characters, or unset it.");
        }
        return token;
    }

    public static WebServer start(Vertx vertx, Feed feed, Past history, Options options) {
        return start(vertx, feed, history, options, new Extras(null, null, null));
    }

    /** Blocks until the server listens, or throws {@link InputException}. */
    public static WebServer start(Vertx vertx, Feed feed, Past history, Options options, Extras extras) {
        ReplayControls replay = extras.replay() == null ? null : new PlaybackAdapter(extras.replay());
        HistoryView view = new PastAdapter(feed.plan(), history);
        return start(vertx, new ServedContent(feed, view, extras.recording(), extras.influx(), replay), options);
    }

    /** Blocks until the server listens, or throws {@link InputException}. */
    @Internal
    public static WebServer start(Vertx vertx, ServedContent content, Options options) {
        WebServer server = new WebServer(vertx, options, content);
        LinksFile file = options.links() == null ? null : LinksFile.of(options.links(), content.recording());
        // A token that was given is the only one, and may be too easy to guess for its hash to be stored.
        AccessLinks links = new AccessLinks(server.token, file, options.token() == null && content.recording() != null);
        HttpServerOptions http = http(options);
        try {
            server.deployment = join(vertx.deployVerticle(context -> vertx.createHttpServer(http)
                    .requestHandler(server.routes(context, links, options))
                    .exceptionHandler(brokenConnection -> {})
                    .listen(options.port(), server.address.bound().getHostAddress())
                    .map(HttpServer::actualPort)
                    .onSuccess(actual -> server.port = actual)));
        } catch (CompletionException e) {
            server.close();
            throw cannotListen(options, e);
        }
        links.saveOrWarn();
        server.endedOnClosing = links;
        return server;
    }

    public int port() {
        return port;
    }

    /** The dashboard's address with the operator's token. Print it; never log or record it. */
    public String operatorLink() {
        return address.link(port, token);
    }

    /** For a start that fails after all: the page that was open before a crash must still come back at the next. */
    @Internal
    public void keepOperatorLinks() {
        endedOnClosing = null;
    }

    @Override
    public void close() {
        AccessLinks links = endedOnClosing;
        if (links != null) {
            links.endOperatorLinks();
        }
        StatePush open = push;
        if (open != null) {
            open.close();
        }
        if (deployment != null && vertx.deploymentIDs().contains(deployment)) {
            join(vertx.undeploy(deployment));
        }
        if (downloads != null) {
            downloads.close();
        }
    }

    private Router routes(Context context, AccessLinks links, Options options) {
        StatePush live = new StatePush(content, links);
        live.startOn(context);
        push = live;
        ApiRoutes api = new ApiRoutes(content, live, vertx.createSharedWorkerExecutor("forecasts", 1));
        AccessGuard guard = new AccessGuard(links, options);
        Router router = Router.router(vertx);
        router.route().handler(guard::checkHostAndOrigin).failureHandler(Replies::failure);
        router.get("/health").handler(api::health);
        router.get().handler(new DashboardFiles("/index.html")::serve);
        // Every route below needs a token.
        router.route().handler(guard::authenticate);
        router.get("/api/v1/live").handler(live::join);
        new ObservationRoutes(content, vertx.createSharedWorkerExecutor("photos", 1)).addTo(router);
        router.post().handler(JsonBody::read);
        api.addTo(router);
        new PreviewRoute(content).addTo(router);
        new TrainerRoutes(content.trainer(), vertx.createSharedWorkerExecutor("trainer", 1)).addTo(router);
        if (downloads != null) {
            downloads.addTo(router);
        }
        Storage storage = content.feed().storage();
        if (storage != null) {
            new StorageRoutes(storage, !content.confined()).addTo(router);
        }
        if (content.replay() != null) {
            new ReplayRoutes(content.replay()).addTo(router);
        }
        new LinkRoutes(links, live, supervisor -> address.link(port, supervisor)).addTo(router);
        router.route().handler(unknown -> unknown.fail(new Refusal(404, "There is nothing at this address.")));
        return router.errorHandler(400, Replies::unreadable);
    }

    static HttpServerOptions http(Options options) {
        HttpServerOptions http = new HttpServerOptions()
                .setHttp2ClearTextEnabled(false)
                .setCompressionSupported(true)
                .setCompressionContentSizeThreshold(1024)
                .setIdleTimeout(120)
                // A viewer whose link is dead would otherwise hold up the station's end for ten seconds.
                .setWebSocketClosingTimeout(1)
                // A small buffer makes a stalled viewer known within seconds.
                .setSendBufferSize(64 * 1024)
                .setWebSocketSubProtocols(List.of(StatePush.PROTOCOL))
                .setMaxWebSocketMessageSize(StatePush.LONGEST_MESSAGE)
                // Compressing for each viewer in turn would delay the last one's STOP.
                .setPerMessageWebSocketCompressionSupported(false)
                .setPerFrameWebSocketCompressionSupported(false);
        if (options.certificate() == null && options.key() == null) {
            return http;
        }
        if (options.certificate() == null || options.key() == null) {
            throw new InputException("TLS needs both --tls-certificate and --tls-key.");
        }
        return http.setSsl(true)
                .setKeyCertOptions(new PemKeyCertOptions()
                        .setCertValue(Buffer.buffer(TextFile.read(options.certificate(), MOST_PEM_BYTES)))
                        .setKeyValue(Buffer.buffer(TextFile.read(options.key(), MOST_PEM_BYTES))));
    }

    static RuntimeException cannotListen(Options options, CompletionException fault) {
        Throwable cause = fault.getCause();
        if (cause instanceof SocketException) {
            return new InputException(
                    "The dashboard cannot listen on " + options.host() + ", port " + options.port() + " ("
                            + cause.getMessage() + "). Stop what uses it, or choose another --port or --host.",
                    fault);
        }
        if (options.certificate() != null) {
            return new InputException(
                    options.certificate() + " and " + options.key() + " are not a certificate and its key."
                            + " Give both as PEM files, the key without a password.",
                    fault);
        }
        return fault;
    }

    static <T> T join(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
