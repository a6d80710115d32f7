package org.proofload.report.document;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.proofload.chart.Canvas;

/**
 * Pages in black and white on which the caller places every line and box, so that they break alike as PDF and as HTML.
 * Lengths are in points, from a page's upper left corner.
 */
public final class DrawnPages implements Closeable {
    private static final int BLACK = 0;
    private static final int WHITE = 0xFFFFFF;

    /** A size of letter, which is white where it stands on a black box. */
    public record Lettering(double size, boolean bold, boolean white) {
        public double leading() {
            return 1.2 * size;
        }
    }

    private record Text(Lettering type, String line, double x, double top) {}

    private record Black(double x, double top, double width, double height) {}

    private record Page(List<Black> boxes, List<Text> texts) {}

    private final String title;
    private final Paper paper;
    private final PDDocument pdf = new PDDocument();
    private final PdfPages sheets;
    private final List<Page> pages = new ArrayList<>();

    public DrawnPages(String title, Paper paper) throws IOException {
        this.title = title;
        this.paper = paper;
        sheets = new PdfPages(pdf, paper);
    }

    public double width() {
        return paper.width;
    }

    public double height() {
        return paper.height;
    }

    public int count() {
        return pages.size();
    }

    public void newPage() {
        pages.add(new Page(new ArrayList<>(), new ArrayList<>()));
    }

    /** Printable lines of at most this width. */
    public List<String> wrap(Lettering type, String text, double width) {
        return style(type).wrap(text, width);
    }

    /** Of a line that {@link #wrap} has given. */
    public double width(Lettering type, String line) {
        return style(type).width(line);
    }

    /** Writes a line that {@link #wrap} has given. */
    public void text(Lettering type, String line, double x, double top) {
        pages.get(pages.size() - 1).texts.add(new Text(type, line, x, top));
    }

    public void black(double x, double top, double width, double height) {
        pages.get(pages.size() - 1).boxes.add(new Black(x, top, width, height));
    }

    /** The rim lies inside the box. */
    public void frame(double x, double top, double width, double height, double rim) {
        black(x, top, width, rim);
        black(x, top + height - rim, width, rim);
        black(x, top, rim, height);
        black(x + width - rim, top, rim, height);
    }

    private PdfFont.Style style(Lettering type) {
        return (type.bold ? sheets.bold : sheets.regular).at(type.size, type.white ? WHITE : BLACK);
    }

    /** It can be called once. */
    public void writePdf(OutputStream out) throws IOException {
        for (int i = 0; i < pages.size(); i++) {
            if (i > 0) {
                sheets.y = paper.height;
                sheets.turn();
            }
            for (Black box : pages.get(i).boxes) {
                sheets.box(BLACK, box.x, box.top, box.width, box.height);
            }
            for (Text text : pages.get(i).texts) {
                sheets.text(style(text.type), text.line, text.x, text.top);
            }
        }
        sheets.close();
        pdf.getDocumentCatalog().setLanguage("en-GB");
        pdf.getDocumentInformation().setTitle(title);
        pdf.save(out, CompressParameters.NO_COMPRESSION);
    }

    /** Each page is a drawing with real text. A line is given its length, so that another font cannot overrun its box. */
    public void writeHtml(OutputStream out) throws IOException {
        StringBuilder html = new StringBuilder(String.format(Locale.ROOT, """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>%s</title>
                <style>
                @page { size: %s; margin: 0; }
                body { margin: 0; background: #fff; }
                svg { display: block; margin: auto; width: 100%%; max-width: %.0fpt; break-inside: avoid; font-family: "DejaVu Sans Condensed", Arial, sans-serif; }
                svg + svg { break-before: page; }
                </style>
                </head>
                <body>
                """, escaped(title), paper, paper.width - 2));
        for (Page page : pages) {
            html.append(String.format(Locale.ROOT, "<svg viewBox=\"0 0 %.2f %.2f\">\n", paper.width, paper.height));
            page.boxes.forEach(box -> html.append(String.format(
                    Locale.ROOT,
                    "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\"/>\n",
                    box.x,
                    box.top,
                    box.width,
                    box.height)));
            page.texts.forEach(text -> html.append(element(text)));
            html.append("</svg>\n");
        }
        out.write(html.append("</body>\n</html>\n").toString().getBytes(StandardCharsets.UTF_8));
    }

    private String element(Text text) {
        return String.format(
                Locale.ROOT,
                "<text x=\"%.2f\" y=\"%.2f\" font-size=\"%.2f\" textLength=\"%.2f\" lengthAdjust=\"spacingAndGlyphs\"%s%s>%s</text>\n",
                text.x,
                text.top + 1.02 * text.type.size,
                text.type.size,
                width(text.type, text.line),
                text.type.bold ? " font-weight=\"bold\"" : "",
                text.type.white ? " fill=\"#fff\"" : "",
                escaped(text.line));
    }

    private static String escaped(String text) {
        return Canvas.legible(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    @Override
    public void close() throws IOException {
        sheets.close();
        pdf.close();
    }
}
