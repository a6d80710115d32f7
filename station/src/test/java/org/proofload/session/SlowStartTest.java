package org.proofload.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Json;
import org.proofload.plan.Plan;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;
import org.proofload.web.WebServer;

class SlowStartTest {
    private static final Plan PLAN = Plans.example("de-beek");

    @ParameterizedTest
    @CsvSource({"NOTE, HOLD", "STOP, STOP"})
    void whileARecordingIsReadThePageShowsProgressAndAnyStop(Command.Kind last, String verdict, @TempDir Path folder)
            throws Exception {
        List<Event> events = new ArrayList<>(Recordings.deBeek(600));
        events.add(new Command(events.get(events.size() - 1).arrivalNanos(), last, "site engineer", "a new crack"));
        Path file = folder.resolve("test.proofload");
        Recordings.write(PLAN, file, events);
        List<String> links = new ArrayList<>();
        Safekeeping.Watcher watcher = new Safekeeping.Watcher() {
            @Override
            public void slow(String operatorLink) {
                links.add(operatorLink);
            }
        };

        try (EventLoops loops = new EventLoops();
                SlowStart start =
                        new SlowStart(loops.vertx(), PLAN, file, WebServer.Options.loopback(0, "token"), watcher)) {
            start.serve();
            start.accept(0.34);
            JsonNode state = Json.read(HttpClient.newBuilder()
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build()
                    .send(
                            HttpRequest.newBuilder(URI.create(
                                            "http://127.0.0.1:" + start.web().port() + "/api/v1/state"))
                                    .header("Authorization", "Bearer token")
                                    .build(),
                            HttpResponse.BodyHandlers.ofString())
                    .body());

            assertThat(state.get("verdict").asText()).isEqualTo(verdict);
            assertThat(state.get("reasons").toString()).contains("34 % done");
            assertThat(state.at("/action/text").asText()).containsAnyOf("Do not raise the load", "nload");
            assertThat(links)
                    .singleElement()
                    .asString()
                    .contains(":" + start.web().port());
        }
    }
}
