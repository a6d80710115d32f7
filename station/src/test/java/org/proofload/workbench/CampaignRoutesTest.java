package org.proofload.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proofload.web.Browser.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.CheckedTest;
import org.proofload.monitor.Json;

/** A job with several load positions, through the routes that its pages use. */
class CampaignRoutesTest extends OnWorkbench {
    private static final String MODEL = """
                model:
                  resistanceModel: 1
                  effectModel: {distribution: lognormal, mean: 1.0, cov: 0.10}
                  proofEffectModel: {distribution: lognormal, mean: 1.0, cov: 0.10}
                  correlation: 0.7
                  deadLoad: {distribution: normal, mean: 50, cov: 0.05}
                  trafficBias: {distribution: lognormal, mean: 1.1, cov: 0.10}
                  traffic: {distribution: gumbel, mean: 50, cov: 0.05}
                  proofLoadCov: 0.02
            """;

    /** Without an indicator, 120 kN proves either section by the load alone. */
    static final String PLAN = """
            format: 1
            name: Slab bridge
            target: {beta: 3}
            risk: {minBeta: 1.5}
            channels:
              Q:  {kind: load, unit: kN}
              G1: {kind: displacement, unit: mm}
            load: {channels: [Q], unit: kN, hold: 10 s, tolerance: 2 %}
            criteria:
              - {kind: deflection, channel: G1, limit: 10 mm}
            sections:
              - name: midspan
                unit: kNm
            """ + MODEL + """
              - name: support
                unit: kN
            """ + MODEL;

    private static final String POSITIONS = """
            format: 1
            plan: plan.yaml
            positions:
              - name: Bending   # span 1
                sections: {midspan: {effectPerLoad: 1}}
                load: {steps: [60, 120]}
              - name: Shear
                sections: {support: {effectPerLoad: 1}}
                load: {steps: [60, 120]}
            """;

    private static final String CAMPAIGN = "jobs/a/campaign";

    private Instant day = Instant.parse("2026-05-06T08:00:00Z");

    private JobFolder campaign(String plan) {
        JobFolder job = job("a", plan);
        job.write(CampaignFile.NAME, POSITIONS);
        return job;
    }

    private static String typedIn(String plan) {
        return plan.replace("unit: kN}", "unit: kN, entry: manual}").replace("unit: mm}", "unit: mm, entry: manual}");
    }

    private JsonNode ok(String method, String path, Object body) {
        Reply reply = call(method, path, body);
        assertThat(reply.status()).as(reply.text()).isBetween(200, 204);
        return reply.text().isEmpty() ? Json.read("{}") : reply.json();
    }

    private Reply edit(String route, Object value, Object... path) {
        Map<String, Object> edit = new HashMap<>(Map.of("path", Arrays.asList(path)));
        edit.put("value", value);
        return edits(route, edit);
    }

    private Reply edits(String route, Object... edits) {
        String version = get(route).json().path("version").asText();
        return call("PATCH", route, Map.of("version", version, "edits", List.of(edits)));
    }

    private Reply imported(String position, double deflection, double residual) {
        day = day.plusSeconds(86_400);
        ok("PUT", "jobs/a/imports/1/log.csv", log(day, 120, deflection, residual));
        return call("POST", "jobs/a/imports/1?position=" + position, "");
    }

    /** A logger's file of two steps, up to this load and deflection, which leave this residual. */
    static String log(Instant day, double load, double deflection, double residual) {
        double[][] corners = {{0, 0}, {0, 0}, {load / 2, deflection / 2}, {load, deflection}, {0, residual}};
        StringBuilder log = new StringBuilder("time,Q,G1\n");
        Random noise = new Random(1);
        for (int second = 40; second < 40 * corners.length; second++) {
            double[] from = corners[second / 40 - 1];
            double[] to = corners[second / 40];
            double part = Math.min(1, second % 40 / 15.0);
            log.append(String.format(
                    Locale.ROOT,
                    "%s,%.4f,%.5f%n",
                    day.plusSeconds(second),
                    from[0] + part * (to[0] - from[0]) + 0.01 * noise.nextGaussian(),
                    from[1] + part * (to[1] - from[1]) + 0.001 * noise.nextGaussian()));
        }
        return log.toString();
    }

