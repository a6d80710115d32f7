package org.proofload.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.proofload.report.Reports;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;
import org.proofload.web.Browser;

class ReportPageIT extends PageOnWorkbench {
    @AfterEach
    void restoreTheZone() {
        if (page != null) {
            page.setTimeZone("");
        }
    }

    @Test
    void whatIsTypedOnThePageIsInTheReportAndNoOtherChangeIsOverwritten() throws Exception {
        JobFolder job = job("Mill Lane", JobLifeTest.BY_HAND);
        String seal = Recordings.write(
                Plans.example("de-beek"),
                job.file("test-1.proofload"),
                Recordings.deBeek(600).subList(0, 20));
        Path logo = temporary.resolve("logo.png");
        ImageIO.write(new BufferedImage(60, 20, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
        Path downloads = Files.createDirectory(temporary.resolve("downloads"));
        page.setTimeZone("America/Chicago");
        page.downloadTo(downloads);
        open(job, "Report");
        page.see("[name=paper]", "Letter");

        page.type("[name=client]", "County #4: <b>Roads</b>");
        page.type("[name=revision-name]", "B");
        page.type("[name=recommendations]", "Reopen it.\n\n- Inspect yearly");
        page.type("#logo-file", logo.toString());
        page.see("#remove-logo", "Remove");
        page.see("#saved", "Saved");
        page.seeNo("#waiting");
        assertThat(page.seriousFindings()).isEmpty();
        page.click("[data-format=pdf]");
        Path pdf = downloads.resolve("Mill Lane test-1 report.pdf");
        Browser.patiently().until(() -> Files.exists(pdf) && Files.size(pdf) > 0);

        assertThat(Reports.text(Files.readAllBytes(pdf)))
                .contains("Client County #4: <b>Roads</b>", "Revision B", "Reopen it. • Inspect yearly")
                .containsPattern(":\\d\\d -0[56]:00");
        try (PDDocument read = Loader.loadPDF(pdf.toFile())) {
            assertThat(read.getPage(0).getMediaBox().getHeight()).isEqualTo(792);
            assertThat(read.getPage(0).getResources().getXObjectNames()).hasSize(1);
        }

        page.type("[name=zone]", Keys.chord(Keys.CONTROL, "a"), "Mars");
        page.see(".report-fields .problem", "no time zone 'Mars'");
        page.see("#saved", "Saved");
        job.write("report.yaml", "place: Ommel\n");
        page.type("[name=job]", "7");
        page.see("#report-trouble", "changed elsewhere");
        page.click("#save-again");
        page.seeNo("#report-trouble");
        assertThat(job.file("report.yaml")).hasContent("place: Ommel\njob: 7\n");
        page.see("[name=place]", "Ommel");

        job.write("plan.yaml", Plans.example("de-beek").text());
        job.write("campaign.yaml", """
                format: 1
                name: Mill Lane bridge
                plan: plan.yaml
                positions: [{name: Bending, sections: [midspan], recordings: [{file: test-1.proofload, seal: %s}]}]
                """.formatted(seal));
        open(job, "Report");
        page.see("#subject option:checked", "final");
        page.click("[data-format=html]");
        Path whole = downloads.resolve("Mill Lane final report.html");
        Browser.patiently().until(() -> Files.exists(whole) && Files.size(whole) > 0);
        assertThat(whole).content(StandardCharsets.UTF_8).contains("Mill Lane bridge", "Ommel", "Part P1");
    }
}
