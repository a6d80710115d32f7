package org.proofload.workbench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.proofload.report.Reports;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;
import org.proofload.web.Browser;
import org.proofload.workbench.JobFolder;
import org.proofload.workbench.PageOnWorkbench;
import org.proofload.workbench.plan.PlanForms;

class StudiesPageIT extends PageOnWorkbench {
    @Test
    void theTestPageGivesTheCardAndSaysHowFirmARecordingIs() throws Exception {
        JobFolder job = job("Mill Lane", Plans.deBeekText());
        Recordings.write(Plans.example("de-beek"), job.file("test-1.proofload"), Recordings.deBeek(600, 1000, 1400));
        Path downloads = Files.createDirectory(temporary.resolve("downloads"));
        page.downloadTo(downloads);
        open(job, "Test");

        page.click("#pocket-card");
        Path pdf = downloads.resolve("Mill Lane card.pdf");
        Browser.patiently().until(() -> Files.exists(pdf) && Files.size(pdf) > 0);
        assertThat(Reports.text(Files.readAllBytes(pdf))).contains("Pocket card for midspan", "CONTINUE to 1000 kN");

        page.click("[data-do='How firm']");
        page.see("[name=subject]", "test-1.proofload");
        new PlanForms(page).fill("ranges.mean", "30");
        page.click("#run-tool");
        page.see(".tool-result", "by its indicator", "The target is lost by any one of", "mean of traffic +30 %");
        assertThat(page.seriousFindings()).isEmpty();
    }
}
