package org.proofload.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.proofload.testing.Mosquitto;
import org.proofload.testing.Plans;

/** What can be done with a job, through the routes that the page uses. */
class JobLifeTest extends OnWorkbench {
    static final String BY_HAND = """
            format: 1
            name: Floor
            channels:
              Q:  {kind: load, unit: kN, entry: manual}
              G1: {kind: displacement, unit: mm, entry: manual}
            load: {channels: [Q], unit: kN, steps: [40, 80], hold: 1 min, tolerance: 2 %}
            criteria:
              - {kind: deflection, channel: G1, limit: 10 mm}
            """;

    private static final String TEST_1 = "jobs/a/recordings/test-1.proofload";

    /** Returns the dashboard's link. */
    private String open(String path, Object body) {
        Reply opened = call("POST", path, body);
        assertThat(opened.status()).as(opened.text()).isEqualTo(200);
        return opened.json().path("link").asText();
    }

    static void command(String link, Map<String, Object> command) {
        Reply reply = call(link, "POST", "commands", command);
        assertThat(reply.status()).as(reply.text()).isBetween(200, 204);
    }

    /** Zeroes and starts the open test of {@link #BY_HAND}. */
    static void startByHand(String link) {
        command(link, Map.of("kind", "enter", "by", "Ada", "values", Map.of("Q", 0, "G1", 1.0)));
        command(link, Map.of("kind", "zero", "by", "Ada"));
        command(link, Map.of("kind", "start", "by", "Ada"));
        patiently()
                .until(() -> call(link, "GET", "state", "")
                        .json()
                        .path("phase")
                        .asText()
                        .equals("RUNNING"));
    }

    private String runningTest() {
        job("a", BY_HAND);
        String link = open("jobs/a/tests", "");
        startByHand(link);
        return link;
    }

    private JsonNode latestRecording() {
        return get("jobs/a").json().at("/recordings/0");
    }

    @Test
    void aRunningTestIsClosedOnlyWithANameAndAReasonWhichAreRecorded() {
        String link = runningTest();

        for (String path :
                new String[] {"jobs/a/tests", "jobs/a/rehearsals", "demos/frozen", TEST_1 + "/replay", "quit"}) {
            assertThat(call("POST", path, "{}").text()).as(path).contains("The test of a is open");
        }
        assertThat(call("POST", "jobs/a/surveys", Map.of("type", "endpoint")).status())
                .isEqualTo(409);
        assertThat(call("DELETE", "open", Map.of("link", link, "by", "Ada")).text())
                .contains("needs a reason");
        assertThat(call("DELETE", "open", Map.of("link", "another", "by", "Ada", "reason", "rain"))
                        .status())
                .isEqualTo(409);
        assertThat(call(link, "GET", "state", "").json().path("phase").asText()).isEqualTo("RUNNING");

        assertThat(call("DELETE", "open", Map.of("link", link, "by", "Ada", "reason", "rain"))
                        .status())
                .isEqualTo(204);
        assertThat(latestRecording().path("interrupted").asBoolean()).isFalse();
        String replay = open(TEST_1 + "/replay", "");
        assertThat(call(replay, "GET", "downloads/log.csv", "").text()).contains("Closed the running test: rain");
    }

    @Test
    void aTestThatWasRunningWhenTheWorkbenchEndedIsOfferedAndKeepsItsStop() {
        command(runningTest(), Map.of("kind", "stop", "by", "Ada", "reason", "a crack"));
        workbench.close();
        workbench = start();

        assertThat(latestRecording().path("interrupted").asBoolean()).isTrue();
        assertThat(latestRecording().path("verdict").asText()).isEqualTo("STOP");
        assertThat(call("POST", "jobs/a/surveys", Map.of("type", "endpoint")).text())
                .contains("was interrupted");

        workbench.workspace().job("a").write(JobFolder.PLAN, "half: [typed");
        String link = open(TEST_1 + "/resume", "{}");
        assertThat(call(link, "GET", "state", "").json().path("verdict").asText())
                .isEqualTo("STOP");
        assertThat(get("open").json().at("/open/stopped").asBoolean()).isTrue();

        command(link, Map.of("kind", "finish", "by", "Ada"));
        patiently().until(() -> latestRecording().path("phase").asText().equals("FINISHED"));
        assertThat(latestRecording().path("interrupted").asBoolean()).isFalse();
    }

