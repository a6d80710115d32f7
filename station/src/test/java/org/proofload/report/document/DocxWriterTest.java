package org.proofload.report.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFPictureData;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.proofload.chart.Canvas;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.report.document.Block.Column;
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Item;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;

/** Apache POI reads back a document with every kind of block. */
class DocxWriterTest {
    private static final String ODD = "<w:p> & \"100%s\" β 桥 \u0007\uFFFF";

    private static XWPFDocument word;

    @BeforeAll
    static void write() throws IOException {
        Stationery stationery = new Stationery(
                Paper.LETTER, DocumentTest.picture("png"), List.of(new Fact("Client", ODD)), "Job 7 · Revision B");
        Document document = new Document(ODD, "NOT PROVEN", "Seal 9f3c", stationery);
        document.add(new Block.Title("Report", "Mill Lane"));
        document.chapter("conclusion", "Conclusion");
        document.add(new Block.Banner(Tone.BAD, "NOT PROVEN", List.of("See " + Document.ref("shear") + ".")));
        document.facts(List.of(new Fact("Waived", "Two\nlines", Tone.CAUTION)));
        document.add(new Block.Contents());
        document.paragraph(ODD);
        document.add(new Block.Items(List.of(new Item(0, "dot"), new Item(3, "three"), new Item(4, "four"))));
        document.add(new Block.Signatures(List.of("Test engineer")));
        document.part("shear", "Shear", "Seal 77aa");
        document.newPage();
        document.chapter("steps", "Steps");
        document.note("Small print");
        document.heading("Loads");
        document.table(
                "Steps", List.of(Row.of(Tone.GOOD, "1", "PROVEN")), Column.number("No."), Column.text("Verdict"));
        document.figure(ODD, new Chart("Heading").line("load", Colour.BLUE, new double[] {0, 1}, new double[] {0, 1}));
        document.photo("A crack", DocumentTest.picture("jpeg"));
        document.add(new Block.Listing("a:\n  b: 1"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Format.DOCX.write(document, out);
        word = new XWPFDocument(new ByteArrayInputStream(out.toByteArray()));
    }

    /** Word refuses a file with an element out of order, which other readers forgive. */
    @Test
    void eachPartFollowsTheSchemaOfTheStandard() throws Exception {
        List<XmlError> errors = new ArrayList<>();
        List<XmlObject> parts = new ArrayList<>(List.of(
                word.getDocument(),
                word.getHeaderList().get(0)._getHdrFtr(),
                word.getFooterList().get(0)._getHdrFtr(),
                word.getNumbering().getAbstractNums().get(1).getCTAbstractNum(),
                word.getNumbering().getNums().get(1).getCTNum()));
        // POI comes without the schema of a table's style.
        word.getStyle().getStyleList().stream()
                .filter(style -> !style.isSetTblPr())
                .forEach(parts::add);

        parts.forEach(part -> part.validate(new XmlOptions().setErrorListener(errors)));

        assertThat(errors).isEmpty();
    }

    @Test
    void textHasStylesThatExistAndStaysText() {
        assertThat(word.getParagraphs())
                .allMatch(paragraph -> word.getStyles().styleExist(paragraph.getStyle()))
                .extracting(XWPFParagraph::getStyle, XWPFParagraph::getText)
                .containsSubsequence(
                        tuple("Heading1", "1  Conclusion"),
                        tuple("ConclusionText", "See part P1."),
                        tuple("TOC1", "P1  Shear"),
                        tuple("BodyText", "<w:p> & \"100%s\" β 桥 [U+0007][U+FFFF]"),
                        tuple("Heading2", "P1.1  Steps"),
                        tuple("Heading3", "Loads"),
                        tuple("Caption", "Photo 1. A crack"),
                        tuple("Listing", "  b: 1"));
    }

    @Test
    void wordCountsAListFromTheNumberThatWasTyped() {
        List<XWPFParagraph> items = word.getParagraphs().stream()
                .filter(paragraph -> paragraph.getStyle().startsWith("List") && paragraph.getNumID() != null)
                .toList();

        assertThat(items).extracting(XWPFParagraph::getNumFmt).containsExactly("bullet", "decimal", "decimal");
        assertThat(items.get(1).getNumStartOverride()).isEqualTo(3);
        assertThat(items.get(2).getNumID()).isEqualTo(items.get(1).getNumID());
    }

    @Test
    void aTableRepeatsItsHead() {
        XWPFTable table = word.getTables().get(word.getTables().size() - 1);

        assertThat(table.getRow(0).isRepeatHeader()).isTrue();
        assertThat(table.getRow(1).getTableCells())
                .extracting(XWPFTableCell::getText)
                .containsExactly("1", "PROVEN");
    }

    @Test
    void everyPageIsMarkedAsUnsealed() {
        assertThat(word.getHeaderFooterPolicy().getDefaultHeader().getText()).contains("UNSEALED COPY", "NOT PROVEN");
        assertThat(word.getHeaderFooterPolicy().getDefaultFooter().getText())
                .contains("Job 7 · Revision B", "Unsealed copy")
                .doesNotContain("9f3c");
        assertThat(word.getDocument().getBody().getSectPr().isSetTitlePg()).isFalse();
        assertThat(word.getDocument().getBody().getSectPr().getPgSz().getH()).hasToString("15840");
    }

    @Test
    void aFigureIsAPictureWithItsLettersAndLines() throws IOException {
        List<XWPFPictureData> pictures = word.getAllPictures();
        assertThat(pictures)
                .extracting(XWPFPictureData::getFileName)
                .containsExactlyInAnyOrder("picture1.png", "picture2.png", "picture3.jpeg");
        BufferedImage figure = ImageIO.read(
                new ByteArrayInputStream(word.getPictureDataByID("picture2").getData()));

        int[] title = figure.getRGB(0, 0, 400, 60, null, 0, 400);
        assertThat(Arrays.stream(title).filter(pixel -> (pixel & 0xFFFFFF) == Canvas.INK))
                .hasSizeGreaterThan(500);
        int[] middle = figure.getRGB(800, 0, 1, figure.getHeight(), null, 0, 1);
        assertThat(Arrays.stream(middle).map(pixel -> pixel & 0xFFFFFF)).contains(0x0072B2);
    }
}