    private JsonNode conclusion() {
        return ok("GET", "jobs/a/conclusion", "").path("conclusion");
    }

    private JsonNode entry(int position, int recording) {
        return get("jobs/a").json().at("/campaign/positions/" + position + "/recordings/" + recording);
    }

    private String startedTest(String position) {
        String link =
                ok("POST", "jobs/a/tests?position=" + position, "").path("link").asText();
        JobLifeTest.startByHand(link);
        return link;
    }

    private static List<String> errors(JsonNode document) {
        return document.path("errors")
                .valueStream()
                .map(error -> error.path("path").toString().replaceAll("[\\[\\]\"]", "")
                        + (error.path("missing").asBoolean() ? " empty" : ": " + error.path("message")))
                .toList();
    }

    static void alter(Path recording) throws SQLException {
        try (Connection file = DriverManager.getConnection("jdbc:sqlite:" + recording);
                Statement sql = file.createStatement()) {
            sql.executeUpdate("UPDATE entry SET time = time + 1 WHERE id = (SELECT max(id) - 1 FROM entry)");
        }
    }

    @Test
    void theSecondPositionTakesOverTheResidualAndOnlyBothTogetherPass() throws IOException {
        JobFolder job = campaign(PLAN);
        assertThat(call("POST", "jobs/a/tests", "").text()).contains("Choose one of them");

        imported("Bending", 5, 0.4);
        assertThat(entry(0, 0).path("seal").asText()).hasSize(64);
        assertThat(conclusion().path("verdict").asText()).isEqualTo("NOT_PROVEN");
        assertThat(conclusion().path("reasons").toString()).contains("Shear: NOT TESTED");
        JsonNode residual = get("jobs/a/next-test?position=Shear").json().at("/residuals/0");
        assertThat(residual.path("channel").asText()).isEqualTo("G1");
        assertThat(residual.path("value").asDouble()).isCloseTo(0.4, within(0.01));

        imported("Shear", 3, 0);
        assertThat(conclusion().path("verdict").asText()).isEqualTo("PROVEN");
        assertThat(conclusion().path("sections").findValuesAsText("recording"))
                .containsExactly("import-1.proofload", "import-2.proofload");
        assertThat(get("jobs/a/conclusion/report.html").text())
                .contains("Bending", "Shear", "PROVEN", "No vehicle is rated, and no year");
        assertThat(job.file(CampaignFile.NAME)).content().contains("# span 1");

        ok("POST", "jobs/a/copies", Map.of("name", "b"));
        assertThat(folder.resolve("b/campaign.yaml")).hasContent(POSITIONS);
    }

    @Test
    void aRecordingIsVerifiedOnceUntilItIsAlteredOrSwapped() throws IOException, SQLException {
        JobFolder job = campaign(PLAN);
        imported("Bending", 5, 0);
        imported("Shear", 3, 0);
        Campaign.Recorded first = new CampaignFile(job).read().recordings().get(0);
        CheckedTest checked = job.checked().of(List.of(first)).apply(first);
        assertThat(conclusion().path("verdict").asText()).isEqualTo("PROVEN");
        assertThat(job.checked().of(List.of(first)).apply(first)).isSameAs(checked);

        alter(first.file());
        assertThat(conclusion().path("verdict").asText()).isEqualTo("NOT_VERIFIED");
        assertThat(conclusion().path("sections")).isEmpty();
        assertThat(call("POST", "jobs/a/tests?position=Shear", "").text()).contains("cannot build on this recording");

        Files.copy(job.file("import-2.proofload"), first.file(), StandardCopyOption.REPLACE_EXISTING);
        assertThat(conclusion().path("reasons").toString()).contains("The seal does not match");

        Files.delete(first.file());
        assertThat(get("jobs/a/conclusion").status()).isEqualTo(409);
        assertThat(edit(CAMPAIGN, null, "positions", 0).text()).contains("has been tested");
    }