    @Test
    void aTestIsResumedUnderAChangedPlanOnlyAsAnAmendment() {
        runningTest();
        workbench.close();
        workbench = start();
        assertThat(call("POST", TEST_1 + "/set-aside", "").status()).isEqualTo(204);
        assertThat(latestRecording().path("interrupted").asBoolean()).isFalse();
        workbench.workspace().job("a").write(JobFolder.PLAN, BY_HAND.replace("10 mm", "8 mm"));

        assertThat(get(TEST_1 + "/plan").json().path("differs").asBoolean()).isTrue();
        assertThat(call("POST", TEST_1 + "/resume", Map.of("amend", true, "by", "Ada"))
                        .text())
                .contains("needs a reason");
        open(TEST_1 + "/resume", Map.of("amend", true, "by", "Ada", "reason", "the owner asks"));
        patiently().until(() -> !get(TEST_1 + "/plan").json().path("differs").asBoolean());
    }

    @Test
    void aDamagedTestIsSalvagedAndResumedWithoutACommand() throws SQLException {
        command(runningTest(), Map.of("kind", "stop", "by", "Ada", "reason", "a crack"));
        workbench.close();
        try (Connection file = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("a/test-1.proofload"));
                Statement sql = file.createStatement()) {
            sql.executeUpdate("UPDATE entry SET time = time + 1 WHERE id = (SELECT max(id) FROM entry)");
        }
        workbench = start();

