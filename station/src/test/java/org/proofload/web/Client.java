package org.proofload.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import org.proofload.monitor.Json;

/** A program that uses the API on loopback with one token, or with none. */
record Client(int port, String token) {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    HttpResponse<String> send(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        if (headers.length > 0) {
            request.headers(headers);
        }
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    HttpResponse<String> get(String path) {
        return send("GET", path, "");
    }

    JsonNode json(String path) {
        return Json.read(get(path).body());
    }

    HttpResponse<String> command(Map<String, ?> command) {
        return send("POST", "/api/v1/commands", Json.write(command));
    }

    JsonNode issue(String name) {
        return Json.read(
                send("POST", "/api/v1/links", Json.write(Map.of("name", name))).body());
    }

    Client supervisor(String name) {
        return new Client(port, issue(name).get("token").asText());
    }

    Watcher watch(String... header) {
        Watcher watcher = new Watcher();
        WebSocket.Builder builder = HTTP.newWebSocketBuilder();
        if (token != null) {
            builder.header("Authorization", "Bearer " + token);
        }
        if (header.length > 0) {
            builder.header(header[0], header[1]);
        }
        watcher.socket = builder.buildAsync(URI.create("ws://127.0.0.1:" + port + "/api/v1/live"), watcher)
                .join();
        return watcher;
    }

    /** Keeps what the WebSocket sends. */
    static final class Watcher implements WebSocket.Listener {
        final List<String> messages = new CopyOnWriteArrayList<>();
        final CompletableFuture<Integer> closed = new CompletableFuture<>();
        volatile boolean reading = true;
        WebSocket socket;
        private final StringBuilder partial = new StringBuilder();

        boolean heard(String text) {
            return messages.stream().anyMatch(message -> message.contains(text));
        }

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
            partial.append(text);
            if (last) {
                messages.add(partial.toString());
                partial.setLength(0);
            }
            if (reading) {
                from.request(1);
            }
            return null;
        }

        @Override
        public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
            closed.complete(code);
            return null;
        }
    }
}
