package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Command;
import org.proofload.monitor.Json;
import org.proofload.monitor.State;
import org.proofload.monitor.Step;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.signal.ChannelId;
import org.proofload.testing.Plans;

class ApiTest extends Served {
    @Test
    void stateIsTheDocumentThatTheCommandLinePrints() {
        assertThat(operator.get("/api/v1/state").body()).isEqualTo(Json.write(feed.state()));
    }

    /** Against de-beek step 2 of reference/steps.csv: betaNext at 1400 kN, and the loads to the target and the limit. */
    @Test
    void whatIfGivesTheReferenceValues() {
        showStep(Step.Basis.INDICATOR);
        assertThat(whatIf("1400").at("/betaNext/value").asDouble()).isCloseTo(1.752, within(0.01));
        assertThat(whatIf("1400").at("/risk").asDouble()).isCloseTo(0.04, within(0.001));
        assertThat(whatIf("1006.2").at("/betaIfSurvived/value").asDouble()).isCloseTo(4, within(0.01));
        assertThat(whatIf("1479.5").at("/betaNext/value").asDouble()).isCloseTo(1.5, within(0.01));
    }

    /** The lower bound is that of de-beek step 3. */
    @Test
    void untrustedStepGivesNoRiskNoResistanceAndOnlyTheLowerBound() {
        showStep(Step.Basis.UNTRUSTED);
        assertThat(whatIf("1400").get("risk").isNull()).isTrue();
        assertThat(whatIf("1400").at("/betaIfSurvived/value").asDouble()).isCloseTo(4.117, within(0.01));
        assertThat(operator.json("/api/v1/resistance?section=midspan")
                        .get("densities")
                        .isNull())
                .isTrue();
    }

    @Test
    void commandArrivesWithWhoWhyAndItsStretchToTheNanosecond() {
        operator.command(Map.of(
                "kind", "void",
                "by", " site engineer ",
                "reason", "kicked\nby a boot",
                "channel", "SG1",
                "from", "1970-01-01T01:00:01.000000002+01:00",
                "to", "1970-01-01T00:00:03Z"));
        assertThat(feed.commands)
                .containsExactly(new Command(
                        1,
                        Command.Kind.VOID,
                        "site engineer",
                        "kicked by a boot",
                        "SG1",
                        List.of(),
                        1_000_000_002,
                        3_000_000_000L));
    }

    @Test
    void refusalIsPassedOnAsItIs() {
        feed.refusal = "The structure is loaded.";
        HttpResponse<String> response = operator.command(Map.of("kind", "zero", "by", "site engineer"));
        assertThat(response.statusCode()).isEqualTo(409);
        assertThat(response.body()).isEqualTo("{\"error\":\"The structure is loaded.\"}");
    }

    @Test
    void badCommandIsRefusedWithItsCause() {
        Map.ofEntries(
                        Map.entry("", "JSON object"),
                        Map.entry("[1]", "JSON object"),
                        Map.entry("[".repeat(5000), "JSON object"),
                        Map.entry("{'kind':'stop','kind':'note'}", "each key once"),
                        Map.entry("{'kind':'stop'}", "is missing"),
                        Map.entry("{'kind':'halt','by':'x'}", "Unknown command"),
                        Map.entry("{'kind':'zero','by':'x','chanel':'F1'}", "Unknown key"),
                        Map.entry("{'kind':'note','by':'x\\u001b[2J'}", "control characters"),
                        Map.entry("{'kind':'note','by':'" + "x".repeat(81) + "'}", "longer than 80"),
                        Map.entry("{'kind':'note','by':'x','reason':'" + "x".repeat(2001) + "'}", "longer than 2000"),
                        Map.entry("{'kind':'amend-steps','by':'x','steps':['1,400']}", "numbers"),
                        Map.entry("{'kind':'amend-steps','by':'x','steps':[1e999]}", "numbers"),
                        Map.entry("{'kind':'void','by':'x','from':'10:00','to':'11:00'}", "with its zone"))
                .forEach((body, cause) -> {
                    HttpResponse<String> response = operator.send("POST", ApiRoutes.COMMANDS, body.replace('\'', '"'));
                    assertThat(response.statusCode()).as(body).isEqualTo(400);
                    assertThat(response.body()).contains(cause);
                });
        assertThat(operator.send("POST", ApiRoutes.COMMANDS, " ".repeat(JsonBody.MOST_BYTES + 1))
                        .statusCode())
                .isEqualTo(413);
        assertThat(feed.commands).isEmpty();
    }