    @Test
    void noChangeMakesAFailedPositionDisappear() throws IOException {
        JobFolder job = campaign(PLAN);
        imported("Bending", 12, 0);
        imported("Shear", 3, 0);
        imported("Bending", 5, 0);
        String text = Files.readString(job.file(CampaignFile.NAME));
        String version = get(CAMPAIGN).json().path("version").asText();

        assertThat(List.of(
                        edit(CAMPAIGN, null, "positions", 0),
                        edit(CAMPAIGN, null, "positions", 0, "recordings", 0),
                        edit(CAMPAIGN, "0".repeat(64), "positions", 0, "recordings", 0, "seal"),
                        call("PUT", CAMPAIGN, Map.of("version", version, "text", POSITIONS)),
                        call("DELETE", CAMPAIGN, Map.of("version", version))))
                .allSatisfy(reply -> assertThat(reply.text()).contains("has been tested, and keeps import-1"));
        assertThat(job.file(CampaignFile.NAME)).hasContent(text);

        JsonNode positions = get(CAMPAIGN).json().at("/tree/positions");
        assertThat(List.of(
                        edit(CAMPAIGN, List.of(positions.get(1), positions.get(0)), "positions"),
                        edit(CAMPAIGN, "Other", "positions", 1, "name"),
                        edit(CAMPAIGN, positions.at("/1/sections"), "positions", 1, "sections"),
                        edit("jobs/a/plan", null, "sections", 0)))
                .allMatch(reply -> reply.status() == 200);
        assertThat(conclusion().path("verdict").asText()).isEqualTo("NOT_PROVEN");
        assertThat(conclusion().at("/positions/1/result").asText()).isEqualTo("FAILED");
    }

    @Test
    void aTestIsInTheCampaignThroughACrashAndAnAmendmentAndIsSealedAfterStop() {
        campaign(typedIn(PLAN));
        String unused =
                ok("POST", "jobs/a/tests?position=Shear", "").path("link").asText();
        ok("DELETE", "open", Map.of("link", unused));
        JobLifeTest.command(startedTest("Shear"), Map.of("kind", "stop", "by", "Ada", "reason", "a crack"));
        assertThat(get("jobs/a/conclusion").text()).contains("is open");
        workbench.close();
        workbench = start();

        String test = "jobs/a/recordings/test-2.proofload";
        assertThat(entry(1, 0).toString()).isEqualTo("{\"file\":\"test-2.proofload\",\"seal\":\"\"}");
        assertThat(conclusion().at("/positions/1/reason").asText()).contains("STOP");
        assertThat(get(test + "/plan").json().path("differs").asBoolean()).isFalse();
        edit(CAMPAIGN, List.of(60, 110), "positions", 1, "load", "steps");
        assertThat(get(test + "/plan").json().path("differs").asBoolean()).isTrue();
        String link = ok("POST", test + "/resume", Map.of("amend", true, "by", "Ada", "reason", "less ballast"))
                .path("link")
                .asText();
        patiently().until(() -> !get(test + "/plan").json().path("differs").asBoolean());

        // A field that is half filled in must not keep the seal out.
        edit(CAMPAIGN, "", "positions", 0, "name");
        JobLifeTest.command(link, Map.of("kind", "finish", "by", "Ada"));
        patiently().until(() -> call(link, "GET", "state", "").json().hasNonNull("seal"));
        assertThat(entry(1, 0).path("seal"))
                .isEqualTo(call(link, "GET", "state", "").json().path("seal"));
    }

