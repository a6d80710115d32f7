package org.proofload.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.campaign.Site.BENDING;
import static org.proofload.campaign.Site.NO_RESIDUAL;
import static org.proofload.campaign.Site.SHEAR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.testing.Cli;

class CampaignReportTest {
    @TempDir
    Path folder;

    private List<String> pages(Site site, int status) throws IOException {
        Path report = folder.resolve("report.pdf");
        Cli run = Cli.run("report", site.campaign, "-o", report, "--paper", "Letter");
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        List<String> pages = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(report.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document).replaceAll("\\s+", " "));
            }
        }
        return pages;
    }

    @Test
    void aProvenPositionNeverSpeaksForAStructureWhoseOtherIsUndecidedOrAltered() throws IOException {
        Site site = new Site(folder, Site.CAMPAIGN + "notTested: Abutments\n");
        Path bending = site.test("Bending", BENDING, NO_RESIDUAL, "200,request-stop,supervisor,I see a crack");
        Path shear = site.test("Shear", Arrays.copyOf(SHEAR, 2), NO_RESIDUAL);
        String seal =
                Site.succeed("verify", bending, "--json").json().get("seal").asText();

        List<String> pages = pages(site, 0);
        assertThat(pages).allMatch(page -> page.contains("NOT PROVEN"));
        assertThat(pages.get(0))
                .contains(
                        "Shear: UNDECIDED",
                        "Bending: PROVEN. It carried 1400 kN, on 2026-05-07 (part P1)",
                        "Abutments",
                        "I see a crack")
                .contains("support: β 3.7", "midspan: β 4.9");
        assertThat(String.join(" ", pages))
                .contains("This test alone: PROVEN", "Seal " + seal)
                .containsOnlyOnce("Checked by");

        Files.copy(bending, shear, StandardCopyOption.REPLACE_EXISTING);
        pages = pages(site, 1);
        assertThat(pages).allMatch(page -> page.contains("NOT VERIFIED"));
        assertThat(pages.get(0)).contains("The seal does not match").doesNotContain("β 3.7", "β 4.9");
    }
}
