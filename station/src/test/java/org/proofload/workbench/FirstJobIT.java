package org.proofload.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.proofload.web.Browser.patiently;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.proofload.plan.Plan;
import org.proofload.report.Reports;
import org.proofload.testing.Cli;
import org.proofload.workbench.plan.PlanForms;

/** The tutorial, from an empty folder and a logger that nobody has described, to the report. No YAML is typed. */
class FirstJobIT extends PageOnWorkbench {
    private static final String JOB = "Mill Lane bridge, bending";
    private static final Map<String, String> MEASURES = Map.of(
            "F1", "load kN",
            "F2", "load kN",
            "SG1", "strain microstrain",
            "LVDT1", "displacement mm",
            "CW1", "crack-width mm");

    /** The count that docs/tutorial.md gives. */
    private static final int MOST_FIELDS = 29;

    private int fields;

    @Test
    void aNewUserGoesFromAnEmptyFolderToTheReport() throws Exception {
        try (JsonLogger logger =
                new JsonLogger(mqttPort, Map.of("F1", 3.1, "F2", -2.4, "SG1", 212.0, "LVDT1", 11.8, "CW1", 0.52))) {
            // A slab of about the strength that the tutorial's samples give.
            logger.responses.putAll(Map.of(
                    "F1", load -> load / 2,
                    "F2", load -> load / 2,
                    "SG1", load -> 0.45 * load + 0.00012 * load * load,
                    "LVDT1", load -> load / 125,
                    "CW1", load -> load / 8000));
            logger.scatter = 0.002;
            createJob();
            tickSensors();
            Plan plan = fillInPlan();
            rehearse();
            run(plan, logger);
        }
        assertThat(report()).contains(JOB, "PROVEN", "Site engineer").doesNotContain("NOT PROVEN", "SIMULATED");
        assertThat(fields).isLessThanOrEqualTo(MOST_FIELDS);
        assertThat(page.requests()).allMatch(url -> url.matches("(http|ws)://127\\.0\\.0\\.1:\\d+/.*"));
    }

    private void scan(String screen) {
        assertThat(page.seriousFindings()).as(screen).isEmpty();
        page.photograph("first-job-" + screen);
    }

    private void createJob() {
        page.open(new Entrance(folder).newLink().orElseThrow());
        page.click("#new-job");
        page.see("dialog", "Slab bridge in bending");
        scan("new");
        page.submit("name", JOB);
        fields++;
    }

    private void tickSensors() {
        page.see("#tick-all", "Use all 5");
        page.click("#tick-all");
        MEASURES.forEach((name, measures) -> {
            page.choose("[data-channel=" + name + "] [name=measures]", measures);
            page.see("[data-channel=" + name + "] .reading", ".");
            fields++;
        });
        scan("sensors");
    }

    private Plan fillInPlan() {
        page.click("#next");
        PlanForms forms = new PlanForms(page);
        forms.buildTutorialPlan(() -> {});
        fields += forms.fieldsUsed();
        Plan plan = TestOpener.planOf(workbench.workspace().job(JOB));
        Plan tutorial = Plan.read(Cli.CONFIG.resolve("planning/tutorial/plan.yaml"));
        assertThat(plan.goal()).isEqualTo(tutorial.goal());
        assertThat(plan.load().steps())
                .zipSatisfy(
                        tutorial.load().steps(), (own, given) -> assertThat(own).isCloseTo(given, withinPercentage(3)));
        return plan;
    }

    private void rehearse() {
        page.tab("Test");
        page.choose("[name=speed]", "max");
        fields++;
        scan("test");
        page.click("#rehearse:enabled");
        page.see("#verdict", "PROVEN");
        assertThat(page.text(".masthead")).containsIgnoringCase("simulated");
        page.photograph("first-job-rehearsal");
        page.click("#back");
        page.see("#recordings", "Simulated rehearsal");
    }

    private void run(Plan plan, JsonLogger logger) {
        page.click("#run:enabled");
        page.see(".masthead", "Setting up");
        String link = get("open").json().at("/open/link").asText();
        // A zero is taken from a whole second of readings.
        patiently()
                .until(() ->
                        call(link, "GET", "state", "").json().path("samples").asInt() > 20 * MEASURES.size());
        page.command("zero", "by", "Site engineer");
        fields++;
        page.command("start");
        for (double step : plan.load().steps()) {
            String order = "Load to " + Math.round(step) + " kN";
            patiently()
                    .untilAsserted(
                            () -> assertThat(page.text("#action, #verdict")).containsAnyOf(order, "PROVEN"));
            if (page.text("#verdict").contains("PROVEN")) {
                break;
            }
            logger.order = step;
        }
        page.see("#verdict", "PROVEN");
        page.command("finish");
        page.click("#back:not([target])");
    }

    private String report() throws Exception {
        Path downloads = Files.createDirectory(temporary.resolve("downloads"));
        page.downloadTo(downloads);
        page.see("[data-recording='test-1.proofload']", "PROVEN");
        page.see("[data-recording='rehearsal-1.proofload']", "PROVEN in simulation");
        scan("recordings");
        page.click("[data-recording='test-1.proofload'] [data-do=Report]");
        Path pdf = downloads.resolve(JOB + " test-1 report.pdf");
        patiently().until(() -> Files.exists(pdf) && Files.size(pdf) > 0);
        return Reports.text(Files.readAllBytes(pdf));
    }
}
