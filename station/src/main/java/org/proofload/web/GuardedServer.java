package org.proofload.web;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.ext.web.Router;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.proofload.Internal;
import org.proofload.plan.InputException;

/** Serves another page of the dashboard's files with routes of its own, behind the same checks as a test. */
@Internal
public final class GuardedServer {
    private final ServerAddress address;
    private final String token;
    private final AccessLinks links;
    private final int port;

    /**
     * Blocks until the server listens, which it does until {@code vertx} is closed.
     *
     * @param page the HTML file that is served at the root
     * @param routes adds the routes, which only the operator's token reaches
     * @throws InputException if the port cannot be used
     */
    public GuardedServer(Vertx vertx, WebServer.Options options, String page, Consumer<Router> routes) {
        address = ServerAddress.of(options);
        token = WebServer.tokenFor(options, address);
        links = new AccessLinks(token, null);
        AccessGuard guard = new AccessGuard(links, options);
        Router router = Router.router(vertx);
        router.route().handler(guard::checkHostAndOrigin).failureHandler(Replies::failure);
        router.get().handler(new DashboardFiles(page)::serve);
        router.route().handler(guard::authenticate);
        routes.accept(router);
        router.route().handler(unknown -> unknown.fail(new Refusal(404, "There is nothing at this address.")));
        router.errorHandler(400, Replies::unreadable);
        try {
            // An import or a report sends nothing for minutes, and is not idle.
            port = WebServer.join(vertx.createHttpServer(WebServer.http(options).setIdleTimeout(3600))
                    .requestHandler(router)
                    .exceptionHandler(brokenConnection -> {})
                    .listen(options.port(), address.bound().getHostAddress())
                    .map(HttpServer::actualPort));
        } catch (CompletionException e) {
            throw WebServer.cannotListen(options, e);
        }
    }

    public int port() {
        return port;
    }

    /** The page's address with the token. Print it; never log or record it. */
    public String link() {
        return address.link(port, token);
    }
}