    @Test
    void theSoundPartOfADamagedTestTakesItsPlace() throws SQLException {
        JobFolder job = campaign(typedIn(PLAN));
        JobLifeTest.command(startedTest("Bending"), Map.of("kind", "note", "by", "Ada", "reason", "rain"));
        workbench.close();
        alter(job.file("test-1.proofload"));
        workbench = start();

        ok("POST", "jobs/a/recordings/test-1.proofload/salvage", "");

        assertThat(entry(0, 0).path("file").asText()).isEqualTo("test-1-salvaged.proofload");
        assertThat(get("jobs/a").json().at("/campaign/strays")).isEmpty();
    }

    @Test
    void aTestThatNoPositionHasStandsInTheWayUntilItIsGivenOneThatFits() throws IOException {
        JobFolder job = campaign(PLAN);
        imported("Bending", 12, 0);
        job.write(CampaignFile.NAME, POSITIONS);
        String assign = "jobs/a/recordings/import-1.proofload/position";

        assertThat(List.of(
                        get("jobs/a/conclusion"),
                        call("POST", "jobs/a/tests?position=Bending", ""),
                        imported("Bending", 5, 0)))
                .allSatisfy(reply -> assertThat(reply.text()).contains("import-1.proofload", "belongs to no position"));
        assertThat(call("POST", assign, Map.of("position", "Shear")).text()).contains("is no test of support");
        ok("POST", assign, Map.of("position", "Bending"));
        assertThat(conclusion().at("/positions/0/result").asText()).isEqualTo("FAILED");

        Files.copy(job.file("import-1.proofload"), job.file("copy.proofload"));
        assertThat(call("POST", assign.replace("import-1", "copy"), Map.of("position", "Bending"))
                        .text())
                .contains("is a copy");
    }

    @Test
    void aJobOfOnePositionConcludesAndKeepsItsTestWhenItGainsAnother() throws IOException {
        String plan = PLAN.substring(0, PLAN.indexOf("  - name: support"))
                .replace("hold:", "steps: [60, 120], hold:")
                .replace("unit: kNm", "unit: kNm\n    effectPerLoad: 1");
        JobFolder job = job("a", plan);
        imported("", 5, 0);
        Files.copy(job.file("import-1.proofload"), job.file("import-1 - Copy.proofload"));
        assertThat(conclusion().path("verdict").asText()).isEqualTo("PROVEN");
        assertThat(get(CAMPAIGN).json().path("exists").asBoolean()).isFalse();
        assertThat(job.file(CampaignFile.NAME)).doesNotExist();

        JsonNode changed =
                edit(CAMPAIGN, Map.of("name", "Span 2"), "positions", 1).json();

        assertThat(errors(changed)).containsExactly("positions,1,sections empty");
        assertThat(changed.path("tested").toString()).isEqualTo("[true,false]");
        assertThat(get("jobs/a").json().at("/campaign/strays").toString()).isEqualTo("[\"import-1 - Copy.proofload\"]");
        assertThat(entry(0, 0).path("seal").asText()).hasSize(64);
    }

    @Test
    void aJobOfOnePositionLendsItsRatingToAReportAndNeverReadsPlainProven() {
        String plan = PLAN.substring(0, PLAN.indexOf("  - name: support"))
                .replace("hold:", "steps: [60, 120], hold:")
                .replace("unit: kNm", "unit: kNm\n    effectPerLoad: 1");
        JobFolder job = job("a", plan);
        imported("", 5, 0);
        job.write(JobFolder.PLAN, plan + """
                rating:
                  lanes: 1
                  legalVehicles: false
                  sections: [{name: midspan, unit: kNm, influence: {spans: [4 m], at: 2 m}}]
                """);
        assertThat(get("jobs/a/recordings/import-1.proofload/report.html").text())
                .contains("LM1", "given after the test");

        edit(CAMPAIGN, "Slab", "name");
        assertThat(conclusion().path("headline").asText()).isEqualTo("PROVEN for the plan's sections only");
    }

