package org.proofload.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The dashboard's files, from the jar alone. They hold nothing of the test, so they need no token. */
final class DashboardFiles {
    private static final Pattern FILE = Pattern.compile("(?!/api/)(?:/\\w[\\w.-]*)+\\.(html|js|css|svg|woff2|yaml)");
    private static final Pattern IMPORT_MAP = Pattern.compile("(?s)<script type=\"importmap\">(.*?)</script>");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml",
            "woff2", "font/woff2",
            "yaml", "application/yaml");

    private record Asset(Buffer bytes, String type, String tag, String policy) {}

    private final Map<String, Asset> loaded = new ConcurrentHashMap<>();
    private final String page;

    /** @param page the only file that may run scripts, which is served at the root too */
    DashboardFiles(String page) {
        this.page = page;
    }

    void serve(RoutingContext context) {
        String path = context.normalizedPath().equals("/") ? page : context.normalizedPath();
        Matcher file = FILE.matcher(path.length() > 200 ? "" : path);
        if (!file.matches()) {
            context.next();
            return;
        }
        Asset known = loaded.get(path);
        Future<Asset> asset = known != null
                ? Future.succeededFuture(known)
                : context.vertx().executeBlocking(() -> load(path, file.group(1)), false);
        asset.onSuccess(found -> send(context, found)).onFailure(context::fail);
    }

    private static void send(RoutingContext context, Asset asset) {
        context.response()
                .putHeader("Cache-Control", "no-cache")
                .putHeader("ETag", asset.tag())
                .putHeader("Content-Security-Policy", asset.policy())
                .putHeader("Referrer-Policy", "no-referrer");
        if (asset.tag().equals(context.request().getHeader("If-None-Match"))) {
            context.response().setStatusCode(304).end();
        } else {
            context.response().putHeader("Content-Type", asset.type()).end(asset.bytes());
        }
    }

    private Asset load(String path, String extension) throws IOException {
        String resource = path.startsWith("/webjars/") ? "/META-INF/resources" + path : "/dashboard" + path;
        try (InputStream stream = DashboardFiles.class.getResourceAsStream(resource)) {
            if (stream == null) {
                throw new Refusal(404, "There is nothing at this address.");
            }
            byte[] bytes = stream.readAllBytes();
            Asset asset = new Asset(
                    Buffer.buffer(bytes),
                    TYPES.getOrDefault(extension, ""),
                    '"' + digest(bytes) + '"',
                    policy(path.equals(page) ? new String(bytes, UTF_8) : ""));
            loaded.put(path, asset);
            return asset;
        }
    }

    /** Nothing from elsewhere and nothing inline, but for the page's own import map. */
    private static String policy(String page) {
        Matcher map = IMPORT_MAP.matcher(page);
        String closed = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        if (!map.find()) {
            return closed;
        }
        String hash = digest(map.group(1).replace("\r\n", "\n").getBytes(UTF_8));
        return closed + "; script-src 'self' 'sha256-" + hash
                + "'; style-src 'self'; img-src 'self' data: blob:; font-src 'self'"
                + "; connect-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
    }

    private static String digest(byte[] bytes) {
        return Base64.getEncoder().encodeToString(AccessLinks.sha256(bytes));
    }
}
