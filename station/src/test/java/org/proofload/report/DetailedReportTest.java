package org.proofload.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.testing.Cli;

class DetailedReportTest {
    @TempDir
    Path folder;

    @Test
    void theLongestDetailsLeaveTheConclusionOnTheFirstPageOfLetter() throws Exception {
        String longest = "County roads ".repeat(22);
        Path details = Files.writeString(folder.resolve("details.yaml"), """
                client: LONG
                job: 114 LONG
                structure: LONG
                place: LONG
                revision: [{name: A, change: First issue}, {name: B, date: 03/04/2026}]
                paper: A4
                zone: Asia/Tokyo
                chapters: {recommendations: Reopen it., purpose: To see.}
                """.replace("LONG", longest));
        Path out = folder.resolve("report.pdf");

        Cli run = Cli.run(
                "report",
                Reports.deBeek(folder),
                "-o",
                out,
                "--details",
                details,
                "--paper",
                "letter",
                "--zone=-05:00");

        assertThat(run.status()).as(run.err()).isZero();
        byte[] pdf = Files.readAllBytes(out);
        assertThat(Reports.firstPage(pdf))
                .contains("Client County roads", "Conclusion PROVEN", "2026-05-06 05:00:00 -05:00", "Assumptions");
        assertThat(Reports.text(pdf))
                .containsSubsequence(
                        "The job The engineer gave these details. The seal does not cover them. Client " + longest,
                        "First issue",
                        "The seal does not cover it, and the station has not checked it. To see.",
                        "Load steps",
                        "Reopen it.",
                        "Signatures");
        try (PDDocument read = Loader.loadPDF(pdf)) {
            assertThat(read.getPages()).allMatch(page -> page.getMediaBox().getWidth() == 612);
            assertThat(new PDFTextStripper()
                            .getText(read)
                            .split("Job 114 County roads [^·]*… · Revision B, 03/04/2026", -1))
                    .hasSize(read.getNumberOfPages() + 1);
        }
    }

    @Test
    void theEndingDocxGivesAWordDocument() throws Exception {
        Path out = folder.resolve("report.DOCX");

        Cli run = Cli.run("report", Reports.deBeek(folder), "-o", out);

        assertThat(run.status()).as(run.err()).isZero();
        try (ZipFile zip = new ZipFile(out.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("word/document.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("Annual reliability index β ≥ 4.00", "Load against time");
        }
    }

    @Test
    void aPaperThatDoesNotExistIsRefusedBeforeAnyWork() {
        Cli run = Cli.run("report", folder.resolve("none"), "-o", folder.resolve("a.pdf"), "--paper", "A3");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("There is no paper 'A3'. Give A4 or Letter.");
    }
}
