package org.proofload.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.report.Reports;
import org.proofload.report.document.Block.Column;
import org.proofload.report.document.Block.Row;

class PdfWriterTest {
    private final Document document = new Document("Title", "NOT PROVEN", "Seal");

    private byte[] pdf() throws IOException {
        document.add(new Block.Contents());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PdfWriter.write(document, out);
        return out.toByteArray();
    }

    @Test
    void charactersThatCannotBePrintedAreNamed() throws IOException {
        document.paragraph("verified β µε ≥ e\u0301 桥 \u05D0 \u202E \u0007 \uD800 end");

        assertThat(Reports.text(pdf())).contains("verified β µε ≥ é [U+6865] [U+05D0] [U+202E] [U+0007] [U+D800] end");
    }

    @Test
    void anyTextStaysWithinTheMarginsInEmbeddedFonts() throws IOException {
        Random random = new Random(3);
        StringBuilder noise = new StringBuilder("W".repeat(300));
        IntStream.range(0, 1500).forEach(i -> noise.appendCodePoint(random.nextInt(i % 5 == 0 ? 0x20000 : 0x2800)));
        String text = noise.toString();
        document.paragraph(text);
        document.table(
                "Tall",
                List.of(Row.of("1", text), Row.of("2", "a\n".repeat(200))),
                Column.number("No."),
                Column.text("Text"));
        document.add(new Block.Listing(text));

        try (PDDocument pdf = Loader.loadPDF(pdf())) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    assertThat((double) letter.getEndX()).isBetween(PdfPages.LEFT - 1, PdfPages.RIGHT + 1);
                    assertThat(letter.getY() < Paper.A4.height - 61 || letter.getFontSizeInPt() <= 7)
                            .isTrue();
                }
            }.getText(pdf);
            PDResources resources = pdf.getPage(0).getResources();
            for (COSName font : resources.getFontNames()) {
                assertThat(resources.getFont(font).isEmbedded()).isTrue();
            }
        }
    }

    @Test
    void everyMarkOfAChartIsDrawnWithItsLabelsAsText() throws IOException {
        double[] x = {0, 1, 2, 3};
        double[] y = {1, Double.NaN, 2, 3};
        document.figure(
                "All marks",
                new Chart("Heading")
                        .x("Across", "µε")
                        .y("Up", "")
                        .line("a<b", Colour.BLUE, x, y)
                        .dashedLine("dashed", Colour.BLUE, x, y)
                        .points("points", Colour.BLUE, x, y)
                        .band("band", Colour.BLUE, x, x, y)
                        .bars("bars", Colour.BLUE, x, y, 0.5)
                        .shade("橋", Colour.GREY, 1, 2)
                        .horizontal("limit", Colour.VERMILION, 2));

        assertThat(Reports.text(pdf()))
                .contains("Heading", "Across (µε)", "a<b", "[U+6A4B]", "limit", "Figure 1. All marks");
    }
}
