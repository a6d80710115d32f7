package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.testing.Texts.numbered;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Json;
import org.proofload.monitor.State;
import org.proofload.monitor.Verdict;

class StateChangesTest {
    private static final int MANY = 256;

    private final StateChanges changes = new StateChanges();
    private final Random random = new Random(1);

    @Test
    void manyChannelsFitTheBudgetAndEachIsRefreshedWithinFifteenSeconds() {
        changes.next(noisy(0, -1), "a", Map.of());
        int seconds = 15;
        int bytes = 0;
        for (int tick = 0; tick < 4 * StateChanges.PER_SECOND; tick++) {
            changes.next(noisy(0, -1), "a", Map.of());
        }
        for (int tick = 0; tick < seconds * StateChanges.PER_SECOND; tick++) {
            bytes += changes.next(noisy(100, -1), "a", Map.of()).length();
        }

        assertThat(bytes / seconds).isLessThan(13_000);
        JsonNode shown = Json.read(changes.whole()).get("state");
        for (String list : List.of("channels", "criteria")) {
            assertThat(shown.get(list))
                    .hasSize(MANY)
                    .allMatch(row -> row.get("value").asDouble() >= 100);
        }
    }

    @Test
    void changeOfStatusAndTheNearestCriterionNeverWaitTheirTurn() {
        changes.next(noisy(0, -1), "a", Map.of());

        JsonNode rows = Json.read(changes.next(noisy(0, 200), "a", Map.of())).get("rows");

        assertThat(rows.at("/channels/200/status").asText()).isEqualTo("frozen");
        assertThat(rows.at("/criteria/200/utilisation").asDouble()).isEqualTo(0.7);
    }

    @Test
    void verdictGoesAloneAndAShorterListSaysSo() {
        changes.next(noisy(0, -1), "a", Map.of());
        State stop = FakeFeed.state(Verdict.STOP, List.of(), List.of(), List.of());

        assertThat(changes.verdict(stop)).contains("\"verdict\":\"STOP\"").hasSizeLessThan(200);
        JsonNode next = Json.read(changes.next(stop, "b", Map.of()));
        assertThat(next.at("/rows/channels").toString()).isEqualTo("{\"length\":0}");
        assertThat(next.at("/set/history").asText()).isEqualTo("b");
    }

    @Test
    void atMostEightReasonsArePushedAndTheLastCountsTheRest() {
        assertThat(pushedReasons(8)).hasSize(8).endsWith("r7", "r8");
        assertThat(pushedReasons(9)).hasSize(8).startsWith("r1").endsWith("r7", "and 2 more");
    }

    private List<String> pushedReasons(int count) {
        List<String> reasons = List.of(numbered(count, "r#", ",").split(","));
        changes.next(FakeFeed.state(Verdict.HOLD, reasons, List.of(), List.of(), List.of()), "a", Map.of());
        return Json.read(changes.whole())
                .at("/state/reasons")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private State noisy(double level, int odd) {
        return FakeFeed.state(
                Verdict.CONTINUE,
                List.of(),
                IntStream.range(0, MANY)
                        .mapToObj(i -> criterion(i, level + random.nextDouble(), i == odd))
                        .toList(),
                IntStream.range(0, MANY)
                        .mapToObj(i -> channel(i, level + random.nextDouble(), i == odd))
                        .toList());
    }

    private static State.Criterion criterion(int i, double value, boolean near) {
        double used = near ? 0.7 : value / 800;
        return new State.Criterion(
                "strain " + i, "strain", List.of("SG" + i), value, 800, "µε", used, used, 0.8, State.Status.OK, "");
    }

    private State.Channel channel(int i, double value, boolean frozen) {
        double jitter = random.nextDouble();
        return new State.Channel(
                "SG" + i,
                "strain",
                "µε",
                value,
                value + 3,
                3.0,
                jitter,
                9 + jitter,
                jitter,
                true,
                frozen ? "frozen" : "ok");
    }
}
