package org.proofload.influx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers that InfluxDB 2, a proxy or a wrong address would give, from a stand-in. */
class InfluxStoreTest {
    private static final List<String> LINES =
            IntStream.range(0, 1000).mapToObj(i -> "m value=" + i + " " + i).toList();

    private final Set<String> stored = ConcurrentHashMap.newKeySet();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile ToIntFunction<List<String>> status = lines -> 204;
    private HttpServer server;
    private InfluxStore store;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            List<String> lines = new String(new GZIPInputStream(exchange.getRequestBody()).readAllBytes(), UTF_8)
                    .lines()
                    .toList();
            requests.add(exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().getFirst("Authorization"));
            int answer = status.applyAsInt(lines);
            if (answer == 204) {
                stored.addAll(lines);
            }
            exchange.getResponseHeaders().add("Location", "/login");
            exchange.getResponseHeaders().add("X-Influx-Error", "not for the-token");
            exchange.sendResponseHeaders(answer, -1);
            exchange.close();
        });
        server.start();
        String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/influx/api/v2/write/";
        store = new InfluxStore(new Destination(url, "a&b", "roads", "the-token\n"));
    }

    @AfterEach
    void stop() {
        store.close();
        server.stop(0);
    }

    @Test
    void theV2RequestNamesBucketOrganisationPrecisionAndToken() throws IOException {
        store.write(LINES);
        assertThat(requests)
                .containsExactly("/influx/api/v2/write?org=roads&bucket=a%26b&precision=ns Token the-token");
    }

    @Test
    void oneBadPointDoesNotTakeItsBatchWithIt() throws IOException {
        status = lines -> lines.contains(LINES.get(617)) ? 400 : 204;
        assertThat(store.write(LINES).points()).isEqualTo(1);
        assertThat(LINES.stream().filter(line -> !stored.contains(line))).containsExactly(LINES.get(617));
    }

    @Test
    void aBatchOfBadPointsIsGivenUpAfterALimitedSearch() throws IOException {
        status = lines -> lines.get(0).startsWith("m ") ? 422 : 204;
        assertThat(store.write(LINES).points()).isEqualTo(LINES.size());
        assertThat(requests).hasSizeLessThan(220);
    }

    @Test
    void aBatchTooLargeForAProxyGoesInParts() throws IOException {
        status = lines -> lines.size() > 300 ? 413 : 204;
        assertThat(store.write(LINES).points()).isZero();
        assertThat(stored).hasSameSizeAs(LINES);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 302, 400, 401, 404, 429, 500, 503})
    void aServerThatTakesNothingLosesNothing(int answer) {
        status = lines -> answer;
        assertThatThrownBy(() -> store.write(LINES))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("status " + answer)
                .hasMessageNotContaining("the-token");
    }
}
