package org.proofload.influx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.awaitility.core.ConditionFactory;
import org.proofload.monitor.Json;
import org.proofload.testing.Programs;

/** A real store on a free loopback port, with its files in a test's folder. */
public abstract class Server implements AutoCloseable {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    record Sample(long nanos, double value) {}

    final int port = Programs.freePort();
    final Path folder;
    Process process;

    private Server(Path folder) {
        this.folder = folder;
    }

    static ConditionFactory patiently() {
        return await().atMost(Duration.ofMinutes(2)).pollInterval(Duration.ofMillis(50));
    }

    abstract List<String> command() throws IOException;

    abstract Destination destination();

    /** Every stored value of a channel, in order of time. */
    abstract List<Sample> samples(String measurement, String channel);

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public void start() throws IOException {
        Path log = folder.resolve("server.log");
        process = new ProcessBuilder(command())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        patiently()
                .ignoreExceptionsInstanceOf(CompletionException.class)
                .until(() -> !process.isAlive() || post("/ping", null).statusCode() == 204);
        assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
    }

    HttpResponse<String> post(String path, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url() + path));
        if (body != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(body));
        }
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    public void stop() {
        close();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    /** InfluxDB 1.x, which is stopped as a power cut would. */
    public static final class Influx extends Server {
        private String database = "site";
        private String login = "";

        public Influx(Path folder) throws IOException {
            super(folder);
            start();
            use(database);
        }

        /** Goes on with another database. */
        void use(String name) {
            database = name;
            query("CREATE DATABASE \"" + name + "\"");
        }

        void demandLogin(String user, String password) throws IOException {
            query("CREATE USER " + user + " WITH PASSWORD '" + password + "' WITH ALL PRIVILEGES");
            login = "&u=" + user + "&p=" + URLEncoder.encode(password, UTF_8);
            stop();
            start();
        }

        @Override
        List<String> command() throws IOException {
            String program = Programs.require("influxd").toString();
            // Debian's build and the vendor's spell the switch for usage reports differently.
            String settings = """
                    reporting-disabled = true
                    reporting-enabled = false
                    bind-address = "127.0.0.1:%2$s"
                    [meta]
                    dir = '%1$s/meta'
                    [data]
                    dir = '%1$s/data'
                    wal-dir = '%1$s/wal'
                    [monitor]
                    store-enabled = false
                    [http]
                    bind-address = "127.0.0.1:%3$s"
                    auth-enabled = %4$s
                    """.formatted(folder, Programs.freePort(), port, !login.isEmpty());
            Path file = Files.writeString(folder.resolve("influxdb.conf"), settings);
            return List.of(program, "run", "-config", file.toString());
        }

        @Override
        Destination destination() {
            return new Destination(url(), database, null, null);
        }

        /** The answer's rows, each by its columns' names. */
        public List<JsonNode> query(String statement) {
            String path = "/query?epoch=ns&db=" + URLEncoder.encode(database, UTF_8) + login + "&q=";
            JsonNode answer = Json.read(
                    post(path + URLEncoder.encode(statement, UTF_8), "").body());
            assertThat(answer.findValue("error")).isNull();
            JsonNode series = answer.at("/results/0/series/0");
            List<JsonNode> rows = new ArrayList<>();
            for (JsonNode values : series.path("values")) {
                ObjectNode row = JsonNodeFactory.instance.objectNode();
                for (int i = 0; i < values.size(); i++) {
                    row.set(series.get("columns").get(i).asText(), values.get(i));
                }
                rows.add(row);
            }
            return rows;
        }

        @Override
        List<Sample> samples(String measurement, String channel) {
            return query("SELECT value FROM " + measurement + " WHERE channel = '" + channel + "'").stream()
                    .map(row -> new Sample(
                            row.get("time").asLong(), row.get("value").asDouble()))
                    .toList();
        }
    }

    /** VictoriaMetrics, which takes the v2 API. It keeps what is sent twice, so a repeat would show. */
    static final class Victoria extends Server {
        Victoria(Path folder) throws IOException {
            super(folder);
            start();
        }

        @Override
        List<String> command() {
            return List.of(
                    Programs.require("victoria-metrics").toString(),
                    "-httpListenAddr=127.0.0.1:" + port,
                    "-storageDataPath=" + folder.resolve("victoria"),
                    "-retentionPeriod=50y",
                    "-memory.allowedBytes=200MB");
        }

        @Override
        Destination destination() {
            return new Destination(url(), "site", "roads", "a-token");
        }

        /** In good order, since it answers a write before that is on disk. */
        @Override
        public void stop() {
            process.destroy();
            process.onExit().join();
        }

        @Override
        List<Sample> samples(String measurement, String channel) {
            post("/internal/force_flush", null);
            String match = URLEncoder.encode(measurement + "_value{channel=\"" + channel + "\"}", UTF_8);
            List<Sample> samples = new ArrayList<>();
            post("/api/v1/export?match[]=" + match, null).body().lines().forEach(line -> {
                JsonNode series = Json.read(line);
                for (int i = 0; i < series.get("values").size(); i++) {
                    samples.add(new Sample(
                            series.get("timestamps").get(i).asLong() * 1_000_000,
                            series.get("values").get(i).asDouble()));
                }
            });
            samples.sort((a, b) -> Long.compare(a.nanos(), b.nanos()));
            return samples;
        }
    }
}
