package org.proofload.web;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** How the operator issues, lists and revokes the links of supervisors, readers and the crew. */
final class LinkRoutes {
    private record Listed(String id, String name, Caller.Role role, String issued, long watching) {}

    /** The only time that the token is given out. */
    private record Issued(String id, String name, Caller.Role role, String token, String link) {}

    private final AccessLinks links;
    private final StatePush push;
    private final UnaryOperator<String> linkFor;

    LinkRoutes(AccessLinks links, StatePush push, UnaryOperator<String> linkFor) {
        this.links = links;
        this.push = push;
        this.linkFor = linkFor;
    }

    void addTo(Router router) {
        router.get("/api/v1/links").handler(AccessGuard::operatorOnly).handler(this::list);
        router.post("/api/v1/links").handler(AccessGuard::operatorOnly).handler(this::issue);
        router.post("/api/v1/links/qr-code").handler(AccessGuard::operatorOnly).handler(LinkRoutes::qrCode);
        router.delete("/api/v1/links/:id").handler(AccessGuard::operatorOnly).handler(this::revoke);
    }

    private void list(RoutingContext context) {
        List<Listed> listed = links.all().stream()
                .map(link -> new Listed(
                        link.caller().id,
                        link.caller().name,
                        link.caller().role,
                        link.issued(),
                        push.count(link.caller())))
                .toList();
        Replies.json(context, Map.of("links", listed));
    }

    private void issue(RoutingContext context) {
        JsonBody body = new JsonBody(context, "name", "role");
        String name = body.required("name", JsonBody.LONGEST_NAME);
        Caller.Role role = role(body.text("role", JsonBody.LONGEST_NAME));
        String token = AccessLinks.newToken();
        context.response().setStatusCode(201);
        Replies.later(
                context,
                context.vertx()
                        .executeBlocking(() -> links.issue(name, role, token, Instant.now()))
                        .map(link ->
                                new Issued(link.caller().id, name, link.caller().role, token, linkFor.apply(token))));
    }

    private static Caller.Role role(String given) {
        return switch (given.toLowerCase(Locale.ROOT)) {
            case "", "supervisor" -> Caller.Role.SUPERVISOR;
            case "reader" -> Caller.Role.READER;
            case "crew" -> Caller.Role.CREW;
            default -> throw Refusal.badRequest("Unknown role \"" + given + "\". Use supervisor, crew or reader.");
        };
    }

    /** The page sends the link, since it may know a better address for it than the station does. */
    private static void qrCode(RoutingContext context) {
        String link = new JsonBody(context, "link").required("link", QrCode.LONGEST_TEXT);
        Replies.later(context, context.vertx().executeBlocking(() -> Map.of("rows", QrCode.rows(link))));
    }

    private void revoke(RoutingContext context) {
        String id = context.pathParam("id");
        context.vertx()
                .executeBlocking(() -> {
                    links.revoke(id);
                    return id;
                })
                .andThen(done -> push.dropRevoked())
                .onSuccess(done -> context.response().setStatusCode(204).end())
                .onFailure(context::fail);
    }
}
