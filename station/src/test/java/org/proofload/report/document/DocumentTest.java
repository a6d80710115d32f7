package org.proofload.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.proofload.plan.Picture;
import org.proofload.report.Reports;

class DocumentTest {
    private final Document document = new Document("Title", "NOT PROVEN", "Seals");

    static Picture picture(String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB), format, out);
        return Picture.of(out.toByteArray());
    }

    private byte[] pdf() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PdfWriter.write(document, out);
        return out.toByteArray();
    }

    @Test
    void aReferenceFindsItsChapterInItsOwnPartFirst() throws IOException {
        document.chapter("conclusion", "Conclusion");
        document.paragraph("See " + Document.ref("shear") + " and " + Document.ref("shear", "log") + ".");
        document.add(new Block.Contents());
        document.chapter("scope", "Scope");
        for (String part : new String[] {"bending", "shear"}) {
            document.part(part, "The " + part + " test", "Seal of " + part);
            document.chapter("conclusion", "Conclusion");
            document.paragraph(part + ": " + Document.ref("conclusion") + ", " + Document.ref("scope") + ".");
            document.appendix("log", "Log");
        }

        assertThat(Reports.text(pdf()))
                .contains(
                        "See part P2 and appendix P2.A.",
                        "P2 The shear test 4",
                        "bending: chapter P1.1, chapter 2.",
                        "shear: chapter P2.1, chapter 2.",
                        "Seal of shear");
    }

    @Test
    void photosAreShownWithTheirCaptions() throws IOException {
        document.photo("A crack", picture("jpeg"));
        document.photo("A bearing", picture("png"));
        ByteArrayOutputStream html = new ByteArrayOutputStream();
        HtmlWriter.write(document, html);

        assertThat(html.toString(StandardCharsets.UTF_8)).contains("data:image/jpeg;base64,", "Photo 2. A bearing");
        assertThat(Reports.text(pdf())).contains("Photo 1. A crack");
        try (PDDocument pdf = Loader.loadPDF(pdf())) {
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).hasSize(2);
        }
    }
}
