package org.proofload.report.document;

import static org.proofload.report.document.PdfPages.WIDTH;
import static org.proofload.report.document.WordXml.paragraph;
import static org.proofload.report.document.WordXml.run;
import static org.proofload.report.document.WordXml.twips;

import java.util.List;
import org.proofload.report.document.Block.Tone;

/** The blocks that are tables in Word. Their look comes from the styles, but for the tones. */
final class DocxTables {
    /** A row with more characters may run on to the next page. */
    private static final int LONGEST_UNSPLIT = 800;

    private static final int MOST_ROWS_KEPT_TOGETHER = 8;

    private final StringBuilder xml;
    private double[] widths = {};

    DocxTables(StringBuilder xml) {
        this.xml = xml;
    }

    void table(Block.Table table, double[] columnWidths) {
        xml.append(paragraph("TableCaption", table.caption()));
        begin("ReportTable", true, columnWidths);
        xml.append("<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>");
        cells(table, table.columns().stream().map(Block.Column::title).toList(), "TableHead", Tone.PLAIN, true);
        List<Block.Row> rows = table.rows();
        for (int i = 0; i < rows.size(); i++) {
            beginRow(String.join("", rows.get(i).cells()));
            boolean keep = rows.size() <= MOST_ROWS_KEPT_TOGETHER && i < rows.size() - 1;
            cells(table, rows.get(i).cells(), "TableText", rows.get(i).tone(), keep);
        }
        end();
    }

    private void cells(Block.Table table, List<String> texts, String style, Tone tone, boolean keepWithNext) {
        for (int i = 0; i < texts.size(); i++) {
            String properties = (keepWithNext ? "<w:keepNext/>" : "")
                    + (table.columns().get(i).numeric() ? "<w:jc w:val=\"right\"/>" : "");
            cell(i, tone, paragraph(style, properties, run("", texts.get(i))));
        }
        xml.append("</w:tr>");
    }

    void facts(List<Block.Fact> facts) {
        if (facts.isEmpty()) {
            return;
        }
        begin("ReportTable", false, PdfTable.LABEL_WIDTH, WIDTH - PdfTable.LABEL_WIDTH);
        for (Block.Fact fact : facts) {
            beginRow(fact.text());
            cell(0, fact.tone(), paragraph("FactLabel", "", run(WordXml.colour(fact.tone().ink), fact.label())));
            cell(1, fact.tone(), paragraph("FactText", fact.text()));
            xml.append("</w:tr>");
        }
        end();
    }

    void besideLogo(String paragraphs, String logo, double logoWidth) {
        begin("TableNormal", false, WIDTH - logoWidth - 12, logoWidth + 12);
        beginRow("");
        cell(0, Tone.PLAIN, paragraphs);
        cell(1, Tone.PLAIN, paragraph("Normal", "<w:jc w:val=\"right\"/>", logo));
        xml.append("</w:tr>");
        end();
    }

    /** Two facts to a row. */
    void titleBlock(List<Block.Fact> facts) {
        if (facts.isEmpty()) {
            return;
        }
        double label = PdfTitle.LABEL_WIDTH + ColumnWidths.PADDING;
        begin("TableNormal", false, label, WIDTH / 2 - label, label, WIDTH / 2 - label);
        for (int first = 0; first < facts.size(); first += 2) {
            beginRow("");
            for (int i = 0; i < 2; i++) {
                Block.Fact fact = first + i < facts.size() ? facts.get(first + i) : new Block.Fact("", "");
                cell(2 * i, Tone.PLAIN, paragraph("FactLabel", "", run(WordXml.colour(Document.MUTED), fact.label())));
                cell(2 * i + 1, Tone.PLAIN, paragraph("FactText", fact.text()));
            }
            xml.append("</w:tr>");
        }
        end();
    }

    void signatures(List<String> roles) {
        begin("TableNormal", false, 104, 147, 87, WIDTH - 338);
        for (String role : roles) {
            beginRow("");
            cell(0, Tone.PLAIN, paragraph("SignatureRole", role));
            cell(1, Tone.PLAIN, paragraph("SignatureLine", "Name"));
            cell(2, Tone.PLAIN, paragraph("SignatureLine", "Date"));
            cell(3, Tone.PLAIN, paragraph("SignatureLine", "Signature"));
            xml.append("</w:tr>");
        }
        end();
    }

    private void begin(String style, boolean headed, double... columnWidths) {
        widths = columnWidths;
        xml.append("<w:tbl><w:tblPr><w:tblStyle w:val=\"" + style + "\"/><w:tblW w:w=\"" + twips(WIDTH)
                + "\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/><w:tblLook w:val=\"" + (headed ? "0620" : "0600")
                + "\"/></w:tblPr><w:tblGrid>");
        for (double width : widths) {
            xml.append("<w:gridCol w:w=\"" + twips(width) + "\"/>");
        }
        xml.append("</w:tblGrid>");
    }

    private void beginRow(String text) {
        xml.append(text.length() > LONGEST_UNSPLIT ? "<w:tr>" : "<w:tr><w:trPr><w:cantSplit/></w:trPr>");
    }

    private void cell(int column, Tone tone, String paragraph) {
        xml.append("<w:tc><w:tcPr><w:tcW w:w=\"" + twips(widths[column]) + "\" w:type=\"dxa\"/>"
                + (tone == Tone.PLAIN ? "" : WordXml.shading(tone.tint)) + "</w:tcPr>" + paragraph + "</w:tc>");
    }

    /** Word joins two tables that have no paragraph between them. */
    private void end() {
        xml.append("</w:tbl>").append(paragraph("AfterTable", "", ""));
    }
}