    @Test
    void eachFaultIsAtItsFieldAndARenamedSectionOrChannelIsFollowed() {
        JobFolder job = campaign(PLAN);
        assertThat(get("jobs/a/plan").json().path("valid").asBoolean()).isTrue();
        edit(CAMPAIGN, List.of("deflection G1"), "positions", 0, "criteria");
        edit("jobs/a/plan", "span 1", "sections", 0, "name");
        edits("jobs/a/plan", Map.of("renameChannel", "G1", "to", "D"));
        assertThat(job.file(CampaignFile.NAME)).content().contains("{span 1: {effectPerLoad: 1}}", "deflection D");
        assertThat(errors(get(CAMPAIGN).json())).isEmpty();

        edit(CAMPAIGN, List.of(120, 60), "positions", 0, "load", "steps");
        edit(CAMPAIGN, null, "positions", 1, "sections", "support", "effectPerLoad");
        assertThat(errors(get(CAMPAIGN).json()))
                .satisfiesExactly(
                        empty -> assertThat(empty).isEqualTo("positions,1,sections,support,effectPerLoad empty"),
                        wrong -> assertThat(wrong).startsWith("positions,0,load,steps"));

        job.write(JobFolder.PLAN, PLAN);
        job.write(CampaignFile.NAME, POSITIONS + "    recordings: [../b/test-1.proofload]\n");
        assertThat(get(CAMPAIGN).text()).contains("is not in the job's folder");
        assertThat(get("jobs/a/conclusion").status()).isEqualTo(403);
        job.write(CampaignFile.NAME, "positions: [half");
        assertThat(get(CAMPAIGN).json().hasNonNull("tree")).isFalse();
        assertThat(get("jobs").json().at("/jobs/0/campaign/problem").asText()).contains("campaign.yaml");
    }

    @Test
    void aFileFromATextEditorIsEditedAsItIsSpelt() {
        JobFolder job = campaign(PLAN.replace("name: support", "name: Load"));
        String typed = POSITIONS
                        .replace("positions", "Positions")
                        .replace("effectPerLoad", "effect-per-load")
                        .replace("support", "Load")
                + "not_tested: [Piers]\n";
        job.write(CampaignFile.NAME, typed.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));

        JsonNode shown = edit(CAMPAIGN, "Wing walls", "notTested", 1).json();

        assertThat(errors(shown)).isEmpty();
        assertThat(shown.at("/tree/positions/1/sections/Load/effectPerLoad").asText())
                .isEqualTo("1");
        assertThat(shown.path("text").asText()).endsWith("not_tested: [Piers, Wing walls]\r\n");
    }

    @Test
    void theTargetToolAimsAtAPositionsShareOfTheRisk() {
        campaign(PLAN);
        edit(CAMPAIGN, null, "positions", 0, "load");
        edit(CAMPAIGN, null, "positions", 1, "load");

        // Half of the risk at β = 3 is 6.75e-4, or β = 3.205.
        JsonNode input = ok("GET", "jobs/a/positions/1/tools/target/0", "");
        assertThat(input.at("/tree/target/beta").asText()).isEqualTo("3.21");
        assertThat(input.at("/tree/sections").findValuesAsText("name")).containsExactly("support");
        assertThat(input.path("file").asText()).isEqualTo("tools/target-shear.yaml");
    }

    @Test
    void theTemplateAsksOnlyForWhatBelongsToOneBridge() {
        ok("POST", "jobs", Map.of("name", "a", "template", "three-spans"));

        assertThat(errors(get("jobs/a/plan").json()))
                .allMatch(error -> error.endsWith(" empty"))
                .noneMatch(error -> error.contains("steps") || error.contains("effectPerLoad"));
        assertThat(errors(get(CAMPAIGN).json()))
                .containsExactly(
                        "positions,0,sections,midspan,effectPerLoad empty",
                        "positions,0,load,steps empty",
                        "positions,1,sections,support,effectPerLoad empty",
                        "positions,1,load,steps empty");
    }
}
