package org.proofload.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.proofload.monitor.Command;

/** The De Beek recording that the tests share, and ways to read a report back. */
public final class Reports {
    private static byte[] deBeek;

    private Reports() {}

    /** A copy of the finished, proven test. */
    static synchronized Path deBeek(Path folder) throws Exception {
        Path file = folder.resolve("de-beek.proofload");
        if (deBeek == null) {
            Rehearsal.deBeek(Rehearsal.plan("de-beek"))
                    .command(150, Command.Kind.NOTE, "No new cracks at the soffit.")
                    .finished()
                    .record(file);
            deBeek = Files.readAllBytes(file);
        }
        return Files.write(file, deBeek);
    }

    static Path damaged(Path folder) throws Exception {
        Path file = deBeek(folder);
        // The last entry, so that all that proves the bridge still reads well.
        Rehearsal.tamper(file, "UPDATE entry SET time = time + 1 WHERE id = (SELECT max(id) FROM entry)");
        return file;
    }

    static byte[] pdf(Report report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.writePdf(out);
        return out.toByteArray();
    }

    static String html(Report report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.writeHtml(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    public static String text(byte[] pdf) throws IOException {
        return text(pdf, Integer.MAX_VALUE);
    }

    static String firstPage(byte[] pdf) throws IOException {
        return text(pdf, 1);
    }

    /** As one line. */
    private static String text(byte[] pdf, int pages) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setEndPage(pages);
            return stripper.getText(document).replaceAll("\\s+", " ");
        }
    }
}
