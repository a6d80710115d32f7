package org.proofload.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Json;
import org.proofload.rehearsal.Rehearsal;

/** A workbench in this process, on an empty folder, and calls to its routes. */
public abstract class OnWorkbench {
    protected static final String LOGGERS_PASSWORD = "for-the-loggers";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Reply(int status, String text) {
        public JsonNode json() {
            return Json.read(text);
        }
    }

    @TempDir
    protected Path temporary;

    protected Path folder;
    protected Workbench workbench;
    protected int mqttPort;

    @BeforeEach
    protected void openWorkbench() {
        folder = temporary.resolve("jobs");
        workbench = start();
        mqttPort = Rehearsal.freePort(0);
        call("PUT", "network", Map.of("mqttPort", mqttPort, "password", LOGGERS_PASSWORD));
    }

    protected Workbench start() {
        return new Workbench(new Entrance(folder), new Workbench.Ports(0, 0));
    }

    @AfterEach
    protected void closeWorkbench() {
        workbench.close();
    }

    protected JobFolder job(String name, String planText) {
        return workbench.workspace().create(name, planText);
    }

    protected static String encoded(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** The path is under /api/v1/. */
    protected Reply get(String path) {
        return call("GET", path, "");
    }

    /** The body is text or bytes, or a value to send as JSON */
    protected Reply call(String method, String path, Object body) {
        return call(workbench.link(), method, path, body);
    }

    /** Calls the server of any link, such as that of a test's dashboard. */
    protected static Reply call(String link, String method, String path, Object body) {
        String[] addressAndToken = link.split("#token=", 2);
        byte[] bytes = body instanceof byte[] given
                ? given
                : (body instanceof String text ? text : Json.write(body)).getBytes(StandardCharsets.UTF_8);
        return send(HttpRequest.newBuilder(URI.create(addressAndToken[0] + "api/v1/" + path))
                .header("Authorization", "Bearer " + addressAndToken[1])
                .method(method, HttpRequest.BodyPublishers.ofByteArray(bytes)));
    }

    protected static Reply send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
