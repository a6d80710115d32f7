package org.proofload.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.util.NetUtil;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import java.util.Base64;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The checks that a request passes before any route sees it. */
final class AccessGuard {
    private static final String CALLER = "caller";
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(.+)");
    private static final Pattern ORIGIN = Pattern.compile("https?://(([^/]+?)(?::\\d+)?)");

    /** A browser cannot set a header on a WebSocket, and a query would end up in the logs of proxies. */
    private static final Pattern BEARER_PROTOCOL = Pattern.compile("\\bbearer\\.((?:[\\w-]{4})*+(?:[\\w-]{2,3})?)");

    private static final Set<String> FOR_READERS =
            Set.of("/api/v1/session", "/api/v1/state", "/api/v1/live", "/api/v1/plan", ApiRoutes.COMMANDS);

    private final AccessLinks links;
    private final Set<String> publicNames = new HashSet<>();
    private final String boundHost;

    AccessGuard(AccessLinks links, WebServer.Options options) {
        this.links = links;
        this.boundHost = lower(options.host());
        options.hostNames().forEach(name -> publicNames.add(lower(name)));
    }

    /** Refuses a name that someone else's DNS points at this machine, and a page from another site. */
    void checkHostAndOrigin(RoutingContext context) {
        HttpServerRequest request = context.request();
        context.response()
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Cross-Origin-Resource-Policy", "same-origin")
                .putHeader("Cache-Control", "no-store");
        HostAndPort authority = request.authority();
        if (authority == null || !isOwn(lower(authority.host()))) {
            throw new Refusal(403, "The station does not answer to this name. Start it with --host-name to add one.");
        }
        String origin = request.getHeader("Origin");
        if (origin != null && !isOwnOrigin(lower(origin), request.getHeader("Host"))) {
            throw new Refusal(403, "Pages from other sites may not use the station.");
        }
        context.next();
    }

    void authenticate(RoutingContext context) {
        String token = token(context.request());
        Caller caller = token == null ? null : links.holderOf(token);
        if (caller == null) {
            context.response().putHeader("WWW-Authenticate", "Bearer");
            throw new Refusal(401, "This needs a valid link, or its token as Authorization: Bearer.");
        }
        // Commands have limits of their own, so that a flood of reading never blocks a stop.
        if (!context.normalizedPath().equals(ApiRoutes.COMMANDS)) {
            caller.requests.take("requests");
        }
        if (caller.role == Caller.Role.READER && !FOR_READERS.contains(context.normalizedPath())) {
            throw new Refusal(403, "A reader's link is only for typing in gauges. Ask the operator for another.");
        }
        context.put(CALLER, caller).next();
    }

    static void operatorOnly(RoutingContext context) {
        if (!caller(context).isOperator()) {
            throw new Refusal(403, "Only the operator may do this.");
        }
        context.next();
    }

    static Caller caller(RoutingContext context) {
        return Objects.requireNonNull(context.get(CALLER));
    }

    private boolean isOwn(String host) {
        return host.equals("localhost")
                || host.equals(boundHost)
                || publicNames.contains(host)
                || NetUtil.isValidIpV4Address(host)
                || NetUtil.isValidIpV6Address(host);
    }

    private boolean isOwnOrigin(String origin, @Nullable String host) {
        Matcher parts = ORIGIN.matcher(origin);
        return parts.matches() && (parts.group(1).equalsIgnoreCase(host) || publicNames.contains(parts.group(2)));
    }

    private static @Nullable String token(HttpServerRequest request) {
        Matcher header = BEARER.matcher(Objects.requireNonNullElse(request.getHeader("Authorization"), ""));
        if (header.matches()) {
            return header.group(1).strip();
        }
        Matcher protocol =
                BEARER_PROTOCOL.matcher(Objects.requireNonNullElse(request.getHeader("Sec-WebSocket-Protocol"), ""));
        return protocol.find() ? new String(Base64.getUrlDecoder().decode(protocol.group(1)), UTF_8) : null;
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
