package org.proofload.influx;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.influxdb.client.InfluxDBClient;
import com.influxdb.client.InfluxDBClientFactory;
import com.influxdb.client.InfluxDBClientOptions;
import com.influxdb.client.WriteApiBlocking;
import com.influxdb.client.domain.WritePrecision;
import com.influxdb.exceptions.InfluxException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.ConnectionPool;
import okhttp3.Credentials;
import okhttp3.Dispatcher;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** The server, through the client's blocking API: its asynchronous one drops points in an outage without a word. */
final class InfluxStore implements AutoCloseable {
    private static final Pattern DROPPED = Pattern.compile("(?s)partial write.*dropped=([1-9]\\d{0,8})");
    private static final String PROBE = "proofload_probe value=1";
    private static final int MOST_REQUESTS_A_BATCH = 200;
    private static final int TOO_LARGE = 413;
    private static final int LONGEST_ANSWER = 300;

    /** Points that the server will never take, and its words on the first of them. */
    record Rejected(long points, @Nullable String why) {
        static final Rejected NONE = new Rejected(0, null);

        Rejected and(Rejected later) {
            return new Rejected(points + later.points, why == null ? later.why : why);
        }
    }

    private record Refusal(int status, String text) {}

    private final Destination destination;
    private final Dispatcher calls = new Dispatcher();
    private final InfluxDBClient client;
    private final WriteApiBlocking api;

    InfluxStore(Destination destination) {
        this.destination = destination;
        if (HttpUrl.parse(destination.url()) == null) {
            throw Destination.notAnAddress();
        }
        OkHttpClient.Builder http = new OkHttpClient.Builder()
                .dispatcher(calls)
                .connectionPool(new ConnectionPool(ParallelWrites.MOST_AT_ONCE, 5, TimeUnit.MINUTES))
                // A redirected POST becomes a GET, whose success would pass for the write's.
                .followRedirects(false)
                .connectTimeout(Duration.ofSeconds(5))
                .readTimeout(Duration.ofSeconds(30))
                .writeTimeout(Duration.ofSeconds(30))
                .addInterceptor(this::exchange);
        client = InfluxDBClientFactory.create(InfluxDBClientOptions.builder()
                .url(destination.url())
                .bucket(destination.bucket())
                .org(Objects.requireNonNullElse(destination.organisation(), "-"))
                .okHttpClient(http)
                .build());
        api = client.enableGzip().getWriteApiBlocking();
    }

    private Response exchange(Interceptor.Chain chain) throws IOException {
        Request.Builder request = chain.request().newBuilder();
        String token = destination.token();
        boolean version1 = destination.organisation() == null;
        if (token != null) {
            String[] login = token.split(":", 2);
            request.header("Authorization", version1 ? Credentials.basic(login[0], login[1], UTF_8) : "Token " + token);
        }
        if (version1) {
            // Before 1.8 there is no other route. Its times are in nanoseconds by default.
            request.url(HttpUrl.get(destination.url() + "/write")
                    .newBuilder()
                    .addQueryParameter("db", destination.bucket())
                    .build());
        }
        Response response = chain.proceed(request.build());
        if (response.isSuccessful() && response.code() != 204) {
            response.close();
            throw new IOException("something else answers at that address, with status " + response.code());
        }
        return response;
    }

    /**
     * Writes every point that the server will take.
     *
     * @throws IOException if all should be sent again later; its message is for the user
     */
    Rejected write(List<String> lines) throws IOException {
        return writeOrSplit(lines, new AtomicInteger());
    }

    private Rejected writeOrSplit(List<String> lines, AtomicInteger requests) throws IOException {
        boolean whole = requests.getAndIncrement() == 0;
        Refusal refusal = post(lines);
        if (refusal == null) {
            return Rejected.NONE;
        }
        Matcher dropped = DROPPED.matcher(refusal.text());
        if (dropped.find()) {
            return new Rejected(Long.parseLong(dropped.group(1)), brief(refusal.text()));
        }
        // A server that refuses a sound point too is set up wrongly, and the readings must wait for it.
        if (whole && refusal.status() != TOO_LARGE && post(List.of(PROBE)) != null) {
            throw new IOException(explain(refusal));
        }
        if (lines.size() == 1 || (requests.get() > MOST_REQUESTS_A_BATCH && refusal.status() != TOO_LARGE)) {
            return new Rejected(lines.size(), brief(refusal.text()));
        }
        int half = lines.size() / 2;
        return writeOrSplit(lines.subList(0, half), requests)
                .and(writeOrSplit(lines.subList(half, lines.size()), requests));
    }

    /** Null if all were written. */
    private @Nullable Refusal post(List<String> lines) throws IOException {
        try {
            api.writeRecords(WritePrecision.NS, lines);
            return null;
        } catch (InfluxException e) {
            Object said = e.errorBody() == null ? null : e.errorBody().get("error");
            String text = Objects.toString(said, Objects.toString(e.getMessage(), ""));
            Refusal refusal = new Refusal(e.status(), text);
            if (e.status() == 400 || e.status() == 422 || e.status() == TOO_LARGE) {
                return refusal;
            }
            throw new IOException(explain(refusal), e);
        }
    }

    private String explain(Refusal refusal) {
        String said = brief(refusal.text());
        String answer = " (status " + refusal.status() + (said.isEmpty() ? "" : ": " + said) + "). ";
        return switch (refusal.status()) {
            case 0 -> "InfluxDB cannot be reached (" + said + "). Check the address, the network and the server.";
            case 401, 403 -> "InfluxDB refuses access" + answer + "Check " + Destination.TOKEN_VARIABLE + ".";
            case 404 ->
                destination.organisation() == null
                        ? "InfluxDB has no such database" + answer + "Create it on the server."
                        : "InfluxDB has no such bucket" + answer + "Create it, or for 1.x use --influx-database.";
            default -> "InfluxDB takes nothing" + answer + "Check the address and the server's log.";
        };
    }

    private String brief(String text) {
        String token = destination.token();
        String plain = (token == null ? text : text.replace(token, "…")).replaceAll("\\p{Cc}+", " ");
        return plain.length() > LONGEST_ANSWER ? plain.substring(0, LONGEST_ANSWER) + "…" : plain.strip();
    }

    /** Ends a write that is under way. Safe from any thread. */
    void abort() {
        calls.cancelAll();
    }

    @Override
    public void close() {
        client.close();
    }
}
