package org.proofload.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.proofload.report.Reports;
import org.proofload.workbench.plan.PlanForms;

/** A simulated campaign in bending and shear on one of three spans, from its positions to one report. No YAML is typed. */
class CampaignPageIT extends PageOnWorkbench {
    @Test
    void aCampaignIsRehearsedToOneReportAndAnAlteredRecordingIsRefused() throws Exception {
        JobFolder job = job(
                "Three spans",
                CampaignRoutesTest.PLAN
                        .replace("G1: {", "G1: {position: 4 m, ")
                        .replace("Q:  {", "Q:  {position: 4 m, "));
        planPositions(job);
        page.click("#next");
        importSimulatedBending();
        rehearseShear();
        page.click("#close-test");
        page.seeNo("#open-test");
        page.see("[data-position=Bending]", "PROVEN in simulation", "Next to test");
        scan("test");

        page.click("#next");
        page.see("#answer", "SIMULATED: PROVEN", "Not tested, and not covered: Shear at the other supports");
        page.see("#section-results", "midspan (all 3 alike)", "transfer factor", "import-1", "rehearsal-1");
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
        forms.fill("positions.0.sections.midspan.effectPerLoad", "1");
        forms.fill("positions.0.load.steps", "70; 140");
        forms.fill("positions.1.name", "Shear");
        forms.click("[name='positions.1.tests.support']");
        forms.fill("positions.1.sections.support.effectPerLoad", "0,9");
        forms.fill("positions.1.load.steps", "130; 65");
        page.see("[aria-label='Shear: Steps'] .form-fault", "65");
        forms.fill("positions.1.load.steps", "65; 130");
        forms.fill("positions.1.channels.Q.position", "1,4");
        forms.click("[data-add='alike sections']");
        forms.choose("alike.0.section", "midspan");
        forms.choose("alike.0.mode", "bending");
        forms.fill("alike.0.components", "3");
        forms.click("[data-add='a part']");
        forms.fill("notTested.0", "Shear at the other supports");
        page.see(".plan-check", "Valid", "so that the structure as a whole reaches 3.00");
        scan("positions");
    }

    private void importSimulatedBending() throws IOException {
        String table = CampaignRoutesTest.log(Instant.parse("2026-05-06T08:00:00Z"), 140, 5, 0.4)
                .replaceAll("\\R", ",1\n")
                .replaceFirst(",1\n", ",simulated\n");
        page.see("#before-test", "Read this before you load Bending");
        page.click("#import:enabled");
        page.type(
                "dialog [name=files]",
                Files.writeString(temporary.resolve("bending.csv"), table).toString());
        page.submit();
        page.see("dialog", "Imported as import-1");
        page.click("dialog .solid");
        page.seeNo("dialog");
    }

    private void rehearseShear() {
        page.click("[data-position=Shear] input");
        page.see("#before-test", "Read this before you load Shear");
        page.choose("[name=speed]", "max");
        page.click("#rehearse:enabled");
        page.see("#verdict", "PROVEN");
        page.see(".masthead", "Shear");
        page.click("#back");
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