        assertThat(call("POST", TEST_1 + "/resume", "{}").text())
                .contains("choose Salvage")
                .doesNotContain("proofload salvage");
        assertThat(call("POST", TEST_1 + "/salvage", "").text()).contains("test-1-salvaged.proofload");
        String link = open("jobs/a/recordings/test-1-salvaged.proofload/resume", "{}");
        assertThat(call(link, "GET", "state", "").json().path("verdict").asText())
                .isEqualTo("STOP");
    }

    @Test
    void filesAreImportedWholeOrLeaveNothingBehind() {
        job("a", Plans.deBeekText());
        StringBuilder log = new StringBuilder("time,F1,F2,SG1,LVDT1,CW1\n");
        for (int second = 10; second < 20; second++) {
            log.append("2026-05-06T10:00:" + second + "Z,0,0,0,0,0\n");
        }

        call("PUT", "jobs/a/imports/1/log.csv", "a,b\n1,x\n");
        assertThat(call("POST", "jobs/a/imports/1", "").json().path("error").asText())
                .contains("log.csv")
                .doesNotContain(".import-");
        assertThat(folder.resolve("a").toFile().list()).containsExactly("plan.yaml");

        assertThat(call("PUT", "jobs/a/imports/2/day%201.csv", log.toString()).status())
                .isEqualTo(204);
        assertThat(call("PUT", "jobs/a/imports/2/day%201.csv", "other").text()).contains("Two files are named");
        assertThat(call("POST", "jobs/a/imports/2", "").text()).contains("import-1.proofload", "day 1.csv");
        assertThat(folder.resolve("a/import-1.proofload-files/day 1.csv")).hasContent(log.toString());
        assertThat(latestRecording().path("kind").asText()).isEqualTo("IMPORT");
        assertThat(call("POST", "jobs/a/recordings/import-1.proofload/resume", "{}")
                        .text())
                .contains("Only a live test");
    }

    @Test
    void aCopyHasThePlanAndItsFilesButNothingThatWasMeasured() throws IOException {
        String checked = "entry: manual, calibration: {gain: 2, checks: [{kind: sign, raw: [0, 1]}]}}  # west";
        JobFolder original = job("a", BY_HAND.replace("mm, entry: manual}", "mm, " + checked));
        original.write("certificates/site.pem", "x");
        original.write("logs/day 1.csv", "x");
        original.write("test-1.proofload", "not a recording");

        assertThat(call("POST", "jobs/a/copies", Map.of("name", "A")).text()).contains("already");
        call("POST", "jobs/a/copies", Map.of("name", "Floor 2"));

        assertThat(folder.resolve("Floor 2").toFile().list()).containsExactlyInAnyOrder("plan.yaml", "certificates");
        assertThat(Files.readString(folder.resolve("Floor 2/plan.yaml")))
                .contains("name: Floor 2", "calibration: {gain: 2}}  # west");
        assertThat(latestRecording().path("problem").asText()).contains("not a Proofload recording");
    }

    @Test
    @SuppressWarnings("try") // The loggers work by themselves.
    void onceTheNetworkIsOpenOnlyALoggerWithThePasswordIsHeard() throws Exception {
        job("a", BY_HAND);
        assertThat(call("PUT", "network", Map.of("loggers", true, "mqttPort", mqttPort, "password", "1234"))
                        .text())
                .contains("at least 12");
        call("PUT", "network", Map.of("loggers", true, "mqttPort", mqttPort, "password", LOGGERS_PASSWORD));
        workbench.close();
        workbench = start();
        String survey = surveyOf(Map.of("type", "endpoint"));

        try (JsonLogger stranger = new JsonLogger(mqttPort, Map.of("forged", 1.0))) {
            patiently().until(() -> !get(survey).json().path("remarks").isEmpty());
        }
        try (JsonLogger own = new JsonLogger(mqttPort, Map.of("ai0", 1.0), "proofload", LOGGERS_PASSWORD)) {
            patiently().untilAsserted(() -> assertThat(get(survey).text()).contains("ai0"));
        }
        assertThat(get(survey).text()).doesNotContain("forged");
    }

    @Test
    @SuppressWarnings("try") // The logger works by itself.
    void aBrokersPasswordIsTypedOnceAndGoesToNoOtherServerAndIntoNoJob() throws Exception {
        try (Mosquitto broker = new Mosquitto(temporary, Mosquitto.login(temporary, "crew", "sesame"));
                JsonLogger logger = new JsonLogger(broker.port(), Map.of("F1", 1.0), "crew", "sesame")) {
            String source = "sources: [{type: mqtt, url: 'mqtt://127.0.0.1:PORT', username: crew, passwordEnv: P,"
                    + " payload: json, time: none, topics: site/#, channels: {F1: data.F1}}]\n";
            job("a", Plans.deBeekText() + source.replace("PORT", "" + broker.port()));
            job("b", Plans.deBeekText() + source.replace("PORT", "" + mqttPort));

            String survey = surveyOf(Map.of(
                    "type", "mqtt", "url", "127.0.0.1:" + broker.port(), "username", "crew", "password", "sesame"));
            patiently()
                    .untilAsserted(() ->
                            assertThat(get(survey).text()).contains("data.F1").doesNotContain("sesame"));

            assertThat(call("POST", "jobs/b/tests", "").text()).contains("does not know the password");
            String link = open("jobs/a/tests", "");
            patiently()
                    .until(() -> call(link, "GET", "state", "")
                                    .json()
                                    .path("samples")
                                    .asInt()
                            > 0);
        }
    }

    private String surveyOf(Map<String, String> source) {
        Reply started = call("POST", "jobs/a/surveys", source);
        assertThat(started.status()).as(started.text()).isEqualTo(200);
        return "jobs/a/surveys/" + started.json().path("id").asText();
    }
}