    @Test
    void commandFromCurlNeedsNoContentType() {
        String body = "{\"kind\":\"note\",\"by\":\"x\",\"reason\":\"50% & " + "more".repeat(400) + "\"}";
        HttpResponse<String> response =
                operator.send("POST", ApiRoutes.COMMANDS, body, "Content-Type", "application/x-www-form-urlencoded");
        assertThat(response.statusCode()).isEqualTo(204);
        assertThat(feed.commands.get(0).reason()).startsWith("50% & more");
    }

    @Test
    void badQueryIsRefused() {
        for (String query : List.of(
                "what-if",
                "what-if?load=NaN",
                "what-if?load=1,400",
                "what-if?load=999999",
                "trace?points=4001",
                "trace?from=noon",
                "log?after=-1")) {
            assertThat(operator.get("/api/v1/" + query).statusCode()).as(query).isEqualTo(400);
        }
        assertThat(operator.get("/api/v1/trace?channel=SG9").statusCode()).isEqualTo(404);
    }

    @Test
    void traceIsCutToItsStretchWithNullForAGap() {
        double[] values = {1, 2, Double.NaN, 4, 5};
        for (int second = 0; second < values.length; second++) {
            history.reading(ChannelId.atPosition(FakeFeed.DE_BEEK, 2), second * 1_000_000_000L, values[second]);
        }
        assertThat(operator.get("/api/v1/trace?channel=SG1&from=1970-01-01T00:00:01Z&to=1970-01-01T00:00:04Z")
                        .body())
                .isEqualTo("{\"times\":[1000,2000,3000],\"values\":[2.0,null,4.0]}");
    }

    @Test
    void metricsEscapeNamesAndLeaveOutWhatIsUnknown() {
        State.Channel odd = new State.Channel("a\"}\\", "load", "kN", null, null, null, null, null, 0.5, true, "ok");
        State.Channel silent = new State.Channel("F2", "load", "kN", null, null, null, null, null, null, true, "ok");
        feed.show(FakeFeed.state(Verdict.STOP, List.of(), List.of(), List.of(odd, silent)));
        assertThat(operator.get("/metrics").body().lines())
                .contains(
                        "proofload_verdict{verdict=\"STOP\"} 1",
                        "proofload_verdict{verdict=\"CONTINUE\"} 0",
                        "proofload_channel_age_seconds{channel=\"a\\\"}\\\\\"} 0.5")
                .noneMatch(line -> line.contains("F2"));
    }

    @Test
    void profileRunsAlongTheStructureInFeetWhereTheGaugesReadInches() {
        String gauges = """
                LVDT1: {kind: displacement, unit: in, position: 6.096 m}
                  LVDT2: {kind: displacement, unit: in, position: 10 ft}
                  SUPPORT: {kind: displacement, unit: in}""";
        List<ProfileView> profiles =
                ProfileView.of(Plans.parse(Plans.deBeekWith("LVDT1: {kind: displacement, unit: mm}", gauges)));
        assertThat(profiles).singleElement().satisfies(profile -> {
            assertThat(profile.channels()).containsExactly("LVDT2", "LVDT1");
            assertThat(profile.positionUnit()).isEqualTo("ft");
            assertThat(profile.positions().get(1)).isCloseTo(20, within(1e-9));
        });
    }

    private JsonNode whatIf(String load) {
        return operator.json("/api/v1/what-if?load=" + load).at("/sections/0");
    }

    private void showStep(Step.Basis basis) {
        feed.show(FakeFeed.state(Verdict.CONTINUE, List.of(FakeFeed.secondStep(basis)), List.of(), List.of()));
    }
}
