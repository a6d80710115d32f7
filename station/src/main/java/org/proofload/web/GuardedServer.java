package org.proofload.web;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.proofload.Internal;
import org.proofload.plan.InputException;

/** Serves another page of the dashboard's files with routes of its own, behind the same checks as a test. */
@Internal
public final class GuardedServer {
    private final ServerAddress address;
    private final String token;
    private final RateLimit entries = new RateLimit(50, 5);
    private final int port;

    /**
     * Blocks until the server listens, which it does until {@code vertx} is closed.
     *
     * @param page the HTML file that is served at the root
     * @param tickets uses a ticket up, and says whether its bearer gets the token; it may block
     * @param routes adds the routes, which only the operator's token reaches
     * @throws InputException if the port cannot be used
     */
    public GuardedServer(
            Vertx vertx, WebServer.Options options, String page, Predicate<String> tickets, Consumer<Router> routes) {
        address = ServerAddress.of(options);
        token = WebServer.tokenFor(options, address);
        AccessGuard guard = new AccessGuard(new AccessLinks(token, null), options);
        Router router = Router.router(vertx);
        router.route().handler(guard::checkHostAndOrigin).failureHandler(Replies::failure);
        router.get().handler(new DashboardFiles(page)::serve);
        router.post("/api/v1/entry").handler(context -> enter(context, tickets));
        router.route().handler(guard::authenticate);
        routes.accept(router);
        router.route().handler(unknown -> unknown.fail(new Refusal(404, "There is nothing at this address.")));
        router.errorHandler(400, Replies::unreadable);
        try {
            port = WebServer.join(vertx.createHttpServer(WebServer.http(options))
                    .requestHandler(router)
                    .exceptionHandler(brokenConnection -> {})
                    .listen(options.port(), address.bound().getHostAddress())
                    .map(HttpServer::actualPort));
        } catch (CompletionException e) {
            throw WebServer.cannotListen(options, e);
        }
    }

    private void enter(RoutingContext context, Predicate<String> tickets) {
        entries.take("tickets");
        String ticket = String.valueOf(context.request().getHeader("Ticket"));
        Replies.later(context, context.vertx().executeBlocking(() -> {
            if (!tickets.test(ticket)) {
                throw new Refusal(401, "This link has been used, or is too old.");
            }
            return Map.of("token", token);
        }));
    }

    /** As hard to guess as a token. */
    public static String newSecret() {
        return AccessLinks.newToken();
    }

    /** What may be stored of a secret, in hexadecimal digits. */
    public static String hash(String secret) {
        return AccessLinks.hash(secret);
    }

    public int port() {
        return port;
    }

    /** The page's address with the token. Print it; never log or record it. */
    public String link() {
        return address.link(port, token);
    }
}
