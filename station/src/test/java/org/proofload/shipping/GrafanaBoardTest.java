package org.proofload.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.influx.Server;
import org.proofload.monitor.Event;
import org.proofload.monitor.Json;
import org.proofload.testing.Cli;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

/** The board's queries on a real InfluxDB, with Grafana's variables filled in here. */
class GrafanaBoardTest {
    private final Map<String, String> variables = new HashMap<>();

    @Test
    void everyQueryAnswersFromAnUploadedTest(@TempDir Path folder) throws Exception {
        JsonNode board = Json.read(Files.readString(Path.of("../deploy/grafana/boards/proofload.json")));
        Map<String, List<JsonNode>> panels = new HashMap<>();
        Path file = folder.resolve("test.proofload");
        try (Server.Influx influx = new Server.Influx(folder)) {
            List<Event> events = Recordings.deBeek(600, 1000, 1400);
            Recordings.write(Plans.example("de-beek"), file, events);
            Cli upload = Cli.run("upload", file, "--influx", influx.url(), "--influx-database", "site");
            assertThat(upload.status()).as(upload.err()).isZero();

            long start = events.get(0).arrivalNanos();
            variables.put("timeFilter", "time >= " + start + " AND time <= " + start + " + 1h");
            variables.put("__interval", "10s");
            for (JsonNode variable : board.at("/templating/list")) {
                List<JsonNode> choices = influx.query(filled(variable.get("query")));
                variables.put(
                        variable.get("name").asText(),
                        choices.get(0).get("value").asText());
            }
            for (JsonNode panel : board.get("panels")) {
                for (JsonNode target : panel.path("targets")) {
                    panels.put(panel.get("title").asText(), influx.query(filled(target.get("query"))));
                }
            }
        }
        assertThat(panels)
                .hasSize(7)
                .allSatisfy((title, rows) -> assertThat(rows).as(title).isNotEmpty());
        assertThat(panels.get("Last verdict copied, whatever its age"))
                .singleElement()
                .matches(row -> row.get("verdict").asText().equals("PROVEN"));
        assertThat(panels.get("Load"))
                .anyMatch(row -> Math.round(row.get("lowest").asDouble()) == 1400);

        // Each step is a series of its own, and the last comes first.
        JsonNode shown = panels.get("Steps, with β rounded down").get(0);
        JsonNode recorded = Cli.run("verify", file, "--json").json().at("/steps/2/sections/0");
        assertThat(recorded.get("betaAfter").asDouble() - shown.get("β after").asDouble())
                .isBetween(0.0, 0.01);
        assertThat(shown.get("β next").isNull())
                .isEqualTo(recorded.get("betaNext").isNull());
    }

    private String filled(JsonNode query) {
        String text = query.asText();
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            text = text.replace("$" + variable.getKey(), variable.getValue())
                    .replace("${" + variable.getKey() + ":regex}", variable.getValue());
        }
        return text;
    }
}
