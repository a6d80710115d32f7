package org.proofload.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.testing.Plans;
import org.proofload.testing.Recordings;

class ReportIT {
    @Test
    void jarHoldsTheFontsThatThePdfNeeds(@TempDir Path folder) throws Exception {
        Path recording = folder.resolve("test.proofload");
        Path out = folder.resolve("report.pdf");
        String seal = Recordings.write(
                Plans.example("de-beek"), recording, Recordings.deBeek(600).subList(0, 20));

        try (JarProcess report =
                new JarProcess(folder, Map.of(), "report", recording.toString(), "-o", out.toString())) {
            assertThat(report.status()).as(report.output()).isZero();
        }

        try (PDDocument pdf = Loader.loadPDF(out.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("NOT PROVEN", "β ≥ 4.00", "--seal " + seal);
        }
    }
}
