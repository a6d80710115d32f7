package org.proofload.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.proofload.report.Reports;
import org.proofload.testing.Cli;
import org.proofload.workbench.plan.PlanForms;

/** A simulated campaign in bending and shear on one of three spans, from its positions to one report. No YAML is typed. */
class CampaignPageIT extends PageOnWorkbench {
    @Test
    void aCampaignIsRehearsedToOneReportAndAnAlteredRecordingIsRefused() throws Exception {
        String plan = Files.readString(Cli.CONFIG.resolve("campaign/plan.yaml"));
        JobFolder job = job("Three spans", plan.replace("hold: 1 min", "hold: 30 s"));
        planPositions(job);
        page.click("#next");
        rehearse("Bending");
        rehearse("Shear");
        scan("test");
        page.click("#close-test");
        page.seeNo("#open-test");
        page.see("[data-position=Bending]", "PROVEN in simulation", "Next to test");

        page.click("#next");
        page.see("#answer", "SIMULATED: PROVEN", "Not tested, and not covered: Shear at the other supports");
        page.see("#section-results", "midspan (all 3 alike)", "transfer factor", "rehearsal-1", "rehearsal-2");
        scan("conclusion");
        assertThat(report()).contains("SIMULATED", "Bending", "Shear at the other supports");
        assertThat(get("jobs/Three%20spans/conclusion")
                        .json()
                        .at("/conclusion/verdict")
                        .asText())
                .isEqualTo("NOT_PROVEN");

        CampaignRoutesTest.alter(job.file("rehearsal-1.proofload"));
        page.click("#jobs");
        page.see("#job-list", "0 of 2 positions tested");
        assertThat(page.text("#job-list")).doesNotContain("PROVEN");
        page.click("#job-list .button");
        page.see("#answer", "NOT VERIFIED", "rehearsal-1.proofload is refused", "has been altered");
        page.seeNo("#figures, #one-report");
        page.photograph("campaign-refused");
    }

    private void planPositions(JobFolder job) {
        open(job, "Positions");
        page.click("#second-position");
        PlanForms forms = new PlanForms(page);
        forms.fill("positions.0.name", "Bending");
        forms.click("[name='positions.0.tests.support']");
        forms.fill("positions.1.name", "Shear");
        forms.click("[name='positions.1.tests.support']");
        forms.fill("positions.1.load.steps", "690; 570");
        page.see("[aria-label='Shear: Steps'] .form-fault", "570");
        forms.fill("positions.1.load.steps", "570; 690; 800; 915; 1030; 1140");
        forms.fill("positions.1.channels.F1.position", "1,4");
        forms.click("[data-add='alike sections']");
        forms.choose("alike.0.section", "midspan");
        forms.choose("alike.0.mode", "bending");
        forms.fill("alike.0.components", "3");
        forms.click("[data-add='a part']");
        forms.fill("notTested.0", "Shear at the other supports");
        page.see(".plan-check", "Valid", "so that the structure as a whole reaches 4.00");
        scan("positions");
    }

    /** The page has chosen the position by itself. */
    private void rehearse(String position) {
        page.see(".ways", "Rehearse: " + position);
        page.choose("[name=speed]", "max");
        page.click("#rehearse:enabled");
        page.see("#verdict", "PROVEN");
        page.see(".masthead", position);
        page.click("#back");
        page.see("#before-test", "Read this before you load");
    }

    private String report() throws Exception {
        Path downloads = Files.createDirectory(temporary.resolve("downloads"));
        page.downloadTo(downloads);
        page.click("#one-report");
        Path pdf = downloads.resolve("Three spans rehearsed report.pdf");
        patiently().until(() -> Files.exists(pdf) && Files.size(pdf) > 0);
        return Reports.text(Files.readAllBytes(pdf));
    }

    private void scan(String screen) {
        assertThat(page.seriousFindings()).as(screen).isEmpty();
        page.photograph("campaign-" + screen);
    }
}
